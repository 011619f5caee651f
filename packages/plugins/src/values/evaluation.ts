// What a plug-in asks of the process that runs a `*.jeson.ts` module, and what it gets back.
import type { Diagnostic } from '@jeson/core'
import type { Stamps } from '@jeson/project'
import type { Build } from '../build.js'

export interface Evaluation {
  /** Absent if there are errors. */
  readonly code?: string
  readonly errors: readonly Diagnostic[]
  readonly warnings: readonly Diagnostic[]
  readonly stamps: Stamps
  readonly folders: readonly string[]
  /** The variables that were set and used, and all that would matter if they were set. */
  readonly variables: { readonly used: readonly string[]; readonly asked: readonly string[] }
  /** If a secret was revealed: each exported part's path and content, to compare with another run's. */
  readonly contents?: Readonly<Record<string, string>>
}

export type ValueTasks = {
  /** A process runs this once, since it cannot run a module twice. With `standIns`, `reveal()` gives other values. */
  evaluate(request: { readonly build: Build; readonly standIns: boolean }): Promise<Evaluation>
}
