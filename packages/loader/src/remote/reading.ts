// What a source held at one time, as text and as parsed layers.
import { collecting, DEFAULT_MAX_SIZE, describeValue, type Problem, Refusal, refuse } from '@jeson/core/report'
import { decodeUnicodeFirst, tooLarge } from '@jeson/core/text'
import type { LoadOptions } from '../contracts/options.js'
import { attachedTexts, type RemoteText, type StoreText } from '../contracts/store.js'
import { type FileLayer, parseRemote } from '../files/file-layers.js'
import { findFormat } from '../formats/known-formats.js'
import { attempt } from '../platform/file-system.js'
import type { CachedReading } from '../platform/remote-cache.js'

/**
 * One answer of a source. It usually has one text. It has none if the store has no such text, and several for a prefix
 * of etcd. A follower keeps the same object for as long as the texts stay the same, so readings compare by identity.
 */
export interface Reading extends CachedReading {
  /** When it was last known to be what the source holds, in milliseconds since 1970. */
  seenAt: number
  /** It comes from `remoteCache`, and this process has not seen it in the store. */
  readonly isCached?: boolean
  /** Parses the texts, once. It refuses those that cannot be decoded or parsed. */
  layers(): readonly FileLayer[]
}

/** One reading for each source, in their order. A source that has never answered has none. */
export type ReadingSet = readonly (Reading | undefined)[]

export const isSameReading = (one: CachedReading | undefined, other: CachedReading | undefined): boolean =>
  one?.texts.length === other?.texts.length &&
  (one?.texts ?? []).every(({ name, text, format }, index) => {
    const twin = other?.texts[index]
    return name === twin?.name && text === twin.text && format === twin.format
  })

export function readingOf(stored: CachedReading, options: LoadOptions, problems: readonly Problem[] = []): Reading {
  const parse = (): FileLayer[] => {
    if (problems.length > 0) throw new Refusal(problems)
    return parseRemote(stored.texts, options)
  }
  let parsed: (() => FileLayer[]) | undefined
  function layers(): FileLayer[] {
    parsed ??= attempt(parse)
    return parsed()
  }
  return { ...stored, layers }
}

function storeTextsIn(answer: unknown): readonly StoreText[] {
  if (answer === undefined) return []
  if (typeof answer === 'string') return [{ content: answer }]
  if (ArrayBuffer.isView(answer))
    return attachedTexts(answer) ?? [{ content: new Uint8Array(answer.buffer, answer.byteOffset, answer.byteLength) }]
  const got = typeof answer === 'object' ? describeValue(answer) : `a ${typeof answer}`
  throw new TypeError(`it must give a string, bytes or undefined, and gave ${got}`)
}

/** A media type counts if it names a format, and the text's name does not name one that can be read. */
function hintedFormat(name: string, hint: string | undefined, options: LoadOptions): string | undefined {
  const named = findFormat(name, options)
  return named?.parse || named?.needsNode || !findFormat(hint ?? '')?.hasMediaType ? undefined : hint
}

/** Makes a reading of what a source's `read` or `watch` gave. */
export function decodeAnswer(answer: unknown, sourceName: string, seenAt: number, options: LoadOptions): Reading {
  const { maxSize = DEFAULT_MAX_SIZE } = options
  const problems: Problem[] = []
  const texts = storeTextsIn(answer).map((given): RemoteText => {
    const { name = sourceName, content, encoding = options.encoding } = given
    let text = typeof content === 'string' ? content : undefined
    collecting(problems, () => {
      if (content.length > maxSize) refuse(tooLarge(maxSize, name))
      text ??= decodeUnicodeFirst(content as Uint8Array, { file: name, encoding }).text
    })
    const format = given.format ?? hintedFormat(name, given.formatHint, options)
    // Bytes that cannot be decoded are never parsed, but the next reading must still be compared with them.
    return { name, text: text ?? new TextDecoder().decode(content as Uint8Array), format }
  })
  return readingOf({ texts, seenAt }, options, problems)
}
