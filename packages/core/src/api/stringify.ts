// `stringify`: a value to text.
import { aBoolean, checkOptions, oneOf, type Rules } from '../input/check-options.js'
import { refuse, reporting } from '../report/problem.js'
import { isObject } from '../values/data.js'
import { styleOf, Writer } from '../write/writer.js'

/** Options of `stringify`. */
export interface StringifyOptions {
  /** `'json'` writes JSON, laid out as `JSON.stringify` does. */
  syntax?: 'jeson' | 'json' | undefined
  /** Spaces for each level. 0 writes one compact line, with no line end. Default: 2. */
  indent?: number | undefined
  /** Write only ASCII, with `\u` escapes for the rest. */
  escapeUnicode?: boolean | undefined
}

const rules: Rules<StringifyOptions> = {
  syntax: oneOf('jeson', 'json'),
  indent: [
    'a whole number from 0 to 16',
    (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) <= 16,
  ],
  escapeUnicode: aBoolean,
}

/** Writes a dictionary or an array as JESON, or as JSON. Throws a `JesonError` with the path of what it cannot write. */
export function stringify(value: unknown, options: StringifyOptions = {}): string {
  checkOptions('stringify', options, rules)
  const style = styleOf(options)
  const writer = new Writer(style)
  const lineEnd = style.indent === '' ? '' : '\n'
  return reporting(stringify, () => {
    const root = writer.prepared(value, '')
    if (!isObject(root)) {
      const message = `the root must be a dictionary or an array, not ${root === null ? 'null' : `of type ${typeof root}`}. Put the value in one.`
      refuse({ code: 'unwritable-value', message, path: [] })
    }
    if (options.syntax === 'json' || Array.isArray(root)) return writer.value(root, '', 0) + lineEnd
    return (writer.members(root, '').join(lineEnd || ',') || '{}') + lineEnd
  })
}
