import { getOwn, isPlainObject } from '@jeson/core/data.js'
import { booleanFromText, OutsideText } from '@jeson/core/outside-text.js'

export type Kind =
  'any' | 'string' | 'number' | 'integer' | 'bigint' | 'boolean' | 'date' | 'literal' | 'own' | 'array' | 'dictionary'

/** One kind of input that a schema takes. */
export interface Form {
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
  /** Whether the whole branch of the schema that this form came from takes a value. */
  readonly accepts?: (value: unknown) => boolean
}

/** All the forms that a schema takes at one place. It is empty where the schema has no such place. */
export type Shape = readonly Form[]

export const ANY: Shape = [{ kind: 'any' }]

export function childOfForm(form: Form, key: string | number): Shape {
  if (form.kind === 'any') return ANY
  if (form.kind !== (typeof key === 'number' ? 'array' : 'dictionary')) return []
  return (form.keys?.get(`${key}`) ?? form.rest)?.() ?? []
}

export function childShape(shape: Shape, key: string | number): Shape {
  return shape.length === 1 ? childOfForm(shape[0] as Form, key) : shape.flatMap((form) => childOfForm(form, key))
}

export function namedKeys(shape: Shape): string[] {
  return shape.flatMap((form) => (form.kind === 'dictionary' ? [...(form.keys?.keys() ?? [])] : []))
}

/** True where the schema says nothing about the type. */
export function isSilent(shape: Shape): boolean {
  return (
    shape.every((form) => form.kind === 'any' || form.values?.every((value) => value === null)) &&
    (shape.length === 0 || shape.some((form) => form.kind === 'any'))
  )
}

/** Keeps those dictionaries of a union that a value fits: by literal keys such as `type = 'redis'`, then by its keys. */
export function narrow(shape: Shape, value: unknown): Shape {
  if (shape.length < 2 || !isPlainObject(value)) return shape
  const spells = (given: unknown, literal: unknown): boolean =>
    given instanceof OutsideText
      ? `${literal}` === given.text || literal === booleanFromText(given.text)
      : literal === given
  const agrees = (form: Form): boolean =>
    [...(form.keys ?? [])].every(([key, child]) => {
      const given = getOwn(value, key)
      if (given === undefined || !child().every(({ kind }) => kind === 'literal')) return true
      return child().some(({ values }) => values?.some((literal) => spells(given, literal)))
    })
  const knowsAll = (form: Form): boolean =>
    form.rest !== undefined || Object.keys(value).every((key) => form.keys?.has(key))
  return [agrees, knowsAll].reduce((forms, fits) => {
    const fitting = forms.filter((form) => form.kind !== 'dictionary' || fits(form))
    return fitting.some((form) => form.kind === 'dictionary') ? fitting : forms
  }, shape)
}

/** The shape of values like this one, for where no schema speaks. */
export function shapeLike(sample: unknown): Shape {
  const type = typeof sample
  if (type === 'string' || type === 'number' || type === 'bigint' || type === 'boolean') return [{ kind: type }]
  if (Array.isArray(sample)) return [{ kind: 'array', rest: () => shapeLike(sample[0]) }]
  return isPlainObject(sample) ? [{ kind: 'dictionary', rest: () => ANY }] : ANY
}
