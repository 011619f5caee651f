import type { Problem } from '@jeson/core/report/problem.js'
import type { Source } from '@jeson/core/source.js'
import { paths } from '../node.js'
import type { LoadOptions } from '../options.js'
import type { Disk } from './disk.js'
import { parseDotenv } from './dotenv.js'
import { readText } from './text-file.js'

export interface Variable {
  readonly source: Source
  readonly text: string
  /** Higher wins. Real variables are highest. */
  readonly rank: number
  /** The same name in a weaker `.env` file. */
  readonly beneath: Variable | undefined
}

/** The real variables over those of the `.env` files. An empty one counts as unset. */
export class Environment {
  readonly files: string[] = []
  private readonly real: Readonly<Record<string, unknown>>
  private readonly fromFiles = new Map<string, Variable>()
  private readonly known = new Map<string, Variable | undefined>()

  constructor(real: Readonly<Record<string, unknown>>) {
    this.real = real
  }

  readDotenv(disk: Disk, { dotenv, encoding }: LoadOptions, cwd: string, mode: string, warnings: Problem[]): void {
    const names = dotenv === true ? ['.env', `.env.${mode}`, '.env.local', `.env.${mode}.local`] : dotenv || []
    for (const path of new Set(names.map((name) => paths.resolve(cwd, name)))) {
      if (!disk.has(path)) continue
      const file = disk.sourceOf(path)
      const rank = this.files.push(path)
      for (const { name, text, line } of parseDotenv(file, readText(disk, path, encoding), warnings)) {
        const source: Source = { kind: 'variable', name, file: path, setIn: file.name, begin: { line, column: 1 } }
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
