// The rule for what a report may show: a value under a key that is known to be public, unless it has to do with a secret.
// This file judges keys. `secrets.ts` follows the values from there, through layers, references and variables.
import { isSecretName, nearest } from '@jeson/core/report'
import { childShape, namedKeys, type Shape, variantsWithin } from '@jeson/schema/validation'
import { currentPath, isNamedBy, type Renames } from '../renames/renames.js'
import { hasSecretBeneath, holdsSecret, isSecretShape } from './places.js'

/**
 * What is known about the value under a key. A `secret` is masked together with whatever it was made from. An `unknown`
 * value is masked too, but says nothing about the values that it refers to.
 */
export type Verdict = 'public' | 'secret' | 'unknown'

const MOST_LIKENESSES = 100

const spelling = (name: string): string => name.toLowerCase().replace(/[_-]/g, '')

export class KeyRule {
  /** The names of all the schema's keys, wherever they are. These are the app's code, so a report may show them. */
  readonly names = new Set<string>()
  /** Those of secrets, and of lists and records of them. */
  readonly secretNames = new Set<string>()
  /** Those with a secret further in. */
  readonly holderNames = new Set<string>()
  /** Those with nothing unknown in their value: a scalar, a record of them, `z.any()`. */
  readonly leafNames = new Set<string>()
  /** Those that Zod describes. Other validators cannot mark a secret, so their silence means nothing. */
  private readonly zodNames = new Set<string>()
  /** By key, and then by the first variant of the dictionary that it is in. */
  private readonly likenesses = new Map<string, Map<Shape[number] | undefined, string | undefined>>()

  /** `referenced` are the names that references use. The schema need not have such a key for it to be meant. */
  constructor(
    root: Shape,
    private readonly referenced: ReadonlySet<string> = new Set(),
    renames: Renames = [],
  ) {
    // In a text that does not parse, keys have not moved, and an old name must say what the new one would.
    for (const { from } of renames) {
      const path = currentPath(from, renames)
      const shapes = path.map((_, depth) => path.slice(0, depth + 1).reduce(childShape, root))
      const key = from.at(-1) as string
      if (shapes.some(isSecretShape) || (isSecretName(`${path.at(-1)}`) && !isNamedBy(root, path)))
        this.secretNames.add(key)
      else if (hasSecretBeneath(shapes.at(-1) as Shape)) this.holderNames.add(key)
    }
    for (const { kind, keys, fromJsonSchema } of variantsWithin(root)) {
      for (const [key, child] of (kind === 'dictionary' && keys) || []) {
        const members = new Set(child())
        for (const { rest } of members) if (members.size < 100) for (const each of rest?.() ?? []) members.add(each)
        this.names.add(key)
        if (!fromJsonSchema) this.zodNames.add(key)
        if (isSecretShape([...members])) this.secretNames.add(key)
        else if (hasSecretBeneath(child())) this.holderNames.add(key)
        else if (!listsKeys(child())) this.leafNames.add(key)
      }
    }
  }

  /** Judges a key of the dictionary or array that has the given shape. */
  verdict(shape: Shape, key: string | number): Verdict {
    const child = childShape(shape, key)
    if (isSecretShape(child)) return 'secret'
    if (typeof key === 'number' || shape.some(({ keys, fromJsonSchema }) => keys?.has(key) && !fromJsonSchema))
      return 'public'
    if (this.soundsSecret(key)) return 'secret'
    const isDescribed = child.some(({ kind }) => kind !== 'any') || shape.some(({ keys }) => keys?.has(key))
    if (isDescribed || !shape.some(isClosed) || key === '$schema') return 'public'
    if (this.referenced.has(key.split('.', 1)[0] as string)) return 'public'
    // `prot` and `db.port` are ordinary settings, written wrongly. But `pat` beside `path` may be a token, so a likeness
    // counts only for a setting that takes no text.
    const near = this.likeness(shape, key)
    const meant = (near === undefined ? key.split('.', 20) : [near]).reduce(childShape, shape)
    const isUnsure = near !== undefined && [...meant, ...childShape(meant, 0)].some(({ kind }) => kind === 'string')
    return meant.some(({ kind }) => kind !== 'any') && !holdsSecret(meant) && !isUnsure ? 'public' : 'unknown'
  }

  /** The name that an unknown key is most like. Each search is slow, so past a limit keys count as like none. */
  private likeness(shape: Shape, key: string): string | undefined {
    const known = this.likenesses.get(key) ?? new Map<Shape[number] | undefined, string | undefined>()
    if (this.likenesses.size >= MOST_LIKENESSES && known.size === 0) return undefined
    if (!known.has(shape[0])) this.likenesses.set(key, known.set(shape[0], nearest(key, namedKeys(shape))))
    return known.get(shape[0])
  }

  /** Judges a key whose place is not known, as in a file that does not parse. */
  verdictByName(key: string): Verdict {
    if (this.secretNames.has(key) || (!this.zodNames.has(key) && this.soundsSecret(key))) return 'secret'
    const isKnown = this.names.has(key.slice(key.lastIndexOf('.') + 1)) || /^\$(extends|schema)$/.test(key)
    return isKnown || nearest(key, this.leafNames) !== undefined ? 'public' : 'unknown'
  }

  /** A misspelt or misplaced secret is still one. */
  soundsSecret(key: string): boolean {
    const last = key.slice(key.lastIndexOf('.') + 1)
    return isSecretName(key) || this.secretNames.has(last) || nearest(key, this.secretNames) !== undefined
  }

  /** Whether a variable's text has a secret's variable joined to it, as a missing line end does: `INFOAPP_PIN=1234`. */
  hasJoinedSecret(text: string): boolean {
    const joined = text.match(/(?<![A-Z\d_])[A-Z\d_]+(?==.)/g) ?? []
    return joined.some((name) => [...this.secretNames].some((each) => spelling(name).endsWith(spelling(each))))
  }
}

/**
 * Whether a dictionary lists its keys, so that any other is unknown. One that asks for other keys is taken at its word,
 * unless it has a secret in it.
 */
function isClosed(variant: Shape[number]): boolean {
  const { kind, keys, rest, others } = variant
  return kind === 'dictionary' && !!keys?.size && (!(rest || others === 'may use') || hasSecretBeneath([variant]))
}

/** Whether a shape is such a dictionary, or an array of them. */
export const listsKeys = (shape: Shape): boolean => [...shape, ...childShape(shape, 0)].some(isClosed)
