// `fingerprint`: a short name for a config's values, which is the same on every machine.
import { invalidCall } from '@jeson/core/report'
import { builtInState, getOwn, isContainer, isObject, type Path, valueAt } from '@jeson/core/values'
import { isSecret } from '@jeson/schema/validation'
import type { Load } from '../pipeline/load.js'

// Fingerprints are compared across releases, so the text that is hashed and these settings must never change.
const SALT = 'jeson fingerprint'
/** Cloudflare Workers refuse more. */
const ITERATIONS = 100_000
const BITS = 48

/** A text that is equal for equal values. `input` is what the schema made the value from. */
function canonical(value: unknown, input: unknown, open: Set<unknown>): string {
  if (isSecret(value)) return canonical(value.reveal(), input, open)
  if (typeof value === 'string') return JSON.stringify(value)
  if (!isObject(value) && typeof value !== 'function') return `${typeof value} ${String(value)}`
  if (open.has(value)) return 'cycle'
  open.add(value)
  const text = canonicalObject(value, input, open)
  open.delete(value)
  return text
}

function canonicalObject(value: object, input: unknown, open: Set<unknown>): string {
  const partAt = (key: string | number): string => canonical(getOwn(value, key), getOwn(input, key) ?? input, open)
  if (Array.isArray(value)) return `[${value.map((_, index) => partAt(index))}]`
  if (isContainer(value)) {
    const keys = Object.keys(value).filter((key) => getOwn(value, key) !== undefined)
    return `{${keys.sort().map((key) => `${JSON.stringify(key)}:${partAt(key)}`)}}`
  }
  // An instance of another class may hide its state, so the settings that it was made from stand for it.
  const parts = builtInState(value)?.map((part) => canonical(part, input, open)) ?? [canonical(input, undefined, open)]
  return `(${value instanceof Map || value instanceof Set ? parts.sort() : parts})`
}

/** Every value takes the slow hash, so that none is exposed because nobody marked it as a secret. */
async function slowHash(text: string): Promise<string> {
  const { subtle } = globalThis.crypto ?? {}
  if (!subtle) invalidCall('fingerprint needs crypto.subtle, which a page has only over HTTPS or on localhost.')
  const encoder = new TextEncoder()
  const key = await subtle.importKey('raw', encoder.encode(text), 'PBKDF2', false, ['deriveBits'])
  const method = { name: 'PBKDF2', hash: 'SHA-512', salt: encoder.encode(SALT), iterations: ITERATIONS }
  const bytes = new Uint8Array(await subtle.deriveBits(method, key, BITS))
  return [...bytes].map((byte) => byte.toString(16).padStart(2, '0')).join('')
}

/** Gives the function for one load. It hashes each path once, so a health route can call it for every request. */
export function fingerprintsOf({ config, input }: Load): (path: Path) => Promise<string> {
  const known = new Map<string, Promise<string>>()
  return (path) => {
    const key = JSON.stringify(path)
    const given = path.reduce((holder, step) => getOwn(holder, step) ?? holder, input)
    if (!known.has(key)) known.set(key, slowHash(canonical(valueAt(config, path), given, new Set())))
    return known.get(key) as Promise<string>
  }
}
