// Turns variables into layers.
import { collecting, type Problem, Refusal } from '@jeson/core/report'
import { layerAt, type Node, UntypedText } from '@jeson/core/tree'
import { isScalar } from '@jeson/core/values'
import { fromText } from '@jeson/schema/validation'
import { HAS_DISK } from '#platform'
import type { Variable } from '../platform/environment.js'
import type { AssignedText } from '../settings/setting.js'
import { layersInFormat } from '../settings/text-formats.js'
import {
  type Assignment,
  type AssignmentContext,
  declaredAssignments,
  type PrefixedVariable,
  prefixedAssignments,
} from './assignments.js'

interface AssignedVariable extends Assignment, AssignedText {
  readonly text: string
  /** The file that it names, if it is a `_FILE`. */
  readonly file: { readonly path: string; readonly text: string } | undefined
}

export interface VariableLayers {
  /** The variables that set something, weakest first. */
  readonly variables: readonly AssignedVariable[]
  readonly prefixed: readonly PrefixedVariable[]
  readonly declared: readonly Assignment[]
}

/** What weaker `.env` files said is there only for `explain`, so it is left out where it would upset a merge. */
function layersBeneath({ setting, variable, viaFile, format = 'text' }: Assignment): Node[] {
  if (viaFile || !variable.beneath || format !== 'text') return []
  const conversion = fromText(variable.text, setting.shape)
  if ('value' in conversion && !isScalar(conversion.value)) return []
  const layers: Node[] = []
  for (let weaker: Variable | undefined = variable.beneath; weaker; weaker = weaker.beneath)
    layers.unshift(layerAt(setting.path, new UntypedText(weaker.source, weaker.text)))
  return layers
}

function assign(assignment: Assignment, { fileSystem, options }: AssignmentContext): AssignedVariable {
  const { setting, variable, viaFile, format } = assignment
  const file = viaFile ? fileSystem.readSecret(variable) : undefined
  const source = file ? { ...variable.source, secret: true } : variable.source
  const text = file ? file.text.replace(/(\r\n|\n|\r)$/, '') : variable.text
  const own = layersInFormat(setting, { source, text, format }, options)
  return { ...assignment, source, text, file, layers: HAS_DISK ? [...layersBeneath(assignment), ...own] : own }
}

export function variableLayers(context: AssignmentContext): VariableLayers {
  const problems: Problem[] = []
  const { prefixed, strongest } = prefixedAssignments(context, problems)
  const declared = declaredAssignments(context, problems)
  // Real variables go over those from files, a key over its whole dictionary, and a declared name over a prefixed one.
  const ordered = [...strongest, ...declared].sort(
    (left, right) =>
      left.variable.rank - right.variable.rank ||
      left.setting.path.length - right.setting.path.length ||
      left.setting.writtenPath.length - right.setting.writtenPath.length,
  )
  const variables: AssignedVariable[] = []
  for (const assignment of ordered) collecting(problems, () => variables.push(assign(assignment, context)))
  if (problems.length > 0) throw new Refusal(problems)
  return { variables, prefixed, declared }
}
