// The task module of the child process that runs a convict module once.
import { diagnoseAll, Refusal } from '@jeson/core/report'
import { getOwn, isObject } from '@jeson/core/values'
import { resolveFrom, runModule, serveTasks } from '@jeson/project'
import { type Observed, observeConvict } from './instances.js'
import { isolate } from './isolate.js'
import { keysOf } from './keys.js'
import type { Conditions, Run } from './run.js'

export type ConvictTasks = { run(conditions: Conditions): Promise<Run> }

/** The instance that the module exports. If it exports just the values, the only one that it makes. */
function chosen(instances: readonly Observed[], exports: unknown): Observed {
  const among = (values: unknown[]): Observed[] => instances.filter(({ instance }) => values.includes(instance))
  const main = [exports, getOwn(exports, 'default')]
  const named = main.flatMap((each) => (isObject(each) ? Object.values(each) : []))
  // Where Node fails on a module, jiti compiles it and runs it again.
  const latest = [...new Map(instances.map((each) => [`${Object.keys(each.twin.getProperties())}`, each])).values()]
  const found = [among(main), among(named), among(named).length === 0 ? latest : []].find(
    ({ length }) => length === 1,
  )?.[0]
  if (found?.twin._schema?._cvtProperties) return found
  if (found) throw new Error('its convict is older than version 6. Upgrade that first.')
  throw new Error(
    instances.length === 0
      ? 'it makes no convict instance. Name the module that calls convict().'
      : 'it makes several convict instances. Name a module that exports one of them.',
  )
}

async function run(file: string, conditions: Conditions): Promise<Run> {
  if (!resolveFrom(file, 'convict'))
    throw new Error('init runs only a module that uses convict, and convict is not installed for this one.')
  const { variables, dotenvFiles, texts } = isolate(conditions)
  const { instances, customFormats } = observeConvict(file, conditions)
  let exports: unknown
  let stoppedAt: string | undefined
  try {
    exports = await runModule(file)
  } catch (error) {
    // A module's own checks, such as for a secret in production, come after its schema.
    if (instances.length === 0 || !(error instanceof Refusal)) throw error
    stoppedAt = diagnoseAll(error.problems)[0]?.origin ?? file
  }
  const { instance, twin, calls } = chosen(instances, exports)
  const keys = keysOf(twin, customFormats, texts)
  const added = Object.keys(instance).filter((name) => !(name in twin))
  return { ...calls, keys, added, variables: [...variables], dotenvFiles: [...dotenvFiles], stoppedAt }
}

// The module runs within the task, which brings its conditions.
serveTasks(async (file): Promise<ConvictTasks> => ({ run: (conditions) => run(file, conditions) }))
