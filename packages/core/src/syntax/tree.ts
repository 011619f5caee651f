import type { Scalar } from '../data.js'
import type { Entry, Node, Reference } from '../nodes.js'
import { keyPlace } from '../nodes.js'
import type { SyntaxOptions } from '../options.js'
import type { Problem } from '../report/problem.js'
import { quote } from '../report/wording.js'
import { labelOf, type Source } from '../source.js'
import type { Builder } from './builder.js'
import { Grammar } from './grammar.js'

interface Open {
  readonly start: number
  plain: { size: number; height: number } | undefined
}

interface OpenDictionary extends Open {
  readonly entries: Map<string, Entry>
}

interface OpenList extends Open {
  readonly items: Node[]
}

/** A text as nodes that know their offsets. */
export interface Tree {
  readonly root: Node
  readonly references: readonly Reference[]
  readonly warnings: readonly Problem[]
}

function countMember(open: Open, member: Node): void {
  const { plain } = open
  if (!plain) return
  if (member.kind === 'scalar') plain.size++
  else if ((member.kind === 'dictionary' || member.kind === 'list') && member.plain) {
    plain.size += member.plain.size
    plain.height = Math.max(plain.height, member.plain.height + 1)
  } else open.plain = undefined
}

class TreeBuilder implements Builder<Node, OpenDictionary, OpenList> {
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
    return { start, plain: { size: 1, height: 1 }, entries: new Map() }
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

  entry(open: OpenDictionary, key: string, value: Node, keyStart: number, keyEnd: number, appends: boolean): void {
    const previous = open.entries.get(key)
    open.entries.set(key, { source: this.source, keyStart, keyEnd, value, appends, previous })
    if (previous) open.plain = undefined
    else countMember(open, value)
  }

  closeDictionary({ start, entries, plain }: OpenDictionary, end: number): Node {
    return { kind: 'dictionary', source: this.source, start, end, entries, plain }
  }

  openList(start: number): OpenList {
    return { start, plain: { size: 1, height: 1 }, items: [] }
  }

  item(list: OpenList, value: Node): void {
    list.items.push(value)
    countMember(list, value)
  }

  closeList({ start, items, plain }: OpenList, end: number): Node {
    return { kind: 'list', source: this.source, start, end, items, plain }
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

/** What a text is read as: a whole document, or a stretch of an array's elements. */
export type Production = 'document' | 'elements'

export function parseTree(source: Source, options: SyntaxOptions, production: Production = 'document'): Tree {
  const builder = new TreeBuilder(source)
  const root = new Grammar(source, options, builder)[production]()
  return { root, references: builder.references, warnings: builder.warnings }
}
