import type { Reference } from '@jeson/core/nodes.js'
import type { Resolution } from '@jeson/core/resolve/resolution.js'
import type { Slot } from '@jeson/core/resolve/slot.js'
import { trace } from '@jeson/core/resolve/trace.js'
import type { Path } from '@jeson/core/source.js'

function usage(resolution: Resolution, references: readonly Reference[]): { slots: Set<Slot>; names: Set<string> } {
  const slots = new Set<Slot>()
  const idle = new Set(references)
  for (const { hops = [] } of resolution.linker.linked) {
    for (const { reference, found } of hops) {
      idle.delete(reference)
      for (let slot = found; slot && !slots.has(slot); slot = slot.parent) slots.add(slot)
      // A path may pass through arrays and other references, which the slot that it ends at does not show.
      if (found && reference.segments.length > 1) idle.add(reference)
    }
  }
  // A reference that was overridden still shows what its key is for, so one deployment does not warn where others don't.
  const written = [...idle].filter(({ segments }) => segments[0] !== 'env' && segments[0] !== 'self')
  return { slots, names: new Set(written.flatMap(({ name, segments }) => [name, ...segments])) }
}

/** Tells the keys that are there for references to use. The schema need not know those. */
export function helperTest(resolution: Resolution, references: readonly Reference[]): (path: Path) => boolean {
  let used: ReturnType<typeof usage> | undefined
  return (path) => {
    if (references.length === 0) return false
    used ??= usage(resolution, references)
    return used.names.has(`${path.at(-1)}`) || used.slots.has(trace(resolution, path).slot)
  }
}
