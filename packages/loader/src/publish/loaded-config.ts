// The object that the app gets for a successful load.
import { describeValue, invalidCall, throwJesonError } from '@jeson/core/report'
import { isObject } from '@jeson/core/values'
import type { LoadedConfig } from '../contracts/loaded-types.js'
import type { LoadOptions } from '../contracts/options.js'
import { explain } from '../pipeline/explain.js'
import { type Outcome, runPipelineSync, type Success } from '../pipeline/run.js'
import { Redactor } from '../secrets/redactor.js'
import { deliverWarnings } from './warnings.js'

/** Hands an outcome's warnings to the app, and throws its error if it has one. */
export function accept(outcome: Outcome, { onWarning }: LoadOptions): Success {
  deliverWarnings(outcome.warnings, onWarning)
  if (outcome.error) throwJesonError(outcome.error)
  return outcome
}

export function loadedConfig<Config>({ load, warnings }: Success): LoadedConfig<Config> {
  const { options, sources, parseCache } = load
  return Object.freeze({
    config: load.config as Config,
    files: Object.freeze([...sources.files]),
    warnings: Object.freeze(warnings),
    explain(path: unknown) {
      if (typeof path !== 'string' && !Array.isArray(path)) {
        invalidCall(`explain takes a path such as 'db.port' or ['db', 'port'], got ${describeValue(path)}`)
      }
      return explain(load, path, new Redactor(load))
    },
    resolve(host: unknown) {
      if (!isObject(host)) invalidCall(`resolve takes an object as the host, got ${describeValue(host)}`)
      const outcome = runPipelineSync(options, () => sources, {
        host,
        syncCaller: 'resolve',
        isRerun: true,
        parseCache,
      })
      return accept(outcome, options).load.config as Config
    },
  })
}
