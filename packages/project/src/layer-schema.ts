// Turns the JSON Schema of a config into that of a file which is one of its layers.
import { getOwn, isContainer, isPlainObject, mapParts } from '@jeson/core/values'
import { currentPath, type Renames } from '@jeson/loader/pipeline'

export type JsonSchema = Record<string, unknown>

const DEFS = '#/$defs/'
const PATH = { type: 'string', minLength: 1 }

/** The loader takes these out of the root before the schema sees it. */
const FILE_KEYS = { $extends: { anyOf: [PATH, { type: 'array', items: PATH }] }, $schema: { type: 'string' } }

/** A copy in which the schemas under these keywords, each a list or a map of them, are changed. */
function mapUnder(schema: JsonSchema, keywords: readonly string[], change: (part: unknown) => unknown): JsonSchema {
  const changed = keywords.flatMap((key) => (schema[key] ? [[key, mapParts(schema[key] as JsonSchema, change)]] : []))
  return { ...schema, ...Object.fromEntries(changed) }
}

const OPTIONS = ['anyOf', 'oneOf', 'allOf']

/** The `$defs` of a JSON Schema. */
class Defs {
  constructor(readonly byName: Record<string, unknown>) {}

  nameIn({ $ref }: JsonSchema): string | undefined {
    return Object.keys(this.byName).find((name) =>
      [name, name.replaceAll('~', '~0').replaceAll('/', '~1')].some((each) => DEFS + each === $ref),
    )
  }

  /** Adds one under a name that is free, and gives the reference to it. */
  reserve(wanted: string): [name: string, $ref: string] {
    let name = wanted.replace(/\W/g, '_')
    while (name in this.byName) name += '_'
    this.byName[name] = true
    return [name, DEFS + name]
  }
}

/**
 * Zod refuses a key only if every side of an intersection does, but in `allOf` a strict side refuses the keys of the
 * others. So this opens the sides, and closes the whole in their place.
 */
export function poolKeysOfSides(intersection: JsonSchema, root: JsonSchema): void {
  const defs = new Defs({ ...(root.$defs as object) })
  const strictness = new Set<boolean>()
  function opened(side: JsonSchema, trail: readonly string[], isClosed: boolean): JsonSchema {
    const name = defs.nameIn(side)
    const { $ref: _, id: __, additionalProperties, unevaluatedProperties, ...rest } = side
    if (name !== undefined && !trail.includes(name))
      return opened({ ...(defs.byName[name] as JsonSchema), ...rest }, [...trail, name], isClosed)
    const isStrict = isClosed || additionalProperties === false || unevaluatedProperties === false
    if (OPTIONS.some((key) => side[key]))
      return mapUnder(rest, OPTIONS, (option) => opened(option as JsonSchema, trail, isStrict))
    strictness.add(isStrict)
    return isStrict ? rest : side
  }
  const { allOf } = opened(intersection, [], false)
  if (strictness.has(true))
    Object.assign(intersection, { allOf }, !strictness.has(false) && { unevaluatedProperties: false })
}

/** The root's own definition is written out, since the same one may stand deeper down, where these keys are not taken. */
function withFileKeys(schema: unknown, defs: Defs, open: readonly string[] = []): unknown {
  if (!isPlainObject(schema)) return schema
  const name = defs.nameIn(schema)
  if (name !== undefined && !open.includes(name)) {
    const { $ref: _, ...beside } = schema
    return withFileKeys({ ...(defs.byName[name] as JsonSchema), ...beside }, defs, [...open, name])
  }
  const result = mapUnder(schema, OPTIONS, (option) => withFileKeys(option, defs, open))
  if (result.propertyNames) result.propertyNames = { anyOf: [result.propertyNames, { enum: Object.keys(FILE_KEYS) }] }
  if ((result.additionalProperties ?? result.unevaluatedProperties) !== undefined)
    result.properties = { ...FILE_KEYS, ...(result.properties as object) }
  return result
}

/** An array is replaced as a whole, so its elements stay as they are, and so does a definition that they use. */
function partialOf(schema: unknown, defs: Defs, copies: Map<string, string>): unknown {
  if (!isPlainObject(schema)) return schema
  const relax = (part: unknown): unknown => partialOf(part, defs, copies)
  const {
    required: _,
    minProperties: __,
    oneOf,
    ...result
  } = mapUnder(schema, [...OPTIONS, 'properties', 'patternProperties'], relax)
  // Without the key that tells them apart, several options fit.
  if (oneOf) result.anyOf = oneOf
  if (result.additionalProperties) result.additionalProperties = relax(result.additionalProperties)
  const name = defs.nameIn(schema)
  if (name !== undefined && !copies.has(name)) {
    const [copy, $ref] = defs.reserve(`Partial_${name}`)
    copies.set(name, $ref)
    defs.byName[copy] = relax(defs.byName[name])
  }
  return name === undefined ? result : { ...result, $ref: copies.get(name) }
}

/** What a key takes, in any of a schema's options. */
function schemasAt(schema: unknown, key: string, defs: Defs, open: readonly string[] = []): unknown[] {
  if (!isPlainObject(schema)) return []
  const name = defs.nameIn(schema)
  if (name !== undefined) return open.includes(name) ? [] : schemasAt(defs.byName[name], key, defs, [...open, name])
  const options = OPTIONS.flatMap((keyword) => (schema[keyword] as unknown[] | undefined) ?? [])
  const own = getOwn(schema.properties, key) || schema.additionalProperties
  return [...(own ? [own] : []), ...options.flatMap((option) => schemasAt(option, key, defs, open))]
}

/** A copy with one more key. A definition is written out, since it may stand in other places too. */
function withKey(schema: JsonSchema, [key, ...rest]: readonly string[], added: JsonSchema, defs: Defs): JsonSchema {
  if (key === undefined) return added
  const { $ref: _, ...beside } = schema
  const name = defs.nameIn(schema)
  if (name !== undefined) {
    const { $id: __, id: ___, ...defined } = defs.byName[name] as JsonSchema
    return withKey({ ...defined, ...beside }, [key, ...rest], added, defs)
  }
  if (OPTIONS.some((keyword) => schema[keyword]))
    return mapUnder(schema, OPTIONS, (option) => withKey(option as JsonSchema, [key, ...rest], added, defs))
  if (schema.type !== 'object') return schema
  const inner = (getOwn(schema.properties, key) || schema.additionalProperties || { type: 'object' }) as JsonSchema
  return { ...schema, properties: { ...(schema.properties as object), [key]: withKey(inner, rest, added, defs) } }
}

/** Each old name takes what its new one does, and is marked as deprecated. */
export function withOldNames(layer: JsonSchema, renames: Renames): JsonSchema {
  const defs = new Defs({ ...(layer.$defs as object) })
  // From the latest name back, so that a renamed dictionary has the old names within it.
  return renames.reduceRight((root, { from, to }) => {
    const anyOf = to.reduce<unknown[]>((found, key) => found.flatMap((each) => schemasAt(each, key, defs)), [root])
    const description = `Renamed to ${currentPath(to, renames).join('.')}.`
    return withKey(root, from, { ...(anyOf.length > 0 && { anyOf }), deprecated: true, description }, defs)
  }, layer)
}

/** With `partial`, no key is required where layers merge. */
export function forLayer(config: JsonSchema, { partial }: { partial: boolean }): JsonSchema {
  const [own, ownRef] = new Defs({ ...(config.$defs as object) }).reserve('Root')
  let isRecursive = false
  // What refers to the root must go on meaning the whole config.
  function redirect(part: unknown, key?: string | number): unknown {
    if (key !== '$ref' || part !== '#') return isContainer(part) ? mapParts(part, redirect) : part
    isRecursive = true
    return ownRef
  }
  const { $schema, $defs, ...root } = redirect(config) as JsonSchema
  const { $id: _, id: __, ...unnamed } = root
  const defs = new Defs({ ...($defs as object), ...(isRecursive ? { [own]: unnamed } : {}) })
  const whole = withFileKeys(root, defs)
  const layer = (partial ? partialOf(whole, defs, new Map()) : whole) as JsonSchema
  return {
    ...($schema !== undefined && { $schema }),
    ...layer,
    ...(Object.keys(defs.byName).length > 0 && { $defs: defs.byName }),
  }
}
