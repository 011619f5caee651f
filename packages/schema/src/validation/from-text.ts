// Reads one text as the type that a shape wants.
import {
  booleanFromText,
  dataFromText,
  isBracketedList,
  isPlainObject,
  itemsOfText,
  numberFromText,
} from '@jeson/core/values'
import { childOfVariant, isSilent, type Kind, type Shape, type Variant } from './shape.js'

/** The value that a text stands for, or in words what it should have been. */
export type Conversion = { readonly value: unknown } | { readonly expected: string }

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

const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/

function dataFrom(text: string, variant: Variant): Conversion {
  const value = dataFromText(text)
  if (variant.kind === 'array' ? Array.isArray(value) : isPlainObject(value)) return { value }
  const fault = value === 'not data' ? ', with its text in quotes and no references or repeated keys' : ''
  return { expected: EXPECTED[variant.kind] + fault }
}

function listFrom(text: string, variant: Variant, depth: number): Conversion {
  if (isBracketedList(text)) return dataFrom(text, variant)
  // An element of a comma list cannot be a comma list, and a recursive schema would ask for one without end.
  if (depth > 0) return { expected: 'a JESON array' }
  const value: unknown[] = []
  for (const item of itemsOfText(text)) {
    const conversion = fromText(item, childOfVariant(variant, value.length), depth + 1)
    if ('expected' in conversion)
      return { expected: `a list whose element ${value.length + 1} is ${conversion.expected}` }
    value.push(conversion.value)
  }
  return { value }
}

function literalFrom(text: string, values: readonly unknown[]): unknown {
  if (values.includes(text)) return text
  const number = numberFromText(text)
  const boolean = booleanFromText(text)
  return values.find((value) => typeof value !== 'string' && (value === boolean || `${value}` === `${number ?? ''}`))
}

function scalarFrom(text: string, variant: Variant): unknown {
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
      return variant.fromText ? variant.fromText(text) : text
  }
}

function inVariant(text: string, variant: Variant, depth: number): Conversion {
  if (variant.kind === 'array') return listFrom(text.trim(), variant, depth)
  if (variant.kind === 'dictionary') return dataFrom(text, variant)
  const value = scalarFrom(text, variant)
  return value === undefined ? { expected: EXPECTED[variant.kind] } : { value }
}

/** Reads text from a variable or a flag as the first variant of a shape that takes it. */
export function fromText(text: string, shape: Shape, depth = 0): Conversion {
  const allowsNull = shape.some((variant) => variant.values?.includes(null))
  if (text === 'null' && allowsNull && !shape.some((variant) => variant.kind === 'string')) return { value: null }
  if (isSilent(shape)) return { value: text }

  const expected = new Set<string>()
  let refused: Conversion | undefined
  for (const variant of shape) {
    const conversion = inVariant(text, variant, depth)
    if ('value' in conversion) {
      if (shape.length === 1 || !variant.accepts || variant.accepts(conversion.value)) return conversion
      if (!refused || ('value' in refused && typeof refused.value === 'string')) refused = conversion
    } else if (variant.kind !== 'literal') expected.add(conversion.expected)
  }
  // Where the schema can say more than "wrong type", such as which names it has, it is left to say so.
  if (refused) return refused
  if (expected.size === 0 || shape.some((variant) => variant.lenient)) return { value: text }
  const literals = shape.flatMap((variant) => variant.values ?? []).filter((value) => value !== undefined)
  return { expected: [...expected, ...literals.map(String)].join(' or ') }
}
