// The schema of one row of a form. Only `name` and `textfield` are in every loaded row.
import { nearest, quote } from '@jeson/core/report'
import { copyWithMetadata, namedEnum } from '@jeson/schema'
import { z } from 'zod/v4'
import { FIELD_TYPES, type FieldKind, type FieldType, type OptionValue } from '../fields/field-types.js'
import { type TextField, textField } from './text-field.js'

/**
 * A key that the first form files did not have, and so may use as a helper for references. The description is what an
 * editor shows for it. With `onlyWith`, it has its meaning only beside these values.
 */
export const optional = <Schema extends z.ZodType>(
  schema: Schema,
  description: string,
  onlyWith: Record<string, unknown> = {},
): z.ZodOptional<Schema> => copyWithMetadata(schema.optional(), { addedLater: { onlyWith } }).describe(description)

const PLACEHOLDERS = ['label', 'min', 'max', 'step', 'minLength', 'maxLength', 'minItems', 'maxItems', 'sameAs']

/** Other words in braces stay as they are, but one that is nearly a placeholder is a typo. */
export const messageText = z
  .string()
  .min(1)
  .superRefine((text, context) => {
    for (const [, word = ''] of text.matchAll(/\{(\w+)\}/g)) {
      // One other letter makes another word of a short one, as with `{pin}` and `{min}`.
      const meant = PLACEHOLDERS.includes(word) ? undefined : nearest(word, PLACEHOLDERS, word.length > 4 ? 2 : 0)
      if (meant) context.addIssue({ code: 'custom', message: `nothing fills in {${word}}. Did you mean {${meant}}?` })
    }
  })

const text = messageText.optional()

/** A text for each way in which a value can be refused. */
export const problemTexts = z.object({
  required: text,
  min: text,
  max: text,
  step: text,
  minLength: text,
  maxLength: text,
  minItems: text,
  maxItems: text,
  pattern: text,
  sameAs: text,
  number: text,
  ambiguous: text,
  date: text,
  option: text,
  invalid: text,
})

const optionValue = z.union([z.string(), z.number(), z.boolean()])
const option = z.union([...optionValue.options, z.object({ value: optionValue, label: z.string().optional() })])
const bound = z.union([z.number(), z.string()])
const wanted = z.union([
  ...optionValue.options,
  z.null(),
  z.array(optionValue.nullable()).min(1, 'list a value, or the field is never shown'),
])
const types = Object.fromEntries(FIELD_TYPES.map((name) => [name, name])) as Record<FieldType, FieldType>

// A bigint could not be sent to a page as JSON.
const recordValue = z
  .unknown()
  .overwrite((value) => (typeof value === 'bigint' ? `${value}` : value))
  .refine((value) => typeof value !== 'function', 'expected a value, got a function')

/** A field within a row of a List. */
const rowField = z.object({
  name: z
    .string()
    .regex(/\S/, 'a field needs a name, which is also its label')
    .describe("The field's key in the values. It is the label too, unless there is a `label`."),
  label: optional(
    z.string().regex(/\S/, 'a label needs text. Set showLabels = false to hide labels.'),
    'The text above the control.',
  ),
  type: optional(namedEnum(types), 'The kind of control. The default is Text.'),
  value: optional(recordValue, 'What the field starts with.'),
  help: optional(z.string(), 'A line of help under the control.'),
  section: optional(z.string(), "Starts a section with this title at this row. `''` ends one."),
  autocomplete: optional(z.string(), "HTML's autocomplete tokens, such as `'email'` or `'new-password'`."),
  readOnly: optional(z.boolean(), 'The value is shown and saved, and cannot be changed.'),
  options: optional(z.array(option), 'For Select and Radio: values, or `{ value, label }`.'),
  multiple: optional(z.boolean(), 'For Select: the value is an array of options.'),
  required: optional(z.boolean(), 'The field may not be empty. A checkbox must be ticked.'),
  min: optional(bound, 'The least number, or the earliest date.'),
  max: optional(bound, 'The greatest number, or the latest date.'),
  step: optional(z.number().positive(), 'The number is `min`, or 0, plus a multiple of this.'),
  minLength: optional(z.int().nonnegative(), 'The fewest characters, unless the text is empty.'),
  maxLength: optional(z.int().nonnegative(), 'The most characters.'),
  pattern: optional(z.string(), 'A regular expression that the whole text must match.'),
  sameAs: optional(z.string(), 'The name of a field whose value this one must repeat.'),
  message: optional(
    z.union([messageText, problemTexts]),
    'What to say when the value is refused: one text, or one for each rule.',
  ),
  when: optional(z.record(z.string(), wanted), 'Shows the field only while each named field has one of these values.'),
  textfield: textField.prefault({}).describe('How text is shown and typed.'),
})

/** An array of fields, each with a name of its own. */
export const fieldsOf = <Field extends z.ZodType<{ name: string }>>(field: Field, holder: string): z.ZodArray<Field> =>
  z
    .array(field)
    .min(1, `${holder} needs at least one field`)
    .superRefine((list, context) => {
      const rows = new Map<string, number>()
      for (const [row, { name }] of list.entries()) {
        if (!rows.has(name)) rows.set(name, row)
        else {
          const message = `row ${rows.get(name)} has the name ${quote(name)} too. Give each field its own.`
          context.addIssue({ code: 'custom', path: [row, 'name'], message })
        }
      }
    })

const LIST = { type: 'List' }

export const formField = rowField.extend({
  fields: optional(fieldsOf(rowField, 'a List'), 'For List: the fields of each row.', LIST),
  minItems: optional(z.int().nonnegative(), 'For List: the fewest rows.', LIST),
  maxItems: optional(z.int().positive(), 'For List: the most rows.', LIST),
})

type Wanted = OptionValue | null

/** One row of a validated form. */
export interface FormField
  extends FieldKind,
    Readonly<Omit<z.output<typeof formField>, keyof FieldKind | 'when' | 'textfield' | 'fields'>> {
  readonly fields?: readonly FormField[] | undefined
  readonly when?: Readonly<Record<string, Wanted | readonly Wanted[]>> | undefined
  readonly textfield: TextField
}
