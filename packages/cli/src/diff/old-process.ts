// The process in which a revision's definitions run. What it gives has the working tree's paths.
import fs from 'node:fs'
import path from 'node:path'
import { JesonError } from '@jeson/core'
import { findDefinitionFile, Runner } from '@jeson/project'
import type { Flags } from '../arguments.js'
import type { Run } from '../runs.js'
import type { OldTree } from './old-tree.js'
import { emptySnapshot } from './snapshot.js'
import type { Snapshot } from './snapshot-types.js'
import type { DiffTasks, OldConfig } from './tasks.js'

const TIMEOUT_SECONDS = 60

function diagnosticsOf(error: unknown): JesonError['diagnostics'] {
  if (error instanceof JesonError) return error.diagnostics
  throw error
}

function flagsInCopy(tree: OldTree, flags: Flags): Flags {
  const inCopy = (given: string | undefined): string | undefined => given && tree.pathOf(given)
  const paths = { cwd: inCopy(flags.cwd), config: inCopy(flags.config), schema: inCopy(flags.schema) }
  const folder = tree.pathOf(flags.cwd ?? '')
  fs.mkdirSync(folder, { recursive: true })
  // A service whose folder had no definition may have been elsewhere in the workspace.
  const mayHaveMoved = findDefinitionFile(path.resolve(flags.cwd ?? '')) && !findDefinitionFile(folder)
  const file = flags.file?.map((each) => tree.pathOf(each))
  return {
    ...flags,
    ...paths,
    file,
    host: inCopy(flags.host),
    ...(mayHaveMoved && { all: true, cwd: tree.copy }),
  } as Flags
}

export class OldProcess {
  readonly configs: Promise<OldConfig[]>
  private readonly runner: Runner<DiffTasks>

  constructor(
    private readonly tree: OldTree,
    flags: Flags,
  ) {
    const cwd = tree.pathOf('')
    fs.mkdirSync(cwd, { recursive: true })
    this.runner = new Runner(path.join(cwd, 'package.json'), {
      taskModule: new URL('./diff-tasks.js', import.meta.url),
      timeout: TIMEOUT_SECONDS,
      cwd,
      onOutput() {},
    })
    this.configs = this.runner
      .run('list', flagsInCopy(tree, flags))
      .catch((error) => [{ cwd: tree.copy, modes: [], errors: diagnosticsOf(error) }])
      .then((listed) => tree.asInWorkingTree(listed))
  }

  /** `index` counts in `configs`. Gives nothing if the revision has no base file. */
  async snapshot(index: number, { options, mayBeIncomplete = false }: Run): Promise<Snapshot | undefined> {
    const errors = (await this.configs)[index]?.errors
    if (errors) return emptySnapshot(errors)
    const snapshot: Snapshot = await this.runner
      .run('snapshot', { index, mode: options.mode as string, mayBeIncomplete })
      .catch((error) => emptySnapshot(diagnosticsOf(error)))
    const isAbsent =
      snapshot.errors.length > 0 && snapshot.errors.every(({ code, line }) => code === 'not-found' && !line)
    return isAbsent ? undefined : this.tree.asInWorkingTree(snapshot)
  }

  async imports(): Promise<string[]> {
    return this.tree.asInWorkingTree(await this.runner.run('imports').catch(() => []))
  }

  stop(): void {
    this.runner.stop()
  }
}
