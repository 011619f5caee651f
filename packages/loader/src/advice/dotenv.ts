// Advice on `.env` files and lines that do not do what they seem to.
import { listOf, type Problem, wholeOf } from '@jeson/core/report'
import { variableNamedBy } from '@jeson/core/tree'
import { DOTENV } from '../formats/placeholders.js'
import type { DotenvLine } from '../platform/environment.js'
import { FILE_SUFFIX } from '../variables/variable-names.js'
import { advice, type FinishedLoad, usedDotenvVariables } from './rule.js'

/** Whether it has a name with another in it, or a shell's operator such as `?`. */
const hasUnknownForm = (text: string): boolean =>
  [...text.matchAll(DOTENV)].some(({ 0: found, index }) => found === '${' && text.indexOf('}', index) > index + 2)

const LEFT_AS_TEXT =
  'a ${…} in this value is not looked up, and only the variables inside it are expanded. A name cannot be made of another, and the only operators are :- and :+. Write \\$ if the text is meant.'
// The name is not repeated, because it may be the rest of a password.
const NAMES_UNSET =
  'a variable that this value names is not set, so nothing is put in its place. Write ${NAME:-} if that is meant, or \\$ for a plain dollar sign.'
const ENCRYPTED =
  'this value is encrypted, and is used as it is written. Start the app through dotenvx run, which decrypts it.'
const NOT_EXPANDED =
  'this value names another variable, which is not expanded. Pass dotenv: { expand: true }, or put the value in single quotes.'

export function unreadDotenv({ sources }: FinishedLoad): Problem[] {
  const file = sources.passedOver?.dotenv
  const message = `this file is not read, because the working directory is a subfolder. Pass dotenv: { from: 'project' }`
  return file ? [advice('ignored-file', message, wholeOf(file))] : []
}

export function* doubtfulDotenvValues({ sources, options: { dotenv } }: FinishedLoad): Generator<Problem> {
  const { environment } = sources
  const expand = typeof dotenv === 'object' && 'expand' in dotenv ? dotenv.expand : undefined
  for (const { source, line } of usedDotenvVariables(sources)) {
    if (!line) continue
    const at = wholeOf(source)
    if (expand && !line.isLiteral && hasUnknownForm(line.written)) yield advice('dotenv-expansion', LEFT_AS_TEXT, at)
    else if (line.mentionsUnset) yield advice('dotenv-expansion', NAMES_UNSET, at)
    else if (line.written.startsWith('encrypted:') && environment.startingWith('DOTENV_PUBLIC_KEY').length > 0)
      yield advice('dotenv-encrypted', ENCRYPTED, at)
    else if (expand === undefined && line.mentions.some((name) => environment.get(name)))
      yield advice('dotenv-expansion', NOT_EXPANDED, at)
  }
}

/** The names that may be assignments of their own within a value. */
function namesWithin({ written, isQuoted }: DotenvLine): string[][] {
  if (isQuoted) return [...written.matchAll(/\n[ \t]*(?:export +)?([\w.-]+) *=/g)].map(([, name]) => [name as string])
  // Options for a command, and the parameters of a connection string or a query, have names of their own.
  if (written.startsWith('-')) return []
  return [...written.matchAll(/(?<![A-Z\d_;&?,]|[;,] )[A-Z\d_]{2,200}(?==[^=])/g)].map(([run]) =>
    // The value may end in capitals too, so a name may start anywhere. But `PORT` within `TRANSPORT` is none.
    Array.from(run, (_, index) => run.slice(index)).filter(
      (name, index) => run[index - 1] !== '_' && (name.includes('_') || !/[A-Z]/.test(run[index - 1] ?? '')),
    ),
  )
}

/** Any line may have swallowed one of the config's variables, through a missing line end or a quote that is left open. */
export function* swallowedVariables({
  sources: { environment, referenced, outside },
}: FinishedLoad): Generator<Problem> {
  const names = outside?.names
  const isSetting = (name: string): boolean =>
    names !== undefined &&
    (names.isDeclared(name) ||
      (names.prefix !== undefined &&
        name.startsWith(names.prefix) &&
        names.settingsFor(name.slice(names.prefix.length)).length > 0))
  const isKnown = (name: string): boolean =>
    referenced.has(name) ||
    isSetting(name) ||
    (name.endsWith(FILE_SUFFIX) && isSetting(name.slice(0, -FILE_SUFFIX.length)))
  for (const { source, line } of environment.writtenInFiles) {
    const wasEncrypted = source.secret && !source.madeFrom?.length
    if (wasEncrypted || !line?.written.includes('=')) continue
    const swallowed = namesWithin(line).flatMap((candidates) => candidates.find(isKnown) ?? [])
    if (swallowed.length === 0) continue
    const list = listOf([...new Set(swallowed)], 4)
    const message = line.isQuoted
      ? `the quote that opens this value is closed on a later line, so what sets ${list} is part of the value. Close it on its own line.`
      : `what sets ${list} is part of this value. Start a new line before it, or put the value in quotes if it is meant.`
    yield advice('dotenv-syntax', message, wholeOf(source))
  }
}

/** A value from a `.env` file that counts although a stronger place leaves it empty. `keepEmpty: false` asks for that. */
export function* blankedVariables({ sources, options: { keepEmpty } }: FinishedLoad): Generator<Problem> {
  const { environment, references, outside } = sources
  for (const variable of keepEmpty === false ? [] : environment.setInFiles) {
    const { name, setIn } = variable.source
    const empty = environment.getEmpty(name)
    if (!empty) continue
    const isUsed =
      outside?.variables.some((each) => each.variable === variable) ||
      references.some((each) => variableNamedBy(each) === name && environment.readBy(each, name) === variable)
    const fix = keepEmpty
      ? 'keepEmpty applies only where a string is allowed, so remove one of the two.'
      : 'Pass keepEmpty: true to let it clear a string, or keepEmpty: false if this is meant.'
    const message = `an empty variable counts as unset, so the value in ${setIn} is used. ${fix}`
    if (isUsed) yield advice('ambiguous-value', message, wholeOf(empty.source))
  }
}
