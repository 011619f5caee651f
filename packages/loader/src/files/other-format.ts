// Files that are not JESON: YAML, and those that one of the app's `formats` parses.
import { describeValue, messageOf, type Place, type Problem, refuse, type Source, wholeOf } from '@jeson/core/report'
import { type Node, nodeOf } from '@jeson/core/tree'
import { isContainer, isScalar, valueAt } from '@jeson/core/values'
import type { LoadOptions } from '../contracts/options.js'
import type { FileSystem } from '../platform/file-system.js'

/** The fault that an app's parser found. Its words may quote any of its input, so only the redactor may add them. */
export interface ParserProblem extends Problem {
  readonly parserSaid: string
  readonly input: Source
}

export const isYamlName = (name: string): boolean => /\.ya?ml$/i.test(name)

/** The parser in the app's `formats` for a file's name. */
export function ownFormatOf(name: string, { formats }: LoadOptions): ((text: string) => unknown) | undefined {
  const extension = /(?<=[^/\\])\.[^./\\]+$/.exec(name)?.[0] ?? ''
  return formats?.[extension] ?? formats?.[extension.toLowerCase()]
}

export const hasKnownFormat = (name: string, options: LoadOptions): boolean =>
  /\.(jes|json[5c]?|ya?ml)$/i.test(name) || ownFormatOf(name, options) !== undefined

export function parseYamlFile(file: Source, text: string, { parseYaml }: FileSystem): Node {
  const fail = (message: string): never => refuse({ code: 'format-error', message, at: wholeOf(file) })
  const root =
    parseYaml?.(file, text) ??
    fail(
      'the browser build has no YAML parser. Turn the file into JESON with jeson convert, or give a parser in the formats option.',
    )
  if (root.kind === 'dictionary' || root.kind === 'list') return root
  if (root.kind === 'scalar' && root.value === null) return nodeOf({}, root.source)
  return fail(
    'this YAML is a single value, and a config is a mapping or a sequence. A key needs a colon and a space after it.',
  )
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

/** Reads a file with one of the app's `formats`. Its values have the file as their origin, but no line. */
export function parseOtherFormat(file: Source, text: string, parse: (text: string) => unknown): Node {
  let value: unknown
  try {
    value = parse(text) ?? {}
  } catch (error) {
    const start = offsetOf(error, text)
    const input: Source = { ...file, text, format: 'other' }
    const at: Place = start === undefined ? wholeOf(file) : { source: input, start, end: start }
    const problem: ParserProblem = {
      code: 'format-error',
      message: 'cannot parse this file. What its parser said is left out, since it may repeat a secret.',
      masked: 'cannot parse this value. Check its quotes.',
      at,
      // Parsers put an unmasked excerpt after the first line, so neither the rest nor the error itself is passed on.
      parserSaid: (messageOf(error).split('\n')[0] as string).replace(/:$/, ''),
      input,
    }
    refuse(problem)
  }
  if (isContainer(value)) return nodeOf(value, file)
  const got = value instanceof Promise ? 'a promise' : isScalar(value) ? `a ${typeof value}` : describeValue(value)
  const message = `the parser for this file must return a dictionary or an array, but gave ${got}`
  return refuse({ code: 'format-error', message, at: wholeOf(file) })
}

/** Some text in these formats is also valid JESON, with another meaning, so the name decides. */
export function refuseOtherFormat(file: Source, name = file.name): void {
  const [extension, isCode] = /\.(?:([cm]?[jt]s)|ya?ml|toml|ini|properties|xml)$/i.exec(name) ?? []
  if (!extension) return
  const fix = isCode
    ? 'A config is never executed.'
    : isYamlName(name)
      ? 'jeson convert turns them into it.'
      : 'An app can load them by giving a parser in its formats option.'
  refuse({
    code: 'format-error',
    message: `${extension} files are not JESON. ${fix}`,
    at: wholeOf({ ...file, text: undefined }),
  })
}
