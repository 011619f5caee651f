// The validate stage: asks the schema, and puts every problem at the place that caused it.
import type { Problem, Source } from '@jeson/core/report'
import { isUnknownNode, type Node } from '@jeson/core/tree'
import { type Path, valueAt } from '@jeson/core/values'
import {
  childShape,
  deprecatedKeys,
  displacedDefault,
  floodOfIssues,
  type Issue,
  type Shape,
  unknownKeys,
} from '@jeson/schema/validation'
import type { Sources } from '../sources/merge-layers.js'
import { type Judgement, judge } from './ask-schema.js'
import { judgeFilesOnly } from './files-only.js'
import type { Converted, Validated } from './load.js'
import { Locator } from './locate.js'
import { keyUseOf } from './referenced-keys.js'
import { type Steps, wait } from './steps.js'

/** By layer, and within a file from the top. */
function inReadingOrder(problems: readonly Problem[], { layers }: Sources): readonly Problem[] {
  if (problems.length < 2) return problems
  const ranks = new Map(layers.map(({ source }, rank) => [source, rank]))
  const rankOf = ({ at }: Problem): number => (at && ranks.get(at.source)) ?? layers.length
  return problems.toSorted(
    (left, right) => rankOf(left) - rankOf(right) || (left.at?.start ?? 0) - (right.at?.start ?? 0),
  )
}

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

export function* validate(load: Converted): Steps<Validated> {
  const { sources, resolution, shape, isRerun, options, input, conversionIssues } = load
  const flood = options.schema && floodOfIssues(options.schema, input, resolution.size)
  const judgement: Judgement = flood
    ? { issues: flood }
    : load.filesOnly
      ? yield* wait(judgeFilesOnly(load))
      : yield* judge(load)
  const output = judgement.accepted?.output

  // Text that could not be converted would be refused a second time by the schema.
  const refused = new Set(conversionIssues.filter(({ advice }) => !advice).map(({ path }) => JSON.stringify(path)))
  const found = [...conversionIssues, ...judgement.issues.filter(({ path }) => !refused.has(JSON.stringify(path)))]
  const issues = found.filter(({ advice }) => !advice)
  const doubts =
    isRerun || flood
      ? []
      : [
          ...unknownKeys(input, output, shape, keyUseOf(load)),
          ...found.filter(({ advice }) => advice),
          ...displacedDefaults(load),
          ...deprecatedKeys(input, shape, resolution.foreign).filter(({ path }) => isSetByLayer(load, path)),
        ]

  const locator = new Locator(load)
  let errors: Problem[] = issues.map((issue) => locator.locate(issue))
  // The schema's word on a dotted key takes the place of advice on it.
  const told = new Set([...issues, ...doubts].filter(({ atKey }) => atKey).map(({ path }) => `${path}`))
  let warnings = [
    ...(isRerun ? [] : sources.warnings.filter(({ code, path }) => code !== 'unknown-key' || !told.has(`${path}`))),
    ...resolution.warnings.filter((each) => !locator.retold.has(each)),
    ...doubts.map((each) => locator.locate(each)),
  ]
  if (options.strict) {
    errors = [...errors, ...warnings.filter(({ advice }) => !advice)]
    warnings = warnings.filter(({ advice }) => advice)
  }
  return {
    ...load,
    output,
    errors: judgement.accepted && errors.length === 0 ? undefined : inReadingOrder(errors, sources),
    warnings: inReadingOrder(warnings, sources),
    needed: judgement.needed ?? [],
  }
}
