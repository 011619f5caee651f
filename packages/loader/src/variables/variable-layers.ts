// Turns variables into layers.
import { collecting, type Problem, Refusal } from '@jeson/core/report'
import { layerAt, type Node, UntypedText } from '@jeson/core/tree'
import { isScalar } from '@jeson/core/values'
import { fromText } from '@jeson/schema/validation'
import type { Variable } from '../platform/environment.js'
import { type Assignment, type AssignmentContext, declaredAssignments, prefixedAssignments } from './assignments.js'
import { type FormatContext, layersInFormat } from './text-formats.js'
import { textAdvice } from './variable-advice.js'

interface VariableContext extends AssignmentContext, FormatContext {
  /** Gives the text of the file that a `_FILE` variable names. */
  readSecret(variable: Variable): string
}

function layersOf({ setting, variable, viaFile, format }: Assignment, context: VariableContext): Node[] {
  const source = viaFile ? { ...variable.source, secret: true } : variable.source
  const text = viaFile ? context.readSecret(variable) : variable.text
  if ((format ?? 'text') === 'text')
    context.warnings.push(...textAdvice(variable, { shape: setting.shape, content: viaFile ? text : undefined }))
  const layers = layersInFormat(setting, { source, text, format }, context)
  if (viaFile || !variable.beneath || (format ?? 'text') !== 'text') return layers
  // What weaker `.env` files said is there only for `explain`, so it is left out where it would upset a merge.
  const conversion = fromText(text, setting.shape)
  if ('value' in conversion && !isScalar(conversion.value)) return layers
  for (let weaker: Variable | undefined = variable.beneath; weaker; weaker = weaker.beneath) {
    layers.unshift(layerAt(setting.path, new UntypedText(weaker.source, weaker.text)))
  }
  return layers
}

/** One layer for each variable that names a setting, and those variables. */
export function variableLayers(context: VariableContext): { layers: Node[]; used: Variable[] } {
  const problems: Problem[] = []
  // Real variables go over those from files, a key over its whole dictionary, and a declared name over a prefixed one.
  const ordered = [...prefixedAssignments(context, problems), ...declaredAssignments(context, problems)].sort(
    (left, right) => left.variable.rank - right.variable.rank || left.setting.path.length - right.setting.path.length,
  )
  const layers: Node[] = []
  for (const assignment of ordered) collecting(problems, () => layers.push(...layersOf(assignment, context)))
  if (problems.length > 0) throw new Refusal(problems)
  return { layers, used: ordered.map(({ variable }) => variable) }
}
