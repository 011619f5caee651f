// Turns any value into something that can be written, for showing it to people.
import { MASK } from '../report/mask.js'
import { isContainer, isObject, mapParts } from '../values/data.js'
import { JESON_STYLE, Writer } from './writer.js'

/** A schema's transform can give anything. This is the nearest plain data, for reading. */
export function asData(value: unknown, open: readonly unknown[] = []): unknown {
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

/** A value on one line, as a file would write it. */
export function asInline(value: unknown): string {
  return value === MASK ? MASK : new Writer({ ...JESON_STYLE, width: Infinity }).value(asData(value), '', 0)
}
