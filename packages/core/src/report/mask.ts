// Tells from key names which spans of a text to mask, for reports that have no schema or no tree to go by.
import type { Source, Span } from '../text/source.js'

export const MASK = '[secret]'

/** Gives the sorted, separate spans of a source's text that no report may show. */
export type Mask = (source: Source) => readonly Span[]

const SECRET_WORD =
  /\b((db|admin|root|user|require)?pass(code)?|pwd|(bind|root)?pw|salt|pepper|creds|authorization|\w*(passw(or)?d|passphrase|secret|token|credential)s?|(api|access|account|priv|private|secret|master|signing)?keys?)\d*\b| auth$|\b(pat|webhook url)$/
/** Kinds of key and token that unlock nothing. */
const HARMLESS =
  /\b(public|publishable|sort|order|group|foreign|partition|hot) keys?\b|^(max|min) (\w+ )*tokens$|.*\bkey id$/g
/** As the last word of a name, these describe a secret and are not one: `tokenTtl`, `returnKeyType`. */
const DESCRIBES =
  /(?<! by| per) (type|name|file|path|dir|length|size|ttl|lifetime|timeout|expiry|expiration|algorithm|enabled)$/

/** The words of a name in any common style: `maxPool`, `max-pool`, `MAX_POOL`, `baseURLPath`. */
export function wordsOf(name: string): string[] {
  return name
    .replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ')
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean)
}

/** The one judge of names, wherever no schema says whether a key, a variable or a parameter holds a secret. */
export function isSecretName(name: string): boolean {
  if (name.length >= 200 || !/pa[st]|pw|salt|pepper|auth|secret|token|cred|key|webhook/i.test(name)) return false
  const words = wordsOf(name).join(' ')
  return !DESCRIBES.test(words) && SECRET_WORD.test(words.replace(HARMLESS, ''))
}

function matchEnd(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : undefined
}

export function lineEndAfter(text: string, offset: number): number {
  return matchEnd(/[^\n\r]*/y, text, offset) ?? text.length
}

/** A string in any format's quotes. Only a template or a triple quote is taken to last to the end if it is not closed. */
const QUOTED = /("{3}|'{3}).*?(?:\1|$)|`(?:\\.|[^`\\])*`?|(["'])(?:\\.|(?!\2)[^\\])*\2(?!\w)/sy
/** What may stand before a value: `@replace` or a misspelling of it, with any comments, or YAML's anchors and tags. */
const MARKERS =
  /@\w*\s*(?:(?:(?:#|\/\/).*[\n\r]|\/\*(?:[^*]|\*(?!\/)){0,2000}\*\/)\s*){0,50}(?=[[{(])|(?:[&!]\S*\s+){1,2}/y
const NEXT_ENTRY = /[ \t]*(?:[,;][ \t]*|[ \t])["']?[\w$.-]{1,60}["']?[ \t]*[=:[{(]|[ \t,;)\]}]*(?:[\n\r]|$)/y

/** Just after the string or the brackets that open at `start`, or `start` itself if neither does. */
function closedEnd(text: string, start: number): number {
  let depth = 0
  let offset = start
  do {
    const character = text[offset] ?? ' '
    if ('[{('.includes(character)) depth++
    else if (depth > 0 && ']})'.includes(character)) depth--
    else if (depth === 0) return matchEnd(QUOTED, text, offset) ?? offset
    offset = matchEnd(QUOTED, text, offset) ?? offset + 1
  } while (depth > 0 && offset < text.length)
  return offset
}

/**
 * Where the value at `start` ends, for a key in the given column. The text may be broken and in any format, so a value
 * lasts until something else clearly begins: an entry right after its closing quote or bracket, or else a line that is
 * no deeper than its key, and starts with a key, a table, a comment or a closing bracket.
 */
export function valueEnd(text: string, start: number, column: number): number {
  const opening = matchEnd(MARKERS, text, start) ?? start
  const closed = closedEnd(text, opening)
  if (closed > opening && matchEnd(NEXT_ENTRY, text, closed)) return closed
  const line =
    /[\n\r]([ \t]*(?:- +)*)(?:["']?[\p{L}\p{N}_$][^\n\r"':=#]{0,200}["']?[ \t]*(?::(?!\S)|=[ \t]*[^\s=]|[[{(])|[[\]})#]|\/\/)/gu
  line.lastIndex = closed
  let next = line.exec(text)
  while (next && (next[1] as string).length > column) next = line.exec(text)
  return start + text.slice(start, next?.index).trimEnd().length
}

/** How far into its line an offset is. Only indentation is compared with it, so a long line need not be searched. */
export const columnOf = (text: string, offset: number): number =>
  (
    text
      .slice(Math.max(0, offset - 200), offset)
      .split(/[\n\r\ufeff]/)
      .at(-1) as string
  ).length

/** Finds the values of the wanted keys, in text that need not parse. `isWanted` gets each word and its offset. */
export function spansByName(text: string, isWanted: (name: string, offset: number) => boolean = isSecretName): Span[] {
  const spans: Span[] = []
  const word = /[\p{L}\p{N}_$.-]{1,200}/gu
  const separator = /(["']?)[ \t]*(?:(\+?=|:)[ \t=:]*\s*|\s*(?=["'`[{(]|@replace))?/y
  for (let found = word.exec(text); found; found = word.exec(text)) {
    if (!isWanted(found[0], found.index)) continue
    const before = text[found.index - 1] ?? '\n'
    const quoted = before === '"' || before === "'"
    separator.lastIndex = word.lastIndex
    const [gap, closingQuote, sign] = separator.exec(text) as RegExpExecArray
    let start = separator.lastIndex
    if (closingQuote && !quoted && !sign) start = word.lastIndex
    // With no sign after it, the word is a key only where it stands free and something follows that can be a value.
    else if (!sign && (quoted ? !closingQuote : !/[\s,{(]/.test(before))) continue
    if (start >= text.length || (!sign && /[\n\r,)\]}]/.test(text[start] as string))) continue
    // The name of a variable is no secret, and it is what the reader needs. What follows `??` may be one.
    const afterVariable = matchEnd(/env\.[\w.-]+[ \t]*(?=\?\?|[\n\r,)\]}#/]|$)/y, text, start)
    if (afterVariable !== undefined) {
      word.lastIndex = afterVariable
      start = matchEnd(/\?\?\s*(?=\S)/y, text, afterVariable) ?? -1
      if (start < 0) continue
    }
    // A later line may be the next entry, so it is judged from its start.
    const isOnLaterLine = /[\n\r]/.test(gap) && !/["'`[{(@]/.test(text[start] as string)
    const from = isOnLaterLine ? word.lastIndex + gap.trimEnd().length : start
    const end = valueEnd(text, from, columnOf(text, found.index) - Number(quoted))
    if (end > start) spans.push({ start, end })
    word.lastIndex = Math.max(end, word.lastIndex)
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

export function joinOverlaps(spans: Span[]): Span[] {
  const joined: Span[] = []
  for (const { start, end } of spans.sort((left, right) => left.start - right.start)) {
    const last = joined.at(-1)
    if (last && start <= last.end) joined[joined.length - 1] = { start: last.start, end: Math.max(end, last.end) }
    else joined.push({ start, end })
  }
  return joined
}
