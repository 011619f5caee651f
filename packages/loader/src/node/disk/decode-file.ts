// Decodes a file's bytes, and names the file if they are invalid.
import { problemsOf, Refusal, type Source, wholeOf } from '@jeson/core/report'
import { decodeUnicodeFirst, type Encoding } from '@jeson/core/text'

/** The text of a file's bytes. Every kind of file that the loader and the command read is decoded here. */
export function decodeFile(
  source: Source,
  bytes: Uint8Array,
  encoding: string | undefined,
): { text: string; encoding: Encoding } {
  // Plain UTF-8 is the usual case, and a TextDecoder takes most of a millisecond to start.
  const text =
    encoding === undefined && !bytes.includes(0)
      ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()
      : undefined
  if (text !== undefined && !text.includes('\ufffd') && !text.startsWith('\ufeff'))
    return { text, encoding: { name: 'utf-8', markLength: 0 } }
  try {
    return decodeUnicodeFirst(bytes, { encoding })
  } catch (thrown) {
    throw new Refusal(
      problemsOf(thrown).map((each) => ({ ...each, at: wholeOf({ ...source, begin: each.at?.source.begin }) })),
    )
  }
}
