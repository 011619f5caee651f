// Lets a walk judge a node that stands in many places once for each shape, and not once for each place.
import type { Node } from '@jeson/core/tree'
import type { Shape } from '@jeson/schema/validation'

export const isShared = (node: Node): boolean => 'isShared' in node && node.isShared === true

export class SharedVisits {
  private readonly shapes = new Map<Node, Shape[]>()

  /** Notes a visit, and tells whether there was one like it. Under another shape, other parts may be secret. */
  repeats(node: Node, shape: Shape): boolean {
    if (!isShared(node)) return false
    const earlier = this.shapes.get(node) ?? []
    if (earlier.some((each) => each.length === shape.length && each.every((variant, at) => variant === shape[at])))
      return true
    earlier.push(shape)
    this.shapes.set(node, earlier)
    return false
  }
}
