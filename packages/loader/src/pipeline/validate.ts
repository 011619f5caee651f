// The validate stage: asks the schema, and refuses the load with every problem at the place that caused it.
import { messageOf, type Problem, Refusal, refuse } from '@jeson/core/report'
import {
  type Converted,
  readIssues,
  type StandardResult,
  throwingPath,
  unknownKeys,
  validateAsync,
  validateSync,
} from '@jeson/schema/validation'
import type { Sources } from '../sources/merge-layers.js'
import type { Load } from './load.js'
import { Locator } from './locate.js'
import { referencedKeyTest } from './referenced-keys.js'

/** By layer, and within a file from the top. */
function inReadingOrder(problems: readonly Problem[], { layers }: Sources): readonly Problem[] {
  if (problems.length < 2) return problems
  const ranks = new Map(layers.map(({ source }, rank) => [source, rank]))
  const rankOf = ({ at }: Problem): number => (at && ranks.get(at.source)) ?? layers.length
  return problems.toSorted(
    (left, right) => rankOf(left) - rankOf(right) || (left.at?.start ?? 0) - (right.at?.start ?? 0),
  )
}

function askSchema(load: Load): StandardResult | Promise<StandardResult> {
  const { input, syncCaller, options } = load
  const { schema } = options
  if (!schema) return { value: input }
  const threw = (cause: unknown): never => {
    const path = throwingPath(schema, input)
    const located = new Locator(load).locate({ code: 'schema-error', path, message: messageOf(cause) })
    return refuse({ ...located, cause, ...(path.length === 0 && { at: undefined }) })
  }
  if (!syncCaller) return validateAsync(schema, input).catch(threw)
  let result: StandardResult | undefined
  try {
    result = validateSync(schema, input)
  } catch (thrown) {
    threw(thrown)
  }
  const message = `the schema has an async refinement or transform, which ${syncCaller} cannot wait for. Use loadConfig.`
  return result ?? refuse({ code: 'async-schema', message })
}

/** Gives the schema's output, and sets the load's input and warnings. */
export function* validate(load: Load, converted: Converted): Generator<unknown, unknown, never> {
  const { sources, resolution, shape, isRerun } = load
  const { value: input } = converted
  load.input = input
  const result = (yield askSchema(load)) as StandardResult

  let { issues } = converted
  if (result.issues) {
    // Text that could not be converted would be refused a second time by the schema.
    const refused = new Set(issues.map(({ path }) => JSON.stringify(path)))
    const reported = readIssues(result.issues, input, shape)
    issues = [...issues, ...reported.filter(({ path }) => !refused.has(JSON.stringify(path)))]
  }
  const unknown = isRerun ? [] : unknownKeys(input, shape, resolution.foreign, referencedKeyTest(load))

  const locator = new Locator(load)
  let errors: Problem[] = issues.map((issue) => locator.locate(issue))
  let warnings = [
    ...(isRerun ? [] : sources.warnings),
    ...resolution.warnings.filter((each) => !locator.retold.has(each)),
    ...unknown.map((each) => locator.locate(each)),
  ]
  if (load.options.strict) [errors, warnings] = [[...errors, ...warnings], []]
  load.warnings = inReadingOrder(warnings, sources)
  if (result.issues || errors.length > 0) throw new Refusal(inReadingOrder(errors, sources))
  return result.value
}
