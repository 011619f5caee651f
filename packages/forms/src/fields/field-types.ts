// The types of field, and the values that each holds. The form's schema and the element both go by this.
import { isObject, isPlainObject } from '@jeson/core/values'

export const FIELD_TYPES = [
  'Text',
  'Multiline',
  'Number',
  'Date',
  'Checkbox',
  'Switch',
  'Select',
  'Radio',
  'Custom',
  'List',
] as const

export type FieldType = (typeof FIELD_TYPES)[number]

export type OptionValue = string | number | boolean

export interface FieldOption {
  readonly value: OptionValue
  readonly label?: string | undefined
}

/** The keys of a field that decide which values it holds. */
export interface FieldKind {
  readonly type?: FieldType | undefined
  readonly multiple?: boolean | undefined
  readonly options?: readonly (OptionValue | FieldOption)[] | undefined
}

/** An app that extends a row may have a `type` of its own there. */
export const typeOf = ({ type }: FieldKind): FieldType => (type && FIELD_TYPES.includes(type) ? type : 'Text')

export const isMultiple = (field: FieldKind): boolean => typeOf(field) === 'Select' && field.multiple === true

export const optionsOf = ({ options = [] }: FieldKind): FieldOption[] =>
  options.map((option) => (isObject(option) ? option : { value: option }))

/** Whether a text is a day of the calendar, written as `2026-03-01`. */
export function isDate(value: unknown): value is string {
  if (typeof value !== 'string' || !/^(?!0000)\d{4}-\d\d-\d\d$/.test(value)) return false
  return new Date(value).toJSON()?.startsWith(value) === true
}

/** Throws for a bad pattern. It is compiled alone first, since `a)(b` is sound once it is wrapped. */
export const wholeMatch = (pattern: string): RegExp => new RegExp(`^(?:${new RegExp(pattern, 'u').source})$`, 'u')

export const isRows = (value: unknown): value is readonly Readonly<Record<string, unknown>>[] =>
  Array.isArray(value) && Array.from(value).every((row) => isObject(row) && !Array.isArray(row))

/** Whether a value is of the field's type. It may still be none of the options. */
export function isOfType(field: FieldKind, value: unknown): boolean {
  switch (typeOf(field)) {
    case 'Text':
    case 'Multiline':
      return typeof value === 'string'
    case 'Number':
      return value === null || Number.isFinite(value)
    case 'Date':
      return value === null || isDate(value)
    case 'Checkbox':
    case 'Switch':
      return typeof value === 'boolean'
    case 'Custom':
      return value !== undefined
    case 'List':
      return isRows(value)
    default:
      return isMultiple(field) ? Array.isArray(value) : value !== undefined && !isObject(value)
  }
}

const BOOLEANS = new Map<unknown, boolean>([
  [0, false],
  [1, true],
  ['0', false],
  ['1', true],
  ['false', false],
  ['true', true],
])

function toOption(field: FieldKind, given: unknown): unknown {
  const values = optionsOf(field).map(({ value }) => value)
  if (isObject(given) || given === null || values.includes(given as OptionValue)) return given
  return values.find((value) => `${value}` === `${given}`) ?? (given === '' ? null : given)
}

/**
 * A record's value as the field holds it: databases give `null` for empty text, `'9.50'` for a decimal and `1` for
 * true. What has no such reading stays as it is, so that it is refused and not lost.
 */
export function toFieldValue(field: FieldKind, input: unknown): unknown {
  const given = input ?? null
  const filled = given === '' ? null : given
  switch (typeOf(field)) {
    case 'Text':
    case 'Multiline':
      return isPlainObject(given) ? given : `${given ?? ''}`
    case 'Number':
      // Fifteen digits are what a number holds for certain.
      return typeof given !== 'object' && /^-?(?=[\d.]{1,16}$)\d{1,15}(\.\d+)?$/.test(`${given}`)
        ? Number(given)
        : filled
    case 'Date':
      return filled
    case 'Checkbox':
    case 'Switch':
      return BOOLEANS.get(given) ?? filled ?? false
    case 'Custom':
      return given
    case 'List':
      return filled ?? []
    default:
      return isMultiple(field) ? [filled ?? []].flat().map((each) => toOption(field, each)) : toOption(field, given)
  }
}
