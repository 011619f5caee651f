// Prints any value as JESON or JSON.
import { stringify } from '@jeson/core'
import { asData, styleOf, Writer } from '@jeson/core/text'
import { isObject } from '@jeson/core/values'

export function asJson(value: unknown, indent?: number): string {
  return new Writer(styleOf({ syntax: 'json', indent })).value(asData(value), '', 0)
}

/** A lone string has no quotes, so that a script can use it. */
export function asText(value: unknown): string {
  const data = asData(value)
  return isObject(data)
    ? stringify(data).trimEnd()
    : String(data).replace(/[\r\v\f]/g, (each) => JSON.stringify(each).slice(1, -1))
}
