// Writes YAML as JESON, with its comments and its blank lines.
import { type Problem, refuse, type Source, type Span } from '@jeson/core/report'
import { Layout, Outline, styleOf, Writer, writeKey } from '@jeson/core/text'
import { isContainer, mapParts, type PlainObject } from '@jeson/core/values'
import { keyOf, outlineYaml, treeOfYaml, type YamlMember, type YamlPiece } from '@jeson/loader/node'
import { standInFor } from './stand-in.js'

const STYLE = styleOf({})

function* piecesIn(piece: YamlPiece): Generator<YamlPiece> {
  yield piece
  for (const { key, value } of piece.members) {
    if (key) yield* piecesIn(key)
    yield* piecesIn(value)
  }
}

/** A `#` starts a comment anywhere but within a scalar or a name. */
function commentsIn(text: string, pieces: readonly YamlPiece[]): Span[] {
  const comments: Span[] = []
  let offset = 0
  function scanTo(end: number): void {
    for (const { 0: comment, index } of text.slice(offset, end).matchAll(/(?<![&*!][^\s,[\]{}]*)#[^\r\n]*/g)) {
      comments.push({ start: offset + index, end: offset + index + comment.length })
    }
  }
  for (const { kind, contentStart, end } of pieces) {
    if ((kind !== 'scalar' && kind !== 'alias') || contentStart >= end) continue
    // The first line of a block scalar may have one.
    scanTo(contentStart + (/^[|>].*/.exec(text.slice(contentStart, end))?.[0].length ?? 0))
    offset = end
  }
  scanTo(text.length)
  return comments
}

/** Writes rough lines, and leaves their layout to the formatter. */
class Converter {
  readonly problems: Problem[] = []
  readonly lines: string[] = []
  /** The comments that are not yet written, in reverse order. */
  private readonly comments: Span[]
  /** The strings that stand for what JESON has no value for. */
  private readonly standIns = new Map<unknown, string>()
  private readonly open = new Set<unknown>()
  private takesComment = false

  constructor(
    private readonly source: Source,
    private readonly text: string,
    private readonly root: YamlPiece,
  ) {
    const pieces = [...piecesIn(root)]
    this.comments = commentsIn(text, pieces).reverse()
    for (const piece of pieces) this.noteLoss(piece)
  }

  document(): void {
    const { root } = this
    if (Array.isArray(root.value)) this.member('', { start: root.start, value: root })
    else if (root.value !== null) this.members(root)
    this.commentsBefore(Infinity)
  }

  private report(message: string, { start, end }: Span, more?: Pick<Problem, 'advice'>): void {
    this.problems.push({ code: 'unwritable-value', message, at: { source: this.source, start, end }, ...more })
  }

  private noteLoss(piece: YamlPiece): void {
    const { kind, value, contentStart, end } = piece
    if (kind === 'alias') {
      this.report('JESON has no anchors, so this is written as a copy. A reference can replace it.', piece, {
        advice: true,
      })
      return
    }
    const at = { source: this.source, start: piece.start, end }
    const standIn = standInFor(value, this.text.slice(contentStart, end), at, this.problems)
    if (standIn !== undefined) this.standIns.set(value, standIn)
  }

  private portable(value: unknown, at: Span): unknown {
    if (!isContainer(value)) return this.standIns.get(value) ?? value
    if (this.open.has(value)) {
      this.report('JESON has no value that holds itself, so null is written where it would repeat.', at)
      return null
    }
    this.open.add(value)
    const copy = mapParts(value, (part) => this.portable(part, at))
    this.open.delete(value)
    return copy
  }

  private lineStartOf(offset: number): number {
    let start = offset
    while (start > 0 && !'\r\n'.includes(this.text[start - 1] as string)) start--
    return start
  }

  /** The blank space before an offset, back to the last text. */
  private spaceBefore(offset: number): string {
    let start = offset
    while (start > 0 && this.text.charCodeAt(start - 1) <= 0x20) start--
    return this.text.slice(start, offset)
  }

  /** Starts a line for what is at an offset, after a blank one if that has one before it. */
  private line(content: string, offset?: number): void {
    if (offset !== undefined && /(\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(this.spaceBefore(offset))) this.lines.push('')
    this.lines.push(content)
    this.takesComment = true
  }

  private isTrailing({ start }: Span): boolean {
    return !/[\r\n]/.test(this.spaceBefore(start))
  }

  private commentsWhile(belongsHere: (comment: Span) => boolean): void {
    for (let next = this.comments.at(-1); next && belongsHere(next); next = this.comments.at(-1)) {
      const comment = commentOf(this.text.slice(next.start, next.end))
      if (this.takesComment && this.isTrailing(next)) this.lines.push(`${this.lines.pop()} ${comment}`)
      else this.line(comment, next.start)
      this.takesComment = false
      this.comments.pop()
    }
  }

  private commentsBefore(offset: number): void {
    this.commentsWhile(({ start }) => start < offset)
  }

  /** The comments after a block's last member are its own as long as they are indented as its members are. */
  private commentsEnding(block: YamlPiece, limit: number): void {
    const column = block.start - this.lineStartOf(block.start)
    this.commentsWhile((comment) => {
      const { start, end } = comment
      if (start >= limit) return false
      // Lines are often commented out with a `#` in the first column.
      const inset = /^#( {2,})/.exec(this.text.slice(start, end))?.[1]?.length ?? 0
      return this.isTrailing(comment) || start - this.lineStartOf(start) + inset >= Math.max(column, 1)
    })
  }

  /** `limit` is where the next member of any container starts. */
  private members(container: YamlPiece, limit = Infinity): void {
    const { members } = container
    const values = container.value as PlainObject
    const own = new Set(members.filter(({ key }) => !key?.merges).map(keyOf))
    const others = container.kind === 'mapping' ? Object.keys(values).filter((key) => !own.has(key)) : []
    this.open.add(values)
    for (const [index, member] of members.entries()) {
      const key = keyOf(member)
      const next = members[index + 1]?.start ?? limit
      if (!member.key) this.member('', member, next)
      else if (key !== undefined && !member.key.merges) this.member(`${writeKey(key, STYLE)} = `, member, next)
      else {
        // What `<<` brings in.
        this.commentsBefore(member.start)
        for (const [count, name] of others.splice(0).entries()) {
          const entry = new Writer(STYLE).entry(name, this.portable(values[name], member.value), '')
          this.line(entry, count === 0 ? member.start : undefined)
        }
      }
    }
    this.open.delete(values)
  }

  private member(head: string, { start, value: piece }: YamlMember, limit = Infinity): void {
    const { kind, value, members, contentStart, end } = piece
    this.commentsBefore(start)
    const isFlow = '[{'.includes(this.text[contentStart] as string) && members[0]?.start !== contentStart
    const isOneLine = isFlow && !/[\r\n]/.test(this.text.slice(contentStart, end))
    // A tag such as `!!pairs` gives a value of another form than is written.
    const isAsWritten = Array.isArray(value)
      ? kind === 'sequence' && members.every((each, index) => Object.is(each.value.value, value[index]))
      : kind === 'mapping'
    if (!isAsWritten || isOneLine) {
      this.line(head + new Writer(STYLE).value(this.portable(value, piece), '', head.length), start)
      return
    }
    const [opener, closer] = kind === 'sequence' ? '[]' : '{}'
    this.line(head + opener, start)
    this.members(piece, isFlow ? end : limit)
    if (isFlow) this.commentsBefore(end)
    else this.commentsEnding(piece, limit)
    this.line(closer as string)
  }
}

/** These would end a comment in JESON or in a terminal, and do not in YAML. */
const commentOf = (text: string): string => text.replace(/[\v\f\u2028\u2029]/g, ' ')

export function yamlToJeson(source: Source): { text: string; problems: Problem[] } {
  const { text: whole = '' } = source
  const advice: Problem[] = []
  const [root, second] = outlineYaml(source, whole, {}, advice)
  if (!root) return { text: '', problems: [] }
  // It refuses aliases that would expand too far.
  treeOfYaml(source, root)
  if (root.value !== null && !isContainer(root.value)) {
    const at = { source, start: root.start, end: root.start }
    refuse({ code: 'invalid-root', message: 'a config is a mapping or a sequence, and this is a single value.', at })
  }
  const end = second ? root.end + whole.slice(root.end).search(/^(---|\.\.\.)(\s|$)|(?![\s\S])/m) : whole.length
  const converter = new Converter(source, whole.slice(0, end), root)
  converter.document()
  const { lines } = converter
  const problems = [...advice, ...converter.problems]
  if (second) {
    const rest = whole.slice(end).trimEnd()
    lines.push('', ...rest.split(/\r\n?|\n/).map((line) => commentOf(`# ${line}`)))
    const message = 'a JESON file is one document, so the rest of this file is written as comments.'
    problems.push({ code: 'unwritable-value', message, at: { source, start: end, end } })
  }
  const rough = lines.join('\n').replaceAll('\n', whole.includes('\r\n') ? '\r\n' : '\n')
  return { text: new Layout(new Outline({ ...source, text: rough, format: undefined }), false).document(), problems }
}
