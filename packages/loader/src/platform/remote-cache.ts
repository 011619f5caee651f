// What the remote layers ask of a cache. `#remote-cache` is the one that the package is built for.
import type { LoadOptions } from '../contracts/options.js'

export interface CachedText {
  /** It is `null` if an optional source had none. */
  readonly text: string | null
  /** When it was last known to be the source's present text, in milliseconds since 1970. */
  readonly seenAt: number
}

/** Holds the texts that were accepted together, one for each source. Both methods reject with a reason to show. */
export interface RemoteCache {
  readonly path: string
  read(): Promise<readonly CachedText[] | undefined>
  write(texts: readonly CachedText[]): Promise<void>
}

export type OpenCache = (options: LoadOptions) => RemoteCache | undefined
