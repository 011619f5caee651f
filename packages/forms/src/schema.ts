// Entry point: the public names of `jeson/schema`, which are the Zod helpers and the schemas of forms and alerts.
export { byteSize, duration, namedEnum, restartOnly, type Secret, secret } from '@jeson/schema'
export {
  AutocapitalizationType,
  AutocorrectionType,
  ClearButtonMode,
  KeyboardType,
  ReturnKeyType,
  TextAlignment,
} from './fields/enums.js'
export { inputAttributes } from './fields/input-attributes.js'
export { type AlertDefinition, alertDefinition } from './schema/alert-definition.js'
export type { FormField } from './schema/form-field.js'
export { type FormTemplate, formTemplate } from './schema/form-template.js'
export type { TextField } from './schema/text-field.js'
