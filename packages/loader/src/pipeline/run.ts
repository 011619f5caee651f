// Runs the stages, with or without waiting, and hands what they report to the redactor.
import type { Diagnostic, JesonError } from '@jeson/core'
import type { Place } from '@jeson/core/report'
import { shapeOf } from '@jeson/schema/validation'
import type { LoadOptions } from '../contracts/options.js'
import { unreadSources } from '../contracts/remote-source.js'
import { observer } from '../platform/observer.js'
import { Redactor } from '../secrets/redactor.js'
import { Secrets } from '../secrets/secrets.js'
import { extend, type Load, type LoadRequest, type PartialLoad } from './load.js'
import { type Result, type SourceReader, stages } from './stages.js'
import { finish, finishSync } from './steps.js'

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
  argv: [],
})

export type Details = Partial<Omit<LoadRequest, 'options' | 'shape'>>

function requestOf(options: LoadOptions, details: Details): LoadRequest {
  const { syncCaller, isRerun = false, filesOnly, parseCache = new Map() } = details
  // A reference with no match in the files may have one in a remote text, so none is put down to the host.
  const host = filesOnly && unreadSources(options).length > 0 ? undefined : (details.host ?? options.host)
  return extend(details, { options, shape: shapeOf(options.schema), host, syncCaller, isRerun, filesOnly, parseCache })
}

function conclude({ load, errors }: Result): Outcome {
  observer()?.onLoad(load, new Secrets(load))
  if (!errors && load.warnings.length === 0) return { load, warnings: [] }
  const redactor = new Redactor(load)
  const warnings = redactor.diagnostics(load.warnings ?? [])
  return errors
    ? { load, warnings, error: redactor.error(errors), places: errors.map(({ at }) => at) }
    : { load, warnings }
}

export async function runPipeline(options: LoadOptions, read: SourceReader, details: Details = {}): Promise<Outcome> {
  return conclude(await finish(stages(requestOf(options, details), read)))
}

/** `read` must not be async, and `syncCaller` is named if the schema is. */
export function runPipelineSync(options: LoadOptions, read: SourceReader, details: Details): Outcome {
  return conclude(finishSync(stages(requestOf(options, details), read)))
}
