// The text changes that replace, add or remove one member.
import { isLineEnd } from '../text/characters.js'
import { lineAt, type Span } from '../text/source.js'
import { isObject, type Path } from '../values/data.js'
import { marginAt, startsLine, styleAround } from './infer-style.js'
import { type Container, isContainerPiece, type Member, type Outline } from './outline.js'
import { type Style, Writer } from './writer.js'

/** New text for a span. */
export interface Splice extends Span {
  readonly text: string
}

const insertion = (offset: number, text: string): Splice => ({ start: offset, end: offset, text })
const deletion = (start: number, end: number): Splice => ({ start, end, text: '' })

/** Whether two characters would run together into one token. */
const runTogether = (left = ' ', right = ' '): boolean =>
  !/[\s,:=[\]{}()'"`]/.test(left) && !/[\s,:=[\]{}()'"`#/]/.test(right)

export function applySplices(text: string, splices: readonly Splice[]): string {
  let joined = ''
  let last: string | undefined
  const add = (part: string): void => {
    joined += (runTogether(last, part[0]) ? ' ' : '') + part
    last = part.at(-1) ?? last
  }
  let offset = 0
  for (const splice of splices.toSorted((left, right) => left.start - right.start)) {
    add(text.slice(offset, splice.start))
    add(splice.text)
    offset = Math.max(offset, splice.end)
  }
  add(text.slice(offset))
  return joined
}

/** Between brackets on one line, a new value stays on that line. */
function styleFor(outline: Outline, container: Container, near: Member | undefined): Style {
  const style = styleAround(outline, container, near)
  const isInline = container.bracketed && near !== undefined && outline.onOneLine(container.start, container.end - 1)
  return isInline ? { ...style, width: Infinity } : style
}

export function replacing(
  outline: Outline,
  container: Container,
  member: Member,
  path: Path,
  value: unknown,
): Splice[] {
  const { start, end } = member.value
  const style = styleFor(outline, container, member)
  // A collection that had a line for each member keeps that layout.
  const wasSpread = isContainerPiece(member.value) && !outline.onOneLine(start, end - 1)
  const writer = new Writer(wasSpread ? { ...style, width: 0 } : style, path)
  const text = writer.value(value, marginAt(outline, start), start - lineAt(outline.source, start).start)
  const separatorAt = outline.tokenAt(member.keyEnd)
  if (member.appends && !Array.isArray(value)) return [deletion(separatorAt, separatorAt + 1), { start, end, text }]
  const { marker } = member
  const lead = marker?.start ?? start
  const needsSign =
    member.key !== undefined && separatorAt === lead && isContainerPiece(member.value) && !isObject(value)
  const sign = needsSign ? (member.keyEnd < lead ? style.separator.trimStart() : style.separator) : ''
  if (!marker || (isObject(value) && !Array.isArray(value))) return [{ start, end, text: sign + text }]
  // Only a dictionary takes `@replace`. Any other value replaces without it.
  const markerEnd = marker.end + outline.text.slice(marker.end, start).search(/\S|$/)
  return [
    { start: marker.start, end: markerEnd, text: sign },
    { start, end, text },
  ]
}

/** Where the line of an offset ends, or the comment that starts on it. */
function endOfLine(outline: Outline, offset: number, limit: number): number {
  let end = offset
  for (const comment of outline.commentsIn(offset, limit)) if (outline.onOneLine(end, comment.start)) end = comment.end
  while (end < limit && !isLineEnd(outline.text.charCodeAt(end))) end++
  return end
}

export function adding(outline: Outline, container: Container, path: Path, value: unknown): Splice[] {
  const { text, lineEnd } = outline
  const last = container.members.at(-1)
  const style = styleFor(outline, container, last)
  const writer = new Writer(style, path)
  const write = (margin: string): string =>
    container.kind === 'list'
      ? writer.value(value, margin, margin.length)
      : writer.entry(`${path.at(-1)}`, value, margin)
  const limit = container.bracketed ? container.end - 1 : text.length

  if (!last) {
    const margin = marginAt(outline, container.start)
    const startsFresh = /(^\ufeff?|[\r\n])$/.test(text.slice(-2))
    if (!container.bracketed) return [insertion(limit, `${startsFresh ? '' : lineEnd}${write('')}${lineEnd}`)]
    const inner = margin + style.indent
    const member = write(inner)
    const isBare = limit === container.start + 1
    const pad = container.kind === 'list' || style.indent === '' ? '' : ' '
    const staysInline =
      style.indent === '' || (!member.includes(lineEnd) && (container.kind === 'list' || !style.commas))
    if (isBare && staysInline) return [insertion(limit, pad + member + pad)]
    if (startsLine(outline, limit))
      return [insertion(limit - marginAt(outline, limit).length, inner + member + lineEnd)]
    return [insertion(limit, `${lineEnd}${inner}${member}${lineEnd}${margin}`)]
  }

  const comma = outline.commaAfter(last)
  const after = comma === undefined ? last.end : comma + 1
  const margin = marginAt(outline, last.start)
  const lineEndsAt = endOfLine(outline, after, limit)
  if (container.bracketed && lineEndsAt === limit) {
    const before = container.members.at(-2)
    const gap = before ? text.slice(before.end, last.start) : ''
    const between = /^[\s,]+$/.test(gap) ? gap : style.indent === '' ? ',' : ', '
    return [insertion(last.end, between + write(margin))]
  }
  const added = insertion(lineEndsAt, `${lineEnd}${margin}${write(margin)}${comma === undefined ? '' : ','}`)
  return comma === undefined && style.commas ? [insertion(last.end, ','), added] : [added]
}

export function removing(outline: Outline, container: Container, member: Member): Splice[] {
  const { text, source } = outline
  const splices: Splice[] = []
  const before = container.members.at(-2)
  const isLast = member === container.members.at(-1)
  const comma = outline.commaAfter(member)
  let { start, end } = member
  if (comma !== undefined && /^[ \t]*$/.test(text.slice(end, comma))) end = comma + 1
  else if (comma !== undefined) splices.push(deletion(comma, comma + 1))
  // JSON allows no comma after the member that now becomes the last.
  const earlierComma = comma === undefined && isLast && before ? outline.commaAfter(before) : undefined
  if (earlierComma !== undefined) splices.push(deletion(earlierComma, earlierComma + 1))

  const spaceAfter = /^[ \t]*/.exec(text.slice(end, end + 1000))?.[0].length ?? 0
  const endsLine = end + spaceAfter === text.length || isLineEnd(text.charCodeAt(end + spaceAfter))
  if (startsLine(outline, start) && endsLine) [start, end] = [lineAt(source, start).start, lineAt(source, end).end]
  else if (startsLine(outline, start) || !(isLast || endsLine)) end += spaceAfter
  else while (text[start - 1] === ' ' || text[start - 1] === '\t') start--
  return [...splices, deletion(start, end)]
}
