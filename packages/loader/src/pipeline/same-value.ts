// Compares values that were made apart from each other, and so share no objects.
import { UNKNOWN } from '@jeson/core/tree'
import { builtInState, getOwn, isContainer, isObject } from '@jeson/core/values'
import { isSecret } from '@jeson/schema/validation'

const contentOf = (value: unknown): unknown =>
  isSecret(value) ? contentOf(value.reveal()) : (isObject(value) && builtInState(value)) || value

/** What is not known until the app runs may turn out to be the same. */
export function mayBeSame(one: unknown, other: unknown): boolean {
  const [left, right] = [one, other].map(contentOf)
  if (Object.is(left, right) || left === UNKNOWN || right === UNKNOWN) return true
  if (!isContainer(left) || !isContainer(right) || Array.isArray(left) !== Array.isArray(right)) return false
  return Object.keys({ ...left, ...right }).every((key) => mayBeSame(getOwn(left, key), getOwn(right, key)))
}
