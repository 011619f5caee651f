// Finds the secrets in a file that has no tree, as when it has a syntax error.
import { joinOverlaps, type Source, type Span, spansByName } from '@jeson/core/report'
import type { Shape } from '@jeson/schema/validation'
import { anchoredSpans, blockSpansByName } from './block-values.js'
import { hasSecretBeneath, isSecretShape, type KeyNames } from './places.js'

const TOKEN = /(["'`])(?:\\.|(?!\1).)*\1?|[^\s"'`=:,{}()[\]]+/g

/** Within the value of a key that has a secret beneath it, all is hidden but the schema's keys and their plain values. */
function unexplainedIn(text: string, { start, end }: Span, names: KeyNames): Span[] {
  const spans: Span[] = []
  const pattern = new RegExp(TOKEN)
  let plainValueAt = -1
  pattern.lastIndex = start
  for (let found = pattern.exec(text); found && found.index < end; found = pattern.exec(text)) {
    const name = found[0].replace(/^["']|["']$/g, '')
    const gap = /^[ \t]*(\+?=|:|(?=[{([]|@replace))[ \t]*/.exec(
      text.slice(pattern.lastIndex, pattern.lastIndex + 80),
    )?.[0]
    if (found.index === plainValueAt || /^(env\.[\w.-]+|\?\?|[+-]|@unset|@inherit|@replace)$/.test(found[0])) continue
    if (gap === undefined || !names.all.has(name)) spans.push({ start: found.index, end: pattern.lastIndex })
    else if (!names.holding.has(name)) plainValueAt = pattern.lastIndex + gap.length
  }
  return spans
}

export function secretSpansIn({ text = '', format }: Source, root: Shape, names: KeyNames): Span[] {
  const valuesOf = (isWanted: (name: string) => boolean): Span[] =>
    joinOverlaps([...spansByName(text, isWanted), ...(format ? blockSpansByName(text, isWanted) : [])])
  const isHeldByRoot = root.some(({ rest }) => rest && (isSecretShape(rest()) || hasSecretBeneath(rest())))
  const holders = isHeldByRoot ? [{ start: 0, end: text.length }] : valuesOf((name) => names.holding.has(name))
  const named = valuesOf((name) => names.soundsSecret(name))
  const spans = [...named, ...holders.flatMap((span) => unexplainedIn(text, span, names))]
  return joinOverlaps(format ? [...spans, ...anchoredSpans(text, [...named, ...holders])] : spans)
}
