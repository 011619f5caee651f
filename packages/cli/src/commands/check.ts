// `jeson check`.
import type { Diagnostic } from '@jeson/core'
import { Reloader } from '@jeson/loader/node'
import type { LoadOptions, Outcome } from '@jeson/loader/pipeline'
import { type Command, type Flags, LOADING_OPTIONS, UsageError } from '../arguments.js'
import { pathOf } from '../document.js'
import { asJson } from '../format-value.js'
import { loadOptionsOf, loadOutcome } from '../load.js'
import { printLine, report, tell } from '../terminal.js'

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

function show(outcomes: readonly Outcome[], { json }: Flags): boolean {
  const errors: Diagnostic[] = outcomes.flatMap(({ error }) => error?.diagnostics ?? [])
  const warnings = outcomes.flatMap((outcome) => outcome.warnings)
  const ok = errors.length === 0
  if (json) printLine(asJson({ ok, errors, warnings }, 0))
  else {
    report('error', errors)
    report('warning', warnings)
    const files = new Set(outcomes.flatMap((outcome) => (outcome.error ? [] : outcome.load.sources.files)))
    const summary = `${ok ? counted(files.size, 'file') : counted(errors.length, 'error')}, ${counted(warnings.length, 'warning')}`
    tell(ok ? 'ok' : 'error', summary)
  }
  return ok
}

/** Unlike an app's watcher, this one also starts on a broken config, and tells of every load. */
async function watch(targets: readonly LoadOptions[], flags: Flags): Promise<boolean> {
  if (targets.some(({ files }) => files?.includes(pathOf('-'))))
    throw new UsageError('--watch cannot watch standard input.')
  for (const options of targets) {
    const onOutcome = (outcome: Outcome): void => void show([outcome], flags)
    await new Reloader(options, { onOutcome, onFault: ({ diagnostics }) => report('warning', diagnostics) }).start()
  }
  return true
}

export const check: Command = {
  usage: 'check [files]',
  about: 'Report errors and warnings, for the config that is found or for each file given.',
  options: [...LOADING_OPTIONS, 'json', 'watch'],
  operands: [0, Infinity],
  async run(files, flags) {
    const options = await loadOptionsOf(flags)
    const alone = (file: string): LoadOptions => ({ ...options, files: [...(options.files ?? []), pathOf(file)] })
    const targets = files.length > 0 ? files.map(alone) : [options]
    return flags.watch ? watch(targets, flags) : show(await Promise.all(targets.map(loadOutcome)), flags)
  },
}
