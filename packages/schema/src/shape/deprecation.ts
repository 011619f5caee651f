// Which places the schema marks as deprecated.
import { type Shape, someVariantWithin } from './shape.js'

/** What to tell of a deprecated place, which may be nothing more than that. `null` beside it does not count. */
export function deprecationOf(shape: Shape): string | undefined {
  const variants = shape.filter(({ values }) => !values?.every((value) => value === null))
  if (variants.length === 0 || !variants.every(({ deprecated }) => deprecated)) return undefined
  const [{ deprecated } = {}] = variants
  return typeof deprecated === 'string' ? deprecated : ''
}

export const hasDeprecations = someVariantWithin(({ deprecated }) => deprecated !== undefined)
