// Tells whether files on disk have changed.
import fs from 'node:fs'

/** By path. A folder's stamp changes when a name in it does. */
export type Stamps = Record<string, string>

export function stampOf(path: string): string {
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false })
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : ''
  } catch {
    return 'unreadable'
  }
}

export const stampsOf = (paths: readonly string[]): Stamps =>
  Object.fromEntries(paths.map((path) => [path, stampOf(path)]))

export const haveChanged = (stamps: Stamps): boolean =>
  Object.entries(stamps).some(([path, stamp]) => stampOf(path) !== stamp)
