// Finds what references name: through the enclosing scopes, then the host, then the environment.
import { refuse } from '../report/problem.js'
import { messageOf, shorten } from '../report/wording.js'
import { tooDeep } from '../syntax/syntax-errors.js'
import type { Source } from '../text/source.js'
import { placeOf, type Reference, UntypedText, variableNamedBy } from '../tree/nodes.js'
import type { Budget } from './budget.js'
import { parseVariable } from './parse-variable.js'
import type { Start, StartsOf } from './provenance.js'
import { cycle } from './reference-errors.js'
import {
  addBranch,
  type Branch,
  ITSELF,
  isFirstVisit,
  isIndex,
  keepRoute,
  type Match,
  type Names,
  namesAt,
  type Search,
  type Walk,
} from './search.js'
import { Slot } from './slot.js'
import { UNKNOWN } from './unknown.js'

/** Work that pauses at each slot that must be linked first. Pausing, not recursing, keeps long chains off the stack. */
export type Steps<Result> = Generator<Slot, Result, void>

export function* originOf(slot: Slot): Steps<Slot> {
  if (!slot.origin) yield slot
  return slot.origin as Slot
}

/** What lies beyond the root scope. */
export interface Surroundings {
  /** Every variable is `UNKNOWN`, and so is whatever is asked of a host that is not given. */
  readonly filesOnly?: boolean | undefined
  /** With `filesOnly`: what is unknown gives way to its fallback. */
  readonly takesFallbacks?: boolean | undefined
  readonly host?: object | undefined
  /** Gives the variable for `env.NAME`. */
  readonly variable?: ((reference: Reference, name: string) => { source: Source; text: string } | undefined) | undefined
  /** For a tree whose keys are not all where they were written. */
  readonly startsOf?: StartsOf | undefined
}

const HOST: Source = { kind: 'host', name: 'the host' }
const RUN_TIME: Source = { kind: 'host', name: 'the running app' }
const ONE_SEGMENT = [1]
const GUESSED_LENGTHS = [1, 2, 3, 4, 5, 6, 7, 8]

/** How many segments the keys of a container have, fewest first. Only these need trying. */
function keyLengths(container: Slot, segmentsLeft: number): readonly number[] {
  if (segmentsLeft === 1) return ONE_SEGMENT
  const { node } = container
  if (node.kind !== 'dictionary' && node.kind !== 'foreign') return ONE_SEGMENT
  // Listing the keys of the app's objects costs more than trying each length of a short path.
  if (node.kind === 'foreign' && segmentsLeft <= GUESSED_LENGTHS.length) return GUESSED_LENGTHS
  if (!node.keyLengths) {
    let found: Set<number> | undefined
    for (const key of node.kind === 'dictionary' ? node.entries.keys() : container.keys()) {
      if (key.includes('.')) found = (found ?? new Set(ONE_SEGMENT)).add(key.split('.').length)
    }
    node.keyLengths = found ? [...found].sort((left, right) => left - right) : ONE_SEGMENT
  }
  return node.keyLengths
}

/** Whether a scope has a key that a path could start with. */
function mayMatch(scope: Slot, segments: readonly string[]): boolean {
  const { node } = scope
  return (
    node.kind === 'dictionary' &&
    (node.entries.has(segments[0] as string) || keyLengths(scope, segments.length).length > 1)
  )
}

function hasKeyNamedSelf(asker: Slot): boolean {
  for (let scope = asker.parent; scope; scope = scope.parent) {
    const key = scope.node.kind === 'dictionary' ? scope.child('self') : undefined
    if (key && !asker.isWithin(key)) return true
  }
  return false
}

export class Lookup {
  readonly host: Slot | undefined
  readonly hasVariables: boolean
  readonly takesFallbacks: boolean
  private readonly unknown: Slot | undefined
  private readonly variable: Surroundings['variable']
  private readonly startsOf: StartsOf | undefined
  private readonly variables = new Map<object, Slot>()
  private readonly projections = new Map<Slot, Map<string, Slot>>()
  /** For each projection, its members that could be or hold a reference. */
  private readonly members = new Map<Slot, { readonly slots: Set<Slot>; readonly nested: Slot[] }>()

  constructor(
    { host, variable, filesOnly, takesFallbacks = false, startsOf }: Surroundings,
    private readonly budget: Budget,
  ) {
    this.takesFallbacks = takesFallbacks
    this.host = host && new Slot({ kind: 'foreign', source: HOST, start: 0, end: 0, value: host })
    this.hasVariables = variable !== undefined
    this.variable = variable
    this.startsOf = startsOf
    this.unknown = filesOnly
      ? new Slot({ kind: 'foreign', source: RUN_TIME, start: 0, end: 0, value: UNKNOWN })
      : undefined
  }

  /**
   * Searches until `search.match` is the slot that the reference names, which may not be linked yet, or there is none.
   * If it gives steps, take them and call it again. Most searches never pause, and so need no generator.
   */
  find(search: Search): Steps<unknown> | undefined {
    const { reference } = search
    while (!reference.isVariable) {
      if (this.startsOf && !search.hasStarts) return this.addStarts(search, this.startsOf)
      const pause = this.advance(search, search)
      if (pause || search.match) return pause
      if (!this.moveOutward(search)) break
    }
    if (search.skipsHost && !reference.isVariable) return undefined
    const variable = variableNamedBy(reference)
    if (variable !== undefined) search.match = this.variableSlot(reference, variable)
    else if (!this.host) search.match = this.unknown
    return undefined
  }

  private *addStarts(search: Search, startsOf: StartsOf): Steps<void> {
    const starts = yield* startsOf(search.reference, search.asker) as Steps<readonly Start[]>
    for (const { place, index } of starts.toReversed()) addBranch(search, place as Slot, index)
    search.hasStarts = true
  }

  /** Starts the walk afresh in the next scope that may match, or else in the host. False if neither is left. */
  private moveOutward(search: Search): boolean {
    if (search.scope === this.host) return false
    const { segments } = search.reference
    search.route?.splice(0)
    let scope = search.hasStarts ? undefined : search.scope.parent
    while (scope && !mayMatch(scope, segments)) scope = scope.parent
    if (!search.skipsHost) scope ??= this.host
    if (!scope) return false
    search.scope = scope
    search.tried = undefined
    addBranch(search, scope, scope === this.host && segments[0] === 'self' && !hasKeyNamedSelf(search.asker) ? 1 : 0)
    return true
  }

  private variableSlot(reference: Reference, name: string): Slot | undefined {
    if (this.unknown) return this.unknown
    const variable = this.variable?.(reference, name)
    if (!variable) return undefined
    if (!this.variables.has(variable))
      this.variables.set(variable, new Slot(new UntypedText(variable.source, variable.text)))
    return this.variables.get(variable)
  }

  /** Follows the segments, trying longer keys first and backing out of dead ends. It pauses as `find` does. */
  private advance(search: Search, walk: Walk): Steps<unknown> | undefined {
    const { asker, reference, route } = search
    const { to, depth } = walk
    for (let next = walk.pending; next && !walk.match; next = walk.pending) {
      const { slot, index } = next
      const ends = index === to || slot.original === asker
      if (!ends && !slot.origin) return originOf(slot)
      walk.pending = next.otherwise
      if (ends) {
        // What is found in an array's element must not depend on who asks, because projections are shared.
        if (index === to && (depth > 0 || !this.holds(slot, search))) {
          if (route) keepRoute(route, next)
          walk.match = slot
        } else if (depth > 0) walk.match = ITSELF
        continue
      }
      const container = parseVariable(slot.origin as Slot)
      if (container === this.unknown) walk.match = container
      if (walk.match || !isFirstVisit(walk, container, index)) continue

      const segment = reference.segments[index] as string
      if (container.length === undefined) {
        for (const length of keyLengths(container, to - index)) {
          if (index + length > to) break
          const { name, segments } = reference
          const key =
            length === 1 ? segment : length === segments.length ? name : segments.slice(index, index + length).join('.')
          const child = this.read(search, container, key)
          if (child) addBranch(walk, child, index + length, next)
        }
      } else if (isIndex(segment)) {
        const child = this.read(search, container, Number(segment))
        if (child) addBranch(walk, child, index + 1, next)
      } else return this.applyNames(search, walk, container, next)
    }
    return undefined
  }

  private *applyNames(search: Search, walk: Walk, list: Slot, branch: Branch): Steps<void> {
    const { to, depth } = walk
    const names = namesAt(search, branch.index)
    const match = yield* names.to === to
      ? this.project(search, list, names, depth + 1)
      : this.pick(search, list, names, depth + 1)
    if (match === ITSELF && depth > 0) walk.match = ITSELF
    if (match instanceof Slot) addBranch(walk, match, Math.min(to, names.to + 1), branch)
  }

  /** Follows the segments from `from` up to `to` within an array's element. */
  private *follow(search: Search, element: Slot, from: number, to: number, depth: number): Steps<Match> {
    const walk: Walk = { to, depth, pending: undefined, tried: undefined, match: undefined }
    addBranch(walk, element, from)
    for (let pause = this.advance(search, walk); pause; pause = this.advance(search, walk)) yield* pause
    return walk.match
  }

  private read({ reference, asker }: Search, container: Slot, key: string | number): Slot | undefined {
    try {
      return container.child(key)
    } catch (cause) {
      const message = `reading ${shorten(reference.name)} from the host threw: ${messageOf(cause)}`
      return refuse({ code: 'host-error', message, at: reference, path: asker.path, cause })
    }
  }

  /** For names and then an index, as in `routes.path.0`: the other elements play no part. */
  private *pick(search: Search, list: Slot, { from, to }: Names, depth: number): Steps<Match> {
    const { reference } = search
    if (depth > this.budget.maxDepth) refuse(tooDeep(reference, this.budget.maxDepth))
    const element = this.read(search, list, Number(reference.segments[to]))
    if (!element) return undefined
    const match = yield* this.follow(search, element, from, to, depth)
    return match ?? new Slot({ ...placeOf(reference), kind: 'scalar', value: null })
  }

  /** Applies names to each element of an array. The result is shared by every reference that asks the same. */
  private *project(
    search: Search,
    list: Slot,
    { from, to, text: names, open }: Names,
    depth: number,
  ): Steps<Slot | typeof ITSELF> {
    const { reference } = search
    const known = this.projections.get(list)?.get(names)
    if (known && !search.route) return known
    if (open.has(list)) refuse(cycle([list, search.asker]))
    if (depth > this.budget.maxDepth) refuse(tooDeep(reference, this.budget.maxDepth))
    const length = list.length as number
    this.budget.spendOnSearch(length, reference)

    open.add(list)
    const items = new Array<Slot | undefined>(length)
    const members = { slots: new Set<Slot>(), nested: [] as Slot[] }
    const written = list.node.kind === 'list' && to - from === 1 ? list.node.items : undefined
    for (let index = 0; index < length; index++) {
      const node = written?.[index]
      if (node?.kind === 'scalar' || (node?.kind === 'dictionary' && !node.entries.has(names))) continue
      const element =
        list.node.kind === 'projection' ? (list.node.items[index] as Slot | undefined) : this.read(search, list, index)
      const match = element && (yield* this.follow(search, element, from, to, depth))
      if (match === ITSELF) {
        open.delete(list)
        return ITSELF
      }
      items[index] = match
      const member = match?.original
      if (member && this.members.has(member)) members.nested.push(member)
      else if (member?.parent && member.node.kind !== 'scalar' && member.node.kind !== 'foreign')
        members.slots.add(member)
    }
    open.delete(list)
    const projection = new Slot({ ...placeOf(reference), kind: 'projection', items })
    this.projections.set(list, (this.projections.get(list) ?? new Map<string, Slot>()).set(names, projection))
    if (members.slots.size > 0 || members.nested.length > 0) this.members.set(projection, members)
    return projection
  }

  /** Whether a match is the asking reference, or a container of it. */
  private holds({ original }: Slot, { asker, reference }: Search): boolean {
    if (original.node.kind !== 'projection') return asker.isWithin(original)
    const projections = new Set([original])
    for (const projection of projections) {
      this.budget.spendOnSearch(1, reference)
      const members = this.members.get(projection)
      for (let slot: Slot | undefined = asker; slot; slot = slot.parent) if (members?.slots.has(slot)) return true
      for (const nested of members?.nested ?? []) projections.add(nested)
    }
    return false
  }
}
