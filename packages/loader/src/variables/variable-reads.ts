// Finds each `env.NAME` in the layers, with the type that its text would be given there.
import { historyOf, type Node, partsOf, type Reference, variableNamedBy } from '@jeson/core/tree'
import { ANY, childShape, type Shape } from '@jeson/schema/validation'
import { exampleOf, shapeForText } from '../settings/infer-type.js'

export interface VariableRead {
  readonly reference: Reference
  readonly name: string
  readonly shape: Shape
  /** Something follows it after a `??`. */
  readonly hasFallback: boolean
}

/** `root` is the merged layers, with their conditions not yet settled. */
export function variableReads(root: Node, rootShape: Shape): VariableRead[] {
  const reads: VariableRead[] = []
  const seen = new Set<Node>()
  const withFallback = new Set<Node>()

  function visit(node: Node, shape: Shape, example: unknown): void {
    if (seen.has(node) || ('data' in node && node.data)) return
    seen.add(node)
    if (node.kind === 'fallback') for (const operand of node.operands.slice(0, -1)) withFallback.add(operand)
    if (node.kind === 'choice') withFallback.add(node.operands[0])
    const name = variableNamedBy(node)
    if (name !== undefined)
      reads.push({
        reference: node as Reference,
        name,
        shape: shapeForText(shape, example),
        hasFallback: withFallback.has(node),
      })
    else if (node.kind === 'dictionary') {
      for (const [key, entry] of node.entries) {
        let overridden: unknown
        for (const { value } of [...historyOf(entry)].reverse()) {
          overridden = exampleOf(value) ?? overridden
          visit(value, childShape(shape, key), overridden)
        }
      }
    } else if (node.kind === 'list' || node.kind === 'append') {
      if (node.kind === 'append') visit(node.base, shape, example)
      for (const [index, item] of node.items.entries()) visit(item, childShape(shape, index), exampleOf(item))
    } else if (node.kind === 'template' || node.kind === 'comparison') {
      for (const part of partsOf(node)) visit(part, ANY, '')
    } else for (const part of partsOf(node)) visit(part, shape, example)
  }

  visit(root, rootShape, undefined)
  return reads
}
