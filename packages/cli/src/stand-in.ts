// The strings that `convert` writes for values which JESON lacks.
import type { Place, Problem } from '@jeson/core/report'

/** Gives nothing for a value that JESON has. For any other, it adds the loss to `problems`. */
export function standInFor(value: unknown, written: string, at: Place, problems: Problem[]): string | undefined {
  function asString(what: string, text: string): string {
    problems.push({ code: 'unwritable-value', message: `JESON has no ${what}, so this is written as a string.`, at })
    return text
  }
  if (value instanceof Date) return asString('timestamps', /^\d.*$/.test(written) ? written : value.toISOString())
  if (value instanceof Uint8Array) return asString('binary data', Buffer.from(value).toString('base64'))
  return typeof value === 'number' && !Number.isFinite(value) ? asString('infinity or NaN', `${value}`) : undefined
}
