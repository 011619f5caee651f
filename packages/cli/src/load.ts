// Runs the pipeline for the command.
import type { Diagnostic } from '@jeson/core'
import { quote, refuse } from '@jeson/core/report'
import type { Explanation } from '@jeson/loader'
import { diskReader, hasModes } from '@jeson/loader/node'
import {
  explain,
  FILES_ONLY,
  type LoadOptions,
  type Outcome,
  type PartialLoad,
  Redactor,
  runWithRemote,
} from '@jeson/loader/pipeline'
import { stringHints, suspectStrings } from '@jeson/project'
import type { Flags } from './arguments.js'
import { pathOf, readStdin } from './document.js'
import { Targets } from './targets.js'
import { report } from './terminal.js'

export async function loadOutcome(
  options: LoadOptions,
  { filesOnly = false, isKeyless = false } = {},
): Promise<Outcome> {
  const buffers = new Map(options.files?.includes(pathOf('-')) ? [[pathOf('-'), await readStdin()]] : [])
  return runWithRemote(options, diskReader(options, buffers), filesOnly ? { filesOnly: FILES_ONLY } : { isKeyless })
}

/** For a `--mode` or an `--all` that makes no difference to any of these configs. */
export function modeAdvice(configs: readonly LoadOptions[], { mode, all }: Flags): Diagnostic[] {
  if ((mode === undefined && !all) || configs.some(hasModes)) return []
  const message = `these files are the same in every mode. To have one for each, add { path: 'config/{mode}.jes', optional: true } to files.`
  return [{ code: 'unused-mode', message, origin: `${all ? '--all' : '--mode'} (flag)`, advice: true }]
}

/** A warning about the option `mode` names the flag instead, if that is where the mode came from. */
export const warningsOf = ({ warnings }: Outcome, { mode }: Flags): Diagnostic[] =>
  warnings.map((each) =>
    mode !== undefined && each.origin === 'mode (option)' ? { ...each, origin: '--mode (flag)' } : each,
  )

/** Loads the config that the flags name, and looks up one path in it. */
export async function explanationOf(asked: string, flags: Flags): Promise<Explanation> {
  const { options } = await (await Targets.from(flags)).one()
  const outcome = await loadOutcome(options)
  report('warning', [...modeAdvice([options], flags), ...warningsOf(outcome, flags)])
  if (outcome.error) throw outcome.error
  const explanation = explain(outcome.load, asked, new Redactor(outcome.load, { reveal: flags.reveal }))
  return explanation ?? refuse({ code: 'invalid-path', message: `the config has nothing at ${quote(asked)}` })
}

/** The hints for all the files of a load that are written in JESON, as advice. */
export function stringAdvice(load: PartialLoad): Diagnostic[] {
  const roots = load.sources?.layers.filter(({ source }) => source.kind === 'file' && !source.format) ?? []
  const hints = stringHints(roots.flatMap(suspectStrings), load)
  return hints.length > 0 ? new Redactor(load).diagnostics(hints.map((hint) => ({ ...hint, advice: true }))) : []
}
