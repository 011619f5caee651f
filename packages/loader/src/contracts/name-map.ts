// The type of the `variables` and `flags` options.

/** A name, and how to read its text, as node-config has it. */
interface FormattedName {
  readonly __name: string
  /**
   * The format converts the text, and the schema only checks the result.
   *
   * - `'json'`, `'yaml'`, `'toml'`, or an extension in `formats` without its dot, parses the text. `null` sets nothing.
   * - `'number'` gives `Number(text)`, or an error.
   * - `'boolean'` gives `true` only for the word `true`.
   * - `'text'`, the default in `variableFiles`, is converted only if a schema asks.
   */
  readonly __format?: string | undefined
}

/** Of several, the one that is set in the strongest place wins. Within one place, the first does. */
type Names = string | FormattedName | readonly (string | FormattedName)[]

interface AnyNames {
  readonly [key: string]: Names | AnyNames | undefined
}

type Beneath<Value> = unknown extends Value
  ? AnyNames
  : Value extends readonly (infer Item)[]
    ? { readonly [index: number]: Names | Beneath<Item> }
    : Value extends Date
      ? never
      : Value extends object
        ? { readonly [Key in keyof Value]?: Names | Beneath<Value[Key]> | undefined }
        : never

/** Mirrors a config, with names where it has values. */
export type NameMap<Config> = Beneath<Config> | FormattedName
