// A config in one mode as plain JSON, so that it can be compared with one that another process has loaded.
import type { Diagnostic } from '@jeson/core'
import type { NeededVariable } from '@jeson/loader/pipeline'

/** One place of a config. */
export interface Setting {
  /** Tells a value from any other, and may hold a secret. For a container, it is `array` or `dictionary`. */
  readonly identity: string
  /** JSON with secrets masked, unless it has members. */
  readonly shown: string
  readonly members?: readonly (readonly [string | number, Setting])[] | undefined
  readonly secret: boolean
  readonly restartOnly: boolean
  /** Keys of `Snapshot.written`: the setting's own line, and then each line that its references lead to. */
  readonly inputs: readonly string[]
}

/** What the strongest layer has at one path. */
export interface Written {
  /** For comparing only, since it may hold a secret. */
  readonly text: string
  /** A file's path, or the name of a remote text or an option. */
  readonly file: string
  readonly line?: number | undefined
  readonly overrode: readonly Pick<Written, 'text' | 'file'>[]
}

export interface Snapshot {
  /** The schema's output, and the same without the transforms of dictionaries and arrays. */
  readonly output: Setting
  readonly untransformed: Setting
  /** By paths in JSON: the transforms that need a run-time value, and so are left out of `output` too. */
  readonly leftOut: Readonly<Record<string, { readonly code: string; readonly isOfContainer: boolean }>>
  /** By paths in JSON: the variables and flags that can set each. */
  readonly variables: Readonly<Record<string, readonly string[]>>
  readonly renamed: Readonly<Record<string, string>>
  readonly written: Readonly<Record<string, Written>>
  /** The files that are encrypted whole. */
  readonly sealed: readonly Written[]
  readonly secrets: readonly string[]
  readonly needed: readonly NeededVariable[]
  readonly errors: readonly Diagnostic[]
  readonly files: readonly string[]
}
