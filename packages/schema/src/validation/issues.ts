// Translates a validator's issues into a config's terms.
import { describeValue, didYouMean, listOf, MOST_SUGGESTIONS, nearest } from '@jeson/core/report'
import { UNKNOWN } from '@jeson/core/tree'
import { isObject, type Path, valueAt } from '@jeson/core/values'
import { NUMBER_IN_RANGE } from '../convert/from-text.js'
import { childShape, namedKeys, type Shape } from '../shape/shape.js'
import type { Issue, StandardIssue } from '../shape/standard.js'
import { narrow } from '../shape/unions.js'
import type { Verdict } from '../zod/run.js'
import { NO_SUCH_KEY, unknownKeyHint } from './unknown-keys.js'

/** What Zod's issues have beyond the standard. */
interface ZodIssue extends StandardIssue {
  readonly code?: string
  readonly inclusive?: boolean
  readonly expected?: string
  readonly values?: readonly unknown[]
  readonly keys?: readonly string[]
  readonly errors?: readonly (readonly ZodIssue[])[]
  readonly issues?: readonly ZodIssue[]
}

/** References can multiply one issue by millions, and each issue costs a search for its place. */
export const MOST_ISSUES = 50_000

export const MORE_ISSUES: Issue = { code: 'invalid-value', path: [], message: 'more problems are not listed' }

const TYPE_NAMES: Readonly<Record<string, string>> = {
  int: 'an integer',
  boolean: 'true or false',
  object: 'a dictionary',
  record: 'a dictionary',
  array: 'an array',
  tuple: 'an array',
  null: 'null',
}

/** What jeson's own schemas say when they are given nothing. */
export const VALUE_REQUIRED = 'Invalid input: a value is required'

export const KEY_REQUIRED = 'this key is required, and nothing sets it.'

const NOT_IN_OPTION = 'the option of the union that this value is nearest to has no such key.'

const isZodsEnglish = ({ message, code }: ZodIssue): boolean =>
  /^(Invalid (input|option|discriminator)|Too (small|big):|Unrecognized key)/.test(message) ||
  (code === 'invalid_format' && message.startsWith('Invalid'))

export function notOneOf(value: unknown, names: readonly string[], meant: string | undefined): string {
  return `${describeValue(value)} is not one of ${listOf(names, 30)}.${didYouMean(meant)}`
}

function pathOf({ path = [] }: StandardIssue): Path {
  return path
    .map((step) => (isObject(step) ? step.key : step))
    .map((key) => (typeof key === 'number' ? key : String(key)))
}

/** A dictionary above the key may be absent too, since a schema checks its default, as under `.prefault({})`. */
function isAbsent(value: unknown, [key, ...rest]: Path): boolean {
  if (key === undefined || !isObject(value)) return false
  return !(key in value) || isAbsent(valueAt(value, [key]), rest)
}

/** Zod's own wording is replaced. A message that the schema's author wrote is kept. */
export function readIssues({ issues: reported = [], messages }: Verdict, input: unknown, rootShape: Shape): Issue[] {
  const issues: Issue[] = []

  const isUnknownAt = (path: Path): boolean =>
    input === UNKNOWN || path.some((_, index) => valueAt(input, path.slice(0, index + 1)) === UNKNOWN)

  const addInvalid = (path: Path, message: string, more?: Partial<Issue>): void => {
    issues.push({ code: 'invalid-value', path, message, ...more })
  }

  function shapeAt(path: Path): Shape {
    const at = (length: number): unknown => valueAt(input, path.slice(0, length))
    return path.reduce((shape, key, index) => narrow(childShape(shape, key), at(index + 1)), narrow(rootShape, input))
  }

  function typeName({ expected, values }: ZodIssue, path: Path): string {
    if (values) return listOf(values.map(describeValue), 30, ' or ')
    if (/^(number|int)$/.test(`${expected}`) && typeof valueAt(input, path) === 'bigint') return NUMBER_IN_RANGE
    const isInteger = expected === 'number' && shapeAt(path).some(({ kind }) => kind === 'integer')
    return TYPE_NAMES[isInteger ? 'int' : `${expected}`] ?? `a ${expected}`
  }

  function notAmong(choices: readonly unknown[], path: Path, value: unknown, kept: string | undefined): void {
    const names = choices.map(String)
    const meant = typeof value === 'string' && issues.length < MOST_SUGGESTIONS ? nearest(value, names) : undefined
    // `'1'` is not `1`, and a list of bare names would not show why.
    const shown = names.includes(`${describeValue(value)}`.replace(/^'|'$/g, '')) ? choices.map(describeValue) : names
    addInvalid(path, kept ? kept + didYouMean(meant) : notOneOf(value, shown, meant), { isStock: kept === undefined })
  }

  function readUnion(issue: ZodIssue, path: Path, value: unknown, kept: string | undefined): void {
    const options = (issue.errors ?? []).map((option) =>
      option.filter((each) => !isUnknownAt([...path, ...pathOf(each)])),
    )
    if (options.some((option) => option.length === 0)) return
    const isWrongType = (each: ZodIssue): boolean =>
      !each.path?.length && (each.code === 'invalid_type' || each.code === 'invalid_value')
    // An option of the right type says more than "none matched". Of several, the one with least to say is nearest.
    const near = options.filter((option) => !option.some(isWrongType))
    const weight = (option: readonly ZodIssue[]): number =>
      option.length + (option.some(({ code }) => code === 'invalid_value') ? 100 : 0)
    const [best] = near.sort((left, right) => weight(left) - weight(right))
    if (best) for (const each of best) read(each, path)
    else if (options.length === 0) {
      // A discriminator that names no option.
      const choices = issue.inclusive === false ? [] : shapeAt(path).flatMap((variant) => variant.values ?? [])
      if (choices.length > 0) notAmong(choices, path, value, kept)
      else addInvalid(path, issue.message)
    } else {
      const types = new Set(options.map((option) => typeName(option.find(isWrongType) as ZodIssue, path)))
      addInvalid(path, kept ?? `expected ${[...types].join(' or ')}`, { got: value, isStock: kept === undefined })
    }
  }

  function read(issue: ZodIssue, base: Path): void {
    const path = [...base, ...pathOf(issue)]
    if (isUnknownAt(path)) return
    const value = valueAt(input, path)
    const isEnglish = isZodsEnglish(issue)
    // Without Zod 4's word on it, as for Zod 3, there is only the text to go by.
    const stock = messages
      ? messages.of(issue)
      : isEnglish
        ? { sawValue: /received (?!undefined)\w+$/.test(issue.message), mayBeAuthored: false }
        : undefined
    const kept = !stock || (stock.mayBeAuthored && !isEnglish) ? issue.message : undefined
    // For a discriminator that is absent, the value that Zod saw is the dictionary.
    const sawValue =
      (stock?.sawValue && issue.code !== 'invalid_union') ||
      /^(too_small|too_big|invalid_format)$/.test(`${issue.code}`)
    if (isAbsent(input, path) && !sawValue) {
      const message = kept === undefined || kept === VALUE_REQUIRED ? KEY_REQUIRED : kept
      issues.push({ code: 'missing-key', path, message, isStock: message === KEY_REQUIRED })
    } else if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys ?? []) {
        const shape = issues.length < MOST_SUGGESTIONS ? shapeAt(path) : []
        const isInOtherOption = namedKeys(shape).includes(key)
        const hint = stock && !isInOtherOption ? unknownKeyHint(key, shape) : ''
        const message = (kept ?? (isInOtherOption ? NOT_IN_OPTION : NO_SUCH_KEY)) + hint
        issues.push({ code: 'unknown-key', path: [...path, key], message, atKey: true, isStock: kept === undefined })
      }
    } else if (issue.code === 'invalid_key') {
      const message = stock || !messages ? `this key is not allowed: ${issue.issues?.[0]?.message}` : issue.message
      addInvalid(path, message, { atKey: true })
    } else if (!stock || !issue.code || issue.code === 'custom') addInvalid(path, issue.message)
    else if (issue.code === 'invalid_union') readUnion(issue, path, value, kept)
    else if (issue.code === 'invalid_value' && value !== undefined) notAmong(issue.values ?? [], path, value, kept)
    else {
      const message = kept ?? (issue.code === 'invalid_type' ? `expected ${typeName(issue, path)}` : issue.message)
      const lowered = isEnglish ? message.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()) : message
      addInvalid(path, lowered, { got: value, isStock: kept === undefined })
    }
  }

  for (const issue of reported.slice(0, MOST_ISSUES)) read(issue, [])
  if (reported.length > MOST_ISSUES) issues.push(MORE_ISSUES)
  return issues
}
