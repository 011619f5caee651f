// Decides which variable sets which setting: by a declared name, or by the prefix.
import { collecting, labelOf, MOST_SUGGESTIONS, type Problem, quote, refuse, wholeOf } from '@jeson/core/report'
import { dataFromText, formatPath, isPlainObject } from '@jeson/core/values'
import { takesEmptyText } from '@jeson/schema/validation'
import type { Environment, Variable } from '../platform/environment.js'
import type { DeclaredName } from './declared-names.js'
import type { ServiceLinks } from './service-links.js'
import { newKeyAdvice, type Setting } from './setting.js'
import { isSystemVariable } from './system-variables.js'
import { fileAdvice } from './variable-advice.js'
import { FILE_SUFFIX, type VariableNames } from './variable-names.js'

export interface Assignment {
  readonly setting: Setting
  readonly variable: Variable
  readonly viaFile: boolean
  readonly format?: string | undefined
}

export interface AssignmentContext {
  readonly environment: Environment
  readonly names: VariableNames
  readonly links: ServiceLinks
  readonly keepEmpty: boolean
  readonly warnings: Problem[]
  /** Whether a file reads it as `env.NAME`, so that it is in use whether or not it fits a key. */
  isAskedFor(name: string): boolean
}

/** Of two variables for one setting, the one that counts. */
function stronger(one: Assignment, other: Assignment): Assignment {
  const tied = one.variable.rank === other.variable.rank
  // An empty one is what a template leaves of the spelling that is not in use.
  if (tied && (one.variable.text === '' || other.variable.text === '')) return one.variable.text === '' ? other : one
  if (tied && (one.viaFile !== other.viaFile || one.variable.text !== other.variable.text)) {
    const message = `${labelOf(wholeOf(one.variable.source))} sets this too. Unset one of them.`
    refuse({ code: 'conflicting-variables', message, at: wholeOf(other.variable.source), path: other.setting.path })
  }
  return one.variable.rank > other.variable.rank ? one : other
}

function emptyFor(name: string, setting: Setting, { environment, keepEmpty }: AssignmentContext): Variable | undefined {
  return keepEmpty && takesEmptyText(setting.shape) ? environment.getEmpty(name) : undefined
}

/** A name that has a meaning of its own is not another name's `_FILE`. */
function isFileFor(name: string, { names, isAskedFor }: AssignmentContext): boolean {
  return !names.isDeclared(name) && !isAskedFor(name) && !names.namesKnownKey(name)
}

function byDeclaredName(
  setting: Setting,
  { name, format, isFromFile }: DeclaredName,
  context: AssignmentContext,
): Assignment | undefined {
  const { environment, links } = context
  const empty = format === undefined || format === 'text' ? emptyFor(name, setting, context) : undefined
  const given = environment.get(name)
  const variable = empty ?? (links.passesOver({ name, shape: setting.shape }) ? given?.beneath : given)
  const file = setting.parent && environment.get(name + FILE_SUFFIX)
  const direct = variable && { setting, variable, viaFile: false, format }
  const viaFile = file && isFileFor(name + FILE_SUFFIX, context) && { setting, variable: file, viaFile: true, format }
  const assignment = direct && viaFile ? stronger(direct, viaFile) : direct || viaFile || undefined
  if (assignment?.viaFile && isFromFile) context.warnings.push(...fileAdvice(assignment.variable, name, setting))
  return assignment
}

export function declaredAssignments(context: AssignmentContext, problems: Problem[]): Assignment[] {
  const assignments: Assignment[] = []
  for (const [setting, names] of context.names.declarations) {
    collecting(problems, () =>
      names.some((name) => {
        const assignment = byDeclaredName(setting, name, context)
        return assignment && assignments.push(assignment)
      }),
    )
  }
  return assignments
}

/** The settings that a prefixed variable fits. `text` is absent for an empty one. */
function targetsOf(
  name: string,
  text: string | undefined,
  context: AssignmentContext,
): { settings: Setting[]; viaFile: boolean } {
  const { names, environment } = context
  const rest = name.slice(names.prefix?.length)
  // A variable that a file reads has a use, and with no prefix `DB=1` may be another program's. Neither is a broken dictionary.
  const isAsked = context.isAskedFor(name)
  const mayBeForeign = (setting: Setting): boolean => (isAsked || names.prefix === '') && setting.takesOnlyDictionaries
  const direct = names.settingsFor(rest)
  const mayBeFile =
    !isAsked &&
    environment.normalized(rest).endsWith(FILE_SUFFIX) &&
    direct.every(({ invented }) => invented) &&
    !(names.prefix === '' && isSystemVariable(environment.normalized(name)))
  const forFile = mayBeFile
    ? names.settingsFor(rest.replace(/__?FILE$/i, '')).filter((each) => !mayBeForeign(each))
    : []
  if (forFile.length > 0) return { settings: text === undefined ? [] : forFile, viaFile: true }
  return {
    settings: direct.filter((each) => !mayBeForeign(each) || (text !== undefined && isPlainObject(dataFromText(text)))),
    viaFile: false,
  }
}

function refuseAmbiguous(variable: Variable, settings: Setting[], suffix: string, names: VariableNames): never {
  const exactName = ({ path }: Setting): string => names.exactName(path) + suffix
  const canTell = new Set(settings.map(exactName)).size === settings.length
  const fix = canTell
    ? `Write ${settings.map((each) => `${exactName(each)} for ${formatPath(each.path)}`).join(', or ')}`
    : 'No spelling tells them apart, so rename one.'
  const message = `this name fits ${settings.map(({ path }) => formatPath(path)).join(' and ')}. ${fix}`
  return refuse({ code: 'ambiguous-variable', message, at: wholeOf(variable.source) })
}

function byPrefix(name: string, context: AssignmentContext): Assignment | undefined {
  const { environment, names, links, warnings, isAskedFor } = context
  const given = environment.get(name)
  if (!given && !context.keepEmpty) return undefined
  const { settings, viaFile } = targetsOf(name, given?.text, context)
  const [setting] = settings
  if (!setting && names.prefix === '') {
    const message = 'this variable starts with a key of the config, but fits no setting in it, so it is not used.'
    if (given && !isAskedFor(name) && name.includes('__') && names.namesKnownKey(name.split('__')[0] as string))
      warnings.push({ code: 'unknown-variable', message, advice: true, at: wholeOf(given.source) })
    return undefined
  }
  const isLink = given !== undefined && links.has(name)
  if (isLink && !isAskedFor(name)) links.noteUnused(given)
  const empty = setting && !viaFile && settings.length === 1 ? emptyFor(name, setting, context) : undefined
  const variable = empty ?? (isLink ? given.beneath : given)
  if (!variable) return undefined
  if (settings.length > 1) refuseAmbiguous(variable, settings, viaFile ? FILE_SUFFIX : '', names)

  if (isAskedFor(name)) {
    // `hosts = [env.APP_HOSTS_1]` has put it where it belongs, which need not be at that index.
    if (setting?.path.some((key) => typeof key === 'number')) return undefined
  } else if (!setting) {
    const meant = warnings.length < MOST_SUGGESTIONS ? names.suggestionFor(name) : undefined
    const message = `this variable fits no setting, so it is not used.${meant ? ` Did you mean ${meant}?` : ''}`
    warnings.push({ code: 'unknown-variable', message, at: wholeOf(variable.source) })
  } else if (warnings.length < MOST_SUGGESTIONS) warnings.push(...newKeyAdvice(setting, variable.source, variable.text))
  return setting && { setting, variable, viaFile }
}

/** With `envPrefix: 'app'`, nothing reads `APP_PORT`. */
function prefixCaseAdvice(prefix: string, { names, environment, isAskedFor }: AssignmentContext): Problem[] {
  const upper = prefix.toUpperCase()
  if (upper === environment.normalized(prefix)) return []
  const unread = environment
    .startingWith(upper)
    .find(
      ({ source: { name } }) =>
        !isAskedFor(name) && !names.isDeclared(name) && names.settingsFor(name.slice(upper.length)).length > 0,
    )
  const message = `this variable is not read, because the prefix is ${prefix} and letter case counts. Pass envPrefix: ${quote(upper.slice(0, -1))}`
  return unread ? [{ code: 'unknown-variable', message, advice: true, at: wholeOf(unread.source) }] : []
}

export function prefixedAssignments(context: AssignmentContext, problems: Problem[]): Assignment[] {
  const { environment, names, warnings } = context
  if (names.prefix === undefined) return []
  const isDeclaredFile = (name: string): boolean =>
    name.endsWith(FILE_SUFFIX) && names.isDeclared(name.slice(0, -FILE_SUFFIX.length)) && isFileFor(name, context)
  const assignments = new Map<Setting, Assignment>()
  for (const name of environment.namesStartingWith(names.prefix)) {
    if (names.isDeclared(name) || isDeclaredFile(name)) continue
    collecting(problems, () => {
      const assignment = byPrefix(name, context)
      const rival = assignment && assignments.get(assignment.setting)
      if (assignment) assignments.set(assignment.setting, rival ? stronger(rival, assignment) : assignment)
    })
  }
  warnings.push(...prefixCaseAdvice(names.prefix, context))
  return [...assignments.values()]
}
