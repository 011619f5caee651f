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

function quantity(
  expected: string,
  fromString: (text: string) => number | undefined,
  isValid: (amount: number) => boolean,
): z.ZodType<number, string | number> {
  const read = (input: unknown): ParseResult<number> => {
    const value = typeof input === 'string' ? fromString(input.trim()) : input
    if (typeof value === 'number' && value >= 0 && isValid(value)) return { value }
    return { fault: `expected ${expected}, got ${describeValue(input)}` }
  }
  return customSchema(read, (text) => numberFromText(text) ?? text)
}

/** A schema that reads `'1h30m'`, `'1.5s'` or a number, and gives milliseconds. The units are w, d, h, m, s and ms. */
export function duration(): z.ZodType<number, string | number> {
  const expected = "a duration such as '1h30m' or '1.5s' (w, d, h, m, s, ms), or a number of milliseconds"
  return quantity(expected, millisecondsIn, Number.isFinite)
}

/** A schema that reads `'10MB'`, `'512KiB'` or a number, and gives bytes. A kB is 1000 bytes and a KiB is 1024. */
export function byteSize(): z.ZodType<number, string | number> {
  return quantity("a size such as '10MB' or '512KiB', or a whole number of bytes", bytesIn, Number.isSafeInteger)
}
