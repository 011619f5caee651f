// Calls any Standard Schema validator.
import type { StandardSchema } from '../shape/standard.js'
import { hasZodMethods, safeParse, safeParseAsync, type Verdict } from '../zod/run.js'

export async function validateAsync(schema: StandardSchema, value: unknown): Promise<Verdict> {
  return hasZodMethods(schema) ? safeParseAsync(schema, value) : schema['~standard'].validate(value)
}

/** Gives `undefined` when the schema turns out to be async. */
export function validateSync(schema: StandardSchema, value: unknown): Verdict | undefined {
  if (hasZodMethods(schema)) return safeParse(schema, value)
  const result = schema['~standard'].validate(value)
  if (!('then' in result)) return result
  result.then(undefined, () => {})
  return undefined
}
