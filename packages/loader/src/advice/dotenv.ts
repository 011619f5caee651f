// Advice on `.env` files and lines that do not do what they seem to.
import { type Problem, quote, wholeOf } from '@jeson/core/report'
import type { Sources } from '../layers/merge-layers.js'
import type { Variable } from '../platform/environment.js'
import { advice, type FinishedLoad } from './rule.js'

/** A name with another in it, or a shell's operator such as `:?`. */
const UNEXPANDED = /(?<!\\)\$\{(?:[^{}:+-]*\$\{|[^{}:+-]+:[^+-][^{}]*\})/

const LEFT_AS_TEXT =
  'a ${…} in this value is not looked up, and only the variables inside it are expanded. A name cannot be made of another, and the only operators are :- and :+. Write \\$ if the text is meant.'
// The name is not repeated, because it may be the rest of a password.
const NAMES_UNSET =
  'a variable that this value names is not set, so nothing is put in its place. Write ${NAME:-} if that is meant, or \\$ for a plain dollar sign.'
const ENCRYPTED =
  'this value is encrypted, and is used as it is written. Start the app through dotenvx run, which decrypts it.'
const NOT_EXPANDED =
  'this value names another variable, which is not expanded. Pass dotenv: { expand: true }, or put the value in single quotes.'

/** The variables from `.env` files that the config uses. The others may serve another program, and get no advice. */
export function usedDotenvVariables({ environment, referenced, outside }: Sources): Variable[] {
  const prefix = outside?.names.prefix
  const assigned = new Set(outside?.variables.map(({ variable }) => variable))
  return environment.setInFiles.filter(
    (each) => referenced.has(each.source.name) || assigned.has(each) || (prefix && each.source.name.startsWith(prefix)),
  )
}

export function unreadDotenv({ sources }: FinishedLoad): Problem[] {
  const file = sources.passedOver?.dotenv
  const message = `this file is not read, because the working directory is a subfolder. Pass dotenv: { from: 'project' }`
  return file ? [advice('ignored-file', message, wholeOf(file))] : []
}

export function modeInDotenv({ sources: { environment, mode } }: FinishedLoad): Problem[] {
  const variable = environment.get('NODE_ENV') ?? environment.getEmpty('NODE_ENV')
  if (!variable?.line?.written || variable.line.written.trim() === mode) return []
  const message = `this does not choose the mode, which is ${quote(mode)}. Set NODE_ENV before the app starts or pass mode, and remove this line.`
  // A copy of the source, so that this is not sorted with a layer that the variable may also be.
  return [advice('unused-mode', message, wholeOf({ ...variable.source }))]
}

export function* doubtfulDotenvValues({ sources, options: { dotenv } }: FinishedLoad): Generator<Problem> {
  const { environment } = sources
  const expand = typeof dotenv === 'object' && 'expand' in dotenv ? dotenv.expand : undefined
  for (const { source, line } of usedDotenvVariables(sources)) {
    if (!line) continue
    const at = wholeOf(source)
    if (expand && !line.isLiteral && UNEXPANDED.test(line.written)) yield advice('dotenv-expansion', LEFT_AS_TEXT, at)
    else if (line.mentionsUnset) yield advice('dotenv-expansion', NAMES_UNSET, at)
    else if (line.written.startsWith('encrypted:') && environment.startingWith('DOTENV_PUBLIC_KEY').length > 0)
      yield advice('dotenv-encrypted', ENCRYPTED, at)
    else if (expand === undefined && line.mentions.some((name) => environment.get(name)))
      yield advice('dotenv-expansion', NOT_EXPANDED, at)
  }
}
