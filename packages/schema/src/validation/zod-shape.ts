// Works out the shape of a Zod schema.
import { metadataOf } from './metadata.js'
import { ANY, type Shape, type Variant } from './shape.js'
import type { StandardSchema } from './standard.js'
import { type Definition, holdsSecret, mayRearrange, probe, type ZodLike } from './zod-definition.js'

const NULL: Variant = { kind: 'literal', values: [null] }
const shapes = new WeakMap<object, Shape>()

/** What a schema takes. For another library's schema that is not known, so it is anything. */
export function shapeOf(schema: StandardSchema | undefined): Shape {
  if (!schema || !('_zod' in schema)) return ANY
  let shape = shapes.get(schema)
  if (!shape) {
    // A union that holds itself adds nothing the second time.
    shapes.set(schema, [])
    shape = variantsOf(schema as ZodLike)
    shapes.set(schema, shape)
  }
  return shape
}

const later = (schema: ZodLike) => (): Shape => shapeOf(schema)

const acceptor =
  (schema: ZodLike) =>
  (value: unknown): boolean =>
    probe(schema, value) === 'accepts'

const withAll = (shape: Shape, more: Partial<Variant>): Shape => shape.map((variant) => ({ ...variant, ...more }))

function variantsOf(schema: ZodLike): Shape {
  const { def, values } = schema._zod
  switch (def.type) {
    case 'string':
    case 'template_literal':
      return [{ kind: 'string' }]
    case 'number': {
      const formats = [def, ...(def.checks ?? []).map((check) => check._zod.def)].map(({ format }) => format)
      return [{ kind: formats.some((format) => format?.includes('int')) ? 'integer' : 'number' }]
    }
    case 'bigint':
    case 'boolean':
    case 'date':
      return [{ kind: def.type }]
    case 'null':
    case 'literal':
    case 'enum':
      return [{ kind: 'literal', values: [...(values ?? [])] }]
    case 'unknown': {
      const fromText = metadataOf(def.checks?.[0]?._zod.check)?.fromText
      return fromText ? [{ kind: 'own', fromText }] : ANY
    }
    case 'never':
    case 'undefined':
    case 'void':
      return []
    case 'object':
      return [objectVariant(def)]
    case 'record': {
      const keyShape = shapeOf(def.keyType)
      const named = keyShape.every((variant) => variant.values)
        ? keyShape.flatMap((variant) => variant.values ?? [])
        : undefined
      const value = later(def.valueType)
      const keys = new Map((named ?? []).map((key) => [`${key}`, value]))
      return [{ kind: 'dictionary', keys, rest: named ? undefined : value, refusesOthers: true }]
    }
    case 'array':
      return [{ kind: 'array', rest: later(def.element) }]
    case 'tuple': {
      const keys = new Map(def.items.map((item, index) => [`${index}`, later(item)]))
      return [{ kind: 'array', keys, rest: def.rest ? later(def.rest) : undefined }]
    }
    case 'union':
      return def.options.flatMap((option) => withAll(shapeOf(option), { accepts: acceptor(option) }))
    case 'intersection':
      return inBoth(shapeOf(def.left), shapeOf(def.right))
    case 'nullable':
      return [...shapeOf(def.innerType), NULL]
    case 'catch':
      return withAll(shapeOf(def.innerType), { lenient: true })
    case 'lazy':
      return shapeOf(def.getter())
    case 'pipe':
      return isWholeInputSecret(def) ? withAll(pipeVariants(schema), { secret: true }) : pipeVariants(schema)
    default:
      return shapeOf(def.innerType)
  }
}

function objectVariant({ shape, catchall }: Definition): Variant {
  const refusesOthers = catchall?._zod.def.type === 'never'
  const keys = new Map(Object.keys(shape).map((key) => [key, () => shapeOf(shape[key])]))
  return { kind: 'dictionary', keys, rest: catchall && !refusesOthers ? later(catchall) : undefined, refusesOthers }
}

function isWholeInputSecret(pipe: Definition): boolean {
  if (metadataOf(pipe.out._zod.def.transform)?.secret) return true
  // Past a transform, a codec's included, there is no telling which part of the input a secret was.
  return holdsSecret(pipe.out) && (pipe.transform !== undefined || mayRearrange(pipe.in))
}

function pipeVariants(schema: ZodLike): Shape {
  const { def } = schema._zod
  const input = shapeOf(def.in)
  const output = shapeOf(def.out)
  const inputType = def.in._zod.def.type
  if (inputType === 'transform') {
    // A preprocessor may be there to read text, so it gets the text as it is if that works. It may also rename keys.
    const accepts = acceptor(schema)
    const asItIs: Variant = { kind: 'own', fromText: (text) => text }
    return withAll([asItIs, ...output], { accepts, lenient: true, refusesOthers: true })
  }
  if (inputType === 'pipe') return input
  const variants = inBoth(input, output)
  return output.length > 0 && output.every(({ kind }) => kind === 'boolean')
    ? withAll(variants, { isSwitch: true })
    : variants
}

/** What two schemas take when the same value goes to both. Where they differ in kind, the first decides. */
function inBoth(first: Shape, second: Shape): Shape {
  if (first === ANY || second === ANY) return first === ANY ? second : first
  const isSecret = second.some((variant) => variant.secret)
  const shared = first.filter((one) => second.some(({ kind }) => kind === one.kind))
  return (shared.length > 0 ? shared : first).flatMap((one) => {
    const alike =
      one.kind === 'dictionary' || one.kind === 'array' ? second.filter(({ kind }) => kind === one.kind) : []
    return alike.length > 0 ? alike.map((other) => joined(one, other)) : { ...one, secret: one.secret || isSecret }
  })
}

function joined(one: Variant, other: Variant): Variant {
  const child = (inOne: (() => Shape) | undefined, inOther: (() => Shape) | undefined): (() => Shape) | undefined => {
    if (!inOne || !inOther) return inOne ?? inOther
    let shape: Shape | undefined
    return () => {
      shape ??= inBoth(inOne(), inOther())
      return shape
    }
  }
  const keys = new Map<string, () => Shape>()
  for (const key of [...(one.keys?.keys() ?? []), ...(other.keys?.keys() ?? [])]) {
    keys.set(key, child(one.keys?.get(key) ?? one.rest, other.keys?.get(key) ?? other.rest) as () => Shape)
  }
  return { kind: one.kind, keys, rest: child(one.rest, other.rest), secret: one.secret || other.secret }
}
