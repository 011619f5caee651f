// Reads an imported file and what it extends, and gives the module for them.

import type { Diagnostic } from '@jeson/core'
import { DiskMonitor, diskReader, realPathOf } from '@jeson/loader/node'
import { type LoadOptions, Redactor } from '@jeson/loader/pipeline'
import { type Stamps, stampsOf } from '@jeson/project'
import { shapeOf } from '@jeson/schema/validation'
import type { Build } from './build.js'
import { type FileGraph, readGraph } from './file-graph.js'
import { moduleCode } from './module-code.js'

export interface ReadModule {
  readonly code: string
  /** The files whose text is in the module. The imported one is the first. */
  readonly files: readonly string[]
  /** Every path that was asked for, those that are missing too. */
  readonly stamps: Stamps
  readonly errors: readonly Diagnostic[]
  readonly warnings: readonly Diagnostic[]
}

const monitors = new Map<string, DiskMonitor>()

/** A dev server calls at the first write of a save, so this waits as a watcher does until the files are whole. */
async function readWhole(file: string, options: LoadOptions, browser: boolean): Promise<FileGraph> {
  const monitor = monitors.get(file) ?? new DiskMonitor(options, { onHint() {}, onError() {} })
  monitors.set(file, monitor)
  const graph = await monitor.read((fileSystem) => readGraph(file, fileSystem, options, browser))
  monitor.follow({ published: graph.problems.length === 0 })
  return graph
}

export async function readModule(file: string, build: Build, definition?: LoadOptions): Promise<ReadModule> {
  const { root, development, browser } = build
  const options = { ...definition, cwd: realPathOf(root), files: [file] }
  const graph = await (development
    ? readWhole(file, options, browser)
    : diskReader(options)((fileSystem) => readGraph(file, fileSystem, options, browser)))
  const redactor = new Redactor({ shape: shapeOf(definition?.schema) })
  // With no definition to say otherwise, the app may yet give a parser for such a file when it loads it.
  const { formatProblems } = graph
  return {
    code: moduleCode(graph.files, root, development?.server),
    files: graph.files.map(({ path }) => path),
    stamps: stampsOf(graph.paths),
    errors: redactor.diagnostics([...graph.problems, ...(definition ? formatProblems : [])]),
    // A definition's own check has the parser's warnings among its own.
    warnings: definition ? [] : redactor.diagnostics([...formatProblems, ...(development ? [] : graph.warnings)]),
  }
}
