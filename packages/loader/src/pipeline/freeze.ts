import { isObject, isPlainObject, type PlainObject, setOwn } from '@jeson/core/data.js'
import { isKept } from '@jeson/schema/validation/marks.js'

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
export function freeze(output: unknown, input: unknown, foreign: Set<unknown>): unknown {
  const copies = new Map<object, object>()
  const hasForeign = foreign.size > 0

  /** `given` is the input at the same place. It tells a part of the host that the schema passed on untouched. */
  function visit(value: object, given: unknown, inForeign: boolean): unknown {
    if (hasForeign && foreign.has(value)) return value
    if ((inForeign && value === given) || isKept(value)) {
      foreign.add(value)
      return value
    }
    const isArray = Array.isArray(value)
    if (!isArray && !isPlainObject(value)) return value
    const known = copies.get(value)
    if (known) return known

    const within = inForeign || (hasForeign && foreign.has(given))
    const copy = (isArray ? [...value] : { ...value }) as PlainObject
    copies.set(value, copy)
    for (const key of isArray ? value.keys() : Object.keys(copy)) {
      const part = copy[key]
      if (isObject(part)) setOwn(copy, key as string, visit(part, hasForeign ? partOf(given, key) : undefined, within))
    }
    return Object.freeze(copy)
  }

  return isObject(output) ? visit(output, input, false) : output
}
