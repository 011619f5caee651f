// `jeson check`.
import type { Diagnostic, JesonError } from '@jeson/core'
import { diagnoseAll, problemsOf, unlessRefused } from '@jeson/core/report'
import { formatPath } from '@jeson/core/values'
import { Reloader, withOtherExtensionsInAnyMode } from '@jeson/loader/node'
import {
  FILES_ONLY,
  type LoadOptions,
  type NeededVariable,
  type Outcome,
  withoutVariables,
} from '@jeson/loader/pipeline'
import { type Command, type Flags, LOADING_OPTIONS, UsageError } from '../arguments.js'
import { pathOf } from '../document.js'
import { asJson } from '../format-value.js'
import { annotation } from '../github.js'
import { loadOutcome, modeAdvice, stringAdvice, warningsOf } from '../load.js'
import { withRemoteFiles } from '../remote-files.js'
import { fromHere, haveLikeFiles, inEveryMode, labelsOf, type Run } from '../runs.js'
import { type Target, Targets } from '../targets.js'
import { printLine, report, tell } from '../terminal.js'

/** What one load, or several together, have to report. */
interface Result {
  readonly errors: readonly Diagnostic[]
  readonly warnings: readonly Diagnostic[]
  readonly needed: readonly (NeededVariable & { readonly name?: string })[]
  readonly files: readonly string[]
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

function resultOf(outcome: Outcome, { mayBeIncomplete, service }: Run, flags: Flags): Result {
  const { error, load } = outcome
  const errors = (error?.diagnostics ?? []).filter(({ code }) => !(mayBeIncomplete && code === 'missing-key'))
  const needed = mayBeIncomplete ? [] : (load.needed ?? [])
  const warnings = [...warningsOf(outcome, flags), ...stringAdvice(load)]
  const files = load.sources?.files ?? []
  if (service === undefined) return { errors, warnings, needed, files }
  const toldApart = (each: Diagnostic): Diagnostic => fromHere(each, service)
  const named = needed.map((each) => ({ ...each, name: service }))
  return { errors: errors.map(toldApart), warnings: warnings.map(toldApart), needed: named, files }
}

/** Lists each diagnostic once. If only some of a config's modes have it, its message names those modes. */
function merged(runs: readonly Run[], results: readonly Result[], flags: Flags): Result {
  const configOf = ({ options }: Run): string => JSON.stringify([options.name, options.cwd, options.files])
  function once(kind: 'errors' | 'warnings'): Diagnostic[] {
    const seen = new Map<string, { diagnostic: Diagnostic; runs: Set<Run> }>()
    for (const [index, run] of runs.entries()) {
      for (const diagnostic of results[index]?.[kind] ?? []) {
        const key = JSON.stringify(diagnostic)
        seen.set(key, { diagnostic, runs: (seen.get(key)?.runs ?? new Set<Run>()).add(run) })
      }
    }
    return [...seen.values()].map(({ diagnostic, runs: [...within] }) => {
      const siblings = runs.filter((run) => configOf(run) === configOf(within[0] as Run) && !run.mayBeIncomplete)
      if (!flags.all || siblings.every((run) => within.includes(run))) return diagnostic
      return {
        ...diagnostic,
        message: `${diagnostic.message} (mode ${within.map(({ options }) => options.mode).join(', ')})`,
      }
    })
  }
  const needed = new Map(
    results.flatMap((each) => each.needed).map((each) => [`${each.name} ${each.variable} ${each.path}`, each]),
  )
  return {
    errors: once('errors'),
    warnings: once('warnings'),
    needed: [...needed.values()],
    files: [...new Set(results.flatMap(({ files }) => files))],
  }
}

function show({ errors, warnings, needed, files }: Result, flags: Flags): boolean {
  const ok = errors.length === 0
  if (flags.json || flags.format === 'json') {
    printLine(asJson({ ok, errors, warnings, ...(flags['files-only'] && { needed }) }, 0))
    return ok
  }
  const lines = needed.map(
    ({ variable, path, name }) => `${variable}, for ${formatPath(path)}${name ? ` in ${name}` : ''}`,
  )
  const neededList = ['needed at run time:', ...lines].join('\n  ')
  if (flags.format === 'github') {
    for (const each of errors) printLine(annotation('error', each))
    for (const each of warnings) printLine(annotation('warning', each))
    if (needed.length > 0) printLine(annotation('notice', { message: neededList }))
  }
  report('error', errors)
  report('warning', warnings)
  if (needed.length > 0) tell('note', neededList)
  tell(
    ok ? 'ok' : 'error',
    `${ok ? counted(files.length, 'file') : counted(errors.length, 'error')}, ${counted(warnings.length, 'warning')}`,
  )
  return ok
}

/** A mode whose only file has the wrong extension gets no run, so no load tells of that file. */
function layersOfNoRun(configs: readonly LoadOptions[], results: readonly Result[]): Diagnostic[] {
  // A load that stopped early has not said which files it reads.
  if (results.some(({ errors, files }) => errors.length > 0 && files.length === 0)) return []
  const known = new Set(results.flatMap(({ files, warnings }) => [...files, ...warnings.map(({ file }) => file)]))
  const problems = configs.flatMap((options) => unlessRefused(() => withOtherExtensionsInAnyMode(options)) ?? [])
  const byFile = new Map(problems.map((problem) => [problem.at?.source.file, problem]))
  return diagnoseAll([...byFile].flatMap(([file, problem]) => (known.has(file) ? [] : problem)))
}

/** Unlike an app's watcher, this one also starts on a broken config, and tells of every load. */
async function watch(runs: readonly Run[], flags: Flags): Promise<boolean> {
  if (runs.some(({ options }) => options.files?.includes(pathOf('-'))))
    throw new UsageError('--watch cannot watch standard input.')
  for (const run of runs) {
    const onOutcome = (outcome: Outcome): void => void show(resultOf(outcome, run, flags), flags)
    const onError = ({ diagnostics }: JesonError): void => report('warning', diagnostics)
    await new Reloader(
      run.options,
      { onOutcome, onError },
      flags['files-only'] ? { filesOnly: FILES_ONLY } : {},
    ).start()
  }
  return true
}

export const check: Command = {
  usage: 'check [files]',
  about: 'Report errors and warnings, for the config that is found or for each file given.',
  options: [...LOADING_OPTIONS, 'all', 'files-only', 'format', 'json', 'remote', 'watch'],
  operands: [0, Infinity],
  async run(files, flags) {
    const { format = 'text', 'files-only': filesOnly } = flags
    if (!['text', 'json', 'github'].includes(format)) throw new UsageError('--format takes text, json or github.')
    if (flags.all && flags.mode !== undefined) throw new UsageError('--all and --mode rule each other out.')
    const targets = await Targets.from(flags)
    let chosen: Target[]
    try {
      chosen =
        files.length > 0 ? (await Promise.all(files.map((file) => targets.forFile(file)))).flat() : await targets.all()
    } catch (thrown) {
      return show({ errors: diagnoseAll(problemsOf(thrown)), warnings: [], needed: [], files: [] }, flags)
    }
    const configs = withRemoteFiles(
      chosen.map(({ options }) => options),
      flags,
    )
    const isMixed = targets.isWorkspace || haveLikeFiles(configs)
    const services = isMixed ? labelsOf(configs) : []
    const runs: Run[] = configs
      .map((options) => (filesOnly ? withoutVariables(options) : options))
      .flatMap((options, index) =>
        (flags.all ? inEveryMode(options) : [{ options }]).map((run) => ({ ...run, service: services[index] })),
      )
    const failures = diagnoseAll([...targets.failures.values()].flat())
    const advice = modeAdvice(configs, flags)
    if (flags.watch) {
      report('error', failures)
      report('warning', advice)
      return watch(runs, flags)
    }
    const results = await Promise.all(
      runs.map(async (run) => resultOf(await loadOutcome(run.options, { filesOnly }), run, flags)),
    )
    const all = merged(runs, results, flags)
    const unread = flags.all ? layersOfNoRun(configs, results).map((each) => (isMixed ? fromHere(each) : each)) : []
    return show(
      { ...all, errors: [...failures, ...all.errors], warnings: [...advice, ...unread, ...all.warnings] },
      flags,
    )
  },
}
