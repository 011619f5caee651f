// The options with which Zod's `toJSONSchema` describes what a config's files may hold.
import type { Shape } from '../shape/shape.js'
import { definitionOf, type ZodSchema } from './definition.js'
import { shapeOf } from './shape.js'

type Test = (shape: Shape) => boolean

/** A secret is marked `writeOnly`. Neither it nor what contains it shows a default or an example. */
export const jsonSchemaOptions = (isSecret: Test, containsSecret: Test): object => ({
  target: 'draft-2020-12',
  io: 'input',
  unrepresentable: 'any',
  override({ zodSchema, jsonSchema }: { zodSchema: ZodSchema; jsonSchema: Record<string, unknown> }): void {
    const shape = shapeOf(zodSchema)
    if (definitionOf(zodSchema).type === 'bigint') jsonSchema.type = 'integer'
    if (!isSecret(shape) && !containsSecret(shape)) return
    for (const key of ['default', '_prefault', 'examples']) delete jsonSchema[key]
    if (isSecret(shape)) jsonSchema.writeOnly = true
  },
})
