// What a `package.json` and its neighbours say about a folder.
import { getOwn } from '@jeson/core/values'
import { paths } from '../disk/builtins.js'
import { decodeFile } from '../disk/decode-file.js'
import { Disk } from '../disk/disk.js'

/** A file that does not parse has a key if its text seems to, so that the load goes on to report the error. */
export function packageHasKey(disk: Disk, path: string, key: string): boolean {
  if (disk.stat(path).kind !== 'file') return false
  const { text } = decodeFile(disk.sourceOf(path), disk.read(path), undefined)
  try {
    return getOwn(JSON.parse(text), key) !== undefined
  } catch {
    return text.includes(`${JSON.stringify(key)}:`)
  }
}

/** The nearest folder, from `start` upwards, that is the root of a monorepo or a repository. */
export function workspaceRoot(start: string): string | undefined {
  const disk = new Disk(start)
  for (let folder = start; ; folder = paths.dirname(folder)) {
    const isMarked = ['pnpm-workspace.yaml', '.git'].some((name) =>
      /file|folder/.test(disk.stat(paths.join(folder, name)).kind),
    )
    if (isMarked || packageHasKey(disk, paths.join(folder, 'package.json'), 'workspaces')) return folder
    if (folder === paths.dirname(folder)) return undefined
  }
}
