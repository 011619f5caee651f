// Shapes: what a schema takes at each place, whichever library it is from.
import type { AddedLater } from './metadata.js'

export type Kind =
  'any' | 'string' | 'number' | 'integer' | 'bigint' | 'boolean' | 'date' | 'literal' | 'own' | 'array' | 'dictionary'

/** What came of trying one value on a part of a schema. */
export interface Trial {
  readonly verdict: 'accepts' | 'refuses' | 'throws' | 'is async'
  readonly output?: unknown
}

/** A schema that makes a boolean out of other input, as `z.stringbool()` does. */
export interface Switch {
  /** Whether a word means true or false to it. */
  knows(word: string): boolean
  /** An input that it reads as this value, if there is one. */
  inputFor(value: boolean): unknown
}

/**
 * One kind of input that a schema takes at one place. `z.int()` has one variant, and `z.int().nullable()` has two: an
 * integer and the literal `null`. A dictionary or an array leads on to the shapes of its members.
 */
export interface Variant {
  readonly kind: Kind
  /** For a literal, `null` included. */
  readonly values?: readonly unknown[]
  /** The keys that a dictionary names, or the indexes of a tuple. Shapes are made late, since schemas may recur. */
  readonly keys?: ReadonlyMap<string, () => Shape>
  /** What any other key or element takes. */
  readonly rest?: ((key?: string) => Shape) | undefined
  /** What the schema does with keys that it has no place for. By default it drops them. */
  readonly others?: 'refuses' | 'keeps' | 'may use' | undefined
  readonly secret?: boolean | undefined
  readonly restartOnly?: boolean | undefined
  readonly addedLater?: AddedLater | undefined
  /** Its own way to read text. `undefined` is a refusal. */
  readonly fromText?: ((text: string) => unknown) | undefined
  readonly switch?: Switch | undefined
  /** It makes its type out of anything, so that the text `false` would be true. */
  readonly coerces?: boolean | undefined
  /** The schema has its own way with input of other kinds: `z.preprocess`, `.catch`. */
  readonly lenient?: boolean
  /** A transform or a codec makes its output, which may have values in other places than its input. */
  readonly transforms?: boolean
  /** The order of its union says nothing, so the type of an overridden value goes first. */
  readonly unordered?: boolean
  /** Tries the whole branch of a union or a preprocessor that this came from. */
  readonly branch?: ((value: unknown) => Trial) | undefined
  /** Tries the schema that `.nullable()` wraps. */
  readonly unwrapped?: ((value: unknown) => Trial) | undefined
  /** For people: the schema's description, the name of a helper's type, and what such a value may look like. */
  readonly description?: string | undefined
  /** From Zod's `.meta({ deprecated })`: what to use instead, or only `true`. */
  readonly deprecated?: string | true | undefined
  readonly typeName?: string | undefined
  readonly examples?: readonly unknown[] | undefined
  /** It is known from a JSON Schema, which has no way to mark a secret. */
  readonly fromJsonSchema?: boolean
  /** Why nothing is known of a validator that offers a JSON Schema: what its export threw. */
  readonly exportError?: string
  /** The key may be absent. */
  readonly optional?: boolean | undefined
  /** For a value that is absent: the default as it is written, and a way to try the schema with it. */
  readonly default?: { written(): unknown; attempt(value: unknown): Trial } | undefined
}

/** All the variants that a schema takes at one place. It is empty where the schema has no such place. */
export type Shape = readonly Variant[]

export const ANY: Shape = [{ kind: 'any' }]

export const isAny = (shape: Shape): boolean =>
  shape.length === 1 && shape[0]?.kind === 'any' && !shape[0].secret && !shape[0].restartOnly

export const withAll = (shape: Shape, more: Partial<Variant>): Shape =>
  shape.map((variant) => ({ ...variant, ...more }))

/** A walk of a recursive schema ends only if each place gives the same variants every time. */
export function once(make: () => Shape): () => Shape {
  let shape: Shape | undefined
  return () => {
    shape ??= make()
    return shape
  }
}

export function childOfVariant(variant: Variant, key: string | number): Shape {
  if (variant.kind === 'any') return ANY
  if (variant.kind !== (typeof key === 'number' ? 'array' : 'dictionary')) return []
  return (variant.keys?.get(`${key}`) ?? variant.rest)?.(`${key}`) ?? []
}

export function childShape(shape: Shape, key: string | number): Shape {
  if (shape.length === 1) return childOfVariant(shape[0] as Variant, key)
  return shape.flatMap((variant) => childOfVariant(variant, key))
}

export function namedKeys(shape: Shape): string[] {
  return shape.flatMap((variant) => (variant.kind === 'dictionary' ? [...(variant.keys?.keys() ?? [])] : []))
}

/**
 * Some parts of a schema, and all that they lead to, nearest first. A function that makes a new copy of a schema for each
 * level gives one with no end. So a long walk goes no further where the same keys have come five times on one path.
 */
export function reachable<Part>(
  start: readonly Part[],
  childrenOf: (part: Part) => readonly Part[],
  keysOf: (part: Part) => Iterable<string>,
): Part[] {
  const paths = new Map<Part, readonly string[]>(start.map((part) => [part, []]))
  for (const [part, above] of paths) {
    if (above.length > 64 || paths.size > 10_000) break
    const keys = [...keysOf(part)].join()
    const path = [...above, keys]
    if (keys !== '' && paths.size > 64 && path.filter((each) => each === keys).length >= 5) continue
    for (const child of childrenOf(part)) if (!paths.has(child)) paths.set(child, path)
  }
  return [...paths.keys()]
}

const childVariants = ({ keys, rest }: Variant): Shape =>
  [...(keys?.values() ?? []), rest].flatMap((child) => child?.() ?? [])

/** The variants of a shape and of every place beneath it. */
export const variantsWithin = (shape: Shape): Shape => reachable(shape, childVariants, ({ keys }) => keys?.keys() ?? [])

/** Makes a test of a whole schema's shape, which remembers its answers. */
export function someVariantWithin(test: (variant: Variant) => boolean): (shape: Shape) => boolean {
  const answers = new WeakMap<Shape, boolean>()
  return (shape) => {
    if (!answers.has(shape)) answers.set(shape, variantsWithin(shape).some(test))
    return answers.get(shape) as boolean
  }
}

export const hasRestartOnly = someVariantWithin(({ restartOnly }) => restartOnly === true)

/** True where the schema says nothing about the type. */
export function isSilent(shape: Shape): boolean {
  return (
    shape.every((variant) => variant.kind === 'any' || variant.values?.every((value) => value === null)) &&
    (shape.length === 0 || shape.some((variant) => variant.kind === 'any'))
  )
}

/** Whether the type of the overridden value has a say in how text is read. */
export const followsExample = (shape: Shape): boolean => isSilent(shape) || shape.some(({ unordered }) => unordered)

/** What to tell of a deprecated place, which may be nothing more than that. `null` beside it does not count. */
export function deprecationOf(shape: Shape): string | undefined {
  const variants = shape.filter(({ values }) => !values?.every((value) => value === null))
  if (variants.length === 0 || !variants.every(({ deprecated }) => deprecated)) return undefined
  const [{ deprecated } = {}] = variants
  return typeof deprecated === 'string' ? deprecated : ''
}
