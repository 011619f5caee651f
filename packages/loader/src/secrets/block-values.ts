// Finds values that go on over several lines, as those of YAML and TOML do, in text that need not parse.
import type { Span } from '@jeson/core/report'

const QUOTED =
  /\s*(?:[&!]\S*\s+){0,2}(?:"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:\\[\s\S]|[^"\\])*"?|'(?:''|[^'])*'?)/y

interface Key {
  readonly name: string
  readonly lineStart: number
  readonly column: number
  readonly valueStart: number
}

/** The keys at the start of a line, after any dashes, with what leads to each. */
function keysIn(text: string): Key[] {
  const key =
    /^([ \t\ufeff]*(?:[-?][ \t]+)*)(?:[&!]\S*[ \t]+){0,2}["']?([\p{L}\p{N}_$][^\r\n"':=#]{0,200})["']?[ \t]*(?::(?!\S)|=(?=[ \t]*[^\s=]))/gmu
  return Array.from(text.matchAll(key), ({ 0: whole, 1: lead = '', 2: name = '', index }) => ({
    name: name.trim(),
    lineStart: index,
    column: lead.replace('\ufeff', '').length,
    valueStart: index + whole.length,
  }))
}

/** A value lasts until a key that is no deeper than its own, and at least until its quotes close. */
function valueSpan(text: string, start: number, column: number, keys: readonly Key[], firstLater: number): Span {
  QUOTED.lastIndex = start
  const quotedEnd = QUOTED.test(text) ? QUOTED.lastIndex : start
  let index = firstLater
  for (let key = keys[index]; key && (key.column > column || key.lineStart < quotedEnd); ) key = keys[++index]
  const value = text.slice(start, keys[index]?.lineStart)
  return { start: start + value.length - value.trimStart().length, end: start + value.trimEnd().length }
}

export function blockSpansByName(text: string, isWanted: (name: string) => boolean): Span[] {
  const keys = keysIn(text)
  const spans: Span[] = []
  for (const [index, { name, column, valueStart }] of keys.entries()) {
    if (valueStart < (spans.at(-1)?.end ?? 0) || !isWanted(name)) continue
    const span = valueSpan(text, valueStart, column, keys, index + 1)
    if (span.start < span.end) spans.push(span)
  }
  return spans
}

/** The values that aliases bring into the given spans, directly or through other aliases. */
export function anchoredSpans(text: string, hidden: readonly Span[]): Span[] {
  const aliasesIn = ({ start, end }: Span): string[] => text.slice(start, end).match(/(?<=\*)[^\s,[\]{}]+/g) ?? []
  const wanted = new Set(hidden.flatMap(aliasesIn))
  const keys = wanted.size > 0 ? keysIn(text) : []
  const spans: Span[] = []
  let later = keys.length
  // An anchor comes before its aliases, so one pass backwards follows any chain.
  for (const { 1: name = '', index } of [...text.matchAll(/&([^\s,[\]{}]+)/g)].reverse()) {
    if (!wanted.has(name)) continue
    while (later > 0 && (keys[later - 1] as Key).lineStart > index) later--
    const span = valueSpan(text, index, keys[later - 1]?.column ?? 0, keys, later)
    spans.push(span)
    for (const alias of aliasesIn(span)) wanted.add(alias)
  }
  return spans
}
