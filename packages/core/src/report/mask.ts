// Guesses from key names which spans of a text are secret, for reports that have no schema to go by.
import type { Source, Span } from '../text/source.js'

export const MASK = '[secret]'

/** Gives the sorted, separate spans of a source's text that no report may show. */
export type Mask = (source: Source) => readonly Span[]

const SECRET_WORD =
  /^(pass|pwd|authorization|.*(passw(or)?d|passphrase|secret|token|credential)s?|(api|access|private)?keys?)\d*$/

/** The words of a name in any common style: `maxPool`, `max-pool`, `MAX_POOL`, `baseURLPath`. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ')
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
}

export function isSecretName(name: string): boolean {
  return (
    name.length < 200 &&
    /pass|pwd|authorization|secret|token|credential|key/i.test(name) &&
    wordsOf(name).some(isSecretWord)
  )
}

const isSecretWord = (word: string): boolean => SECRET_WORD.test(word)

function matchEnd(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : undefined
}

export function lineEndAfter(text: string, offset: number): number {
  return matchEnd(/[^\n\r]*/y, text, offset) ?? text.length
}

/** Just after the quote that closes the one at `start`. Only a template's may be on a later line. */
function quotedEnd(text: string, start: number): number | undefined {
  const mark = text[start]
  for (let offset = start + 1; offset < text.length; offset++) {
    const character = text[offset]
    if (character === mark) return offset + 1
    if (character === '\\') offset++
    else if (mark !== '`' && (character === '\n' || character === '\r')) break
  }
  return undefined
}

function bracketEnd(text: string, start: number): number {
  let depth = 0
  for (let offset = start; offset < text.length; offset++) {
    const character = text[offset] as string
    if ('\'"`'.includes(character))
      offset = (quotedEnd(text, offset) ?? (character === '`' ? text.length : lineEndAfter(text, offset))) - 1
    else if ('[{('.includes(character)) depth++
    else if (']})'.includes(character) && --depth === 0) return offset + 1
  }
  return text.length
}

/** `@replace`, or a slip for it, up to its bracket. */
const MARKER_AND_GAP = /@\w*\s*(?:(?:(?:#|\/\/).*[\n\r]|\/\*(?:[^*]|\*(?!\/)){0,2000}\*\/)\s*){0,50}(?=[[{(])/y

/** Where the value at `start` ends. The text may be broken, so whatever is in doubt counts as part of the value. */
function valueEnd(text: string, start: number): number {
  const first = text[start] as string
  if ('[{('.includes(first)) return bracketEnd(text, start)
  const bracket = first === '@' ? matchEnd(MARKER_AND_GAP, text, start) : undefined
  if (bracket) return Math.max(bracketEnd(text, bracket), lineEndAfter(text, start))
  if (!'\'"`'.includes(first)) return lineEndAfter(text, start)
  const end = quotedEnd(text, start)
  if (end === undefined) return first === '`' ? text.length : lineEndAfter(text, start)
  const nextEntry = /[ \t]*(?:[,;][ \t]*|[ \t])["']?[\w$.-]{1,60}["']?[ \t]*[=:[{(]|[ \t,;)\]}]*(?:[\n\r]|$)/y
  return matchEnd(nextEntry, text, end) === undefined ? lineEndAfter(text, end) : end
}

/** Finds the values of keys with secret-sounding names, in text that need not parse. */
export function spansByName(text: string, isSecret: (name: string) => boolean = isSecretName): Span[] {
  const spans: Span[] = []
  const word = /[\p{L}\p{N}_$.-]{1,200}/gu
  const separator =
    /(["']?)[ \t]*(?:(\+?=|:)[ \t=:]*(?:\s*(?=["'`[{(]|@replace)|[\n\r]+[ \t]+(?![\s#/})\]]|["']?[\w$.-]+["']?[ \t]*[=:[{(]))?|\s*(?=["'`[{(]|@replace))?/y
  for (let found = word.exec(text); found; found = word.exec(text)) {
    if (!isSecret(found[0])) continue
    const before = text[found.index - 1] ?? '\n'
    const quoted = before === '"' || before === "'"
    separator.lastIndex = word.lastIndex
    const [, closingQuote, sign] = separator.exec(text) as RegExpExecArray
    let start = separator.lastIndex
    if (closingQuote && !quoted && !sign) start = word.lastIndex
    // With no sign after it, the word is a key only where it stands free and something follows that can be a value.
    else if (!sign && (quoted ? !closingQuote : !/[\s,{(]/.test(before))) continue
    if (start >= text.length || (sign ? /[\n\r]/ : /[\n\r,)\]}]/).test(text[start] as string)) continue
    // The name of a variable is no secret, and it is what the reader needs. What follows `??` may be one.
    const afterVariable = matchEnd(/env\.[\w.-]+[ \t]*(?=\?\?|[\n\r,)\]}#/]|$)/y, text, start)
    if (afterVariable !== undefined) {
      word.lastIndex = afterVariable
      start = matchEnd(/\?\?\s*(?=\S)/y, text, afterVariable) ?? -1
      if (start < 0) continue
    }
    word.lastIndex = valueEnd(text, start)
    spans.push({ start, end: word.lastIndex })
  }
  return spans
}

export function hideSpans(text: string, spans: readonly Span[]): string {
  let shown = ''
  let offset = 0
  for (const span of spans) {
    shown += text.slice(offset, span.start) + MASK
    offset = span.end
  }
  return shown + text.slice(offset)
}

export const maskByName: Mask = (source) => spansByName(source.text ?? '')

export function joinOverlaps(spans: Span[]): Span[] {
  const joined: Span[] = []
  for (const { start, end } of spans.sort((left, right) => left.start - right.start)) {
    const last = joined.at(-1)
    if (last && start <= last.end) joined[joined.length - 1] = { start: last.start, end: Math.max(end, last.end) }
    else joined.push({ start, end })
  }
  return joined
}
