// Entry point: what a schema takes at each place, and its verdict on a value. It does not import Zod.

export { type Converted, convert } from './validation/convert.js'
export { fromText } from './validation/from-text.js'
export { readIssues } from './validation/issues.js'
export { isKept, isSecret } from './validation/metadata.js'
export { ANY, childShape, isSilent, namedKeys, type Shape, shapeLike, type Variant } from './validation/shape.js'
export {
  type Issue,
  isStandardSchema,
  type OutputOf,
  type StandardResult,
  type StandardSchema,
  validateAsync,
  validateSync,
} from './validation/standard.js'
export { unknownKeys } from './validation/unknown-keys.js'
export { throwingPath } from './validation/zod-definition.js'
export { shapeOf } from './validation/zod-shape.js'
