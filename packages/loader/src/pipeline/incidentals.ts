// Parts of the input that are no settings, and so are left out if the schema refuses them: a root `$schema`, a
// dictionary that is there only for variables that are not set, and a key that a file had before the schema did.
import {
  getOwn,
  isContainer,
  isPlainObject,
  mapParts,
  type Path,
  type PlainObject,
  setOwn,
  startsWithPath,
  valueAt,
} from '@jeson/core/values'
import type { Issue } from '@jeson/schema/validation'
import { ownKeyAround } from '../advice/helper-keys.js'
import { adviceOnValue } from '../advice/rule.js'
import { type Converted, extend, type SchemaResult } from './load.js'
import type { Steps } from './steps.js'

/** A copy with a value at a path, or for `undefined` without that key. */
export function withValueAt(root: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined || !isContainer(root)) return key === undefined ? value : root
  const copy = mapParts(root, (part) => part) as PlainObject
  if (rest.length === 0 && value === undefined) delete copy[key]
  else setOwn(copy, `${key}`, withValueAt(getOwn(root, key), rest, value))
  return copy
}

const isHollow = (value: unknown): boolean => isPlainObject(value) && Object.values(value).every(isHollow)

/** The innermost such part that holds a path. */
function incidentalAround(path: Path, { input, resolution, sources }: Converted): Path | undefined {
  if (path[0] === '$schema' && typeof getOwn(input, '$schema') === 'string') return ['$schema']
  for (let length = sources.unmet.length > 0 ? path.length : 0; length > 0; length--) {
    const holder = path.slice(0, length)
    if (typeof holder.at(-1) !== 'string' || !isHollow(valueAt(input, holder))) continue
    const { node } = resolution.trace(holder).origin
    return node.kind === 'dictionary' && node.isConditional ? holder : undefined
  }
  return undefined
}

/** Asks again without each such part that is refused. What the schema takes as it is stays. */
export function* checkWithoutIncidentals(
  load: Converted,
  checkSchema: (load: Converted) => Steps<SchemaResult>,
): Steps<SchemaResult & { input: unknown }> {
  const first = yield* checkSchema(load)
  if (first.accepted) return extend(first, { input: load.input })
  const dropped: Path[] = []
  const ignored = new Map<string, Issue>()
  let [result, { input }] = [first, load]
  while (!result.accepted) {
    const current = { ...load, input }
    const parts = result.issues.map(({ path, advice }) => {
      if (advice) return undefined
      const own = ownKeyAround(path, current)
      if (own?.lacks) {
        const message = `this key has a meaning only beside ${own.lacks}, so it is dropped.`
        ignored.set(`${own.path}`, { ...adviceOnValue('unknown-key', message, own.path), atKey: true })
      }
      return own?.path ?? incidentalAround(path, current)
    })
    const refused = parts.filter((part) => part !== undefined)
    if (refused.length === 0) break
    dropped.push(...refused)
    for (const part of refused) input = withValueAt(input, part, undefined)
    result = yield* checkSchema({ ...load, input })
  }
  // For a part that is required after all, the first answer says what it lacks.
  const issues = result.issues.flatMap((issue) =>
    dropped.some((part) => part.length === issue.path.length && startsWithPath(part, issue.path))
      ? first.issues.filter(({ path }) => startsWithPath(path, issue.path))
      : issue,
  )
  return { ...result, issues: [...issues, ...ignored.values()], input }
}
