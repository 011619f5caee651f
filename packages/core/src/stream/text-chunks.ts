// Decodes a stream's chunks.

import { type Decoded, Decoder, detectEncoding, joinBytes, SAMPLE_SIZE } from '../input/decode.js'
import { textOrBytes } from '../input/input.js'
import type { SyntaxOptions } from '../input/options.js'

const NOTHING: Decoded = { text: '', invalid: false }

/** Turns a stream's chunks into text. Bytes are held back only until their encoding shows. */
export class TextChunks {
  private decoder: Decoder | undefined
  private head: Uint8Array = new Uint8Array(0)
  private hasBegun = false

  /** A stream of one whole document has no value to give early, so it can wait for as large a sample as `parse` takes. */
  constructor(
    private readonly options: SyntaxOptions,
    private readonly isWhole: boolean,
  ) {}

  get encoding(): string {
    return this.decoder?.encoding ?? 'utf-8'
  }

  push(chunk: unknown): Decoded {
    const content = textOrBytes(chunk)
    if (typeof content !== 'string') return this.decode(content, false)
    const before = this.end()
    const text = !this.hasBegun && content.startsWith('\ufeff') ? content.slice(1) : content
    this.hasBegun ||= content !== ''
    return before.invalid ? before : { text: before.text + text, invalid: false }
  }

  end(): Decoded {
    return this.decoder || this.head.length > 0 ? this.decode(new Uint8Array(0), true) : NOTHING
  }

  private decode(bytes: Uint8Array, last: boolean): Decoded {
    if (this.decoder) return this.decoder.push(bytes, last)
    const head = joinBytes([this.head, bytes])
    this.head = head
    const startsAsAscii = (head[0] ?? 0) > 0 && (head[0] ?? 0) < 0x80 && (head[1] ?? 0) > 0
    const sampleSize = this.isWhole ? SAMPLE_SIZE : startsAsAscii ? 2 : 4
    if (head.length < sampleSize && !last) return NOTHING
    const { name, markLength } = detectEncoding(head.subarray(0, sampleSize), this.options.encoding, this.options.file)
    this.head = new Uint8Array(0)
    this.hasBegun = true
    this.decoder = new Decoder(name, this.options.unicode === 'replace')
    return this.decoder.push(head.subarray(markLength), last)
  }
}
