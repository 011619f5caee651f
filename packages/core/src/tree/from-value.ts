// Makes a tree from a JavaScript value.
import { refuse } from '../report/problem.js'
import { messageOf } from '../report/wording.js'
import { type Source, wholeOf } from '../text/source.js'
import { isContainer, isScalar, type Path } from '../values/data.js'
import { type Entry, entryOf, type Node } from './nodes.js'

/** A JavaScript value as a layer. Plain data is copied; anything else, a structure with a cycle too, is kept as it is. */
export function nodeOf(root: unknown, source: Source, place = wholeOf(source)): Node {
  const open = new Set<unknown>()
  const cyclic = new Set<unknown>()
  const done = new Map<unknown, Node>()

  function copy(value: unknown[] | Record<string, unknown>): Node {
    if (Array.isArray(value)) return { ...place, kind: 'list', items: Array.from(value, (item) => visit(item ?? null)) }
    const entries = new Map<string, Entry>()
    for (const [key, part] of Object.entries(value)) if (part !== undefined) entries.set(key, entryOf(visit(part)))
    return { ...place, kind: 'dictionary', entries }
  }

  function visit(value: unknown): Node {
    if (isScalar(value)) return { ...place, kind: 'scalar', value }
    if (open.has(value)) cyclic.add(value)
    else if (isContainer(value) && !done.has(value)) {
      open.add(value)
      const node = copy(value)
      open.delete(value)
      if (!cyclic.has(value) || value === root) done.set(value, node)
    }
    return done.get(value) ?? { ...place, kind: 'foreign', value }
  }

  try {
    return visit(root)
  } catch (cause) {
    return refuse({ code: 'host-error', message: `reading this object threw: ${messageOf(cause)}`, at: place, cause })
  }
}

/** A layer that sets one path. A number in it is the index of an element. */
export function layerAt(path: Path, value: Node): Node {
  const place = wholeOf(value.source)
  const wrap = (inner: Node, key: string | number): Node =>
    typeof key === 'number'
      ? { ...place, kind: 'patch', base: undefined, edits: [{ index: key, value: inner }] }
      : { ...place, kind: 'dictionary', entries: new Map([[key, entryOf(inner)]]) }
  return path.reduceRight(wrap, value)
}
