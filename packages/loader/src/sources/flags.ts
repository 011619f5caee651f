// Turns command-line flags into layers.
import { nearest, type Problem, refuse, type Source, shorten, wholeOf } from '@jeson/core/report'
import type { Node } from '@jeson/core/tree'
import { booleanFromText } from '@jeson/core/values'
import type { Variant } from '@jeson/schema/validation'
import { type Setting, slipAdvice, spell } from './setting.js'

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
function standsAlone({ shape }: Setting, next: string | undefined): boolean {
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
  const counts = new Map<Setting, number>()
  for (let index = 0; index < argv.length && argv[index] !== '--'; index++) {
    const [, written, attached] = /^--([^=]{1,500})(?:=(.*))?$/s.exec(argv[index] as string) ?? []
    if (written === undefined) continue
    const name = written.replace(/\[(\d+)\]/g, '.$1')
    // What follows a colon or a space is a value that was meant to follow an equals sign.
    const source: Source = { kind: 'flag', name: `--${shorten(written.replace(/[:\s].*/s, '…'))}` }
    const set = (setting: Setting, given: string | boolean): void => {
      layers.push(setting.layerFor(source, given))
      counts.set(setting, (counts.get(setting) ?? 0) + 1)
      if (counts.get(setting) === 1) warnings.push(...slipAdvice(setting, source))
      if (counts.get(setting) === 2 && setting.shape.some(({ kind, unordered }) => kind === 'array' && !unordered)) {
        const message = `this flag is repeated, and only the last one counts. For several values write ${source.name}=a,b`
        warnings.push({ code: 'repeated-flag', message, advice: true, at: wholeOf(source), path: setting.path })
      }
    }

    const setting = settingFor(root, name.split('.'), source)
    const turnedOff = setting && !setting.invented ? undefined : negated(root, name, source)
    const next = argv[index + 1]?.startsWith('--') ? undefined : argv[index + 1]
    if (turnedOff) {
      if (attached !== undefined)
        refuse({ code: 'invalid-flag', message: 'this flag takes no value', at: wholeOf(source) })
      set(turnedOff, false)
    } else if (!setting) warnings.push(...unknownFlag(root, name, source))
    else if (attached !== undefined) set(setting, attached)
    else if (standsAlone(setting, next)) set(setting, true)
    else if (next !== undefined) set(setting, argv[++index] as string)
    else {
      const message = `this flag needs a value, as in ${source.name}=…`
      refuse({ code: 'invalid-flag', message, at: wholeOf(source), path: setting.path })
    }
  }
  return layers
}
