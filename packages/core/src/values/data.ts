// Tests and accessors for plain data.

/** What a JESON text stands for, when it takes nothing from a host. */
export type JesonValue = null | boolean | number | bigint | string | JesonValue[] | { [key: string]: JesonValue }

export type Scalar = null | boolean | number | bigint | string

/** The keys and indexes that lead from the root of a value to one of its parts. */
export type Path = readonly (string | number)[]

export type PlainObject = Record<string, unknown>

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** True for an object literal or a prototype-less object, from any realm. */
export function isPlainObject(value: unknown): value is PlainObject {
  if (!isObject(value)) return false
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return true
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf')
}

export function isScalar(value: unknown): value is Scalar {
  const type = typeof value
  return value === null || type === 'string' || type === 'number' || type === 'boolean' || type === 'bigint'
}

/** Sets an own key, where plain assignment of `__proto__` would set the prototype. */
export function setOwn(object: PlainObject, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true })
}

export function getOwn(value: unknown, key: string | number): unknown {
  return isObject(value) && Object.hasOwn(value, key) ? (value as PlainObject)[key] : undefined
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce(getOwn, root)
}

/** A new array or object with each part passed through `change`. */
export function mapParts(
  container: readonly unknown[] | PlainObject,
  change: (part: unknown, key: string | number) => unknown,
): unknown[] | PlainObject {
  if (Array.isArray(container)) return container.map((part, index) => change(part, index))
  const copy: PlainObject = {}
  for (const key of Object.keys(container)) setOwn(copy, key, change((container as PlainObject)[key], key))
  return copy
}

export function isContainer(value: unknown): value is unknown[] | PlainObject {
  return Array.isArray(value) || isPlainObject(value)
}

/** The whole state of a built-in, as data. An instance of another class may differ in private fields. */
export function builtInState(value: object): unknown[] | undefined {
  if (value instanceof Map || value instanceof Set) return [...value]
  if (ArrayBuffer.isView(value)) return [new Uint8Array(value.buffer, value.byteOffset, value.byteLength).join()]
  if (value instanceof Date) return [value.getTime(), { ...value }]
  return value instanceof RegExp || value instanceof URL ? [`${value}`] : undefined
}

/** Deep equality of plain data. Anything else equals itself alone. */
export function isSameData(one: unknown, other: unknown): boolean {
  if (!isContainer(one) || !isContainer(other)) return Object.is(one, other)
  return (
    one === other || Object.keys({ ...one, ...other }).every((key) => isSameData(getOwn(one, key), getOwn(other, key)))
  )
}

export function startsWithPath(path: Path, prefix: Path): boolean {
  return prefix.length <= path.length && prefix.every((key, index) => `${key}` === `${path[index]}`)
}
