// What the remote layers ask of a cache.
import type { LoadOptions } from '../contracts/options.js'
import type { RemoteSource } from '../contracts/remote-source.js'
import type { RemoteText } from '../contracts/store.js'

export interface CachedReading {
  /** It is empty if an optional source had none. */
  readonly texts: readonly RemoteText[]
  /** When they were last known to be what the source holds, in milliseconds since 1970. */
  readonly seenAt: number
}

/** The texts that were accepted together: a reading for each source, or `null` for one that had not answered. */
export type CachedSet = readonly (CachedReading | null)[]

/** Holds the last few accepted sets of one list of sources. */
export interface RemoteCache {
  readonly path: string
  /** The newest comes first. A file that cannot be read goes to `onFault`, and the others still count. */
  read(onFault: (path: string, thrown: unknown) => void): Promise<{ readings: CachedSet; isFormat1?: boolean }[]>
  /** Rejects with a reason to show. */
  add(set: CachedSet, options: { readonly onlyIfAbsent: boolean }): Promise<void>
}

export type OpenCache = (sources: readonly RemoteSource[], options: LoadOptions) => RemoteCache | undefined
