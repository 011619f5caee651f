// `duration` and `byteSize`.
import { describeValue } from '@jeson/core/report'
import { numberFromText } from '@jeson/core/values'
import type { z } from 'zod/v4'
import { customSchema, type ParseResult } from './custom-schema.js'

const MILLISECONDS: Readonly<Record<string, number>> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 }
const AMOUNT = String.raw`(\d+(?:\.\d+)?|\.\d+)\s*`
const DURATION_PART = new RegExp(String.raw`${AMOUNT}(ms|s|m|h|d|w)\s*`, 'gy')
const BYTE_SIZE = new RegExp(`^${AMOUNT}(?:([kKMGTP])(i?))?B$`, 'i')

/** Multiplies before it divides, so that 1.1 s is 1100 and not 1100.0000000000002. */
function times(amount: string, factor: number): number {
  const [whole, fraction = ''] = amount.split('.')
  return (Number(`${whole}${fraction}`) * factor) / 10 ** fraction.length
}

function millisecondsIn(text: string): number | undefined {
  let total = 0
  let length = 0
  let previous = Infinity
  for (const [part, amount, unit] of text.matchAll(DURATION_PART)) {
    const factor = MILLISECONDS[unit as string] as number
    if (factor >= previous) return undefined
    previous = factor
    total += times(amount as string, factor)
    length += part.length
  }
  return length > 0 && length === text.length ? total : undefined
}

function bytesIn(text: string): number | undefined {
  const [, amount, prefix, binary] = BYTE_SIZE.exec(text) ?? []
  // `Mb` is how megabits are written, so only `MB` and the lazy `mb` are bytes.
  if (amount === undefined || /[KMGTP]i?b$/.test(text)) return undefined
  const power = prefix ? 'KMGTP'.indexOf(prefix.toUpperCase()) + 1 : 0
  const bytes = times(amount, (binary ? 1024 : 1000) ** power)
  return prefix ? Math.round(bytes) : bytes
}

interface Quantity {
  readonly typeName: string
  readonly expected: string
  readonly examples: readonly string[]
  /** The JSON Schema type of its numbers, and a pattern for its strings. */
  readonly numbers: 'number' | 'integer'
  readonly pattern: string
  fromString(text: string): number | undefined
}

function quantity(unit: Quantity): z.ZodType<number, string | number> {
  const { typeName, expected, examples, numbers, pattern, fromString } = unit
  const isValid = numbers === 'integer' ? Number.isSafeInteger : Number.isFinite
  const read = (input: unknown): ParseResult<number> => {
    const value = typeof input === 'string' ? fromString(input.trim()) : input
    if (typeof value === 'number' && value >= 0 && isValid(value)) return { value }
    return { problem: `expected ${expected}, got ${describeValue(input)}` }
  }
  const jsonSchema = {
    anyOf: [
      { type: numbers, minimum: 0 },
      { type: 'string', pattern: `^\\s*${pattern}\\s*$`, description: expected, examples: [...examples] },
    ],
  }
  return customSchema(read, { fromText: (text) => numberFromText(text) ?? text, typeName, examples, jsonSchema })
}

/** A schema that reads `'1h30m'`, `'1.5s'` or a number, and gives milliseconds. The units are w, d, h, m, s and ms. */
export function duration(): z.ZodType<number, string | number> {
  const parts = ['w', 'd', 'h', 'm', 's', 'ms'].map((unit) => String.raw`(${AMOUNT}${unit}\s*)?`)
  return quantity({
    typeName: 'duration',
    expected: "a duration such as '1h30m' or '1.5s' (w, d, h, m, s, ms), or a number of milliseconds",
    examples: ['500ms', '30s', '5m', '1h', '1d', '1w'],
    numbers: 'number',
    pattern: String.raw`(?=\S)${parts.join('')}`,
    fromString: millisecondsIn,
  })
}

/** A schema that reads `'10MB'`, `'512KiB'` or a number, and gives bytes. A kB is 1000 bytes and a KiB is 1024. */
export function byteSize(): z.ZodType<number, string | number> {
  return quantity({
    typeName: 'byte size',
    expected: "a size such as '10MB' or '512KiB', or a whole number of bytes",
    examples: ['512B', '64kB', '64KiB', '10MB', '10MiB', '1GB', '1GiB'],
    numbers: 'integer',
    pattern: String.raw`((\d+(\.0+)?|\.0+)\s*[Bb]|${AMOUNT}([kmgtp][iI]?[Bb]|[KMGTP](i?B|I[Bb])))`,
    fromString: bytesIn,
  })
}
