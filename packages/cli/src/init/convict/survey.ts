// Runs a convict module under each NODE_ENV, and under other conditions that show what its defaults depend on.
import fs from 'node:fs'
import { JesonError } from '@jeson/core'
import { isInstalled, isScript, Runner } from '@jeson/project'
import type { Conditions, Run } from './run.js'
import type { ConvictTasks } from './tasks.js'

/** A NODE_ENV that no module knows. It stands for all that were not tried. */
export const OTHER_MODE = 'jeson0other0mode'
/** It passes for a number, a name and a path. */
const TRIAL_VALUE = '48611'
const TIMEOUT = 60
const USUAL_MODES = /\b(dev|prod|stage|staging|testing|qa|uat|ci|local|preview|sandbox|demo)\b(?=['"`]|\s*:)/g
const COMPARED_WORDS = /(?:[=!]==?|\bcase)\s*['"`]([\w-]+)['"`]/g

export interface Survey {
  /** By NODE_ENV. It always has `main`. */
  readonly modes: ReadonlyMap<string, Run>
  /** The modes under which the module made no instance. */
  readonly failedModes: readonly string[]
  /** The run under development, or else under the first mode that works. */
  readonly main: Run
  /** The same again. What differs is random, or from the clock. */
  readonly repeat: Run
  readonly unset: Run | undefined
  readonly other: Run | undefined
  /** Like `main`, with one more variable that the module reads for itself. */
  readonly byVariable: ReadonlyMap<string, Run | undefined>
  /** Whether the module goes on where a file that it loads under this mode is missing. */
  survivesWithout(file: string, mode: string): Promise<boolean>
}

/** The names that the schema allows, or else the usual ones and those that the code compares with. */
function modesToTry({ keys }: Run, code: string): string[] {
  const format = keys.find(({ env }) => env === 'NODE_ENV')?.format
  const compared = code
    .split('\n')
    .filter((line) => /env|mode|\bcase\b/i.test(line))
    .flatMap((line) => [...line.matchAll(COMPARED_WORDS)].map(([, word]) => word))
  const names =
    format?.kind === 'choice'
      ? format.values
      : ['development', 'production', 'test', ...(code.match(USUAL_MODES) ?? []), ...compared]
  return [...new Set(names)].filter((name): name is string => typeof name === 'string' && /^[\w.-]+$/.test(name))
}

export async function survey(file: string): Promise<Survey> {
  const sources = new Set<string>()

  async function runOnce(conditions: Conditions): Promise<Run | JesonError> {
    const taskModule = new URL('./convict-tasks.js', import.meta.url)
    // What the module prints may be its config, secrets and all.
    const runner = new Runner<ConvictTasks>(file, { taskModule, timeout: TIMEOUT, onOutput() {} })
    try {
      return await runner.run('run', conditions)
    } catch (error) {
      if (error instanceof JesonError) return error
      throw error
    } finally {
      runner.stop()
      for (const each of Object.keys(runner.stamps)) sources.add(each)
    }
  }
  async function attempt(env: Conditions['env'], missing?: string): Promise<Run | JesonError> {
    const conditions = { env, ...(missing && { missing }) }
    const first = await runOnce({ ...conditions, findsFiles: true })
    // It may have stopped because it read, by itself, a file that is not really there.
    if (!(first instanceof JesonError) && (!first.stoppedAt || missing)) return first
    const second = await runOnce({ ...conditions, findsFiles: false })
    return first instanceof JesonError || (!(second instanceof JesonError) && second.stoppedAt !== first.stoppedAt)
      ? second
      : first
  }
  const ifRun = (result: Run | JesonError): Run | undefined => (result instanceof JesonError ? undefined : result)

  const [withNone, development] = await Promise.all([attempt({}), attempt({ NODE_ENV: 'development' })])
  const first = ifRun(development) ?? withNone
  if (first instanceof JesonError) throw first
  const code = [...sources]
    .filter((each) => isScript(each) && !isInstalled(each) && fs.existsSync(each))
    .map((each) => fs.readFileSync(each, 'utf8'))
  const names = modesToTry(first, code.join('\n'))
  const results = await Promise.all(
    names.map((name) => (name === 'development' ? development : attempt({ NODE_ENV: name }))),
  )
  const modes = new Map<string, Run>()
  for (const [index, result] of results.entries()) {
    if (!(result instanceof JesonError)) modes.set(names[index] as string, result)
    // Without its own defaults, production would run on those of development.
    else if (names[index]?.startsWith('prod')) throw underMode(result, names[index])
  }
  const mainMode = modes.has('development') ? 'development' : [...modes.keys()][0]
  if (mainMode === undefined) throw results[0] ?? development
  const main = modes.get(mainMode) as Run

  const read = [...modes.values()].flatMap(({ variables, got, keys }) => [
    ...variables,
    ...keys.flatMap(({ path, env }) => (env && got.includes(path.join('.')) ? env : [])),
  ])
  const [repeat, other] = await Promise.all([attempt({ NODE_ENV: mainMode }), attempt({ NODE_ENV: OTHER_MODE })])
  if (repeat instanceof JesonError) throw repeat
  const byVariable = new Map<string, Run | undefined>()
  for (const name of new Set(read))
    if (name !== 'NODE_ENV') byVariable.set(name, ifRun(await attempt({ NODE_ENV: mainMode, [name]: TRIAL_VALUE })))
  return {
    modes,
    failedModes: names.filter((name) => !modes.has(name)),
    main,
    repeat,
    unset: ifRun(withNone),
    other: ifRun(other),
    byVariable,
    async survivesWithout(missing, mode) {
      const run = ifRun(await attempt({ NODE_ENV: mode }, missing))
      return run !== undefined && run.stoppedAt === modes.get(mode)?.stoppedAt
    },
  }
}

function underMode({ diagnostics }: JesonError, mode: string): JesonError {
  const context = `with NODE_ENV=${mode} and no other variable, `
  return new JesonError(diagnostics.map((each) => ({ ...each, message: context + each.message })))
}
