// Detects encodings, and decodes bytes to text.
import { type Problem, refuse } from '../report/problem.js'
import { type Position, placeAt, positionAfter, TEXT_START } from '../text/source.js'

export const SAMPLE_SIZE = 1024
const REPLACEMENT = 0xfffd
const NO_BYTES = new Uint8Array(0)

const MARKS: readonly (readonly [encoding: string, bytes: readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
]

/**
 * Node's tables for these lack the extensions that files really use, such as UHC and HKSCS. For their bytes it gives
 * control or private-use characters, which the code page itself does not have.
 */
const MISREAD: Readonly<Record<string, RegExp>> = {
  big5: /[\x80-\x9f\ue000-\uf8ff\ufffd]/,
  'euc-kr': /[\x80-\x9f\ue000-\uf8ff\ufffd]/,
  'euc-jp': /[\x80-\x9f\ufffd]/,
  'windows-874': /[\ue000-\uf8ff\ufffd]/,
  shift_jis: /[\x7f\ufffd]/,
  ibm866: /[\x7f\ufffd]/,
}

/** The standard name of an encoding. Throws for one that the platform lacks. */
function standardName(label: string): string {
  const wide = /^utf-?(16|32)-?(le|be)?$/.exec(label.toLowerCase())
  return wide ? `utf-${wide[1]}${wide[2] ?? 'le'}` : new TextDecoder(label).encoding
}

export function isEncoding(label: unknown): boolean {
  try {
    return typeof label === 'string' && standardName(label) !== ''
  } catch {
    return false
  }
}

function unitsOf(bytes: Uint8Array, encoding: string): Uint32Array {
  const size = encoding.startsWith('utf-32') ? 4 : 2
  const little = encoding.endsWith('le')
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const units = new Uint32Array(Math.floor(bytes.length / size))
  for (let index = 0; index < units.length; index++) {
    units[index] = size === 4 ? view.getUint32(index * 4, little) : view.getUint16(index * 2, little)
  }
  return units
}

/** Text has no NUL, so zero bytes are the upper halves of wide characters, or else the file is not text. */
function wideEncodingOf(sample: Uint8Array): string | undefined {
  // A stray zero or two in UTF-8 would pass for a few ASCII characters among Chinese ones.
  const isNarrow = !/[^\0\t-\r -\ufffc]/.test(new TextDecoder().decode(sample, { stream: true }))
  let best: string | undefined
  let bestShare = isNarrow ? 0.1 : 0
  for (const encoding of ['utf-32le', 'utf-32be', 'utf-16le', 'utf-16be']) {
    const units = unitsOf(sample, encoding)
    if (units.some((unit) => unit < 9 || (unit > 13 && unit < 32) || unit > 0x10ffff)) continue
    const asciiCount = units.filter((unit) => unit < 0x7f).length
    // Between two readings that are level, one that starts with ASCII wins.
    const share = (asciiCount + ((units[0] ?? 0x7f) < 0x7f ? 0.5 : 0)) / units.length
    if (share > bestShare && (asciiCount > 1 || share > 0.1)) [best, bestShare] = [encoding, share]
  }
  return best
}

export interface Encoding {
  readonly name: string
  /** The length of the byte-order mark, or 0. */
  readonly markLength: number
}

/** A byte-order mark decides; then the `encoding` option; then the pattern of zero bytes. */
export function detectEncoding(bytes: Uint8Array, label: string | undefined, file: string | undefined): Encoding {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))
  if (marked) return { name: marked[0], markLength: marked[1].length }
  if (label !== undefined) return { name: standardName(label), markLength: 0 }
  const sample = bytes.subarray(0, SAMPLE_SIZE)
  const name = sample.includes(0) ? wideEncodingOf(sample) : 'utf-8'
  if (name) return { name, markLength: 0 }
  const message = 'this is binary data, not text: it holds zero bytes. Check that it is the file you meant.'
  return refuse({ code: 'binary-file', message, at: placeAt(file, TEXT_START) })
}

/** The text up to the first invalid byte, if there is one. */
export interface Decoded {
  readonly text: string
  readonly invalid: boolean
}

/** How many bytes at the end start a UTF-8 character without finishing it. */
function unfinishedLength(bytes: Uint8Array): number {
  for (let length = 1; length <= 3 && length <= bytes.length; length++) {
    const byte = bytes[bytes.length - length] as number
    if (byte < 0x80) return 0
    if (byte >= 0xc0) return length < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? length : 0
  }
  return 0
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0))
  let offset = 0
  for (const part of parts) {
    joined.set(part, offset)
    offset += part.length
  }
  return joined
}

/** Decodes bytes that arrive in pieces, to the same text wherever they are cut. */
export class Decoder {
  private platform: InstanceType<typeof TextDecoder> | undefined
  private held: Uint8Array = NO_BYTES

  constructor(
    readonly encoding: string,
    private readonly replace: boolean,
  ) {}

  push(piece: Uint8Array, last: boolean): Decoded {
    const bytes = this.held.length > 0 ? joinBytes([this.held, piece]) : piece
    if (/^utf-(16|32)/.test(this.encoding)) return this.wide(bytes, last)
    // The standard reads GBK as GB18030, where Node 20 has an older table.
    this.platform ??= new TextDecoder(this.encoding === 'gbk' ? 'gb18030' : this.encoding, { ignoreBOM: true })
    if (this.encoding === 'utf-8') {
      const whole = this.hold(bytes, last ? 0 : unfinishedLength(bytes))
      const text = this.platform.decode(whole)
      return this.upTo(text, this.replace ? -1 : firstReplacedInUtf8(text, whole))
    }
    // Streaming also avoids a shortcut in some Node versions, which reads windows-1252 as Latin-1.
    const text = this.platform.decode(bytes, { stream: true }) + (last ? this.platform.decode() : '')
    const invalid = MISREAD[this.encoding] ?? /\ufffd/
    if (this.replace) return { text: text.replace(new RegExp(invalid, 'g'), '\ufffd'), invalid: false }
    return this.upTo(text, text.search(invalid))
  }

  private upTo(text: string, invalidAt: number): Decoded {
    return invalidAt < 0 ? { text, invalid: false } : { text: text.slice(0, invalidAt), invalid: true }
  }

  /** Keeps the last bytes for the next piece, as a copy, since a source may reuse its buffer. */
  private hold(bytes: Uint8Array, count: number): Uint8Array {
    this.held = count > 0 ? Uint8Array.from(bytes.subarray(bytes.length - count)) : NO_BYTES
    return bytes.subarray(0, bytes.length - count)
  }

  private wide(bytes: Uint8Array, last: boolean): Decoded {
    const size = this.encoding.startsWith('utf-32') ? 4 : 2
    const units = unitsOf(bytes, this.encoding)
    const isHalf = (index: number, base: number): boolean => size === 2 && ((units[index] ?? 0) & 0xfc00) === base
    let count = !last && isHalf(units.length - 1, 0xd800) ? units.length - 1 : units.length
    const cutShort = last && bytes.length > count * size
    this.hold(bytes, last ? 0 : bytes.length - count * size)

    let invalid = false
    for (let index = 0; index < count; index++) {
      const unit = units[index] as number
      if (isHalf(index, 0xd800) && isHalf(index + 1, 0xdc00)) index++
      else if (unit > 0x10ffff || (unit >= 0xd800 && unit <= 0xdfff)) {
        if (this.replace) units[index] = REPLACEMENT
        else [count, invalid] = [index, true]
      }
    }
    const parts: string[] = []
    for (let start = 0; start < count; start += 8192) {
      parts.push(Reflect.apply(String.fromCodePoint, null, units.subarray(start, Math.min(count, start + 8192))))
    }
    if (cutShort && this.replace) parts.push('\ufffd')
    return { text: parts.join(''), invalid: invalid || (cutShort && !this.replace) }
  }
}

/** The first U+FFFD that stands for invalid bytes and not for itself, or -1. */
function firstReplacedInUtf8(text: string, bytes: Uint8Array): number {
  let textOffset = 0
  let byteOffset = 0
  for (let found = text.indexOf('\ufffd'); found >= 0; found = text.indexOf('\ufffd', found + 1)) {
    byteOffset += new TextEncoder().encode(text.slice(textOffset, found)).length
    textOffset = found
    if (bytes[byteOffset] !== 0xef || bytes[byteOffset + 1] !== 0xbf || bytes[byteOffset + 2] !== 0xbd) return found
  }
  return -1
}

export function invalidBytes(encoding: string, file: string | undefined, position: Position): Problem {
  const fix =
    encoding === 'utf-8'
      ? "Save the file as UTF-8, or name its code page with the encoding option, such as 'windows-1252'."
      : 'The file is cut off, damaged, or in another encoding or an extension of this one. Save it again as UTF-8.'
  const message = `the bytes here are not valid ${encoding.toUpperCase()}. ${fix}`
  return { code: 'invalid-encoding', message, at: placeAt(file, position) }
}

export interface DecodeOptions {
  readonly file?: string | undefined
  readonly encoding?: string | undefined
  readonly unicode?: string | undefined
}

/** The text of a whole file, without its byte-order mark, and the encoding that it had. */
export function decode(bytes: Uint8Array, options: DecodeOptions): { text: string; encoding: Encoding } {
  const encoding = detectEncoding(bytes, options.encoding, options.file)
  const decoder = new Decoder(encoding.name, options.unicode === 'replace')
  const { text, invalid } = decoder.push(bytes.subarray(encoding.markLength), true)
  if (invalid) refuse(invalidBytes(encoding.name, options.file, positionAfter(text, TEXT_START)))
  return { text, encoding }
}

/** For one of many files, where `encoding` names the code page of only those that are not Unicode. */
export function decodeUnicodeFirst(bytes: Uint8Array, options: DecodeOptions): { text: string; encoding: Encoding } {
  // ISO-2022-JP is made of ASCII bytes, so its escape character is all that tells it from UTF-8.
  if (options.encoding !== undefined && bytes.includes(0x1b)) return decode(bytes, options)
  try {
    return decode(bytes, { file: options.file })
  } catch (refusal) {
    if (options.encoding === undefined) throw refusal
    return decode(bytes, options)
  }
}
