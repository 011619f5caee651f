// Validates a value of which some parts are not known yet. Those parts pass, and so does each rule that reads one.
import { UNKNOWN } from '@jeson/core/tree'
import { getOwn, isContainer, isPlainObject, type Path } from '@jeson/core/values'
import { tryOn, type ZodLike } from '../zod/definition.js'
import { issuesOfPart, partsWithSchemas, unwrap } from './by-parts.js'
import { KEY_REQUIRED } from './issues.js'
import type { Issue, StandardSchema } from './standard.js'

function holdsUnknown(value: unknown, open = new Set<unknown>()): boolean {
  if (value === UNKNOWN) return true
  if (!isContainer(value) || open.has(value)) return false
  open.add(value)
  return Object.values(value).some((part) => holdsUnknown(part, open))
}

/** The parts of a value with their schemas, the absent keys of an object included. */
function allParts(schema: ZodLike, value: unknown): [string | number, unknown, ZodLike][] {
  const named = isPlainObject(value) ? Object.entries(unwrap(schema)._zod.def.shape ?? {}) : []
  const absent = named.filter(([key]) => getOwn(value, key) === undefined)
  return [
    ...partsWithSchemas(schema, value),
    ...absent.map(([key, part]): [string, unknown, ZodLike] => [key, undefined, part]),
  ]
}

/** For a schema that throws on an unknown value: what it says of the other parts. Gives nothing if it throws on those. */
export function issuesBesideUnknowns(schema: StandardSchema, value: unknown, path: Path = []): Issue[] | undefined {
  if (!('_zod' in schema)) return holdsUnknown(value) ? [] : undefined
  const { verdict } = tryOn(schema as ZodLike, value)
  if (verdict === 'refuses' && value === undefined) return [{ code: 'missing-key', path, message: KEY_REQUIRED }]
  if (verdict !== 'throws') return issuesOfPart(schema as ZodLike, value, path)
  if (!holdsUnknown(value)) return undefined
  const found = allParts(schema as ZodLike, value).map(([key, part, each]) =>
    issuesBesideUnknowns(each, part, [...path, key]),
  )
  return found.includes(undefined) ? undefined : (found as Issue[][]).flat()
}

interface RawIssue {
  readonly message?: string
  readonly path?: Path
  readonly inst?: {
    readonly _zod: { readonly def: { error?(issue: RawIssue): string | { message: string } | undefined } }
  }
}

function messageOfIssue(issue: RawIssue): string {
  let written: string | { message: string } | undefined
  try {
    written = issue.message ?? issue.inst?._zod.def.error?.(issue)
  } catch {
    // The author's message has read a part that is not known.
  }
  return (typeof written === 'object' ? written.message : written) ?? 'a rule of the schema refuses this'
}

/** Zod skips a dictionary's rules when any part of it fails. This runs them on a value whose failed parts throw if read. */
export function rulesAroundUnknowns(root: StandardSchema, rootValue: unknown): Issue[] {
  const issues: Issue[] = []

  function outputOf(schema: ZodLike, value: unknown, path: Path): unknown {
    const trial = value === UNKNOWN ? undefined : tryOn(schema, value)
    if (trial?.verdict === 'accepts') return trial.output
    const parts = trial?.verdict === 'is async' ? [] : allParts(schema, value)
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
  function runRules(schema: ZodLike, output: object, path: Path): boolean {
    const { def } = schema._zod
    const inner = def.innerType ?? def.in ?? def.getter?.()
    if ((inner && !runRules(inner, output, path)) || def.type === 'pipe') return false
    for (const check of def.checks ?? []) {
      const payload = { value: output, issues: [] as RawIssue[] }
      try {
        Promise.resolve((check._zod.check as (given: object) => unknown)(payload)).catch(() => {})
      } catch {
        // It has read a part that is not known.
      }
      for (const each of payload.issues) {
        issues.push({ code: 'invalid-value', path: [...path, ...(each.path ?? [])], message: messageOfIssue(each) })
      }
    }
    return true
  }

  const damaged = new Set<unknown>()
  if ('_zod' in root && holdsUnknown(rootValue)) outputOf(root as ZodLike, rootValue, [])
  return issues
}
