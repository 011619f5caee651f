// Entry point: the task module with which a plug-in's runner turns one `*.jeson.ts` module into code for its values.
import type { Diagnostic } from '@jeson/core'
import { diagnoseAll, messageOf, Refusal, wholeOf } from '@jeson/core/report'
import { getOwn } from '@jeson/core/values'
import { moduleSource, runModule, serveTasks } from '@jeson/project'
import { codeOfExports } from './code.js'
import type { Evaluation, ValueTasks } from './evaluation.js'
import { exposedSecret } from './exposed-secret.js'
import { provideMetaEnv } from './meta-env.js'
import { partsOfExports } from './parts.js'
import { Recorder } from './recorder.js'

/** By their descriptors, since jiti's view of a module also answers with the keys of its default export. */
function exportsOf(module: unknown): [string, unknown][] {
  return Object.entries(Object.getOwnPropertyDescriptors(module))
    .filter(([name, { enumerable }]) => enumerable && name !== '__esModule')
    .map(([name, { get, value }]) => [name, get ? get() : value])
}

serveTasks(async (file): Promise<ValueTasks> => {
  const at = wholeOf(moduleSource(file))

  function inspect(module: unknown, recorder: Recorder): Pick<Evaluation, 'code' | 'errors' | 'contents'> {
    const { secrets } = recorder
    const exports = exportsOf(module)
    const parts = partsOfExports(exports)
    const problems = parts.flatMap((part) => {
      const path = secrets.scrub(part.path)
      if (part.isSecret || part.texts.some((text) => secrets.areIn(text))) return exposedSecret(path, at)
      if (!part.unsupported) return []
      const message = `the export ${path} is ${part.unsupported}, which cannot be built into a bundle. Export plain data, a Date, URL, RegExp, Map or Set.`
      return { code: 'invalid-export' as const, message, at }
    })
    if (problems.length > 0) return { errors: diagnoseAll(problems) }
    recorder.onExport(parts.map(({ content }) => content))
    const contents = Object.fromEntries(parts.map(({ path, content }) => [path, content]))
    return { code: codeOfExports(exports), errors: [], ...(secrets.wereRevealed && { contents }) }
  }

  function errorsOf(thrown: unknown, { secrets }: Recorder): readonly Diagnostic[] {
    const problems =
      thrown instanceof Refusal
        ? thrown.problems
        : [{ code: 'invalid-definition' as const, message: `cannot use this module: ${messageOf(thrown)}`, at }]
    // A config's own error has its places, and is masked already.
    const cause = problems[0]?.cause ?? thrown
    if (cause instanceof Error && cause.name === 'JesonError') return getOwn(cause, 'diagnostics') as Diagnostic[]
    return diagnoseAll(problems).map((diagnostic) => ({
      ...diagnostic,
      message: secrets.scrub(diagnostic.message),
      ...(diagnostic.excerpt && { excerpt: secrets.scrub(diagnostic.excerpt) }),
    }))
  }

  return {
    async evaluate({ build, standIns }) {
      const recorder = new Recorder(build, standIns)
      // Left to the runner, such an error would be reported with its secrets.
      const crash = new Promise((_, reject) => process.on('uncaughtException', reject))
      const options = recorder.metaEnv && provideMetaEnv(recorder.metaEnv)
      const result = await Promise.race([runModule(file, options), crash])
        .then((module) => inspect(module, recorder))
        .catch((thrown) => ({ errors: errorsOf(thrown, recorder) }))
      return { ...result, ...recorder.summary() }
    },
  }
})
