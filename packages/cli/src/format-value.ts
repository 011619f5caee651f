// Prints any value as JESON or JSON.
import { stringify } from '@jeson/core'
import { styleOf, Writer } from '@jeson/core/text'
import { isContainer, isObject, mapParts } from '@jeson/core/values'

/** A schema's transform can give anything. This is the nearest plain data, for reading. */
function asData(value: unknown, open: readonly unknown[]): unknown {
  if (open.includes(value)) return '[cycle]'
  if (typeof value === 'function') return '[function]'
  if (typeof value === 'symbol' || value instanceof RegExp || (typeof value === 'number' && !Number.isFinite(value)))
    return String(value)
  if (!isObject(value)) return value
  const inner = [...open, value]
  if (isContainer(value)) return mapParts(value, (part) => asData(part, inner))
  if ('toJSON' in value && typeof value.toJSON === 'function') return asData(value.toJSON(), inner)
  if (value instanceof Map) return asData(Object.fromEntries(value), inner)
  return value instanceof Set ? asData([...value], inner) : `[${value.constructor?.name ?? 'object'}]`
}

export function asJson(value: unknown, indent?: number): string {
  return new Writer(styleOf({ syntax: 'json', indent })).value(asData(value, []), '', 0)
}

/** A lone string has no quotes, so that a script can use it. */
export function asText(value: unknown): string {
  const data = asData(value, [])
  return isObject(data)
    ? stringify(data).trimEnd()
    : String(data).replace(/[\r\v\f]/g, (each) => JSON.stringify(each).slice(1, -1))
}
