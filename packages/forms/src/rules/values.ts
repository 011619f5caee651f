// A form's values: what each field starts with, and which fields they show.
import { getOwn, isPlainObject } from '@jeson/core/values'
import { isMultiple, toFieldValue } from '../fields/field-types.js'
import type { FormField } from '../schema/form-field.js'
import type { FormTemplate } from '../schema/form-template.js'

/** By field name. */
export type Values = Readonly<Record<string, unknown>>

export function checkTemplate(template: FormTemplate, taker: string): void {
  if (!Array.isArray(template?.fields) || !template.labels)
    throw new TypeError(`${taker} takes a config that was loaded with the schema formTemplate.`)
}

/** From the first of `layers` that has the field's name, or else from the template. It is undefined if none gives one. */
export function givenValue(field: FormField, ...layers: (Values | undefined)[]): unknown {
  const layer = layers.find((each) => each && Object.hasOwn(each, field.name))
  const given = layer ? (layer[field.name] ?? null) : field.textfield.text || field.value
  // An app that writes the values back hands in the `NaN` of an unreadable entry, which is not the text 'NaN'.
  return given === undefined || Number.isNaN(given) ? given : toFieldValue(field, given)
}

/** What a field holds before anyone types: the given value, or else its type's empty one. */
export const startValue = (field: FormField, ...layers: (Values | undefined)[]): unknown =>
  givenValue(field, ...layers) ?? toFieldValue(field, null)

/** The fields whose `when` holds. A field that waits on a hidden one is hidden too. */
export function shownFields({ fields }: FormTemplate, values: Values): FormField[] {
  const byName = new Map(fields.map((field) => [field.name, field]))
  const verdicts = new Map<FormField, boolean>()

  function holds([name, wanted]: [string, unknown]): boolean {
    const other = byName.get(name)
    // The schema refuses this, so the `when` is an app's own key.
    if (!other) return true
    const value = getOwn(values, name)
    const chosen = isMultiple(other) && Array.isArray(value) ? value : [value]
    return isShown(other) && (chosen.length > 0 ? chosen : [null]).some((each) => [wanted].flat().includes(each))
  }

  function isShown(field: FormField): boolean {
    if (!verdicts.has(field)) {
      verdicts.set(field, false)
      verdicts.set(field, !isPlainObject(field.when) || Object.entries(field.when).every(holds))
    }
    return verdicts.get(field) as boolean
  }

  return fields.filter(isShown)
}

/** Deep equality, also of dates, and of records that refer to themselves. */
export function isSameValue(one: unknown, other: unknown, open: readonly unknown[] = []): boolean {
  if (Object.is(one, other) || open.includes(one)) return true
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return one === other
  if (Object.getPrototypeOf(one) !== Object.getPrototypeOf(other)) return false
  if (one instanceof Date) return Object.is(+one, +other)
  const keys = Object.keys(one)
  // A `File` or a `Map` has all its state out of sight.
  if (keys.length === 0 && !Array.isArray(one) && !isPlainObject(one)) return false
  const isSameAt = (key: string): boolean => isSameValue(getOwn(one, key), getOwn(other, key), [...open, one])
  return keys.length === Object.keys(other).length && keys.every(isSameAt)
}
