// Settles `env.NAME ?? @unset` and `env.NAME ?? @inherit`, which must be known before layers merge.
import { type Entry, type Node, placeOf, type Reference, variableNamedBy } from './nodes.js'

function holdsOnlyConditions(node: Node): boolean {
  if (node.kind === 'fallback') return node.operands.at(-1)?.kind === 'unset'
  if (node.kind !== 'dictionary' || node.data || node.entries.size === 0) return false
  return [...node.entries.values()].every(({ value }) => holdsOnlyConditions(value))
}

/** A layer with each such entry made a plain one: the variable if it is set, and otherwise `@unset` or no entry. */
export function settleConditions(node: Node, isSet: (variable: Reference, name: string) => unknown): Node {
  const settled = (part: Node): Node => settleConditions(part, isSet)
  if (node.kind === 'fallback') return { ...node, operands: node.operands.map(settled) }
  if ((node.kind !== 'list' && node.kind !== 'dictionary') || node.data) return node
  if (node.kind === 'list') return { ...node, items: node.items.map(settled) }

  const entries = new Map<string, Entry>()
  for (const [key, entry] of node.entries) {
    const { value } = entry
    const operands = value.kind === 'fallback' ? value.operands : []
    const marker = operands.at(-1)
    if (marker?.kind !== 'unset') entries.set(key, { ...entry, value: settled(value) })
    else if (operands.some((each) => each.kind === 'reference' && isSet(each, variableNamedBy(each) as string))) {
      entries.set(key, { ...entry, value: { ...placeOf(value), kind: 'fallback', operands: operands.slice(0, -1) } })
    } else if (!marker.inherits) entries.set(key, { ...entry, value: marker })
  }
  return { ...placeOf(node), kind: 'dictionary', entries, isConditional: holdsOnlyConditions(node) }
}
