// Finds what references name: through the enclosing scopes, then the host, then the environment.
import { Refusal, refuse } from '../report/problem.js'
import { messageOf, shorten } from '../report/wording.js'
import { tooDeep } from '../syntax/syntax-errors.js'
import type { Source } from '../text/source.js'
import { placeOf, type Reference, UntypedText, variableNamedBy } from '../tree/nodes.js'
import type { Budget } from './budget.js'
import { parseVariable } from './parse-variable.js'
import type { RouteStep } from './provenance.js'
import { cycle } from './reference-errors.js'
import { type Branch, isIndex, keepRoute, type Names, namesAt, type Search } from './search.js'
import { Slot } from './slot.js'
import { UNKNOWN } from './unknown.js'

/** Work that pauses at each slot that must be linked first. Pausing, not recursing, keeps long chains off the stack. */
export type Steps<Result> = Generator<Slot, Result, void>

/** What lies beyond the root scope. */
export interface Surroundings {
  /** Every variable is `UNKNOWN`, and so is whatever is asked of a host that is not given. */
  readonly filesOnly?: boolean | undefined
  /** With `filesOnly`: what is unknown gives way to its fallback. */
  readonly takesFallbacks?: boolean | undefined
  readonly host?: object | undefined
  /** Gives the variable for `env.NAME`. */
  readonly variable?: ((reference: Reference, name: string) => { source: Source; text: string } | undefined) | undefined
}

const HOST: Source = { kind: 'host', name: 'the host' }
const RUN_TIME: Source = { kind: 'host', name: 'the running app' }
const ONE_SEGMENT = [1]
const GUESSED_LENGTHS = [1, 2, 3, 4, 5, 6, 7, 8]

/** The path led back to the reference itself. */
const ITSELF = Symbol('itself')

type Match = Slot | undefined | typeof ITSELF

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
  private readonly budget: Budget
  private readonly variables = new Map<object, Slot>()
  private readonly projections = new Map<Slot, Map<string, Slot>>()
  /** For each projection, its members that could be or hold a reference. */
  private readonly members = new Map<Slot, { readonly slots: Set<Slot>; readonly nested: Slot[] }>()

  constructor({ host, variable, filesOnly, takesFallbacks = false }: Surroundings, budget: Budget) {
    this.takesFallbacks = takesFallbacks
    this.host = host && new Slot({ kind: 'foreign', source: HOST, start: 0, end: 0, value: host })
    this.hasVariables = variable !== undefined
    this.variable = variable
    this.unknown = filesOnly
      ? new Slot({ kind: 'foreign', source: RUN_TIME, start: 0, end: 0, value: UNKNOWN })
      : undefined
    this.budget = budget
  }

  /** The slot that a reference in `asker` names. It may not be linked yet. */
  *find(reference: Reference, asker: Slot, skipsHost: boolean, route?: RouteStep[]): Steps<Slot | undefined> {
    const search = { reference, asker, route }
    const { segments } = reference
    const count = segments.length
    if (reference.isVariable) return this.variableSlot(reference, variableNamedBy(reference) as string)
    for (let scope = asker.parent; scope; scope = scope.parent) {
      if (!mayMatch(scope, segments)) continue
      const match = yield* this.follow(search, scope, 0, count, 0)
      if (match instanceof Slot) return match
      route?.splice(0)
    }
    if (skipsHost) return undefined
    if (this.host) {
      const from = segments[0] === 'self' && !hasKeyNamedSelf(asker) ? 1 : 0
      const match = yield* this.follow(search, this.host, from, count, 0)
      if (match instanceof Slot) return match
    }
    const variable = variableNamedBy(reference)
    if (variable !== undefined) return this.variableSlot(reference, variable)
    return this.host ? undefined : this.unknown
  }

  private variableSlot(reference: Reference, name: string): Slot | undefined {
    if (this.unknown) return this.unknown
    const variable = this.variable?.(reference, name)
    if (!variable) return undefined
    if (!this.variables.has(variable))
      this.variables.set(variable, new Slot(new UntypedText(variable.source, variable.text)))
    return this.variables.get(variable)
  }

  /** Follows the segments from `from` up to `to`, trying longer keys first and backing out of dead ends. */
  private *follow(search: Search, start: Slot, from: number, to: number, depth: number): Steps<Match> {
    const { asker, reference, route } = search
    const pending: Branch[] = [{ slot: start, index: from, before: undefined }]
    let tried: Map<Slot, Set<number>> | undefined
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { slot, index } = next
      // What is found in an array's element must not depend on who asks, because projections are shared.
      if (index === to && (depth > 0 || !this.holds(slot, search))) {
        if (route) keepRoute(route, next)
        return slot
      }
      if (index === to || slot.original === asker) {
        if (depth > 0) return ITSELF
        continue
      }
      if (!slot.origin) yield slot
      const container = parseVariable(slot.origin as Slot)
      if (container === this.unknown) return container

      // Once the search has branched, two ways can reach one place. Going on from both would be exponential.
      if (pending.length > 0) tried ??= new Map()
      const triedHere = tried?.get(container)
      if (triedHere?.has(index)) continue
      tried?.set(container, (triedHere ?? new Set<number>()).add(index))

      const before = route && next
      const segment = reference.segments[index] as string
      if (container.length === undefined) {
        for (const length of keyLengths(container, to - index)) {
          if (index + length > to) break
          const { name, segments } = reference
          const key =
            length === 1 ? segment : length === segments.length ? name : segments.slice(index, index + length).join('.')
          const child = this.read(search, container, key)
          if (child) pending.push({ slot: child, index: index + length, before })
        }
      } else if (isIndex(segment)) {
        const child = this.read(search, container, Number(segment))
        if (child) pending.push({ slot: child, index: index + 1, before })
      } else {
        const names = namesAt(search, index)
        const match = yield* names.to === to
          ? this.project(search, container, names, depth + 1)
          : this.pick(search, container, names, depth + 1)
        if (match === ITSELF && depth > 0) return ITSELF
        if (match instanceof Slot) pending.push({ slot: match, index: Math.min(to, names.to + 1), before })
      }
    }
    return undefined
  }

  private read({ reference, asker }: Search, container: Slot, key: string | number): Slot | undefined {
    try {
      return container.child(key)
    } catch (cause) {
      const message = `reading ${shorten(reference.name)} from the host threw: ${messageOf(cause)}`
      throw new Refusal([{ code: 'host-error', message, at: reference, path: asker.path, cause }])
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
