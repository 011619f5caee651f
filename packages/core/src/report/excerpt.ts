// Draws the line of a problem, with a marker under the place.
import { lastAtOrBefore, lineAt, lineEndAt, type Place, type Span } from '../text/source.js'
import { MASK } from './mask.js'
import { printable } from './wording.js'

const SHOWN_BEFORE = 60
const SHOWN_IN_ALL = 120

function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length
  const doubleWidth = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/u
  let width = 0
  for (const character of text) width += /\p{M}/u.test(character) ? 0 : doubleWidth.test(character) ? 2 : 1
  return width
}

/** Moves an offset out of the middle of a surrogate pair. */
function betweenCharacters(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset + 1 : offset
}

/** The hidden span that holds an offset. */
export function spanAt(hidden: readonly Span[], offset: number): Span | undefined {
  const span = hidden[lastAtOrBefore(hidden, offset, ({ start }) => start)]
  return span && offset < span.end ? span : undefined
}

function show(text: string, from: number, to: number, hidden: readonly Span[]): string {
  let shown = ''
  let offset = from
  const first = lastAtOrBefore(hidden, from, ({ start }) => start)
  for (let index = Math.max(0, first); offset < to; index++) {
    const span = hidden[index]
    if (!span || span.start >= to) break
    if (span.end <= offset) continue
    shown += text.slice(offset, span.start) + MASK
    offset = span.end
  }
  return printable((shown + text.slice(offset, to)).replaceAll('\t', ' '))
}

/** The line of a place with a marker under it. A long line is cut to the part around the place. */
export function excerptOf(place: Place, lineNumber: number, hidden: readonly Span[]): string | undefined {
  const text = place.source.text ?? ''
  const line = lineAt(place.source, place.start)
  const lineEnd = lineEndAt(place.source, place.start)
  if (lineEnd === line.start) return undefined

  // A marker inside a secret would tell where in it the problem is, and how long it is.
  const start = Math.max(line.start, Math.min(lineEnd, spanAt(hidden, place.start)?.start ?? place.start))
  const from = betweenCharacters(text, Math.max(line.start, start - SHOWN_BEFORE))
  const to = betweenCharacters(text, Math.min(lineEnd, from + SHOWN_IN_ALL))
  const placeEnd = betweenCharacters(text, Math.max(place.end, place.start + 1))
  const end = Math.min(to, spanAt(hidden, placeEnd - 1)?.end ?? placeEnd)

  const before = (from > line.start ? '…' : '') + show(text, from, start, hidden)
  const marked = show(text, start, end, hidden)
  const after = show(text, end, to, hidden) + (to < lineEnd ? '…' : '')
  const marker = ' '.repeat(widthOf(before)) + '^'.repeat(Math.max(1, widthOf(marked)))
  return `  ${lineNumber} | ${before}${marked}${after}\n  ${' '.repeat(`${lineNumber}`.length)} | ${marker}`
}
