// Runs the pipeline for the command.
import type { Diagnostic } from '@jeson/core'
import { didYouMean, nearest, quote, refuse } from '@jeson/core/report'
import { diskReader } from '@jeson/loader/node'
import {
  type Explanation,
  explain,
  type LoadOptions,
  type Outcome,
  Redactor,
  runPipeline,
} from '@jeson/loader/pipeline'
import { modesOf } from '@jeson/project'
import type { Flags } from './arguments.js'
import { pathOf, readStdin } from './document.js'
import { Targets } from './targets.js'
import { report } from './terminal.js'

export async function loadOutcome(options: LoadOptions, { filesOnly = false } = {}): Promise<Outcome> {
  const buffers = new Map(options.files?.includes(pathOf('-')) ? [[pathOf('-'), await readStdin()]] : [])
  return runPipeline(options, diskReader(options, buffers), { filesOnly })
}

/** For a `--mode` that has no file, but is near one that has. */
export function modeAdvice(options: LoadOptions, { mode }: Flags): Diagnostic[] {
  const modes = mode === undefined ? [] : modesOf(options)
  if (mode === undefined || modes.includes(mode)) return []
  const meant = nearest(mode, modes) ?? modes.find((each) => each.startsWith(mode) || mode.startsWith(each))
  const message = `the mode ${quote(mode)} has no file.${didYouMean(meant)}`
  return meant ? [{ code: 'unused-mode', message, origin: '--mode (flag)', advice: true }] : []
}

/** Loads the config that the flags name, and looks up one path in it. */
export async function explanationOf(asked: string, flags: Flags): Promise<Explanation> {
  const { options } = await (await Targets.from(flags)).one()
  const outcome = await loadOutcome(options)
  report('warning', [...modeAdvice(options, flags), ...outcome.warnings])
  if (outcome.error) throw outcome.error
  const explanation = explain(outcome.load, asked, new Redactor(outcome.load, { reveal: flags.reveal }))
  return explanation ?? refuse({ code: 'invalid-path', message: `the config has nothing at ${quote(asked)}` })
}
