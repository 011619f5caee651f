// The JSON Schema of what a definition's files may hold.
import { isSecretName, messageOf, refuse } from '@jeson/core/report'
import { isPlainObject } from '@jeson/core/values'
import { hasSecretBeneath, isSecretShape } from '@jeson/loader/pipeline'
import { type StandardSchema, shapeOf, type ZodLike } from '@jeson/schema/validation'
import { importerFor } from './run-module.js'

type JsonSchema = Record<string, unknown>

interface ZodCore {
  toJSONSchema(schema: unknown, options: object): JsonSchema
}

const SUBSCHEMAS = ['additionalProperties', 'items', 'propertyNames', 'not', 'contains']
const LISTS_AND_MAPS = ['anyOf', 'oneOf', 'allOf', 'prefixItems', 'properties', 'patternProperties', '$defs']

function* everySchemaIn(schema: unknown): Generator<JsonSchema> {
  if (!isPlainObject(schema)) return
  const parts = [
    ...SUBSCHEMAS.map((key) => schema[key]),
    ...LISTS_AND_MAPS.flatMap((key) => Object.values(schema[key] ?? {})),
  ]
  for (const part of parts) yield* everySchemaIn(part)
  yield schema
}

async function ofZod(schema: StandardSchema, definedIn: string): Promise<JsonSchema> {
  // The project's own copy, which has its descriptions.
  const zod = await (await importerFor(definedIn)).import<ZodCore>('zod/v4/core')
  const override = ({ zodSchema, jsonSchema }: { zodSchema: ZodLike; jsonSchema: JsonSchema }): void => {
    const shape = shapeOf(zodSchema)
    if (zodSchema._zod.def.type === 'bigint') jsonSchema.type = 'integer'
    if (!isSecretShape(shape) && !hasSecretBeneath(shape)) return
    for (const key of ['default', '_prefault', 'examples']) delete jsonSchema[key]
    if (isSecretShape(shape)) jsonSchema.writeOnly = true
  }
  return zod.toJSONSchema(schema, { target: 'draft-2020-12', io: 'input', unrepresentable: 'any', override })
}

/** `definedIn` is the module that the schema is from. With `partial` nothing is required, as in an overlay. */
export async function jsonSchemaOf(
  schema: StandardSchema,
  definedIn: string,
  { partial = false },
): Promise<JsonSchema> {
  let root: JsonSchema | undefined
  try {
    root =
      '_zod' in schema
        ? await ofZod(schema, definedIn)
        : (structuredClone(schema['~standard'].jsonSchema?.input({ target: 'draft-2020-12' })) as JsonSchema)
  } catch (cause) {
    refuse({ code: 'schema-error', message: `this schema has no JSON Schema: ${messageOf(cause)}`, cause })
  }
  if (!root)
    return refuse({ code: 'schema-error', message: 'this validator offers no JSON Schema. Zod 4 and ArkType do.' })
  for (const each of '_zod' in schema ? [] : everySchemaIn(root)) {
    // Such a validator cannot mark a secret, so its name has to tell.
    for (const [key, part] of Object.entries(each.properties ?? {}))
      if (isSecretName(key)) delete (part as JsonSchema).default
  }
  if (root.additionalProperties !== undefined) {
    // The loader takes this key out before the schema sees it.
    const paths = { type: 'string', minLength: 1 }
    root.properties = { $extends: { anyOf: [paths, { type: 'array', items: paths }] }, ...(root.properties as object) }
  }
  for (const each of partial ? everySchemaIn(root) : []) {
    delete each.required
    delete each.minProperties
    // Without the key that tells them apart, several options fit.
    if (each.oneOf) each.anyOf = each.oneOf
    delete each.oneOf
  }
  return root
}
