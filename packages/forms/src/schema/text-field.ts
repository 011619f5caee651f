// The schema of a field's `textfield`: how text is shown and typed.
import { describeValue } from '@jeson/core/report'
import { isScalar } from '@jeson/core/values'
import { customSchema, namedEnum, type ParseResult } from '@jeson/schema'
import { z } from 'zod/v4'
import {
  AutocapitalizationType,
  AutocorrectionType,
  ClearButtonMode,
  KeyboardType,
  ReturnKeyType,
  TextAlignment,
} from '../fields/enums.js'

function readText(input: unknown): ParseResult<string> {
  // A record's empty field is often null, and should show as an empty input.
  if (isScalar(input) && typeof input !== 'boolean') return { value: `${input ?? ''}` }
  return { problem: `expected text or a number, got ${describeValue(input)}` }
}

export const recordText = customSchema<string, string | number | bigint | null>(readText, {
  fromText: String,
  typeName: 'string',
  examples: [],
  jsonSchema: { type: ['string', 'number', 'null'] },
})

export const textField = z.object({
  text: recordText.default(''),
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

/** A validated `textfield`, with every default filled in. */
export type TextField = Readonly<z.output<typeof textField>>
