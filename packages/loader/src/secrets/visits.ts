// Lets a walk judge something that stands in many places once for each shape, and not once for each place.
import type { Node } from '@jeson/core/tree'
import type { Shape } from '@jeson/schema/validation'

export const isShared = (node: Node): boolean => 'isShared' in node && node.isShared === true

export const isSameShape = (one: Shape, other: Shape): boolean =>
  one.length === other.length && one.every((each, at) => each === other[at])

export class Visits {
  private readonly shapes = new Map<object, Shape[]>()

  /** Notes a visit, and tells whether there was one like it, or `most` in all. Another shape may have other secrets. */
  repeats(visited: object, shape: Shape, most = Infinity): boolean {
    const earlier = this.shapes.get(visited) ?? []
    if (earlier.length >= most || earlier.some((other) => isSameShape(other, shape))) return true
    this.shapes.set(visited, [...earlier, shape])
    return false
  }
}
