// The type of the `variables` and `flags` options.

/** A name, and how to read its text, as node-config has it. */
interface FormattedName {
  readonly __name: string
  /** `'json'`, `'yaml'`, `'number'`, `'boolean'`, `'text'`, or an extension in `formats` without its dot. */
  readonly __format?: string | undefined
}

/** Of several, the first that is set wins. */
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
