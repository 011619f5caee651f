// Runs a Zod schema on the parts of a value, where a run on the whole cannot give the answer.
import { getOwn, isContainer, type Path } from '@jeson/core/values'
import { tryOn, type ZodLike } from '../zod/definition.js'
import { shapeOf } from '../zod/shape.js'
import { MORE_ISSUES, MOST_ISSUES, readIssues } from './issues.js'
import { type Issue, type StandardSchema, validateSync } from './standard.js'

/** From this many values on, one issue for each could fill the heap: Zod needs about a kilobyte for an issue. */
const LARGE = 200_000
const SMALL = 1000

/** The schema that a wrapper hands its input to. */
export function unwrap(schema: ZodLike): ZodLike {
  const { def } = schema._zod
  const inner = def.type === 'catch' ? undefined : (def.innerType ?? def.in ?? def.getter?.())
  return inner ? unwrap(inner) : schema
}

/** The members of a container, each with the schema that it is given to. */
export function* partsWithSchemas(schema: ZodLike, value: unknown): Generator<[string | number, unknown, ZodLike]> {
  const { def } = unwrap(schema)._zod
  if (!isContainer(value) || Array.isArray(value) !== (def.type === 'array' || def.type === 'tuple')) return
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const isPassedOn = def.mode === 'loose' && tryOn(def.keyType, key).verdict === 'refuses'
    const part =
      (getOwn(def.shape ?? def.items, key) as ZodLike | undefined) ??
      def.element ??
      def.rest ??
      def.valueType ??
      def.catchall
    if (part && !isPassedOn) yield [key, getOwn(value, key), part]
  }
}

/** Where in a value a schema throws. A thrown error has no path, so each part is tried by itself. */
export function throwingPath(schema: StandardSchema, value: unknown): Path {
  if (!('_zod' in schema)) return []
  const { def } = (schema as ZodLike)._zod
  if (def.innerType) return throwingPath(def.innerType, value)
  for (const [key, part, partSchema] of partsWithSchemas(schema as ZodLike, value)) {
    if (tryOn(partSchema, part).verdict === 'throws') return [key, ...throwingPath(partSchema, part)]
  }
  return []
}

function hasMoreThan(count: number, value: unknown): boolean {
  const pending = [value]
  for (const part of pending) {
    if (!isContainer(part)) continue
    for (const inner of Array.isArray(part) ? part : Object.values(part)) if (pending.push(inner) > count) return true
  }
  return false
}

/** What one part's schema says of it, under its path. A part that is async or throws is left to the run on the whole. */
export function issuesOfPart(schema: ZodLike, value: unknown, path: Path): Issue[] {
  if (tryOn(schema, value).verdict !== 'refuses') return []
  const verdict = validateSync(schema, value)
  const issues = verdict?.issues ? readIssues(verdict, value, shapeOf(schema)) : []
  return issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] }))
}

/** The first of a large value's issues, if it has more than are ever listed. */
export function floodOfIssues(schema: StandardSchema, root: unknown, size: number): Issue[] | undefined {
  function collect(part: ZodLike, value: unknown, path: Path, issues: Issue[]): boolean {
    const { def } = unwrap(part)._zod
    if (!hasMoreThan(SMALL, value)) return issues.push(...issuesOfPart(part, value, path)) > MOST_ISSUES
    if (def.type === 'intersection')
      return collect(def.left, value, path, issues) || collect(def.right, value, path, issues)
    if (def.type !== 'union') {
      for (const [key, inner, innerSchema] of partsWithSchemas(part, value)) {
        if (collect(innerSchema, inner, [...path, key], issues)) return true
      }
      return false
    }
    const kind = Array.isArray(value) ? 'array' : 'dictionary'
    const options = def.options.filter((option) =>
      shapeOf(option).some((each) => each.kind === kind || each.kind === 'any'),
    )
    const first: Issue[] = []
    const allFlood =
      options.length > 0 && options.every((option, index) => collect(option, value, path, index === 0 ? first : []))
    if (allFlood) for (const issue of first) issues.push(issue)
    return allFlood
  }

  const issues: Issue[] = []
  const isFlood = size >= LARGE && '_zod' in schema && collect(schema as ZodLike, root, [], issues)
  return isFlood ? [...issues.slice(0, MOST_ISSUES), MORE_ISSUES] : undefined
}
