// The transform of a `*.jeson.ts` module for all plug-ins: runs it in a child process, and keeps the result while it holds.
import { type Diagnostic, JesonError } from '@jeson/core'
import { diagnoseAll, printable, wholeOf } from '@jeson/core/report'
import { haveChanged, moduleSource, Runner, type Stamps } from '@jeson/project'
import type { Build, Report } from '../build.js'
import { TIMEOUT } from '../definition/lookup.js'
import { nameWithin } from '../module-code.js'
import type { Evaluation, ValueTasks } from './evaluation.js'
import { exposedSecret } from './exposed-secret.js'

export interface Values extends Report {
  /** With errors, it is the last good code in development, and otherwise absent. */
  readonly code: string | undefined
  /** The module's own comes first. */
  readonly stamps: Stamps
}

async function evaluate(file: string, build: Build, { standIns = false } = {}): Promise<Evaluation> {
  const taskModule = new URL('./value-tasks.js', import.meta.url)
  // What the module prints has been seen once, and with stand-ins would only mislead.
  const output = standIns && { onOutput() {} }
  const runner = new Runner<ValueTasks>(file, { taskModule, timeout: TIMEOUT, cwd: build.root, ...output })
  try {
    const result = await runner.run('evaluate', { build, standIns })
    return { ...result, stamps: { ...runner.stamps, ...result.stamps, ...runner.stamps } }
  } catch (thrown) {
    if (!(thrown instanceof JesonError)) throw thrown
    const variables = { used: [], asked: [] }
    return { errors: thrown.diagnostics, warnings: [], stamps: runner.stamps, folders: [], variables }
  } finally {
    runner.stop()
  }
}

/** No search of text finds a secret that was cut, hashed or ciphered. But what is made from one changes when it does. */
async function madeFromSecrets(file: string, build: Build, { contents }: Evaluation): Promise<Diagnostic[]> {
  const other = contents && (await evaluate(file, build, { standIns: true })).contents
  if (!contents || !other) return []
  const changed = Object.keys(contents).filter((path) => contents[path] !== other[path])
  if (changed.length === 0) return []
  // Such as the time of the build, which differs in every run.
  const again = (await evaluate(file, build)).contents ?? contents
  // A path that the other run lacks may have a secret as a key. Its holder is named instead.
  const paths = changed.filter((path) => contents[path] === again[path] && Object.hasOwn(other, path))
  return diagnoseAll(paths.map((path) => exposedSecret(path, wholeOf(moduleSource(file)))))
}

async function checked(file: string, build: Build): Promise<Evaluation> {
  const evaluation = await evaluate(file, build)
  return { ...evaluation, errors: [...evaluation.errors, ...(await madeFromSecrets(file, build, evaluation))] }
}

/** A client's build and a server's share one run, so they also agree. */
const runs = new Map<string, { readonly variables: string; readonly result: Promise<Evaluation> }>()
const lastGood = new Map<string, string | undefined>()

async function current(key: string, run: () => Promise<Evaluation>): Promise<Evaluation> {
  const variables = JSON.stringify(process.env)
  const known = runs.get(key)
  const result = await known?.result
  if (result?.errors.length === 0 && known?.variables === variables && !haveChanged(result.stamps)) return result
  // Another caller may have started a run meanwhile.
  if (runs.get(key) === known) runs.set(key, { variables, result: run() })
  return runs.get(key)?.result as Promise<Evaluation>
}

export async function transformValues(file: string, build: Build): Promise<Values> {
  const key = JSON.stringify([file, build.root, build.mode, build.metaEnv, !build.development])
  const { code, errors, warnings, stamps, folders, variables } = await current(key, () => checked(file, build))
  // Turbopack runs a loader again when a variable that it has read changes.
  for (const name of variables.asked) Reflect.get(process.env, name)
  if (errors.length === 0 && build.development) lastGood.set(key, code)
  const message = printable(`${nameWithin(build.root, file)} is built with the variables ${variables.used.join(', ')}.`)
  const hasNotice = variables.used.length > 0 && errors.length === 0 && !build.development
  return {
    code: errors.length === 0 ? code : lastGood.get(key),
    stamps,
    errors,
    warnings: hasNotice ? [...warnings, { code: 'built-in-variables', message, advice: true }] : warnings,
    dependencies: Object.keys(stamps).filter((each) => !folders.includes(each)),
    folders,
  }
}
