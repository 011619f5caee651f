// Puts values and lists into messages, short and safe for a terminal.
import { isObject, isPlainObject, type Path } from '../values/data.js'
import { hideCredentials } from './credentials.js'

const LONGEST_QUOTE = 60

// Controls, line separators, direction overrides and lone surrogates: what a terminal would act on or garble.
export const UNPRINTABLE = /[^ -~\xa0-\u2027\u202f-\u2065\u206a-\ud7ff\ue000-\u{10ffff}]/gu

/** Text that is safe to write to a terminal, on one line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    if (character === '\n') return '\\n'
    if (character === '\r') return '\\r'
    if (character === '\t') return '\\t'
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  })
}

export function shorten(text: string, length = LONGEST_QUOTE): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text
}

export function quote(text: string): string {
  return `'${printable(shorten(hideCredentials(text)))}'`
}

/** A path as messages show it: `routes.0.title`, `labels.'a.b'`. */
export function formatPath(path: Path): string {
  return path.map((key) => (/^[\p{L}\p{M}\p{N}_$-]{1,60}$/u.test(`${key}`) ? key : quote(`${key}`))).join('.')
}

/** A value as a message shows it. Containers are named, never listed, so nothing inside them can leak. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  if (Array.isArray(value)) return 'an array'
  if (isPlainObject(value)) return 'a dictionary'
  if (isObject(value)) return 'an object'
  return typeof value === 'function' ? 'a function' : shorten(String(value))
}

export function listOf(items: readonly string[], most = 20, separator = ', '): string {
  if (items.length <= most) return items.join(separator)
  return [...items.slice(0, most - 1), `… (${items.length - most} more)`, items.at(-1)].join(separator)
}

export function messageOf(thrown: unknown): string {
  const message = isObject(thrown) && 'message' in thrown ? thrown.message : thrown
  return typeof message === 'string' ? message : describeValue(message)
}
