// Writes the changes for a terminal, for a pull request's comment, or as JSON.
import type { Diagnostic } from '@jeson/core'
import { formatDiagnostic, printable, shorten } from '@jeson/core/report'
import { asInline } from '@jeson/core/text'
import { formatPath } from '@jeson/core/values'
import { codeSpan } from '@jeson/project'
import { asJson } from '../format-value.js'
import { shortPath } from '../runs.js'
import type { Cause, Difference } from './compare.js'
import type { Note } from './notes.js'
import type { Pair } from './sides.js'
import type { Written } from './snapshot-types.js'

/** Which config, in which mode. */
export interface Scope {
  readonly name: string
  readonly mode: string
}

export interface Findings {
  readonly pairs: readonly Pair[]
  readonly changes: readonly (Scope & Difference)[]
  readonly notes: readonly (Scope & Note)[]
  /** The new side's. Those of the old side are only noted. */
  readonly errors: readonly Diagnostic[]
  readonly oldErrors: readonly (Scope & { readonly error: Diagnostic })[]
  readonly staleBuilds: readonly string[]
}

/** A heading, and the lines beneath it. */
type Item = readonly [string, ...string[]]

/** Marks the text of users, which must stay text. */
type Literal = (text: string) => string

/** GitHub refuses a comment of more than 65,536 characters. */
const LONGEST_COMMENT = 60_000
const LONGEST_VALUE_IN_COMMENT = 2000

const SIGNS = { added: '+', removed: '-', changed: '~' }

const NOTE_HEADINGS: Record<Note['kind'], string> = {
  needed: 'Newly needed at run time:',
  unread: 'No longer read:',
  renamed: 'Renamed, and the old name still works:',
  transform: 'A transform has changed that needs a run-time value, so its results are not compared:',
}

/** By their keys, in the order of their first members. */
function grouped<Member>(all: readonly Member[], keyOf: (member: Member) => string): [string, Member[]][] {
  const groups = new Map<string, Member[]>()
  for (const each of all) if (!groups.get(keyOf(each))?.push(each)) groups.set(keyOf(each), [each])
  return [...groups]
}

const placeOf = ({ file, line }: Written): string => shortPath(file) + (line ? `:${line}` : '')

/** A value that stands for one is no string, so it gets no quotes. */
const valueText = (value: unknown): string =>
  typeof value === 'string' && /^\[(at run time: .*|made anew at each start)\]$/s.test(value) ? value : asInline(value)

class Wording {
  constructor(
    private readonly findings: Findings,
    private readonly literal: Literal,
  ) {}

  /** `api, worker (production)`. A config's modes are named only if the others differ. */
  private scopes(scopes: readonly Scope[]): string {
    const { literal, findings } = this
    const byName = grouped(scopes, ({ name }) => name).map(([name, own]) => {
      const modes = [...new Set(own.map(({ mode }) => mode))]
      const all = findings.pairs.filter((pair) => pair.name === name)
      return { name, modes: modes.length === all.length ? 'every mode' : modes.map(literal).join(', ') }
    })
    const hasModes = findings.pairs.some(({ mode }) => mode !== findings.pairs[0]?.mode)
    return grouped(byName, ({ modes }) => modes)
      .map(([modes, all]) => all.map(({ name }) => literal(name)).join(', ') + (hasModes ? ` (${modes})` : ''))
      .join('; ')
  }

  private within(scopes: readonly Scope[], text: string): string {
    return this.findings.pairs.length > 1 ? `${this.scopes(scopes)}: ${text}` : text
  }

  private cause({ at, isGone, through }: Cause): string {
    if (!at) return 'from the schema'
    const place = isGone ? `was set at ${this.literal(placeOf(at))}` : this.literal(placeOf(at))
    return through ? `${place}, through the reference at ${this.literal(placeOf(through))}` : place
  }

  private heading({ path, kind, before, after, secret, restartOnly }: Difference): string {
    const values = [before, after].flatMap((each) => (each === undefined ? [] : valueText(each)))
    const marks = [secret && values[0] === values[1] && 'a secret has changed', restartOnly && 'needs a restart']
    const subject = `${SIGNS[kind]} ${formatPath(path) || (secret ? '(an encrypted file)' : '(the whole config)')}`
    const notes = marks.flatMap((mark) => (mark ? ` (${mark})` : [])).join('')
    return `${this.literal(subject)}: ${[...new Set(values)].map(this.literal).join(' → ')}${notes}`
  }

  changes(): Item[] {
    const byPath = grouped(this.findings.changes, ({ path }) => JSON.stringify(path)).flatMap(([, all]) => all)
    return grouped(byPath, (each) => this.heading(each)).map(([heading, alike]) => [
      heading,
      ...grouped(alike, ({ cause }) => this.cause(cause)).map(([cause, scopes]) => this.within(scopes, cause)),
    ])
  }

  private note({ path, variable, from }: Note): string {
    const setting = path.length > 0 ? this.literal(formatPath(path)) : 'the whole config'
    if (from) return `${this.literal(formatPath(from))} → ${setting}`
    return variable === undefined ? setting : `${this.literal(variable)}, for ${setting}`
  }

  notes(): Item[] {
    const { literal } = this
    const { pairs, notes, oldErrors, staleBuilds } = this.findings
    const having = (status: Pair['status']): string[] => [
      ...new Set(pairs.filter((pair) => pair.status === status).map(({ name }) => literal(name))),
    ]
    const lines = <Each extends Scope>(all: readonly Each[], textOf: (each: Each) => string): string[] =>
      grouped(all, textOf).map(([text, scopes]) => this.within(scopes, text))
    const all: Item[] = [
      ...Object.entries(NOTE_HEADINGS).map(([kind, heading]): Item => {
        const own = notes.filter((note) => note.kind === kind)
        return [heading, ...lines(own, (note) => this.note(note))]
      }),
      ['New:', ...having('new')],
      ['Deleted:', ...having('deleted')],
      [
        'The old side is invalid, so its values are those that could be read:',
        ...lines(oldErrors, ({ error }) => literal(oneLine(error))),
      ],
      [
        "Git has no build of these changed packages, nor a source that fits. Both sides use today's build:",
        ...staleBuilds.map(literal),
      ],
    ]
    return all.filter((item) => item.length > 1)
  }
}

const oneLine = ({ excerpt, ...diagnostic }: Diagnostic): string => formatDiagnostic(diagnostic).replaceAll('\n  ', ' ')

export function asPlainText(findings: Findings): string {
  const wording = new Wording(findings, printable)
  const blocks = [wording.changes(), ...wording.notes().map((note) => [note])].filter((items) => items.length > 0)
  return blocks.map((items) => items.map((item) => `${item.join('\n    ')}\n`).join('')).join('\n')
}

/** A list and no table, in whose cells parsers differ on a backslash before a bar. */
export function asMarkdown(findings: Findings): string {
  const literal: Literal = (text) => codeSpan(printable(shorten(text, LONGEST_VALUE_IN_COMMENT)))
  const wording = new Wording(findings, literal)
  const errors = findings.errors.map((each) => literal(oneLine(each)))
  const notes = [...(errors.length > 0 ? [['The new side is invalid:', ...errors] as const] : []), ...wording.notes()]
  const list = (lines: readonly string[], indent = ''): string[] => lines.map((line) => `${indent}- ${line}`)
  const lines = [
    findings.changes.length + notes.length > 0 ? '### Changes to the config' : '### No change to the config',
    ...notes.flatMap(([heading, ...rest]) => ['', `**${heading}**`, '', ...list(rest)]),
    ...(notes.length > 0 && findings.changes.length > 0 ? ['', '**Values:**'] : []),
    '',
    ...wording.changes().flatMap(([heading, ...rest]) => [...list([heading]), ...list(rest, '  ')]),
  ]
  let length = 0
  const kept = lines.filter((line) => {
    length += line.length + 1
    return length <= LONGEST_COMMENT
  })
  const rest = lines.length - kept.length
  if (rest > 0) kept.push('', `${rest} more lines do not fit in a comment. Run \`jeson diff\` to see them all.`)
  return `${kept.join('\n').trimEnd()}\n`
}

export function asJsonReport({ changes, notes, errors, oldErrors }: Findings): string {
  const located = changes.map(({ name, mode, path, kind, before, after, secret, restartOnly, cause }) => {
    const { at, through } = cause
    const place = (written: Written | undefined) => written && { file: shortPath(written.file), line: written.line }
    return { name, mode, path, kind, before, after, secret, restartOnly, ...place(at), through: place(through) }
  })
  const more = { notes, errors, oldErrors: oldErrors.map(({ error }) => error) }
  return `${asJson({ changes: located, ...Object.fromEntries(Object.entries(more).filter(([, all]) => all.length > 0)) }, 0)}\n`
}
