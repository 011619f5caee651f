// What was entered in one control, as the control of another type takes it over.

import { optionsOf, toFieldValue, typeOf } from '../fields/field-types.js'
import { isEmpty } from '../rules/check-values.js'
import type { FormField } from '../schema/form-field.js'

export interface CarriedEntry {
  /** The field as it was when the entry was made. */
  readonly field: FormField
  readonly value: unknown
  /** A number as it was typed, which may be no number at all. */
  readonly text: string | undefined
}

/** What `field` cannot hold stays as it is, so that the rules refuse it. */
export function carriedValue({ field: before, value, text }: CarriedEntry, field: FormField): unknown {
  const isText = /Text|Multiline/.test(typeOf(field))
  if (text && (isText || Number.isNaN(value))) return toFieldValue(field, text)
  if (Number.isNaN(value)) return value
  // A box that is off, or a list with nothing chosen, is no text to keep.
  const isOption = optionsOf(field).some((option) => option.value === value)
  if (typeof value !== 'string' && isEmpty(before, value) && !isOption) return toFieldValue(field, null)
  // Turning an object into text would lose it.
  if (typeOf(before) === 'Custom' && isText && typeof value === 'object') return value
  const isOneChoice = typeOf(before) === 'Select' && Array.isArray(value) && value.length === 1
  return toFieldValue(field, isOneChoice ? value[0] : value)
}
