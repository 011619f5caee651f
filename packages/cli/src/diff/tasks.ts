// Entry point: the task module that runs a revision's definitions, in a process whose working directory is in its copy.
import fs from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '@jeson/core'
import { diagnoseAll, problemsOf } from '@jeson/core/report'
import { modesOf } from '@jeson/loader/node'
import { findDefinitionFile, serveTasks, stampsOfImports } from '@jeson/project'
import { type Flags, UsageError } from '../arguments.js'
import { nameOf, type Target, Targets } from '../targets.js'
import { snapshotOf } from './snapshot.js'
import type { Snapshot } from './snapshot-types.js'

/** A config of the revision. One whose definition does not load has errors, and no name. */
export interface OldConfig {
  readonly name?: string
  readonly cwd: string
  readonly modes: readonly string[]
  readonly errors?: readonly Diagnostic[]
}

export type DiffTasks = {
  list(flags: Flags): Promise<OldConfig[]>
  /** `index` counts in the last list. */
  snapshot(run: { index: number; mode: string; mayBeIncomplete: boolean }): Promise<Snapshot>
  /** The modules that the listed definitions import. */
  imports(): Promise<string[]>
}

// The copy's path is new each time, so what jiti compiles there would only pile up.
process.env.JITI_FS_CACHE = 'false'

serveTasks(async (): Promise<DiffTasks> => {
  let listed: Target[] = []
  return {
    async list(flags) {
      const folder = path.resolve(flags.cwd ?? '')
      if (flags.config !== undefined && !fs.existsSync(flags.config)) return []
      let failures: Targets['failures']
      try {
        const targets = await Targets.from(flags)
        listed = await targets.all()
        failures = targets.failures
      } catch (thrown) {
        // The flags were right for the working tree, so what they name is new.
        if (thrown instanceof UsageError) return []
        failures = new Map([[path.resolve(flags.config ?? findDefinitionFile(folder) ?? 'x'), problemsOf(thrown)]])
      }
      return [
        ...listed.map(({ options }) => ({
          name: nameOf(options),
          cwd: path.resolve(`${options.cwd ?? ''}`),
          modes: modesOf(options),
        })),
        ...[...failures].map(([file, all]) => ({ cwd: path.dirname(file), modes: [], errors: diagnoseAll(all) })),
      ]
    },
    snapshot: ({ index, mode, mayBeIncomplete }) =>
      snapshotOf({ options: { ...listed[index]?.options, mode }, mayBeIncomplete }),
    async imports() {
      const files = new Set(listed.flatMap(({ definedIn }) => definedIn ?? []))
      return (await Promise.all([...files].map(stampsOfImports))).flatMap(Object.keys)
    },
  }
})
