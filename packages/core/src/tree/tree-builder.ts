// Builds nodes that know their offsets.
import type { Problem } from '../report/problem.js'
import { quote } from '../report/wording.js'
import type { Effect, Marker } from '../syntax/builder.js'
import type { RecoveringBuilder } from '../syntax/recovery.js'
import { labelOf, lineAt, type Source } from '../text/source.js'
import type { Scalar } from '../values/data.js'
import { type Entry, keyPlace, type Node, type Reference } from './nodes.js'

interface OpenDictionary {
  readonly start: number
  readonly entries: Map<string, Entry>
}

interface OpenList {
  readonly start: number
  readonly items: Node[]
}

/** Bounds the tables of names and templates, which a text with no repeats would fill for nothing. */
const MOST_KNOWN = 1000

/** An array that has grown keeps room for many more, and its copy does not. */
const trimmed = <Item>(items: Item[]): Item[] => items.slice()

export class TreeBuilder implements RecoveringBuilder<Node, OpenDictionary, OpenList> {
  readonly references: Reference[] = []
  readonly warnings: Problem[] = []
  hasConditions = false
  /** Names repeat, and splitting one is slow. */
  private readonly known = new Map<string, Reference>()
  /** Templates repeat too. Those that are written alike share their texts. */
  private readonly knownTexts = new Map<string | undefined, string[]>()

  constructor(readonly source: Source) {}

  scalar(value: Scalar, start: number, end: number): Node {
    return { kind: 'scalar', source: this.source, start, end, value }
  }

  number(value: Scalar, start: number, end: number): Node {
    if (typeof value !== 'string') return this.scalar(value, start, end)
    return { kind: 'scalar', source: this.source, start, end, value, made: 'number-text' }
  }

  openDictionary(start: number): OpenDictionary {
    return { start, entries: new Map() }
  }

  key({ entries }: OpenDictionary, key: string, start: number, end: number, maybeRepeated: boolean): void {
    const earlier = maybeRepeated ? entries.get(key) : undefined
    if (!earlier) return
    const rest = `is also at ${labelOf(keyPlace(earlier))}. This one replaces it whole, so remove one of them.`
    const at = { source: this.source, start, end }
    this.warnings.push({
      code: 'duplicate-key',
      message: `the key ${quote(key)} ${rest}`,
      masked: `this key ${rest}`,
      at,
    })
  }

  entry({ entries }: OpenDictionary, key: string, value: Node, keyStart: number, keyEnd: number, effect: Effect): void {
    const entry = { source: this.source, keyStart, keyEnd, value }
    const previous = entries.get(key)
    // Few entries have more to say, and each property costs memory in all that have it.
    if (!previous && effect === 'merges') entries.set(key, entry)
    else entries.set(key, { ...entry, appends: effect === 'appends', replaces: effect === 'replaces', previous })
  }

  closeDictionary({ start, entries }: OpenDictionary, end: number): Node {
    return { kind: 'dictionary', source: this.source, start, end, entries, keyLengths: undefined }
  }

  openList(start: number): OpenList {
    return { start, items: [] }
  }

  item(list: OpenList, value: Node): void {
    list.items.push(value)
  }

  closeList({ start, items }: OpenList, end: number): Node {
    return { kind: 'list', source: this.source, start, end, items: trimmed(items) }
  }

  reference(written: string, start: number, end: number): Node {
    const known = this.known.get(written)
    const { name, segments } = known ?? { name: written, segments: written.split('.') }
    const reference: Reference = { kind: 'reference', source: this.source, start, end, name, segments }
    if (!known && this.known.size < MOST_KNOWN) this.known.set(name, reference)
    this.references.push(reference)
    return reference
  }

  template(texts: string[], holes: Node[], start: number, end: number, encoded?: ReadonlySet<number>): Node {
    if (holes.length === 0) return this.scalar(texts[0] as string, start, end)
    const { source, knownTexts } = this
    const written = source.text?.slice(start, end)
    const known = knownTexts.get(written)
    const kept = known ?? trimmed(texts)
    if (!known && knownTexts.size < MOST_KNOWN) knownTexts.set(written, kept)
    return { kind: 'template', source, start, end, texts: kept, holes: trimmed(holes), encoded }
  }

  fallback(operands: Node[], start: number, end: number): Node {
    if (operands.at(-1)?.kind === 'unset') {
      this.hasConditions = true
      for (const operand of operands) if (operand.kind === 'reference') operand.isVariable = true
    }
    return { kind: 'fallback', source: this.source, start, end, operands: trimmed(operands) }
  }

  comparison(left: Node, right: Node, negated: boolean, start: number, end: number): Node {
    return { kind: 'comparison', source: this.source, start, end, operands: [left, right], negated }
  }

  marker(marker: Marker, start: number, end: number): Node {
    return { kind: 'unset', source: this.source, start, end, inherits: marker === 'inherit' }
  }

  broken(start: number, end: number): Node {
    return { kind: 'scalar', source: this.source, start, end, value: null, made: 'error' }
  }

  adjacentStrings(offset: number): void {
    const { source, warnings } = this
    const last = warnings.at(-1)
    if (last?.code === 'adjacent-strings' && (last.at?.start ?? 0) >= lineAt(source, offset).start) return
    const message =
      'one string ends here and another starts, with nothing between them. For a quote within a string write \\", and for several lines use backticks.'
    warnings.push({ code: 'adjacent-strings', message, advice: true, at: { source, start: offset, end: offset + 1 } })
  }
}
