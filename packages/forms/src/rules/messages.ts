// The built-in texts of a form, and how a file replaces them.

import { typeOf } from '../fields/field-types.js'
import type { FormField } from '../schema/form-field.js'
import type { FormTemplate } from '../schema/form-template.js'

/** A way in which a value can be refused. */
export type Problem = Exclude<keyof NonNullable<FormTemplate['messages']>, 'notSaved'> | 'year'

/** Writes the number or the date of a rule. */
export type Format = (value: number | string) => string

const BUILT_IN: Readonly<Record<Problem, string>> = {
  required: 'This is required.',
  min: 'Enter {min} or more.',
  max: 'Enter {max} or less.',
  step: 'Use steps of {step}.',
  minLength: 'Use at least {minLength} characters.',
  maxLength: 'Use at most {maxLength} characters.',
  minItems: 'Add {minItems} or more.',
  maxItems: 'Keep {maxItems} or fewer.',
  pattern: 'This is not in the right format.',
  sameAs: 'This does not match {sameAs}.',
  number: 'Enter a number.',
  ambiguous: 'This could mean thousands or decimals. Leave out the separator, or add a 0 at the end.',
  date: 'Enter a whole date.',
  year: 'Enter a year of four digits.',
  option: 'Choose from the options.',
  invalid: 'This value is not allowed.',
}

const FOR_DATES: Partial<typeof BUILT_IN> = { min: 'Choose {min} or later.', max: 'Choose {max} or earlier.' }

export const labelOf = ({ label, name }: FormField): string => (typeof label === 'string' ? label : name)

/** Puts the field's own settings in for `{label}`, `{min}` and the like. */
function fillIn(text: string, field: FormField, { fields }: FormTemplate, format: Format = String): string {
  const [min, max, step] = [field.min, field.max, field.step].map((value) =>
    value === undefined ? value : format(value),
  )
  const { minLength, maxLength, minItems, maxItems } = field
  const repeated = fields.find(({ name }) => name === field.sameAs)
  const words = {
    min,
    max,
    step,
    minLength,
    maxLength,
    minItems,
    maxItems,
    label: labelOf(field),
    sameAs: repeated && labelOf(repeated),
  }
  const byPlaceholder = new Map(Object.entries(words).map(([key, word]) => [`{${key}}`, word]))
  return text.replace(/\{\w+\}/g, (placeholder) => `${byPlaceholder.get(placeholder) ?? placeholder}`)
}

export function messageFor(problem: Problem, field: FormField, template: FormTemplate, format?: Format): string {
  // A form that is translated has words for `date`, and they fit a short year too.
  const key = problem === 'year' ? 'date' : problem
  const own = typeof field.message === 'string' ? field.message : field.message?.[key]
  const builtIn = (typeOf(field) === 'Date' && FOR_DATES[problem]) || BUILT_IN[problem]
  return fillIn(own || template.messages?.[key] || builtIn, field, template, format)
}

export const clearLabel = (field: FormField, template: FormTemplate): string =>
  fillIn(template.labels.clear ?? 'Clear {label}', field, template)

export const notSaved = (template: FormTemplate | undefined): string =>
  template?.messages?.notSaved ?? 'This was not saved.'
