// Tells which of a union's dictionaries a value is meant for.
import { UNKNOWN, UntypedText } from '@jeson/core/tree'
import { booleanFromText, getOwn, isPlainObject } from '@jeson/core/values'
import type { Shape, Variant } from './shape.js'

const dictionariesOf = (shape: Shape): Shape => shape.filter(({ kind }) => kind === 'dictionary')

const literalsAt = (variant: Variant, key: string): readonly unknown[] | undefined => {
  const child = variant.keys?.get(key)?.()
  return child?.every(({ kind }) => kind === 'literal') ? child.flatMap(({ values }) => values ?? []) : undefined
}

const spells = (given: unknown, literal: unknown): boolean =>
  given instanceof UntypedText
    ? `${literal}` === given.text || literal === booleanFromText(given.text)
    : literal === given

/** Leaves out the dictionaries that fail a test, unless all do. */
function keeping(shape: Shape, fits: (variant: Variant) => boolean): Shape {
  const fitting = shape.filter((variant) => variant.kind !== 'dictionary' || fits(variant))
  return fitting.some(({ kind }) => kind === 'dictionary') ? fitting : shape
}

/** Goes by keys with a literal value, such as `type = 'redis'`. */
export function narrowByLiterals(shape: Shape, value: unknown): Shape {
  if (shape.length < 2 || !isPlainObject(value)) return shape
  return keeping(shape, (variant) =>
    [...(variant.keys?.keys() ?? [])].every((key) => {
      const given = getOwn(value, key)
      return (
        given === undefined ||
        given === UNKNOWN ||
        (literalsAt(variant, key)?.some((literal) => spells(given, literal)) ?? true)
      )
    }),
  )
}

/** Keeps those dictionaries that a value looks meant for: by its literals, and then by its keys. */
export function narrow(shape: Shape, value: unknown): Shape {
  if (shape.length < 2 || !isPlainObject(value)) return shape
  const knowsAll = ({ keys, rest }: Variant): boolean =>
    rest !== undefined || Object.keys(value).every((key) => keys?.has(key))
  return keeping(narrowByLiterals(shape, value), knowsAll)
}

/** The option that the schema really takes, which is the first to accept the value. `output` is what it made of it. */
export function takenOption(shape: Shape, value: object, output: unknown): Variant | undefined {
  const kind = Array.isArray(value) ? 'array' : 'dictionary'
  const options = narrowByLiterals(shape, value).filter((variant) => variant.kind === kind)
  if (options.length < 2) return undefined
  return options.find(({ branch, keys, rest }) => {
    const verdict = branch?.(value).verdict
    if (verdict !== 'is async') return verdict === 'accepts'
    const isKept = (key: string): boolean => rest !== undefined || keys?.has(key) === true
    return isPlainObject(output) && Object.keys({ ...value, ...output }).every((key) => isKept(key) === key in output)
  })
}

/** The key whose literal value tells a union's dictionaries apart, if one does. */
export function discriminatorOf(shape: Shape): string | undefined {
  const options = dictionariesOf(shape)
  if (options.length < 2) return undefined
  return [...(options[0]?.keys?.keys() ?? [])].find((key) => {
    const literals = options.map((option) => literalsAt(option, key))
    return !literals.includes(undefined) && new Set(literals.map(String)).size > 1
  })
}
