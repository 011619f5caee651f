// The validate stage: asks the schema, and refuses the load with every problem at the place that caused it.
import { messageOf, type Problem, Refusal, refuse } from '@jeson/core/report'
import type { Node } from '@jeson/core/tree'
import { type Path, valueAt } from '@jeson/core/values'
import {
  type Converted,
  childShape,
  displacedDefault,
  floodOfIssues,
  type Issue,
  readIssues,
  type Shape,
  throwingPath,
  unknownKeys,
  type Verdict,
  validateAsync,
  validateSync,
} from '@jeson/schema/validation'
import type { Sources } from '../sources/merge-layers.js'
import type { Load } from './load.js'
import { Locator } from './locate.js'
import { keyUseOf } from './referenced-keys.js'

/** By layer, and within a file from the top. */
function inReadingOrder(problems: readonly Problem[], { layers }: Sources): readonly Problem[] {
  if (problems.length < 2) return problems
  const ranks = new Map(layers.map(({ source }, rank) => [source, rank]))
  const rankOf = ({ at }: Problem): number => (at && ranks.get(at.source)) ?? layers.length
  return problems.toSorted(
    (left, right) => rankOf(left) - rankOf(right) || (left.at?.start ?? 0) - (right.at?.start ?? 0),
  )
}

function askSchema(load: Load): Verdict | Promise<Verdict> {
  const { input, syncCaller, options } = load
  const { schema } = options
  if (!schema) return { value: input }
  const threw = (cause: unknown): never => {
    const path = throwingPath(schema, input)
    const located = new Locator(load).locate({ code: 'schema-error', path, message: messageOf(cause) })
    return refuse({ ...located, cause, ...(path.length === 0 && { at: undefined }) })
  }
  if (!syncCaller) return validateAsync(schema, input).catch(threw)
  let result: Verdict | undefined
  try {
    result = validateSync(schema, input)
  } catch (thrown) {
    threw(thrown)
  }
  const message = `the schema has an async refinement or transform, which ${syncCaller} cannot wait for. Use loadConfig.`
  return result ?? refuse({ code: 'async-schema', message })
}

/** Advice for each container that only variables or flags have written. */
function displacedDefaults({ sources, input, shape: rootShape }: Load): Issue[] {
  function visit(node: Node, shape: Shape, path: Path): Issue[] {
    if (node.kind !== 'dictionary' && node.kind !== 'patch') return []
    const isFromOutside =
      (node.source.kind === 'variable' || node.source.kind === 'flag') && !('base' in node && node.base)
    const advice = isFromOutside ? displacedDefault(path, valueAt(input, path), shape) : undefined
    if (advice || node.kind === 'patch') return advice ? [advice] : []
    return [...node.entries].flatMap(([key, { source, value }]) =>
      source.kind === 'file' ? [] : visit(value, childShape(shape, key), [...path, key]),
    )
  }
  return sources.layers.some(({ source }) => source.kind === 'variable' || source.kind === 'flag')
    ? visit(sources.root, rootShape, [])
    : []
}

/** Gives the schema's output, and sets the load's input and warnings. */
export function* validate(load: Load, converted: Converted): Generator<unknown, unknown, never> {
  const { sources, resolution, shape, isRerun, options } = load
  const { value: input } = converted
  load.input = input
  const flood = options.schema && floodOfIssues(options.schema, input, resolution.size)
  const verdict = flood ? { issues: [] } : ((yield askSchema(load)) as Verdict)
  const output = verdict.issues ? undefined : verdict.value

  let issues = converted.issues.filter(({ advice }) => !advice)
  if (verdict.issues) {
    // Text that could not be converted would be refused a second time by the schema.
    const refused = new Set(issues.map(({ path }) => JSON.stringify(path)))
    const reported = flood ?? readIssues(verdict, input, shape)
    issues = [...issues, ...reported.filter(({ path }) => !refused.has(JSON.stringify(path)))]
  }
  const doubts =
    isRerun || flood
      ? []
      : [
          ...unknownKeys(input, output, shape, keyUseOf(load)),
          ...converted.issues.filter(({ advice }) => advice),
          ...displacedDefaults(load),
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
  load.warnings = inReadingOrder(warnings, sources)
  if (verdict.issues || errors.length > 0) throw new Refusal(inReadingOrder(errors, sources))
  return output
}
