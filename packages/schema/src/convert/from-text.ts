// Reads one text as the type that a shape wants.
import {
  booleanFromText,
  dataFromText,
  isBracketedList,
  isPlainObject,
  itemsOfText,
  numberFromText,
} from '@jeson/core/values'
import { childOfVariant, isSilent, type Kind, type Shape, type Variant } from '../shape/shape.js'

/** The value that a text stands for, or in words what it should have been. */
export type Conversion =
  { readonly value: unknown; readonly advice?: string | undefined } | { readonly expected: string }

const EXPECTED: Readonly<Record<Kind, string>> = {
  any: 'text',
  own: 'text',
  string: 'text',
  number: 'a number',
  integer: 'an integer',
  bigint: 'an integer',
  boolean: 'true or false (or 1/0, yes/no, on/off)',
  date: 'a date such as 2030-01-31 or 2030-01-31T12:00:00Z',
  literal: 'one of the listed values',
  array: "a list such as a,b or ['a', 'b']",
  dictionary: "a dictionary such as { key = 'value' }",
}

/** What to expect of an integer that was read as a `bigint`. */
export const NUMBER_IN_RANGE =
  'a number up to 2^53, past which digits are lost (for larger ones, use z.bigint() or z.string() in the schema)'

const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/

function dataFrom(text: string, variant: Variant): Conversion {
  const value = dataFromText(text)
  if (variant.kind === 'array' ? Array.isArray(value) : isPlainObject(value)) return { value }
  const hint = value === 'not data' ? ', with its text in quotes and no references or repeated keys' : ''
  return { expected: EXPECTED[variant.kind] + hint }
}

function listFrom(text: string, variant: Variant, depth: number): Conversion {
  if (isBracketedList(text)) return dataFrom(text, variant)
  // An element of a comma list cannot be a comma list, and a recursive schema would ask for one without end.
  if (depth > 0) return { expected: 'a JESON array' }
  const value: unknown[] = []
  let advice: string | undefined
  for (const item of itemsOfText(text)) {
    const conversion = fromText(item, childOfVariant(variant, value.length), depth + 1)
    if ('expected' in conversion)
      return { expected: `a list whose element ${value.length + 1} is ${conversion.expected}` }
    value.push(conversion.value)
    advice ??= conversion.advice
  }
  return { value, advice }
}

function literalFrom(text: string, values: readonly unknown[]): unknown {
  if (values.includes(text)) return text
  const number = numberFromText(text)
  const boolean = booleanFromText(text)
  return values.find((value) => typeof value !== 'string' && (value === boolean || `${value}` === `${number ?? ''}`))
}

function scalarFrom(text: string, variant: Variant): unknown {
  if (variant.fromText) return variant.fromText(text)
  switch (variant.kind) {
    case 'number':
    case 'integer': {
      const number = numberFromText(text)
      return typeof number === 'number' ? number : undefined
    }
    case 'bigint': {
      const number = numberFromText(text)
      return typeof number === 'bigint' || Number.isSafeInteger(number) ? BigInt(number as number) : undefined
    }
    case 'boolean':
      return booleanFromText(text)
    case 'date': {
      const date = new Date(text)
      const day = new Date(text.slice(0, 10))
      const isReal = ISO_DATE.test(text) && !Number.isNaN(date.getTime()) && day.toJSON()?.startsWith(text.slice(0, 10))
      return isReal ? date : undefined
    }
    case 'literal':
      return literalFrom(text, variant.values ?? [])
    default:
      return text
  }
}

function inVariant(text: string, variant: Variant, depth: number): Conversion {
  if (variant.kind === 'array') return listFrom(text.trim(), variant, depth)
  if (variant.kind === 'dictionary') return dataFrom(text, variant)
  const value = scalarFrom(text, variant)
  if (value !== undefined) return { value }
  const isTooLarge = /^(number|integer)$/.test(variant.kind) && typeof numberFromText(text) === 'bigint'
  return { expected: isTooLarge ? NUMBER_IN_RANGE : EXPECTED[variant.kind] }
}

/** `null` is the word itself only for a string that would accept it. */
function meansNull(text: string, shape: Shape): boolean {
  if (text !== 'null' || !shape.some(({ values }) => values?.includes(null))) return false
  const refuses = ({ branch, unwrapped }: Variant): boolean => (unwrapped ?? branch)?.(text).verdict === 'refuses'
  return shape.every((variant) => variant.kind !== 'string' || refuses(variant))
}

/** 2 would be a number, so 1 is likely meant as one too. */
function digitAdvice(text: string, value: unknown, shape: Shape): string | undefined {
  const takesDigit = ({ kind, branch }: Variant): boolean =>
    (kind === 'number' || kind === 'integer') && branch?.(Number(text)).verdict !== 'refuses'
  if (typeof value !== 'boolean' || !/^\s*[01]\s*$/.test(text) || !shape.some(takesDigit)) return undefined
  return `the digit is read as ${value}, because the union has the boolean before the number. Put the number first in the schema, or write ${value}.`
}

/** Reads text from a variable or a flag as the first variant of a shape that takes it. A lone flag is a boolean. */
export function fromText(text: string | boolean, shape: Shape, depth = 0): Conversion {
  if (typeof text === 'boolean') return fromSwitch(text, shape)
  if (meansNull(text, shape)) return { value: null }
  if (isSilent(shape)) return { value: text }

  const expected = new Set<string>()
  let refused: Conversion | undefined
  for (const variant of shape) {
    const conversion = inVariant(text, variant, depth)
    if ('value' in conversion) {
      const { value, advice = digitAdvice(text, value, shape) } = conversion
      if (shape.length === 1 || (variant.branch?.(value).verdict ?? 'accepts') === 'accepts') return { value, advice }
      if (!refused || ('value' in refused && typeof refused.value === 'string')) refused = { value }
    } else if (variant.kind !== 'literal') expected.add(conversion.expected)
  }
  // Where the schema can say more than "wrong type", such as which names it has, it is left to say so.
  if (refused) return refused
  const isLeftToSchema = ({ lenient, coerces, kind }: Variant): boolean =>
    lenient === true && !(coerces && kind === 'boolean')
  if (expected.size === 0 || shape.some(isLeftToSchema)) return { value: text }
  const literals = shape.flatMap((variant) => variant.values ?? []).filter((value) => value !== undefined)
  return { expected: [...expected, ...literals.map(String)].join(' or ') }
}

/** The input for `--debug` or `--no-debug`: the boolean itself if the schema takes it, or else its word for that. */
function fromSwitch(wanted: boolean, shape: Shape): Conversion {
  for (const { kind, values, switch: words } of shape) {
    const value = words ? words.inputFor(wanted) : kind === 'boolean' || values?.includes(wanted) ? wanted : undefined
    if (value !== undefined) return { value }
  }
  return fromText(`${wanted}`, shape)
}
