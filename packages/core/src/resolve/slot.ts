// The resolver's state for one node.
import { type Entry, historyOf, isLiteral, type Node, placeOf, type Reference } from '../tree/nodes.js'
import type { Path } from '../values/data.js'
import { memberNames, readMember } from './host.js'
import type { Provenance } from './provenance.js'

const MOST_LISTED = 8

/** Most expressions have one or two references, so these form a linked list, which is smaller than an array. */
interface SlotLookup {
  readonly reference: Reference
  readonly found: Slot | undefined
  readonly previous: SlotLookup | undefined
}

/** A node at its position in one resolution. It holds what that resolution has learnt about the node. */
export class Slot implements Provenance {
  /** Itself for a literal, and otherwise the end of its chain once it is linked. */
  origin: Slot | undefined
  lastLookup: SlotLookup | undefined = undefined
  /** Being linked or built. To meet it again is to have found a cycle. */
  busy = false
  /** For a container that has been built: its value, how many values that counts as, and its depth. */
  value: unknown = undefined
  size = 0
  height = 0
  /** Most containers are asked for a few children only. Those form a linked list, which is far smaller than a map. */
  private children: Slot | Map<string | number, Slot> | undefined = undefined
  private sibling: Slot | undefined = undefined

  constructor(
    readonly node: Node,
    readonly parent?: Slot,
    /** Absent for the root, and for the result of the expression in `parent`. */
    readonly key?: string | number,
  ) {
    this.origin = isLiteral(node) ? this : undefined
  }

  /** The same slot each time, so a getter of the host is read once in a resolution. */
  child(key: string | number): Slot | undefined {
    const { children } = this
    const isMap = children instanceof Map
    let known = isMap ? children.get(key) : children
    let count = 0
    for (; known && known.key !== key; count++) known = known.sibling
    const child = known ?? this.makeChild(key)
    if (known || !child) return known
    if (isMap) children.set(key, child)
    else if (count < MOST_LISTED) {
      child.sibling = children
      this.children = child
    } else {
      this.children = new Map([[key, child]])
      for (let each = children; each; each = each.sibling) this.children.set(each.key as string | number, each)
    }
    return child
  }

  inner(node: Node): Slot {
    return new Slot(node, this)
  }

  private makeChild(key: string | number): Slot | undefined {
    const { node } = this
    if (node.kind === 'dictionary') {
      const entry = node.entries.get(`${key}`)
      return entry && entry.value.kind !== 'unset' ? new Slot(entry.value, this, key) : undefined
    }
    if (node.kind === 'foreign') {
      const value = readMember(node.value, key)
      if (value === undefined) return undefined
      return new Slot({ kind: 'foreign', source: node.source, start: 0, end: 0, value }, this, key)
    }
    if (typeof key !== 'number' || !(key >= 0 && key < (this.length ?? 0) && Number.isInteger(key))) return undefined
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

  get original(): Slot {
    let slot: Slot = this
    while (slot.node.kind === 'alias') slot = slot.node.slot as Slot
    return slot
  }

  isWithin(ancestor: Slot): boolean {
    for (let slot: Slot | undefined = this; slot; slot = slot.parent) if (slot === ancestor) return true
    return false
  }

  get entry(): Entry | undefined {
    const { parent, key } = this
    if (key === undefined) return undefined
    if (parent?.node.kind === 'dictionary') return parent.node.entries.get(`${key}`)
    return parent?.node.kind === 'list' ? parent.node.edited?.get(key as number) : undefined
  }

  get overrode(): Entry[] {
    return [...historyOf(this.entry?.previous)]
  }

  get lookups(): SlotLookup[] {
    const lookups: SlotLookup[] = []
    for (let each = this.lastLookup; each; each = each.previous) lookups.push(each)
    return lookups.reverse()
  }

  get inputs(): Slot[] {
    const { node } = this
    if (node.kind === 'alias') return [node.slot as Slot]
    if (node.kind === 'projection') return node.items.filter((item) => item !== undefined) as Slot[]
    return this.lookups.flatMap(({ found }) => found ?? [])
  }

  members(): Slot[] {
    const { node } = this
    if (node.kind === 'dictionary') return [...this.keys()].map((key) => this.child(key) as Slot)
    if (node.kind === 'projection') return this.inputs
    return node.kind === 'list' ? node.items.map((_, index) => this.child(index) as Slot) : []
  }

  get isOwn(): boolean {
    return this.origin === this || (this.origin?.parent === this && this.origin.key === undefined)
  }
}
