// Advice on the text of a variable or a flag that is read as documented, but hardly as it was meant.
import { isSecretName, type Problem, wholeOf } from '@jeson/core/report'
import { variableNamedBy } from '@jeson/core/tree'
import { booleanFromText, isBracketedList } from '@jeson/core/values'
import { fromText, isSilent, type Shape } from '@jeson/schema/validation'
import type { Variable } from '../platform/environment.js'
import type { AssignedText } from '../settings/setting.js'
import { FILE_SUFFIX } from '../variables/variable-names.js'
import { advice, type FinishedLoad } from './rule.js'

/** In a Content-Security-Policy the quotes are part of these words. */
const POLICY_KEYWORD =
  /^'(?:self|none|script|strict-dynamic|report-sample|(?:wasm-)?unsafe-[a-z-]+|(?:nonce|sha\d+)-\S+)'$/

/** `content` is the text of the file that the variable names, if it is a `_FILE`. */
function doubtAbout({ source, text: own }: Variable, shape: Shape, content?: string): string | undefined {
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

export function misreadInFormat({ setting, source, text, format, layers }: AssignedText): Problem[] {
  const message =
    layers.length === 0
      ? 'null sets nothing under a __format, so the value beneath it stays. Put the null in a file.'
      : format === 'boolean' && `${text}` !== 'true' && booleanFromText(`${text}`) !== false
        ? 'this is read as false. Under the __format boolean, only the word true is true.'
        : undefined
  return message ? [advice('ambiguous-value', message, wholeOf(source), setting.path)] : []
}

export function* misreadVariables({ sources }: FinishedLoad): Generator<Problem> {
  for (const assigned of sources.outside?.variables ?? []) {
    const { variable, setting, file, text, format = 'text' } = assigned
    const message = format === 'text' && doubtAbout(variable, setting.shape, file && text)
    if (message) yield advice('ambiguous-value', message, wholeOf(variable.source))
    yield* misreadInFormat(assigned)
  }
}

/** `LOG_FILE` beside `env.LOG ?? 'info'` is a setting of its own. It is secrets that come in files. */
export const mayComeInFile = (name: string, shape: Shape): boolean =>
  shape.some(({ secret }) => secret) || isSecretName(name) || /(URL|URI|DSN)$/.test(name)

/** Each `env.NAME` whose text is misread, or that is unset beside a `NAME_FILE`. One that is a layer too has had its advice. */
export function misreadReferences({ sources }: FinishedLoad): Iterable<Problem> {
  const { reads, references, referenced, environment, outside } = sources
  const isLayer = (variable: Variable): boolean =>
    outside?.variables.some((each) => each.variable === variable) === true
  const byName = new Map<string, Problem>()
  for (const { name, shape } of reads) {
    const variable = environment.get(name)
    const message = variable && !isLayer(variable) && doubtAbout(variable, shape)
    if (message) byName.set(name, advice('ambiguous-value', message, wholeOf(variable.source)))
  }
  for (const [name, first] of new Map(references.toReversed().map((each) => [variableNamedBy(each), each]))) {
    const file = name !== undefined && !environment.get(name) && environment.get(name + FILE_SUFFIX)
    if (!file || referenced.has(file.source.name) || isLayer(file)) continue
    if (!reads.some((read) => read.name === name && (!read.hasFallback || mayComeInFile(name, read.shape)))) continue
    const written = first.placeholder ? `\${${name}}` : `env.${name}`
    const message = `${name} is not set, and ${written} does not read the file that ${file.source.name} names. Declare ${name} in the option variables, which does.`
    byName.set(name, advice('unknown-variable', message, first))
  }
  return byName.values()
}
