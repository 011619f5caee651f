// Compares two configs, and shares their unchanged parts.
import { builtInState, getOwn, isContainer, isObject, mapParts, type Path } from '@jeson/core/values'
import { isSecret } from '@jeson/schema/validation'
import type { Change } from '../contracts/watch-types.js'
import type { Load } from '../pipeline/load.js'

/** Order can carry meaning, as in a dictionary of routes. Keys that only one side has do not count here. */
function hasSameOrder(previous: object, next: object): boolean {
  const kept = Object.keys(next).filter((key) => Object.hasOwn(previous, key))
  return Object.keys(previous)
    .filter((key) => Object.hasOwn(next, key))
    .every((key, index) => key === kept[index])
}

class Comparison {
  readonly changes: Change[] = []
  private readonly isForeign: (value: unknown) => boolean
  private readonly open = new Set<unknown>()

  constructor(
    isForeign: (value: unknown) => boolean,
    /** Whether objects that cannot be compared count as equal. */
    private readonly assumesEqual: boolean,
  ) {
    this.isForeign = isForeign
  }

  /** Gives `next` with every unchanged part replaced by the one in `previous`, and notes what differs. */
  reconcile(previous: unknown, next: unknown, path: Path): unknown {
    if (Object.is(previous, next)) return previous
    const isOurs = !this.isForeign(previous) && !this.isForeign(next)
    if (isOurs && isContainer(previous) && isContainer(next) && Array.isArray(previous) === Array.isArray(next)) {
      if (!this.open.has(next)) return this.containers(previous, next, path)
    }
    if (isOurs && this.areEqualObjects(previous, next)) return previous
    this.changes.push({ path, kind: previous === undefined ? 'added' : next === undefined ? 'removed' : 'changed' })
    return next
  }

  /** Compares without noting anything. */
  areEqual(previous: unknown, next: unknown): boolean {
    const inner = new Comparison(this.isForeign, this.assumesEqual)
    inner.reconcile(previous, next, [])
    return inner.changes.length === 0
  }

  private containers(previous: object, next: unknown[] | Record<string, unknown>, path: Path): unknown {
    const changesBefore = this.changes.length
    this.open.add(next)
    const merged = mapParts(next, (part, key) => this.reconcile(getOwn(previous, key), part, [...path, key]))
    this.open.delete(next)
    for (const key of Array.isArray(previous) ? previous.keys() : Object.keys(previous)) {
      if (!Object.hasOwn(next, key)) this.reconcile(getOwn(previous, key), undefined, [...path, key])
    }
    if (!Array.isArray(next) && !hasSameOrder(previous, next)) this.changes.push({ path, kind: 'changed' })
    return this.changes.length === changesBefore ? previous : Object.freeze(merged)
  }

  private areEqualObjects(previous: unknown, next: unknown): boolean {
    if (isSecret(previous) && isSecret(next)) {
      return this.areEqual(previous.reveal(), next.reveal())
    }
    if (typeof previous === 'function' && typeof next === 'function') return this.assumesEqual
    if (!isObject(previous) || !isObject(next) || previous.constructor !== next.constructor) return false
    const state = builtInState(previous)
    return state ? this.areEqual(state, builtInState(next)) : this.assumesEqual
  }
}

/** Objects of a class that cannot be compared count as different. */
export const isSameValue = (one: unknown, other: unknown): boolean =>
  new Comparison(() => false, false).areEqual(one, other)

/**
 * Compares two loads. The config that it gives shares every unchanged part with the earlier one. `forced` says that
 * the app asked for the reload, and so may expect its schema to see something new.
 */
export function compare(previous: Load, next: Load, { forced = false }): { config: unknown; changes: Change[] } {
  const foreign = [previous, next].map(({ resolution }) => resolution.foreign)
  const isForeign = (value: unknown): boolean => foreign.some((each) => each.has(value))
  const sameInput = new Comparison(isForeign, false).areEqual(previous.input, next.input)
  // A default such as `randomUUID()` must not make a change out of a comment.
  if (sameInput && !forced && foreign.every(({ size }) => size === 0)) return { config: previous.config, changes: [] }
  const outputs = new Comparison(isForeign, sameInput && !forced)
  return { config: outputs.reconcile(previous.config, next.config, []), changes: outputs.changes }
}
