// Keys that a schema has added since files were written, and that a file still uses for a purpose of its own.
import { getOwn, type Path, valueAt } from '@jeson/core/values'
import { childShape } from '@jeson/schema/validation'
import type { FinishedLoad } from './rule.js'

type Load = Pick<FinishedLoad, 'input' | 'shape' | 'sources' | 'resolution'>

export interface OwnKey {
  readonly path: Path
  /** Set if no reference uses it. Then it is the file's own because this is not written beside it. */
  readonly lacks?: string
}

function isReferenced(path: Path, { resolution, sources }: Load): boolean {
  const place = resolution.trace(path).last
  if (resolution.referencesTo(place).length > 0) return true
  const key = `${path.at(-1)}`
  // The place where a look-up ends does not show the keys that it passed through. One that was overridden has none.
  const overridden = new Set(sources.references.filter(({ segments }) => segments[0] === key))
  for (const asker of resolution.computed) {
    for (const { reference, found } of asker.lookups) {
      overridden.delete(reference)
      const route = found && reference.segments.includes(key) ? resolution.find(reference, asker).route : []
      if (route.some((step) => step.place === place)) return true
    }
  }
  return overridden.size > 0
}

/** The outermost such key that holds a path. */
export function ownKeyAround(path: Path, load: Load): OwnKey | undefined {
  let [shape, holder] = [load.shape, load.input]
  for (const [index, key] of path.entries()) {
    const value = valueAt(holder, [key])
    if (value === undefined) break
    shape = childShape(shape, key)
    const added = shape[0]?.addedLater
    if (added) {
      const own = path.slice(0, index + 1)
      const needs = Object.entries(added.onlyWith)
      const lacking = needs.find(([name, wanted]) => getOwn(holder, name) !== wanted)
      // What is written beside a key can show that it has the new meaning.
      if ((lacking || needs.length === 0) && isReferenced(own, load)) return { path: own }
      if (lacking) return { path: own, lacks: `${lacking[0]} = '${lacking[1]}'` }
    }
    holder = value
  }
  return undefined
}
