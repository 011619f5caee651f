// Makes a format of a function from text to a plain value, such as a parser in the `formats` option.
import { messageOf, type Problem, refuse, type Source, wholeOf } from '@jeson/core/report'
import { nodeOf } from '@jeson/core/tree'
import { valueAt } from '@jeson/core/values'
import type { Format } from './format.js'

/** The problem that an app's parser found. Its words may quote any of its input, so only the redactor may add them. */
export interface ParserProblem extends Problem {
  readonly parserSaid: string
  readonly input: Source
}

/** Where a parser's error says it happened, in the terms of yaml, js-yaml, smol-toml or json5. */
function offsetOf(error: unknown, text: string): number | undefined {
  const number = (...path: (string | number)[]): number | undefined => {
    const value = valueAt(error, path)
    return typeof value === 'number' ? value : undefined
  }
  const offset = number('pos', 0) ?? number('mark', 'position')
  const line = number('line') ?? number('lineNumber')
  if (offset !== undefined || line === undefined) return offset
  const lineStart = text.split('\n', line - 1).reduce((length, each) => length + each.length + 1, 0)
  return lineStart + (number('column') ?? number('columnNumber') ?? 1) - 1
}

const withoutText = (source: Source): Source =>
  source.format ? { ...source, text: undefined, format: undefined } : source

/** Its values have their source as their origin, but no line. */
export function valueFormat(extension: string, parse: (text: string) => unknown): Format {
  function valueIn(text: string, input: Source): unknown {
    try {
      return parse(text)
    } catch (error) {
      const start = offsetOf(error, text)
      const problem: ParserProblem = {
        code: 'format-error',
        message: 'cannot parse this file. What its parser said is left out, since it may repeat a secret.',
        masked: 'cannot parse this value. Check its quotes.',
        at: start === undefined ? wholeOf(withoutText(input)) : { source: input, start, end: start },
        // Parsers put an unmasked excerpt after the first line, so neither the rest nor the error itself is passed on.
        parserSaid: (messageOf(error).split('\n')[0] as string).replace(/:$/, ''),
        input,
      }
      return refuse(problem)
    }
  }
  return {
    name: `${extension} text`,
    extensions: [extension],
    parse: (text, source) => ({ root: nodeOf(valueIn(text, source), withoutText(source)) }),
    singleValueHint: 'Its parser must return one of those, and not a promise.',
  }
}
