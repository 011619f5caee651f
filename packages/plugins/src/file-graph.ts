// Reads an imported file together with all that it extends.

import path from 'node:path'
import { collecting, type Problem, type Source } from '@jeson/core/report'
import { nodeOf } from '@jeson/core/tree'
import {
  type FileSystem,
  type Format,
  formatOf,
  isJeson,
  type LoadOptions,
  parseConfig,
  readAndParse,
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
  /** Every path that was asked for, those that are missing too. */
  readonly paths: readonly string[]
  readonly problems: readonly Problem[]
  readonly warnings: readonly Problem[]
  /** The files whose parser only the build for Node has, each with what that parser has against it. */
  readonly nodeOnly: readonly {
    readonly source: Source
    readonly format: Format
    readonly problems: readonly Problem[]
  }[]
}

export function readGraph(file: string, fileSystem: FileSystem, options: LoadOptions): FileGraph {
  const files = new Map<unknown, GraphFile>()
  const paths = new Set<string>()
  const problems: Problem[] = []
  const nodeOnly: FileGraph['nodeOnly'][number][] = []
  // The app may give a parser when it loads the file, so a text that cannot be parsed here is still carried along.
  const lenient = (format: Format, source: Source): Format => ({
    ...format,
    parse(text) {
      const found: Problem[] = []
      let root = nodeOf({}, source)
      collecting(found, () => {
        root = parseConfig(format, text, source, options).root
      })
      if (format.needsNode) nodeOnly.push({ source, format, problems: found })
      return { root }
    },
  })
  const open: FileSystem['open'] = (name, namedAt) => {
    const from = namedAt?.source.file
    paths.add(path.resolve(path.dirname(from ?? ''), name))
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
  return { files: [...files.values()], paths: [...paths], problems, warnings, nodeOnly }
}
