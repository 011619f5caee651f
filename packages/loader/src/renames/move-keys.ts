// Rewrites a layer's tree so that what it has under old names stands under the new ones. Each node keeps its place.
import type { Place } from '@jeson/core/report'
import { type Dictionary, type Entry, entryOf, keyPlace, merge, type Node, placeOf } from '@jeson/core/tree'
import type { Path } from '@jeson/core/values'
import type { Shape } from '@jeson/schema/validation'
import { currentPath, isNamedBy, isSamePath, type Rename, type Renames } from './renames.js'

/** A key that a layer has under an old name. */
export interface MovedKey {
  readonly entry: Entry
  readonly from: Path
  readonly to: Path
}

/** What one layer gives a setting under two of its names. Whether these are one value is known once they are resolved. */
export interface Duplicate {
  readonly path: Path
  readonly old: Entry
  readonly other: Entry
}

export interface MovedLayer {
  readonly root: Node
  readonly moved: readonly MovedKey[]
  readonly duplicates: readonly Duplicate[]
}

const entryAt = (node: Node | undefined, [key, ...rest]: Path): Entry | undefined => {
  const entry = node?.kind === 'dictionary' ? node.entries.get(`${key}`) : undefined
  return rest.length === 0 ? entry : entryAt(entry?.value, rest)
}

/** A copy with an entry set, or for `undefined` without that key. */
function withEntry(holder: Dictionary, key: string, entry: Entry | undefined): Dictionary {
  const entries = new Map(holder.entries)
  if (entry) entries.set(key, entry)
  else entries.delete(key)
  return { ...placeOf(holder), kind: 'dictionary', entries, isConditional: holder.isConditional === true }
}

/** A dictionary that held nothing else goes too, unless it is still a setting. */
function without(holder: Dictionary, path: readonly string[], shape: Shape, depth = 0): Dictionary {
  const key = path[depth] as string
  const entry = holder.entries.get(key) as Entry
  if (depth === path.length - 1) return withEntry(holder, key, undefined)
  const value = without(entry.value as Dictionary, path, shape, depth + 1)
  const stays = value.entries.size > 0 || isNamedBy(shape, path.slice(0, depth + 1))
  return withEntry(holder, key, stays ? { ...entry, value } : undefined)
}

/** A layer with one entry at a path. The dictionaries on the way have the place of its key. */
function nested(path: readonly string[], entry: Entry): Dictionary {
  const [key = '', ...rest] = path
  const at: Place = keyPlace(entry)
  const inner = rest.length > 0 && { source: at.source, keyStart: at.start, keyEnd: at.end, value: nested(rest, entry) }
  const isConditional = entry.value.kind === 'unset' || (entry.value as Dictionary).isConditional === true
  return { ...at, kind: 'dictionary', entries: new Map([[key, inner || entry]]), isConditional }
}

/** One rename of one layer. */
interface Move extends Rename {
  /** Whether the layer or the schema has a key. */
  has(path: Path): boolean
  readonly duplicates: Duplicate[]
}

/** Whether a value is only a reference to `target`, from a key that is written at `path`. */
function refersTo({ value }: Entry, path: Path, target: Path, { has }: Move): boolean {
  if (value.kind !== 'reference') return false
  const { segments } = value
  const scopes = path.map((_, depth) => path.slice(0, depth))
  const nearest = scopes.findLast((scope) => has([...scope, ...segments]) && !isSamePath([...scope, ...segments], path))
  return isSamePath([...(nearest ?? []), ...segments], target)
}

/** Joins what has moved with what the layer has there already. An entry that gives way stays as `previous`. */
function joined(holder: Dictionary, incoming: Dictionary, path: Path, move: Move): Dictionary {
  function join(other: Entry, old: Entry, at: Path): Entry {
    const replaces = other.replaces === true || old.replaces === true
    const isOnTheWay = at.length < move.to.length
    if (other.value.kind === 'dictionary' && old.value.kind === 'dictionary')
      return { ...other, replaces, value: joined(other.value, old.value, at, move) }
    if (other.value.kind === 'unset') return { ...old, replaces: old.value.kind === 'dictionary', previous: other }
    if (isOnTheWay) {
      // As in `cache = shared`, whose keys are not known yet.
      const value = merge([other.value, old.value])
      if (value.kind === 'overlay') return { ...other, value }
    } else {
      const written = [...move.from, ...at.slice(move.to.length)]
      if (refersTo(other, at, written, move)) return { ...old, previous: other }
      if (refersTo(old, written, at, move)) return { ...other, previous: old }
    }
    if (old.value.kind !== 'unset') move.duplicates.push({ path: at, old, other })
    return { ...other, previous: { ...old, previous: other.previous ?? old.previous } }
  }
  let result = holder
  for (const [key, old] of incoming.entries) {
    const other = holder.entries.get(key)
    result = withEntry(result, key, other ? join(other, old, [...path, key]) : old)
  }
  return { ...result, isConditional: holder.isConditional === true && incoming.isConditional === true }
}

export function moveKeys(layer: Node, renames: Renames, shape: Shape): MovedLayer {
  const moved: MovedKey[] = []
  const duplicates: Duplicate[] = []
  let root = layer
  const has = (path: Path): boolean => entryAt(layer, path) !== undefined || isNamedBy(shape, path)
  for (const { from, to } of renames) {
    const entry = entryAt(root, from)
    if (!entry) continue
    // In a chain, it is the first name that was written.
    if (entryAt(layer, from) || !moved.some((each) => each.entry.value === entry.value))
      moved.push({ entry: entryAt(layer, from) ?? entry, from, to: currentPath(from, renames) })
    const move = { from, to, has, duplicates }
    const rest = without(root as Dictionary, from, shape)
    // `timeout = cache.ttl` only keeps an old release working, and would now refer to itself.
    root = refersTo(entry, from, to, move) ? rest : joined(rest, nested(to, entry), [], move)
  }
  return { root, moved, duplicates: duplicates.map((each) => ({ ...each, path: currentPath(each.path, renames) })) }
}

/** The settings to which two layers of one strength, such as two variables, both give a value. */
export function duplicatesIn(old: Node, other: Node, path: Path = []): Duplicate[] {
  if (old.kind === 'dictionary' && other.kind === 'dictionary') {
    return [...old.entries].flatMap(([key, { value }]) => {
      const rival = other.entries.get(key)
      return rival ? duplicatesIn(value, rival.value, [...path, key]) : []
    })
  }
  if (old.kind !== 'patch' && other.kind !== 'patch') return [{ path, old: entryOf(old), other: entryOf(other) }]
  // An element goes over its whole array, as it does under one name.
  const [edit, rival] = [old, other].map((node) => (node.kind === 'patch' ? node.edits[0] : undefined))
  return edit && edit.index === rival?.index ? duplicatesIn(edit.value, rival.value, [...path, edit.index]) : []
}
