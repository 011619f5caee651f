// Merges layers, weakest first. The layers are left as they are.
import { type Dictionary, type Entry, type Node, type Patch, placeOf } from './nodes.js'

const MAY_GIVE_A_CONTAINER = new Set<Node['kind']>(['reference', 'fallback', 'choice', 'alias'])

export function merge(layers: readonly Node[]): Node {
  // What this merge made it may change in place, which keeps many layers linear.
  const made = new Set<Node>()

  function own<Made extends Node>(node: Made): Made {
    made.add(node)
    return node
  }

  function mergeValues(earlier: Node, later: Node): Node {
    if (later.kind === 'patch' && earlier.kind !== 'unset') {
      if (earlier.kind !== 'patch') return { ...later, base: earlier }
      const patch = made.has(earlier) ? earlier : own({ ...earlier, edits: [...earlier.edits] })
      ;(patch.edits as Patch['edits'][number][]).push(...later.edits)
      return patch
    }
    if (later.kind !== 'dictionary') return later
    if (earlier.kind === 'dictionary') return mergeDictionaries(earlier, later)
    if (earlier.kind === 'overlay') {
      const overlay = made.has(earlier) ? earlier : own({ ...earlier, patches: [...earlier.patches] })
      ;(overlay.patches as Dictionary[]).push(later)
      return overlay
    }
    if (!MAY_GIVE_A_CONTAINER.has(earlier.kind)) return later
    return own({ ...placeOf(later), kind: 'overlay', base: earlier, patches: [later] })
  }

  function mergeDictionaries(earlier: Dictionary, later: Dictionary): Dictionary {
    // A missing key is reported at the first file that has its dictionary.
    const place = earlier.source.kind !== 'file' && later.source.kind === 'file' ? later : earlier
    const entries = made.has(earlier) ? (earlier.entries as Map<string, Entry>) : new Map(earlier.entries)
    for (const [key, entry] of later.entries) {
      const previous = entries.get(key)
      entries.set(key, previous ? { ...entry, value: mergeEntry(previous.value, entry), previous } : entry)
    }
    const isConditional = earlier.isConditional === true && later.isConditional === true
    if (made.has(earlier) && place === earlier && isConditional === earlier.isConditional) return earlier
    return own({ ...placeOf(place), kind: 'dictionary', entries, isConditional })
  }

  function mergeEntry(earlier: Node, { value: later, appends, replaces }: Entry): Node {
    if (replaces) return later
    if (!appends || later.kind !== 'list' || earlier.kind === 'unset') return mergeValues(earlier, later)
    // Whether anything but a written array can be appended to is known once it is resolved.
    if (earlier.kind !== 'list' && earlier.kind !== 'append') {
      return own({ ...placeOf(later), kind: 'append', base: earlier, items: [...later.items] })
    }
    const items = made.has(earlier) ? (earlier.items as Node[]) : [...earlier.items]
    for (const item of later.items) items.push(item)
    const place = placeOf(later)
    return own(earlier.kind === 'list' ? { ...place, kind: 'list', items } : { ...earlier, ...place, items })
  }

  return layers.reduce(mergeValues)
}
