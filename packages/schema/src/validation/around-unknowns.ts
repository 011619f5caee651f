// Validates a value of which some parts are not known yet. Those parts pass, and so does each rule that reads one.
import { UNKNOWN } from '@jeson/core/tree'
import { isContainer, type Path } from '@jeson/core/values'
import type { Issue, StandardSchema } from '../shape/standard.js'
import { isZodSchema, type ZodSchema } from '../zod/definition.js'
import { membersWithAbsent, stepsOf } from '../zod/parts.js'
import { runChecks, tryOn } from '../zod/run.js'
import { issuesOfPart } from './by-parts.js'
import { KEY_REQUIRED } from './issues.js'

export function containsUnknown(value: unknown, open = new Set<unknown>()): boolean {
  if (value === UNKNOWN) return true
  if (!isContainer(value) || open.has(value)) return false
  open.add(value)
  return Object.values(value).some((part) => containsUnknown(part, open))
}

/** For a schema that throws on an unknown value: what it says of the other parts. Gives nothing if it throws on those. */
export function issuesBesideUnknowns(schema: StandardSchema, value: unknown, path: Path = []): Issue[] | undefined {
  if (!isZodSchema(schema)) return containsUnknown(value) ? [] : undefined
  const { verdict } = tryOn(schema, value)
  if (verdict === 'refuses' && value === undefined) return [{ code: 'missing-key', path, message: KEY_REQUIRED }]
  if (verdict !== 'throws') return issuesOfPart(schema, value, path)
  if (!containsUnknown(value)) return undefined
  const found = membersWithAbsent(schema, value).map(([key, part, each]) =>
    issuesBesideUnknowns(each, part, [...path, key]),
  )
  return found.includes(undefined) ? undefined : (found as Issue[][]).flat()
}

/** Zod skips a dictionary's rules when any part of it fails. This runs them on a value whose failed parts throw if read. */
export function rulesAroundUnknowns(root: StandardSchema, rootValue: unknown): Issue[] {
  const issues: Issue[] = []

  function outputOf(schema: ZodSchema, value: unknown, path: Path): unknown {
    const trial = value === UNKNOWN ? undefined : tryOn(schema, value)
    if (trial?.verdict === 'accepts') return trial.output
    const parts = trial?.verdict === 'is async' ? [] : membersWithAbsent(schema, value)
    if (parts.length === 0) return UNKNOWN
    const output = Array.isArray(value) ? [] : {}
    let isDamaged = false
    for (const [key, part, partSchema] of parts) {
      const known = outputOf(partSchema, part, [...path, key])
      isDamaged ||= known === UNKNOWN || damaged.has(known)
      const get = (): unknown => {
        if (known === UNKNOWN) throw UNKNOWN
        return known
      }
      if (known !== undefined) Object.defineProperty(output, key, { enumerable: true, get })
    }
    if (!isDamaged) return UNKNOWN
    damaged.add(output)
    return runRules(schema, output, path) ? output : UNKNOWN
  }

  /** From the innermost wrapper outwards. Gives false past a transform, whose result cannot be known. */
  function runRules(schema: ZodSchema, output: object, path: Path): boolean {
    const { first, next } = stepsOf(schema)
    if ((first && !runRules(first, output, path)) || next) return false
    for (const issue of runChecks(schema, output, path)) issues.push(issue)
    return true
  }

  const damaged = new Set<unknown>()
  if (isZodSchema(root) && containsUnknown(rootValue)) outputOf(root, rootValue, [])
  return issues
}
