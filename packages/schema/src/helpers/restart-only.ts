// `restartOnly`.
import { type AnyZodType, checkZodSchema, copyWithMetadata } from '../zod/make.js'

/**
 * Marks a setting that the app reads only once, such as its port. A watcher keeps the value that the process started
 * with, and lists the path in `status.restartNeeded` while the layers have another.
 */
export function restartOnly<Schema extends AnyZodType>(schema: Schema): Schema {
  checkZodSchema('restartOnly', schema)
  return copyWithMetadata(schema, { restartOnly: true })
}
