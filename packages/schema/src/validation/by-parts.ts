// Runs a Zod schema on the parts of a value, where a run on the whole would fill the heap.
import { isContainer, type Path } from '@jeson/core/values'
import type { Issue, StandardSchema } from '../shape/standard.js'
import { isZodSchema, type ZodSchema } from '../zod/definition.js'
import { membersOf, optionsOf, sidesOf } from '../zod/parts.js'
import { tryOn } from '../zod/run.js'
import { shapeOf } from '../zod/shape.js'
import { MORE_ISSUES, MOST_ISSUES, readIssues } from './issues.js'
import { validateSync } from './validate.js'

/** From this many values on, one issue for each could fill the heap: Zod needs about a kilobyte for an issue. */
const LARGE = 200_000
const SMALL = 1000

function hasMoreThan(count: number, value: unknown): boolean {
  const pending = [value]
  for (const part of pending) {
    if (!isContainer(part)) continue
    for (const inner of Array.isArray(part) ? part : Object.values(part)) if (pending.push(inner) > count) return true
  }
  return false
}

/** What one part's schema says of it, under its path. A part that is async or throws is left to the run on the whole. */
export function issuesOfPart(schema: ZodSchema, value: unknown, path: Path): Issue[] {
  if (tryOn(schema, value).verdict !== 'refuses') return []
  const verdict = validateSync(schema, value)
  const issues = verdict?.issues ? readIssues(verdict, value, shapeOf(schema)) : []
  return issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] }))
}

/** The first of a large value's issues, if it has more than are ever listed. */
export function floodOfIssues(schema: StandardSchema, root: unknown, size: number): Issue[] | undefined {
  function collect(part: ZodSchema, value: unknown, path: Path, issues: Issue[]): boolean {
    if (!hasMoreThan(SMALL, value)) return issues.push(...issuesOfPart(part, value, path)) > MOST_ISSUES
    if (sidesOf(part).some((side) => collect(side, value, path, issues))) return true
    for (const [key, member, memberSchema] of membersOf(part, value)) {
      if (collect(memberSchema, member, [...path, key], issues)) return true
    }
    const kind = Array.isArray(value) ? 'array' : 'dictionary'
    const options = optionsOf(part).filter((option) =>
      shapeOf(option).some((each) => each.kind === kind || each.kind === 'any'),
    )
    const first: Issue[] = []
    const allFlood =
      options.length > 0 && options.every((option, index) => collect(option, value, path, index === 0 ? first : []))
    if (allFlood) for (const issue of first) issues.push(issue)
    return allFlood
  }

  const issues: Issue[] = []
  const isFlood = size >= LARGE && isZodSchema(schema) && collect(schema, root, [], issues)
  return isFlood ? [...issues.slice(0, MOST_ISSUES), MORE_ISSUES] : undefined
}
