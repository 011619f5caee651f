// The variables of one load, and its mode.
import { quote, refuse, type Source, wholeOf } from '@jeson/core/report'
import { isFileNamePart } from '../api/options.js'

export interface Variable {
  readonly source: Source
  readonly text: string
  /** Higher wins. Real variables are highest. */
  readonly rank: number
  /** The same name in a weaker `.env` file. */
  readonly beneath: Variable | undefined
}

export interface DotenvFile {
  readonly source: Source
  readonly assignments: readonly { readonly name: string; readonly text: string; readonly line: number }[]
}

/** The real variables over those of the `.env` files. An empty one counts as unset. */
export class Environment {
  readonly files: readonly string[]
  private readonly fromFiles = new Map<string, Variable>()
  private readonly known = new Map<string, Variable | undefined>()

  constructor(
    private readonly real: Readonly<Record<string, unknown>>,
    files: readonly DotenvFile[],
  ) {
    this.files = files.map(({ source }) => source.file as string)
    for (const [rank, { source: file, assignments }] of files.entries()) {
      for (const { name, text, line } of assignments) {
        const source: Source = { kind: 'variable', name, file: file.file, setIn: file.name, begin: { line, column: 1 } }
        if (text !== '') this.fromFiles.set(name, { source, text, rank, beneath: this.fromFiles.get(name) })
      }
    }
  }

  /** The same answer for as long as this load lives, whatever happens to the real variables. */
  get(name: string): Variable | undefined {
    if (!this.known.has(name)) {
      const given = this.real[name]
      const text = typeof given === 'number' || typeof given === 'boolean' ? `${given}` : given
      const beneath = this.fromFiles.get(name)
      const isSet = typeof text === 'string' && text !== ''
      this.known.set(
        name,
        isSet ? { source: { kind: 'variable', name }, text, rank: Number.MAX_SAFE_INTEGER, beneath } : beneath,
      )
    }
    return this.known.get(name)
  }

  startingWith(prefix: string): Variable[] {
    const names = new Set([...Object.keys(this.real), ...this.fromFiles.keys()])
    return [...names]
      .filter((name) => name.startsWith(prefix))
      .sort()
      .flatMap((name) => this.get(name) ?? [])
  }
}

/** The option, or else `NODE_ENV`. A `.env` file has no say, because the mode chooses those files. */
export function modeOf(option: string | undefined, real: Readonly<Record<string, unknown>>): string {
  const variable = option === undefined ? new Environment(real, []).get('NODE_ENV') : undefined
  if (!variable) return option ?? 'development'
  // `set NODE_ENV=production && …` on Windows leaves a space at the end.
  const mode = variable.text.trim()
  if (isFileNamePart(mode)) return mode
  const message = `${quote(variable.text)} cannot be the mode, which is part of file names. Change it, or pass mode.`
  return refuse({ code: 'invalid-option', message, at: wholeOf(variable.source) })
}
