import { isContainer } from '@jeson/core/data.js'
import { didYouMean, MOST_SUGGESTIONS, nearest } from '@jeson/core/report/suggest.js'
import { listOf, shorten } from '@jeson/core/report/wording.js'
import type { Path } from '@jeson/core/source.js'
import type { Issue } from './issues.js'
import { childShape, namedKeys, narrow, type Shape } from './shape.js'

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
    const shape = narrow(wide, value).filter((form) => form.kind === kind)
    if (shape.length === 0) return
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const part = (value as Record<string | number, unknown>)[key]
      if (typeof key === 'number' || shape.some((form) => form.rest || form.keys?.has(key))) {
        if (typeof part === 'object') visit(part, childShape(shape, key), [...path, key])
      } else if (key !== EDITOR_KEY && !shape.every((form) => form.refusesOthers) && !isHelper([...path, key])) {
        const message = unknownKeyMessage(key, shape, issues.length < MOST_SUGGESTIONS)
        issues.push({ code: 'unknown-key', path: [...path, key], message, atKey: true })
      }
    }
  }

  visit(root, rootShape, [])
  return issues
}
