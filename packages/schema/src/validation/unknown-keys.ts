// Finds the keys that a schema does not know.
import { didYouMean, listOf, MOST_SUGGESTIONS, nearest, shorten } from '@jeson/core/report'
import { isContainer, type Path } from '@jeson/core/values'
import { childShape, namedKeys, narrow, type Shape } from './shape.js'
import type { Issue } from './standard.js'

/** Tells an editor where a JSON Schema for the file is. */
const EDITOR_KEY = '$schema'

/** For `db.port = 1`, where the schema has `db`: the nested form that was meant. */
function nestedForm(key: string, shape: Shape): string | undefined {
  const segments = key.split('.', 20)
  if (segments.length < 2 || !namedKeys(shape).includes(segments[0] as string)) return undefined
  return `${segments.map((segment) => shorten(segment)).join(' { ')} = …${' }'.repeat(segments.length - 1)}`
}

export function unknownKeyMessage(key: string, shape: Shape, suggest: boolean): string {
  const message = 'the schema has no such key.'
  if (!suggest) return message
  const nested = nestedForm(key, shape)
  if (nested) return `${message} A dot does not nest: write ${nested}`
  const known = [...new Set(namedKeys(shape))]
  return message + (didYouMean(nearest(key, known)) || (known.length > 0 ? ` It has ${listOf(known, 8)}.` : ''))
}

/** Finds the keys that the schema would drop without a word. `isHelper` spares those that references use. */
export function unknownKeys(
  root: unknown,
  rootShape: Shape,
  foreign: ReadonlySet<unknown>,
  isHelper: (path: Path) => boolean,
): Issue[] {
  const issues: Issue[] = []

  function visit(value: unknown, wide: Shape, path: Path): void {
    if (!isContainer(value) || foreign.has(value) || wide.some(({ kind }) => kind === 'any')) return
    const kind = Array.isArray(value) ? 'array' : 'dictionary'
    const shape = narrow(wide, value).filter((variant) => variant.kind === kind)
    if (shape.length === 0) return
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const part = (value as Record<string | number, unknown>)[key]
      if (typeof key === 'number' || shape.some((variant) => variant.rest || variant.keys?.has(key))) {
        if (typeof part === 'object') visit(part, childShape(shape, key), [...path, key])
      } else if (key !== EDITOR_KEY && !shape.every((variant) => variant.refusesOthers) && !isHelper([...path, key])) {
        const message = unknownKeyMessage(key, shape, issues.length < MOST_SUGGESTIONS)
        issues.push({ code: 'unknown-key', path: [...path, key], message, atKey: true })
      }
    }
  }

  visit(root, rootShape, [])
  return issues
}
