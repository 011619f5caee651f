// The variables that a load with `envPrefix` would take. It finds them by listing, but Turbopack's cache needs their names.
import { isPlainObject, type Path } from '@jeson/core/values'
import { type PartialLoad, spell } from '@jeson/loader/pipeline'
import { childShape, type Shape } from '@jeson/schema/validation'

/** A schema may hold itself, so keys that have no value are followed only this far. */
const DEEPEST_ABSENT = 4

function pathsIn(value: unknown, shape: Shape, path: Path): Path[] {
  const given = isPlainObject(value) ? value : undefined
  const declared = given || path.length < DEEPEST_ABSENT ? shape.flatMap(({ keys }) => [...(keys?.keys() ?? [])]) : []
  return [...new Set([...Object.keys(given ?? {}), ...declared])].flatMap((key) => [
    [...path, key],
    ...pathsIn(given?.[key], childShape(shape, key), [...path, key]),
  ])
}

export function prefixedNames({ options, input, shape }: PartialLoad): string[] {
  if (options?.envPrefix === undefined) return []
  const prefix = options.envPrefix.replace(/(?<=[^_])$/, '_')
  return pathsIn(input, shape, [])
    .flatMap((path) => ['_', '__'].map((separator) => prefix + path.map((key) => spell(`${key}`)).join(separator)))
    .flatMap((name) => [name, `${name}_FILE`])
}
