import type { Node } from '../nodes.js'
import { dataFromText, isBracketedList, itemsOfText, OutsideText } from '../outside-text.js'
import { wholeOf } from '../source.js'
import { nodeOf } from '../value-layer.js'
import { Slot } from './slot.js'

const opened = new WeakMap<Slot, Slot>()

/**
 * A variable's text as the dictionary or array that it spells, for a path that goes into it or a layer that merges
 * with it. Any other slot is given back as it is.
 */
export function openText(slot: Slot): Slot {
  const { node } = slot
  if (node.kind !== 'text' || node.settled !== undefined || !/^\s*([[{(]|[\w$.-]+\s*=)/.test(node.text)) return slot
  if (!opened.has(slot)) {
    const data = dataFromText(node.text)
    opened.set(slot, typeof data === 'object' ? new Slot(nodeOf(data, node.source), slot) : slot)
  }
  return opened.get(slot) as Slot
}

/** The same where an array is called for, so that a comma list is one too. */
export function openTextAsList(slot: Slot): Slot {
  const { node } = slot
  if (node.kind !== 'text' || node.settled !== undefined || isBracketedList(node.text)) return openText(slot)
  const items = itemsOfText(node.text).map((item): Node => new OutsideText(node.source, item))
  return new Slot({ ...wholeOf(node.source), kind: 'list', items }, slot)
}
