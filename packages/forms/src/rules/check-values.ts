// The rules of a form. The element and `valuesSchema` both check values with this.
import { getOwn } from '@jeson/core/values'
import { isMultiple, isOfType, optionsOf, typeOf, wholeMatch } from '../fields/field-types.js'
import type { FormField } from '../schema/form-field.js'
import type { FormTemplate } from '../schema/form-template.js'
import type { Problem } from './messages.js'
import { isSameValue, shownFields, type Values } from './values.js'

/** Goes by the decimal digits, since 0.3 is no multiple of 0.1 in binary. */
function isOnStep(value: number, start: number, step: number): boolean {
  const decimals = [value, start, step].map((number) => {
    const [digits = '', exponent] = number.toExponential().split('e')
    return { digits: BigInt(digits.replace('.', '')), exponent: Number(exponent) - (digits.split('.')[1]?.length ?? 0) }
  })
  const least = Math.min(...decimals.map(({ exponent }) => exponent))
  const [at = 0n, from = 0n, size = 1n] = decimals.map(
    ({ digits, exponent }) => digits * 10n ** BigInt(exponent - least),
  )
  return (at - from) % size === 0n
}

export function isEmpty(field: FormField, value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === ''
  if (value === false) return /Checkbox|Switch/.test(typeOf(field))
  return value === null || (Array.isArray(value) && value.length === 0)
}

function breaksPattern(text: string, { pattern }: FormField): boolean {
  try {
    return typeof pattern === 'string' && !wholeMatch(pattern).test(text)
  } catch {
    // The schema refuses a bad one, so this key is the app's own.
    return false
  }
}

function textProblem(field: FormField, text: string): Problem | undefined {
  if (text === '') return undefined
  // Characters, and not the UTF-16 units of which an emoji has two.
  const length = text.replace(/[\ud800-\udbff](?=[\udc00-\udfff])/g, '').length
  if (length < (field.minLength ?? 0)) return 'minLength'
  if (length > (field.maxLength ?? length)) return 'maxLength'
  return breaksPattern(text, field) ? 'pattern' : undefined
}

function rangeProblem({ min, max, step }: FormField, value: number | string, initial: unknown): Problem | undefined {
  if (value < (min ?? value)) return 'min'
  if (value > (max ?? value)) return 'max'
  // A date input takes `26` for the year 0026. Only a form whose limits reach back so far can mean that.
  // A record's own date was not typed, and `0001-01-01` often stands for none.
  if (typeof value === 'string' && value !== initial && value < '1000' && `${min ?? max ?? 1000}` >= '1000')
    return 'year'
  return typeof value === 'number' && step && !isOnStep(value, Number(min ?? 0), step) ? 'step' : undefined
}

function countProblem({ minItems = 0, maxItems }: FormField, { length }: readonly unknown[]): Problem | undefined {
  if (length < minItems) return 'minItems'
  return length > (maxItems ?? length) ? 'maxItems' : undefined
}

/** Whether the field's control could have given this value. */
function controlProblem(field: FormField, value: unknown, initial: unknown): Problem | undefined {
  const type = typeOf(field)
  if (value === undefined) return field.required ? 'required' : 'invalid'
  if (type === 'Select' || type === 'Radio') {
    const offered = new Set<unknown>(optionsOf(field).map((option) => option.value))
    const chosen = isMultiple(field) ? value : value === null ? [] : [value]
    return Array.isArray(chosen) && Array.from(chosen).every((each) => offered.delete(each)) ? undefined : 'option'
  }
  // `NaN` stands for an entry that could not be read, in a Custom field too.
  if (!isOfType(field, value) || Number.isNaN(value))
    return type === 'Number' ? 'number' : type === 'Date' ? 'date' : 'invalid'
  const cannotBeTyped = type === 'Text' ? /[\n\r]/ : type === 'Multiline' ? /\r/ : undefined
  return value !== initial && cannotBeTyped?.test(value as string) ? 'invalid' : undefined
}

/** A `Date` in a Custom field reaches the server as text. */
function isSameAsJson(value: unknown, initial: unknown): boolean {
  try {
    return isSameValue(value, JSON.parse(JSON.stringify(initial)))
  } catch {
    return false
  }
}

function ownProblem(field: FormField, value: unknown, initial: unknown): Problem | undefined {
  const problem = controlProblem(field, value, initial)
  if (problem) return problem
  if (field.required === true && isEmpty(field, value)) return 'required'
  const type = typeOf(field)
  if (type === 'List') return countProblem(field, value as unknown[])
  if (type === 'Text' || type === 'Multiline') return textProblem(field, value as string)
  return value !== null && (type === 'Number' || type === 'Date')
    ? rangeProblem(field, value as number | string, initial)
    : undefined
}

interface CheckResult {
  /** Those of the fields that are shown, and no others. */
  readonly values: Record<string, unknown>
  readonly problems: Map<FormField, Problem>
}

/** `initialOf` gives what a field held before anyone typed. */
export function checkValues(
  template: FormTemplate,
  given: Values,
  initialOf: (field: FormField) => unknown,
): CheckResult {
  const shown = shownFields(template, given)
  const values = Object.fromEntries(shown.map(({ name }) => [name, getOwn(given, name)]))
  const problems = new Map<FormField, Problem>()
  for (const field of shown) {
    const { name, sameAs } = field
    const [value, initial] = [values[name], initialOf(field)]
    // The user could not mend a field that is read-only, so it is held to its value and not to the rules.
    if (field.readOnly === true) {
      if (!isSameValue(value, initial) && !(typeOf(field) === 'Custom' && isSameAsJson(value, initial)))
        problems.set(field, 'invalid')
      continue
    }
    const differs = sameAs !== undefined && Object.hasOwn(values, sameAs) && !isSameValue(value, values[sameAs])
    const problem = ownProblem(field, value, initial) ?? (differs ? 'sameAs' : undefined)
    if (problem) problems.set(field, problem)
  }
  return { values, problems }
}
