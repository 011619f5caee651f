// Finds the files that would be layers if they had another extension.
import { listOf, type Problem, wholeOf } from '@jeson/core/report'
import { isLocalName, isOptionalEntry, MODE_MARK } from '../../contracts/file-entries.js'
import type { LoadOptions } from '../../contracts/options.js'
import { findFormat } from '../../formats/known-formats.js'
import { paths } from '../disk/builtins.js'
import { Disk } from '../disk/disk.js'
import { Discovery, type LayerName } from './discovery.js'
import { type ListFolder, listEachOnce, NO_MODES } from './modes.js'

/** Code does not count, because `app.test.ts` is no layer. */
function isData(path: string): boolean {
  const format = findFormat(path)
  return format !== undefined && !format.isCode
}

function namesInEntries(discovery: Discovery, mode: string): LayerName[] {
  const { files = [], local } = discovery.options
  const extensionsByStem = new Map<string, string[]>()
  for (const entry of files.filter(isOptionalEntry)) {
    if (local === false && isLocalName(discovery.pathOf(entry, MODE_MARK))) continue
    const path = discovery.pathOf(entry, mode)
    const extension = paths.extname(path)
    if (!extension || !findFormat(path, discovery.options)) continue
    const stem = path.slice(0, -extension.length)
    extensionsByStem.set(stem, [...(extensionsByStem.get(stem) ?? []), extension])
  }
  return [...extensionsByStem].map(([stem, extensions]) => ({ stem, extensions }))
}

/** Whether a file's name, less its extension, is the wanted one. `{mode}` there stands for any mode. */
function isNamed(name: string, wanted: string): boolean {
  const [before = '', after] = wanted.split(MODE_MARK)
  if (after === undefined) return name === wanted
  const mode = name.slice(before.length, name.length - after.length)
  return /^[^.]+$/.test(mode) && !NO_MODES.has(mode) && name === before + mode + after
}

/** Advice on each such file, after a search. The caller leaves out those that were read all the same, as by `$extends`. */
export function withOtherExtensions(discovery: Discovery, disk: Disk, mode: string, list: ListFolder): Problem[] {
  const found = new Map([...discovery.skippedInFolders].map((path) => [path, discovery.extensions]))
  const names = discovery.options.files ? namesInEntries(discovery, mode) : discovery.layerNames(mode)
  for (const { stem, extensions } of names) {
    const [folder, wanted] = [paths.dirname(stem), paths.basename(stem)]
    for (const name of list(folder)) {
      const dot = name.lastIndexOf('.')
      if (dot > 0 && isNamed(name.slice(0, dot), wanted) && !extensions.includes(name.slice(dot)))
        found.set(paths.join(folder, name), extensions)
    }
  }
  return [...found]
    .filter(([path]) => isData(path))
    .map(([path, extensions]) => ({
      code: 'ignored-file',
      message: `this file is not read, because a layer here must end in ${listOf(extensions, 20, ' or ')}. Convert it, or name it in files or $extends.`,
      at: wholeOf(disk.sourceOf(path)),
      advice: true,
    }))
}

/** The same for every mode, and so also for a mode that has no other file. It throws what the search does. */
export function withOtherExtensionsInAnyMode(options: LoadOptions): Problem[] {
  const discovery = new Discovery(options)
  const disk = new Disk(discovery.cwd, options.maxSize)
  if (!options.files) discovery.layers(disk, MODE_MARK, [])
  return withOtherExtensions(discovery, disk, MODE_MARK, listEachOnce())
}
