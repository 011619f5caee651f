// The check of a helper's argument.
import { describeValue, invalidCall } from '@jeson/core/report'
import { isObject } from '@jeson/core/values'

export function checkZodSchema(helper: string, schema: unknown): void {
  if (isObject(schema) && '_zod' in schema) return
  invalidCall(`${helper} takes a Zod 4 schema, got ${describeValue(schema)}. On zod 3.25, import z from 'zod/v4'.`)
}
