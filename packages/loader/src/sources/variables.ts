// Turns prefixed variables into layers.
import {
  collecting,
  labelOf,
  MOST_SUGGESTIONS,
  type Problem,
  quote,
  Refusal,
  refuse,
  wholeOf,
} from '@jeson/core/report'
import { layerAt, type Node, UntypedText } from '@jeson/core/tree'
import { formatPath, isScalar } from '@jeson/core/values'
import { fromText } from '@jeson/schema/validation'
import type { Environment, Variable } from '../platform/environment.js'
import type { ServiceLinks } from './service-links.js'
import { type Setting, slipAdvice } from './setting.js'
import { FILE_SUFFIX, type VariableNames } from './variable-names.js'

interface Assignment {
  readonly setting: Setting
  readonly variable: Variable
  readonly viaFile: boolean
}

export interface VariableContext {
  readonly environment: Environment
  readonly names: VariableNames
  readonly warnings: Problem[]
  /** Gives the text of the file that a `_FILE` variable names. */
  readSecret(variable: Variable): string
  /** Whether a file reads it as `env.NAME`, so that it is in use whether or not it fits a key. */
  isAskedFor(name: string): boolean
}

function assignmentOf(variable: Variable, { names, environment }: VariableContext): Assignment | undefined {
  const rest = variable.source.name.slice(names.prefix.length)
  const direct = names.settingsFor(rest)
  const mayBeFile = environment.normalized(rest).endsWith(FILE_SUFFIX) && direct.every(({ invented }) => invented)
  const forFile = mayBeFile ? names.settingsFor(rest.replace(/__?FILE$/i, '')) : []
  const viaFile = forFile.length > 0
  const settings = viaFile ? forFile : direct
  if (settings.length < 2) return settings[0] && { setting: settings[0], variable, viaFile }

  const exactName = ({ path }: Setting): string => names.exactName(path) + (viaFile ? FILE_SUFFIX : '')
  const canTell = new Set(settings.map(exactName)).size === settings.length
  const fix = canTell
    ? `Write ${settings.map((each) => `${exactName(each)} for ${formatPath(each.path)}`).join(', or ')}`
    : 'No spelling tells them apart, so rename one.'
  const message = `this name fits ${settings.map(({ path }) => formatPath(path)).join(' and ')}. ${fix}`
  return refuse({ code: 'ambiguous-variable', message, at: wholeOf(variable.source) })
}

/** Of two variables for one setting, the one that counts. */
function stronger(one: Assignment, other: Assignment): Assignment {
  const tied = one.variable.rank === other.variable.rank
  if (tied && (one.viaFile !== other.viaFile || one.variable.text !== other.variable.text)) {
    const message = `${labelOf(wholeOf(one.variable.source))} sets this too. Unset one of them.`
    refuse({ code: 'conflicting-variables', message, at: wholeOf(other.variable.source), path: other.setting.path })
  }
  return one.variable.rank > other.variable.rank ? one : other
}

function layersOf({ setting, variable, viaFile }: Assignment, { readSecret }: VariableContext): Node[] {
  if (viaFile) return [setting.layerFor({ ...variable.source, secret: true }, readSecret(variable))]
  const layers = [setting.layerFor(variable.source, variable.text)]
  // What weaker `.env` files said is there only for `explain`, so it is left out where it would upset a merge.
  const conversion = variable.beneath && fromText(variable.text, setting.shape)
  if (conversion && 'value' in conversion && !isScalar(conversion.value)) return layers
  for (let weaker = variable.beneath; weaker; weaker = weaker.beneath) {
    layers.unshift(layerAt(setting.path, new UntypedText(weaker.source, weaker.text)))
  }
  return layers
}

/** With `envPrefix: 'app'`, nothing reads `APP_PORT`. */
function prefixCaseAdvice({ names, environment, isAskedFor }: VariableContext): Problem[] {
  const upper = names.prefix.toUpperCase()
  if (upper === environment.normalized(names.prefix)) return []
  const unread = environment
    .startingWith(upper)
    .find(({ source: { name } }) => !isAskedFor(name) && names.settingsFor(name.slice(upper.length)).length > 0)
  const message = `this variable is not read, because the prefix is ${names.prefix} and letter case counts. Pass envPrefix: ${quote(upper.slice(0, -1))}`
  return unread ? [{ code: 'unknown-variable', message, advice: true, at: wholeOf(unread.source) }] : []
}

/** One layer for each variable with the prefix. */
export function variableLayers(context: VariableContext, links: ServiceLinks): Node[] {
  const { environment, names, warnings, isAskedFor } = context
  const problems: Problem[] = []
  const assignments = new Map<Setting, Assignment>()
  for (const given of environment.startingWith(names.prefix)) {
    const { name } = given.source
    const variable = links.has(name) ? given.beneath : given
    if (variable !== given && !isAskedFor(name)) links.noteUnused(given)
    if (!variable) continue
    collecting(problems, () => {
      const assignment = assignmentOf(variable, context)
      // `hosts = [env.APP_HOSTS_1]` has put it where it belongs, which need not be at that index.
      if (isAskedFor(name) && assignment?.setting.path.some((key) => typeof key === 'number')) return
      if (assignment) {
        const rival = assignments.get(assignment.setting)
        assignments.set(assignment.setting, rival ? stronger(rival, assignment) : assignment)
        if (!isAskedFor(name) && warnings.length < MOST_SUGGESTIONS)
          warnings.push(...slipAdvice(assignment.setting, variable.source))
      } else if (!isAskedFor(name)) {
        const meant = warnings.length < MOST_SUGGESTIONS ? names.suggestionFor(name) : undefined
        const message = `this variable fits no setting, so it is not used.${meant ? ` Did you mean ${meant}?` : ''}`
        warnings.push({ code: 'unknown-variable', message, at: wholeOf(variable.source) })
      }
    })
  }
  warnings.push(...prefixCaseAdvice(context))

  // Real variables go over those from files, and a key goes over its whole dictionary.
  const ordered = [...assignments.values()].sort(
    (left, right) => left.variable.rank - right.variable.rank || left.setting.path.length - right.setting.path.length,
  )
  const layers: Node[] = []
  for (const assignment of ordered) collecting(problems, () => layers.push(...layersOf(assignment, context)))
  if (problems.length > 0) throw new Refusal(problems)
  return layers
}
