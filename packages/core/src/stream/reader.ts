// Reads the values of a stream.

import { type Decoded, invalidBytes } from '../input/decode.js'
import { tooLarge } from '../input/input.js'
import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_SIZE, type StreamOptions } from '../input/options.js'
import type { DiagnosticCode } from '../report/codes.js'
import { errorOf, problemsOf, refuse } from '../report/problem.js'
import { throwJesonError } from '../report/throw-error.js'
import { evaluate } from '../resolve/evaluate.js'
import { Scanner } from '../syntax/scanner.js'
import { END } from '../text/characters.js'
import { type Position, placeAt, positionAfter, TEXT_START, textSource } from '../text/source.js'
import { TextBuffer } from '../text/text-buffer.js'
import { type Cut, Splitter } from './splitter.js'
import { TextChunks } from './text-chunks.js'

/** Cuts a stream's text into whole values, and has the grammar read each at its position in the stream. */
class StreamReader {
  /** The rest of the stream is trailing text that may be left unread. */
  isDone = false
  private readonly maxSize: number
  private readonly chunks: TextChunks
  private readonly splitter: Splitter | undefined
  private readonly buffer = new TextBuffer()
  /** Where the text in the buffer starts. */
  private begin: Position = TEXT_START
  private arrayAt: Position | undefined
  private commaAt: Position | undefined
  private roots = 0

  constructor(private readonly options: StreamOptions) {
    const { documents, unwrapArray = false, syntax, maxDepth = DEFAULT_MAX_DEPTH } = options
    const isWhole = documents !== 'many' && !unwrapArray
    this.maxSize = options.maxSize ?? DEFAULT_MAX_SIZE
    this.chunks = new TextChunks(options, isWhole)
    this.splitter = isWhole ? undefined : new Splitter({ unwrapArray, jsonOnly: syntax === 'json', maxDepth })
  }

  push(chunk: unknown): Generator<unknown> {
    return this.read(this.chunks.push(chunk))
  }

  *end(): Generator<unknown> {
    yield* this.read(this.chunks.end())
    if (this.isDone) return
    const { splitter, options } = this
    const text = this.buffer.take()
    if (!splitter || (splitter.depth > 0 && !options.unwrapArray)) yield* this.values(text, 'document')
    else if (splitter.depth > 0) {
      // A number or a word at the very end may be the first part of a longer one.
      if (!splitter.inWord) yield* this.values(text, 'elements')
      this.fail('unclosed-bracket', 'this [ is never closed. The input ended early.', this.arrayAt as Position)
    } else if (!options.allowTrailingText || this.roots === 0) {
      this.checkGap(text)
      if (this.roots === 0 && options.documents !== 'many') this.stray(positionAfter(text, this.begin))
    }
  }

  private *read({ text, invalid }: Decoded): Generator<unknown> {
    const { splitter, buffer } = this
    let start = 0
    for (let cut = splitter?.next(text, 0); cut && splitter; cut = splitter.next(text, start)) {
      this.checkSize(splitter.offset - start)
      const stretch = buffer.take(text.slice(start, splitter.offset))
      start = splitter.offset
      yield* this.stretch(stretch, cut)
      if (this.isDone) return
      this.begin = positionAfter(stretch, this.begin)
    }
    this.checkSize(text.length - start)
    buffer.add(text.slice(start))
    if (invalid) refuse(invalidBytes(this.chunks.encoding, this.options.file, positionAfter(buffer.take(), this.begin)))
  }

  private checkSize(more: number): void {
    if (this.buffer.length + more > this.maxSize) refuse(tooLarge(this.maxSize, this.options.file, this.begin))
  }

  private stretch(text: string, cut: Cut): unknown[] {
    const { documents, allowTrailingText, syntax } = this.options
    if (cut === 'document') return this.values(text, 'document')
    const body = text.slice(0, -1)
    const last = (): Position => positionAfter(body, this.begin)
    if (cut === 'elements') {
      if (syntax === 'json') this.commaAt = last()
      return this.values(text, 'elements')
    }
    if (cut === 'close') {
      const values = this.values(body, 'elements')
      if (!text.endsWith(']')) {
        const message = `expected ] to close the [ on line ${this.arrayAt?.line}, found ${text.at(-1)}`
        this.fail('mismatched-bracket', message, last())
      }
      if (this.commaAt && values.length === 0)
        this.fail('not-json', 'JSON does not allow a comma after the last member', this.commaAt)
      this.isDone = allowTrailingText === true && documents !== 'many'
      return values
    }
    this.checkGap(body)
    if (cut === 'open' && (this.roots++ === 0 || documents === 'many'))
      [this.arrayAt, this.commaAt] = [last(), undefined]
    else if (allowTrailingText && this.roots > 0) this.isDone = true
    else this.stray(last())
    return []
  }

  private values(text: string, production: 'document' | 'elements'): unknown[] {
    if (production === 'document') this.roots++
    return evaluate(textSource(text, this.options.file, this.begin), this.options, production)
  }

  /** Between documents there may only be space and comments. */
  private checkGap(text: string): void {
    const scanner = new Scanner(textSource(text, this.options.file, this.begin), this.options)
    if (scanner.peek() !== END) this.stray(positionAfter(text.slice(0, scanner.offset), this.begin))
  }

  private stray(position: Position): never {
    const { documents, unwrapArray } = this.options
    if (this.roots > 0 && documents !== 'many') {
      this.fail(
        'trailing-text',
        "the array has ended, but more text follows. For several, pass documents: 'many'.",
        position,
      )
    }
    const message = unwrapArray
      ? 'unwrapArray needs an array here, starting with ['
      : 'expected a document here, starting with {, ( or ['
    return this.fail('invalid-root', message, position)
  }

  private fail(code: DiagnosticCode, message: string, begin: Position): never {
    return refuse({ code, message, at: placeAt(this.options.file, begin) })
  }
}

export async function* readStream(
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
  options: StreamOptions,
): AsyncGenerator<unknown> {
  const reader = new StreamReader(options)
  try {
    for await (const chunk of chunks) {
      for (const value of reader.push(chunk)) yield value
      if (reader.isDone) return
    }
    for (const value of reader.end()) yield value
  } catch (thrown) {
    throwJesonError(errorOf(problemsOf(thrown)))
  }
}
