// The one transform behind all plug-ins: from the path of a `.jes` file to a module, or to the reasons why there is none.

import path from 'node:path'
import { type Diagnostic, JesonError } from '@jeson/core'
import { formatDiagnostic, type Problem, printable, problemsOf, wholeOf } from '@jeson/core/report'
import { DiskMonitor, diskReader } from '@jeson/loader/node'
import { type LoadOptions, Redactor } from '@jeson/loader/pipeline'
import { findDefinitionFile } from '@jeson/project'
import { shapeOf } from '@jeson/schema/validation'
import { checkAgainstDefinitions, definitionsCovering } from './build-checks.js'
import { type FileGraph, readGraph } from './file-graph.js'
import { type DevServer, moduleCode } from './module-code.js'

export interface Build {
  /** What the names of files are relative to. */
  readonly root: string
  readonly browser: boolean
  /** In development, a faulty file is passed on, so that the app's watcher reports it and keeps the last good config. */
  readonly development?: { readonly server: DevServer | undefined } | undefined
}

export interface Transformed {
  readonly code: string
  /** The files whose change calls for a new transform. */
  readonly dependencies: readonly string[]
  readonly errors: readonly Diagnostic[]
  /** For the bundler to print. */
  readonly warnings: readonly string[]
}

const monitors = new Map<string, DiskMonitor>()

/** A dev server calls at the first write of a save, so this waits as a watcher does until the files are whole. */
async function readWhole(file: string, options: LoadOptions): Promise<FileGraph> {
  const monitor = monitors.get(file) ?? new DiskMonitor(options, { onHint() {}, onFault() {} })
  monitors.set(file, monitor)
  const graph = await monitor.read((fileSystem) => readGraph(file, fileSystem, options))
  monitor.follow({ published: graph.problems.length === 0 })
  return graph
}

/** In development: whether a file, or one that it extends, has changed since its last transform. */
export const isOutdated = (file: string): boolean => monitors.get(file)?.isCurrent() === false

function yamlProblems({ yaml }: FileGraph, { browser }: Build): Problem[] {
  const message =
    'a browser bundle has no YAML parser. Turn the file into JESON with jeson convert, or give a parser in the formats option.'
  return yaml.flatMap(({ source, problems }) =>
    browser ? { code: 'format-error', message, at: wholeOf(source) } : problems,
  )
}

export async function transform(file: string, build: Build): Promise<Transformed> {
  const { root, development } = build
  const problems: Problem[] = []
  const unlessItFails = (thrown: unknown): LoadOptions[] => {
    problems.push(...problemsOf(thrown))
    return []
  }
  const [definition] = await definitionsCovering(file).catch(unlessItFails)
  const options = { ...definition, cwd: root, files: [file] }
  const graph = await (development
    ? readWhole(file, options)
    : diskReader(options)((fileSystem) => readGraph(file, fileSystem, options)))
  // With no definition to say otherwise, the app may yet give a parser for YAML when it loads the file.
  const doubts = definition ? [] : yamlProblems(graph, build)
  problems.push(...graph.problems, ...(definition ? yamlProblems(graph, build) : []))
  const faults = development && graph.files.length > 0 ? [] : problems
  const redactor = new Redactor({ shape: shapeOf(definition?.schema) })
  const errors =
    faults.length > 0 || development ? redactor.diagnostics(faults) : await checkAgainstDefinitions(graph.files, build)
  const passedOn = redactor.diagnostics(development && faults.length === 0 ? [...problems, ...doubts] : doubts)
  const isUnchecked = !development && !definition && errors.length === 0 && findDefinitionFile(path.dirname(file))
  const name = path.relative(root, file)
  const warnings = passedOn.map(formatDiagnostic)
  if (isUnchecked) {
    warnings.push(
      `no definition in jeson.config reads ${printable(name)}, so it is not checked against a schema, or for secrets. Name it in a definition's files.`,
    )
  }
  return { code: moduleCode(graph.files, root, development?.server), dependencies: graph.paths, errors, warnings }
}

/** For a bundler that takes one error. It is told by its report, and jeson's own stack would only be noise. */
export function buildError(errors: readonly Diagnostic[]): Error {
  const error = new Error(new JesonError(errors).message)
  return Object.assign(error, { name: 'JesonError', stack: error.message, hideStack: true })
}
