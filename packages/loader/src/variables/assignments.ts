// Decides which variable sets which setting: by a declared name, or by the prefix.
import { collecting, labelOf, type Problem, refuse, wholeOf } from '@jeson/core/report'
import { dataFromText, formatPath, isPlainObject } from '@jeson/core/values'
import type { LoadOptions } from '../contracts/options.js'
import type { Environment, Variable } from '../platform/environment.js'
import type { FileSystem } from '../platform/file-system.js'
import type { DeclaredName } from '../settings/declared-names.js'
import { takesEmptyText } from '../settings/infer-type.js'
import type { Setting } from '../settings/setting.js'
import type { ServiceLinks } from './service-links.js'
import { isSystemVariable } from './system-variables.js'
import { FILE_SUFFIX, type VariableNames } from './variable-names.js'

/** A variable, with the setting that its name means. With `viaFile` it is a `_FILE`, and holds a path to the text. */
export interface Assignment extends Partial<Omit<DeclaredName, 'name'>> {
  readonly setting: Setting
  readonly variable: Variable
  readonly viaFile: boolean
}

/** A variable that has the prefix. It may fit no setting. */
export type PrefixedVariable = Assignment | { readonly variable: Variable; readonly setting?: undefined }

export interface AssignmentContext {
  readonly options: LoadOptions
  readonly fileSystem: FileSystem
  readonly environment: Environment
  readonly names: VariableNames
  readonly links: ServiceLinks
  /** The names that a file reads as `env.NAME`. They are in use whether or not they fit a key. */
  readonly referenced: ReadonlySet<string>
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

function emptyFor(name: string, setting: Setting, { environment, options }: AssignmentContext): Variable | undefined {
  return options.keepEmpty && takesEmptyText(setting.shape) ? environment.getEmpty(name) : undefined
}

/** A name that has a meaning of its own is not another name's `_FILE`. */
function isFileFor(name: string, { names, referenced }: AssignmentContext): boolean {
  return !names.isDeclared(name) && !referenced.has(name) && !names.namesKnownKey(name)
}

function byDeclaredName(setting: Setting, declared: DeclaredName, context: AssignmentContext): Assignment | undefined {
  const { environment, links } = context
  const { name, format } = declared
  const empty = format === undefined || format === 'text' ? emptyFor(name, setting, context) : undefined
  const given = environment.get(name)
  const variable = empty ?? (links.passesOver(name, setting.shape) ? given?.beneath : given)
  const file = setting.parent && environment.get(name + FILE_SUFFIX)
  const direct = variable && { ...declared, setting, variable, viaFile: false }
  const viaFile = file &&
    isFileFor(name + FILE_SUFFIX, context) && { ...declared, setting, variable: file, viaFile: true }
  return direct && viaFile ? stronger(direct, viaFile) : direct || viaFile || undefined
}

/** The name that is set in the strongest place. Within one place, it is the first. */
function byDeclaredNames(
  setting: Setting,
  names: readonly DeclaredName[],
  context: AssignmentContext,
): Assignment | undefined {
  const { environment } = context
  let best: Assignment | undefined
  for (const declared of names) {
    // Nothing is stronger than a real variable.
    if (best && !best.variable.line) break
    const { name } = declared
    const isStronger = (variable: Variable | undefined): boolean => !best || (variable?.rank ?? -1) > best.variable.rank
    // A name that cannot win is not read, so a conflict with its `_FILE` does no harm.
    if (![environment.get(name), environment.getEmpty(name), environment.get(name + FILE_SUFFIX)].some(isStronger))
      continue
    const assignment = byDeclaredName(setting, declared, context)
    if (assignment && isStronger(assignment.variable)) best = assignment
  }
  return best
}

export function declaredAssignments(context: AssignmentContext, problems: Problem[]): Assignment[] {
  const assignments: Assignment[] = []
  for (const [setting, names] of context.names.declarations) {
    collecting(problems, () => {
      const assignment = byDeclaredNames(setting, names, context)
      if (assignment) assignments.push(assignment)
    })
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
  const isAsked = context.referenced.has(name)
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

function byPrefix(name: string, context: AssignmentContext): PrefixedVariable | undefined {
  const { environment, names, links, referenced, options } = context
  const given = environment.get(name)
  if (!given && !options.keepEmpty) return undefined
  const { settings, viaFile } = targetsOf(name, given?.text, context)
  const [setting] = settings
  if (!setting && names.prefix === '') return given && { variable: given }
  const isLink = given !== undefined && links.has(name)
  if (isLink && !referenced.has(name)) links.unused.set(name, given)
  const empty = setting && !viaFile && settings.length === 1 ? emptyFor(name, setting, context) : undefined
  const variable = empty ?? (isLink ? given.beneath : given)
  if (!variable) return undefined
  if (settings.length > 1) refuseAmbiguous(variable, settings, viaFile ? FILE_SUFFIX : '', names)
  // `hosts = [env.APP_HOSTS_1]` has put it where it belongs, which need not be at that index.
  if (referenced.has(name) && setting?.path.some((key) => typeof key === 'number')) return undefined
  return setting ? { setting, variable, viaFile } : { variable }
}

/** Gives all the variables that have the prefix, and for each setting the one that counts. */
export function prefixedAssignments(
  context: AssignmentContext,
  problems: Problem[],
): { prefixed: PrefixedVariable[]; strongest: Assignment[] } {
  const { environment, names } = context
  const isDeclaredFile = (name: string): boolean =>
    name.endsWith(FILE_SUFFIX) && names.isDeclared(name.slice(0, -FILE_SUFFIX.length)) && isFileFor(name, context)
  const prefixed: PrefixedVariable[] = []
  const strongest = new Map<Setting, Assignment>()
  for (const name of names.prefix === undefined ? [] : environment.namesStartingWith(names.prefix)) {
    if (names.isDeclared(name) || isDeclaredFile(name)) continue
    collecting(problems, () => {
      const found = byPrefix(name, context)
      if (found) prefixed.push(found)
      if (!found?.setting) return
      const rival = strongest.get(found.setting)
      strongest.set(found.setting, rival ? stronger(rival, found) : found)
    })
  }
  return { prefixed, strongest: [...strongest.values()] }
}
