// The object that the app gets for a successful load.
import { describeValue, didYouMean, invalidCall, nearest, throwJesonError } from '@jeson/core/report'
import { formatPath, isObject, isPlainObject, type Path, valueAt } from '@jeson/core/values'
import { isSecret } from '@jeson/schema/validation'
import type { LoadResult } from '../contracts/loaded-types.js'
import type { LoadOptions } from '../contracts/options.js'
import type { RemoteStatus } from '../contracts/remote-source.js'
import { explain } from '../pipeline/explain.js'
import type { Load } from '../pipeline/load.js'
import { type Outcome, runPipelineSync, type Success } from '../pipeline/run.js'
import { splitPath } from '../pipeline/split-path.js'
import { Redactor } from '../secrets/redactor.js'
import { fingerprintsOf } from './fingerprint.js'
import { deliverWarnings } from './warnings.js'

/** Hands an outcome's warnings to the app, and throws its error if it has one. */
export function accept(outcome: Outcome, { onWarning }: LoadOptions): Success {
  deliverWarnings(outcome.warnings, onWarning)
  if (outcome.error) throwJesonError(outcome.error)
  return outcome
}

function checked(caller: string, path: unknown): string | Path {
  if (typeof path === 'string' || Array.isArray(path)) return path
  return invalidCall(`${caller} takes a path such as 'db.port' or ['db', 'port'], got ${describeValue(path)}`)
}

function valueOrThrow({ config }: Load, asked: string | Path): unknown {
  const path = splitPath(asked, config)
  const value = valueAt(config, path)
  if (value !== undefined) return value
  const depth = path.findIndex((_, index) => valueAt(config, path.slice(0, index + 1)) === undefined)
  const holder = valueAt(config, path.slice(0, depth))
  const meant = isPlainObject(holder) ? nearest(`${path[depth]}`, Object.keys(holder)) : undefined
  const hint = isSecret(holder)
    ? ` ${formatPath(path.slice(0, depth))} is a secret: get that, and call reveal().`
    : didYouMean(meant && path.with(depth, meant).join('.'))
  const message = `the config has nothing at this path.${hint || ' If it may be absent, ask has() first.'}`
  return throwJesonError(new Redactor().error([{ code: 'invalid-path', message, path }]), valueOrThrow)
}

export function loadedConfig<Config>(
  { load, warnings }: Success,
  remote: readonly RemoteStatus[] = [],
): LoadResult<Config> {
  const { options, sources, parseCache } = load
  let fingerprintAt: ((path: Path) => Promise<string>) | undefined
  return Object.freeze({
    config: load.config as Config,
    files: Object.freeze([...sources.files]),
    warnings: Object.freeze(warnings),
    remote: Object.freeze(remote),
    get: ((path: unknown) => valueOrThrow(load, checked('get', path))) as LoadResult<Config>['get'],
    has: (path: unknown) => valueAt(load.config, splitPath(checked('has', path), load.config)) !== undefined,
    explain: (path: unknown) => explain(load, checked('explain', path), new Redactor(load)),
    async fingerprint(asked: unknown = []) {
      const path = splitPath(checked('fingerprint', asked), load.config)
      valueOrThrow(load, path)
      fingerprintAt ??= fingerprintsOf(load)
      return fingerprintAt(path)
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
