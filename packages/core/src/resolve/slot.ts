import { type Entry, isLiteral, type Node, placeOf, type Reference } from '../nodes.js'
import type { Path } from '../source.js'
import { memberNames, readMember } from './host.js'

/** A reference that was looked up, and what it found. */
export interface Hop {
  readonly reference: Reference
  readonly found: Slot | undefined
}

/** A node at its position in one resolution. It holds what that resolution has learnt about the node. */
export class Slot {
  readonly node: Node
  readonly parent: Slot | undefined
  /** Absent for the root, and for the result of the expression in `parent`. */
  readonly key: string | number | undefined
  readonly entry: Entry | undefined
  /** The literal that this slot stands for: itself, or the end of its chain once it is linked. */
  target: Slot | undefined
  hops: Hop[] | undefined = undefined
  /** Being linked or built. To meet it again is to have found a cycle. */
  busy = false
  /** For a container that has been built: its value, how many values that counts as, and its depth. */
  value: unknown = undefined
  size = 0
  height = 0
  /** Most containers are asked for one child only, and then need no map. */
  private firstChild: Slot | undefined = undefined
  private children: Map<string | number, Slot> | undefined = undefined

  constructor(node: Node, parent?: Slot, key?: string | number, entry?: Entry) {
    this.node = node
    this.parent = parent
    this.key = key
    this.entry = entry
    this.target = isLiteral(node) ? this : undefined
  }

  /** The same slot each time, so a getter of the host is read once in a resolution. */
  child(key: string | number): Slot | undefined {
    const known = this.firstChild?.key === key ? this.firstChild : this.children?.get(key)
    if (known) return known
    const child = this.makeChild(key)
    if (!this.firstChild) this.firstChild = child
    else if (child) {
      this.children ??= new Map()
      this.children.set(key, child)
    }
    return child
  }

  private makeChild(key: string | number): Slot | undefined {
    const { node } = this
    if (node.kind === 'dictionary') {
      const entry = node.entries.get(`${key}`)
      return entry && entry.value.kind !== 'unset' ? new Slot(entry.value, this, key, entry) : undefined
    }
    if (node.kind === 'foreign') {
      const value = readMember(node.value, key)
      if (value === undefined) return undefined
      return new Slot({ kind: 'foreign', source: node.source, start: 0, end: 0, value }, this, key)
    }
    if (typeof key !== 'number' || key >= (this.length ?? 0)) return undefined
    if (node.kind === 'list') return new Slot(node.items[key] as Node, this, key)
    const slot = node.kind === 'projection' ? node.items[key] : undefined
    const item: Node = slot
      ? { ...placeOf(node), kind: 'alias', slot }
      : { ...placeOf(node), kind: 'scalar', value: null }
    return new Slot(item, this, key)
  }

  /** How many elements this has, if it is an array. */
  get length(): number | undefined {
    const { node } = this
    if (node.kind === 'list' || node.kind === 'projection') return node.items.length
    return node.kind === 'foreign' && Array.isArray(node.value) ? node.value.length : undefined
  }

  *keys(): Generator<string> {
    const { node } = this
    if (node.kind === 'foreign') yield* memberNames(node.value)
    if (node.kind !== 'dictionary') return
    for (const [key, entry] of node.entries) if (entry.value.kind !== 'unset') yield key
  }

  get path(): Path {
    const keys: (string | number)[] = []
    for (let slot: Slot | undefined = this; slot; slot = slot.parent) if (slot.key !== undefined) keys.push(slot.key)
    return keys.reverse()
  }

  /** The slot where this value is written, if a projection or a merge only brought it here. */
  get original(): Slot {
    let slot: Slot = this
    while (slot.node.kind === 'alias') slot = slot.node.slot
    return slot
  }

  isWithin(ancestor: Slot): boolean {
    for (let slot: Slot | undefined = this; slot; slot = slot.parent) if (slot === ancestor) return true
    return false
  }

  /** Whether this slot's value was written or made here, and not brought by a reference. */
  get ownsTarget(): boolean {
    return this.target === this || (this.target?.parent === this && this.target.key === undefined)
  }
}
