// Files that one of the app's `formats` parses.
import {
  describeValue,
  hideSpans,
  messageOf,
  type Place,
  refuse,
  type Source,
  shorten,
  spansByName,
  wholeOf,
} from '@jeson/core/report'
import { type Node, nodeOf } from '@jeson/core/tree'
import { isContainer, valueAt } from '@jeson/core/values'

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

/** Reads a file with one of the app's `formats`. Its values have the file as their origin, but no line. */
export function parseOtherFormat(file: Source, text: string, parse: (text: string) => unknown): Node {
  let value: unknown
  try {
    value = parse(text) ?? {}
  } catch (error) {
    const start = offsetOf(error, text)
    const at: Place = start === undefined ? wholeOf(file) : { source: { ...file, text }, start, end: start }
    // Parsers put an unmasked excerpt after the first line, so neither the rest nor the error itself is passed on.
    const reason = (messageOf(error).split('\n')[0] as string).replace(/:$/, '')
    const message = `cannot parse this file: ${shorten(hideSpans(reason, spansByName(reason)), 200)}`
    refuse({ code: 'format-error', message, masked: 'cannot parse this value. Check its quotes.', at })
  }
  if (isContainer(value)) return nodeOf(value, file)
  const got = value instanceof Promise ? 'a promise' : typeof value === 'string' ? 'a string' : describeValue(value)
  const message = `the parser for this file must return a dictionary or an array, but gave ${got}`
  return refuse({ code: 'format-error', message, at: wholeOf(file) })
}

/** Some text in these formats is also valid JESON, with another meaning, so the name decides. */
export function refuseOtherFormat(file: Source): void {
  const [extension, isCode] = /\.(?:([cm]?[jt]s)|ya?ml|toml|ini|properties|xml)$/i.exec(file.name) ?? []
  if (!extension) return
  const fix = isCode ? 'A config is never executed.' : 'An app can load them by giving a parser in its formats option.'
  refuse({
    code: 'format-error',
    message: `${extension} files are not JESON. ${fix}`,
    at: wholeOf({ ...file, text: undefined }),
  })
}
