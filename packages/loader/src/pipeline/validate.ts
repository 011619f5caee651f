// The validate stage: asks the schema, and puts every problem at the place that caused it.
import type { Problem } from '@jeson/core/report'
import { floodOfIssues, type Issue } from '@jeson/schema/validation'
import { adviceOnSources, adviceOnValues } from '../advice/table.js'
import type { Sources } from '../layers/merge-layers.js'
import { checkSchema } from './ask-schema.js'
import { checkWithoutIncidentals } from './incidentals.js'
import { type Converted, extend, type SchemaResult, type Validated } from './load.js'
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

/** What a load reports, each problem at its place. `onValues` and `issues` have only paths so far. */
function problemsOf(
  load: Converted,
  issues: readonly Issue[],
  onSources: readonly Problem[],
  onValues: readonly Issue[],
): Pick<Validated, 'warnings'> & { readonly errors: readonly Problem[] } {
  const { sources, resolution, options } = load
  if (issues.length + onSources.length + onValues.length + resolution.warnings.length === 0)
    return { errors: [], warnings: [] }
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
  return { errors: inReadingOrder(errors, sources), warnings: inReadingOrder(warnings, sources) }
}

export function* validate(given: Converted): Steps<Validated> {
  const { resolution, isRerun, options, conversionIssues } = given
  const flood = options.schema && floodOfIssues(options.schema, given.input, resolution.size)
  const result: SchemaResult & { input: unknown } = flood
    ? { issues: flood, input: given.input }
    : yield* checkWithoutIncidentals(given, given.filesOnly?.checkSchema ?? checkSchema)

  // Text that could not be converted would be refused a second time by the schema.
  const refused = new Set(conversionIssues.filter(({ advice }) => !advice).map(({ path }) => JSON.stringify(path)))
  const found = [...conversionIssues, ...result.issues.filter(({ path }) => !refused.has(JSON.stringify(path)))]
  const issues = found.filter(({ advice }) => !advice)
  const load = extend(given, { input: result.input, output: result.accepted?.output })
  const finished = extend(load, { issues: found })
  const onValues = isRerun || flood ? [] : adviceOnValues(finished)
  const onSources = isRerun ? [] : adviceOnSources(finished)
  const { errors, warnings } = problemsOf(load, issues, onSources, onValues)
  return extend(load, {
    errors: result.accepted && errors.length === 0 ? undefined : errors,
    warnings,
    needed: result.needed ?? [],
  })
}
