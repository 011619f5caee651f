// A schema's output for a value of which some parts are not known yet, for tools that show a config.
import { UNKNOWN } from '@jeson/core/tree'
import { isContainer, type PlainObject, setOwn } from '@jeson/core/values'
import type { StandardSchema } from '../shape/standard.js'
import { isZodSchema } from '../zod/definition.js'
import { membersWithAbsent, optionsOf } from '../zod/parts.js'
import { containsUnknown, issuesBesideUnknowns } from './around-unknowns.js'
import { validateAsync } from './validate.js'

/**
 * The unknown parts stay `UNKNOWN`, and so does a required key that is absent. A transform of a dictionary with such a
 * part is left out. Where the schema cannot be taken apart, that dictionary is given as it is.
 */
export async function knownOutput(schema: StandardSchema, value: unknown): Promise<unknown> {
  const verdict = containsUnknown(value) ? undefined : await validateAsync(schema, value).catch(() => undefined)
  if (verdict && !verdict.issues) return verdict.value
  if (!isContainer(value)) return UNKNOWN
  if (!isZodSchema(schema)) return value

  const [option, ...others] = optionsOf(schema).filter((each) => issuesBesideUnknowns(each, value)?.length === 0)
  if (option && others.length === 0) return knownOutput(option, value)
  const members = membersWithAbsent(schema, value)
  if (members.length === 0) return value
  const output = Array.isArray(value) ? [] : {}
  for (const [key, part, partSchema] of members) {
    const known = await knownOutput(partSchema, part)
    if (known !== undefined) setOwn(output as PlainObject, `${key}`, known)
  }
  return output
}
