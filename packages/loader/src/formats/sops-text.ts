// Recognises the texts that sops writes, without a key.
import type { Place, Problem } from '@jeson/core/report'
import { isPlainObject } from '@jeson/core/values'
import type { Ciphertext } from '../contracts/decrypt.js'
import { jsonIn } from './json-text.js'

const MARK = 'ENC[AES256_GCM,'

export const mayBeEncrypted = (text: string): boolean => text.includes(MARK)

/** The type that an encrypted value states: `str`, `int`, `float`, `bool`, `comment` and so on. */
export const statedTypeOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? /^ENC\[AES256_GCM,data:.*,iv:.+,tag:.+,type:(\w+)\]$/.exec(value)?.[1] : undefined

/** A ciphertext that was copied out of its file can never be decrypted, and must not pass for the value. */
export const strayCiphertext = (at: Place): Problem => ({
  code: 'encrypted-file',
  message:
    'this value was encrypted by sops, and cannot be decrypted apart from its file. Add it to an encrypted file with sops set.',
  at,
})

/** Whether a root key is sops' own. A `.env` file has no nesting, so there it has many. */
export const isMetadataKey = (key: string, type: Ciphertext['type']): boolean =>
  type === 'dotenv' ? key.startsWith('sops_') : key === 'sops'

/** Gives nothing for a text without sops' metadata. sops goes by the name, so `a.json` may have `data` as its only key. */
export function sopsTypeOf(name: string, text: string): Ciphertext['type'] | undefined {
  if (!mayBeEncrypted(text)) return undefined
  if (/^sops_mac=ENC\[/m.test(text)) return 'dotenv'
  if (!/^[ \t]*mac[ \t]*[:=]|"mac"\s*:/m.test(text)) return undefined
  const json = jsonIn(text)
  if (isPlainObject(json)) {
    const isWhole = `${Object.keys(json).sort()}` === 'data,sops' && !/\.json$/i.test(name)
    return isPlainObject(json.sops) ? (isWhole ? 'binary' : 'json') : undefined
  }
  return /^\[sops\]/m.test(text) ? 'ini' : /^sops:/m.test(text) ? 'yaml' : undefined
}
