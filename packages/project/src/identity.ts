// What a file is on disk, however its path is spelt.
import fs from 'node:fs'
import { realPathOf } from '@jeson/loader/node'

/** The same through symbolic links, hard links, and another letter case on a disk that ignores case. */
export function identityOf(file: string): string {
  try {
    const { dev, ino } = fs.statSync(file, { bigint: true })
    // Some network drives number no files.
    return ino > 0n ? `${dev} ${ino}` : realPathOf(file)
  } catch {
    return file
  }
}
