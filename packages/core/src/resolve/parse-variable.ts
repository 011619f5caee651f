// Reads a variable's text as a dictionary or an array, where a path or a layer needs one.

import { dataFromText, isBracketedList, itemsOfText } from '../syntax/from-text.js'
import { nodeOf } from '../tree/from-value.js'
import { type Node, placeOf, UntypedText } from '../tree/nodes.js'
import { Slot } from './slot.js'

const parsed = new WeakMap<Slot, Slot>()

/**
 * A variable's text as the dictionary or array that it spells, for a path that goes into it or a layer that merges
 * with it. Any other slot is given back as it is.
 */
export function parseVariable(slot: Slot): Slot {
  const { node } = slot
  if (node.kind !== 'text' || node.settled !== undefined || !/^\s*([[{(]|[\w$.-]+\s*=)/.test(node.text)) return slot
  if (!parsed.has(slot)) {
    const data = dataFromText(node.text)
    parsed.set(slot, typeof data === 'object' ? new Slot(nodeOf(data, node.source, placeOf(node)), slot) : slot)
  }
  return parsed.get(slot) as Slot
}

/** The same where an array is called for, so that a comma list is one too. */
export function parseVariableAsList(slot: Slot): Slot {
  const { node } = slot
  if (node.kind !== 'text' || node.settled !== undefined || isBracketedList(node.text)) return parseVariable(slot)
  const items = itemsOfText(node.text).map((item): Node => UntypedText.at(node, item))
  return new Slot({ ...placeOf(node), kind: 'list', items }, slot)
}
