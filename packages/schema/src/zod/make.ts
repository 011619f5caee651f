// Makes the Zod schemas that its public API cannot. Only this file of the folder imports Zod, and no loader imports it.
import { describeValue, invalidCall } from '@jeson/core/report'
import type { Path } from '@jeson/core/values'
import { z } from 'zod/v4'
import { type Metadata, withMetadata } from '../shape/metadata.js'
import { isZodSchema } from './definition.js'

/** A schema of Zod or of Zod Mini. */
export type AnyZodType = z.core.$ZodType

export function checkZodSchema(helper: string, schema: unknown): void {
  if (isZodSchema(schema)) return
  invalidCall(`${helper} takes a Zod 4 schema, got ${describeValue(schema)}. On zod 3.25, import z from 'zod/v4'.`)
}

/** Zod's methods copy the definition, so metadata on it survives them. */
export function copyWithMetadata<Schema extends AnyZodType>(schema: Schema, metadata: Metadata): Schema {
  // Its getters must not run yet, as a schema may recur.
  const definition = Object.defineProperties({}, Object.getOwnPropertyDescriptors(schema._zod.def))
  return z.core.clone(schema, withMetadata(definition as Schema['_zod']['def'], metadata), { parent: true })
}

/** `z.toJSONSchema` refuses the output of a transform. This one's is a string, once it is JSON. */
export function transformToJsonString(transform: (value: unknown) => unknown): z.ZodType {
  const schema = z.transform(transform)
  Object.assign(schema._zod, { toJSONSchema: () => ({ type: 'string' }) })
  return schema
}

/** Gets an object's output, the paths in it that Zod has refused, and the schemas of its keys. Gives more problems. */
export type ObjectRule = (
  output: unknown,
  refused: readonly (readonly PropertyKey[])[],
  shape: Readonly<Record<string, unknown>>,
) => readonly { readonly path: Path; readonly message: string }[]

/**
 * With a refinement, Zod refuses `.pick()`, `.omit()` and an `.extend()` that replaces a key. So this puts the rule in a
 * subclass, which has them all, and what they make is of the subclass again. The rule also runs when a key has failed.
 */
export function objectWithRule<Schema extends z.ZodObject>(object: Schema, rule: ObjectRule): Schema {
  const ObjectWithRule = z.core.$constructor<z.ZodObject>('ObjectWithRule', (schema, definition) => {
    z.ZodObject.init(schema, definition)
    const { parse } = schema._zod
    const check = (result: z.core.ParsePayload): z.core.ParsePayload => {
      const refused = result.issues.map(({ path = [] }) => path)
      for (const { path, message } of rule(result.value, refused, definition.shape))
        result.issues.push({ code: 'custom', path: [...path], message, input: result.value })
      return result
    }
    schema._zod.parse = (payload, context) => {
      const result = parse(payload, context)
      return result instanceof Promise ? result.then(check) : check(result)
    }
  })
  return new ObjectWithRule(object._zod.def) as Schema
}
