// What `fromUrl` and `fromEtcd` exchange with the loader, beyond the public `RemoteSource`.
import type { RemoteRequest } from './remote-source.js'

/** The loader always passes these members. An app that calls `read` itself passes none of them. */
export interface StoreRequest extends RemoteRequest {
  /** The app has called `reload()`. It wants what the store holds now, even if that is older than what it has. */
  readonly isReload?: boolean | undefined
  /** The loader has not taken the last answer, which was no config or may have been half written. */
  readonly isLastAnswerUnused?: boolean | undefined
  /** Gives the app the advice `remote-rollback`: the store has gone back to an older text, or part of it has. */
  readonly warn?: ((message: string) => void) | undefined
}

/** An error from a store that has said how long to stay away. */
export interface RetryLater {
  readonly retryAfterMs?: number | undefined
}

/** One layer of a reading. */
export interface StoreText {
  /** Stands for it in reports. Default: the source's name. */
  readonly name?: string | undefined
  readonly content: string | Uint8Array
  /** An extension, such as `'.yaml'`, which takes the place of the name's. */
  readonly format?: string | undefined
  /** The extension that the store's own word for the format stands for. It counts only if the name's is unknown. */
  readonly formatHint?: string | undefined
  /** The code page of bytes that are not Unicode. It takes the place of the `encoding` option. */
  readonly encoding?: string | undefined
}

/** A `StoreText` once it is decoded. */
export interface RemoteText {
  readonly name: string
  readonly text: string
  readonly format?: string | undefined
}

// Registered, since `jeson` and `jeson/remote` each have a copy of this module.
const TEXTS = Symbol.for('jeson.texts')

/**
 * Says which layers the bytes of a reading stand for. The list travels on the bytes, so `read` keeps its public type,
 * and an app's wrapper around a source passes the list on without knowing of it.
 */
export function withTexts(bytes: Uint8Array, texts: readonly StoreText[]): Uint8Array {
  return Object.defineProperty(bytes, TEXTS, { value: texts, configurable: true })
}

export const attachedTexts = (bytes: object): readonly StoreText[] | undefined =>
  (bytes as { [TEXTS]?: readonly StoreText[] })[TEXTS]
