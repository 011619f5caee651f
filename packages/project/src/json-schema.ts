// The JSON Schema of what a definition's files may hold.
import { isSecretName, messageOf, refuse } from '@jeson/core/report'
import { isPlainObject } from '@jeson/core/values'
import { hasSecretBeneath, isSecretShape, type LoadOptions, renamesOf } from '@jeson/loader/pipeline'
import { isZodSchema, jsonSchemaOptions, type StandardSchema, shapeOf } from '@jeson/schema/validation'
import { isScript, stampsOfImports } from './imports.js'
import { forLayer, type JsonSchema, poolKeysOfSides, withOldNames } from './layer-schema.js'
import { withImporter } from './run-module.js'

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

/** The project's own copy, which has its descriptions. Under pnpm, only the package with the schema may see it. */
async function projectZod(definedIn: string): Promise<ZodCore> {
  const modules = Object.keys(await stampsOfImports(definedIn)).filter(isScript)
  return withImporter(definedIn, (importer) => {
    for (const parentURL of [...modules, import.meta.url]) {
      const url = importer.esmResolve('zod/v4/core', { parentURL, try: true })
      if (url) return import(url)
    }
    throw new Error('zod cannot be found from the definition, nor from what it imports')
  })
}

async function ofZod(schema: StandardSchema, definedIn: string): Promise<JsonSchema> {
  const zod = await projectZod(definedIn)
  const root = zod.toJSONSchema(schema, jsonSchemaOptions(isSecretShape, hasSecretBeneath))
  for (const each of everySchemaIn(root)) if (each.allOf) poolKeysOfSides(each, root)
  return root
}

/** `definedIn` is the module that the schema is from. With `partial` nothing is required, as in an overlay. */
export async function jsonSchemaOf(
  schema: StandardSchema,
  definedIn: string,
  { partial = false, renamed }: { partial?: boolean | undefined } & Pick<LoadOptions, 'renamed'>,
): Promise<JsonSchema> {
  let root: JsonSchema | undefined
  try {
    root = isZodSchema(schema)
      ? await ofZod(schema, definedIn)
      : (structuredClone(schema['~standard'].jsonSchema?.input({ target: 'draft-2020-12' })) as JsonSchema)
  } catch (cause) {
    refuse({ code: 'schema-error', message: `this schema has no JSON Schema: ${messageOf(cause)}`, cause })
  }
  if (!root)
    return refuse({ code: 'schema-error', message: 'this validator offers no JSON Schema. Zod 4 and ArkType do.' })
  for (const each of isZodSchema(schema) ? [] : everySchemaIn(root)) {
    // Such a validator cannot mark a secret, so its name has to tell.
    for (const [key, part] of Object.entries(each.properties ?? {}))
      if (isSecretName(key)) delete (part as JsonSchema).default
  }
  const layer = forLayer(root, { partial })
  return partial ? withOldNames(layer, renamesOf(renamed, shapeOf(schema))) : layer
}
