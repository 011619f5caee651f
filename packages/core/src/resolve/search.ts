// The state of the search for one reference.
import type { Reference } from '../tree/nodes.js'
import type { RouteStep } from './provenance.js'
import type { Slot } from './slot.js'

export const isIndex = (segment: string): boolean => /^\d+$/.test(segment)

/** The segments from `from` up to the next index or the end of the path, and the arrays they are being applied to. */
export interface Names {
  readonly from: number
  readonly to: number
  readonly text: string
  readonly open: Set<Slot>
}

export function namesAt(search: Search, from: number): Names {
  if (search.names?.from === from) return search.names
  const { segments } = search.reference
  let to = from + 1
  while (to < segments.length && !isIndex(segments[to] as string)) to++
  search.names = { from, to, text: segments.slice(from, to).join('.'), open: new Set() }
  return search.names
}

export interface Search {
  readonly reference: Reference
  readonly asker: Slot
  /** The run of names that last met an array. It is worked out once, however many arrays it meets. */
  names?: Names
  /** Given by a caller that wants to know the way. */
  readonly route?: RouteStep[] | undefined
}

export interface Branch {
  readonly slot: Slot
  /** The segment that comes next. */
  readonly index: number
  /** The branch whose key or element this is, if the way is being kept. */
  readonly before?: Branch | undefined
}

export function keepRoute(route: RouteStep[], end: Branch): void {
  for (let branch = end; branch.before; branch = branch.before) {
    // A name that was applied to an array has had its steps kept by then.
    if (branch.before.slot.origin?.node.kind === 'dictionary')
      route.push({ place: branch.slot, from: branch.before.index, to: branch.index })
  }
}
