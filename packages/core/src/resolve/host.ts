// Reads members of the app's objects, and keeps references away from prototypes.
import { isObject } from '../values/data.js'

type AnyFunction = (...parameters: never[]) => unknown

export const PROTOTYPE_KEYS = new Set(['constructor', 'prototype', '__proto__'])

const sourceText = (value: AnyFunction): string => Function.prototype.toString.call(value)

function isNative(value: unknown): boolean {
  return (
    typeof value === 'function' &&
    /^function ?[\w$ [\].]*\(\) \{\s*\[native code\]\s*\}$/.test(sourceText(value as AnyFunction))
  )
}

const builtInPrototypes = new WeakMap<object, boolean>()

/** Recognised by their native code and not by a list, so that it holds for every built-in and in every realm. */
function isBuiltIn(prototype: object): boolean {
  let known = builtInPrototypes.get(prototype)
  if (known === undefined) {
    const own = (key: string): unknown => Object.getOwnPropertyDescriptor(prototype, key)?.value
    // Iterators' prototypes have no constructor function.
    known = isNative(own('constructor')) || (typeof own('constructor') !== 'function' && isNative(own('next')))
    builtInPrototypes.set(prototype, known)
  }
  return known
}

function* holdersOf(owner: object): Generator<object> {
  for (let holder: object | null = owner; holder; holder = Object.getPrototypeOf(holder)) yield holder
}

const boundMethods = new WeakMap<object, WeakMap<AnyFunction, AnyFunction>>()

/** The same bound function each time, so that a reload does not see a change. */
function bound(method: AnyFunction, owner: object): AnyFunction {
  const methods = boundMethods.get(owner) ?? new WeakMap<AnyFunction, AnyFunction>()
  boundMethods.set(owner, methods)
  if (!methods.has(method)) {
    const isClass = /^class\b[^(]/.test(sourceText(method)) || (isNative(method) && Object.hasOwn(method, 'prototype'))
    methods.set(method, isClass ? method : Function.prototype.bind.call(method, owner))
  }
  return methods.get(method) as AnyFunction
}

/** What a path may read from one of the app's objects. `undefined` is no match. A getter may throw. */
export function readMember(owner: unknown, key: string | number): unknown {
  if (!isObject(owner)) return undefined
  if (typeof key === 'number') return (owner as unknown[])[key]
  if (PROTOTYPE_KEYS.has(key)) return undefined
  // Not the map's own `get`, which a subclass may have replaced with code of the app's.
  if (owner instanceof Map && Map.prototype.has.call(owner, key)) return Map.prototype.get.call(owner, key)
  if (!Object.hasOwn(owner, key) && key in owner) {
    let holder: object | null = Object.getPrototypeOf(owner)
    while (holder && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder)
    if (holder && isBuiltIn(holder)) return undefined
  }
  const value = (owner as Record<string, unknown>)[key]
  return typeof value === 'function' ? bound(value as AnyFunction, owner) : value
}

/** The names that `readMember` could read. No getter runs. */
export function memberNames(owner: unknown): string[] {
  if (!isObject(owner) || Array.isArray(owner)) return []
  try {
    const holders = [...holdersOf(owner)].filter((holder) => holder === owner || !isBuiltIn(holder))
    const names = [
      ...(owner instanceof Map ? Map.prototype.keys.call(owner) : []),
      ...holders.flatMap(Object.getOwnPropertyNames),
    ]
    return names.filter((name) => typeof name === 'string' && !PROTOTYPE_KEYS.has(name))
  } catch {
    // A proxy may refuse to list its keys, and still answer for each.
    return []
  }
}
