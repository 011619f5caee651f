// The convert stage: gives text from variables and flags its type.
import { exampleAt, type Resolution, UntypedText } from '@jeson/core/tree'
import { isContainer, mapParts } from '@jeson/core/values'
import { fromText } from './from-text.js'
import { childShape, isSilent, narrow, type Shape, shapeLike } from './shape.js'
import type { Issue } from './standard.js'

export interface Converted {
  readonly value: unknown
  readonly issues: readonly Issue[]
}

/** Gives each piece of untyped text the type that the schema wants where it landed, or else that of what it overrode. */
export function convert(root: unknown, rootShape: Shape, resolution: Resolution): Converted {
  if (!resolution.hasText) return { value: root, issues: [] }
  const issues: Issue[] = []
  const path: (string | number)[] = []

  function land({ text, settled }: UntypedText, shape: Shape): unknown {
    const silent = isSilent(shape)
    if (silent && settled !== undefined) return settled
    const conversion = fromText(
      text,
      silent
        ? [...shapeLike(exampleAt(resolution.trace(path).last)), ...shape.filter((variant) => variant.values)]
        : shape,
    )
    if ('value' in conversion) return conversion.value
    issues.push({ code: 'invalid-value', path: [...path], message: `expected ${conversion.expected}`, got: text })
    return text
  }

  function visit(value: unknown, shape: Shape): unknown {
    if (value instanceof UntypedText) return land(value, shape)
    if (!isContainer(value) || resolution.foreign.has(value)) return value
    const narrowed = narrow(shape, value)
    return mapParts(value, (part, key) => {
      if (typeof part !== 'object') return part
      path.push(key)
      const converted = visit(part, childShape(narrowed, key))
      path.pop()
      return converted
    })
  }

  return { value: visit(root, rootShape), issues }
}
