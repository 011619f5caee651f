// Finds what to mask in a file that has no tree, as when it has a syntax error. Only the names of its keys can tell.
import { columnOf, joinOverlaps, type Source, type Span, spanAt, spansByName, valueEnd } from '@jeson/core/report'
import type { Shape } from '@jeson/schema/validation'
import { holdsSecret } from './places.js'
import { type KeyRule, listsKeys } from './rule.js'

const TOKEN = /(["'`])(?:\\.|(?!\1).)*\1?|[^\s"'`=:,{}()[\]]+/g
const AFTER_KEY = /^["']?[ \t]*(\+?=|:(?!\/)|(?=[{([]|@replace))[ \t]*/

/** Within the value of a key that has a secret beneath it, all is hidden but the schema's keys and their plain values. */
function unexplainedIn(text: string, { start, end }: Span, rule: KeyRule): Span[] {
  const spans: Span[] = []
  let plainValueAt = -1
  for (const { 0: token, index } of text.slice(start, end).matchAll(TOKEN)) {
    const span = { start: start + index, end: start + index + token.length }
    const name = token.replace(/^["']|["']$/g, '')
    const gap = AFTER_KEY.exec(text.slice(span.end, span.end + 80))?.[0]
    if (span.start === plainValueAt || /^(env\.[\w.-]+|\?\?|[+-]|@unset|@inherit|@replace)$/.test(token)) continue
    if (gap === undefined || !rule.names.has(name)) spans.push(span)
    else if (!rule.holderNames.has(name)) plainValueAt = span.end + gap.length
  }
  return spans
}

/** The values of keys that the schema lacks. What looks like a key inside a public value, or in a comment, is none. */
function unknownIn(text: string, rule: KeyRule): Span[] {
  const comments = [...text.matchAll(/(?<!\S)(?:#|\/\/).*/g)].map(({ index, 0: { length } }) => ({
    start: index,
    end: index + length,
  }))
  let publicUntil = 0
  return spansByName(text, (name, offset) => {
    const after = offset + name.length
    const gap = offset < publicUntil || spanAt(comments, offset) ? null : AFTER_KEY.exec(text.slice(after, after + 80))
    if (!gap) return false
    const start = after + gap[0].length
    // A broken value may have other entries after it on its line, so only its first word or string counts as public.
    const word = /^(?:(["']).*?\1|(?!@replace)[^\s`[{(|>&!][^\s,]*)/.exec(text.slice(start, start + 1000))?.[0]
    if (rule.leafNames.has(name))
      publicUntil = word ? start + word.length : valueEnd(text, start, columnOf(text, offset))
    return rule.verdictByName(name) === 'unknown'
  })
}

/** The values that YAML's aliases bring into the given spans, directly or through other aliases. */
function anchoredIn(text: string, hidden: readonly Span[]): Span[] {
  const aliasesIn = ({ start, end }: Span): string[] => text.slice(start, end).match(/(?<=\*)[^\s,[\]{}]+/g) ?? []
  const wanted = new Set(hidden.flatMap(aliasesIn))
  const spans: Span[] = []
  // An anchor comes before its aliases, so one pass backwards follows any chain.
  for (const { 1: name = '', index } of [...text.matchAll(/&([^\s,[\]{}]+)/g)].reverse()) {
    if (!wanted.has(name)) continue
    const indent = text.slice(index - columnOf(text, index), index + 1).search(/[^\s-]/)
    const span = { start: index, end: valueEnd(text, index, indent) }
    spans.push(span)
    for (const alias of aliasesIn(span)) wanted.add(alias)
  }
  return spans
}

/** What stands under each header, such as TOML's `[db.tokens]`, that has a wanted key in it. */
function tablesIn(text: string, isWanted: (name: string) => boolean): Span[] {
  const headers = [...text.matchAll(/^\ufeff?[ \t]*\[\[?([^[\],\n]+)\]\]?[ \t]*(?:#.*)?$/gm)]
  return headers.flatMap(({ 0: header, 1: keys = '', index }, count) =>
    keys.split(/[\s."']+/).some((key) => key !== '' && isWanted(key))
      ? { start: index + header.length, end: headers[count + 1]?.index ?? text.length }
      : [],
  )
}

export function unparsedSpans({ text = '', format }: Source, root: Shape, rule: KeyRule): Span[] {
  const valuesOf = (isWanted: (name: string) => boolean): Span[] => [
    ...spansByName(text, isWanted),
    ...(format ? tablesIn(text, isWanted) : []),
  ]
  const isHeldByRoot = root.some(({ rest }) => rest && holdsSecret(rest()))
  const holders = isHeldByRoot ? [{ start: 0, end: text.length }] : valuesOf((name) => rule.holderNames.has(name))
  const secrets = valuesOf((name) => rule.verdictByName(name) === 'secret')
  return joinOverlaps([
    ...secrets,
    ...holders.flatMap((span) => unexplainedIn(text, span, rule)),
    ...(listsKeys(root) ? unknownIn(text, rule) : []),
    ...(format ? anchoredIn(text, [...secrets, ...holders]) : []),
  ])
}
