// Puts a shape into words, for generated docs and for the editor.
import { describeValue } from '@jeson/core/report'
import { ANY, type Shape, type Variant } from './shape.js'

function nameOf(variant: Variant, depth: number): string[] {
  const { kind, typeName, values, keys, rest } = variant
  if (typeName !== undefined) return [typeName]
  if (values) return values.filter((value) => value !== undefined).map(describeValue)
  // A preprocessor's own reading of text stands beside the variants that say what it gives.
  if (kind === 'own') return []
  if (variant.switch) return ['boolean']
  if (kind !== 'array' || depth > 2) return [kind]
  if (keys?.size) return [`[${[...keys.values()].map((child) => typeNameOf(child(), depth + 1)).join(', ')}]`]
  const item = typeNameOf(rest?.() ?? ANY, depth + 1)
  return [item.includes(' ') ? `(${item})[]` : `${item}[]`]
}

export function typeNameOf(shape: Shape, depth = 0): string {
  const names =
    shape.some(({ unordered }) => unordered) && shape.length > 5
      ? []
      : shape.flatMap((variant) => nameOf(variant, depth))
  const name = [...new Set(names)].join(' | ') || 'any'
  return shape.some(({ secret }) => secret) ? `secret ${name}` : name
}

export const descriptionOf = (shape: Shape): string | undefined => shape.find((each) => each.description)?.description

/** The default as a file would write it. An enum's is its name. */
export function defaultOf(shape: Shape): unknown {
  const variant = shape.find((each) => each.default)
  const written = variant?.default?.written()
  const isNameOfIt = (example: unknown): boolean => variant?.default?.attempt(example).output === written
  return variant?.typeName?.startsWith("'") ? (variant.examples?.find(isNameOfIt) ?? written) : written
}
