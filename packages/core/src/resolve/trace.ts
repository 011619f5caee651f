import type { Path } from '../source.js'
import type { Resolution } from './resolution.js'
import type { Slot } from './slot.js'

/** How far a path reaches into a resolved value, and by which way. */
export interface Trace {
  /** The slots from the root down. The last is the deepest that exists. */
  readonly slots: readonly Slot[]
  readonly slot: Slot
  /** The literal that supplies `slot`. */
  readonly target: Slot
  /** False when the path goes on past what the layers have. */
  readonly reached: boolean
  /** The first slot on the way that takes its value from elsewhere. */
  readonly through: Slot | undefined
}

/** A path into the app's own object, or into text that became a container, ends at that object or text. */
export function trace({ root, linker }: Resolution, path: Path): Trace {
  const slots = [root]
  let slot = root
  let target = linker.link(root)
  let through: Slot | undefined
  let reached = true
  for (const key of path) {
    if (target.node.kind === 'foreign' || target.node.kind === 'text') break
    const child = target.child(target.length === undefined ? `${key}` : Number(key))
    if (!child) {
      reached = false
      break
    }
    slot = child
    slots.push(slot)
    target = linker.link(slot)
    if (!slot.ownsTarget) through ??= slot
  }
  return { slots, slot, target, reached, through }
}

/** The slots that an expression took its value from, or looked at on the way. */
export function inputsOf(slot: Slot): Slot[] {
  const { node } = slot
  if (node.kind === 'alias') return [node.slot]
  if (node.kind === 'projection') return node.items.filter((item) => item !== undefined)
  return slot.hops?.flatMap(({ found }) => found ?? []) ?? []
}
