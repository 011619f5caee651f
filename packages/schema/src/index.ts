// Entry point: the public names of `jeson/schema`.
export { type AlertDefinition, alertDefinition } from './forms/alert-definition.js'
export type { FormField } from './forms/form-field.js'
export { type FormTemplate, formTemplate } from './forms/form-template.js'
export { inputAttributes } from './forms/input-attributes.js'
export {
  AutocapitalizationType,
  AutocorrectionType,
  ClearButtonMode,
  KeyboardType,
  ReturnKeyType,
  TextAlignment,
} from './forms/tables.js'
export type { TextField } from './forms/text-field.js'
export { namedEnum } from './helpers/named-enum.js'
export { restartOnly } from './helpers/restart-only.js'
export { type Secret, secret } from './helpers/secret.js'
export { byteSize, duration } from './helpers/units.js'
