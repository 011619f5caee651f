// Lets a walk judge something that stands in many places once for each shape, and not once for each place.
import type { Node } from '@jeson/core/tree'
import type { Shape } from '@jeson/schema/validation'

export const isShared = (node: Node): boolean => 'isShared' in node && node.isShared === true

export class Visits {
  private readonly shapes = new Map<object, Shape[]>()

  /** Notes a visit, and tells whether there was one like it, or `most` in all. Another shape may have other secrets. */
  repeats(visited: object, shape: Shape, most = Infinity): boolean {
    const earlier = this.shapes.get(visited) ?? []
    const isSame = (other: Shape): boolean =>
      other.length === shape.length && other.every((each, at) => each === shape[at])
    if (earlier.length >= most || earlier.some(isSame)) return true
    this.shapes.set(visited, [...earlier, shape])
    return false
  }
}
