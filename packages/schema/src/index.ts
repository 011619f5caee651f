// Entry point: the helpers that make Zod schemas. `jeson/schema` publishes those that are for apps.
export { customSchema, type ParseResult } from './helpers/custom-schema.js'
export { namedEnum } from './helpers/named-enum.js'
export { restartOnly } from './helpers/restart-only.js'
export { type Secret, secret } from './helpers/secret.js'
export { byteSize, duration } from './helpers/units.js'
export { copyWithMetadata, type ObjectRule, objectWithRule } from './zod/make.js'
