// Settles `env.NAME ?? @unset` and `env.NAME ?? @inherit`, which must be known before layers merge.
import type { Path } from '../values/data.js'
import { alternativesOf, type Entry, type Fallback, type Node, type Reference, variableNamedBy } from './nodes.js'

function holdsOnlyConditions(node: Node): boolean {
  if (node.kind === 'fallback') return node.operands.at(-1)?.kind === 'unset'
  if (node.kind !== 'dictionary' || node.data || node.entries.size === 0) return false
  return [...node.entries.values()].every(({ value }) => holdsOnlyConditions(value))
}

/** An entry that counts only if a variable is set, and none of its variables is. */
export interface UnmetCondition {
  readonly path: Path
  readonly node: Fallback
}

/** A layer with each such entry made a plain one: the variable if it is set, and otherwise `@unset` or no entry. */
export function settleConditions(
  root: Node,
  isSet: (variable: Reference, name: string) => unknown,
  unmet: UnmetCondition[] = [],
): Node {
  function settled(node: Node, path: Path): Node {
    if (node.kind === 'fallback') return { ...node, operands: node.operands.map((each) => settled(each, path)) }
    if ((node.kind !== 'list' && node.kind !== 'dictionary') || node.data) return node
    if (node.kind === 'list')
      return { ...node, items: node.items.map((each, index) => settled(each, [...path, index])) }

    const entries = new Map<string, Entry>()
    for (const [key, entry] of node.entries) {
      const { value } = entry
      const marker = alternativesOf(value).at(-1)
      if (value.kind !== 'fallback' || marker?.kind !== 'unset') {
        entries.set(key, value.kind === 'scalar' ? entry : { ...entry, value: settled(value, [...path, key]) })
      } else if (
        value.operands.some((each) => each.kind === 'reference' && isSet(each, variableNamedBy(each) as string))
      ) {
        entries.set(key, { ...entry, value: { ...value, operands: value.operands.slice(0, -1) } })
      } else {
        unmet.push({ path: [...path, key], node: value })
        if (!marker.inherits) entries.set(key, { ...entry, value: marker })
      }
    }
    return { ...node, entries, keyLengths: undefined, isConditional: holdsOnlyConditions(node) }
  }
  return settled(root, [])
}
