// What a child process is asked to run a convict module under, and what it saw. Both travel as JSON.

export interface Conditions {
  /** The only variables that the module sees. */
  readonly env: Readonly<Record<string, string>>
  /** Whether a data file that the module looks for counts as there, so that it goes on to load it. */
  readonly findsFiles: boolean
  /** A file that counts as missing. */
  readonly missing?: string
}

/** A key's value before any file, variable or flag. */
export type Default =
  | { readonly kind: 'data'; readonly value: unknown }
  | { readonly kind: 'regexp'; readonly source: string; readonly flags: string }
  | { readonly kind: 'undefined' }
  /** The key's own format refuses it, which is how convict says that a key is required. */
  | { readonly kind: 'refused' }
  | { readonly kind: 'untranslatable'; readonly reason: string }

export type Format =
  | { readonly kind: 'named'; readonly name: string }
  | { readonly kind: 'choice'; readonly values: readonly unknown[] }
  /** `type` is the default's, in lower case. Where a key has no format, convict goes by that. */
  | { readonly kind: 'inferred'; readonly type: string }
  | { readonly kind: 'custom'; readonly type: string; readonly name: string | undefined }

export interface Key {
  readonly path: readonly string[]
  readonly format: Format
  readonly default: Default
  readonly doc: string | undefined
  readonly env: string | undefined
  readonly arg: string | undefined
  readonly isSensitive: boolean
  readonly isNullable: boolean
}

/** What the module did with its instance. Keys are dotted paths, and files are absolute. */
export interface Calls {
  readonly files: string[]
  readonly got: string[]
  readonly set: string[]
  hasLoadedObject: boolean
  hasOwnSources: boolean
  /** The `allowed` of `validate()`, if it was called. */
  allowed?: string
}

export interface Run extends Calls {
  readonly keys: readonly Key[]
  /** The variables that the project's own code read. */
  readonly variables: readonly string[]
  /** The members that it put on the instance. */
  readonly added: readonly string[]
  readonly dotenvFiles: readonly string[]
  /** Where the module threw or exited, if it did so after it had made its instance. */
  readonly stoppedAt: string | undefined
}
