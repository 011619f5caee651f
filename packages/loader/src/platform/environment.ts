// The variables of one load, and its mode.
import { quote, refuse, type Source, wholeOf } from '@jeson/core/report'
import type { Reference } from '@jeson/core/tree'
import { DEFAULT_MODE, isFileNamePart } from '../contracts/option-rules.js'

export interface Variable {
  readonly source: Source
  readonly text: string
  /** Higher wins. Real variables are highest. */
  readonly rank: number
  /** The same name in a weaker `.env` file. */
  readonly beneath: Variable | undefined
  /** Absent for a real variable. */
  readonly line?: DotenvLine
}

export interface DotenvLine {
  readonly name: string
  readonly text: string
  /** The text before any expansion. */
  readonly written: string
  readonly line: number
  readonly isQuoted?: boolean
  /** It is in single quotes or backticks, where a `$` is only that. */
  readonly isLiteral: boolean
  /** The names that an expansion would take in. */
  readonly mentions: readonly string[]
  /** It was expanded, and one of those has no value and no default. */
  readonly mentionsUnset?: boolean
  /** It was built from a secret. */
  readonly secret?: boolean | undefined
  readonly madeFrom?: readonly string[] | undefined
}

export interface DotenvFile {
  readonly source: Source
  readonly assignments: readonly DotenvLine[]
}

/** The real variables over those of the `.env` files. An empty one counts as unset, unless it is asked for. */
export class Environment {
  readonly files: readonly string[]
  /** All that the files assign, whether or not it counts. */
  readonly writtenInFiles: Variable[] = []
  private readonly fromFiles = new Map<string, Variable>()
  /** Those that the strongest file to name them leaves empty. */
  private readonly emptyInFiles = new Map<string, Variable>()
  private readonly emptyFor = new Map<Reference, Variable | undefined>()
  private readonly known = new Map<string, Variable | undefined>()
  private fixedAsked: Variable[] | undefined

  constructor(
    private readonly real: Readonly<Record<string, unknown>>,
    files: readonly DotenvFile[],
    private readonly system: { readonly ignoresCase?: boolean } = {},
  ) {
    this.files = files.map(({ source }) => source.file as string)
    for (const [rank, { source: file, assignments }] of files.entries()) {
      for (const line of assignments) {
        const { name, text, secret, madeFrom } = line
        const begin = { line: line.line, column: 1 }
        const source: Source = { kind: 'variable', name, file: file.file, setIn: file.name, begin, secret, madeFrom }
        const variable = { source, text, rank, line, beneath: this.fromFiles.get(name) }
        this.writtenInFiles.push(variable)
        this.emptyInFiles.delete(name)
        ;(text === '' ? this.emptyInFiles : this.fromFiles).set(name, variable)
      }
    }
  }

  /** A name as this system compares it. */
  normalized(name: string): string {
    return this.system.ignoresCase ? name.toUpperCase() : name
  }

  /** From now on, only what is beneath this variable counts. */
  hide(name: string): void {
    this.known.set(name, this.get(name)?.beneath)
  }

  /** The variables that the config is made from: those of the `.env` files, and the set ones that the load asked for. */
  get asked(): Variable[] {
    return this.fixedAsked ?? [...new Set([...this.setInFiles, ...this.known.values()])].flatMap((each) => each ?? [])
  }

  /** What advice or a report looks up from now on is no part of the config, and must not decide whether a revert holds. */
  fixAsked(): void {
    this.fixedAsked = this.asked
  }

  /** The variables that count, of those that the `.env` files set. */
  get setInFiles(): Variable[] {
    return [...this.fromFiles].filter(([name, variable]) => this.get(name) === variable).map(([, variable]) => variable)
  }

  /** The same answer for as long as this load lives, whatever happens to the real variables. */
  get(name: string): Variable | undefined {
    if (!this.known.has(name)) {
      const given = this.real[name]
      const text = typeof given === 'number' || typeof given === 'boolean' ? `${given}` : given
      const isSet = typeof text === 'string' && text !== ''
      this.known.set(name, isSet ? this.realOne(name, text) : this.fromFiles.get(name))
    }
    return this.known.get(name)
  }

  /** The variable, if the strongest place that names it leaves it empty. */
  getEmpty(name: string): Variable | undefined {
    const given = this.real[name]
    return given === '' ? this.realOne(name, '') : given === undefined ? this.emptyInFiles.get(name) : undefined
  }

  /** Lets this one reference see that the variable is empty. To `${NAME:-default}` it is then unset, whatever is beneath. */
  keepEmptyFor(reference: Reference, name: string): void {
    const empty = this.getEmpty(name)
    if (empty) this.emptyFor.set(reference, reference.placeholder?.skipsEmpty ? undefined : empty)
  }

  readonly readBy = (reference: Reference, name: string): Variable | undefined =>
    this.emptyFor.has(reference) ? this.emptyFor.get(reference) : this.get(name)

  /** The names of empty variables too. */
  namesStartingWith(prefix: string): string[] {
    const names = new Set([...Object.keys(this.real), ...this.fromFiles.keys(), ...this.emptyInFiles.keys()])
    return [...names].filter((name) => this.normalized(name).startsWith(this.normalized(prefix))).sort()
  }

  startingWith(prefix: string): Variable[] {
    return this.namesStartingWith(prefix).flatMap((name) => this.get(name) ?? [])
  }

  private realOne(name: string, text: string): Variable {
    return {
      source: { kind: 'variable', name },
      text,
      rank: Number.MAX_SAFE_INTEGER,
      beneath: this.fromFiles.get(name),
    }
  }
}

/** The option, or else `NODE_ENV`. A `.env` file has no say, because the mode chooses those files. */
export function modeOf(option: string | undefined, real: Readonly<Record<string, unknown>>): string {
  const variable = option === undefined ? new Environment(real, []).get('NODE_ENV') : undefined
  if (!variable) return option ?? DEFAULT_MODE
  // `set NODE_ENV=production && …` on Windows leaves a space at the end.
  const mode = variable.text.trim()
  if (isFileNamePart(mode)) return mode
  const message = `${quote(variable.text)} cannot be the mode, which is part of file names. Change it, or pass mode.`
  return refuse({ code: 'invalid-option', message, at: wholeOf(variable.source) })
}
