// The types of what a load gives.
import type { Diagnostic, JesonValue } from '@jeson/core'
import type { StandardSchema } from '@jeson/schema/validation'
import type { DottedPath, IsData, ValueAt } from './path-types.js'
import type { RemoteStatus } from './remote-source.js'

type OutputOf<Schema extends StandardSchema> = NonNullable<Schema['~standard']['types']>['output']

export type DeepReadonly<Value> = Value extends string | number | bigint | boolean
  ? Value
  : Value extends unknown[]
    ? Value[number][] extends Value
      ? readonly DeepReadonly<Value[number]>[]
      : { readonly [Key in keyof Value]: DeepReadonly<Value[Key]> }
    : IsData<Value> extends true
      ? { readonly [Key in keyof Value]: DeepReadonly<Value[Key]> }
      : Value

/** The type of `config` for a schema: its output, deeply read-only. Without a schema it is any JESON value. */
export type ConfigOf<Schema extends StandardSchema | undefined> = DeepReadonly<
  Schema extends StandardSchema ? OutputOf<Schema> : JesonValue
>

/** A place that a value came from. */
export interface Origin {
  /** `'default'` is the schema. `'option'` is `defaults` or `overrides`. */
  readonly kind: 'file' | 'variable' | 'flag' | 'option' | 'host' | 'default'
  /** As a report names it: `app.jes:3:9`, `APP_PORT (environment)`. */
  readonly name: string
  readonly file?: string
  readonly line?: number
  readonly column?: number
}

/** Why a setting has its value. Secrets are masked throughout. */
export interface Explanation {
  readonly path: readonly (string | number)[]
  readonly value: unknown
  /** The place that set it. */
  readonly source: Origin
  /** What weaker layers said, strongest first. */
  readonly overrode: readonly (Origin & { readonly text: string })[]
  /** The references that were followed, in order. One with no match has no `found`. */
  readonly references: readonly { readonly name: string; readonly at: Origin; readonly found?: Origin }[]
  /** All of this as a few lines to print. */
  toString(): string
}

/** A config with the ways to ask about it. */
export interface LoadedConfig<Config> {
  /**
   * The validated settings. Plain data is frozen, and is copied first if it comes from `defaults`, `overrides` or a
   * transform. Class instances, and values from the host or a `namedEnum` table, are passed on untouched.
   */
  readonly config: Config
  /** The absolute paths of the files that were read, earliest first. */
  readonly files: readonly string[]
  readonly warnings: readonly Diagnostic[]
  /** How each of the `remote` sources stands, in their order. */
  readonly remote: readonly RemoteStatus[]
  /** For `get<number>('db.port')`, as node-config's callers write it. The type is taken on trust. */
  get<Value = never>(path: [Value] extends [never] ? never : string): NoInfer<Value>
  // With `Config` in place of `Own`, a loaded config could not be passed where a wider one is wanted.
  /** The value at `'db.port'` or `['db', 'port']`. Throws a `JesonError` if there is none. */
  get<const Path extends DottedPath<Own> | readonly (string | number)[], Own extends Config = Config>(
    path: Path,
  ): Exclude<ValueAt<Own, Path>, undefined>
  /** For a path that is only known at run time. */
  get<Path extends string>(path: Path & (string extends Path ? unknown : never)): unknown
  /** Whether `get` has a value for this path. `null` is one. */
  has(path: string | readonly (string | number)[]): boolean
  /** Tells where the value at `'db.port'` or `['db', 'port']` came from. Gives `undefined` if there is none. */
  explain(path: string | readonly (string | number)[]): Explanation | undefined
  /** Gives the validated config for another host, without reading a file. */
  resolve(host: object): Config
}

/** What `loadConfig` gives. */
export interface LoadResult<Config> extends LoadedConfig<Config> {
  /**
   * 12 hex digits that stand for the config, or for the value at a path. They are equal for equal values anywhere, and
   * are worked out once, when you ask. An instance of your own class counts as the settings that it was made from.
   */
  fingerprint(path?: string | readonly (string | number)[]): Promise<string>
}
