// Layers that come from the network: what a store must offer, and what the app is told of it.
import type { JesonError } from '@jeson/core'
import { aBoolean, aFunction, aString, checkOptions, quote, type Rule } from '@jeson/core/report'

/** A source's text, or its bytes. It is `undefined` if the store has no such text. */
export type RemoteContent = string | Uint8Array | undefined

export interface RemoteRequest {
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal
  /** More bytes than this would be refused, so there is no need to read them. */
  readonly maxSize: number
}

/** A store that holds one layer's text, for the `remote` option. Making one must open no connection. */
export interface RemoteSource {
  /** Stands for it in reports, so it must hold no secret. Its extension gives its format. */
  readonly name: string
  /** Tells it from other sources of the same name in `remoteCache`. Only a hash of it is kept. */
  readonly id?: string | undefined
  /** Go on without it if the store has no such text. */
  readonly optional?: boolean | undefined
  /** A text that was there and is gone counts as an outage, so an optional source keeps its layer. */
  readonly keepIfGone?: boolean | undefined
  /** The milliseconds between a watcher's calls of `read`. Default: 30,000. */
  readonly interval?: number | undefined
  /** The milliseconds that one `read` may take. Default: 10,000. */
  readonly timeout?: number | undefined
  /**
   * Gives the present text, whole. Rejects if the store cannot be read. A watcher calls it at each `interval`, and when
   * another source changes.
   */
  read(request: RemoteRequest): Promise<RemoteContent>
  /**
   * For a store that tells of changes, in place of polling. Yields the present text, and then each later one. It must
   * throw or end once it could miss one, and is then called again. The first text must come within `timeout`. After
   * that, only your code can tell that the store has gone silent. End when the signal aborts.
   */
  watch?(request: RemoteRequest): AsyncIterable<RemoteContent>
}

/** How one of the `remote` sources stands. */
export interface RemoteStatus {
  readonly name: string
  /** Set while the config may lack the source's present text. It is when the text in use was last known to be current. */
  readonly staleSince: Date | undefined
  /** Why the source cannot be read, if it cannot. */
  readonly error: JesonError | undefined
}

export const isDelay = (value: unknown, least: number): boolean =>
  typeof value === 'number' && value >= least && value < 2 ** 31

export const aDelay: Rule = ['a number of milliseconds from 1', (value) => isDelay(value, 1)]

/** A source may have members of its own, so only these are checked. */
export function isRemoteSource(value: unknown): value is RemoteSource {
  const { name, id, optional, keepIfGone, interval, timeout, read, watch } = Object(value) as RemoteSource
  if (typeof name !== 'string' || name === '' || typeof read !== 'function') return false
  const rules = {
    id: aString,
    optional: aBoolean,
    keepIfGone: aBoolean,
    interval: aDelay,
    timeout: aDelay,
    watch: aFunction,
  }
  checkOptions(`the source ${quote(name)}`, { id, optional, keepIfGone, interval, timeout, watch }, rules)
  return true
}

/** A file that the command has put in a source's place. It is read also where no connection may be opened. */
export interface StandInSource extends RemoteSource {
  readonly isStandIn: true
}

export const isStandIn = (source: RemoteSource): boolean => 'isStandIn' in source

/** The sources whose texts a check of the files alone does not know. */
export const unreadSources = ({ remote = [] }: { remote?: readonly RemoteSource[] | undefined }): RemoteSource[] =>
  remote.filter((source) => !isStandIn(source))
