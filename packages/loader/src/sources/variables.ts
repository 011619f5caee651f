// Turns prefixed variables into layers.
import {
  collecting,
  labelOf,
  MOST_SUGGESTIONS,
  nearest,
  type Problem,
  Refusal,
  refuse,
  wholeOf,
  wordsOf,
} from '@jeson/core/report'
import { layerAt, type Node, UntypedText } from '@jeson/core/tree'
import { formatPath, type Path } from '@jeson/core/values'
import type { Environment, Variable } from './environment.js'
import { type Setting, spell } from './setting.js'

const FILE_SUFFIX = '_FILE'
const MOST_FITS = 20

/** Gives the text of the file that a `_FILE` variable names. */
export type SecretReader = (variable: Variable) => string

interface Fit {
  readonly setting: Setting
  /** Every step of the path was written with `__`. */
  readonly exact: boolean
}

interface Assignment {
  readonly setting: Setting
  readonly variable: Variable
  readonly viaFile: boolean
}

const camelCase = (spelling: string): string =>
  wordsOf(spelling.toLowerCase())
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join('')

/** The settings that the rest of a name can mean. A single `_` may part words or keys; `__` always parts keys. */
function fitsOf(parent: Setting, rest: string, exact: boolean): Fit[] {
  const through = (pick: (head: string) => readonly Setting[]): Fit[] => {
    const fits: Fit[] = []
    for (const { index, 0: gap } of rest.matchAll(/__?|$/g)) {
      for (const setting of pick(rest.slice(0, index))) {
        if (gap === '') fits.push({ setting, exact })
        else fits.push(...fitsOf(setting, rest.slice(index + gap.length), exact && gap === '__'))
      }
      if (gap === '__' || fits.length > MOST_FITS) break
    }
    return fits
  }
  const named = through((head) => parent.keysSpelt(head).map((key) => parent.child(key)))
  if (named.length > 0 || !parent.isOpen) return named
  const invented = through((head) => [parent.invent(camelCase(head)) ?? []].flat())
  const deeper = invented.filter(({ setting }) => setting.path.length > parent.path.length + 1)
  return deeper.length > 0 ? deeper : invented
}

const nameFor = (prefix: string, path: Path, gap = '_'): string => prefix + path.map((key) => spell(`${key}`)).join(gap)

export const variableFor = (envPrefix: string, path: Path): string => nameFor(prefixOf(envPrefix), path)

const prefixOf = (envPrefix: string): string => (envPrefix.endsWith('_') ? envPrefix : `${envPrefix}_`)

function settingsFor(root: Setting, rest: string): Setting[] {
  // `APP__DB_URL` is how to say "the one key dbUrl", for it has no step of its own to write with `__`.
  const saysExact = rest.startsWith('_') || rest.includes('__')
  const fits = fitsOf(root, rest.replace(/^_/, ''), true)
  const exact = saysExact ? fits.filter((fit) => fit.exact) : []
  const all = (exact.length > 0 ? exact : fits).map(({ setting }) => setting)
  const named = all.filter(({ invented }) => !invented)
  return named.length > 0 ? named : all
}

function assignmentOf(root: Setting, variable: Variable, prefix: string): Assignment | undefined {
  const rest = variable.source.name.slice(prefix.length)
  const direct = settingsFor(root, rest)
  const mayBeFile = rest.endsWith(FILE_SUFFIX) && direct.every(({ invented }) => invented)
  const forFile = mayBeFile ? settingsFor(root, rest.replace(/__?FILE$/, '')) : []
  const viaFile = forFile.length > 0
  const settings = viaFile ? forFile : direct
  if (settings.length < 2) return settings[0] && { setting: settings[0], variable, viaFile }

  const exactName = ({ path }: Setting): string =>
    nameFor(path.length === 1 ? `${prefix}_` : prefix, path, '__') + (viaFile ? FILE_SUFFIX : '')
  const canTell = new Set(settings.map(exactName)).size === settings.length
  const fix = canTell
    ? `Write ${settings.map((each) => `${exactName(each)} for ${formatPath(each.path)}`).join(', or ')}`
    : 'No spelling tells them apart, so rename one.'
  const message = `this name fits ${settings.map(({ path }) => formatPath(path)).join(' and ')}. ${fix}`
  return refuse({ code: 'ambiguous-variable', message, at: wholeOf(variable.source) })
}

function unknownVariable(root: Setting, { source }: Variable, prefix: string, suggest: boolean): Problem {
  const suffix = source.name.endsWith(FILE_SUFFIX) ? FILE_SUFFIX : ''
  const names = suggest ? root.descendants().map(({ path }) => nameFor('', path)) : []
  const meant = nearest(
    source.name.slice(prefix.length),
    suffix ? [...names, ...names.map((name) => name + suffix)] : names,
  )
  const message = `this variable fits no setting, so it is not used.${meant ? ` Did you mean ${prefix}${meant}?` : ''}`
  return { code: 'unknown-variable', message, at: wholeOf(source) }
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

function layersOf({ setting, variable, viaFile }: Assignment, readSecret: SecretReader): Node[] {
  const source = viaFile ? { ...variable.source, secret: true } : variable.source
  const nodes = [setting.nodeFor(source, viaFile ? readSecret(variable) : variable.text)]
  // What weaker `.env` files said is there only for `explain`, so it is left out where it would upset a merge.
  for (let weaker = variable.beneath; weaker && !viaFile && nodes[0]?.kind === 'text'; weaker = weaker.beneath) {
    nodes.unshift(new UntypedText(weaker.source, weaker.text))
  }
  return nodes.map((node) => layerAt(setting.path, node))
}

/** One layer for each variable with the prefix. */
export function variableLayers(
  root: Setting,
  environment: Environment,
  envPrefix: string,
  readSecret: SecretReader,
  unused: Problem[],
): Node[] {
  const prefix = prefixOf(envPrefix)
  const problems: Problem[] = []
  const assignments = new Map<Setting, Assignment>()
  for (const variable of environment.startingWith(prefix)) {
    collecting(problems, () => {
      const assignment = assignmentOf(root, variable, prefix)
      if (!assignment)
        return void unused.push(unknownVariable(root, variable, prefix, unused.length < MOST_SUGGESTIONS))
      const rival = assignments.get(assignment.setting)
      assignments.set(assignment.setting, rival ? stronger(rival, assignment) : assignment)
    })
  }

  // Real variables go over those from files, and a key goes over its whole dictionary.
  const ordered = [...assignments.values()].sort(
    (left, right) => left.variable.rank - right.variable.rank || left.setting.path.length - right.setting.path.length,
  )
  const layers: Node[] = []
  for (const assignment of ordered) collecting(problems, () => layers.push(...layersOf(assignment, readSecret)))
  if (problems.length > 0) throw new Refusal(problems)
  return layers
}
