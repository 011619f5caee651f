// `jeson diff`.
import type { Diagnostic } from '@jeson/core'
import { diagnoseAll, listOf, quote } from '@jeson/core/report'
import { modesOf } from '@jeson/loader/node'
import { DEFAULT_MODE, type LoadOptions } from '@jeson/loader/pipeline'
import { type Command, type Flags, LOADING_OPTIONS, type OptionName, UsageError } from '../arguments.js'
import { compare } from '../diff/compare.js'
import { notesOn } from '../diff/notes.js'
import { asJsonReport, asMarkdown, asPlainText, type Findings } from '../diff/report.js'
import { Revision } from '../diff/revision.js'
import { againstPublished, betweenModes, type Pair } from '../diff/sides.js'
import { fromHere } from '../runs.js'
import { Targets } from '../targets.js'
import { print, report, tell } from '../terminal.js'

const EXCLUSIVE: readonly (readonly OptionName[])[] = [
  ['base', 'modes', 'remote'],
  ['mode', 'modes'],
  ['mode', 'all'],
]

/** The old side's error may quote a value that only the new side knows to be a secret. */
const withoutValue = ({ excerpt, ...error }: Diagnostic): Diagnostic =>
  error.path?.length ? { ...error, message: error.code } : error

function findingsIn(pairs: readonly Pair[], failures: readonly Diagnostic[], staleBuilds: readonly string[]): Findings {
  // Values that the schema refuses never reach the app.
  const valid = pairs.filter(({ after }) => after.errors.length === 0)
  const service = ({ name }: Pair): string | undefined =>
    pairs.some((other) => other.name !== name) ? name : undefined
  const errors = pairs.flatMap((pair) => pair.after.errors.map((each) => fromHere(each, service(pair))))
  return {
    pairs,
    changes: valid.flatMap(({ name, mode, before, after, unsteady }) =>
      compare(before, after)
        .filter(({ path, cause }) => cause.at || !unsteady?.has(JSON.stringify(path)))
        .map((change) => ({ name, mode, ...change })),
    ),
    notes: valid.flatMap(({ name, mode, before, after }) =>
      notesOn(before, after).map((note) => ({ name, mode, ...note })),
    ),
    errors: [...failures, ...new Map(errors.map((each) => [JSON.stringify(each), each])).values()],
    oldErrors: pairs.flatMap(({ name, mode, before }) =>
      before.errors.map((error) => ({ name, mode, error: withoutValue(fromHere(error)) })),
    ),
    staleBuilds,
  }
}

/** Otherwise an edit of the production file would pass for no change at all. */
function noteOtherModes(options: LoadOptions): void {
  const compared = options.mode ?? DEFAULT_MODE
  const others = modesOf(options).filter((mode) => mode !== compared)
  if (others.length > 0)
    tell('note', `only the mode ${quote(compared)} is compared. Pass --all for ${listOf(others)} too.`)
}

async function find(flags: Flags): Promise<Findings> {
  const { base = 'HEAD', modes, remote } = flags
  const revision = modes === undefined && !remote ? new Revision(base, flags) : undefined
  try {
    const targets = await Targets.from(flags)
    const configs = (flags.all ? await targets.all() : [await targets.one()]).map(({ options }) => options)
    const failures = diagnoseAll([...targets.failures.values()].flat())
    if (!flags.all && modes === undefined && flags.mode === undefined) noteOtherModes(configs[0] as LoadOptions)
    if (!revision) {
      const pairs = await (modes === undefined ? againstPublished(configs, flags) : betweenModes(configs, modes))
      return findingsIn(pairs, failures, [])
    }
    const pairs = await revision.pairs(configs, [...targets.failures.keys()])
    return findingsIn(pairs, failures, await revision.staleBuilds(pairs))
  } finally {
    revision?.close()
  }
}

export const diff: Command = {
  usage: 'diff',
  about: 'List the values that differ from a git revision, between two modes, or under a new remote text.',
  options: [
    ...LOADING_OPTIONS.filter((each) => each !== 'dotenv'),
    'base',
    'modes',
    'remote',
    'all',
    'format',
    'json',
    'exit-code',
  ],
  operands: [0, 0],
  async run(_, flags) {
    const { format = flags.json ? 'json' : 'text' } = flags
    if (!['text', 'json', 'markdown'].includes(format)) throw new UsageError('--format takes text, json or markdown.')
    for (const names of EXCLUSIVE) {
      const [one, other] = names.filter((name) => flags[name] !== undefined)
      if (other) throw new UsageError(`--${one} and --${other} rule each other out.`)
    }
    const findings = await find(flags)
    const { changes, notes, errors } = findings
    const differs = changes.length > 0 || notes.length > 0
    if (format === 'json') print(asJsonReport(findings))
    else {
      print(format === 'markdown' ? asMarkdown(findings) : asPlainText(findings))
      report('error', errors)
      if (!differs && errors.length === 0) tell('ok', 'no value differs')
    }
    return errors.length === 0 && !(differs && flags['exit-code'])
  },
}
