// Finds the keys that a schema would drop without a word.
import { didYouMean, listOf, MOST_SUGGESTIONS, nearest, shorten } from '@jeson/core/report'
import { UNKNOWN } from '@jeson/core/tree'
import { isContainer, isSameData, type Path, type PlainObject, valueAt } from '@jeson/core/values'
import { childShape, namedKeys, type Shape, type Variant } from '../shape/shape.js'
import type { Issue } from '../shape/standard.js'
import { narrow, narrowByLiterals, takenOption } from '../shape/unions.js'

/** Tells an editor where a JSON Schema for the file is. */
const EDITOR_KEY = '$schema'

export const NO_SUCH_KEY = 'the schema has no such key.'

const NOT_IN_MATCH = 'the option of the union that this value matches has no such key'

/** For `db.port = 1`: how to write the nested form that was meant. */
export function dotDoesNotNest(key: string): string {
  const segments = key.split('.', 20)
  return `A dot does not nest: write ${segments.map((each) => shorten(each)).join(' { ')} = …${' }'.repeat(segments.length - 1)}`
}

export function unknownKeyHint(key: string, shape: Shape): string {
  const known = [...new Set(namedKeys(shape))]
  if (key.includes('.') && known.includes(key.split('.', 1)[0] as string)) return ` ${dotDoesNotNest(key)}`
  return didYouMean(nearest(key, known)) || (known.length > 0 ? ` It has ${listOf(known, 8)}.` : '')
}

/** A preprocessor may read a key that the schema behind it lacks. */
function makesNoDifference(value: PlainObject, key: string, [option]: Shape): boolean {
  const { [key]: _, ...without } = value
  const [whole, less] = [option?.branch?.(value), option?.branch?.(without)]
  return whole?.verdict === 'accepts' && isSameData(whole.output, less?.output)
}

interface KeyUse {
  readonly foreign: ReadonlySet<unknown>
  /** Whether a reference finds this key. */
  isReferenced(path: Path): boolean
  /** Whether a reference has its name, and so may be what the key is for. */
  isMentioned(key: string): boolean
  /** Whether layers have merged this key with one of another option of its union. */
  mixesOptions(path: Path): boolean
}

/** `output` is what the schema made of `root`, if it accepted it. */
export function unknownKeys(root: unknown, output: unknown, rootShape: Shape, use: KeyUse): Issue[] {
  const issues: Issue[] = []
  const path: (string | number)[] = []

  /** `shape` is what the value was taken as, and `wide` all that it could have been. */
  function check(value: PlainObject, key: string, shape: Shape, wide: Shape): void {
    if (key === EDITOR_KEY || shape.every(({ others }) => others === 'refuses')) return
    const isNested =
      key.includes('.') &&
      key
        .split('.', 20)
        .reduce(childShape, shape)
        .some(({ kind }) => kind !== 'any')
    const isInOtherOption = wide.some(({ kind, keys }) => kind === 'dictionary' && keys?.has(key))
    if (shape.some(({ others }) => others === 'may use') && !(isInOtherOption && makesNoDifference(value, key, shape)))
      return
    if (!isNested && ((!isInOtherOption && use.isMentioned(key)) || use.isReferenced([...path, key]))) return
    const hint = issues.length < MOST_SUGGESTIONS ? unknownKeyHint(key, shape) : ''
    const message = isInOtherOption ? `${NOT_IN_MATCH}, so it is dropped.${hint}` : NO_SUCH_KEY + hint
    const advice = shape.some(({ others }) => others === 'keeps') || undefined
    issues.push({ code: 'unknown-key', path: [...path, key], message, atKey: true, advice })
  }

  /** A loose option keeps the keys of the others, so nothing else would tell of a switch that did not happen. */
  function checkKeptKeys(value: object, { keys }: Variant, wide: Shape): void {
    const key = namedKeys(wide).find(
      (each) => Object.hasOwn(value, each) && !keys?.has(each) && use.mixesOptions([...path, each]),
    )
    const message = `${NOT_IN_MATCH}, so it is kept unchecked.`
    if (key !== undefined)
      issues.push({ code: 'unknown-key', path: [...path, key], message, atKey: true, advice: true })
  }

  function visit(value: unknown, wide: Shape): void {
    if (!isContainer(value) || use.foreign.has(value)) return
    if (wide.some(({ kind }) => kind === 'any')) return
    const taken = wide.length > 1 ? takenOption(wide, value, valueAt(output, path)) : undefined
    const kind = Array.isArray(value) ? 'array' : 'dictionary'
    const isUndecided = wide.length > 1 && Object.values(value).includes(UNKNOWN)
    const shape =
      taken && !isUndecided
        ? [taken]
        : (isUndecided ? narrowByLiterals : narrow)(wide, value).filter((variant) => variant.kind === kind)
    if (shape.length === 0) return
    if (taken?.rest && taken.keys?.size) checkKeptKeys(value, taken, wide)
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const part = (value as PlainObject)[key]
      if (typeof key === 'string' && !shape.some(({ keys, rest }) => rest || keys?.has(key)))
        check(value as PlainObject, key, shape, wide)
      else if (typeof part === 'object') {
        path.push(key)
        visit(part, childShape(shape, key))
        path.pop()
      }
    }
  }

  visit(root, rootShape)
  return issues
}
