// `restartOnly`.
import { z } from 'zod/v4'
import { withMetadata } from '../shape/metadata.js'
import { checkZodSchema } from './check-schema.js'

/**
 * Marks a setting that the app reads only once, such as its port. A watcher keeps the value that the process started
 * with, and lists the path in `status.restartNeeded` while the layers have another.
 */
export function restartOnly<Schema extends z.core.$ZodType>(schema: Schema): Schema {
  checkZodSchema('restartOnly', schema)
  // Zod's methods copy the definition, so a mark on it survives them. Its getters must not run yet, as a schema may recur.
  const definition = Object.defineProperties({}, Object.getOwnPropertyDescriptors(schema._zod.def))
  return z.core.clone(schema, withMetadata(definition as Schema['_zod']['def'], { restartOnly: true }), {
    parent: true,
  })
}
