import type { Scalar } from '../data.js'
import { type Entry, keyPlace, type Node, type Reference } from '../nodes.js'
import type { Problem } from '../report/problem.js'
import { quote } from '../report/wording.js'
import { labelOf, type Source } from '../source.js'
import type { Builder } from './builder.js'

interface OpenDictionary {
  readonly start: number
  readonly entries: Map<string, Entry>
}

interface OpenList {
  readonly start: number
  readonly items: Node[]
}

/** Builds nodes that know their offsets. */
export class TreeBuilder implements Builder<Node, OpenDictionary, OpenList> {
  readonly source: Source
  readonly references: Reference[] = []
  readonly warnings: Problem[] = []

  constructor(source: Source) {
    this.source = source
  }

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

  entry(
    { entries }: OpenDictionary,
    key: string,
    value: Node,
    keyStart: number,
    keyEnd: number,
    appends: boolean,
  ): void {
    entries.set(key, { source: this.source, keyStart, keyEnd, value, appends, previous: entries.get(key) })
  }

  closeDictionary({ start, entries }: OpenDictionary, end: number): Node {
    return { kind: 'dictionary', source: this.source, start, end, entries }
  }

  openList(start: number): OpenList {
    return { start, items: [] }
  }

  item(list: OpenList, value: Node): void {
    list.items.push(value)
  }

  closeList({ start, items }: OpenList, end: number): Node {
    return { kind: 'list', source: this.source, start, end, items }
  }

  reference(name: string, start: number, end: number): Node {
    const reference: Reference = { kind: 'reference', source: this.source, start, end, name, segments: name.split('.') }
    this.references.push(reference)
    return reference
  }

  template(texts: string[], holes: Node[], start: number, end: number): Node {
    if (holes.length === 0) return this.scalar(texts[0] as string, start, end)
    return { kind: 'template', source: this.source, start, end, texts, holes }
  }

  fallback(operands: Node[], start: number, end: number): Node {
    return { kind: 'fallback', source: this.source, start, end, operands }
  }

  comparison(left: Node, right: Node, negated: boolean, start: number, end: number): Node {
    return { kind: 'comparison', source: this.source, start, end, operands: [left, right], negated }
  }

  unset(start: number, end: number): Node {
    return { kind: 'unset', source: this.source, start, end }
  }
}
