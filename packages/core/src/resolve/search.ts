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

/** The path led back to the reference itself. */
export const ITSELF = Symbol('itself')

export type Match = Slot | undefined | typeof ITSELF

/** A way along the segments up to `to`, within the elements of `depth` arrays. */
export interface Walk {
  readonly to: number
  readonly depth: number
  /** The branch to try next. */
  pending: Branch | undefined
  tried: Map<Slot, Set<number>> | undefined
  match: Match
}

/** The walk along a whole reference, from one scope after another. */
export interface Search extends Walk {
  readonly reference: Reference
  readonly asker: Slot
  readonly skipsHost: boolean
  /** If given, it is filled with the keys that lead to the match. */
  readonly route: RouteStep[] | undefined
  /** Where the walk last started. At first it is the asker. */
  scope: Slot
  /** The run of names that last met an array. It is worked out once, however many arrays it meets. */
  names?: Names
  /** Whether `startsOf` has stood in for the enclosing scopes. */
  hasStarts?: boolean
  match: Slot | undefined
}

export function searchFor(reference: Reference, asker: Slot, skipsHost: boolean, route?: RouteStep[]): Search {
  const to = reference.segments.length
  return {
    to,
    depth: 0,
    pending: undefined,
    tried: undefined,
    match: undefined,
    reference,
    asker,
    skipsHost,
    route,
    scope: asker,
  }
}

export interface Branch {
  readonly slot: Slot
  /** The segment that comes next. */
  readonly index: number
  /** The branch whose key or element this is. */
  readonly before: Branch | undefined
  /** The branch to try if this is a dead end. */
  readonly otherwise: Branch | undefined
}

export function addBranch(walk: Walk, slot: Slot, index: number, before?: Branch): void {
  walk.pending = { slot, index, before, otherwise: walk.pending }
}

/** Once a walk has branched, two ways can reach one place. Going on from both would be exponential. */
export function isFirstVisit(walk: Walk, container: Slot, index: number): boolean {
  if (walk.pending) walk.tried ??= new Map()
  const triedHere = walk.tried?.get(container)
  if (triedHere?.has(index)) return false
  walk.tried?.set(container, (triedHere ?? new Set<number>()).add(index))
  return true
}

export function keepRoute(route: RouteStep[], end: Branch): void {
  for (let branch = end; branch.before; branch = branch.before) {
    // A name that was applied to an array has had its steps kept by then.
    if (branch.before.slot.origin?.node.kind === 'dictionary')
      route.push({ place: branch.slot, from: branch.before.index, to: branch.index })
  }
}
