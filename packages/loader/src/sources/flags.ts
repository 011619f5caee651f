// Turns command-line flags into layers.
import { nearest, type Problem, refuse, type Source, shorten, wholeOf } from '@jeson/core/report'
import { layerAt, type Node } from '@jeson/core/tree'
import { booleanFromText } from '@jeson/core/values'
import type { Variant } from '@jeson/schema/validation'
import { type Setting, spell } from './setting.js'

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
  const invented = parent.path.length > 0 ? parent.invent(segments[0] as string) : undefined
  return invented && settingFor(invented, segments.slice(1), source)
}

const isBooleanVariant = ({ kind, values, isSwitch }: Variant, wanted: boolean): boolean =>
  kind === 'boolean' || isSwitch === true || values?.includes(wanted) === true

/** Whether a flag can stand alone, given what follows it. */
function standsAlone({ shape }: Setting, next: string | undefined): boolean {
  if (!shape.some((variant) => isBooleanVariant(variant, true))) return false
  // `--debug file.txt` leaves the file to the app, but `--debug false` and `--ssl verify-full` must not mean true.
  const takesOnlyBooleans = shape.every((variant) =>
    variant.values
      ? variant.values.every((value) => value === null || typeof value === 'boolean')
      : isBooleanVariant(variant, true),
  )
  return next === undefined || (takesOnlyBooleans && booleanFromText(next) === undefined)
}

/** The setting that `--no-debug`, `--no-db.ssl` or `--db.no-ssl` turns off. */
function negated(root: Setting, name: string, source: Source): Setting | undefined {
  const positive = name.replace(/^no-|(?<=\.)no-(?=[^.]+$)/, '')
  const setting = positive === name ? undefined : settingFor(root, positive.split('.'), source)
  return setting?.shape.some((variant) => isBooleanVariant(variant, false)) ? setting : undefined
}

/** A dotted flag under one of the config's own keys is a slip. Any other flag is the app's business. */
function unknownFlag(root: Setting, name: string, source: Source): Problem[] {
  const [first, ...rest] = name.split('.')
  if (rest.length === 0 || root.keysSpelt(spell(first as string)).length === 0) return []
  const meant = nearest(
    name,
    root.descendants().map(({ path }) => path.join('.')),
  )
  const message = `this flag fits no setting, so it is not used.${meant ? ` Did you mean --${meant}?` : ''}`
  return [{ code: 'unknown-flag', message, at: wholeOf(source) }]
}

/** One layer for each flag that names a setting. */
export function flagLayers(root: Setting, argv: readonly string[], warnings: Problem[]): Node[] {
  const layers: Node[] = []
  for (let index = 0; index < argv.length && argv[index] !== '--'; index++) {
    const [, name, attached] = /^--([^=]{1,500})(?:=(.*))?$/s.exec(argv[index] as string) ?? []
    if (name === undefined) continue
    // What follows a colon or a space is a value that was meant to follow an equals sign.
    const source: Source = { kind: 'flag', name: `--${shorten(name.replace(/[:\s].*/s, '…'))}` }
    const set = (setting: Setting, text: string): void =>
      void layers.push(layerAt(setting.path, setting.nodeFor(source, text)))

    const setting = settingFor(root, name.split('.'), source)
    const turnedOff = setting && !setting.invented ? undefined : negated(root, name, source)
    const next = argv[index + 1]?.startsWith('--') ? undefined : argv[index + 1]
    if (turnedOff) {
      if (attached !== undefined)
        refuse({ code: 'invalid-flag', message: 'this flag takes no value', at: wholeOf(source) })
      set(turnedOff, 'false')
    } else if (!setting) warnings.push(...unknownFlag(root, name, source))
    else if (attached !== undefined) set(setting, attached)
    else if (standsAlone(setting, next)) set(setting, 'true')
    else if (next !== undefined) set(setting, argv[++index] as string)
    else {
      const message = `this flag needs a value, as in ${source.name}=…`
      refuse({ code: 'invalid-flag', message, at: wholeOf(source), path: setting.path })
    }
  }
  return layers
}
