// Reads a number as people write it, and writes one as they read it.

/** The decimal marks of the page's language and of the user's. They may differ. */
export function decimalMarks(element: Element): [page: string, user: string] {
  let language: string | undefined
  for (let at: Element | undefined = element; at && language === undefined; at = (at.getRootNode() as ShadowRoot).host)
    language = at.closest<HTMLElement>('[lang]')?.lang
  const user = markOf(navigator.language) ?? '.'
  return [(language && markOf(language)) || user, user]
}

function markOf(language: string): string | undefined {
  try {
    return (1.5).toLocaleString(language).includes(',') ? ',' : '.'
  } catch {
    // `lang="en_US"` is common, and is no language tag.
    return undefined
  }
}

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

/** Gives `null` for no text, and `NaN` for text that is no number. */
export function readNumber(typed: string, marks: readonly string[]): number | null {
  const text = plain(typed)
  if (text === '') return null
  if (isAmbiguous(text, marks)) return Number.NaN
  const grouped = markOfTwoMeanings(text) === marks[0] ? null : GROUPED.exec(text)
  const [, whole, fraction = '', exponent = ''] = grouped
    ? ['', grouped[1]?.replace(/[., ]/g, ''), grouped[4]]
    : (UNGROUPED.exec(text) ?? [])
  const number = Number(`${whole}.${fraction}${exponent}`)
  // Past this, a number would hold other digits than were typed.
  const limit = exponent ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER
  return Math.abs(number) <= limit ? number + 0 : Number.NaN
}

export function writeNumber(number: number, marks: readonly string[]): string {
  const text = `${number}`.replace('.', marks[0] as string)
  return isAmbiguous(text, marks) ? `${text}0` : text
}
