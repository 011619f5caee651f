// Asks the disk about files and folders that may not be there.
import fs from 'node:fs'
import { realPathOf } from '@jeson/loader/node'

/** A folder that cannot be listed counts as empty. */
export function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

/** A file's id. It is the same through symbolic links, hard links, and another letter case on a disk that ignores case. */
export function identityOf(file: string): string {
  try {
    const { dev, ino } = fs.statSync(file, { bigint: true })
    // Some network drives number no files.
    return ino > 0n ? `${dev} ${ino}` : realPathOf(file)
  } catch {
    return file
  }
}
