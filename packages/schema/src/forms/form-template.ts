// The schema of a form file.
import { describeValue, quote } from '@jeson/core/report'
import { isScalar } from '@jeson/core/values'
import { z } from 'zod/v4'
import { customSchema, type ParseResult } from '../helpers/custom-schema.js'
import { namedEnum } from '../helpers/named-enum.js'
import {
  AutocapitalizationType,
  AutocorrectionType,
  ClearButtonMode,
  KeyboardType,
  ReturnKeyType,
  TextAlignment,
} from './tables.js'

function readText(input: unknown): ParseResult<string> {
  // A record's empty field is often null, and should show as an empty input.
  if (isScalar(input) && typeof input !== 'boolean') return { value: `${input ?? ''}` }
  return { fault: `expected text or a number, got ${describeValue(input)}` }
}

const textField = z.object({
  text: customSchema<string, string | number | bigint | null>(readText, {
    fromText: String,
    typeName: 'string',
    examples: [],
    jsonSchema: { type: ['string', 'number', 'null'] },
  }).default(''),
  placeholder: z.string().default(''),
  secureTextEntry: z.boolean().default(false),
  adjustsFontSizeToFitWidth: z.boolean().default(false),
  minimumFontSize: z.number().nonnegative().default(10),
  keyboardType: namedEnum(KeyboardType, { prefix: 'UIKeyboardType' }).default(KeyboardType.Default),
  autocorrectionType: namedEnum(AutocorrectionType, {
    prefix: 'UITextAutocorrectionType',
    booleans: { true: 'Yes', false: 'No' },
  }).default(AutocorrectionType.Default),
  autocapitalizationType: namedEnum(AutocapitalizationType, {
    prefix: 'UITextAutocapitalizationType',
    booleans: { true: 'Sentences', false: 'None' },
  }).default(AutocapitalizationType.Sentences),
  clearButtonMode: namedEnum(ClearButtonMode, {
    prefix: 'UITextFieldViewMode',
    booleans: { true: 'WhileEditing', false: 'Never' },
  }).default(ClearButtonMode.Never),
  returnKeyType: namedEnum(ReturnKeyType, { prefix: 'UIReturnKey' }).default(ReturnKeyType.Default),
  textAlignment: namedEnum(TextAlignment, { prefix: 'UITextAlignment' }).default(TextAlignment.Left),
})

const fields = z
  .array(
    z.object({
      name: z.string().regex(/\S/, 'a field needs a name, which is also its label'),
      textfield: textField.prefault({}),
    }),
  )
  .min(1, 'a form needs at least one field')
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

const plainForm = z.object({
  title: z.string().default(''),
  showLabels: z.boolean().default(true),
  allowDelete: z.boolean().default(false),
  labels: z
    .object({
      save: z.string().min(1).default('Save'),
      cancel: z.string().min(1).default('Cancel'),
      delete: z.string().min(1).default('Delete'),
    })
    .prefault({}),
  firstFocusRow: z.int().nonnegative().default(0),
  fields,
})

function checkFocusRow(result: z.core.ParsePayload): z.core.ParsePayload {
  const { firstFocusRow: row, fields: rows } = Object(result.value) as Record<string, unknown>
  if (typeof row === 'number' && Array.isArray(rows) && rows.length > 0 && row >= rows.length) {
    const message = `there is no row ${row}. Rows count from 0, so the last is ${rows.length - 1}.`
    result.issues.push({ code: 'custom', path: ['firstFocusRow'], message, input: row })
  }
  return result
}

// With a refinement, Zod refuses `.pick()`, `.omit()` and an `.extend()` that replaces a key. A subclass has them all,
// and what they make is of the subclass again.
const FormObject = z.core.$constructor<z.ZodObject>('FormObject', (schema, definition) => {
  z.ZodObject.init(schema, definition)
  const { parse } = schema._zod
  schema._zod.parse = (payload, context) => {
    const result = parse(payload, context)
    return result instanceof Promise ? result.then(checkFocusRow) : checkFocusRow(result)
  }
})

/** The schema of a form file. It is a Zod object, so `.extend()` adds keys of your own. */
export const formTemplate = new FormObject(plainForm.def) as unknown as typeof plainForm

/** A validated `textfield`, with every default filled in. */
export type TextField = Readonly<z.output<typeof textField>>

/** One row of a validated form. */
export interface FormField {
  readonly name: string
  readonly textfield: TextField
}

/** A validated form, as a loader gives it. */
export interface FormTemplate extends Readonly<Omit<z.output<typeof formTemplate>, 'fields'>> {
  readonly fields: readonly FormField[]
}
