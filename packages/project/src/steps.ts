// Walks a file's tree as it is written, before any layer is merged over it.
import { type Entry, historyOf, type Node, partsOf, placeOf, type Reference } from '@jeson/core/tree'

/** A node on the way down from the root. An operand or a template's hole has no key. */
export interface Step {
  readonly node: Node
  readonly key?: string | number | undefined
  readonly entry?: Entry | undefined
}

/** In the order of the text, with the entries that a repeated key replaces. */
export function stepsFrom(node: Node): Step[] {
  if (node.kind === 'list') return node.items.map((item, key) => ({ node: item, key }))
  if (node.kind !== 'dictionary') return partsOf(node).map((part) => ({ node: part }))
  return [...node.entries]
    .flatMap(([key, last]) => [...historyOf(last)].map((entry) => ({ node: entry.value, key, entry })))
    .sort((left, right) => left.entry.keyStart - right.entry.keyStart)
}

/** A reference that is not in the text, to ask what it would find. */
export function referenceTo(name: string, at: Node): Reference {
  return { ...placeOf(at), kind: 'reference', name, segments: name.split('.') }
}
