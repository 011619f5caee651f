// Entry point: the public names of `jeson/schema`.
export { type AlertDefinition, alertDefinition } from './forms/alert-definition.js'
export { type FormField, type FormTemplate, formTemplate, type TextField } from './forms/form-template.js'
export { inputAttributes } from './forms/input-attributes.js'
export {
  AutocapitalizationType,
  AutocorrectionType,
  ClearButtonMode,
  KeyboardType,
  ReturnKeyType,
  TextAlignment,
} from './forms/tables.js'
export { namedEnum } from './helpers/named-enum.js'
export { type Secret, secret } from './helpers/secret.js'
export { byteSize, duration } from './helpers/units.js'
