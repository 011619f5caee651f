import { isContainer, mapParts } from '@jeson/core/data.js'
import { OutsideText } from '@jeson/core/outside-text.js'
import type { Path } from '@jeson/core/source.js'
import { fromText } from './from-text.js'
import type { Issue } from './issues.js'
import { childShape, isSilent, narrow, type Shape, shapeLike } from './shape.js'

/**
 * Gives each piece of outside text in a resolved value the type that the schema wants where it landed. Where the
 * schema is silent, `sampleAt` gives a value of the type to take.
 */
export function convert(
  root: unknown,
  rootShape: Shape,
  foreign: ReadonlySet<unknown>,
  sampleAt: (path: Path) => unknown,
): { value: unknown; issues: Issue[] } {
  const issues: Issue[] = []
  const path: (string | number)[] = []

  function land({ text, settled }: OutsideText, shape: Shape): unknown {
    const silent = isSilent(shape)
    if (silent && settled !== undefined) return settled
    const conversion = fromText(
      text,
      silent ? [...shapeLike(sampleAt(path)), ...shape.filter((form) => form.values)] : shape,
    )
    if ('value' in conversion) return conversion.value
    issues.push({ code: 'invalid-value', path: [...path], message: `expected ${conversion.expected}`, got: text })
    return text
  }

  function visit(value: unknown, shape: Shape): unknown {
    if (value instanceof OutsideText) return land(value, shape)
    if (!isContainer(value) || foreign.has(value)) return value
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
