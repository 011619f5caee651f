// Turns a tree into its value for one host. Afterwards it tells where each part of the value came from.
import type { Limits } from '../input/options.js'
import { type Problem, Refusal, refuse } from '../report/problem.js'
import { tooDeep } from '../syntax/syntax-errors.js'
import type { Dictionary, List, Node, Reference } from '../tree/nodes.js'
import { type Path, type PlainObject, setOwn } from '../values/data.js'
import { Budget } from './budget.js'
import { Linker } from './linker.js'
import { Lookup, type Surroundings } from './lookup.js'
import type { Provenance, RouteStep, Trace } from './provenance.js'
import { cycle } from './reference-errors.js'
import { searchFor } from './search.js'
import { Slot } from './slot.js'

export class Resolution {
  readonly root: Provenance
  /** The app's own objects within the value. */
  readonly foreign = new Set<unknown>()
  /** The containers within the value that were built once for all the places of a shared node. */
  readonly sharedValues = new Set<unknown>()
  /** Whether the value holds an `UntypedText`. */
  hasText = false
  private readonly lookup: Lookup
  private readonly linker: Linker
  private readonly budget: Budget
  private referrers: Map<Provenance, Reference[]> | undefined
  /** The slots that lead to the one being built. */
  private readonly trail: Slot[] = []
  /** Where each shared node was built. Loads share nodes too, so the value cannot be kept on the node. */
  private shared: Map<Node, Slot> | undefined

  constructor(root: Node, options: Surroundings & Limits) {
    this.root = new Slot(root)
    this.budget = new Budget(options)
    this.lookup = new Lookup(options, this.budget)
    this.linker = new Linker(this.lookup, this.budget)
  }

  get warnings(): readonly Problem[] {
    return this.linker.warnings
  }

  /** How many values the built value has, counting each use of a reference as a copy. */
  get size(): number {
    return (this.root as Slot).origin?.size ?? 0
  }

  /** Every place whose value is computed, each after those that it depends on. */
  get computed(): readonly Provenance[] {
    return this.linker.linked
  }

  /** The literal that supplies a place, which is worked out now if need be. */
  originOf(place: Provenance): Provenance {
    return this.linker.link(place as Slot)
  }

  /** A path into the app's own object, or into text that became a container, ends at that object or text. */
  trace(path: Path): Trace {
    let last = this.root as Slot
    let origin = this.linker.link(last)
    let through: Slot | undefined
    const steps = [last]
    for (const key of path) {
      if (origin.node.kind === 'foreign' || origin.node.kind === 'text') break
      const child = origin.child(origin.length === undefined ? `${key}` : Number(key))
      if (!child) return { steps, last, origin, through, reached: false }
      last = child
      steps.push(last)
      origin = this.linker.link(last)
      if (!last.isOwn) through ??= last
    }
    return { steps, last, origin, through, reached: true }
  }

  /** What a reference would find from a place, and by which keys, whether or not the value needs it. */
  find(reference: Reference, asker: Provenance): { found: Provenance | undefined; route: RouteStep[] } {
    const route: RouteStep[] = []
    const search = searchFor(reference, asker as Slot, false, route)
    for (let pause = this.lookup.find(search); pause; pause = this.lookup.find(search)) {
      for (const slot of pause) this.linker.link(slot)
    }
    return { found: search.match, route }
  }

  /** What refers to a place: the references that found it, or a part of it. */
  referencesTo(place: Provenance): readonly Reference[] {
    if (!this.referrers) {
      this.referrers = new Map()
      for (const { reference, found } of this.linker.linked.flatMap(({ lookups }) => lookups)) {
        for (let slot = found; slot; slot = slot.parent) {
          if (!this.referrers.get(slot)?.push(reference)) this.referrers.set(slot, [reference])
        }
      }
    }
    return this.referrers.get(place) ?? []
  }

  /** Builds the value. A container that several references or YAML aliases name is built once, and shared. */
  value(): unknown {
    const value = this.place(this.root as Slot, undefined, 0)
    if (this.linker.errors.length > 0) throw new Refusal(this.linker.errors)
    return value
  }

  /** Builds the value of a slot, and counts it towards the container that holds it, which is `depth` levels down. */
  private place(slot: Slot, container: Slot | undefined, depth: number): unknown {
    const target = slot.origin ?? this.linker.link(slot)
    const { node } = target
    let value: unknown
    let size = 1
    if (node.kind === 'scalar') {
      value = node.value
      if (node.made === 'template') size += (value as string).length
    } else if (node.kind === 'foreign') {
      value = node.value
      if (Object(value) === value) this.foreign.add(value)
    } else if (node.kind === 'text') {
      value = node
      this.hasText = true
    } else {
      value = this.container(slot, target, depth)
      size = target.size
    }
    if (container) {
      container.size += size
      if (container.height <= target.height) container.height = target.height + 1
      // A projection is counted as a whole, by the reference that names it.
      if (!slot.isOwn && container.node.kind !== 'projection') this.budget.spend(size, slot.node)
    }
    return value
  }

  private container(slot: Slot, target: Slot, depth: number): unknown {
    const { trail } = this
    if (target.busy)
      refuse(cycle([target, ...trail.slice(trail.findIndex((each) => each.origin === target) + 1), slot]))
    if (depth + (target.height || 1) > this.budget.maxDepth) refuse(tooDeep(slot.node, this.budget.maxDepth))
    if (target.value) return target.value
    const { node } = target
    const built = this.shared?.get(node)
    // One that is too deep here is built again, to find the part that the error points at.
    if (built && depth + built.height <= this.budget.maxDepth) {
      target.size = built.size
      target.height = built.height
      target.value = built.value
      return target.value
    }
    target.busy = true
    target.size = 1
    target.height = 1
    trail.push(slot)
    target.value = node.kind === 'dictionary' ? this.dictionary(target, depth + 1) : this.list(target, depth + 1)
    trail.pop()
    target.busy = false
    if ((node as Dictionary | List).isShared) {
      this.shared ??= new Map()
      this.shared.set(node, target)
      this.sharedValues.add(target.value)
    }
    return target.value
  }

  private dictionary(slot: Slot, depth: number): PlainObject {
    const dictionary: PlainObject = {}
    if (slot.node.kind !== 'dictionary') return dictionary
    slot.node.entries.forEach(({ value }, key) => {
      if (value.kind !== 'unset') setOwn(dictionary, key, this.member(slot, key, value, depth))
    })
    return dictionary
  }

  private list(slot: Slot, depth: number): unknown[] {
    const { node } = slot
    if (node.kind === 'list') return node.items.map((item, index) => this.member(slot, index, item, depth))
    const items = node.kind === 'projection' ? node.items : []
    const list: unknown[] = new Array(items.length).fill(null)
    for (let index = 0; index < items.length; index++) {
      const item = items[index]
      if (item) list[index] = this.place(item as Slot, slot, depth)
      else slot.size++
    }
    return list
  }

  private member(container: Slot, key: string | number, node: Node, depth: number): unknown {
    if (node.kind === 'scalar') {
      container.size++
      return node.value
    }
    const data = node.kind === 'dictionary' || node.kind === 'list' ? node.data : undefined
    if (!data || depth + data.height > this.budget.maxDepth)
      return this.place(container.child(key) as Slot, container, depth)
    container.size += data.size
    if (container.height <= data.height) container.height = data.height + 1
    return data.take()
  }
}
