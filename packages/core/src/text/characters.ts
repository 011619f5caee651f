// Character classes.

/** Stands for the end of the text where a character code is expected. */
export const END = -1

export enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Quote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Equals = 61,
  Question = 63,
  At = 64,
  UpperA = 65,
  UpperZ = 90,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Underscore = 95,
  Backtick = 96,
  LowerA = 97,
  LowerF = 102,
  LowerN = 110,
  LowerT = 116,
  LowerZ = 122,
  OpenBrace = 123,
  CloseBrace = 125,
  Delete = 127,
  ByteOrderMark = 0xfeff,
}

export const LINE_ENDS = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/g

export function isLineEnd(code: number): boolean {
  return (code >= Char.LineFeed && code <= Char.Return) || code === 0x85 || code === 0x2028 || code === 0x2029
}

export function isSpace(code: number): boolean {
  if (code < 0x80) return code === Char.Space || (code >= Char.Tab && code <= Char.Return)
  return isLineEnd(code) || /\p{Zs}/u.test(String.fromCharCode(code))
}

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine
}

export const CLOSER_OF: Readonly<Record<string, string>> = { '{': '}', '(': ')', '[': ']' }

export function isOpener(code: number): boolean {
  return code === Char.OpenBrace || code === Char.OpenBracket || code === Char.OpenParen
}

export function isCloser(code: number): boolean {
  return code === Char.CloseBrace || code === Char.CloseBracket || code === Char.CloseParen
}

/** By character code: 1 for a letter, a digit, `_` or `$`. */
export const IN_ASCII_NAME = new Uint8Array(128)
  .fill(1, Char.Zero, Char.Nine + 1)
  .fill(1, Char.UpperA, Char.UpperZ + 1)
  .fill(1, Char.LowerA, Char.LowerZ + 1)
IN_ASCII_NAME[Char.Underscore] = 1
IN_ASCII_NAME[Char.Dollar] = 1

/** How many code units the letter, mark, digit, `_` or `$` at an offset takes; 0 for anything else. */
function nameCharacterLength(text: string, offset: number): number {
  const code = text.codePointAt(offset)
  if (code === undefined) return 0
  if (code < 0x80) return IN_ASCII_NAME[code] as number
  return /[\p{L}\p{M}\p{Nd}]/u.test(String.fromCodePoint(code)) ? (code > 0xffff ? 2 : 1) : 0
}

/** The end of the bare key or reference at `start`, which is `start` itself if none is there. */
export function nameEnd(text: string, start: number): number {
  let end = start
  for (let offset = start; ; ) {
    const length = nameCharacterLength(text, offset)
    if (length > 0) {
      offset += length
      end = offset
    } else if (end > start && (text[offset] === '.' || text[offset] === '-')) offset++
    else return end
  }
}

export function isBareKey(key: string): boolean {
  return key !== '' && nameEnd(key, 0) === key.length
}
