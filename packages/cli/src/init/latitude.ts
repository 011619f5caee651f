// Tells where an app's files show less than its operators may write.
import { wordsOf } from '@jeson/core/report'
import type { Path } from '@jeson/core/values'
import type { Evidence } from './evidence.js'

const TLS = /^(ssl|tls)$/
const FEATURE = /^(https|proxy|cors|auth|cache|compression|logging|logger|retry|pool|csp|hsts|session|cluster)$/
const SWITCH = /^((en|dis)abled?|is|has|use|allow(ed)?|skip|force|show|hide|requires?|required|only)$/
const LIST_OF_PARTS = /^(plugins|presets|middlewares?|hooks|transports|reporters|extensions|steps|providers)$/

const wordsAt = (path: Path): string[] => wordsOf(`${path.at(-1) ?? ''}`)
const lastWordAt = (path: Path): string => wordsAt(path).at(-1) ?? ''

/** Whether a variable gives the key in JSON or YAML, and so may give it any shape. */
export const isParsed = ({ formats }: Evidence): boolean =>
  [...formats].some((format) => !/^(text|number|boolean)$/.test(format))

export const isOnlyVariable = ({ formats, values, items, isDictionary }: Evidence): boolean =>
  formats.size === 1 && formats.has('text') && values.length === 0 && !items && !isDictionary

export const isTls = (path: Path): boolean => TLS.test(wordsAt(path).join(' '))

/** Such a list names each part, or gives it with its options. */
export const listsParts = (path: Path): boolean => LIST_OF_PARTS.test(lastWordAt(path))

/** Where several booleans of one dictionary have JSON variables, the format is only there to convert them. */
export function isRowOfSwitches({ keys }: Evidence): boolean {
  const isSwitch = (key: Evidence): boolean =>
    isParsed(key) && key.values.some(({ value }) => typeof value === 'boolean')
  return [...keys.values()].filter(isSwitch).length > 2
}

/** Whether a boolean stands for "off, or else settings". A name such as `enabled` says that it does not. */
export function standsForSettings(
  evidence: Evidence,
  path: Path,
  { isAmongSwitches }: { isAmongSwitches: boolean },
): boolean {
  const values = evidence.values.map(({ value }) => value)
  if (wordsAt(path).some((word) => SWITCH.test(word))) return false
  if (!values.includes(false)) return values.includes(true) && isTls(path)
  return (
    (isParsed(evidence) && !isAmongSwitches) ||
    TLS.test(lastWordAt(path)) ||
    (wordsAt(path).length <= 2 && FEATURE.test(lastWordAt(path))) ||
    evidence.comments.some((comment) => /\b(an|options) object\b(?! stor)|\ba dictionary\b/i.test(comment))
  )
}

/** Whether a key's text is a boolean or a number in quotes, or only holds the place of a value. */
export function hidesItsType({ texts, variables }: Evidence, { soundsLikeText }: { soundsLikeText: boolean }): boolean {
  if (texts.some((text) => /^(true|false)$/i.test(text))) return true
  const showsNoText = (text: string): boolean => /^(-?\d+(\.\d+)?)?$/.test(text) || variables.includes(text)
  return !soundsLikeText && texts.length > 0 && texts.every(showsNoText)
}
