// Runs js-yaml, and works out from its events where each key and value is written. The values are js-yaml's own.
import { DEFAULT_MAX_DEPTH, type Limits, refuse, type Source, type Span } from '@jeson/core/report'
import { tooDeep } from '@jeson/core/text'
import { valueAt } from '@jeson/core/values'
import { isAboutMark, syntaxError } from './yaml-errors.js'

/** A key or a value as it is written. The span of a scalar has its anchor and its tag in it. */
export interface YamlPiece extends Span {
  readonly kind: 'scalar' | 'alias' | 'mapping' | 'sequence'
  readonly value: unknown
  /** Where it starts after its anchor and its tag. */
  readonly contentStart: number
  readonly members: readonly YamlMember[]
  /** It is the key `<<`. */
  readonly merges?: boolean
  /** For an alias, what has the anchor. */
  readonly target?: YamlPiece | undefined
}

/** An entry, which starts at its key, or an element, which starts at its dash. */
export interface YamlMember {
  readonly start: number
  readonly key?: YamlPiece
  readonly value: YamlPiece
}

/** What js-yaml tells a listener. */
interface State {
  readonly position: number
  readonly kind: 'scalar' | 'mapping' | 'sequence' | null
  readonly result: unknown
  readonly tag: string | null
  readonly anchor: string | null
}

/** One call of js-yaml's reader, which may begin before its piece and go on after it. */
interface Visit {
  readonly from: number
  readonly to: number
  readonly piece: YamlPiece
}

const SPACE = /(?:[ \t\r\n]+|#[^\r\n]*)*/y
const PROPERTY = /!<[^>]*>|![^ \t\r\n]*|[&*][^ \t\r\n,[\]{}]*/y
const NONE: readonly never[] = []

export const emptyAt = (start: number, end = start): YamlPiece => ({
  kind: 'scalar',
  value: null,
  start,
  contentStart: end,
  end,
  members: NONE,
})

class Outliner {
  readonly documents: Visit[] = []
  private readonly open: { readonly from: number; readonly inner: Visit[] }[] = []
  private readonly anchors = new Map<string, YamlPiece>()
  /** js-yaml drops a byte-order mark, and adds a line end. */
  private readonly shift: number

  constructor(private readonly text: string) {
    this.shift = text.startsWith('\ufeff') ? 1 : 0
  }

  offsetOf(position: number): number {
    return Math.min(position + this.shift, this.text.length)
  }

  /** Where the tag or the alias of the piece being read starts. js-yaml rejects one only once it is past it. */
  markBefore(offset: number): number {
    let start = this.after(SPACE, this.open.at(-1)?.from ?? offset)
    if (this.text[start] === '&') start = this.after(SPACE, this.after(PROPERTY, start))
    return start < offset && /[!*]/.test(this.text[start] as string) ? start : offset
  }

  readonly listener = (event: 'open' | 'close', state: State): void => {
    const offset = this.offsetOf(state.position)
    if (event === 'open') return void this.open.push({ from: offset, inner: [] })
    const { from, inner } = this.open.pop() as (typeof this.open)[number]
    const piece = this.pieceOf(state, from, offset, inner)
    if (state.anchor !== null) this.anchors.set(state.anchor, piece)
    ;(this.open.at(-1)?.inner ?? this.documents).push({ from, to: offset, piece })
  }

  private after(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset
    return pattern.test(this.text) ? pattern.lastIndex : offset
  }

  private pieceOf({ kind, result: value, tag }: State, from: number, to: number, inner: Visit[]): YamlPiece {
    const { text } = this
    const start = this.after(SPACE, from)
    let contentStart = start
    let end = from
    while (contentStart < to && (text[contentStart] === '&' || text[contentStart] === '!')) {
      end = this.after(PROPERTY, contentStart)
      contentStart = this.after(SPACE, end)
    }
    if (contentStart >= to) return { ...emptyAt(Math.min(start, end), end), value }
    if (kind === null) {
      end = this.after(PROPERTY, contentStart)
      const target = this.anchors.get(text.slice(contentStart + 1, end))
      return { kind: 'alias', value, start, contentStart, end, members: NONE, target }
    }
    if (kind === 'scalar') {
      for (end = to; text.charCodeAt(end - 1) <= 0x20; ) end--
      return { kind, value, start, contentStart, end, members: NONE, merges: tag === 'tag:yaml.org,2002:merge' }
    }
    // Where a block could start, js-yaml first reads what is there as a key, and keeps it if no colon follows.
    const only = inner.length === 1 ? inner[0]?.piece : undefined
    if (only?.kind === kind && only.contentStart === contentStart) return { ...only, value }

    const isFlow = '[{'.includes(text[contentStart] as string) && inner[0]?.piece.contentStart !== contentStart
    const members =
      kind === 'mapping'
        ? this.entriesOf(inner).filter(({ key, value }) => isFlow || value.end > (key as YamlPiece).start)
        : isFlow
          ? this.flowElementsOf(inner, value as unknown[])
          : this.blockElementsOf(inner, contentStart, (value as unknown[]).length)
    const first = Math.min(contentStart, members[0]?.start ?? contentStart)
    return { kind, value, start: first, contentStart, end: isFlow ? to : (members.at(-1)?.value.end ?? to), members }
  }

  private entriesOf(inner: readonly Visit[]): YamlMember[] {
    const entries: YamlMember[] = []
    for (let index = 0; index < inner.length; index++) {
      const { piece: key, to } = inner[index] as Visit
      const next = inner[index + 1]
      const hasValue = next !== undefined && next.from > to && this.text[this.after(SPACE, to)] === ':'
      // In `{word}` the key stands for the missing value, since it may be a secret that lacks its quotes.
      entries.push({ start: key.start, key, value: hasValue ? next.piece : emptyAt(key.start, key.end) })
      if (hasValue) index++
    }
    return entries
  }

  /** `[a: 1]` holds a mapping, for which there is no event. */
  private flowElementsOf(inner: readonly Visit[], values: readonly unknown[]): YamlMember[] {
    return this.entriesOf(inner).map((entry, index) => {
      const { start, key, value: last } = entry
      const value = values[index]
      if (key && Object.is(key.value, value)) return { start, value: key }
      return { start, value: { kind: 'mapping', value, start, contentStart: start, end: last.end, members: [entry] } }
    })
  }

  /** A dash with nothing after it has no event. */
  private blockElementsOf(inner: readonly Visit[], firstDash: number, count: number): YamlMember[] {
    const elements: YamlMember[] = []
    for (let dash = firstDash, index = 0; elements.length < count; ) {
      const next = this.after(SPACE, dash + 1)
      const visit = inner[index]?.from === next ? inner[index++] : undefined
      elements.push({ start: dash, value: visit?.piece ?? emptyAt(dash + 1) })
      dash = visit ? this.after(SPACE, visit.to) : next
    }
    return elements
  }
}

/** The root of each document in a text. */
export function outlineYaml(source: Source, text: string, { maxDepth = DEFAULT_MAX_DEPTH }: Limits = {}): YamlPiece[] {
  const outliner = new Outliner(text)
  try {
    // It counts a scalar as a level, and as another where it tries it as a key.
    require('js-yaml/lib/loader.js').loadAll(text, { listener: outliner.listener, maxDepth: maxDepth + 2 })
  } catch (error) {
    const [reason, position] = [valueAt(error, ['reason']), valueAt(error, ['mark', 'position'])]
    if (typeof reason !== 'string' || typeof position !== 'number') throw error
    const offset = outliner.offsetOf(position)
    const start = isAboutMark(reason) ? outliner.markBefore(offset) : offset
    const at = { source, start, end: start }
    refuse(reason.startsWith('nesting exceeded') ? tooDeep(at, maxDepth) : syntaxError(reason, at))
  }
  return outliner.documents.map(({ piece }) => piece)
}
