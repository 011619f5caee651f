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

/** One of the texts that made the difference between a reverted config and the one before it. */
export interface RevertedText {
  /** The name of a file, a remote text or a variable, as reports show it. */
  readonly name: string
  readonly kind: 'file' | 'remote' | 'variable'
  /** Either is `null` if there was no such text. */
  readonly text: string | null
  readonly earlier: string | null
}

/** The record of a call of `revert`. */
export interface Revert {
  readonly reason: string
  readonly revertedAt: number
  readonly texts: readonly RevertedText[]
}

/** A file with the last few reverts. Each method rejects with a reason to show. */
export interface RevertFile {
  readonly path: string
  read(): Promise<Revert[]>
  add(revert: Revert): Promise<void>
  remove(isOver: (revert: Revert) => boolean): Promise<void>
}

/** Holds the last few accepted sets of one list of sources. */
export interface RemoteCache {
  readonly path: string
  readonly reverts: RevertFile
  /** The newest comes first. A file that cannot be read goes to `onError`, and the others still count. */
  read(onError: (path: string, thrown: unknown) => void): Promise<{ readings: CachedSet; isFormat1?: boolean }[]>
  /** Rejects with a reason to show. */
  add(set: CachedSet, options: { readonly onlyIfAbsent: boolean }): Promise<void>
}

export type OpenCache = (sources: readonly RemoteSource[], options: LoadOptions) => RemoteCache | undefined
