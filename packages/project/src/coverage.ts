// Which modes a definition has files for, and which definition a file belongs to.

import fs from 'node:fs'
import path from 'node:path'
import { collecting } from '@jeson/core/report'
import { type Buffers, Discovery, Disk, diskReader, realPathOf } from '@jeson/loader/node'
import { type FileSystem, type LoadOptions, type ParseCache, readAndParse } from '@jeson/loader/pipeline'

const NO_MODES = new Set(['local', 'config', 'schema', 'example', 'sample', 'template', 'vault', 'keys'])

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder)
  } catch {
    return []
  }
}

/** The mode that a file's name gives, such as `production` for `shop.production.local.jes`. */
function modeNamed(file: string, stem: string, extensions: readonly string[]): string | undefined {
  const [, mode, extension = ''] =
    (file.startsWith(stem) && /^\.([^./\\]+)(?:\.local)?(\.\w+)?$/.exec(file.slice(stem.length))) || []
  return mode && extensions.includes(extension) && !NO_MODES.has(mode) ? mode : undefined
}

/** Each file beside the base that is for one mode, with that mode. */
function modeFiles(options: LoadOptions, buffers?: Buffers): Map<string, string> {
  const discovery = new Discovery(options)
  const disk = new Disk(discovery.cwd, options.maxSize, buffers)
  const families: [stem: string, extensions: readonly string[]][] = []
  // A fault in the search is the load's to report.
  collecting([], () => {
    for (const set of options.files ? [] : discovery.findSets(disk, [])) {
      families.push([set.stem, discovery.extensionsOf(set)])
      if (options.dotenv) families.push([path.join(set.folder, '.env'), ['']])
    }
  })
  const modes = new Map<string, string>()
  for (const [stem, extensions] of families) {
    const siblings = namesIn(path.dirname(stem)).map((name) => path.join(path.dirname(stem), name))
    for (const file of [...siblings, ...(buffers?.keys() ?? [])]) {
      const mode = modeNamed(file, stem, extensions)
      if (mode) modes.set(file, mode)
    }
  }
  return modes
}

export const modesOf = (options: LoadOptions, buffers?: Buffers): string[] =>
  [...new Set(modeFiles(options, buffers).values())].sort()

/** The files that are layers in a mode, those that they extend included, whether or not they parse. */
function layerFiles(options: LoadOptions, mode: string, buffers: Buffers | undefined, cache: ParseCache): Set<string> {
  const files = new Set<string>()
  collecting([], () =>
    diskReader(
      options,
      buffers,
    )((fileSystem) => {
      const open: FileSystem['open'] = (name, namedAt) => {
        const file = fileSystem.open(name, namedAt)
        files.add(realPathOf(file.source.file as string))
        return file
      }
      readAndParse(fileSystem.discover(mode, []), { ...fileSystem, open }, options, cache)
    }),
  )
  return files
}

/** The options under which a definition reads this file, if it does: with the mode that the file is for. */
export function covering(
  file: string,
  definition: LoadOptions,
  buffers?: Buffers,
  cache: ParseCache = new Map(),
): LoadOptions | undefined {
  const modes = modeFiles(definition, buffers)
  const own = modes.get(file)
  // A `.local` file is still checked by itself where the definition skips those.
  const options = /\.local\.\w+$/.test(file) ? { ...definition, local: true } : definition
  const mode = [...new Set(own ? [own] : [definition.mode ?? 'development', ...modes.values()])].find((each) =>
    layerFiles(options, each, buffers, cache).has(realPathOf(file)),
  )
  if (mode === undefined) return undefined
  return own || mode !== (definition.mode ?? 'development') ? { ...options, mode } : options
}
