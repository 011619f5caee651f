// Decides which keys hold secrets, and keeps their values out of descriptions.
import { hideUrlPasswords, isSecretName, MASK, wordsOf } from '@jeson/core/report'
import type { Path } from '@jeson/core/values'
import { isAmount } from './amounts.js'
import type { Evidence } from './evidence.js'

/** As the last word of a name, these say something about a secret, and are not one. */
const ABOUT =
  /^(file|path|dir|url|uri|endpoint|host|port|id|name|user|username|email|header|field|param|type|provider|region|algorithm|prefix|length|size|ttl|lifetime|timeout|expiry|expiration|in|enabled|arn)$/
const OPEN_KEY = /\b(public|publishable|site|sort|primary|foreign|partition|cache|routing|storage|hot|object) keys?\b/
const FOR_BROWSERS = /^((next|nuxt|expo) )?public |^(vite|react app) /
const CONNECTION = /\b(dsn|connection string|(database|db|redis|mongo|mongodb|postgres|mysql|amqp|smtp) ur[il])$/
const GROUP = /\b(secrets|credentials|passwords|tokens|keys)$/

const nameOf = (key: Path[number] | undefined): string => wordsOf(`${key ?? ''}`).join(' ')

function soundsSecret(path: Path): boolean {
  const name = nameOf(path.at(-1))
  const last =
    name
      .replace(/( (\d+|base|base64|hash|old|previous|dev|test|live|prod))+$/, '')
      .split(' ')
      .at(-1) ?? ''
  if (OPEN_KEY.test(name) || FOR_BROWSERS.test(name) || ABOUT.test(last)) return false
  return (
    isSecretName(last) ||
    /^(auth|salt|pepper)$/.test(last) ||
    /\bsecret\b/.test(name) ||
    GROUP.test(nameOf(path.at(-2)))
  )
}

/** Whether the text at a key is a secret. A key that takes no text is none, whatever this says. */
export function holdsSecret({ texts }: Evidence, path: Path): boolean {
  if (texts.some((text) => hideUrlPasswords(text) !== text)) return true
  if (CONNECTION.test(nameOf(path.at(-1)))) return !texts.some((text) => /^(https?|file|sqlite):/.test(text))
  const isPlainlyOpen = (text: string): boolean =>
    isAmount(text) || /^(https?:\/\/|\.{0,2}\/[\w./-]+\.\w{2,4}$)/.test(text)
  const filled = texts.filter(Boolean)
  return soundsSecret(path) && !(filled.length > 0 && filled.every(isPlainlyOpen))
}

/** Masks the secrets that a comment repeats. A word that is also a key or an ordinary value gives nothing away. */
export function commentMask(root: Evidence): (comment: string) => string {
  const secrets = new Set<string>()
  const ordinary = new Set<unknown>([''])
  for (const [evidence, path] of root.walk()) {
    ordinary.add(path.at(-1))
    for (const text of evidence.texts) (holdsSecret(evidence, path) ? secrets : ordinary).add(text)
  }
  const patterns = [...secrets]
    .filter((text) => !ordinary.has(text) && !/^(password|secret|token|key)$/i.test(text))
    .sort((left, right) => right.length - left.length)
    .map((text) => new RegExp(`(?<!\\w)${text.replace(/[^\w\s]/g, '\\$&')}(?!\\w)`, 'g'))
  const hideAssigned = (found: string, start: string, name: string, value: string): string =>
    soundsSecret([name]) && !value.includes('://') ? start + MASK : found
  return (comment) =>
    hideUrlPasswords(patterns.reduce((text, pattern) => text.replace(pattern, MASK), comment)).replace(
      /\b(([\w-]{1,80})["']? ?[:=] ?)(\S+)$/gm,
      hideAssigned,
    )
}
