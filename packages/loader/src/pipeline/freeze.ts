// The freeze stage: makes a config read-only, and leaves the app's objects alone.
import { isObject, isPlainObject, type PlainObject, setOwn } from '@jeson/core/values'
import { isKept } from '@jeson/schema/validation'
import type { Validated } from './load.js'

/** Copies are remembered so that a cycle ends. A cycle goes on for ever, so the first levels can do without. */
const UNTRACKED_DEPTH = 4
/** A container with more parts than this is remembered at any level, since thousands of references may share it. */
const MOST_RECOPIED = 100

// Within `for…in`, V8 makes this test free, and `Object.hasOwn` not.
const hasOwnKey = Object.prototype.hasOwnProperty

/** Reads what the schema has read already, so a getter that throws now is no news. */
function partOf(input: unknown, key: string | number): unknown {
  try {
    return isObject(input) ? (input as PlainObject)[key] : undefined
  } catch {
    return undefined
  }
}

/**
 * Gives a frozen copy of a schema's output. It copies, because a transform or a default may hand out an object that
 * the app holds. The app's own objects are left as they are, and those found here are added to `foreign`.
 */
function frozenCopy(output: unknown, input: unknown, foreign: Set<unknown>): unknown {
  const copies = new Map<object, object>()
  const hasForeign = foreign.size > 0

  /** `given` is the input at the same place. It tells a part of the host that the schema passed on untouched. */
  function visit(value: object, given: unknown, inForeign: boolean, depth: number): unknown {
    if (hasForeign && foreign.has(value)) return value
    if ((inForeign && value === given) || isKept(value)) {
      foreign.add(value)
      return value
    }
    const isArray = Array.isArray(value)
    if (!isArray && !isPlainObject(value)) return value
    const isTracked = depth >= UNTRACKED_DEPTH
    const known = copies.size > 0 ? copies.get(value) : undefined
    if (known) return known

    const within = inForeign || (hasForeign && foreign.has(given))
    let parts = 0
    const frozen = (part: unknown, key: string | number): unknown => {
      parts++
      return isObject(part) ? visit(part, hasForeign ? partOf(given, key) : undefined, within, depth + 1) : part
    }
    // Filled key by key, because V8 freezes a spread copy several times more slowly.
    const copy: unknown[] | PlainObject = isArray ? [] : {}
    if (isTracked) copies.set(value, copy)
    if (Array.isArray(copy)) for (const part of value as unknown[]) copy.push(frozen(part, copy.length))
    else {
      for (const key in value) {
        if (hasOwnKey.call(value, key)) setOwn(copy, key, frozen((value as PlainObject)[key], key))
      }
    }
    if (parts > MOST_RECOPIED) copies.set(value, copy)
    return Object.freeze(copy)
  }

  return isObject(output) ? visit(output, input, false, 0) : output
}

function freezeInPlace(value: unknown, foreign: ReadonlySet<unknown>): unknown {
  if (!isObject(value) || Object.isFrozen(value) || foreign.has(value)) return value
  const parts = Object.values(Object.freeze(value))
  for (let index = 0; index < parts.length; index++)
    if (typeof parts[index] === 'object') freezeInPlace(parts[index], foreign)
  return value
}

export function freeze({ options, input, output, resolution: { foreign } }: Validated): unknown {
  // With no schema, nobody else has seen the value, so it needs no copy.
  return options.schema ? frozenCopy(output, input, foreign) : freezeInPlace(output, foreign)
}
