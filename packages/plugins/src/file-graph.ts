// Reads an imported file together with all that it extends.

import { collecting, type Problem, type Source, unlessRefused } from '@jeson/core/report'
import { nodeOf } from '@jeson/core/tree'
import { Disk, findExtended } from '@jeson/loader/node'
import {
  type FileSystem,
  type Format,
  formatOf,
  isJeson,
  type LoadOptions,
  parseConfig,
  readAndParse,
  refuseFormat,
} from '@jeson/loader/pipeline'

export interface GraphFile {
  readonly path: string
  readonly text: string
  /** By the paths that it writes under `$extends`. One that cannot be read is left out. */
  readonly targets: Map<string, GraphFile>
}

export interface FileGraph {
  /** The imported file is the first. There is none if it cannot be read. */
  readonly files: readonly GraphFile[]
  /** Every path that was asked for, those that are missing too, and those that led to a package's file. */
  readonly paths: readonly string[]
  readonly problems: readonly Problem[]
  readonly warnings: readonly Problem[]
  /** Why a built-in parser would not read a file. They do not count if the app gives a parser of its own. */
  readonly formatProblems: readonly Problem[]
}

/** What decides which file a name under `$extends` means. Folders are left out, since a bundler would watch all within. */
function pathsBehind(name: string, from: string): string[] {
  const disk = new Disk('')
  const found = unlessRefused(() => findExtended(disk, name, from))
  const lookedAt = [...disk.states].flatMap(([path, { kind }]) => (kind === 'folder' ? [] : path))
  return found ? [found, ...lookedAt] : lookedAt
}

export function readGraph(
  file: string,
  fileSystem: FileSystem,
  options: LoadOptions,
  isForBrowser: boolean,
): FileGraph {
  const files = new Map<unknown, GraphFile>()
  const paths = new Set([file])
  const problems: Problem[] = []
  const formatProblems: Problem[] = []
  // The app may give a parser when it loads the file, so a text that cannot be parsed here is still carried along.
  const lenient = (format: Format, source: Source): Format => ({
    ...format,
    parse(text) {
      let root = nodeOf({}, source)
      collecting(format.needsNode ? formatProblems : [], () => {
        root = parseConfig(format, text, source, options).root
        if (isForBrowser) refuseFormat({ ...format, parse: undefined }, source)
      })
      return { root }
    },
  })
  const open: FileSystem['open'] = (name, namedAt) => {
    const from = namedAt?.source.file
    if (from) for (const each of pathsBehind(name, from)) paths.add(each)
    const opened = fileSystem.open(name, namedAt)
    const known = files.get(opened.identity) ?? {
      path: opened.source.file as string,
      text: opened.read(),
      targets: new Map(),
    }
    files.set(opened.identity, known)
    for (const each of files.values()) if (each.path === from) each.targets.set(name, known)
    const { source, format = formatOf(source.name, options) } = opened
    const isFinal = isJeson(format) || format.isCode || (format.parse && !format.needsNode)
    return isFinal ? opened : { ...opened, format: lenient(format, source) }
  }
  const warnings: Problem[] = []
  collecting(problems, () => {
    const layers = readAndParse([file], { ...fileSystem, open }, { formats: options.formats }, new Map())
    warnings.push(...layers.flatMap((layer) => layer.warnings))
  })
  return { files: [...files.values()], paths: [...paths], problems, warnings, formatProblems }
}
