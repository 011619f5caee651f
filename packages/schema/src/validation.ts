// Entry point: what a schema takes at each place, and its verdict on a value. It does not import Zod.

export { fromText } from './convert/from-text.js'
export { isKept, isSecret } from './shape/metadata.js'
export {
  ANY,
  childShape,
  deprecationOf,
  followsExample,
  hasRestartOnly,
  isAny,
  isSilent,
  namedKeys,
  type Shape,
  someVariantWithin,
  type Variant,
  variantsWithin,
} from './shape/shape.js'
export { type Issue, isStandardSchema, type StandardSchema } from './shape/standard.js'
export { defaultOf, descriptionOf, typeNameOf } from './shape/type-name.js'
export { discriminatorOf, narrow, narrowByLiterals } from './shape/unions.js'
export { containsUnknown, issuesBesideUnknowns, rulesAroundUnknowns } from './validation/around-unknowns.js'
export { floodOfIssues } from './validation/by-parts.js'
export { notOneOf, readIssues } from './validation/issues.js'
export { type KnownOutputOptions, knownOutput } from './validation/known-output.js'
export { issueOfThrown } from './validation/thrown.js'
export { dotDoesNotNest, NO_SUCH_KEY, unknownKeys } from './validation/unknown-keys.js'
export { validateAsync, validateSync } from './validation/validate.js'
export { isZodSchema } from './zod/definition.js'
export { jsonSchemaOptions } from './zod/json-schema.js'
export type { Verdict } from './zod/run.js'
export { shapeOf } from './zod/shape.js'
