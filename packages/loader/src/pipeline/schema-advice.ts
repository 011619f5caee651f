// Advice that takes both the schema and the layers to give.
import type { Source } from '@jeson/core/report'
import { type Entry, historyOf, isUnknownNode, type Node } from '@jeson/core/tree'
import { type Path, valueAt } from '@jeson/core/values'
import {
  childShape,
  deprecatedKeys,
  displacedDefault,
  displacedList,
  type Issue,
  type Shape,
} from '@jeson/schema/validation'
import type { Converted } from './load.js'

const isOutside = ({ kind }: Source): boolean => kind === 'variable' || kind === 'flag'

/** Whether something other than the app's own `defaults` sets a path. `env.NAME ?? null`, unset, sets nothing. */
function isSetByLayer({ resolution, sources }: Converted, path: Path): boolean {
  const { origin, last } = resolution.trace(path)
  const isEmptyReference = origin !== last && origin.node.kind === 'scalar' && origin.node.value === null
  const members = origin.node.kind === 'dictionary' ? origin.members() : []
  const isDefault = [origin, ...members].every(({ node }) => node.source === sources.layers[0]?.source)
  return !isDefault && !isEmptyReference && !isUnknownNode(origin.node)
}

/** Advice for each container that is there only for variables or flags. */
function displacedDefaults({ sources, input, shape: rootShape }: Converted): Issue[] {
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

/** Advice for each `+=` that has nothing to append to, where the schema has a list by default. */
function displacedLists({ sources, input, shape: rootShape }: Converted): Issue[] {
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

export function schemaAdvice(load: Converted): Issue[] {
  const { input, shape, resolution, options } = load
  if (!options.schema) return []
  const deprecated = deprecatedKeys(input, shape, resolution.foreign).filter(({ path }) => isSetByLayer(load, path))
  return [...displacedDefaults(load), ...displacedLists(load), ...deprecated]
}
