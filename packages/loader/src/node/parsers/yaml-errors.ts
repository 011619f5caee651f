// Puts js-yaml's errors into words that repeat none of the text, since any of it may be a secret.
import { type Place, type Problem, shorten } from '@jeson/core/report'

const QUOTE_IT = 'If it is text, put it in quotes.'

/** Each reason of js-yaml's that quotes its input, by the words that it starts with. */
const REWORDED: readonly (readonly [RegExp, string])[] = [
  [/^unidentified alias/, `a * starts an alias, and no anchor before it has this name. ${QUOTE_IT}`],
  [/^(unknown tag|undeclared tag handle|tag name)/, `a ! starts a tag, and this one is not known. ${QUOTE_IT}`],
  [/^(unacceptable node kind|cannot resolve a node)/, 'this value does not fit its tag.'],
  [/^(there is a previously declared suffix|tag prefix)/, 'this %TAG directive is malformed or repeated.'],
]

/** Whether the problem lies in a value's tag or alias. */
export const isAboutMark = (reason: string): boolean =>
  /^(unidentified alias|unknown tag|undeclared tag|tag name|unacceptable node kind|cannot resolve a node)/.test(reason)

export function syntaxError(reason: string, at: Place): Problem {
  const worded = REWORDED.find(([start]) => start.test(reason))?.[1] ?? shorten(reason, 200)
  return { code: 'format-error', message: `cannot parse this YAML: ${worded}`, at }
}

export function tooManyAliases(at: Place, maxExpansion: number): Problem {
  const message = `aliases add more than maxExpansion (${maxExpansion}) values by this point. If they are meant to, raise that option.`
  return { code: 'max-expansion', message, at }
}
