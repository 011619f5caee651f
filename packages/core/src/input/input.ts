// Turns the string or bytes that a caller gives into a source.

import { type Problem, refuse } from '../report/problem.js'
import { describeValue } from '../report/wording.js'
import { type Position, placeAt, type Source, TEXT_START, textSource } from '../text/source.js'
import { invalidCall } from './check-options.js'
import { decode } from './decode.js'
import { DEFAULT_MAX_SIZE, type SyntaxOptions } from './options.js'

/** JESON text, or its bytes. */
export type Input = string | Uint8Array | ArrayBuffer

export function tooLarge(maxSize: number, file: string | undefined, begin: Position = TEXT_START): Problem {
  const message = `the text is larger than maxSize (${maxSize}). If it is meant to be, raise that option.`
  return { code: 'max-size', message, at: placeAt(file, begin) }
}

export function textOrBytes(input: unknown): string | Uint8Array {
  if (typeof input === 'string') return input
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
  if (input instanceof ArrayBuffer) return new Uint8Array(input)
  return invalidCall(`the input must be a string or bytes, got ${describeValue(input)}`)
}

export function sourceOf(input: Input, options: SyntaxOptions): Source {
  const content = textOrBytes(input)
  const maxSize = options.maxSize ?? DEFAULT_MAX_SIZE
  if (content.length > maxSize) refuse(tooLarge(maxSize, options.file))
  return textSource(typeof content === 'string' ? content : decode(content, options).text, options.file)
}
