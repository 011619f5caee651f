// Recognises Kubernetes' update of a mounted ConfigMap or Secret: it writes a new folder, and then points `..data` at it.
import { fs, paths } from '../disk/builtins.js'
import type { FileState } from '../disk/disk.js'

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

/** Whether a file is as a swap since `before` left it, gone or with new content, and so cannot be half-saved. */
export function isFromSwap(before: VolumeFile, now: FileState): boolean {
  const link = paths.join(before.root, '..data')
  try {
    const version = paths.basename(fs.readlinkSync(link))
    if (version === before.version || !fs.existsSync(link)) return false
    if (!fs.existsSync(paths.join(link, before.name))) return now.kind === 'absent'
    const swappedAt = fs.lstatSync(link).ctimeMs
    if (now.kind !== 'file' || now.modifiedAt > swappedAt) return false
    // Equal timestamps cannot rule out a write just after the swap. The kubelet, which names its folders by the time,
    // makes none.
    return now.modifiedAt < swappedAt || /^\.\.\d{4}_/.test(version)
  } catch {
    return false
  }
}
