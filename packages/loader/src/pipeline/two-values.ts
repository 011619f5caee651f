// Refuses a layer that gives a setting one value under its old name, and another under its new one.
import { labelOf, type Problem, Refusal, unlessRefused } from '@jeson/core/report'
import { type Entry, isUnknownNode, keyPlace, type Provenance, type Resolution, UNKNOWN } from '@jeson/core/tree'
import { childShape, fromText, type Shape } from '@jeson/schema/validation'
import { resolutionOf } from '../layers/merge-layers.js'
import type { Merged } from './load.js'
import { mayBeSame } from './same-value.js'

const DEEPEST = 20

/** Text is read as the schema will read it, so that `yes` and `true` are one value. */
function plainValue(place: Provenance, shape: Shape, resolution: Resolution, depth = 0): unknown {
  const origin = resolution.originOf(place)
  const { node } = origin
  if (isUnknownNode(node) || depth > DEEPEST) return UNKNOWN
  if (node.kind === 'scalar' || node.kind === 'foreign') return node.value
  if (node.kind === 'text') {
    const conversion = fromText(node.switched ?? node.text, shape)
    return node.settled ?? ('value' in conversion ? conversion.value : node.text)
  }
  const members = origin.members().map((member, index) => {
    const key = node.kind === 'dictionary' ? `${member.key}` : index
    return [key, plainValue(member, childShape(shape, key), resolution, depth + 1)] as const
  })
  return node.kind === 'dictionary' ? Object.fromEntries(members) : members.map(([, value]) => value)
}

export function refuseTwoValues(load: Merged): void {
  const { root, oldNames } = load.sources
  if (!oldNames?.duplicates.length) return
  // One of its own, so that values which were overridden add no warnings to the load's.
  const resolution = resolutionOf(root, load.sources, load)
  const problems = oldNames.duplicates.flatMap(({ path, old, other }): Problem[] => {
    const valueIn = ({ value }: Entry): unknown =>
      plainValue(
        resolution.trace(path.slice(0, -1)).origin.inner(value),
        path.reduce(childShape, load.shape),
        resolution,
      )
    const isSame = !old.appends === !other.appends && unlessRefused(() => mayBeSame(valueIn(old), valueIn(other)))
    const message = `this old name has one value, and ${labelOf(keyPlace(other))} gives the same setting another. Remove this, or make them equal.`
    return isSame === false ? [{ code: 'conflicting-names', message, at: keyPlace(old), path }] : []
  })
  if (problems.length > 0) throw new Refusal(problems)
}
