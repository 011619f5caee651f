// Advice on layers that work against the schema: they make it drop a default, or set a key that it has deprecated.
import { listOf, type Source } from '@jeson/core/report'
import { type Entry, historyOf, isUnknownNode, type Node } from '@jeson/core/tree'
import { formatPath, getOwn, isContainer, isSameData, type Path, valueAt } from '@jeson/core/values'
import {
  childShape,
  deprecationOf,
  type Issue,
  narrow,
  narrowByLiterals,
  type Shape,
  someVariantWithin,
} from '@jeson/schema/validation'
import { adviceOnValue, type FinishedLoad } from './rule.js'

const isOutside = ({ kind }: Source): boolean => kind === 'variable' || kind === 'flag'

/** The paths in a default that the input lacks. */
function droppedFrom(written: unknown, input: unknown): Path[] {
  if (!isContainer(written) || !isContainer(input)) return []
  return Object.entries(written).flatMap(([key, part]) =>
    getOwn(input, key) === undefined ? [[key]] : droppedFrom(part, getOwn(input, key)).map((rest) => [key, ...rest]),
  )
}

/** `path` is of a container that only variables or flags have written. */
function displacedDefault(path: Path, input: unknown, shape: Shape): Issue | undefined {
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
  return adviceOnValue('displaced-default', message, path)
}

/** Advice for each container that is there only for variables or flags. */
export function displacedDefaults({ sources, input, shape: rootShape }: FinishedLoad): Issue[] {
  const hasConditions = sources.references.some(({ isVariable }) => isVariable)
  function visit(node: Node, shape: Shape, path: Path): Issue[] {
    if (node.kind !== 'patch' && (node.kind !== 'dictionary' || node.data)) return []
    const isForVariables = node.kind === 'patch' ? !node.base : isOutside(node.source) || node.isConditional
    const advice = isForVariables ? displacedDefault(path, valueAt(input, path), shape) : undefined
    if (advice || node.kind === 'patch') return advice ? [advice] : []
    return [...node.entries].flatMap(([key, { source, value }]) =>
      source.kind === 'file' && !hasConditions ? [] : visit(value, childShape(shape, key), [...path, key]),
    )
  }
  return hasConditions || sources.layers.some(({ source }) => isOutside(source))
    ? visit(sources.root, rootShape, [])
    : []
}

/** `path` is of a list that only `+=` has written. Its default may be its own, or that of a dictionary around it. */
function displacedList(path: Path, input: unknown, rootShape: Shape): Issue | undefined {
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
  return hasDefault ? adviceOnValue('displaced-default', message, path) : undefined
}

/** Advice for each `+=` that has nothing to append to, where the schema has a list by default. */
export function displacedLists({ sources, input, shape: rootShape }: FinishedLoad): Issue[] {
  const startsList = (entry: Entry): boolean =>
    entry.appends === true &&
    [...historyOf(entry)].find(({ appends }) => !appends)?.value.kind !== 'list' &&
    entry.value.kind === 'list'
  function visit(node: Node, path: Path): Issue[] {
    if (node.kind !== 'dictionary' || node.data) return []
    return [...node.entries].flatMap(([key, entry]) =>
      startsList(entry) ? (displacedList([...path, key], input, rootShape) ?? []) : visit(entry.value, [...path, key]),
    )
  }
  return sources.layers.some(({ source }) => source.text?.includes('+=')) ? visit(sources.root, []) : []
}

/** Whether something other than the app's own `defaults` sets a path. `env.NAME ?? null`, unset, sets nothing. */
function isSetByLayer({ resolution, sources }: FinishedLoad, path: Path): boolean {
  const { origin, last } = resolution.trace(path)
  const isEmptyReference = origin !== last && origin.node.kind === 'scalar' && origin.node.value === null
  const members = origin.node.kind === 'dictionary' ? origin.members() : []
  const isDefault = [origin, ...members].every(({ node }) => node.source === sources.layers[0]?.source)
  return !isDefault && !isEmptyReference && !isUnknownNode(origin.node)
}

const hasDeprecations = someVariantWithin(({ deprecated }) => deprecated !== undefined)

export function deprecatedKeys(load: FinishedLoad): Issue[] {
  function visit(value: unknown, wide: Shape, path: Path): Issue[] {
    const shape = narrow(wide, value)
    const reason = path.length > 0 ? deprecationOf(shape) : undefined
    if (reason !== undefined) {
      const message = `this setting is deprecated. ${reason || (shape[0]?.description ?? '')}`.trim()
      return isSetByLayer(load, path) ? [adviceOnValue('deprecated-key', message, path)] : []
    }
    if (!isContainer(value) || load.resolution.foreign.has(value) || shape.length === 0) return []
    const parts = Array.isArray(value) ? [...value.entries()] : Object.entries(value)
    return parts.flatMap(([key, part]) => visit(part, childShape(shape, key), [...path, key]))
  }
  return hasDeprecations(load.shape) ? visit(load.input, load.shape, []) : []
}
