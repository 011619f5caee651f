// Advice for keys that the schema marks as deprecated.
import { isContainer, type Path } from '@jeson/core/values'
import { childShape, type Shape, someVariantWithin } from '../shape/shape.js'
import { narrow } from '../shape/unions.js'
import type { Issue } from './standard.js'

/** What to tell of a deprecated place, which may be nothing more than that. `null` beside it does not count. */
export function deprecationOf(shape: Shape): string | undefined {
  const variants = shape.filter(({ values }) => !values?.every((value) => value === null))
  if (variants.length === 0 || !variants.every(({ deprecated }) => deprecated)) return undefined
  const [{ deprecated } = {}] = variants
  return typeof deprecated === 'string' ? deprecated : ''
}

const hasDeprecations = someVariantWithin(({ deprecated }) => deprecated !== undefined)

export function deprecatedKeys(root: unknown, rootShape: Shape, foreign: ReadonlySet<unknown>): Issue[] {
  function visit(value: unknown, wide: Shape, path: Path): Issue[] {
    const shape = narrow(wide, value)
    const told = path.length > 0 ? deprecationOf(shape) : undefined
    if (told !== undefined) {
      const message = `this setting is deprecated. ${told || (shape[0]?.description ?? '')}`.trim()
      return [{ code: 'deprecated-key', path, message, advice: true }]
    }
    if (!isContainer(value) || foreign.has(value) || shape.length === 0) return []
    const parts = Array.isArray(value) ? [...value.entries()] : Object.entries(value)
    return parts.flatMap(([key, part]) => visit(part, childShape(shape, key), [...path, key]))
  }
  return hasDeprecations(rootShape) ? visit(root, rootShape, []) : []
}
