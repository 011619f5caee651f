// The validate stage: asks the schema, and puts every problem at the place that caused it.
import type { Problem } from '@jeson/core/report'
import { floodOfIssues } from '@jeson/schema/validation'
import { adviceOnSources, adviceOnValues } from '../advice/table.js'
import type { Sources } from '../layers/merge-layers.js'
import { checkSchema } from './ask-schema.js'
import { checkWithoutIncidentals } from './incidentals.js'
import type { Converted, SchemaResult, Validated } from './load.js'
import { Locator } from './locate.js'
import type { Steps } from './steps.js'

/** By layer, and within a file from the top. */
function inReadingOrder(problems: readonly Problem[], { layers }: Sources): readonly Problem[] {
  if (problems.length < 2) return problems
  const ranks = new Map(layers.map(({ source }, rank) => [source, rank]))
  const rankOf = ({ at }: Problem): number => (at && ranks.get(at.source)) ?? layers.length
  return problems.toSorted(
    (left, right) => rankOf(left) - rankOf(right) || (left.at?.start ?? 0) - (right.at?.start ?? 0),
  )
}

export function* validate(given: Converted): Steps<Validated> {
  const { sources, resolution, isRerun, options, conversionIssues } = given
  const flood = options.schema && floodOfIssues(options.schema, given.input, resolution.size)
  const result: SchemaResult & { input: unknown } = flood
    ? { issues: flood, input: given.input }
    : yield* checkWithoutIncidentals(given, given.filesOnly?.checkSchema ?? checkSchema)

  // Text that could not be converted would be refused a second time by the schema.
  const refused = new Set(conversionIssues.filter(({ advice }) => !advice).map(({ path }) => JSON.stringify(path)))
  const found = [...conversionIssues, ...result.issues.filter(({ path }) => !refused.has(JSON.stringify(path)))]
  const issues = found.filter(({ advice }) => !advice)
  const load = { ...given, input: result.input, output: result.accepted?.output }
  const finished = { ...load, issues: found }
  const onValues = isRerun || flood ? [] : adviceOnValues(finished)
  const onSources = isRerun ? [] : adviceOnSources(finished)

  const locator = new Locator(load)
  let errors: Problem[] = issues.map((issue) => locator.locate(issue))
  // The schema's word on a dotted key takes the place of advice on it.
  const unknownKeys = new Set([...issues, ...onValues].filter(({ atKey }) => atKey).map(({ path }) => `${path}`))
  let warnings = [
    ...onSources.filter(({ code, path }) => code !== 'unknown-key' || !unknownKeys.has(`${path}`)),
    ...resolution.warnings.filter((each) => !locator.explained.has(each)),
    ...onValues.map((each) => locator.locate(each)),
  ]
  if (options.strict) {
    errors = [...errors, ...warnings.filter(({ advice }) => !advice)]
    warnings = warnings.filter(({ advice }) => advice)
  }
  return {
    ...load,
    errors: result.accepted && errors.length === 0 ? undefined : inReadingOrder(errors, sources),
    warnings: inReadingOrder(warnings, sources),
    needed: result.needed ?? [],
  }
}
