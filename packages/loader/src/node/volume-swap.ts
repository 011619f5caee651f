// Recognises Kubernetes' update of a mounted ConfigMap or Secret: it writes a new folder, and then points `..data` at it.
import { fs, paths } from './builtins.js'
import type { FileState } from './disk.js'

/** Where in a volume a file really is. */
export interface VolumeFile {
  readonly root: string
  readonly version: string
  readonly name: string
}

export function volumeFileOf(realPath: string): VolumeFile | undefined {
  const [, root, version, name] = /^(.*)\/(\.\.[^/]+)\/(.+)$/.exec(realPath) ?? []
  return root === undefined ? undefined : { root, version: version as string, name: name as string }
}

/**
 * What a swap since `before` did to a file: it is `gone` or has new content, or that may have been `rewritten` since,
 * which the timestamps are too coarse to rule out. Gives nothing if there was no swap, or the file has changed after it.
 */
export function swapOf(before: VolumeFile, now: FileState): 'gone' | 'replaced' | 'maybe rewritten' | undefined {
  const link = paths.join(before.root, '..data')
  try {
    const version = paths.basename(fs.readlinkSync(link))
    if (version === before.version || !fs.existsSync(link)) return undefined
    if (!fs.existsSync(paths.join(link, before.name))) return now.kind === 'absent' ? 'gone' : undefined
    const swappedAt = fs.lstatSync(link).ctimeMs
    if (now.kind !== 'file' || now.modifiedAt > swappedAt) return undefined
    // The kubelet names its folders by the time, and mounts them read-only.
    return now.modifiedAt < swappedAt || /^\.\.\d{4}_\d\d_\d\d_/.test(version) ? 'replaced' : 'maybe rewritten'
  } catch {
    return undefined
  }
}
