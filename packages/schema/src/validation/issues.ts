// Translates a validator's issues into a config's terms.
import { describeValue, didYouMean, listOf, MOST_SUGGESTIONS, nearest } from '@jeson/core/report'
import { isObject, type Path, valueAt } from '@jeson/core/values'
import { childShape, narrow, type Shape } from './shape.js'
import type { Issue, StandardIssue } from './standard.js'
import { unknownKeyMessage } from './unknown-keys.js'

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

/** References can multiply one fault by millions, and each issue costs a search for its place. */
const MOST_ISSUES = 50_000

const TYPE_NAMES: Readonly<Record<string, string>> = {
  int: 'an integer',
  boolean: 'true or false',
  object: 'a dictionary',
  record: 'a dictionary',
  array: 'an array',
  tuple: 'an array',
  null: 'null',
}

/** Zod's stock wording is replaced. A message that the schema's author wrote is kept. */
const isStock = ({ message, code }: ZodIssue): boolean =>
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

/** Puts a validator's issues in a config's terms. */
export function readIssues(reported: readonly StandardIssue[], input: unknown, rootShape: Shape): Issue[] {
  const issues: Issue[] = []

  function shapeAt(path: Path): Shape {
    const at = (length: number): unknown => valueAt(input, path.slice(0, length))
    return path.reduce((shape, key, index) => narrow(childShape(shape, key), at(index + 1)), narrow(rootShape, input))
  }

  function typeName({ expected, values }: ZodIssue, path: Path): string {
    if (values) return listOf(values.map(describeValue), 30, ' or ')
    const isInteger = expected === 'number' && shapeAt(path).some(({ kind }) => kind === 'integer')
    return TYPE_NAMES[isInteger ? 'int' : `${expected}`] ?? `a ${expected}`
  }

  function notAmong(choices: readonly unknown[], path: Path, value: unknown): void {
    const names = choices.map(String)
    const meant = typeof value === 'string' && issues.length < MOST_SUGGESTIONS ? nearest(value, names) : undefined
    // `'1'` is not `1`, and a list of bare names would not show why.
    const shown = names.includes(`${describeValue(value)}`.replace(/^'|'$/g, '')) ? choices.map(describeValue) : names
    issues.push({ code: 'invalid-value', path, message: notOneOf(value, shown, meant) })
  }

  function readUnion(issue: ZodIssue, path: Path, value: unknown): void {
    const options = issue.errors ?? []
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
      if (choices.length > 0) notAmong(choices, path, value)
      else issues.push({ code: 'invalid-value', path, message: issue.message })
    } else {
      const types = new Set(options.map((option) => typeName(option.find(isWrongType) as ZodIssue, path)))
      issues.push({ code: 'invalid-value', path, message: `expected ${[...types].join(' or ')}`, got: value })
    }
  }

  function read(issue: ZodIssue, base: Path): void {
    const path = [...base, ...pathOf(issue)]
    const value = valueAt(input, path)
    const holder = valueAt(input, path.slice(0, -1))
    // After a transform has renamed a key, the input lacks it although the schema saw a value.
    const sawValue = /received (?!undefined)\w+$|^Too (small|big):/.test(issue.message)
    const isMissing = value === undefined && isObject(holder) && !((path.at(-1) as string) in holder) && !sawValue
    const stock = isStock(issue)
    const invalid = { code: 'invalid-value', path } as const
    if (isMissing) {
      const message = stock ? 'this key is required, and nothing sets it.' : issue.message
      issues.push({ code: 'missing-key', path, message })
    } else if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys ?? []) {
        const message = stock ? unknownKeyMessage(key, shapeAt(path), issues.length < MOST_SUGGESTIONS) : issue.message
        issues.push({ code: 'unknown-key', path: [...path, key], message, atKey: true })
      }
    } else if (issue.code === 'invalid_key') {
      issues.push({ ...invalid, message: `this key is not allowed: ${issue.issues?.[0]?.message}`, atKey: true })
    } else if (!stock || !issue.code || issue.code === 'custom') issues.push({ ...invalid, message: issue.message })
    else if (issue.code === 'invalid_union') readUnion(issue, path, value)
    else if (issue.code === 'invalid_value' && value !== undefined) notAmong(issue.values ?? [], path, value)
    else {
      const message = issue.code === 'invalid_type' ? `expected ${typeName(issue, path)}` : issue.message
      issues.push({
        ...invalid,
        message: message.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()),
        got: value,
      })
    }
  }

  for (const issue of reported.slice(0, MOST_ISSUES)) read(issue, [])
  if (reported.length > MOST_ISSUES) {
    issues.push({
      code: 'invalid-value',
      path: [],
      message: `${reported.length - MOST_ISSUES} more problems are not listed`,
    })
  }
  return issues
}
