import { decodeUnicodeFirst } from '@jeson/core/decode.js'
import { problemsOf, Refusal } from '@jeson/core/report/problem.js'
import { wholeOf } from '@jeson/core/source.js'
import type { Disk } from './disk.js'

/** The text of a file's bytes. Every kind of file that the loader reads is decoded here. */
export function textOf(disk: Disk, path: string, bytes: Uint8Array, encoding: string | undefined): string {
  try {
    return decodeUnicodeFirst(bytes, { encoding }).text
  } catch (thrown) {
    const source = disk.sourceOf(path)
    throw new Refusal(
      problemsOf(thrown).map((each) => ({ ...each, at: wholeOf({ ...source, begin: each.at?.source.begin }) })),
    )
  }
}
