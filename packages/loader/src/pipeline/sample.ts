import { historyOf, type Node } from '@jeson/core/nodes.js'
import type { Resolution } from '@jeson/core/resolve/resolution.js'
import type { Slot } from '@jeson/core/resolve/slot.js'
import { trace } from '@jeson/core/resolve/trace.js'
import type { Path } from '@jeson/core/source.js'

/** A value of the type that a node gives, where that shows without a look-up. */
export function sampleOf(node: Node | undefined): unknown {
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
      return [sampleOf(node.items[0])]
    case 'projection':
      return [sampleOf(node.items[0]?.target?.node)]
    case 'fallback':
      return sampleOf(node.operands.at(-1))
    default:
      return undefined
  }
}

/** For `env.NAME` where no schema speaks: its fallback, or the value that it overrides, along the chain of references. */
export function sampler(resolution: Resolution): (path: Path) => unknown {
  // Remembered for each link, so that a long chain is walked once.
  const samples = new Map<Slot, unknown>()
  return (path) => {
    const walked: Slot[] = []
    let sample: unknown
    let slot: Slot | undefined = trace(resolution, path).slot
    while (slot && sample === undefined) {
      if (samples.has(slot)) {
        sample = samples.get(slot)
        break
      }
      walked.push(slot)
      sample = sampleOf(slot.node)
      for (const entry of historyOf(slot.entry?.previous)) sample ??= sampleOf(entry.value)
      const named: Slot | undefined = slot.node.kind === 'alias' ? slot.node.slot : slot.hops?.at(-1)?.found
      slot = named
    }
    for (const each of walked) samples.set(each, sample)
    return sample
  }
}
