// Decides which keys hold secrets, and keeps their values out of descriptions.
import { credentialSpans, hideCredentials, isSecretName, MASK } from '@jeson/core/report'
import type { Path } from '@jeson/core/values'
import { isAmount, type ObservedKey } from './observed-key.js'

/** Sentry's DSN and a chat's webhook are keys in themselves. */
const URL_WITH_KEY = /^https?:\/\/(\w+@|hooks\.slack\.com\/|discord(app)?\.com\/api\/webhooks\/)/
const URL_OR_FILE = /^(https?:\/\/|\.{0,2}\/[\w./-]+\.\w{2,4}$)/

const filledValues = ({ values }: ObservedKey): unknown[] =>
  values.map(({ value }) => value).filter((value) => value !== null && value !== '')

/** A key is a secret by its value, or by its name unless every value is plainly something else. */
export function isSecretKey(key: ObservedKey, path: Path): boolean {
  const values = filledValues(key)
  const texts = values.filter((value) => typeof value === 'string')
  if (texts.some((text) => hideCredentials(text) !== text || URL_WITH_KEY.test(text))) return true
  const isPublic = (value: unknown): boolean =>
    typeof value === 'boolean' ||
    (typeof value === 'number' && value < 10) ||
    value instanceof Date ||
    isAmount(value) ||
    URL_OR_FILE.test(`${value}`)
  if (values.length > 0 && values.every(isPublic)) return false
  // The dictionary's name counts too, as in `secrets.github`, but not for a number such as `tokens.limit`.
  const name = path.slice(values.length > texts.length ? -1 : -2).join('_')
  return [`${path.at(-1)}`, name, ...key.variables.map((variable) => variable.name)].some(isSecretName)
}

/** Masks the secrets in a key's comment: the values of secret keys, credentials, and what follows `TOKEN=`. */
export function commentMasker(root: ObservedKey): (comment: string, key: ObservedKey) => string {
  const secrets = [...root.walk()]
    .filter(([key, path]) => isSecretKey(key, path))
    .flatMap(([owner]) =>
      filledValues(owner)
        .map(String)
        .flatMap((text) => [text, ...credentialSpans(text).map(({ start, end }) => text.slice(start, end))])
        .map((text) => ({ owner, text })),
    )
    .sort((left, right) => right.text.length - left.text.length)
  return (comment, key) => {
    let masked = hideCredentials(comment)
    for (const { owner, text } of secrets) {
      // A dummy value such as `test` is just a word in another key's comment. Masking it there would tell what it is.
      if (!/^[a-z]{1,8}$/.test(text)) masked = masked.replaceAll(text, MASK)
      else if (owner === key && !isSecretName(text)) masked = masked.replace(new RegExp(`\\b${text}\\b`, 'g'), MASK)
    }
    const assigned = /\b([\w-]{1,80})["']? ?(?:: ?(?=(?:\S+|'.*'|".*")$)|= ?)(?=('.*?'|".*?"|\S+))/gm
    for (const { index, 0: lead, 1: name = '', 2: value = '' } of [...masked.matchAll(assigned)].reverse()) {
      const start = index + lead.length
      if (isSecretName(name)) masked = masked.slice(0, start) + MASK + masked.slice(start + value.length)
    }
    return masked
  }
}
