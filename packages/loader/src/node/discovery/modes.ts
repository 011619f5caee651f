// Which modes a config has files for.
import { unlessRefused } from '@jeson/core/report'
import { isConfigFile } from '../../contracts/config-file.js'
import { isOptionalEntry, isPattern, MODE_MARK } from '../../contracts/file-entries.js'
import type { FileEntry, LoadOptions } from '../../contracts/options.js'
import { fs, paths } from '../disk/builtins.js'
import { type Buffers, Disk } from '../disk/disk.js'
import { unlessThrown } from '../disk/errors.js'
import { toPath } from '../disk/file-url.js'
import { Discovery } from './discovery.js'

export const NO_MODES = new Set([
  'local',
  'config',
  'index',
  'schema',
  'example',
  'sample',
  'template',
  'vault',
  'keys',
])

/** The names in a folder, or none if it cannot be listed. */
export type ListFolder = (folder: string) => readonly string[]

/** Lets several questions about one folder share a listing. */
export function listEachOnce(): ListFolder {
  const known = new Map<string, readonly string[]>()
  return (given) => {
    const folder = paths.resolve(given)
    const names = known.get(folder) ?? unlessThrown(() => fs.readdirSync(folder)) ?? []
    known.set(folder, names)
    return names
  }
}

/** The mode that a file's name gives, such as `production` for `shop.production.local.jes`. */
function modeNamed(file: string, stem: string, extensions: readonly string[]): string | undefined {
  const [, mode, extension = ''] =
    (file.startsWith(stem) && /^\.([^./\\]+)(?:\.local)?(\.\w+)?$/.exec(file.slice(stem.length))) || []
  return mode && extensions.includes(extension) && !NO_MODES.has(mode) ? mode : undefined
}

/** The files that a path with `{mode}` in it stands for, each with its mode. */
function* matchesOf(
  pattern: string,
  disk: Disk,
  unsaved: readonly string[],
  list: ListFolder,
): Generator<[file: string, mode: string]> {
  const at = pattern.indexOf(MODE_MARK)
  const folder = pattern.slice(0, pattern.lastIndexOf(paths.sep, at) + 1)
  const before = pattern.slice(folder.length, at)
  const names = [
    ...list(folder),
    ...unsaved.flatMap((file) => (file.startsWith(folder) ? file.slice(folder.length) : [])),
  ]
  for (const name of names.filter((each) => each.startsWith(before))) {
    const rest = /^[^./\\]*/.exec(name.slice(before.length))?.[0] ?? ''
    // What follows the mode may be part of the same word, as in `{mode}-eu.yaml`.
    for (let length = 1; length <= rest.length; length++) {
      const file = pattern.split(MODE_MARK).join(rest.slice(0, length))
      if (file.startsWith(folder + name) && disk.has(file)) yield [file, rest.slice(0, length)]
    }
  }
}

/** A file that another entry names is for no mode. Of two readings the shorter wins, so `local-test` is for `test`. */
function modesInEntries(
  discovery: Discovery,
  disk: Disk,
  unsaved: readonly string[],
  list: ListFolder,
): Map<string, string> {
  const { files = [], variableFiles = [] } = discovery.options
  const entries = [...files, ...variableFiles].flatMap((entry) => (isConfigFile(entry) ? [] : [entry]))
  const named = entries.map((entry) => discovery.pathOf(entry, MODE_MARK))
  const patterns = named.filter((each, index) => each.includes(MODE_MARK) && isPattern(entries[index] as FileEntry))
  const modes = new Map<string, string>()
  for (const [file, mode] of patterns.flatMap((pattern) => [...matchesOf(pattern, disk, unsaved, list)])) {
    if (!named.includes(file) && mode.length < (modes.get(file)?.length ?? Infinity)) modes.set(file, mode)
  }
  return new Map([...modes].filter(([, mode]) => !NO_MODES.has(mode)))
}

/** Each file that is for one mode, with that mode. */
export function modeFiles(options: LoadOptions, buffers?: Buffers, list = listEachOnce()): Map<string, string> {
  const discovery = new Discovery(options)
  const disk = new Disk(discovery.cwd, options.maxSize, buffers)
  const families: [stem: string, extensions: readonly string[]][] = []
  // An error in the search is the load's to report.
  unlessRefused(() => {
    for (const set of options.files ? [] : discovery.findSets(disk, [])) {
      families.push([set.stem, discovery.extensionsOf(set)])
      if (options.dotenv) families.push([paths.join(set.folder, '.env'), ['']])
    }
  })
  if (options.files && options.dotenv) families.push([paths.join(discovery.cwd, '.env'), ['']])
  const unsaved = [...(buffers?.keys() ?? [])]
  const modes = modesInEntries(discovery, disk, unsaved, list)
  for (const [stem, extensions] of families) {
    const siblings = list(paths.dirname(stem)).map((name) => paths.join(paths.dirname(stem), name))
    for (const file of [...siblings, ...unsaved]) {
      const mode = modeNamed(file, stem, extensions)
      if (mode) modes.set(file, mode)
    }
  }
  return modes
}

export const modesOf = (options: LoadOptions, buffers?: Buffers, list?: ListFolder): string[] =>
  [...new Set(modeFiles(options, buffers, list).values())].sort()

/** Whether the mode can make a difference to which files are read. */
export const hasModes = ({ files, dotenv }: LoadOptions): boolean =>
  !files || Boolean(dotenv) || files.some((entry) => isPattern(entry) && toPath(entry.path).includes(MODE_MARK))

/** The entries for every mode. An optional one counts only if it is the base: the first found, under any extension. */
export function sharedEntries(options: LoadOptions, files: readonly FileEntry[]): FileEntry[] {
  const discovery = new Discovery(options)
  const entries = files.filter((entry) => !(isPattern(entry) && discovery.pathOf(entry, MODE_MARK).includes(MODE_MARK)))
  const [first] = discovery.expand(entries, new Disk(discovery.cwd), '')
  const base = typeof first === 'string' ? paths.parse(first).name : undefined
  return entries.filter((entry) => !isOptionalEntry(entry) || paths.parse(discovery.pathOf(entry, '')).name === base)
}
