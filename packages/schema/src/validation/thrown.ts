// Finds where a Zod schema has thrown. A thrown error has no path, so each part is tried by itself.

import { messageOf } from '@jeson/core/report'
import { getOwn, isContainer, type Path, valueAt } from '@jeson/core/values'
import type { Issue, StandardSchema } from '../shape/standard.js'
import { isZodSchema, type ZodSchema } from '../zod/definition.js'
import { membersOf, optionsOf, sidesOf, stepsOf } from '../zod/parts.js'
import { tryOn } from '../zod/run.js'

const CONFLICT =
  'the two sides of an intersection give different values for this, so Zod cannot merge them. A loose side passes on the input, where secret() or a transform on the other changes it. Make them one object, such as a.extend(b.shape).loose().'

/** What a schema makes of a value. Where it is async or refuses a part, this has the other parts. */
function knownOutput(schema: ZodSchema, value: unknown): unknown {
  const { verdict, output } = tryOn(schema, value)
  if (verdict === 'accepts') return output
  const members = [...membersOf(schema, value)].map(([key, member, each]) => [key, knownOutput(each, member)])
  const sides = sidesOf(schema).map((side) => knownOutput(side, value))
  return members.length + sides.length > 0 ? Object.assign(Object.fromEntries(members), ...sides) : undefined
}

/** The first place where two outputs both have a value, and not the same. */
function firstDifference(left: unknown, right: unknown, path: Path): Path | undefined {
  if (left === right || left === undefined || right === undefined) return undefined
  if (left instanceof Date && right instanceof Date && +left === +right) return undefined
  if (!isContainer(left) || !isContainer(right)) return path
  for (const key of Array.isArray(left) ? left.keys() : Object.keys(left)) {
    const found = firstDifference(getOwn(left, key), getOwn(right, key), [...path, key])
    if (found) return found
  }
  return undefined
}

/** The schemas that a schema calls, each with the value that it gives them and the path from its own value to that. */
function* callsOf(schema: ZodSchema, value: unknown): Generator<[ZodSchema, unknown, Path]> {
  const { first } = stepsOf(schema)
  for (const inner of first ? [first] : [...sidesOf(schema), ...optionsOf(schema)]) yield [inner, value, []]
  if (!first) for (const [key, member, memberSchema] of membersOf(schema, value)) yield [memberSchema, member, [key]]
}

/** The path of the innermost value whose schema throws. */
function throwingPath(schema: StandardSchema, value: unknown): Path {
  for (const [inner, input, path] of isZodSchema(schema) ? callsOf(schema, value) : []) {
    if (tryOn(inner, input).verdict === 'throws') return [...path, ...throwingPath(inner, input)]
  }
  return []
}

/** Zod throws when it cannot merge the outputs of an intersection, as if the author's code had. This finds that place. */
function intersectionConflict(schema: StandardSchema, value: unknown, path: Path = []): Issue | undefined {
  if (!isZodSchema(schema) || /accepts|refuses/.test(tryOn(schema, value).verdict)) return undefined
  for (const [inner, input, steps] of callsOf(schema, value)) {
    const found = intersectionConflict(inner, input, [...path, ...steps])
    if (found) return found
  }
  const { first, next } = stepsOf(schema)
  if (first) {
    const found = next && intersectionConflict(next, knownOutput(first, value), path)
    // A transform may have made keys that no layer has, even out of a secret.
    return found && valueAt(value, found.path.slice(path.length)) === undefined ? { ...found, path } : found
  }
  const [left, right] = sidesOf(schema).map((side) => knownOutput(side, value))
  const place = firstDifference(left, right, path)
  return place && { code: 'schema-error', path: place, message: CONFLICT, isStock: true }
}

/** The issue that a thrown error stands for. It is a stock one if the error is not the author's own. */
export function issueOfThrown(thrown: unknown, schema: StandardSchema, value: unknown): Issue {
  const conflict = intersectionConflict(schema, value)
  return conflict ?? { code: 'schema-error', path: throwingPath(schema, value), message: messageOf(thrown) }
}
