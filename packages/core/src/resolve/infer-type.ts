// Infers the type that untyped text should take where no schema speaks. A type is given as an example value.
import type { Node } from '../tree/nodes.js'
import type { Provenance } from './provenance.js'
import type { Slot } from './slot.js'

/** A value of the type that a node gives, where that shows without a look-up. */
export function exampleOf(node: Node | undefined): unknown {
  switch (node?.kind) {
    case 'scalar':
    case 'foreign':
      return node.value ?? undefined
    case 'template':
      return ''
    case 'comparison':
      return true
    case 'dictionary':
    case 'overlay':
      return {}
    case 'list':
    case 'append':
      return [exampleOf(node.items[0])]
    case 'patch':
      return exampleOf(node.base) ?? []
    case 'projection':
      return [exampleOf((node.items[0] as Slot | undefined)?.origin?.node)]
    case 'fallback':
      return exampleOf(node.operands.at(-1))
    default:
      return undefined
  }
}

// Remembered for each link, so that a long chain is walked once.
const examples = new WeakMap<Provenance, unknown>()

/** For `env.NAME`: the type of its fallback, or of the value that it overrides, along the chain of references. */
export function exampleAt(start: Provenance): unknown {
  const walked: Provenance[] = []
  let example: unknown
  let place: Provenance | undefined = start
  for (; place && example === undefined && !examples.has(place); place = namedBy(place)) {
    walked.push(place)
    example = exampleOf(place.node)
    for (const { value } of place.overrode) example ??= exampleOf(value)
  }
  example ??= place && examples.get(place)
  for (const each of walked) examples.set(each, example)
  return example
}

const namedBy = ({ node, lastLookup }: Provenance): Provenance | undefined =>
  node.kind === 'alias' ? (node.slot as Slot) : lastLookup?.found
