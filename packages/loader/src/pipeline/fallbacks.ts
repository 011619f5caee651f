// Where files are checked alone, checks their fallbacks too: the same load once more, with no variable set.
import type { Problem } from '@jeson/core/report'
import { isUnknownNode, type Node, partsOf, UNKNOWN, variableNamedBy, variablesIn } from '@jeson/core/tree'
import { type Path, startsWithPath, valueAt } from '@jeson/core/values'
import type { Issue } from '@jeson/schema/validation'
import { checkFilesOnly } from './files-only.js'
import { checkWithoutIncidentals } from './incidentals.js'
import type { Converted, FilesCheck, NeededVariable, Validated } from './load.js'
import { Locator } from './locate.js'
import type { Steps } from './steps.js'

const hasUncheckedFallbacks = ({ resolution }: Converted): boolean =>
  resolution.computed.some(({ node, origin }) => origin && isUnknownNode(origin.node) && holdsFallback(node))

const holdsFallback = (node: Node): boolean =>
  node.kind === 'fallback' || node.kind === 'choice' || partsOf(node).some(holdsFallback)

/** The variable that would mend this issue, if the file says by `null` or by a condition that it has no fallback. */
function neededFor({ code, path }: Issue, { sources, resolution }: Converted): string | null | undefined {
  const unmet = code === 'missing-key' && sources.unmet.findLast((each) => startsWithPath(each.path, path))
  if (unmet) return variablesIn(unmet.node)[0]
  const { origin, reached } = resolution.trace(path)
  const { node, parent } = origin
  if (!reached || node.kind !== 'scalar' || node.value !== null || node.made || parent?.node.kind !== 'fallback')
    return undefined
  // It is `null` where the host must give the value.
  return parent.node.operands.map(variableNamedBy).find(Boolean) ?? null
}

/** `first` is the check in which the fallbacks were unknown. */
function* withFallbacks(first: Validated, takeFallbacks: () => Converted): Steps<Validated> {
  if (!hasUncheckedFallbacks(first)) return first
  const load = takeFallbacks()
  const { issues, input } = yield* checkWithoutIncidentals(load, checkFilesOnly)
  const ifUnset = { ...load, input }
  // A rule that fails elsewhere may hold once a variable is set.
  const wasUnknown = (path: Path): boolean =>
    path.some((_, index) => valueAt(first.input, path.slice(0, index + 1)) === UNKNOWN)
  const locator = new Locator(ifUnset)
  const needed: NeededVariable[] = []
  const problems: Problem[] = []
  for (const issue of issues.filter(({ path }) => wasUnknown(path))) {
    const variable = neededFor(issue, ifUnset)
    if (variable) needed.push({ path: issue.path, variable })
    else if (variable === undefined) problems.push({ ...locator.locate(issue), isIfUnset: true } as Problem)
  }
  const reported = new Set([...first.warnings, ...(first.errors ?? [])].map(({ at }) => at))
  const warnings = load.resolution.warnings.filter((each) => !reported.has(each.at) && !locator.explained.has(each))
  const all = [...problems, ...warnings]
  const isError = (each: Problem): boolean => !each.advice && (problems.includes(each) || load.options.strict === true)
  const errors = [...(first.errors ?? []), ...all.filter(isError)]
  return {
    ...first,
    ifUnset,
    errors: errors.length > 0 ? errors : first.errors,
    warnings: [...first.warnings, ...all.filter((each) => !isError(each))],
    needed: [...first.needed, ...needed],
  }
}

/** For `filesOnly` of a load. */
export const FILES_ONLY: FilesCheck = { checkSchema: checkFilesOnly, withFallbacks }
