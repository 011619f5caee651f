// Reads what a Zod 4 schema is made of, through its `_zod.def`, without importing Zod.
import { isObject } from '@jeson/core/values'
import { reachable } from '../shape/shape.js'
import type { StandardSchema } from '../shape/standard.js'

/** What a schema was made from. This lists the members of all types of schema, and each type has only its own. */
export interface Definition {
  readonly type: string
  readonly format?: string
  readonly checks?: readonly ZodSchema[]
  readonly shape: Readonly<Record<string, ZodSchema>>
  readonly catchall?: ZodSchema
  readonly element: ZodSchema
  readonly items: readonly ZodSchema[]
  readonly rest?: ZodSchema | null
  readonly keyType: ZodSchema
  readonly valueType: ZodSchema
  readonly options: readonly ZodSchema[]
  readonly left: ZodSchema
  readonly right: ZodSchema
  readonly innerType?: ZodSchema
  readonly in: ZodSchema
  readonly out: ZodSchema
  readonly getter?: () => ZodSchema
  readonly transform?: unknown
  readonly reverseTransform?: (output: unknown, payload: Payload) => unknown
  readonly coerce?: boolean
  readonly mode?: string
  readonly entries?: Readonly<Record<string, unknown>>
  readonly values?: readonly unknown[]
  readonly defaultValue?: unknown
}

/** What Zod hands from one step of a run to the next: the value so far, and the issues so far. */
export interface Payload {
  readonly value: unknown
  readonly issues: unknown[]
}

export interface ZodMeta {
  readonly description?: string | undefined
  readonly deprecated?: unknown
}

/** A Zod 4 schema, from any copy and version of Zod. Outside this folder it is only passed on. */
export interface ZodSchema extends StandardSchema {
  meta?(): ZodMeta | undefined
  readonly description?: string | undefined
  readonly _zod: {
    readonly def: Definition
    readonly values?: ReadonlySet<unknown>
    readonly check?: (payload: Payload) => unknown
    /** `run` without the schema's own checks. */
    parse(payload: Payload, context: { async: boolean }): Payload | Promise<Payload>
    run(payload: Payload, context: { async: boolean }): Payload | Promise<Payload>
  }
}

export const isZodSchema = (value: unknown): value is ZodSchema => isObject(value) && '_zod' in value

const resolved = new WeakMap<Definition, Definition>()

/**
 * A definition whose getters have run, once. A getter makes a new schema each time, so a walk of a recursive schema
 * would never meet one that it has seen. What `z.lazy` gives becomes its `innerType`, like that of any other wrapper.
 */
export function definitionOf({ _zod: { def } }: ZodSchema): Definition {
  if (def.type !== 'object' && !def.getter) return def
  if (!resolved.has(def)) {
    const [key, value] = def.getter ? ['innerType', def.getter()] : ['shape', { ...def.shape }]
    resolved.set(def, Object.create(def, { [key]: { value } }))
  }
  return resolved.get(def) as Definition
}

/** Whether a schema, or any that it is made of, passes a test. */
export function someSchemaWithin(root: ZodSchema, test: (def: Definition) => boolean): boolean {
  const childrenOf = (schema: ZodSchema): ZodSchema[] => {
    const def = definitionOf(schema)
    const members = [def.catchall, def.element, def.rest, def.valueType, ...Object.values(def.shape ?? def.items ?? {})]
    const alternatives = def.options ?? [def.left, def.right, def.innerType, def.in, def.out]
    return [...members, ...alternatives].filter(isZodSchema)
  }
  const keysOf = (schema: ZodSchema): string[] => Object.keys(definitionOf(schema).shape ?? {})
  return reachable([root], childrenOf, keysOf).some((schema) => test(definitionOf(schema)))
}
