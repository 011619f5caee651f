// Encodes text as the file had it.
import { Decoder, type Encoding } from '@jeson/core/text'

function utf32(text: string, littleEndian: boolean): Uint8Array {
  const bytes = Buffer.alloc(text.length * 4)
  let length = 0
  for (const character of text) length = bytes.writeUInt32LE(character.codePointAt(0) as number, length)
  return littleEndian ? bytes.subarray(0, length) : bytes.subarray(0, length).swap32()
}

/** The platform can only decode code pages, so the way back is found by decoding every short sequence. */
function codePage(text: string, name: string): Uint8Array | undefined {
  const decoder = new Decoder(name, true)
  const bytesOf = new Map<string, number[]>()
  const learn = (...bytes: number[]): boolean => {
    const character = decoder.push(Uint8Array.from(bytes), true).text
    if (!character.includes('\ufffd') && !bytesOf.has(character)) bytesOf.set(character, bytes)
    return !character.includes('\ufffd')
  }
  const all = Array.from({ length: 256 }, (_, byte) => byte)
  for (const lead of all.filter((byte) => !learn(byte))) for (const trail of all) learn(lead, trail)
  const parts = [...text].map((character) => bytesOf.get(character))
  return parts.includes(undefined) ? undefined : Uint8Array.from((parts as number[][]).flat())
}

/** Text as bytes in the encoding that a file had, or `undefined` when that cannot hold it. */
export function encode(text: string, { name, markLength }: Encoding): Uint8Array | undefined {
  const marked = markLength > 0 ? `\ufeff${text}` : text
  if (name === 'utf-8') return Buffer.from(marked)
  if (name === 'utf-16le') return Buffer.from(marked, 'utf16le')
  if (name === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16()
  return name.startsWith('utf-32') ? utf32(marked, name.endsWith('le')) : codePage(text, name)
}
