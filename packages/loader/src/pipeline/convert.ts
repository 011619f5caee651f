// The convert stage: gives each value the type that the schema wants where it landed.
import { type Resolution, UntypedText } from '@jeson/core/tree'
import { isContainer, mapParts, type PlainObject, setOwn } from '@jeson/core/values'
import {
  childShape,
  followsExample,
  fromText,
  type Issue,
  isSilent,
  narrow,
  type Shape,
  someVariantWithin,
  type Variant,
} from '@jeson/schema/validation'
import type { LevelOf } from '../layers/merge-layers.js'
import { isSameShape } from '../secrets/visits.js'
import { exampleAt, shapeForText } from '../settings/infer-type.js'
import { withoutEarlierVariant } from './variant-change.js'

interface Converted {
  readonly value: unknown
  /** Errors, and advice. */
  readonly issues: readonly Issue[]
}

const isBigint = ({ kind, values }: Variant): boolean =>
  kind === 'bigint' || values?.some((each) => typeof each === 'bigint') === true

/** Whether a value with no text in it can need converting. */
const mayConvert = someVariantWithin(
  (each) => isBigint(each) || (each.kind === 'dictionary' && each.branch !== undefined),
)

/** A file has no way to write a small `bigint`, so an integer becomes one where only that will do. */
function asWanted(number: number, shape: Shape): unknown {
  if (!Number.isSafeInteger(number) || !shape.some(isBigint)) return number
  const takesNumber = ({ kind, values, branch }: Variant): boolean =>
    kind === 'any' ||
    values?.includes(number) ||
    (/^(number|integer|own)$/.test(kind) && branch?.(number).verdict !== 'refuses')
  return shape.some(takesNumber) ? number : BigInt(number)
}

/** Containers that need no change are passed on as they are. */
export function convert(root: unknown, rootShape: Shape, resolution: Resolution, levelOf: LevelOf): Converted {
  const issues: Issue[] = []
  const convertsAll = mayConvert(rootShape)
  if (!resolution.hasText && !convertsAll) return { value: root, issues }
  const path: (string | number)[] = []
  const done = new Map<unknown, { shape: Shape; value: unknown }[]>()

  function land({ text, settled, switched }: UntypedText, declared: Shape): unknown {
    const isOpen = followsExample(declared)
    if (isSilent(declared) && settled !== undefined) return settled
    const shape = isOpen ? shapeForText(declared, settled ?? exampleAt(resolution.trace(path).last)) : declared
    const conversion = fromText(switched ?? text, shape)
    if ('expected' in conversion) {
      issues.push({
        code: 'invalid-value',
        path: [...path],
        message: `expected ${conversion.expected}`,
        got: text,
        isStock: true,
      })
      return text
    }
    const { value, advice } = conversion
    if (advice && !isOpen)
      issues.push({ code: 'ambiguous-value', path: [...path], message: advice, advice: true, isStock: true })
    return visit(value, shape)
  }

  /** What YAML's aliases share is converted once for each shape, and stays shared. */
  function visit(given: unknown, shape: Shape): unknown {
    if (!resolution.sharedValues.has(given)) return convertValue(given, shape)
    const earlier = done.get(given) ?? []
    const known = earlier.find((each) => isSameShape(each.shape, shape))
    if (known) return known.value
    const value = convertValue(given, shape)
    done.set(given, [...earlier, { shape, value }])
    return value
  }

  function convertValue(given: unknown, shape: Shape): unknown {
    if (given instanceof UntypedText) return land(given, shape)
    if (typeof given === 'number') return asWanted(given, shape)
    if (!isContainer(given) || resolution.foreign.has(given)) return given
    const value =
      shape.length > 1 && !Array.isArray(given)
        ? withoutEarlierVariant(given, shape, () => resolution.trace(path).origin, levelOf)
        : given
    const narrowed = narrow(shape, value)
    let copy: PlainObject | undefined
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const part = (value as PlainObject)[key]
      if (typeof part !== 'object' && !(convertsAll && typeof part === 'number')) continue
      path.push(key)
      const converted = visit(part, childShape(narrowed, key))
      path.pop()
      if (converted === part) continue
      copy ??= mapParts(value, (each) => each) as PlainObject
      setOwn(copy, `${key}`, converted)
    }
    return copy ?? value
  }

  return { value: visit(root, rootShape), issues }
}
