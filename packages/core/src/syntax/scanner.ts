// Reads the short tokens of a text: keys, constants, operators and numbers.
import { refuse } from '../report/problem.js'
import { Char, IN_ASCII_NAME, isDigit, nameEnd } from '../text/characters.js'
import type { Modifier, Operator } from './builder.js'
import { KeyCache } from './key-cache.js'
import { isJsonNumber, isNumber, numberFrom } from './numbers.js'
import { badNumber } from './syntax-errors.js'
import { TextScanner } from './text-scanner.js'

const MOST_EXACT_DIGITS = 15
const POWERS_OF_TEN = Array.from({ length: MOST_EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`))

export class Scanner extends TextScanner {
  readonly keys = new KeyCache()

  passConstant(word: string): boolean {
    const { text, offset } = this
    const end = offset + word.length
    for (let index = 1; index < word.length; index++) {
      if (this.codeAt(offset + index) !== word.charCodeAt(index)) return false
    }
    const after = this.codeAt(end)
    if (after > Char.Space && after !== Char.Comma && nameEnd(text, offset) !== end) return false
    this.offset = end
    return true
  }

  operatorHere(): Operator | undefined {
    const pair = this.text.slice(this.offset, this.offset + 2)
    return pair === '??' || pair === '==' || pair === '!=' ? pair : undefined
  }

  /** At an `@`: whether the whole name after it is this one. */
  isAt(modifier: Modifier): boolean {
    const start = this.offset + 1
    return this.text.slice(start, nameEnd(this.text, start)) === modifier
  }

  /** Reads a quoted key. */
  quotedKey(mark: number): string {
    const { text } = this
    const start = this.offset + 1
    let hash = 0
    for (let offset = start; offset < text.length && mark === Char.DoubleQuote; offset++) {
      const code = text.charCodeAt(offset)
      if (code === mark) {
        this.offset = offset + 1
        return this.keys.keyIn(text, start, offset, hash, false)
      }
      if (code < Char.Space || code >= Char.Delete || code === Char.Backslash) break
      hash = (hash * 31 + code) | 0
    }
    return this.keys.uncached(this.string(mark))
  }

  /** Reads a bare key. Gives '' when none starts here. */
  bareKey(): string {
    const { text } = this
    const start = this.offset
    const expected = this.keys.expectedAt(text, start)
    if (expected !== undefined) {
      this.offset += expected.length
      return expected
    }
    let hash = 0
    for (let offset = start; offset < text.length; offset++) {
      const code = text.charCodeAt(offset)
      if (code < Char.Delete && IN_ASCII_NAME[code] === 1) hash = (hash * 31 + code) | 0
      else if (code === Char.Minus || code === Char.Dot || code > Char.Delete) break
      else {
        this.offset = offset
        return this.keys.keyIn(text, start, offset, hash, true)
      }
    }
    this.offset = nameEnd(text, start)
    return this.keys.uncached(text.slice(start, this.offset))
  }

  /** Reads a number. Short decimals are exact as a quotient of two doubles, and need no second look. */
  number(first: number): number | bigint | string {
    const start = this.offset
    const digitsStart = first === Char.Minus ? start + 1 : start
    let offset = digitsStart
    let digits = 0
    let code = this.codeAt(offset)
    for (; isDigit(code); code = this.codeAt(++offset)) digits = digits * 10 + (code - Char.Zero)
    const whole = offset - digitsStart
    let fraction = 0
    if (code === Char.Dot && isDigit(this.codeAt(offset + 1))) {
      for (code = this.codeAt(++offset); isDigit(code); code = this.codeAt(++offset), fraction++) {
        digits = digits * 10 + (code - Char.Zero)
      }
    }
    const ends = code <= Char.Space || code === Char.Comma || code === Char.CloseBracket || code === Char.CloseBrace
    const leadsWell = whole === 1 || (whole > 1 && this.codeAt(digitsStart) !== Char.Zero)
    if (!ends || !leadsWell || whole + fraction > MOST_EXACT_DIGITS || this.numbers === 'string')
      return this.anyNumber()
    this.offset = offset
    const size = fraction === 0 ? digits : digits / (POWERS_OF_TEN[fraction] as number)
    return first === Char.Minus ? -size : size
  }

  private anyNumber(): number | bigint | string {
    const { text } = this
    const start = this.offset
    // Take all that touches the number, so that `30s` and `2024-01-01` are one error and not several values.
    let end = start
    for (let previous = -1; end > previous; ) {
      previous = end
      while (text[end] === '.' || text[end] === '-' || text[end] === '+') end++
      end = nameEnd(text, end)
    }
    const spelling = text.slice(start, end)
    if (!isNumber(spelling)) refuse(badNumber(this.source, start, end))
    if (this.jsonOnly && !isJsonNumber(spelling)) this.extension('this spelling of a number')
    this.offset = end
    if (this.numbers === 'string') return spelling
    const message = 'this number is too large or too small for a double. Put it in quotes to keep it as text.'
    return numberFrom(spelling, this.numbers) ?? this.fail('number-out-of-range', message, start, end)
  }
}
