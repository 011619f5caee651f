// Reads a number as people write it, and writes one as they read it.

/** Unicode has each script's digits in a row, from zero. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number
  let before = 0
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++
  return `${before % 10}`
}

const plain = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/\p{Nd}/gu, asciiDigit)
    .replace(/[−–]/g, '-')
    .replace(/['’\u066c]/g, ' ')

/** `1,234`: the mark sets off thousands in one language, and decimals in another. */
const markOfTwoMeanings = (text: string): string | undefined => /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/.exec(text)?.[1]

/** A wrong guess would be wrong by a thousand times, so such a text is read only where both languages agree. */
export const isAmbiguous = (text: string, [page, user]: readonly string[]): boolean =>
  page !== user && markOfTwoMeanings(plain(text)) !== undefined

// Groups are of three digits, or in India of two before the last.
const GROUPED =
  /^([+-]?[1-9]\d{0,2}([., ])(?:\d{3}\2)*\d{3}|[+-]?[1-9]\d?(,)(?:\d\d,)+\d{3})(?:(?!\2\3)[.,\u066b](\d*))?$/
const UNGROUPED = /^([+-]?(?=.?\d)\d*)(?:[.,\u066b](\d*))?(e[+-]?\d+)?$/i

const significant = (text: string): string => /[1-9](\d*[1-9])?/.exec(text.replace(/e.*|\D/g, ''))?.[0] ?? ''

/** Gives `null` for no text, and `NaN` for text that is no number. */
export function readNumber(typed: string, marks: readonly string[]): number | null {
  const text = plain(typed)
  if (text === '') return null
  // Normalising has made 102 of `10²`.
  if (isAmbiguous(text, marks) || /\p{No}/u.test(typed)) return Number.NaN
  const grouped = markOfTwoMeanings(text) === marks[0] ? null : GROUPED.exec(text)
  const [, whole, fraction = '', exponent = ''] = grouped
    ? ['', grouped[1]?.replace(/[., ]/g, ''), grouped[4]]
    : (UNGROUPED.exec(text) ?? [])
  const number = Number(`${whole}.${fraction}${exponent}`)
  const limit = exponent ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER
  // A number that is too long or too small would hold other digits than were typed.
  const isExact = significant(`${whole}${fraction}`) === significant(number.toExponential())
  return isExact && Math.abs(number) <= limit ? number + 0 : Number.NaN
}

export function writeNumber(number: number, marks: readonly string[]): string {
  const text = `${number}`.replace('.', marks[0] as string)
  return isAmbiguous(text, marks) ? `${text}0` : text
}
