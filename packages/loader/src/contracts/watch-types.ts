// The options of `watchConfig` with their checks, and the type of a watcher.
import type { JesonError } from '@jeson/core'
import { aBoolean, aFunction, type Rules } from '@jeson/core/report'
import type { StandardSchema } from '@jeson/schema/validation'
import type { ConfigOf, LoadedConfig, LoadResult } from './loaded-types.js'
import { loadRules } from './option-rules.js'
import type { LoadOptions } from './options.js'
import type { DottedPath, ValueAt } from './path-types.js'
import { isDelay } from './remote-source.js'

/** What `accept` is asked about. */
export interface ProposedConfig<Config> {
  readonly config: Config
  /** The config in use. There is none at the start. */
  readonly previous: Config | undefined
  /** At the start, each root key counts as added. */
  readonly changes: readonly Change[]
  /** Aborts on a newer change, on `close()`, and after 30 seconds. */
  readonly signal: AbortSignal
}

// A method's type, so that the options for one schema can still be passed where those for any are wanted.
type Accept<Config> = { accept(proposed: ProposedConfig<Config>): unknown }['accept']

/** Options of `watchConfig`. */
export interface WatchOptions<Schema extends StandardSchema | undefined = StandardSchema | undefined>
  extends LoadOptions<Schema> {
  /** Called with each valid new config, before anyone else sees it. Throw or reject to refuse it. */
  accept?: Accept<ConfigOf<Schema>> | undefined
  /** Called once for each refused reload, outage of a remote source, failed listener or loss of file events. Default: print to stderr. */
  onError?: ((error: JesonError) => void) | undefined
  /**
   * Called after each accepted reload, even if the config is as it was: `resolve` and `explain` may still have new
   * answers. `recovered` says that the reload before it was refused.
   */
  onReload?: ((event: { readonly recovered: boolean }) => void) | undefined
  /** Closes the watcher when it aborts. */
  signal?: AbortSignal | undefined
  /** Whether the watcher keeps the process alive. Default: true. */
  persistent?: boolean | undefined
  /** Check the files this often, in milliseconds, and use no file events. `true` is 100. For network mounts. */
  poll?: boolean | number | undefined
  /**
   * How long a file that is gone, empty or cut short must stay so before it counts, in milliseconds. Default: 500.
   *
   * - After the wait, an optional file that is gone is dropped, and a missing base file is an error.
   * - The first load waits too, for a file that was just written and is empty or stops in the middle of a line.
   * - If a program rewrites a file nonstop, the watcher waits a second, then takes any version that did not change while
   *   it was read. If every version is shorter than the last one loaded, it waits 4 to 8 times `grace`.
   */
  grace?: number | undefined
}

export const DEFAULT_GRACE = 500

export const watchRules: Rules<WatchOptions> = {
  ...loadRules,
  accept: aFunction,
  onError: aFunction,
  onReload: aFunction,
  signal: ['an AbortSignal', (value) => typeof (value as AbortSignal | null)?.addEventListener === 'function'],
  persistent: aBoolean,
  poll: ['true, false or a number of milliseconds from 1', (value) => typeof value === 'boolean' || isDelay(value, 1)],
  grace: ['a number of milliseconds', (value) => isDelay(value, 0)],
}

/** One difference between two configs. It has no values, so it is safe to log. */
export interface Change {
  readonly path: readonly (string | number)[]
  readonly kind: 'added' | 'removed' | 'changed'
}

/** What a listener to the whole config gets. */
export interface ConfigUpdate<Config> {
  readonly config: Config
  readonly previous: Config
  readonly changes: readonly Change[]
}

/** What a listener to one path gets. `previous` is the earlier `value`. Paths in `changes` start at the root. */
export interface PathUpdate<Config, Value> {
  readonly config: Config
  readonly value: Value
  readonly previous: Value
  readonly changes: readonly Change[]
}

// Declared here too, so that an app whose `lib` is older than `await using` can still compile against these types.
declare global {
  interface SymbolConstructor {
    readonly asyncDispose: unique symbol
  }
}

/**
 * A config that is kept current. Its members always tell of the last good config.
 *
 * - If a parent folder of a file is a symbolic link, a new target is noticed within a second.
 * - An async refinement that hangs fails its reload after 30 seconds, or after five if a newer change waits.
 */
export interface ConfigWatcher<Config> extends LoadedConfig<Config> {
  /** Why the layers are being refused, if they are. */
  readonly error: JesonError | undefined
  /** Calls the listener once for each real change. Returns a function that stops it. */
  subscribe(listener: (update: ConfigUpdate<Config>) => unknown): () => void
  /** Calls the listener for changes at or under a path, such as `'db.pool'` or `['db', 'pool']`. */
  subscribe<const Path extends DottedPath<Config> | readonly (string | number)[]>(
    path: Path,
    listener: (update: PathUpdate<Config, ValueAt<Config, Path>>) => unknown,
  ): () => void
  /** Reads the files, the remote sources and the host now. Resolves once the result is published, and rejects if it is refused. */
  reload(): Promise<void>
  /** Stops watching. No callback runs after this is called. */
  close(): Promise<void>
  [Symbol.asyncDispose](): Promise<void>
}

/** How a watcher stands. It has no values, so it is safe to serve from a health route. */
export interface WatcherStatus {
  /** When a load last succeeded, or a revert. */
  readonly loadedAt: Date
  /** How many reloads have succeeded. */
  readonly reloads: number
  /** How many changes were refused or reverted. */
  readonly failures: number
  /** The dotted paths of the `restartOnly` settings whose new values wait for a restart. */
  readonly restartNeeded: readonly string[]
}

/** What `watchConfig` gives. */
export interface WatchResult<Config> extends ConfigWatcher<Config>, Pick<LoadResult<Config>, 'fingerprint'> {
  readonly status: WatcherStatus
  /**
   * Publishes the previous config again. The texts that it undoes stay refused until they change. If only the host made
   * the change, there is no text to refuse, and the next reload makes it again.
   */
  revert(reason: string): Promise<void>
}
