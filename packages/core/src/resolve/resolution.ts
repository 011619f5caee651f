import { type PlainObject, setOwn } from '../data.js'
import type { Node } from '../nodes.js'
import type { Limits } from '../options.js'
import { type Problem, Refusal, refuse } from '../report/problem.js'
import { tooDeep } from '../syntax/mistakes.js'
import { Budget } from './budget.js'
import { cycle } from './faults.js'
import { Linker } from './linker.js'
import { Lookup, type Surroundings } from './lookup.js'
import { Slot } from './slot.js'

/** Turns a tree into its value for one host. Its slots remain, to tell where each part of the value came from. */
export class Resolution {
  readonly root: Slot
  readonly linker: Linker
  /** The app's own objects within the value. */
  readonly foreign = new Set<unknown>()
  /** Whether the value holds an `OutsideText`. */
  hasText = false
  private readonly budget: Budget
  /** The slots that lead to the one being built. */
  private readonly trail: Slot[] = []

  constructor(root: Node, options: Surroundings & Limits) {
    this.root = new Slot(root)
    this.budget = new Budget(options)
    this.linker = new Linker(new Lookup(options, this.budget), this.budget)
  }

  get warnings(): readonly Problem[] {
    return this.linker.warnings
  }

  /** Builds the value. A container that several references name is built once, and shared. */
  value(): unknown {
    const value = this.place(this.root, undefined, 0)
    if (this.linker.errors.length > 0) throw new Refusal(this.linker.errors)
    return value
  }

  /** Builds the value of a slot, and counts it towards the container that holds it, which is `depth` levels down. */
  private place(slot: Slot, container: Slot | undefined, depth: number): unknown {
    const target = slot.target ?? this.linker.link(slot)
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
      if (!slot.ownsTarget && container.node.kind !== 'projection') this.budget.spend(size, slot.node)
    }
    return value
  }

  private container(slot: Slot, target: Slot, depth: number): unknown {
    const { trail } = this
    if (target.busy)
      refuse(cycle([target, ...trail.slice(trail.findIndex((each) => each.target === target) + 1), slot]))
    if (depth + (target.height || 1) > this.budget.maxDepth) refuse(tooDeep(slot.node, this.budget.maxDepth))
    if (target.value) return target.value
    target.busy = true
    target.size = 1
    target.height = 1
    trail.push(slot)
    target.value = target.node.kind === 'dictionary' ? this.dictionary(target, depth + 1) : this.list(target, depth + 1)
    trail.pop()
    target.busy = false
    return target.value
  }

  private dictionary(slot: Slot, depth: number): PlainObject {
    const dictionary: PlainObject = {}
    if (slot.node.kind !== 'dictionary') return dictionary
    for (const [key, entry] of slot.node.entries) {
      if (entry.value.kind !== 'unset') setOwn(dictionary, key, this.member(slot, key, entry.value, depth))
    }
    return dictionary
  }

  private list(slot: Slot, depth: number): unknown[] {
    const { node } = slot
    if (node.kind === 'list') return node.items.map((item, index) => this.member(slot, index, item, depth))
    const items = node.kind === 'projection' ? node.items : []
    const list: unknown[] = new Array(items.length).fill(null)
    for (let index = 0; index < items.length; index++) {
      const item = items[index]
      if (item) list[index] = this.place(item, slot, depth)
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
