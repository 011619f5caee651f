// `parseStream`: chunks of text to values.
import { aBoolean, checkOptions, invalidCall, oneOf, type Rules } from '../input/check-options.js'
import type { Input } from '../input/input.js'
import { parseRules, type StreamOptions } from '../input/options.js'
import { describeValue } from '../report/wording.js'
import type { JesonValue } from '../values/data.js'
import type { DataOnly } from './parse.js'

type Chunks = AsyncIterable<Input> | Iterable<Input>

async function* values(chunks: Chunks, options: StreamOptions): AsyncGenerator<unknown, void> {
  // Loaded here, so that an app that reads no stream never pays for it.
  const { readStream } = await import('../stream/reader.js')
  yield* readStream(chunks, options)
}

/** Reads values from chunks of text or bytes, only as fast as they are consumed. A chunk may end anywhere. */
export function parseStream(chunks: Chunks, options?: StreamOptions & DataOnly): AsyncGenerator<JesonValue, void>
/** Reads values from chunks. What a host or a reviver gives can be anything, so they are `unknown`. */
export function parseStream(chunks: Chunks, options: StreamOptions): AsyncGenerator<unknown, void>
export function parseStream(chunks: Chunks, options: StreamOptions = {}): AsyncGenerator<unknown, void> {
  const rules: Rules<StreamOptions> = { ...parseRules, documents: oneOf('one', 'many'), unwrapArray: aBoolean }
  checkOptions('parseStream', options, rules)
  if (typeof chunks === 'string' || ArrayBuffer.isView(chunks)) return values([chunks as Input], options)
  if (!(Symbol.asyncIterator in Object(chunks) || Symbol.iterator in Object(chunks))) {
    invalidCall(`parseStream takes a stream or another iterable of chunks, got ${describeValue(chunks)}`)
  }
  return values(chunks, options)
}
