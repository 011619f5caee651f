// Makes a tree of YAML. It follows js-yaml's values, and asks the outline only for their places.
import {
  DEFAULT_MAX_EXPANSION,
  type Limits,
  type Place,
  type Problem,
  refuse,
  type Source,
  type Span,
} from '@jeson/core/report'
import type { Entry, Node } from '@jeson/core/tree'
import { isContainer, isScalar, type PlainObject } from '@jeson/core/values'
import type { Parser } from '../../formats/format.js'
import { tooManyAliases } from './yaml-errors.js'
import { emptyAt, outlineYaml, type YamlMember, type YamlPiece } from './yaml-outline.js'

/** Aliases that add no more values than this are copies, so a transform that changes one in place leaves the others. */
const MOST_COPIED = 10_000

/** An empty key is `'null'`, as in js-yaml. */
export const keyOf = ({ key }: YamlMember): string | undefined =>
  key && !isContainer(key.value) ? String(key.value) : undefined

/** What stands for a part that has no piece of its own, as within `!!pairs`. */
const within = ({ start, end }: Span, value: unknown): YamlPiece => ({ ...emptyAt(start, end), value })

/** An alias gets the very node of its anchor, so what is secret in one place is secret in both. */
class TreeBuilder {
  /** By their values for containers, and by their pieces for scalars. */
  private readonly built = new Map<unknown, Node>()
  private readonly sizes = new Map<Node, number>()
  private readonly open = new Set<unknown>()
  private readonly cyclic = new Set<unknown>()
  private added = 0

  constructor(
    private readonly source: Source,
    private readonly maxExpansion: number,
  ) {}

  treeOf(root: YamlPiece): Node {
    const tree = this.nodeOf(root)
    if (this.added <= MOST_COPIED) return tree
    // Not only anchors: `<<` repeats the containers within one.
    for (const node of this.sizes.keys()) if (node.kind === 'dictionary' || node.kind === 'list') node.isShared = true
    return tree
  }

  private nodeOf(written: YamlPiece): Node {
    const { value, target } = written
    const piece = target && Object.is(target.value, value) ? target : written
    const identity = isContainer(value) ? value : piece
    const node = this.built.get(identity) ?? this.build(piece)
    if (!this.open.has(identity)) this.built.set(identity, node)
    if (written.kind === 'alias') this.spend(node, written)
    return node
  }

  private build(piece: YamlPiece): Node {
    const { value, start, end } = piece
    const { source, open, cyclic } = this
    if (isScalar(value)) return { source, start, end, kind: 'scalar', value }
    if (open.has(value)) cyclic.add(value)
    else if (isContainer(value)) {
      open.add(value)
      const node = Array.isArray(value) ? this.list(value, piece) : this.dictionary(value, piece)
      open.delete(value)
      if (!cyclic.has(value) || open.size === 0) return node
    }
    // A timestamp, binary data, or a structure that holds itself.
    return { source, start, end, kind: 'foreign', value }
  }

  private list(values: readonly unknown[], piece: YamlPiece): Node {
    const items = values.map((value, index) => this.part(value, piece.members[index]?.value, piece))
    return this.sized({ ...this.placeOf(piece), kind: 'list', items }, items)
  }

  private dictionary(values: PlainObject, piece: YamlPiece): Node {
    const own = new Map<string, YamlMember>()
    const merged = new Map<string, Entry>()
    for (const member of piece.members) {
      const name = keyOf(member)
      if (name !== undefined) own.set(name, member)
      // Under a key that is a collection, a container is found again by its value.
      else this.nodeOf(member.value)
      if (!member.key?.merges) continue
      for (const [key, entry] of this.entriesFrom(member.value)) if (!merged.has(key)) merged.set(key, entry)
    }
    const entries = new Map<string, Entry>()
    const parts: Node[] = []
    for (const key of Object.keys(values)) {
      const member = own.get(key)
      let entry = merged.get(key)
      if (member || !entry || !this.isNodeOf(entry.value, values[key])) {
        const { start: keyStart, end: keyEnd } = member?.key ?? piece
        const value = this.part(values[key], member?.value, piece)
        // Between dictionaries `previous` means a merge, and `<<` does not merge them.
        const previous = value.kind === 'dictionary' ? undefined : entry
        entry = { source: this.source, keyStart, keyEnd, value, appends: false, previous }
      }
      entries.set(key, entry)
      parts.push(entry.value)
    }
    return this.sized({ ...this.placeOf(piece), kind: 'dictionary', entries }, parts)
  }

  /** What `<<` brings in. A mapping that is still being read gives the keys that it has so far, and is no cycle. */
  private entriesFrom(piece: YamlPiece): [string, Entry][] {
    if (piece.kind === 'sequence') return piece.members.flatMap(({ value }) => this.entriesFrom(value))
    if (this.open.has(piece.value)) return []
    const node = this.nodeOf(piece)
    return (node.kind === 'list' ? node.items : [node]).flatMap((each) =>
      each.kind === 'dictionary' ? [...each.entries] : [],
    )
  }

  private isNodeOf(node: Node, value: unknown): boolean {
    return 'value' in node ? Object.is(node.value, value) : this.built.get(value) === node
  }

  private part(value: unknown, piece: YamlPiece | undefined, holder: YamlPiece): Node {
    if (piece && Object.is(piece.value, value)) return this.nodeOf(piece)
    const known = this.built.get(value)
    if (known) this.spend(known, holder)
    return this.nodeOf(within(piece ?? holder, value))
  }

  private placeOf({ start, end }: Span): Place {
    return { source: this.source, start, end }
  }

  private sized(node: Node, parts: readonly Node[]): Node {
    let size = 1
    for (const part of parts) size += this.sizes.get(part) ?? 1
    this.sizes.set(node, size)
    return node
  }

  private spend(node: Node, at: Span): void {
    this.added += this.sizes.get(node) ?? 1
    if (this.added > this.maxExpansion) refuse(tooManyAliases(this.placeOf(at), this.maxExpansion))
  }
}

export function treeOfYaml(source: Source, root: YamlPiece | undefined, limits: Limits = {}): Node {
  const builder = new TreeBuilder(source, limits.maxExpansion ?? DEFAULT_MAX_EXPANSION)
  return builder.treeOf(root ?? emptyAt(0))
}

export const parse: Parser = (text, source, limits) => {
  const warnings: Problem[] = []
  const [root, second] = outlineYaml(source, text, limits, warnings)
  if (!second) return { root: treeOfYaml(source, root, limits), warnings }
  const message = 'a second YAML document starts here, and a config is one. Remove the --- before it.'
  return refuse({ code: 'format-error', message, at: { source, start: second.start, end: second.start } })
}
