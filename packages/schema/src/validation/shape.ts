// Shapes: what a schema takes at each place, whichever library it is from.
import { UntypedText } from '@jeson/core/tree'
import { booleanFromText, getOwn, isPlainObject } from '@jeson/core/values'

export type Kind =
  'any' | 'string' | 'number' | 'integer' | 'bigint' | 'boolean' | 'date' | 'literal' | 'own' | 'array' | 'dictionary'

/** One kind of input that a schema takes. */
export interface Variant {
  readonly kind: Kind
  /** For a literal, `null` included. */
  readonly values?: readonly unknown[]
  /** The keys that a dictionary names, or the indexes of a tuple. Shapes are made late, since schemas may recur. */
  readonly keys?: ReadonlyMap<string, () => Shape>
  /** What any other key or element takes. */
  readonly rest?: (() => Shape) | undefined
  /** The schema itself refuses other keys. */
  readonly refusesOthers?: boolean
  /** Text that stands for a boolean, as `z.stringbool()` takes. */
  readonly isSwitch?: boolean
  readonly secret?: boolean | undefined
  readonly fromText?: ((text: string) => unknown) | undefined
  /** The schema has its own way with input of other kinds: `z.preprocess`, `.catch`. */
  readonly lenient?: boolean
  /** Whether the whole branch of the schema that this variant came from takes a value. */
  readonly accepts?: (value: unknown) => boolean
}

/** All the variants that a schema takes at one place. It is empty where the schema has no such place. */
export type Shape = readonly Variant[]

export const ANY: Shape = [{ kind: 'any' }]

export function childOfVariant(variant: Variant, key: string | number): Shape {
  if (variant.kind === 'any') return ANY
  if (variant.kind !== (typeof key === 'number' ? 'array' : 'dictionary')) return []
  return (variant.keys?.get(`${key}`) ?? variant.rest)?.() ?? []
}

export function childShape(shape: Shape, key: string | number): Shape {
  return shape.length === 1
    ? childOfVariant(shape[0] as Variant, key)
    : shape.flatMap((variant) => childOfVariant(variant, key))
}

export function namedKeys(shape: Shape): string[] {
  return shape.flatMap((variant) => (variant.kind === 'dictionary' ? [...(variant.keys?.keys() ?? [])] : []))
}

/** True where the schema says nothing about the type. */
export function isSilent(shape: Shape): boolean {
  return (
    shape.every((variant) => variant.kind === 'any' || variant.values?.every((value) => value === null)) &&
    (shape.length === 0 || shape.some((variant) => variant.kind === 'any'))
  )
}

/** Keeps those dictionaries of a union that a value fits: by literal keys such as `type = 'redis'`, then by its keys. */
export function narrow(shape: Shape, value: unknown): Shape {
  if (shape.length < 2 || !isPlainObject(value)) return shape
  const spells = (given: unknown, literal: unknown): boolean =>
    given instanceof UntypedText
      ? `${literal}` === given.text || literal === booleanFromText(given.text)
      : literal === given
  const agrees = (variant: Variant): boolean =>
    [...(variant.keys ?? [])].every(([key, child]) => {
      const given = getOwn(value, key)
      if (given === undefined || !child().every(({ kind }) => kind === 'literal')) return true
      return child().some(({ values }) => values?.some((literal) => spells(given, literal)))
    })
  const knowsAll = (variant: Variant): boolean =>
    variant.rest !== undefined || Object.keys(value).every((key) => variant.keys?.has(key))
  return [agrees, knowsAll].reduce((variants, fits) => {
    const fitting = variants.filter((variant) => variant.kind !== 'dictionary' || fits(variant))
    return fitting.some((variant) => variant.kind === 'dictionary') ? fitting : variants
  }, shape)
}

/** The shape of values like this one, for where no schema speaks. */
export function shapeLike(example: unknown): Shape {
  const type = typeof example
  if (type === 'string' || type === 'number' || type === 'bigint' || type === 'boolean') return [{ kind: type }]
  if (Array.isArray(example)) return [{ kind: 'array', rest: () => shapeLike(example[0]) }]
  return isPlainObject(example) ? [{ kind: 'dictionary', rest: () => ANY }] : ANY
}
