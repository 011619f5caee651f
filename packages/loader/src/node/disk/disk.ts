// Reads files, and remembers their state.

import type { Stats } from 'node:fs'
import { DEFAULT_MAX_SIZE, messageOf, type Place, type Problem, refuse, type Source, wholeOf } from '@jeson/core/report'
import { tooLarge } from '@jeson/core/text'
import { fs, paths } from './builtins.js'
import { codeOf, unlessThrown } from './errors.js'

/** `hidden` is a path in a folder that may not be searched, so that there is no telling whether it exists. */
export type EntryKind = 'absent' | 'hidden' | 'file' | 'folder' | 'pipe' | 'unusable'

/** What was at a path when it was looked at. */
export interface FileState {
  readonly kind: EntryKind
  /** Differs whenever the path has come to mean other content. For an unusable path it is the reason. */
  readonly stamp: string
  readonly size: number
  readonly modifiedAt: number
  bytes?: Uint8Array
  /** For a folder that was listed: which names count, and those that were there. */
  listing?: { readonly counts: (name: string) => boolean; readonly names: string }
  /** Where its links led, if that was asked. Two installs of a package may share their files by hard links. */
  realPath?: string
  /** Set once a further write can no longer leave the timestamps as they are. */
  trustsStamp?: boolean
}

// The coarsest timestamps in use, FAT's, are two seconds apart.
const TIMESTAMP_STEP = 2500

/** Contents that stand in for the files at their paths, as standard input and an editor's unsaved texts do. */
export type Buffers = ReadonlyMap<string, Uint8Array>

const BUFFER = 'in memory'

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied. Let this user read it.',
  EPERM: 'permission is denied. Let this user read it.',
  ELOOP: 'it is a loop of symbolic links.',
  ENOENT: 'it does not exist.',
}

const reasonOf = (error: unknown): string => REASONS[codeOf(error)] ?? messageOf(error)
const without = (kind: EntryKind, stamp: string): FileState => ({ kind, stamp, size: 0, modifiedAt: 0 })

/** Whether a look at a path failed because of its folder. */
function isFolderClosed(path: string, error: unknown): boolean {
  if (codeOf(error) !== 'EPERM' || process.platform !== 'win32') return codeOf(error) === 'EACCES'
  // Windows says the same of a file that is itself denied, or is being deleted. That one must not be passed over.
  const folder = unlessThrown(() => fs.opendirSync(paths.dirname(path)))
  folder?.closeSync()
  return !folder
}

function stateOf(path: string): FileState {
  let link: Stats | undefined
  try {
    link = fs.lstatSync(path, { throwIfNoEntry: false })
    if (!link) return without('absent', '')
    const stats = link.isSymbolicLink() ? fs.statSync(path, { throwIfNoEntry: false }) : link
    if (!stats) return without('unusable', `it is a link to ${fs.readlinkSync(path)}, which does not exist.`)
    if (stats.isDirectory()) return without('folder', '')
    if (stats.isFIFO()) return without('pipe', 'it is a pipe, not a file.')
    if (!stats.isFile()) return without('unusable', 'it is a device or socket, not a file.')
    const stamp = `${stats.dev} ${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`
    return { kind: 'file', stamp, size: stats.size, modifiedAt: stats.ctimeMs }
  } catch (error) {
    if (!link && isFolderClosed(path, error)) return without('hidden', 'permission to search its folder is denied.')
    return codeOf(error) === 'ENOTDIR' ? without('absent', '') : without('unusable', reasonOf(error))
  }
}

function readBytes(path: string): Uint8Array {
  // Should a pipe take the file's place after the look, opening it must not wait for a writer.
  const descriptor = fs.openSync(path, fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0))
  try {
    return fs.readFileSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** A path that does not exist is given back as it is. */
export const realPathOf = (path: string): string => unlessThrown(() => fs.realpathSync.native(path)) ?? path

const sameBytes = (left: Uint8Array, right: Uint8Array): boolean => Buffer.compare(left, right) === 0

/** Sorted by code unit, which is the same in every locale. */
const namesIn = (folder: string, counts: (name: string) => boolean): string[] =>
  fs.readdirSync(folder).filter(counts).sort()

/** One load's access to files. It remembers all that it saw, absences too, so that it can tell when that is out of date. */
export class Disk {
  readonly states = new Map<string, FileState>()
  private readonly pathsByStamp = new Map<string, string[]>()
  /** A read failed for a reason that may pass without the file changing. */
  failed: string | undefined

  constructor(
    private readonly cwd: string,
    private readonly maxSize = DEFAULT_MAX_SIZE,
    private readonly buffers?: Buffers,
  ) {
    for (const [path, bytes] of buffers ?? []) {
      this.states.set(path, { kind: 'file', stamp: BUFFER, size: bytes.length, modifiedAt: 0, bytes })
    }
  }

  /** A path as reports show it. */
  nameOf(path: string): string {
    if (path.startsWith(this.cwd + paths.sep)) return path.slice(this.cwd.length + 1)
    const relative = paths.relative(this.cwd, path)
    return relative === '' || relative.startsWith(`..${paths.sep}..`) ? path : relative
  }

  sourceOf(path: string, text?: string): Source {
    return { kind: 'file', name: this.nameOf(path), file: path, text }
  }

  stat(path: string): FileState {
    const state = this.states.get(path) ?? stateOf(path)
    this.states.set(path, state)
    return state
  }

  has(path: string): boolean {
    return this.stat(path).kind !== 'absent'
  }

  realPath(path: string): string {
    const state = this.stat(path)
    state.realPath ??= realPathOf(path)
    return state.realPath
  }

  /** `namedAt` is the place that asked for the file, if one did. */
  read(path: string, namedAt?: Place, maxSize = this.maxSize): Uint8Array {
    const state = this.stat(path)
    if (state.kind === 'absent') this.refuse('not-found', path, 'it does not exist.', namedAt)
    if (state.kind === 'folder') this.refuse('unreadable-file', path, 'it is a folder, not a file.', namedAt)
    if (state.kind !== 'file') this.refuse('unreadable-file', path, state.stamp, namedAt)
    if (state.size > maxSize) refuse({ ...tooLarge(maxSize, path), at: wholeOf(this.sourceOf(path)) })
    try {
      state.bytes ??= readBytes(path)
      return state.bytes
    } catch (error) {
      this.failed = path
      return this.refuse('unreadable-file', path, reasonOf(error), namedAt)
    }
  }

  list(folder: string, counts: (name: string) => boolean): string[] {
    try {
      const names = namesIn(folder, counts)
      this.stat(folder).listing = { counts, names: names.join('/') }
      const unsaved = [...(this.buffers?.keys() ?? [])].filter((path) => paths.dirname(path) === folder)
      const all = new Set([...names, ...unsaved.map((path) => paths.basename(path)).filter(counts)])
      return [...all].sort().map((name) => paths.join(folder, name))
    } catch (error) {
      this.failed = folder
      return this.refuse('unreadable-file', folder, reasonOf(error))
    }
  }

  /** The first path by which the file at this one was asked for. */
  identityOf(path: string): string {
    // Equal stamps are rare and free to find, but on Windows they are no proof.
    const { stamp } = this.stat(path)
    const alike = this.pathsByStamp.get(stamp) ?? []
    const first = alike.find((other) => other === path || realPathOf(other) === realPathOf(path))
    if (!first) this.pathsByStamp.set(stamp, [...alike, path])
    return first ?? path
  }

  private refuse(code: Problem['code'], path: string, reason: string, namedAt?: Place): never {
    const what = namedAt ? this.nameOf(path) : 'this'
    return refuse({ code, message: `cannot read ${what}: ${reason}`, at: namedAt ?? wholeOf(this.sourceOf(path)) })
  }

  /** Reads all that an earlier load read, in one go. Those bytes need to hold still for less time than a whole load takes. */
  readAhead(earlier: Disk): void {
    for (const [path, { bytes }] of earlier.states) {
      this.stat(path)
      // The load itself reports an error, if it still needs the file.
      if (bytes) unlessThrown(() => this.read(path))
    }
  }

  /** Whether a load would find everything as this one did. */
  isCurrent(): boolean {
    for (const [path, before] of this.states) if (!unlessThrown(() => isAsBefore(path, before))) return false
    return this.failed === undefined || !isReadable(this.failed)
  }
}

function isAsBefore(path: string, before: FileState): boolean {
  if (before.stamp === BUFFER) return true
  const checkedAt = Date.now()
  const now = stateOf(path)
  if (now.kind !== before.kind || now.stamp !== before.stamp) return false
  if (before.realPath && before.realPath !== realPathOf(path)) return false
  if (before.listing) return namesIn(path, before.listing.counts).join('/') === before.listing.names
  // A file under /proc has no true size, and may differ on every read.
  if (!before.bytes || before.trustsStamp || before.bytes.length !== before.size) return true
  if (!sameBytes(readBytes(path), before.bytes)) return false
  before.trustsStamp = Math.abs(checkedAt - before.modifiedAt) > TIMESTAMP_STEP
  return true
}

function isReadable(path: string): boolean {
  return unlessThrown(() => (stateOf(path).kind === 'folder' ? fs.readdirSync(path) : readBytes(path))) !== undefined
}
