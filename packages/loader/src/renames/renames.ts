// The `renamed` option: its checks, and the path that an old one stands for.
import { didYouMean, listOf, nearest, type Problem, quote, Refusal, refuse } from '@jeson/core/report'
import { type Path, startsWithPath } from '@jeson/core/values'
import { ANY, childShape, namedKeys, type Shape } from '@jeson/schema/validation'

export interface Rename {
  readonly from: readonly string[]
  readonly to: readonly string[]
}

/** In the order in which they apply. So `{ a: 'b', b: 'c' }` takes `a` to `c`, however it is written. */
export type Renames = readonly Rename[]

export const overlap = (one: Path, other: Path): boolean => startsWithPath(one, other) || startsWithPath(other, one)

export const isSamePath = (one: Path, other: Path): boolean => one.length === other.length && overlap(one, other)

/** Where the value that is written at a path belongs. It is the same array if no rename applies. */
export function currentPath(path: Path, renames: Renames): Path {
  return renames.reduce(
    (each, { from, to }) => (startsWithPath(each, from) ? [...to, ...each.slice(from.length)] : each),
    path,
  )
}

/** The old names of a path, or of a dictionary that it is in. */
export function oldPaths(path: Path, renames: Renames): Path[] {
  return renames.flatMap(({ from }) => {
    const to = currentPath(from, renames)
    const old = [...from, ...path.slice(to.length)]
    return isSamePath(currentPath(old, renames), path) ? [old] : []
  })
}

const invalid = (message: string): Problem => ({ code: 'invalid-option', message: `the option renamed ${message}` })
const dotted = (path: Path): string => quote(path.join('.'))

/** A rename goes after those that bring a value to its old name, and after those that take one out of it. */
function inOrder(renames: Renames): Renames {
  const ordered = new Set<Rename>()
  function add(rename: Rename, waiting: Renames): void {
    if (ordered.has(rename)) return
    if (waiting.includes(rename)) {
      const circle = waiting.slice(waiting.indexOf(rename)).map(({ from, to }) => `${dotted(from)} to ${dotted(to)}`)
      const reason = circle.length > 1 ? 'goes in a circle' : 'has a name within its own old or new name'
      refuse(invalid(`${reason}: ${listOf(circle.reverse(), 6)}. An old name cannot stay in use.`))
    }
    for (const other of renames) {
      const isWithin = other !== rename && startsWithPath(other.from, rename.from)
      if (isWithin || overlap(other.to, rename.from)) add(other, [...waiting, rename])
    }
    ordered.add(rename)
  }
  for (const rename of renames) add(rename, [])
  return [...ordered]
}

function shapeWithin(shape: Shape, key: string | number): Shape {
  const child = childShape(shape, key)
  return child.length === 0 && shape.some(({ others }) => others === 'keeps') ? ANY : child
}

/** Whether the schema has a key for this very path, and not just room for any. */
export const isNamedBy = (shape: Shape, path: Path): boolean =>
  namedKeys(path.slice(0, -1).reduce(childShape, shape)).includes(`${path.at(-1)}`)

function leadsIntoArray(path: Path, shape: Shape): boolean {
  const holders = path.map((_, index) => path.slice(0, index).reduce(childShape, shape))
  return holders.some(
    (holder) => holder.some(({ kind }) => kind === 'array') && !holder.some(({ kind }) => kind === 'dictionary'),
  )
}

function* mismatches(renames: Renames, shape: Shape): Generator<Problem> {
  for (const { from } of renames) {
    const to = currentPath(from, renames)
    const inArray = [from, to].find((path) => leadsIntoArray(path, shape))
    if (inArray) {
      yield invalid(`has ${dotted(inArray)}, which leads into an array. Only the keys of dictionaries can be renamed.`)
      continue
    }
    if (isNamedBy(shape, from))
      yield invalid(`has the old name ${dotted(from)}, which the schema still has. Take it out of the schema.`)
    const depth = to.findIndex((_, index) => to.slice(0, index + 1).reduce(shapeWithin, shape).length === 0)
    if (depth < 0) continue
    const meant = nearest(`${to[depth]}`, namedKeys(to.slice(0, depth).reduce(childShape, shape)))
    const hint = didYouMean(meant && to.with(depth, meant).join('.'))
    yield invalid(`has the new name ${dotted(to)}, which the schema lacks.${hint}`)
  }
}

/** Refuses a map that goes in a circle, or that does not fit the schema. */
export function renamesOf(renamed: Readonly<Record<string, string>> | undefined, shape: Shape = ANY): Renames {
  if (!renamed) return []
  const renames = inOrder(Object.entries(renamed).map(([from, to]) => ({ from: from.split('.'), to: to.split('.') })))
  const problems = [...mismatches(renames, shape)]
  if (problems.length > 0) throw new Refusal(problems)
  return renames
}
