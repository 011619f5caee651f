// Infers the type that untyped text should take where no schema gives one. A type is given as an example value.
import type { Node, Provenance } from '@jeson/core/tree'
import { isPlainObject } from '@jeson/core/values'
import { ANY, followsExample, isSilent, type Shape, type Variant } from '@jeson/schema/validation'

/** A value of the type that a node gives, where that shows without a look-up. */
export function exampleOf(node: Node | undefined): unknown {
  switch (node?.kind) {
    case 'scalar':
    case 'foreign':
      return node.value ?? undefined
    case 'template':
      return ''
    case 'comparison':
      return true
    case 'dictionary':
    case 'overlay':
      return {}
    case 'list':
    case 'append':
      return [exampleOf(node.items[0])]
    case 'patch':
      return exampleOf(node.base) ?? []
    case 'projection':
      return [exampleOf((node.items[0] as Provenance | undefined)?.origin?.node)]
    case 'fallback':
      return exampleOf(node.operands.at(-1))
    default:
      return undefined
  }
}

// Remembered for each link, so that a long chain is walked once.
const examples = new WeakMap<Provenance, unknown>()

/** For `env.NAME`: the type of its fallback, or of the value that it overrides, along the chain of references. */
export function exampleAt(start: Provenance): unknown {
  const walked: Provenance[] = []
  let example: unknown
  let place: Provenance | undefined = start
  for (; place && example === undefined && !examples.has(place); place = namedBy(place)) {
    walked.push(place)
    example = exampleOf(place.node)
    for (const { value } of place.overrode) example ??= exampleOf(value)
  }
  example ??= place && examples.get(place)
  for (const each of walked) examples.set(each, example)
  return example
}

const namedBy = ({ node, lastLookup }: Provenance): Provenance | undefined =>
  node.kind === 'alias' ? (node.slot as Provenance) : lastLookup?.found

/** The shape of values like this one, for where no schema gives one. */
function shapeLike(example: unknown): Shape {
  const type = typeof example
  if (type === 'string' || type === 'number' || type === 'bigint' || type === 'boolean') return [{ kind: type }]
  if (Array.isArray(example)) return [{ kind: 'array', rest: () => shapeLike(example[0]) }]
  return isPlainObject(example) ? [{ kind: 'dictionary', rest: () => ANY }] : ANY
}

/** The shape in which to read text that overrides a value like `example`. */
export function shapeForText(shape: Shape, example: unknown): Shape {
  const like = shapeLike(example)
  if (isSilent(shape)) return [...like, ...shape.filter(({ values }) => values)]
  const isLike = ({ kind }: Variant): boolean => (kind === 'integer' ? 'number' : kind) === like[0]?.kind
  const withItems = (variant: Variant): Variant =>
    Array.isArray(example) && variant.rest && followsExample(variant.rest())
      ? { ...variant, rest: () => shapeForText(variant.rest?.() as Shape, example[0]) }
      : variant
  return [...shape.filter(isLike).map(withItems), ...shape.filter((variant) => !isLike(variant))]
}

/** Whether an empty variable can be the empty string here. */
export const takesEmptyText = (shape: Shape): boolean =>
  isSilent(shape) || shape.some(({ kind, values }) => kind === 'string' || values?.includes(''))
