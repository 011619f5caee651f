// The rows of a List, each of which is checked as a small form.
import { isObject } from '@jeson/core/values'
import { isRows } from '../fields/field-types.js'
import type { FormField } from '../schema/form-field.js'
import type { FormTemplate } from '../schema/form-template.js'
import { isSameValue, type Values } from './values.js'

export const rowFieldsOf = ({ fields = [], readOnly }: FormField): readonly FormField[] =>
  readOnly === true ? fields.map((field) => ({ ...field, readOnly })) : fields

/** What a row sees of the form around it. */
export interface Surroundings {
  /** The form's fields that the row's `when` and `sameAs` name, and that it does not have itself. */
  readonly fields: readonly FormField[]
  readonly values: Values
}

/** `values` are those of the form's fields that are shown. */
export function surroundingsOf(list: FormField, template: FormTemplate, values: Values): Surroundings {
  const own = rowFieldsOf(list)
  const isNamed = ({ name }: FormField): boolean =>
    own.every((field) => field.name !== name) &&
    own.some(({ when, sameAs }) => sameAs === name || (isObject(when) && Object.hasOwn(when, name)))
  // Their own `when` is settled here, since a name in it could mean another field within the row.
  const settled = (field: FormField): FormField => ({
    ...field,
    when: Object.hasOwn(values, field.name) ? {} : { [field.name]: [] },
  })
  return { fields: template.fields.filter(isNamed).map(settled), values }
}

/** Whether `stored` is the value that was saved. A server may have added keys to a list's rows, such as a new row's id. */
export function isStoredAs({ type }: FormField, saved: unknown, stored: unknown): boolean {
  const hasRows = type === 'List' && isRows(saved) && isRows(stored)
  return isSameValue(hasRows ? saved.map((row, index) => ({ ...stored[index], ...row })) : saved, stored)
}

/** Gives nothing for what JSON cannot hold. A database's id may be a bigint. */
export function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? `${each}` : each))
  } catch {
    return undefined
  }
}
