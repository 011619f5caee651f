// The formatter.
import { LINE_ENDS } from '../text/characters.js'
import type { Span } from '../text/source.js'
import { type Container, isContainerPiece, type Member, type Outline, type Piece } from './outline.js'
import { JESON_STYLE, writeKey, writeString } from './writer.js'

const INDENT = '  '

/** Wider than what `stringify` fills, so that a line which a person chose to keep whole mostly stays so. */
const WIDTH = 100

type Item = Member | Span

const isMember = (item: Item | undefined): item is Member => item !== undefined && 'value' in item

/** Lays an outline out evenly. With `respell`, it also takes the spelling of `stringify`, for converting JSON. */
export class Layout {
  private readonly asJson: boolean

  constructor(
    private readonly outline: Outline,
    private readonly respell: boolean,
  ) {
    this.asJson = !respell && outline.isJsonLike
  }

  document(): string {
    const { root, text, lineEnd } = this.outline
    const start = text.startsWith('\ufeff') ? 1 : 0
    const dropsBraces = this.respell && root.kind === 'dictionary' && root.members.length > 0
    const whole: Member = { start: root.start, end: root.end, keyEnd: root.start, appends: false, value: root }
    const items = this.itemsOf(root.bracketed && !dropsBraces ? [whole] : root.members, start, text.length)
    const body = this.lines(items, undefined, '', false).slice(lineEnd.length)
    return text.slice(0, start) + (body && body + lineEnd)
  }

  /** The members of a container with the comments that stand between them. */
  private itemsOf(members: readonly Member[], start: number, end: number): Item[] {
    if (this.outline.comments.length === 0) return [...members]
    const gapBefore = (index: number): Span[] =>
      this.outline.commentsIn(members[index - 1]?.end ?? start, members[index]?.start ?? end)
    return [...members.flatMap((member, index) => [...gapBefore(index), member]), ...gapBefore(members.length)]
  }

  private comment(span: Span): string {
    return this.outline.slice(span).trimEnd()
  }

  private isBlockComment({ start }: Span): boolean {
    return this.outline.text.startsWith('/*', start)
  }

  private hasBlankLine(start: number, end: number): boolean {
    const lines = this.outline.text.slice(start, end).split(LINE_ENDS)
    return lines.slice(1, -1).some((line) => line.trim() === '')
  }

  /** Puts each item on a line of its own, but for those that belong to the line before. */
  private lines(items: readonly Item[], opener: number | undefined, margin: string, keepsRows: boolean): string {
    const { outline } = this
    const lastMember = items.findLast(isMember)
    const sharesRow = (one: Item | undefined, other: Item | undefined): boolean =>
      keepsRows && isScalarElement(one) && isScalarElement(other) && outline.onOneLine(one.end, other.start)
    let written = ''
    let lineHasMember = opener !== undefined
    let column = 0
    for (const [index, item] of items.entries()) {
      const previous = items[index - 1]
      const previousEnd = previous?.end ?? opener
      const follows = previousEnd !== undefined && outline.onOneLine(previousEnd, item.start)
      const afterLineComment = previous !== undefined && !isMember(previous) && !this.isBlockComment(previous)
      const staysOnLine =
        follows && !afterLineComment && (!isMember(item) || !lineHasMember || sharesRow(previous, item))
      if (staysOnLine) written += ' '
      else {
        const isSpaced = previous !== undefined && this.hasBlankLine(previous.end, item.start)
        written += outline.lineEnd.repeat(isSpaced ? 2 : 1) + margin
        lineHasMember = false
        column = margin.length
      }
      if (!isMember(item)) written += this.comment(item)
      else {
        const needsComma = item !== lastMember && (this.asJson || sharesRow(item, items[index + 1]))
        written += this.member(item, margin, column) + (needsComma ? ',' : '')
        lineHasMember = true
      }
    }
    return written
  }

  /** The comments inside an entry or an expression, and the space that leads on to what follows them. */
  private gap(start: number, end: number, margin: string): string {
    let written = ' '
    for (const comment of this.outline.commentsIn(start, end)) {
      written += this.comment(comment) + (this.isBlockComment(comment) ? ' ' : this.outline.lineEnd + margin + INDENT)
    }
    return written
  }

  private head(member: Member, margin: string): string {
    const { key, start, keyEnd, value, appends, marker } = member
    if (key === undefined) return ''
    const written = this.respell ? writeKey(key, JESON_STYLE) : this.outline.text.slice(start, keyEnd)
    const separator = this.asJson ? ':' : appends ? ' +=' : isContainerPiece(value) && !marker ? '' : ' ='
    const marked = marker ? this.gap(keyEnd, marker.start, margin) + this.outline.slice(marker) : ''
    return written + separator + marked + this.gap(marker?.end ?? keyEnd, value.start, margin)
  }

  private member(member: Member, margin: string, column: number): string {
    const head = this.head(member, margin)
    return head + this.piece(member.value, margin, column + head.length)
  }

  private piece(piece: Piece, margin: string, column: number): string {
    if (isContainerPiece(piece)) return this.container(piece, margin, column)
    if (piece.kind !== 'operation') {
      return this.respell && typeof piece.value === 'string'
        ? writeString(piece.value, JESON_STYLE)
        : this.outline.slice(piece)
    }
    let written = ''
    for (const [index, operand] of piece.operands.entries()) {
      const previous = piece.operands[index - 1]
      if (previous) written += ` ${piece.operator}${this.gap(previous.end, operand.start, margin)}`
      written += this.piece(operand, margin, column + written.length)
    }
    return written
  }

  private container(container: Container, margin: string, column: number): string {
    const { outline } = this
    const { start, end, members } = container
    const flat = this.flat(container, (this.respell ? JESON_STYLE.width : WIDTH) - column)
    if (flat !== undefined) return flat
    const keepsRows = container.kind === 'list' && !outline.onOneLine(start, end - 1)
    const body = this.lines(this.itemsOf(members, start, end), start + 1, margin + INDENT, keepsRows)
    return `${outline.text[start]}${body}${outline.lineEnd}${margin}${outline.text[end - 1]}`
  }

  /** A container on one line, if it was written so and fits in `room`. When converting, it need not have been. */
  private flat(container: Container, room: number): string | undefined {
    const { outline } = this
    const { start, end, members } = container
    const [opener, closer] = [outline.text[start], outline.text[end - 1]]
    const hasComments = outline.commentsIn(start, end).length > 0
    if (members.length === 0 && !hasComments) return `${opener}${closer}`
    const mayJoin = this.respell && !hasComments && end - start < 20 * room && !this.hasBlankLine(start, end)
    if (members.length * 2 > room || !(mayJoin || outline.onOneLine(start, end - 1))) return undefined

    const pad = container.kind === 'list' ? '' : ' '
    const parts: string[] = []
    let left = room - 2 * pad.length - 1
    for (const item of this.itemsOf(members, start, end)) {
      const head = isMember(item) ? this.head(item, '') : this.comment(item)
      const value = isMember(item) ? this.flatPiece(item.value, left - head.length) : ''
      if (value === undefined) return undefined
      const part = head + value + (isMember(item) && item !== members.at(-1) ? ',' : '')
      left -= part.length + 1
      if (left < 0) return undefined
      parts.push(part)
    }
    return `${opener}${pad}${parts.join(' ')}${pad}${closer}`
  }

  private flatPiece(piece: Piece, room: number): string | undefined {
    if (isContainerPiece(piece)) return this.flat(piece, room)
    const fits =
      piece.kind !== 'operation' || piece.operands.every((operand) => this.flatPiece(operand, room) !== undefined)
    // The operands are known to stay on one line, so no column can break them.
    return fits ? this.piece(piece, '', -WIDTH) : undefined
  }
}

function isScalarElement(item: Item | undefined): item is Member {
  return isMember(item) && item.key === undefined && (item.value.kind === 'scalar' || item.value.kind === 'reference')
}
