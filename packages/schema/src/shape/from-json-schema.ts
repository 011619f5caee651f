// Works out the shape of another library's schema, from the JSON Schema that it offers.
import { messageOf } from '@jeson/core/report'
import { valueAt } from '@jeson/core/values'
import { ANY, type Kind, once, type Shape, type Trial, type Variant, withAll } from './shape.js'
import type { StandardSchema } from './standard.js'

type JsonSchema = boolean | JsonSchemaObject

interface JsonSchemaObject {
  readonly $ref?: string
  readonly type?: string | readonly string[]
  readonly description?: string
  readonly default?: unknown
  readonly required?: readonly string[]
  readonly const?: unknown
  readonly enum?: readonly unknown[]
  readonly anyOf?: readonly JsonSchema[]
  readonly oneOf?: readonly JsonSchema[]
  readonly allOf?: readonly JsonSchema[]
  readonly properties?: Readonly<Record<string, JsonSchema>>
  readonly patternProperties?: Readonly<Record<string, JsonSchema>>
  readonly additionalProperties?: JsonSchema
  readonly prefixItems?: readonly JsonSchema[]
  readonly items?: JsonSchema
}

function annotated(shape: Shape, { description, default: written }: JsonSchemaObject): Shape {
  const attempt = (value: unknown): Trial => ({ verdict: 'accepts', output: value ?? written })
  return withAll(shape, {
    fromJsonSchema: true,
    ...(description && { description }),
    ...(written !== undefined && { default: { written: () => written, attempt } }),
  })
}

/** By vendor, the options under which an export leaves out what JSON Schema cannot express, such as `v.trim()`. */
const LENIENT_OPTIONS = new Map<string, object>([
  ['valibot', { errorMode: 'ignore' }],
  ['arktype', { fallback: ({ base }: { base: unknown }) => base }],
])

export function shapeOfOtherValidator(schema: StandardSchema): Shape {
  const { vendor, jsonSchema } = schema['~standard']
  const options = { target: 'draft-2020-12', libraryOptions: LENIENT_OPTIONS.get(vendor) } as const
  let root: JsonSchema | undefined
  try {
    root = jsonSchema?.input(options) as JsonSchema | undefined
  } catch (thrown) {
    return [{ kind: 'any', exportError: messageOf(thrown) }]
  }
  const shapes = new Map<JsonSchema, Shape>()

  function shapeAt(part: JsonSchema = true): Shape {
    if (typeof part === 'boolean') return part ? ANY : []
    if (!shapes.has(part)) shapes.set(part, []).set(part, annotated(variantsAt(part), part))
    return shapes.get(part) as Shape
  }

  function variantsAt(part: JsonSchemaObject): Shape {
    const { $ref, type, anyOf = part.oneOf, allOf } = part
    if ($ref !== undefined) {
      const steps = decodeURIComponent($ref).split('/').slice(1)
      const path = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
      return shapeAt(valueAt(root, path) as JsonSchema)
    }
    if ('const' in part || part.enum) return [{ kind: 'literal', values: part.enum ?? [part.const] }]
    if (allOf) return allOf.length === 1 && type === undefined ? shapeAt(allOf[0]) : ANY
    const variants =
      anyOf && !part.properties ? anyOf.flatMap(shapeAt) : [type ?? []].flat().map((each) => variantOf(each, part))
    if (variants.length === 0) return ANY
    // A library may sort a union's options. With no overridden value to go by, text stays text if it may.
    const sorted = variants.toSorted((left, right) => Number(right.kind === 'string') - Number(left.kind === 'string'))
    return variants.length > 1 ? withAll(sorted, { unordered: true }) : variants
  }

  function variantOf(type: string, part: JsonSchemaObject): Variant {
    const lazily = (parts: object): Map<string, () => Shape> =>
      new Map(Object.entries(parts).map(([key, each]) => [key, () => shapeAt(each)]))
    if (type === 'null') return { kind: 'literal', values: [null] }
    if (type === 'array')
      return { kind: 'array', keys: lazily(part.prefixItems ?? []), rest: () => shapeAt(part.items) }
    if (type !== 'object') return { kind: type as Kind }
    const { properties, patternProperties, additionalProperties: others } = part
    const keys = lazily(properties ?? {})
    for (const [key, child] of keys) {
      if (!part.required?.includes(key))
        keys.set(
          key,
          once(() => withAll(child(), { optional: true })),
        )
    }
    if (patternProperties || part.anyOf || part.oneOf) return { kind: 'dictionary', keys, rest: () => ANY }
    if (others === false) return { kind: 'dictionary', keys, others: 'refuses' }
    // JSON Schema allows other keys by default, but one beside named keys is most likely a typo.
    return {
      kind: 'dictionary',
      keys,
      others: 'keeps',
      rest: others || keys.size === 0 ? () => shapeAt(others) : undefined,
    }
  }

  return shapeAt(root)
}
