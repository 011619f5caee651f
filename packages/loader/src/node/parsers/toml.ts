// Makes a tree of TOML 1.0. toml-eslint-parser checks the text, and so no key here is set twice.
import { DEFAULT_MAX_DEPTH, type Place, type Source, type Span } from '@jeson/core/report'
import { tooDeep } from '@jeson/core/text'
import type { Dictionary, Entry, Node } from '@jeson/core/tree'
import { numberFromText } from '@jeson/core/values'
import type { AST } from 'toml-eslint-parser'
import type { Parser } from '../../formats/format.js'
import { checkLineEnds, refuseSyntax, refuseWithoutText } from './toml-errors.js'

type Key = AST.TOMLKey['keys'][number]

/** A table stays open to the end of the text, since any later header may add to it. */
interface Table extends Dictionary {
  readonly entries: Map<string, Entry & { readonly keyRepeats?: Span[] }>
}

interface TableArray extends Place {
  readonly kind: 'list'
  readonly items: Table[]
}

const nameOf = (key: Key): string => (key.type === 'TOMLBare' ? key.name : key.value)

/** Each `depth` counts the containers around a value. */
class TreeBuilder {
  constructor(
    private readonly source: Source,
    private readonly text: string,
    /** The length of the byte order mark, which the parser was not given. */
    private readonly shift: number,
    private readonly maxDepth: number,
  ) {}

  placeOf({ range: [start, end] }: Pick<AST.TOMLNode, 'range'>): Place {
    return { source: this.source, start: start + this.shift, end: end + this.shift }
  }

  treeOf(top: AST.TOMLTopLevelTable): Node {
    const root = this.table(this.placeOf(top), 0)
    for (const part of top.body) {
      if (part.type === 'TOMLKeyValue') this.addPair(root, part, 1)
      else {
        const table = this.openHeader(root, part)
        for (const pair of part.body) this.addPair(table, pair, part.resolvedKey.length + 1)
      }
    }
    return root
  }

  private checkDepth(at: Place, depth: number): Place {
    return depth < this.maxDepth ? at : refuseWithoutText(tooDeep(at, this.maxDepth))
  }

  private table(at: Place, depth: number): Table {
    return { ...this.checkDepth(at, depth), kind: 'dictionary', entries: new Map() }
  }

  private set<Value extends Node>(table: Table, key: Key, value: Value, keyRepeats: Span[] = []): Value {
    const { source, start: keyStart, end: keyEnd } = this.placeOf(key)
    table.entries.set(nameOf(key), { source, keyStart, keyEnd, keyRepeats, value })
    return value
  }

  /** What an earlier line has made under a key, which is written again here. */
  private reopen(table: Table, key: Key): Table | TableArray | undefined {
    const entry = table.entries.get(nameOf(key))
    entry?.keyRepeats?.push(this.placeOf(key))
    return entry?.value as Table | TableArray | undefined
  }

  /** Follows all but the last part of a dotted key. An array of tables stands for its latest. */
  private descend(from: Table, { keys }: AST.TOMLKey, outerDepth: number): { table: Table; key: Key; depth: number } {
    let [table, depth] = [from, outerDepth]
    for (const key of keys.slice(0, -1)) {
      const inner = this.reopen(table, key) ?? this.set(table, key, this.table(this.placeOf(key), depth))
      table = inner.kind === 'list' ? (inner.items.at(-1) as Table) : inner
      depth += inner.kind === 'list' ? 2 : 1
    }
    return { table, key: keys.at(-1) as Key, depth }
  }

  /** A table's place is its header, with the brackets. */
  private openHeader(root: Table, header: AST.TOMLTable): Table {
    const { table: outer, key, depth } = this.descend(root, header.key, 1)
    const closer = header.kind === 'array' ? ']]' : ']'
    const end = this.text.indexOf(closer, this.placeOf(key).end) + closer.length
    const at = { ...this.placeOf(header), end }
    if (header.kind === 'array') {
      const table = this.table(at, depth + 1)
      const array = this.reopen(outer, key) as TableArray | undefined
      if (array) array.items.push(table)
      else this.set(outer, key, { ...at, kind: 'list', items: [table] })
      return table
    }
    // `[a]` may come after `[a.b]`, which has made the table already.
    const implied = outer.entries.get(nameOf(key))
    if (!implied) return this.set(outer, key, this.table(at, depth))
    const repeats = [{ start: implied.keyStart, end: implied.keyEnd }, ...(implied.keyRepeats ?? [])]
    return this.set(outer, key, { ...(implied.value as Table), ...at }, repeats)
  }

  private addPair(outer: Table, pair: AST.TOMLKeyValue, outerDepth: number): void {
    const { table, key, depth } = this.descend(outer, pair.key, outerDepth)
    this.set(table, key, this.nodeOf(pair.value, depth))
  }

  private nodeOf(written: AST.TOMLContentNode, depth: number): Node {
    const at = this.placeOf(written)
    if (written.type === 'TOMLValue') {
      const value = scalarOf(written, at)
      return { ...at, kind: value instanceof Date ? 'foreign' : 'scalar', value }
    }
    if (written.type === 'TOMLArray') {
      this.checkDepth(at, depth)
      return { ...at, kind: 'list', items: written.elements.map((element) => this.nodeOf(element, depth + 1)) }
    }
    const table = this.table(at, depth)
    for (const pair of written.body) this.addPair(table, pair, depth + 1)
    return table
  }
}

function scalarOf(written: AST.TOMLValue, at: Place): unknown {
  if (written.kind === 'integer') return Number.isSafeInteger(written.value) ? written.value : written.bigint
  // A `Date` would put a local date or time into this machine's zone.
  if ('datetime' in written && written.kind !== 'offset-date-time') return written.datetime
  if (written.kind === 'float' && /\d/.test(written.number) && numberFromText(written.number) === undefined) {
    const message = 'this number is too large or too small for a double. Put it in quotes to keep it as text.'
    refuseWithoutText({ code: 'number-out-of-range', message, at })
  }
  return written.value
}

export const parse: Parser = (text, source, { maxDepth = DEFAULT_MAX_DEPTH }) => {
  const { parseTOML }: typeof import('toml-eslint-parser') = require('toml-eslint-parser')
  const shift = text.startsWith('\ufeff') ? 1 : 0
  checkLineEnds(source, text)
  let program: AST.TOMLProgram
  try {
    // Without a last line end, it would drop the `1` of a text that is cut at `2024-01-31 1`.
    program = parseTOML(`${text.slice(shift)}\n`, { tomlVersion: '1.0' })
  } catch (error) {
    return refuseSyntax(error, source, text, { shift, maxDepth })
  }
  const builder = new TreeBuilder(source, text, shift, maxDepth)
  return { root: builder.treeOf(program.body[0]), comments: program.comments.map((each) => builder.placeOf(each)) }
}
