// Reads an imported file together with all that it extends.

import path from 'node:path'
import { collecting, type Problem, type Source } from '@jeson/core/report'
import { type Node, nodeOf } from '@jeson/core/tree'
import { type FileSystem, type LoadOptions, readAndParse } from '@jeson/loader/pipeline'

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
  /** The YAML files for which `formats` has no parser, each with what the built-in one has against it. */
  readonly yaml: readonly { readonly source: Source; readonly problems: readonly Problem[] }[]
}

// The app may give a parser for these when it loads the file. Until then their text is only carried along.
const CARRIED_ALONG = Object.fromEntries(['.toml', '.ini', '.properties', '.xml'].map((each) => [each, () => ({})]))

export function readGraph(file: string, fileSystem: FileSystem, { formats }: LoadOptions): FileGraph {
  const files = new Map<unknown, GraphFile>()
  const paths = new Set<string>()
  const problems: Problem[] = []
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
    return opened
  }
  const yaml: FileGraph['yaml'][number][] = []
  // The app's parser may take what this one refuses.
  function parseYaml(source: Source, text: string): Node {
    const faults: Problem[] = []
    let root: Node | undefined
    collecting(faults, () => {
      root = fileSystem.parseYaml?.(source, text)
    })
    yaml.push({ source, problems: faults })
    return root?.kind === 'dictionary' ? root : nodeOf({}, source)
  }
  const warnings: Problem[] = []
  collecting(problems, () => {
    const options = { formats: { ...CARRIED_ALONG, ...formats } }
    const layers = readAndParse([file], { ...fileSystem, open, parseYaml }, options, new Map())
    warnings.push(...layers.flatMap((layer) => layer.warnings))
  })
  return { files: [...files.values()], paths: [...paths], problems, warnings, yaml }
}
