// Advice on variables that are read as documented, but hardly as they were meant to be.
import { isSecretName, type Problem, wholeOf } from '@jeson/core/report'
import { type Reference, variableNamedBy } from '@jeson/core/tree'
import { isBracketedList } from '@jeson/core/values'
import { fromText, isSilent, type Shape } from '@jeson/schema/validation'
import type { Environment, Variable } from '../platform/environment.js'
import type { Setting } from './setting.js'
import { FILE_SUFFIX } from './variable-names.js'
import type { VariableRead } from './variable-reads.js'

interface Reading {
  readonly shape: Shape
  /** The text of the file that the variable names, if it is a `_FILE`. */
  readonly content?: string | undefined
}

/** In a Content-Security-Policy the quotes are part of these words. */
const POLICY_KEYWORD =
  /^'(?:self|none|script|strict-dynamic|report-sample|(?:wasm-)?unsafe-[a-z-]+|(?:nonce|sha\d+)-\S+)'$/

function doubtAbout({ source, text: own }: Variable, { shape, content }: Reading): string | undefined {
  const text = content ?? own
  if (content === '') return 'the file that this names is empty. Fill it, or unset the variable.'
  // A `.env` file has had its quotes taken off, so those that are left are meant.
  if (content === undefined && !source.file && /^(?:"[^"]*"|'[^']*')$/.test(text) && !POLICY_KEYWORD.test(text))
    return 'this text is in quotes, which are part of the value. Remove them: docker --env-file and cmd.exe keep quotes.'
  if (!/[\n\r]/.test(text)) return undefined
  const isSecret = content !== undefined || shape.some(({ secret }) => secret) || isSecretName(source.name)
  const conversion = fromText(text, shape)
  const items =
    !isSilent(shape) && 'value' in conversion && Array.isArray(conversion.value) ? conversion.value : undefined
  if (!items) {
    return isSecret && /^[^\n\r]+[\n\r]+$/.test(text) && 'value' in conversion && conversion.value === text
      ? 'this secret ends in a line end, which is part of the value. Write it with printf, or echo -n.'
      : undefined
  }
  // A certificate is one item of many lines.
  const hasLines = items.some((item) => typeof item === 'string' && /[\n\r]/.test(item) && !item.startsWith('-----'))
  return hasLines && !isBracketedList(text)
    ? 'a line end does not separate items, so these lines are one item. Put commas between them.'
    : undefined
}

/** No message repeats the text. */
export function textAdvice(variable: Variable, reading: Reading): Problem[] {
  const message = doubtAbout(variable, reading)
  return message ? [{ code: 'ambiguous-value', message, advice: true, at: wholeOf(variable.source) }] : []
}

/** `LOG_FILE` beside `env.LOG ?? 'info'` is a setting of its own. It is secrets that come in files. */
const mayComeInFile = (name: string, shape: Shape): boolean =>
  shape.some(({ secret }) => secret) || isSecretName(name) || /(URL|URI|DSN)$/.test(name)

/** For a `_FILE` that sets a key through a node-config map, where node-config would have passed it over. */
export function fileAdvice(
  { source }: Variable,
  name: string,
  { shape, path }: Pick<Setting, 'shape' | 'path'>,
): Problem[] {
  if (mayComeInFile(name, shape) || isSecretName(`${path.at(-1)}`)) return []
  const message = `this is set to the text of the file that the variable names. If that is meant, make the key a secret(). If not, declare ${source.name} for a key of its own.`
  return [{ code: 'ambiguous-value', message, advice: true, at: wholeOf(source), path }]
}

/** For the variables that files read by name. `used` are those that are layers too, and have had their advice. */
export function readAdvice(
  reads: readonly VariableRead[],
  references: readonly Reference[],
  { environment, used }: { environment: Environment; used: readonly Variable[] },
): Problem[] {
  const advice = new Map<string, Problem>()
  for (const { name, shape } of reads) {
    const variable = environment.get(name)
    for (const each of variable && !used.includes(variable) ? textAdvice(variable, { shape }) : [])
      advice.set(name, each)
  }
  const asked = new Map(references.toReversed().map((each) => [variableNamedBy(each), each]))
  for (const [name, at] of asked) {
    const file = name !== undefined && !environment.get(name) && environment.get(name + FILE_SUFFIX)
    if (!file || asked.has(file.source.name) || used.includes(file)) continue
    if (!reads.some((read) => read.name === name && (!read.hasFallback || mayComeInFile(name, read.shape)))) continue
    const message = `${name} is not set, and env.${name} does not read the file that ${file.source.name} names. Declare ${name} in the option variables, which does.`
    advice.set(name, { code: 'unknown-variable', message, advice: true, at })
  }
  return [...advice.values()]
}
