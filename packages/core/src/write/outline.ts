// A syntax tree that keeps comments, spellings and repeated keys.
import type { Builder, Operator } from '../syntax/builder.js'
import { Grammar } from '../syntax/grammar.js'
import { Scanner } from '../syntax/scanner.js'
import { Char } from '../text/characters.js'
import { lastAtOrBefore, lineAt, type Source, type Span } from '../text/source.js'
import type { Scalar } from '../values/data.js'

export type Piece = Token | Container | Operation

/** Something that is only ever copied or replaced whole. */
export interface Token extends Span {
  readonly kind: 'scalar' | 'reference' | 'template' | 'unset'
  readonly value?: Scalar
}

export interface Operation extends Span {
  readonly kind: 'operation'
  readonly operator: Operator
  readonly operands: readonly Piece[]
}

export interface Container {
  readonly kind: 'dictionary' | 'list'
  readonly start: number
  end: number
  readonly bracketed: boolean
  /** In the order of the text, repeated keys included. */
  readonly members: Member[]
}

/** An entry or an element. Its span leaves out its comma. */
export interface Member extends Span {
  readonly key?: string
  readonly keyEnd: number
  readonly appends: boolean
  /** Where its `@replace` is, if it has one. */
  readonly marker?: Span | undefined
  readonly value: Piece
}

/** A text as it is written, for `edit` and `format`, which must keep its comments and spellings. */
export class Outline {
  readonly text: string
  readonly root: Container
  readonly comments: Span[] = []
  /** Every container, each after those inside it. */
  readonly containers: Container[] = []
  readonly lineEnd: string
  private readonly scanner: Scanner

  constructor(readonly source: Source) {
    this.text = source.text ?? ''
    this.root = new Grammar(source, {}, this.builder()).document() as Container
    // The last one, because the first may be inside a template, and then formatting twice would not agree.
    const last = Math.max(this.text.lastIndexOf('\n'), this.text.lastIndexOf('\r'))
    this.lineEnd = this.text.startsWith('\r\n', last - 1) ? '\r\n' : (this.text[last] ?? '\n')
    this.scanner = new Scanner(source, {})
  }

  private builder(): Builder<Piece, Container, Container> {
    const { comments, containers } = this
    // A stack, since a dictionary's own entries reach the builder before the entry that holds it.
    const markers: Span[] = []
    const scalar = (value: Scalar, start: number, end: number): Piece => ({ kind: 'scalar', value, start, end })
    const close = (container: Container, end: number): Piece => {
      container.end = end
      containers.push(container)
      return container
    }
    return {
      scalar,
      number: scalar,
      openDictionary: (start, bracketed) => ({ kind: 'dictionary', start, end: start, bracketed, members: [] }),
      key() {},
      entry({ members }, key, value, start, keyEnd, effect) {
        const marker = effect === 'replaces' ? markers.pop() : undefined
        members.push({ key, start, end: value.end, keyEnd, appends: effect === 'appends', marker, value })
      },
      closeDictionary: close,
      openList: (start) => ({ kind: 'list', start, end: start, bracketed: true, members: [] }),
      item({ members }, value) {
        members.push({ start: value.start, end: value.end, keyEnd: value.start, appends: false, value })
      },
      closeList: close,
      reference: (_, start, end) => ({ kind: 'reference', start, end }),
      template: (_texts, _holes, start, end) => ({ kind: 'template', start, end }),
      fallback: (operands, start, end) => ({ kind: 'operation', operator: '??', operands, start, end }),
      comparison(left, right, negated, start, end) {
        return { kind: 'operation', operator: negated ? '!=' : '==', operands: [left, right], start, end }
      },
      marker: (_, start, end) => ({ kind: 'unset', start, end }),
      modifier(modifier, start, end) {
        if (modifier === 'replace') markers.push({ start, end })
      },
      comment: (start, end) => void comments.push({ start, end }),
    }
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end)
  }

  /** The offset of the first token from an offset on. */
  tokenAt(offset: number): number {
    this.scanner.offset = offset
    this.scanner.peek()
    return this.scanner.offset
  }

  /** The offset of a member's comma, if it has one. */
  commaAfter(member: Member): number | undefined {
    const offset = this.tokenAt(member.end)
    return this.text.charCodeAt(offset) === Char.Comma ? offset : undefined
  }

  commentsIn(start: number, end: number): Span[] {
    const countBefore = (offset: number): number => lastAtOrBefore(this.comments, offset - 1, (each) => each.start) + 1
    return this.comments.slice(countBefore(start), countBefore(end))
  }

  onOneLine(start: number, end: number): boolean {
    return lineAt(this.source, start).index === lineAt(this.source, end).index
  }

  /** Whether it is punctuated as JSON is. Comments and last commas do not count against that. */
  get isJsonLike(): boolean {
    const fits = (member: Member, isLast: boolean): boolean =>
      (member.key === undefined ||
        (this.text[member.start] === '"' && this.text[this.tokenAt(member.keyEnd)] === ':')) &&
      (isLast || this.commaAfter(member) !== undefined) &&
      this.text[member.value.start] !== "'"
    return (
      this.root.bracketed &&
      this.containers.every(({ members }) =>
        members.every((member, index) => fits(member, index === members.length - 1)),
      )
    )
  }
}

export const isContainerPiece = (piece: Piece): piece is Container =>
  piece.kind === 'dictionary' || piece.kind === 'list'
