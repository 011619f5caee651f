// What the remote layers ask of a cache.
import type { LoadOptions } from '../contracts/options.js'
import type { RemoteSource } from '../contracts/remote-source.js'

export interface CachedText {
  /** It is `null` if an optional source had none. */
  readonly text: string | null
  /** When it was last known to be the source's present text, in milliseconds since 1970. */
  readonly seenAt: number
}

/** Holds the last few accepted texts of one source. Both methods reject with a reason to show. */
export interface RemoteCache {
  readonly path: string
  /** The newest comes first. */
  read(): Promise<readonly CachedText[]>
  add(text: CachedText): Promise<void>
}

export type OpenCache = (source: RemoteSource, options: LoadOptions) => RemoteCache | undefined
