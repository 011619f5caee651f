// What the readers of an app's config hand to the writers of its code.
import type { Diagnostic } from '@jeson/core'

/**
 * The first five are exact. `text`, `numeric` and `truth` are a string, a number and a boolean that forgive quotes which
 * are missing or too many. `digits` is text that spells a number, and `amount` a number that may have a unit. `scalar`
 * is a string, a number or a boolean. These last three, and `anything`, keep a value as it is written.
 */
export type ScalarKind =
  | ('string' | 'number' | 'bigint' | 'boolean' | 'date')
  | ('text' | 'numeric' | 'truth')
  | ('digits' | 'amount' | 'scalar' | 'anything')

export type Type =
  | { readonly kind: ScalarKind; readonly isSecret?: boolean }
  | { readonly kind: 'code'; readonly code: string; readonly isSecret: boolean }
  | { readonly kind: 'literal'; readonly word: string }
  | { readonly kind: 'array'; readonly items: Setting }
  | { readonly kind: 'dictionary'; readonly keys: ReadonlyMap<string, Setting>; readonly isStrict?: boolean }

/** One key of a config, or the whole of it. `port: 80` in a base file is a required setting of the type `numeric`. */
export interface Setting {
  /** The types that it allows, in the order in which a variable's text tries them. */
  readonly types: readonly Type[]
  readonly isNullable?: boolean
  readonly isOptional?: boolean
  readonly description?: string | undefined
  readonly defaultCode?: string | undefined
  /** What could not be translated, each as a sentence. */
  readonly todos?: readonly string[]
}

/** What a reader needs to know, besides the path that it reads. */
export interface ReadOptions {
  readonly name: string | undefined
  readonly encoding: string | undefined
  /** Whether a compiler will check the app's code against the schema's types. */
  readonly isTypeChecked: boolean
}

/** An app's config as it is today. Each kind of source has a reader that returns this. Only convict's has values in it. */
export interface Description {
  readonly kind: 'node-config' | 'file' | 'dotenv' | 'convict'
  readonly root: Setting
  /** The constants that types of the kind `code` use. */
  readonly helpers?: readonly string[]
  /** The definition's options but for `schema`, each as code. */
  readonly options: readonly string[]
  /** The files that were read. */
  readonly files: readonly string[]
  /** More files to write, by name. */
  readonly created?: Readonly<Record<string, string>>
  readonly warnings: readonly Diagnostic[]
}
