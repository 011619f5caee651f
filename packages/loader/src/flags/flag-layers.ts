// Turns command-line flags into layers.
import { refuse, type Source, shorten, wholeOf } from '@jeson/core/report'
import type { Node } from '@jeson/core/tree'
import { booleanFromText } from '@jeson/core/values'
import type { Variant } from '@jeson/schema/validation'
import type { LoadOptions } from '../contracts/options.js'
import type { Declarations } from '../settings/declared-names.js'
import { type AssignedText, type Setting, spell } from '../settings/setting.js'
import { layersInFormat } from '../settings/text-formats.js'

/** The setting that a flag's dotted name means. The root never takes a new key: that flag is the app's own. */
function settingFor(parent: Setting, segments: readonly string[], source: Source): Setting | undefined {
  if (segments.length === 0) return parent
  for (let length = segments.length; length > 0; length--) {
    const name = segments.slice(0, length).join('.')
    const alike = parent.keysSpelt(spell(name)).filter((key) => key.split('.').length === length)
    const keys = alike.includes(name) ? [name] : /^[\p{L}\p{N}]/u.test(name) ? alike : []
    if (keys.length > 1) {
      const message = `this flag fits the keys ${keys.join(' and ')}. Spell it as the one you mean.`
      refuse({ code: 'invalid-flag', message, at: wholeOf(source) })
    }
    const found = keys[0] === undefined ? undefined : settingFor(parent.child(keys[0]), segments.slice(length), source)
    if (found) return found
  }
  const [first = ''] = segments
  const other = parent.element(first) ?? (parent.path.length > 0 ? parent.invent(first) : undefined)
  return other && settingFor(other, segments.slice(1), source)
}

const isBooleanVariant = ({ kind, values, switch: words }: Variant, wanted: boolean): boolean =>
  kind === 'boolean' || words !== undefined || values?.includes(wanted) === true

/** Whether a flag can stand alone, given what follows it. */
function needsNoValue({ shape }: Setting, next: string | undefined): boolean {
  if (!shape.some((variant) => isBooleanVariant(variant, true))) return false
  // `--debug file.txt` leaves the file to the app, but `--debug false` and `--ssl verify-full` must not mean true.
  const takesOnlyBooleans = shape.every((variant) =>
    variant.values
      ? variant.values.every((value) => value === null || typeof value === 'boolean')
      : isBooleanVariant(variant, true),
  )
  if (next === undefined) return true
  const isOwnWord = shape.some((variant) => !variant.coerces && variant.switch?.knows(next))
  return takesOnlyBooleans && booleanFromText(next) === undefined && !isOwnWord
}

interface Target {
  readonly setting: Setting
  readonly format?: string | undefined
  /** How many of the setting's declared names go before this one. */
  readonly rank?: number
}

type Finder = (name: string, source: Source) => Target[]

const byPath =
  (root: Setting): Finder =>
  (name, source) =>
    [settingFor(root, name.split('.'), source) ?? []].flat().map((setting) => ({ setting }))

/** `--maxPool` and `--max-pool` are one flag, but `-p` and `-P` are two. */
function byDeclaration(declarations: Declarations): Finder {
  const all = [...declarations].flatMap(([setting, names]) => names.map((each, rank) => ({ ...each, setting, rank })))
  const spelt = (name: string): string => (name.length > 1 ? name.split('.').map(spell).join('.') : name)
  return (name) => {
    const exact = all.filter((each) => each.name === name)
    return exact.length > 0 ? exact : all.filter((each) => spelt(each.name) === spelt(name))
  }
}

/** The settings that `--no-debug`, `--no-db.ssl` or `--db.no-ssl` turns off. */
function negated(find: Finder, name: string, source: Source): Target[] {
  const positive = name.replace(/^no-|(?<=\.)no-(?=[^.]+$)/, '')
  const targets = positive === name ? [] : find(positive, source)
  return targets.filter(({ setting }) => setting.shape.some((variant) => isBooleanVariant(variant, false)))
}

/** A flag as it was given. It has no assignments if it names no setting. */
export interface Flag {
  readonly name: string
  readonly source: Source
  readonly assignments: readonly (AssignedText & Target)[]
}

/** Each flag, and a layer for each that names a setting. With `declarations`, only those flags do. */
export function flagLayers(
  root: Setting,
  { argv, declarations }: { argv: readonly string[]; declarations: Declarations | undefined },
  options: LoadOptions,
): { flags: Flag[]; layers: Node[] } {
  const find = declarations ? byDeclaration(declarations) : byPath(root)
  const flags: Flag[] = []
  const isFlag = (word: string | undefined): boolean =>
    word !== undefined && (word.startsWith('--') || (declarations !== undefined && /^-\p{L}(=|$)/u.test(word)))
  for (let index = 0; index < argv.length && argv[index] !== '--'; index++) {
    const word = argv[index] as string
    const [, dashes, written, attached] = (isFlag(word) && /^(--?)([^=]{1,500})(?:=(.*))?$/s.exec(word)) || []
    if (written === undefined) continue
    const name = written.replace(/\[(\d+)\]/g, '.$1')
    // What follows a colon or a space is a value that was meant to follow an equals sign.
    const source: Source = { kind: 'flag', name: dashes + shorten(written.replace(/[:\s].*/s, '…')) }
    const set = (targets: readonly Target[], text: string | boolean): void => {
      const assignments = targets.map((target) => {
        const layers = layersInFormat(target.setting, { source, text, format: target.format }, options)
        return { ...target, source, text, layers }
      })
      flags.push({ name, source, assignments })
    }

    const targets = find(name, source)
    const setting = targets[0]?.setting
    const turnedOff = setting && (declarations || !setting.invented) ? [] : negated(find, name, source)
    const next = isFlag(argv[index + 1]) ? undefined : argv[index + 1]
    if (turnedOff.length > 0) {
      if (attached !== undefined)
        refuse({ code: 'invalid-flag', message: 'this flag takes no value', at: wholeOf(source) })
      set(turnedOff, false)
    } else if (!setting) flags.push({ name, source, assignments: [] })
    else if (attached !== undefined) set(targets, attached)
    else if (needsNoValue(setting, next)) set(targets, true)
    else if (next !== undefined) set(targets, argv[++index] as string)
    else {
      const message = `this flag needs a value, as in ${source.name}=…`
      refuse({ code: 'invalid-flag', message, at: wholeOf(source), path: setting.path })
    }
  }
  const ordered = flags
    .flatMap(({ assignments }) => assignments)
    .sort((left, right) => (right.rank ?? 0) - (left.rank ?? 0))
  return { flags, layers: ordered.flatMap(({ layers }) => layers) }
}
