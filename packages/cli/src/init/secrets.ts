// Decides which keys hold secrets, and keeps their values out of descriptions.
import { hideCredentials, isSecretName, MASK, wordsOf } from '@jeson/core/report'
import type { Path } from '@jeson/core/values'
import { isAmount } from './amounts.js'
import type { Evidence } from './evidence.js'

/** As the last word of a name, these say something about a secret, and are not one. */
const ABOUT =
  /^(file|path|dir|url|uri|endpoint|host|port|id|name|user|username|email|header|field|param|type|provider|region|algorithm|prefix|length|size|ttl|lifetime|timeout|expiry|expiration|in|enabled|arn)$/
const OPEN_KEY = /\b(public|publishable|site|sort|primary|foreign|partition|cache|routing|storage|hot|object) keys?\b/
const FOR_BROWSERS = /^((next|nuxt|expo) )?public |^(vite|react app) /
const CONNECTION = /\b(dsn|connection string|(database|db|redis|mongo|mongodb|postgres|mysql|amqp|smtp) ur[il])$/
/** Sentry's DSN and a chat's webhook are keys in themselves. */
const URL_WITH_KEY = /^https?:\/\/(\w+@|hooks\.slack\.com\/|discord(app)?\.com\/api\/webhooks\/)/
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
export function holdsSecret({ texts, variables }: Evidence, path: Path): boolean {
  if (texts.some((text) => hideCredentials(text) !== text)) return true
  const paths = [path, ...variables.map((name) => [name])]
  if (texts.some((text) => URL_WITH_KEY.test(text))) return true
  if (paths.some((each) => CONNECTION.test(nameOf(each.at(-1)))))
    return !texts.some((text) => /^(https?|file|sqlite):/.test(text))
  const isPlainlyOpen = (text: string): boolean =>
    isAmount(text) || /^(https?:\/\/|\.{0,2}\/[\w./-]+\.\w{2,4}$)/.test(text)
  const filled = texts.filter(Boolean)
  return paths.some(soundsSecret) && !(filled.length > 0 && filled.every(isPlainlyOpen))
}

/** Masks the secrets that a comment repeats. A word that is also a key or an ordinary value gives nothing away. */
export function commentMask(root: Evidence): (comment: string, key: { isSecret: boolean }) => string {
  const secrets = new Set<string>()
  const ordinary = new Set<unknown>([''])
  for (const [evidence, path] of root.walk()) {
    ordinary.add(path.at(-1))
    for (const text of evidence.texts) (holdsSecret(evidence, path) ? secrets : ordinary).add(text)
  }
  const sought = [...secrets]
    .filter((text) => !ordinary.has(text) && !/^(password|secret|token|key)$/i.test(text))
    .sort((left, right) => right.length - left.length)
  // A stand-in such as `test` is just a word in another key's comment. Masking it there would tell what it is.
  const hideValues = (comment: string, isSecret: boolean): string =>
    sought
      .filter((text) => isSecret || !/^[a-z]{1,8}$/.test(text))
      .reduce(
        (hidden, text) => hidden.replace(new RegExp(`(?<!\\w)${text.replace(/[^\w\s]/g, '\\$&')}(?!\\w)`, 'g'), MASK),
        comment,
      )
  const hideAssigned = (line: string): string => {
    const found = [...line.matchAll(/\b([\w-]{1,80})["']? ?(?:: ?(?=\S+$)|= ?)(?=(\S+))/g)]
    const secret = found.find(([, name = '', value = '']) => soundsSecret([name]) && !value.includes('://'))
    if (!secret) return line
    const start = secret.index + secret[0].length
    return line.slice(0, start) + MASK + hideAssigned(line.slice(start + (secret[2] as string).length))
  }
  return (comment, { isSecret }) => hideCredentials(hideValues(comment, isSecret)).replace(/.+/g, hideAssigned)
}
