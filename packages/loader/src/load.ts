import { isObject } from '@jeson/core/data.js'
import { checkOptions, invalidCall } from '@jeson/core/option-rules.js'
import type { JesonError } from '@jeson/core/report/error.js'
import { errorOf, type Problem } from '@jeson/core/report/problem.js'
import { describeValue } from '@jeson/core/report/wording.js'
import type { StandardSchema } from '@jeson/schema/validation/standard.js'
import { shapeOf } from '@jeson/schema/validation/zod-shape.js'
import { type LoadOptions, loadRules } from './options.js'
import { Draft, type Outcome } from './pipeline/draft.js'
import { Explainer } from './pipeline/explain.js'
import { rehoster } from './pipeline/rehost.js'
import { Secrets } from './pipeline/secrets.js'
import { Gatherer, type Reading } from './sources/gather.js'
import { deliverWarnings } from './stderr.js'
import type { ConfigOf, LoadedConfig } from './types.js'

const MOST_READINGS = 5

export type Success = Extract<Outcome, { draft: Draft }>

/** Reads again when a file changed during the read, so that two versions of a folder are not mixed. */
export function readSteadily(options: LoadOptions): Reading {
  const gatherer = new Gatherer(options)
  for (let attempt = 1; ; attempt++) {
    const reading = gatherer.read()
    if (attempt === MOST_READINGS || reading.disk.isCurrent()) return reading
  }
}

function unread(problems: readonly Problem[], options: LoadOptions): Outcome {
  return { error: errorOf(problems, new Secrets(shapeOf(options.schema)).mask), warnings: [] }
}

export async function outcomeOf(reading: Reading, options: LoadOptions): Promise<Outcome> {
  return reading.problems
    ? unread(reading.problems, options)
    : new Draft(reading.sources, options.host, true).finishAsync()
}

function accepted<Result extends Pick<Outcome, 'warnings' | 'error'>>(
  outcome: Result,
  { onWarning }: LoadOptions,
): Exclude<Result, { error: JesonError }> {
  deliverWarnings(outcome.warnings, onWarning)
  if (outcome.error) throw outcome.error
  return outcome as Exclude<Result, { error: JesonError }>
}

/** The public face of a successful load. `reveal` is for the command, whose user may ask to see secrets. */
export function loadedFrom({ draft, config, warnings }: Success, reveal = false): LoadedConfig<unknown> {
  const { sources } = draft
  const rehost = rehoster(sources)
  return Object.freeze({
    config,
    files: Object.freeze([...sources.files]),
    warnings: Object.freeze(warnings),
    explain(path: unknown) {
      if (typeof path !== 'string' && !Array.isArray(path)) {
        invalidCall(`explain takes a path such as 'db.port' or ['db', 'port'], got ${describeValue(path)}`)
      }
      return new Explainer(draft, config, reveal).explain(path)
    },
    resolve(host: unknown) {
      if (!isObject(host)) invalidCall(`resolve takes an object as the host, got ${describeValue(host)}`)
      return accepted(rehost(host), sources.options).config
    },
  })
}

/** Finds, reads, merges and validates an app's configuration. Rejects with one `JesonError` that has every problem. */
export async function loadConfig<Schema extends StandardSchema | undefined = undefined>(
  options: LoadOptions<Schema> = {},
): Promise<LoadedConfig<ConfigOf<Schema>>> {
  checkOptions('loadConfig', options, loadRules)
  return loadedFrom(accepted(await outcomeOf(readSteadily(options), options), options)) as LoadedConfig<
    ConfigOf<Schema>
  >
}

/** `loadConfig` without the promise. The schema must have no async refinement or transform. */
export function loadConfigSync<Schema extends StandardSchema | undefined = undefined>(
  options: LoadOptions<Schema> = {},
): LoadedConfig<ConfigOf<Schema>> {
  checkOptions('loadConfigSync', options, loadRules)
  const reading = readSteadily(options)
  const outcome = reading.problems
    ? unread(reading.problems, options)
    : new Draft(reading.sources, options.host, true).finishSync('loadConfigSync')
  return loadedFrom(accepted(outcome, options)) as LoadedConfig<ConfigOf<Schema>>
}
