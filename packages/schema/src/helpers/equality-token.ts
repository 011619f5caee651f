// Lets a deep comparison, such as a test runner's `toEqual`, tell secrets apart without seeing them.
import { builtInState, isPlainObject } from '@jeson/core/values'
import { isSecret } from '../shape/metadata.js'

// Only a comparison asks for a token, so an app that makes none keeps nothing here.
const tokens = new Map<string, symbol>()
const identities = new WeakMap<object, number>()
let identityCount = 0

/** The same text for equal values only. An instance whose state cannot be read equals itself alone. */
function spell(value: unknown, open: readonly unknown[]): string {
  if (isSecret(value)) return spell(value.reveal(), open)
  if (Object(value) !== value) return `${typeof value} ${JSON.stringify(String(value))}`
  const object = value as object
  const state = isPlainObject(object)
    ? Object.entries(object).sort(([left], [right]) => (left < right ? -1 : 1))
    : Array.isArray(object)
      ? object
      : builtInState(object)
  if (state && !open.includes(object)) {
    return `${Object.prototype.toString.call(object)}(${state.map((part) => spell(part, [...open, object]))})`
  }
  if (!identities.has(object)) identities.set(object, identityCount++)
  return `#${identities.get(object)}`
}

/** The same symbol for equal values. Unlike a hash, it has nothing in it to check a guess against. */
export function equalityToken(value: unknown): symbol {
  const spelling = spell(value, [])
  if (!tokens.has(spelling)) tokens.set(spelling, Symbol('secret'))
  return tokens.get(spelling) as symbol
}
