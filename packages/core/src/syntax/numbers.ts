// The spellings of numbers, and their values.
import type { SyntaxOptions } from '../input/options.js'

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/
const DECIMAL = /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/
const INTEGER = /^[+-]?(?:0|[1-9]\d*|0[xX][\da-fA-F]+)$/

export function isJsonNumber(spelling: string): boolean {
  return JSON_NUMBER.test(spelling)
}

/** As in JavaScript, a `_` may stand between two digits, but not after a leading zero. */
function withoutSeparators(spelling: string): string {
  if (!spelling.includes('_')) return spelling
  return spelling.replace(/^[+-]?0x/i.test(spelling) ? /(?<=[\da-f])_(?=[\da-f])/gi : /(?<=\d)_(?=\d)/g, '')
}

export function isNumber(spelling: string): boolean {
  const digits = withoutSeparators(spelling)
  return DECIMAL.test(digits) || INTEGER.test(digits)
}

/** The value of a valid spelling. In the mode `'auto'` it is `undefined` when a double cannot hold it. */
export function numberFrom(spelling: string, mode: SyntaxOptions['numbers'] = 'auto'): number | bigint | undefined {
  // `Number` and `BigInt` take no sign before hexadecimal digits.
  const negative = spelling[0] === '-'
  const unsigned = withoutSeparators(negative || spelling[0] === '+' ? spelling.slice(1) : spelling)
  const size = Number(unsigned)
  if (mode === 'auto') {
    if (size > Number.MAX_SAFE_INTEGER && INTEGER.test(unsigned)) return negative ? -BigInt(unsigned) : BigInt(unsigned)
    if (size === Infinity || (size === 0 && /^[0.]*[1-9]/.test(unsigned))) return undefined
  }
  return negative ? -size : size
}
