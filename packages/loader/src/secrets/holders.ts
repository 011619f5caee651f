// Judges what is written at a place that has a secret beneath it.
import { exampleOf, type Node } from '@jeson/core/tree'
import { isContainer } from '@jeson/core/values'
import { fromText, type Shape } from '@jeson/schema/validation'
import { hasSecretBeneath, isMisshapen } from './places.js'

/** Whether a variable's text is a whole dictionary or array with a secret in it. */
export function spellsHolder(text: string, shape: Shape): boolean {
  const conversion = hasSecretBeneath(shape) ? fromText(text, shape) : undefined
  return conversion !== undefined && 'value' in conversion && isContainer(conversion.value)
}

/** Whether what is written lacks the form that the schema wants above a secret. */
export function isMisshapenNode(node: Node | undefined, shape: Shape): boolean {
  if (
    !node ||
    node.kind === 'fallback' ||
    node.kind === 'comparison' ||
    node.kind === 'patch' ||
    !hasSecretBeneath(shape)
  )
    return false
  if (node.kind === 'list') return isMisshapen(node.items, shape)
  if (node.kind !== 'text') return isMisshapen(exampleOf(node), shape)
  const conversion = fromText(node.text, shape)
  return !('value' in conversion) || isMisshapen(conversion.value, shape)
}
