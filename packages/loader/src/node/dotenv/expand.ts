// Expands `$NAME` in `.env` values. The syntax is dotenv-expand's, but what is inserted is never expanded again: that
// package mangles a password with a `$` in it, and loops for ever on some.
import { DEFAULT_MAX_EXPANSION, isSecretName, type Limits, type Place, refuse, wholeOf } from '@jeson/core/report'
import { tooDeep } from '@jeson/core/text'
import { DEEPEST, DOTENV, placeholdersIn } from '../../formats/placeholders.js'
import type { DotenvFile, DotenvLine, Environment } from '../../platform/environment.js'

/** The names that a value would take in. */
export const namesIn = (text: string): string[] =>
  [...text.matchAll(DOTENV)].flatMap(([, , bare, braced]) => bare ?? braced ?? [])

interface Expansion {
  text: string
  secret: boolean
  unset?: string
}

/** Gives the lines of each file with their values expanded. Real variables win, and then the strongest file. */
export function expandLines(files: readonly DotenvFile[], real: Environment, limits: Limits): DotenvFile[] {
  const lines = new Map<string, DotenvLine[]>()
  for (const line of files.flatMap(({ assignments }) => assignments))
    lines.set(line.name, [line, ...(lines.get(line.name) ?? [])])
  const done = new Map<DotenvLine, Expansion>()
  const open = new Set<DotenvLine>()
  let added = 0
  let at: Place

  /** A line that names itself, as in `A=${A:-1}`, gets what is beneath it. */
  function lookUp(name: string): Expansion | undefined {
    const line = lines.get(name)?.find((each) => each.text !== '' && !open.has(each))
    const text = real.get(name)?.text
    const found = text === undefined ? line && expanded(line) : { text, secret: false }
    return found?.text ? { ...found, secret: found.secret || isSecretName(name) } : undefined
  }

  function expand(text: string, depth: number): Expansion {
    if (depth + open.size > DEEPEST) refuse(tooDeep(at, DEEPEST))
    const result: Expansion = { text: '', secret: false }
    let offset = 0
    for (const found of placeholdersIn(text, DOTENV)) {
      if (found.kind === 'malformed') continue
      const { name, operator = '', operand = '' } = found.kind === 'variable' ? found : {}
      const value = name === undefined ? { text: '$', secret: false } : lookUp(name)
      const part = operator.endsWith(value ? '+' : '-') ? expand(operand, depth + 1) : value
      added += part?.text.length ?? 0
      if (added > (limits.maxExpansion ?? DEFAULT_MAX_EXPANSION)) {
        refuse({ code: 'max-expansion', message: 'variables add more than maxExpansion characters by this point.', at })
      }
      result.text += text.slice(offset, found.start) + (part?.text ?? '')
      result.secret ||= part?.secret === true
      result.unset ??= part || operator ? part?.unset : name
      offset = found.end
    }
    return { ...result, text: result.text + text.slice(offset) }
  }

  function expanded(line: DotenvLine): Expansion {
    if (!done.has(line)) {
      open.add(line)
      const { text, secret, unset }: Expansion = line.isLiteral
        ? { text: line.text, secret: false }
        : expand(line.text, 0)
      done.set(line, { text, unset, secret: secret || line.secret === true })
      open.delete(line)
    }
    return done.get(line) as Expansion
  }

  return files.map(({ source, assignments }) => ({
    source,
    assignments: assignments.map((line) => {
      at = wholeOf({ ...source, begin: { line: line.line, column: 1 } })
      const { text, secret, unset } = expanded(line)
      return { ...line, text, secret, madeFrom: line.mentions, mentionsUnset: unset !== undefined }
    }),
  }))
}
