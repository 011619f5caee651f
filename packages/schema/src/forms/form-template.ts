import { quote } from '@jeson/core/report/wording.js'
import { z } from 'zod'
import { namedEnum } from '../named-enum.js'
import {
  AutocapitalizationType,
  AutocorrectionType,
  ClearButtonMode,
  KeyboardType,
  ReturnKeyType,
  TextAlignment,
} from './tables.js'

const textField = z.object({
  // A record's empty field is often null, and should show as an empty input.
  text: z
    .union([z.string(), z.number(), z.bigint(), z.null()])
    .transform((value) => `${value ?? ''}`)
    .default(''),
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
      const message = `row ${rows.get(name)} has the name ${quote(name)} too. Give each field its own.`
      if (rows.has(name)) context.addIssue({ code: 'custom', path: [row, 'name'], message })
      else rows.set(name, row)
    }
  })

/** The schema of a form file. Add keys of your own with `.extend()`. */
export const formTemplate = z
  .object({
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
  .superRefine(({ firstFocusRow, fields: { length } }, context) => {
    if (firstFocusRow < length || length === 0) return
    const message = `there is no row ${firstFocusRow}. Rows count from 0, so the last is ${length - 1}.`
    context.addIssue({ code: 'custom', path: ['firstFocusRow'], message })
  })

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
