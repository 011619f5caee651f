// Keeps the meaning of references when keys move: an old name finds the new key, and a moved value its old neighbours.
import { historyOf, type Node, type Provenance, partsOf, type Reference, type StartsOf } from '@jeson/core/tree'
import { type Path, startsWithPath } from '@jeson/core/values'
import type { MovedKey } from './move-keys.js'
import { currentPath, isSamePath, type Renames } from './renames.js'

function referencesIn(node: Node): Reference[] {
  if (node.kind === 'reference') return [node]
  if ('data' in node && node.data) return []
  const entries = node.kind === 'dictionary' ? [...node.entries.values()].flatMap((each) => [...historyOf(each)]) : []
  return [...entries.map(({ value }) => value), ...partsOf(node)].flatMap(referencesIn)
}

/** It yields each place on the way whose value must be worked out first. */
function* placeAt(root: Provenance, path: Path, asker: Provenance): Generator<Provenance, Provenance | undefined> {
  let place: Provenance | undefined = root
  for (const key of path) {
    if (!place || place === asker) return undefined
    if (!place.origin) yield place
    place = place.origin?.child(key)
  }
  return place
}

export function startsUnder(renames: Renames, moved: readonly MovedKey[]): StartsOf {
  const moves = new Map<Reference, MovedKey>()
  // The innermost move of a reference comes first.
  for (const key of moved.toReversed()) for (const reference of referencesIn(key.entry.value)) moves.set(reference, key)

  return function* (reference, asker) {
    const { segments } = reference
    const enclosing: Provenance[] = []
    for (let scope = asker.parent; scope; scope = scope.parent) enclosing.push(scope)
    const root = enclosing.at(-1) ?? asker
    const move = moves.get(reference)
    // Each scope around the reference, with its path as it was written.
    const scopes: { place: Provenance | undefined; path: Path }[] = []
    for (const place of enclosing.filter(({ node }) => node.kind === 'dictionary')) {
      if (!move) scopes.push({ place, path: place.path })
      else if (startsWithPath(place.path, move.to))
        scopes.push({ place, path: [...move.from, ...place.path.slice(move.to.length)] })
    }
    for (let length = (move?.from.length ?? 0) - 1; move && length >= 0; length--) {
      const path = move.from.slice(0, length)
      scopes.push({ place: yield* placeAt(root, currentPath(path, renames), asker), path })
    }

    const starts: { place: Provenance; index: number }[] = []
    for (const { place, path } of scopes) {
      const named = (count: number): Path => currentPath([...path, ...segments.slice(0, count)], renames)
      // How many segments it takes to get past the last old name.
      const index = segments.findLastIndex((segment, at) => !isSamePath(named(at + 1), [...named(at), segment])) + 1
      const start = index > 0 ? yield* placeAt(root, named(index), asker) : place
      if (start) starts.push({ place: start, index })
    }
    return starts
  }
}
