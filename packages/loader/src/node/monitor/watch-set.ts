// Works out which folders to watch.
import { fs, paths } from '../disk/builtins.js'
import { type Disk, realPathOf } from '../disk/disk.js'
import { unlessThrown } from '../disk/errors.js'

/** Tells a folder from an earlier one of the same name. Gives nothing where there is no folder. */
export function folderStamp(path: string): string | undefined {
  const stats = unlessThrown(() => fs.statSync(path))
  if (!stats?.isDirectory()) return undefined
  // Where birth times are not kept, that field holds the time of the last change, which must not count.
  return `${stats.ino} ${stats.birthtimeMs === stats.ctimeMs ? '' : stats.birthtimeMs}`
}

/** What to watch so as to hear of any change to what a load saw. */
export interface WatchSet {
  /** Real paths, so that the watch moves when a link is retargeted. Each has its `folderStamp`. */
  readonly folders: ReadonlyMap<string, string | undefined>
  /** The paths in those folders that matter. For an absent path, that is the first part of it that is missing. */
  readonly entries: ReadonlySet<string>
  /** The folders in which every entry may matter. */
  readonly listed: ReadonlySet<string>
}

export function watchSetOf(disk: Disk): WatchSet {
  const folders = new Map<string, string | undefined>()
  const entries = new Set<string>()
  const listed = new Set<string>()
  const realFolders = new Map<string, string | undefined>()

  function add(path: string): void {
    const folder = paths.dirname(path)
    if (!realFolders.has(folder)) realFolders.set(folder, folderStamp(folder) && realPathOf(folder))
    const real = realFolders.get(folder)
    if (real) {
      if (!folders.has(real)) folders.set(real, folderStamp(real))
      entries.add(paths.join(real, paths.basename(path)))
    } else if (folder !== path) add(folder)
  }

  for (const [path, { kind, listing }] of disk.states) {
    const real = kind === 'absent' ? path : realPathOf(path)
    add(path)
    if (real !== path) add(real)
    if (!listing) continue
    folders.set(real, folderStamp(real))
    listed.add(real)
  }
  return { folders, entries, listed }
}
