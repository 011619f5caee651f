// What loading and watching ask of a platform. `#platform` is the one that the package is built for.
import type { Problem } from '@jeson/core/report'
import type { LoadOptions } from '../contracts/options.js'
import type { WatchOptions } from '../contracts/watch-types.js'
import type { SteadyReader, SyncReader } from './file-system.js'
import type { OpenCache } from './remote-cache.js'

export interface MonitorHandlers {
  /** Something may have changed. `isCurrent` decides. */
  onHint(): void
  /** Watching itself has failed, and goes on by other means. */
  onError(problem: Problem): void
}

/** Tells a watcher when its files have changed, and when they are whole again. */
export interface FileMonitor {
  readonly read: SteadyReader
  /** Whether a load would find the files as the last one did. */
  isCurrent(): boolean
  /** Watches what the last load looked at. If its config was published, it is the measure for a whole file. */
  follow(load: { readonly published: boolean }): void
  /** Called after the first load. */
  start(): Promise<void>
  close(): Promise<void>
}

export interface Platform {
  /** For a single load. It does not wait. */
  reader(options: LoadOptions): SyncReader
  monitor(options: WatchOptions, handlers: MonitorHandlers): FileMonitor
  /** Absent where there is no disk. */
  readonly openCache?: OpenCache
  /** Calls back once the events that are due now have been handled. */
  defer(callback: () => void): void
}
