// Reads linked values as the operands of templates and operators.
import { describeValue } from '../report/wording.js'
import { booleanFromText, numberFromText } from '../syntax/from-text.js'
import { numberFrom } from '../syntax/numbers.js'
import { isScalar, type Scalar } from '../values/data.js'
import type { Slot } from './slot.js'

/** The scalar in a linked slot, or `undefined` for anything else. */
export function scalarOf({ node }: Slot): Scalar | undefined {
  if (node.kind === 'text') return node.settled === undefined ? node.text : node.settled
  return (node.kind === 'scalar' || node.kind === 'foreign') && isScalar(node.value) ? node.value : undefined
}

export const hasFailed = ({ node }: Slot): boolean => node.kind === 'scalar' && node.made === 'error'

/** Names the type of what a slot holds, and never its value, which may be a secret. */
export function typeOf(slot: Slot): string {
  const { node } = slot
  const scalar = scalarOf(slot)
  if (scalar !== undefined) return scalar === null ? 'null' : `a ${typeof scalar}`
  if (node.kind === 'foreign') return `${describeValue(node.value)} of the app's`
  return node.kind === 'dictionary' ? 'a dictionary' : 'an array'
}

/** What an operand is compared as. Text from outside has no type of its own, so it takes the other operand's. */
export function comparable(operand: Slot, other: Slot): Scalar | undefined {
  const { node } = operand
  if (node.kind === 'scalar' && node.made === 'number-text') return numberFrom(`${node.value}`) ?? `${node.value}`
  if (node.kind !== 'text' || node.settled !== undefined) return scalarOf(operand)
  const type = typeof scalarOf(other)
  if (type === 'boolean') return booleanFromText(node.text) ?? node.text
  return type === 'number' || type === 'bigint' ? (numberFromText(node.text) ?? node.text) : node.text
}

/** A large integer is a bigint or a double by its spelling alone, so the two compare by value. */
export function areEqual(left: unknown, right: unknown): boolean {
  const exact = (value: unknown): unknown => (Number.isInteger(value) ? BigInt(value as number) : value)
  return exact(left) === exact(right)
}
