// What a schema alone says about secrets: which places are one, which have one beneath them, and the names of both.
import { isSecretName, nearest } from '@jeson/core/report'
import { UNKNOWN } from '@jeson/core/tree'
import { type Shape, type Variant, variantsWithin } from '@jeson/schema/validation'

export const isSecretShape = (shape: Shape): boolean => shape.some((variant) => variant.secret)

const holders = new WeakMap<Variant, boolean>()

export function hasSecretBeneath(shape: Shape): boolean {
  return shape.some((variant) => {
    if (!variant.keys && !variant.rest) return false
    if (!holders.has(variant)) holders.set(variant, isSecretShape([...variantsWithin([variant])]))
    return holders.get(variant)
  })
}

/** Whether a value stands where a secret belongs further in, and lacks the form that would tell which part that is. */
export function isMisshapen(value: unknown, shape: Shape): boolean {
  if (value === null || value === undefined || value === UNKNOWN || !hasSecretBeneath(shape)) return false
  // In a tuple that is too short, any element may have slipped from its place.
  if (Array.isArray(value))
    return !shape.some(({ kind, keys }) => kind === 'array' && (keys?.size ?? 0) <= value.length)
  if (typeof value === 'object') return !shape.some(({ kind }) => kind === 'dictionary')
  return !shape.some(
    ({ kind, values, branch }) =>
      kind !== 'array' && kind !== 'dictionary' && (values?.includes(value) ?? branch?.(value).verdict === 'accepts'),
  )
}

/** The names of a schema's keys, wherever they are, for text that is not where the schema can be asked about it. */
export class KeyNames {
  /** Secrets, and lists and records of them. */
  readonly secret = new Set<string>()
  /** Keys with a secret further in. */
  readonly holding = new Set<string>()
  readonly all = new Set<string>()

  constructor(root: Shape) {
    for (const { kind, keys } of variantsWithin(root)) {
      for (const [key, child] of (kind === 'dictionary' && keys) || []) {
        const members = new Set(child())
        for (const { rest } of members) if (members.size < 100) for (const each of rest?.() ?? []) members.add(each)
        this.all.add(key)
        if (isSecretShape([...members])) this.secret.add(key)
        else if (hasSecretBeneath(child())) this.holding.add(key)
      }
    }
  }

  /** For a key that the schema does not name at its place: a misspelt or misplaced secret is still one. */
  soundsSecret(key: string): boolean {
    if (isSecretName(key)) return true
    if (this.secret.size === 0) return false
    return this.secret.has(key.slice(key.lastIndexOf('.') + 1)) || nearest(key, this.secret) !== undefined
  }
}
