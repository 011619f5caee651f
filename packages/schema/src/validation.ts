// Entry point: what a schema takes at each place, and its verdict on a value. It does not import Zod.

export { defaultOf, descriptionOf, typeNameOf } from './describe/type-name.js'
export { isDate, isMultiple, isOfType, optionsOf, toFieldValue, typeOf, wholeMatch } from './forms/field-types.js'
export { htmlAttributes } from './forms/input-attributes.js'
export { issuesBesideUnknowns, rulesAroundUnknowns } from './validation/around-unknowns.js'
export { floodOfIssues, throwingPath } from './validation/by-parts.js'
export { convert } from './validation/convert.js'
export { deprecatedKeys, deprecationOf } from './validation/deprecated-keys.js'
export { displacedDefault, displacedList } from './validation/displaced-defaults.js'
export { fromSwitch, fromText, takesEmptyText } from './validation/from-text.js'
export { readIssues } from './validation/issues.js'
export { isKept, isSecret } from './validation/metadata.js'
export {
  ANY,
  childShape,
  followsExample,
  hasRestartOnly,
  isAny,
  isSilent,
  namedKeys,
  type Shape,
  shapeForText,
  type Variant,
  variantsWithin,
} from './validation/shape.js'
export {
  type InputOf,
  type Issue,
  isStandardSchema,
  type OutputOf,
  type StandardSchema,
  type Verdict,
  validateAsync,
  validateSync,
} from './validation/standard.js'
export { areOfDifferentOptions, discriminatorOf, narrow, narrowByLiterals } from './validation/unions.js'
export { dotDoesNotNest, type KeyUse, NO_SUCH_KEY, unknownKeys } from './validation/unknown-keys.js'
export type { LevelOf } from './validation/variant-change.js'
export type { ZodLike } from './validation/zod-definition.js'
export { shapeOf } from './validation/zod-shape.js'
