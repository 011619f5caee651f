// Tells which part of a Zod schema is given which part of a value.
import { getOwn, isContainer, isPlainObject } from '@jeson/core/values'
import { type Definition, definitionOf, type ZodSchema } from './definition.js'
import { tryOn } from './run.js'

/** For a wrapper or a pipe: the schema that gets its input. For a pipe also the one that gets that schema's output. */
export function stepsOf(schema: ZodSchema): { first: ZodSchema | undefined; next: ZodSchema | undefined } {
  const def = definitionOf(schema)
  return { first: def.innerType ?? def.in, next: def.out }
}

/** The source of the functions that a schema runs on its own value, as opposed to its members. */
export function transformsOf(schema: ZodSchema): string[] {
  const { transform } = definitionOf(schema)
  const steps = Object.values(stepsOf(schema)).flatMap((step) => (step ? transformsOf(step) : []))
  return transform ? [...steps, `${transform}`] : steps
}

/** The definition of the schema within all wrappers. It stops at `.catch()`, which overrules what is within it. */
function innermost(schema: ZodSchema): Definition {
  const def = definitionOf(schema)
  const { first } = stepsOf(schema)
  return first && def.type !== 'catch' ? innermost(first) : def
}

/** A key of a container, the value there, and the schema that it is given to. */
export type Member = [key: string | number, value: unknown, schema: ZodSchema]

export function* membersOf(schema: ZodSchema, value: unknown): Generator<Member> {
  const def = innermost(schema)
  if (!isContainer(value) || Array.isArray(value) !== (def.type === 'array' || def.type === 'tuple')) return
  const rest = def.element ?? def.rest ?? def.valueType ?? def.catchall
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const isPassedOn = def.mode === 'loose' && tryOn(def.keyType, key).verdict === 'refuses'
    const member = (getOwn(def.shape ?? def.items, key) as ZodSchema | undefined) ?? rest
    if (member && !isPassedOn) yield [key, getOwn(value, key), member]
  }
}

/** The members, and also the keys that an object names and the value lacks. */
export function membersWithAbsent(schema: ZodSchema, value: unknown): Member[] {
  const named = isPlainObject(value) ? Object.entries(innermost(schema).shape ?? {}) : []
  const absent = named.filter(([key]) => getOwn(value, key) === undefined)
  return [...membersOf(schema, value), ...absent.map(([key, member]): Member => [key, undefined, member])]
}

/** The options of a union. Another schema has none. */
export const optionsOf = (schema: ZodSchema): readonly ZodSchema[] => innermost(schema).options ?? []

/** The two sides of an intersection. Another schema has none. */
export function sidesOf(schema: ZodSchema): ZodSchema[] {
  const { type, left, right } = innermost(schema)
  return type === 'intersection' ? [left, right] : []
}
