// A schema's output for a value of which some parts are not known yet, for tools that show a config.
import { UNKNOWN } from '@jeson/core/tree'
import { getOwn, isContainer, mapParts, type Path, type PlainObject, setOwn } from '@jeson/core/values'
import { childShape, namedKeys, type Shape } from '../shape/shape.js'
import type { StandardSchema } from '../shape/standard.js'
import { defaultOf } from '../shape/type-name.js'
import { isZodSchema } from '../zod/definition.js'
import { membersWithAbsent, optionsOf, transformsOf } from '../zod/parts.js'
import { shapeOf } from '../zod/shape.js'
import { containsUnknown, issuesBesideUnknowns } from './around-unknowns.js'
import { validateAsync } from './validate.js'

export interface KnownOutputOptions {
  /** Leave out the transform of every dictionary and array, even where it could run. */
  readonly byParts?: boolean
  /** Is told of each value that the schema has not had its whole say on, with the source of the transforms there. */
  onLeftOut?(path: Path, code: string, value: unknown): void
}

function withDefaults(value: unknown, shape: Shape): unknown {
  if (!isContainer(value)) return value
  const copy = mapParts(value, (part, key) => withDefaults(part, childShape(shape, key)))
  // Of a union, it is not known which option's defaults count.
  for (const key of Array.isArray(copy) || shape.filter(({ keys }) => keys).length > 1 ? [] : namedKeys(shape)) {
    const fallback = getOwn(copy, key) === undefined ? defaultOf(childShape(shape, key)) : undefined
    if (fallback !== undefined) setOwn(copy as PlainObject, key, fallback)
  }
  return copy
}

/**
 * The unknown parts stay `UNKNOWN`, and so does a required key that is absent. A transform of a dictionary with such a
 * part is left out. Where the schema cannot be taken apart, that dictionary only gets its defaults.
 */
export async function knownOutput(
  schema: StandardSchema,
  value: unknown,
  options: KnownOutputOptions = {},
  path: Path = [],
): Promise<unknown> {
  const isTakenApart = containsUnknown(value) || (options.byParts && isContainer(value))
  const verdict = isTakenApart ? undefined : await validateAsync(schema, value).catch(() => undefined)
  if (verdict && !verdict.issues) return verdict.value

  const zod = isZodSchema(schema) ? schema : undefined
  const code = zod ? transformsOf(zod).join('\n') : ''
  if (code || !isContainer(value)) options.onLeftOut?.(path, code, value)
  if (!isContainer(value)) return UNKNOWN
  const [option, ...others] = zod
    ? optionsOf(zod).filter((each) => issuesBesideUnknowns(each, value)?.length === 0)
    : []
  if (option && others.length === 0) return knownOutput(option, value, options, path)
  const members = zod ? membersWithAbsent(zod, value) : []
  if (members.length === 0) {
    if (!code) options.onLeftOut?.(path, code, value)
    return withDefaults(value, shapeOf(schema))
  }
  const output = Array.isArray(value) ? [] : {}
  for (const [key, part, partSchema] of members) {
    const known = await knownOutput(partSchema, part, options, [...path, key])
    if (known !== undefined) setOwn(output as PlainObject, `${key}`, known)
  }
  return output
}
