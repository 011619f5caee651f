// Advice for a layer that adds to a dictionary or a list, and so makes the schema drop its whole default.
import { listOf } from '@jeson/core/report'
import { formatPath, getOwn, isContainer, isSameData, type Path, valueAt } from '@jeson/core/values'
import { childShape, type Shape } from '../shape/shape.js'
import { narrowByLiterals } from '../shape/unions.js'
import type { Issue } from './standard.js'

/** The paths in a default that the input lacks. */
function droppedFrom(written: unknown, input: unknown): Path[] {
  if (!isContainer(written) || !isContainer(input)) return []
  return Object.entries(written).flatMap(([key, part]) =>
    getOwn(input, key) === undefined ? [[key]] : droppedFrom(part, getOwn(input, key)).map((rest) => [key, ...rest]),
  )
}

/** `path` is of a container that only variables or flags have written. */
export function displacedDefault(path: Path, input: unknown, shape: Shape): Issue | undefined {
  const fallback = shape.find((variant) => variant.default)?.default
  // The keys of a variant that the input has left are not missed.
  const options = narrowByLiterals(shape, input)
  const isMissed = ([key]: Path): boolean =>
    options.length === shape.length || childShape(options, key as string).length > 0
  const dropped = droppedFrom(fallback?.written(), input).filter(isMissed)
  if (!fallback || dropped.length === 0) return undefined
  const [before, after] = [fallback.attempt(undefined), fallback.attempt(input)]
  const changed = dropped.filter((each) => !isSameData(valueAt(before.output, each), valueAt(after.output, each)))
  if (changed.length === 0) return undefined
  const names = listOf(
    changed.map((each) => formatPath([...path, ...each])),
    6,
  )
  const fix = Array.isArray(input)
    ? 'Put the default in a file.'
    : 'Give each key its own default and the dictionary .prefault({}), or put the defaults in a file.'
  const message = `the schema's default for this counts only while nothing in it is set, so this also changes ${names}. ${fix}`
  return { code: 'displaced-default', path, message, advice: true }
}

/** `path` is of a list that only `+=` has written. Its default may be its own, or that of a dictionary around it. */
export function displacedList(path: Path, input: unknown, rootShape: Shape): Issue | undefined {
  const items = [valueAt(input, path)].flat()
  const isDropped = (written: unknown): boolean =>
    Array.isArray(written) && written.some((each) => !items.some((item) => isSameData(item, each)))
  const hasDefault = path.some((_, index) =>
    path
      .slice(0, index + 1)
      .reduce(childShape, rootShape)
      .some((variant) => isDropped(valueAt(variant.default?.written(), path.slice(index + 1)))),
  )
  const message =
    "+= appends only to what earlier layers gave, so this takes the place of the schema's default list. Put that list in the base file or in defaults, or write = if this is meant."
  return hasDefault ? { code: 'displaced-default', path, message, advice: true } : undefined
}
