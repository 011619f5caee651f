// Lists every part of a module's exports, with its path and the text that it would put into a bundle.
import { formatPath, isObject } from '@jeson/core/values'
import { isSecret } from '@jeson/schema/validation'

interface Part {
  readonly path: string
  /** Its own text, and its key. */
  readonly texts: readonly string[]
  /** Differs if the part does, leaving aside the values within it. */
  readonly content: string
  readonly isSecret: boolean
  /** What it is, if code cannot make it again. */
  readonly unsupported: string | undefined
}

const PROTOTYPES = new Set([null, ...[Object, Array, Date, URL, RegExp, Map, Set].map(({ prototype }) => prototype)])

function unsupportedKind(value: unknown): string | undefined {
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`
  if (!isObject(value)) return undefined
  if (!PROTOTYPES.has(Object.getPrototypeOf(value))) return `an instance of ${value.constructor?.name || 'a class'}`
  const hasSymbol = Object.getOwnPropertySymbols(value).some((key) => ({}).propertyIsEnumerable.call(value, key))
  return hasSymbol ? 'an object with a symbol as a key' : undefined
}

/** Nothing for a container, and for what says too little to be a secret's text. */
export function textOf(value: unknown): string | undefined {
  if (value instanceof Date) return value.toJSON() ?? undefined
  if (value instanceof RegExp) return value.source
  return value instanceof URL || /^(string|number|bigint)$/.test(typeof value) ? `${value}` : undefined
}

type Member = [path: string, value: unknown, key?: string]

function membersOf(value: object, path: string): Member[] {
  if (value instanceof Set) return [...value].map((item, index) => [`${path}[${index}]`, item])
  if (value instanceof Map)
    return [...value].flatMap(([key, item], index): Member[] => [
      [`${path}.keys()[${index}]`, key],
      [`${path}.values()[${index}]`, item],
    ])
  return Object.entries(value).map(([key, item]) =>
    Array.isArray(value) ? [`${path}[${key}]`, item] : [path + formatPath(['_', key]).slice(1), item, key],
  )
}

export function partsOfExports(exports: readonly Member[]): Part[] {
  const pending = [...exports]
  const seen = new Set<unknown>()
  const parts: Part[] = []
  for (const [path, value, key] of pending) {
    const unsupported = unsupportedKind(value)
    const text = unsupported ? undefined : textOf(value)
    const members = isObject(value) && !unsupported && !seen.has(value) ? membersOf(value, path) : []
    seen.add(value)
    for (const member of members) pending.push(member)
    const content = text ?? (isObject(value) ? JSON.stringify(members.map(([, , name]) => name)) : String(value))
    parts.push({ path, texts: [text ?? [], key ?? []].flat(), content, isSecret: isSecret(value), unsupported })
  }
  return parts
}
