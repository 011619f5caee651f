// Runs the stages, with or without waiting, and hands what they report to the redactor.
import type { Diagnostic, JesonError } from '@jeson/core'
import { type Place, type Problem, problemsOf } from '@jeson/core/report'
import { shapeOf } from '@jeson/schema/validation'
import type { LoadOptions } from '../api/options.js'
import { Redactor } from '../secrets/redactor.js'
import type { SteadyReader } from '../sources/file-system.js'
import type { Load, PartialLoad } from './load.js'
import { stages } from './stages.js'

export interface Success {
  readonly load: Load
  readonly warnings: readonly Diagnostic[]
  readonly error?: undefined
}

/** Warnings come with a refusal too, since a misspelt key often explains a missing one. */
export interface Failure {
  readonly load: PartialLoad
  readonly warnings: readonly Diagnostic[]
  readonly error: JesonError
  /** The place of each of the error's diagnostics, which unlike those has an end. */
  readonly places: readonly (Place | undefined)[]
}

export type Outcome = Success | Failure

/** The options for a load with `filesOnly`, and for its reader. */
export const withoutVariables = (options: LoadOptions): LoadOptions => ({
  ...options,
  env: {},
  dotenv: false,
  argv: undefined,
})

function begin(options: LoadOptions, more: Partial<Load>): Load {
  const { host = options.host, syncCaller, isRerun = false, filesOnly = false, parseCache = new Map() } = more
  const warnings: readonly Problem[] = []
  return { options, shape: shapeOf(options.schema), host, syncCaller, isRerun, filesOnly, parseCache, warnings } as Load
}

function conclude(load: Load, problems?: readonly Problem[]): Outcome {
  if (!problems && load.warnings.length === 0) return { load, warnings: [] }
  const redactor = new Redactor(load)
  const warnings = redactor.diagnostics(load.warnings)
  return problems
    ? { load, warnings, error: redactor.error(problems), places: problems.map(({ at }) => at) }
    : { load, warnings }
}

export async function runPipeline(
  options: LoadOptions,
  read: SteadyReader,
  more: Partial<Load> = {},
): Promise<Outcome> {
  const load = begin(options, more)
  const steps = stages(load, read)
  try {
    for (let step = steps.next(); !step.done; ) step = steps.next((await step.value) as never)
  } catch (thrown) {
    return conclude(load, problemsOf(thrown))
  }
  return conclude(load)
}

/** `read` must not be async, and `more.syncCaller` is named if the schema is. */
export function runPipelineSync(
  options: LoadOptions,
  read: Parameters<typeof stages>[1],
  more: Partial<Load>,
): Outcome {
  const load = begin(options, more)
  const steps = stages(load, read)
  try {
    for (let step = steps.next(); !step.done; ) step = steps.next(step.value as never)
  } catch (thrown) {
    return conclude(load, problemsOf(thrown))
  }
  return conclude(load)
}
