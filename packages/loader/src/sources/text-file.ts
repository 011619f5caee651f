import { decodeUnicodeFirst, type Encoding } from '@jeson/core/decode.js'
import { problemsOf, Refusal } from '@jeson/core/report/problem.js'
import { type Place, wholeOf } from '@jeson/core/source.js'
import type { Disk } from './disk.js'

/** The text of a file's bytes. Every kind of file that the loader and the command read is decoded here. */
export function decodeFile(
  disk: Disk,
  path: string,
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
    const source = disk.sourceOf(path)
    throw new Refusal(
      problemsOf(thrown).map((each) => ({ ...each, at: wholeOf({ ...source, begin: each.at?.source.begin }) })),
    )
  }
}

export function readText(disk: Disk, path: string, encoding: string | undefined, namedAt?: Place): string {
  return decodeFile(disk, path, disk.read(path, namedAt), encoding).text
}
