// Decompresses a body on Node or Bun, and refuses the cut stream that their `fetch` forgives.
type Unpack = (bytes: Uint8Array, options: { maxOutputLength: number }) => Uint8Array

/** Node's zlib forgives a cut in zstd, so the sizes of its frames' blocks are added up here. See RFC 8878. */
function isWholeZstd(bytes: Uint8Array): boolean {
  const numberAt = (start: number, size: number): number =>
    bytes.subarray(start, start + size).reduceRight((sum, byte) => sum * 256 + byte, 0)
  let at = 0
  while (at < bytes.length) {
    const isSkippable = numberAt(at, 4) >>> 4 === 0x184d2a5
    if (isSkippable) {
      at += 8 + numberAt(at + 4, 4)
      continue
    }
    const flags = numberAt(at + 4, 1)
    const windowBytes = flags & 32 ? 0 : 1
    const dictionaryBytes = (1 << (flags & 3)) >> 1
    const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : 1 - windowBytes
    at += 5 + windowBytes + dictionaryBytes + sizeBytes
    for (let isLast = false; !isLast; ) {
      if (at >= bytes.length) return false
      const header = numberAt(at, 3)
      const isOneRepeatedByte = (header & 6) === 2
      at += 3 + (isOneRepeatedByte ? 1 : header >> 3)
      isLast = (header & 1) === 1
    }
    const checksumBytes = flags & 4
    at += checksumBytes
  }
  return at === bytes.length
}

/** Throws if the stream is cut or damaged. Gives nothing if the runtime lacks one of the codings. */
export function unpack(packed: Uint8Array, headers: Headers, maxSize: number): Uint8Array | undefined {
  const zlib = process.getBuiltinModule('node:zlib') as unknown as Record<string, Unpack | undefined>
  const codings = (headers.get('content-encoding') ?? '').toLowerCase().match(/[^\s,]+/g) ?? []
  let bytes = packed
  for (const coding of codings.reverse()) {
    if (coding === 'identity') continue
    // Some servers leave out the wrapper that `deflate` should have.
    const deflate = ((bytes[0] ?? 0) & 15) === 8 ? 'inflate' : 'inflateRaw'
    const name = { gzip: 'gunzip', 'x-gzip': 'gunzip', deflate, br: 'brotliDecompress', zstd: 'zstdDecompress' }[coding]
    const decompress = zlib[`${name}Sync`]
    if (!decompress) return undefined
    if (coding === 'zstd' && !isWholeZstd(bytes)) throw new RangeError('the stream has no end')
    // The room to spare is for an inner coding, which can be longer than its text.
    bytes = decompress(bytes, { maxOutputLength: Math.min(maxSize + 1024, 2 ** 31) })
  }
  return bytes
}
