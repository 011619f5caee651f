// Runs js-yaml, and works out from its events where each key and value is written.
// Each is corrected as it is read, so that js-yaml builds its mappings from the right keys and values.
import {
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_EXPANSION,
  type Limits,
  type Problem,
  refuse,
  type Source,
  type Span,
} from '@jeson/core/report'
import { tooDeep } from '@jeson/core/text'
import { isContainer, valueAt } from '@jeson/core/values'
import { isAboutMark, syntaxError, tooManyAliases } from './yaml-errors.js'
import { correctScalar } from './yaml-scalars.js'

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
  /** js-yaml goes on with what a listener leaves here. */
  result: unknown
  readonly tag: string | null
  readonly anchor: string | null
  readonly anchorMap: Record<string, unknown>
  /** How many mappings and keys `<<` has brought in so far, and how many it may. */
  totalMergeKeys: number
  readonly maxTotalMergeKeys: number
}

/** One call of js-yaml's reader, which may begin before its piece and go on after it. */
interface Visit {
  readonly from: number
  readonly to: number
  readonly piece: YamlPiece
}

const SPACE = /(?:[ \t\r\n]+|#[^\r\n]*)*/y
const PROPERTY = /!<[^>]*>|![^ \t\r\n]*|[&*][^ \t\r\n,[\]{}]*/y
const COLON = /[ \t]*:/y
/** js-yaml refuses a longer list of mappings after `<<`. */
const MOST_MERGED = 100
const NONE: readonly never[] = []

export const emptyAt = (start: number, end = start): YamlPiece => ({
  kind: 'scalar',
  value: null,
  start,
  contentStart: end,
  end,
  members: NONE,
})

/** Joins the mappings after a `<<` into one, in which the first to have a key wins. It stops once over the limit. */
function joined(mappings: readonly unknown[], state: State): unknown {
  const all: Record<string, unknown> = Object.create(null)
  for (const mapping of mappings) {
    // js-yaml refuses both.
    if (typeof mapping !== 'object' || mapping === null || state.totalMergeKeys > state.maxTotalMergeKeys)
      return mapping
    const entries = Object.entries(mapping)
    state.totalMergeKeys += entries.length + 1
    for (const [key, value] of entries) if (!(key in all)) all[key] = value
  }
  return all
}

class Outliner {
  readonly documents: Visit[] = []
  /** By the offset of its piece's content, since js-yaml may read a piece twice. */
  readonly advice = new Map<number, Span & { readonly message: string }>()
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
    const siblings = this.open.at(-1)?.inner ?? this.documents
    let piece = this.corrected(this.pieceOf(state, from, offset, inner), state)
    if (state.anchor !== null) {
      this.anchors.set(state.anchor, piece)
      state.anchorMap[state.anchor] = piece.value
    }
    const isText = typeof piece.value === 'string' && !this.advice.has(piece.contentStart)
    if (!isText && piece.contentStart < piece.end && this.isKey(piece, from)) piece = this.asKey(piece)
    const { value } = piece
    const isLongMerge = Array.isArray(value) && value.length > MOST_MERGED && siblings.at(-1)?.piece.merges
    state.result = isLongMerge ? joined(value, state) : value
    siblings.push({ from, to: offset, piece })
  }

  /** A scalar under a tag may have quotes or a block's header, which are left out. */
  private textOf({ contentStart, end }: YamlPiece): string {
    return this.text.slice(contentStart, end).replace(/^(["'])(.*)\1$|^[|>].*\s+/, '$2')
  }

  private corrected(piece: YamlPiece, { tag }: State): YamlPiece {
    const correction = piece.kind === 'scalar' && tag !== null && correctScalar(this.textOf(piece), tag, piece.value)
    if (!correction) return piece
    const { start, contentStart, end } = piece
    const message = `${correction.reason}, so it is read as a string. Correct it, or put it in quotes.`
    if (correction.reason) this.advice.set(contentStart, { start, end, message })
    else this.advice.delete(contentStart)
    return { ...piece, value: correction.value }
  }

  /** js-yaml does not tell. A key has a colon after it, follows a `?`, or starts a member of a `{ }`. */
  private isKey({ end }: YamlPiece, from: number): boolean {
    const holder = this.open.at(-1)
    if (!holder) return false
    if (this.after(COLON, end) > end) return true
    const { contentStart } = this.propertiesOf(holder.from, from)
    const gap = this.text.slice(holder.inner.at(-1)?.to ?? contentStart, from)
    const mark = gap.replace(/#.*/g, '').trimEnd().at(-1)
    return mark === '?' || mark === '{' || (mark === ',' && this.text[contentStart] === '{')
  }

  /** A key is its text. js-yaml would print its value, which makes `1.1` of `1.10` and a local time of a date. */
  private asKey(piece: YamlPiece): YamlPiece {
    const { start, contentStart, end, value, target } = piece
    // js-yaml refuses it.
    if (value instanceof Uint8Array) return piece
    const message =
      'this key is a mapping or a sequence, so its text is taken as the key. Put it in quotes, or the whole value if it is a template.'
    if (isContainer(value)) this.advice.set(contentStart, { start, end, message })
    else this.advice.delete(contentStart)
    // The text of a collection could be long, and each alias would repeat it.
    return { ...piece, value: this.textOf(target && !isContainer(value) ? target : piece) }
  }

  private after(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset
    return pattern.test(this.text) ? pattern.lastIndex : offset
  }

  /** Where a piece's anchor and tag start and end, and where what follows them starts. */
  private propertiesOf(from: number, to: number): Span & { readonly contentStart: number } {
    const { text } = this
    const start = this.after(SPACE, from)
    let contentStart = start
    let end = from
    while (contentStart < to && (text[contentStart] === '&' || text[contentStart] === '!')) {
      end = this.after(PROPERTY, contentStart)
      contentStart = this.after(SPACE, end)
    }
    return { start, end, contentStart }
  }

  private pieceOf({ kind, result: value, tag }: State, from: number, to: number, inner: Visit[]): YamlPiece {
    const { text } = this
    let { start, end, contentStart } = this.propertiesOf(from, to)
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

/** The root of each document in a text. Advice on them is added to `warnings`. */
export function outlineYaml(source: Source, text: string, limits: Limits, warnings: Problem[]): YamlPiece[] {
  const { maxDepth = DEFAULT_MAX_DEPTH, maxExpansion = DEFAULT_MAX_EXPANSION } = limits
  const outliner = new Outliner(text)
  try {
    require('js-yaml/lib/loader.js').loadAll(text, {
      listener: outliner.listener,
      // It counts a scalar as a level, and as another where it tries it as a key.
      maxDepth: maxDepth + 2,
      // This only bounds its work, and the tree has the exact count. It also counts keys that are written out after
      // `<<`, and those of a joined list twice.
      maxTotalMergeKeys: 2 * (maxExpansion + text.length),
    })
  } catch (error) {
    const [reason, position] = [valueAt(error, ['reason']), valueAt(error, ['mark', 'position'])]
    if (typeof reason !== 'string' || typeof position !== 'number') throw error
    const offset = outliner.offsetOf(position)
    const start = isAboutMark(reason) ? outliner.markBefore(offset) : offset
    const at = { source, start, end: start }
    if (reason.startsWith('merge keys exceeded')) refuse(tooManyAliases(at, maxExpansion))
    refuse(reason.startsWith('nesting exceeded') ? tooDeep(at, maxDepth) : syntaxError(reason, at))
  }
  for (const { message, start, end } of outliner.advice.values())
    warnings.push({ code: 'ambiguous-value', message, advice: true, at: { source, start, end } })
  return outliner.documents.map(({ piece }) => piece)
}
