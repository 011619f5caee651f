// What a schema alone says about secrets: which places are one, which have one beneath them, and what fits there.
import { type Node, UNKNOWN } from '@jeson/core/tree'
import { isContainer } from '@jeson/core/values'
import { fromText, type Shape, type Variant, variantsWithin } from '@jeson/schema/validation'
import { exampleOf } from '../settings/infer-type.js'

export const isSecretShape = (shape: Shape): boolean => shape.some((variant) => variant.secret)

const holders = new WeakMap<Variant, boolean>()

export function hasSecretBeneath(shape: Shape): boolean {
  return shape.some((variant) => {
    if (!variant.keys && !variant.rest) return false
    if (!holders.has(variant)) holders.set(variant, isSecretShape([...variantsWithin([variant])]))
    return holders.get(variant)
  })
}

export const holdsSecret = (shape: Shape): boolean => isSecretShape(shape) || hasSecretBeneath(shape)

/** Whether a value stands where a secret belongs further in, and lacks the form that would tell which part that is. */
export function isMisshapen(value: unknown, shape: Shape): boolean {
  if (value === null || value === undefined || value === UNKNOWN || !hasSecretBeneath(shape)) return false
  // In a tuple that is too short, any element may have slipped from its place.
  if (Array.isArray(value))
    return !shape.some(({ kind, keys }) => kind === 'array' && (keys?.size ?? 0) <= value.length)
  if (typeof value === 'object') return !shape.some(({ kind }) => kind === 'dictionary')
  return !shape.some(
    ({ kind, values, branch }) =>
      kind !== 'array' && kind !== 'dictionary' && (values?.includes(value) ?? branch?.(value).verdict === 'accepts'),
  )
}

/** Whether what is written lacks the form that the schema wants above a secret. */
export function isMisshapenNode(node: Node | undefined, shape: Shape): boolean {
  if (!node || ['fallback', 'comparison', 'patch'].includes(node.kind) || !hasSecretBeneath(shape)) return false
  if (node.kind !== 'text') return isMisshapen(node.kind === 'list' ? node.items : exampleOf(node), shape)
  const conversion = fromText(node.text, shape)
  return !('value' in conversion) || isMisshapen(conversion.value, shape)
}

/** Whether a variable's text is a whole dictionary or array with a secret in it. */
export function spellsHolder(text: string, shape: Shape): boolean {
  const conversion = hasSecretBeneath(shape) ? fromText(text, shape) : undefined
  return conversion !== undefined && 'value' in conversion && isContainer(conversion.value)
}
