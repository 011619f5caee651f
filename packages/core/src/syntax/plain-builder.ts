// Builds values directly, for text that is only data.
import { type PlainObject, setOwn } from '../values/data.js'
import type { Builder } from './builder.js'

/** Thrown at the first thing that needs positions or a resolver. The text is then read again, as a tree. */
export const NEEDS_TREE = Symbol('needs a tree')

export function needsTree(): never {
  throw NEEDS_TREE
}

export const plainBuilder: Builder<unknown, PlainObject, unknown[]> = {
  scalar: (value) => value,
  number: (value) => value,
  openDictionary: () => ({}),
  key(dictionary, key, _start, _end, maybeRepeated) {
    if (maybeRepeated && Object.hasOwn(dictionary, key)) needsTree()
  },
  entry: setOwn,
  closeDictionary: (dictionary) => dictionary,
  openList: () => [],
  item(list, value) {
    list.push(value)
  },
  closeList: (list) => list,
  reference: needsTree,
  template: needsTree,
  fallback: needsTree,
  comparison: needsTree,
  marker: needsTree,
  operator: needsTree,
  modifier: needsTree,
  adjacentStrings: needsTree,
}
