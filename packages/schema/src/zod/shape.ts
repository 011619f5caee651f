// Works out the shape of a Zod schema.
import { shapeOfOtherValidator } from '../shape/from-json-schema.js'
import { metadataOf } from '../shape/metadata.js'
import { ANY, isAny, type Kind, once, type Shape, type Trial, type Variant, withAll } from '../shape/shape.js'
import type { StandardSchema } from '../shape/standard.js'
import { inputForCoercion, reachesCoercion, switchOf } from './coercion.js'
import {
  type Definition,
  definitionOf,
  isZodSchema,
  someSchemaWithin,
  type ZodMeta,
  type ZodSchema,
} from './definition.js'
import { tryOn } from './run.js'

const NULL: Variant = { kind: 'literal', values: [null] }
const JSON_KINDS: readonly Kind[] = ['string', 'number', 'boolean', 'array', 'dictionary']
const shapes = new WeakMap<object, Shape>()

/** What a schema takes. If it is not Zod's and offers no JSON Schema, that is not known, so it is anything. */
export function shapeOf(schema: StandardSchema | undefined): Shape {
  if (!schema) return ANY
  let shape = shapes.get(schema)
  if (!shape) {
    // A union that holds itself adds nothing the second time.
    shapes.set(schema, [])
    shape = isZodSchema(schema) ? described(schema) : shapeOfOtherValidator(schema)
    shapes.set(schema, shape)
  }
  return shape
}

const later = (schema: ZodSchema) => (): Shape => shapeOf(schema)

const trying =
  (schema: ZodSchema) =>
  (value: unknown): Trial =>
    tryOn(schema, value)

function described(schema: ZodSchema): Shape {
  const registry = (globalThis as { __zod_globalRegistry?: { get(key: object): ZodMeta | undefined } })
    .__zod_globalRegistry
  // Early versions of Zod 4 have no registry that all their copies share.
  const meta = registry ? registry.get(schema) : schema.meta?.()
  const description = schema.description ?? meta?.description
  const deprecated = typeof meta?.deprecated === 'string' ? meta.deprecated : meta?.deprecated ? true : undefined
  const { restartOnly, addedLater } = metadataOf(schema._zod.def) ?? {}
  const marks = Object.entries({ description, deprecated, restartOnly, addedLater })
  const given = marks.filter(([, mark]) => mark !== undefined)
  return given.length > 0 ? withAll(variantsOf(schema), Object.fromEntries(given)) : variantsOf(schema)
}

function variantsOf(schema: ZodSchema): Shape {
  const def = definitionOf(schema)
  const { values } = schema._zod
  switch (def.type) {
    case 'string':
    case 'template_literal':
      return [{ kind: 'string' }]
    case 'number': {
      const formats = [def, ...(def.checks ?? []).map((check) => check._zod.def)].map(({ format }) => format)
      return [{ kind: formats.some((format) => format?.includes('int')) ? 'integer' : 'number', coerces: def.coerce }]
    }
    case 'bigint':
    case 'boolean':
    case 'date':
      return [{ kind: def.type, coerces: def.coerce }]
    case 'null':
    case 'literal':
    case 'enum':
      // Up to Zod 4.4, the key of a partial record has its `values` taken away.
      return [{ kind: 'literal', values: [...(values ?? def.values ?? Object.values(def.entries ?? {}))] }]
    case 'unknown': {
      const { fromText, typeName, examples } = metadataOf(def.checks?.[0]?._zod.check) ?? {}
      return fromText ? [{ kind: 'own', fromText, typeName, examples }] : ANY
    }
    case 'never':
    case 'undefined':
    case 'void':
      return []
    case 'object':
      return [objectVariant(def)]
    case 'record':
      return [recordVariant(def)]
    case 'array':
      return [{ kind: 'array', rest: later(def.element) }]
    case 'tuple': {
      const keys = new Map(def.items.map((item, index) => [`${index}`, later(item)]))
      return [{ kind: 'array', keys, rest: def.rest ? later(def.rest) : undefined }]
    }
    case 'union':
      return unionVariants(def)
    case 'intersection':
      return inBoth(shapeOf(def.left), shapeOf(def.right), 'side by side')
    case 'nullable':
      return [...withAll(shapeOf(def.innerType), { unwrapped: trying(def.innerType as ZodSchema) }), NULL]
    case 'default':
    case 'prefault':
      return withAll(shapeOf(def.innerType), {
        optional: true,
        default: { written: () => def.defaultValue, attempt: trying(schema) },
      })
    case 'optional':
    case 'nonoptional':
      return withAll(shapeOf(def.innerType), { optional: def.type === 'optional' })
    case 'catch':
      return withAll(catching(shapeOf(def.innerType)), { optional: true })
    case 'pipe':
      return isWholeInputSecret(def) ? withAll(pipeVariants(schema), { secret: true }) : pipeVariants(schema)
    default:
      return shapeOf(def.innerType)
  }
}

function objectVariant({ shape, catchall }: Definition): Variant {
  const keys = new Map(Object.keys(shape).map((key) => [key, () => shapeOf(shape[key])]))
  if (catchall?._zod.def.type === 'never') return { kind: 'dictionary', keys, others: 'refuses' }
  return { kind: 'dictionary', keys, rest: catchall && later(catchall) }
}

function recordVariant({ keyType, valueType, mode }: Definition): Variant {
  const keyShape = shapeOf(keyType)
  const named = keyShape.every(({ values }) => values) ? keyShape.flatMap(({ values }) => values ?? []) : undefined
  const value = later(valueType)
  const refuses = (key: unknown): boolean => tryOn(keyType, key).verdict === 'refuses'
  // A loose record passes on the keys that its key schema refuses.
  const loosely = (key?: string): Shape =>
    named || (key !== undefined && refuses(key) && refuses(Number(key))) ? ANY : value()
  const rest = mode === 'loose' ? loosely : named ? undefined : value
  return { kind: 'dictionary', keys: new Map(named?.map((key) => [`${key}`, value])), rest, others: 'refuses' }
}

function unionVariants({ options }: Definition): Shape {
  const variants = options.flatMap((option) =>
    shapeOf(option).map((variant): Variant => {
      const inner = variant.kind === 'dictionary' ? variant.branch : undefined
      const branch = (value: unknown): Trial =>
        inner?.(value).verdict === 'refuses' ? { verdict: 'refuses' } : tryOn(option, value)
      return { ...variant, branch }
    }),
  )
  const takesAnyJson = JSON_KINDS.every((kind) => variants.some((variant) => variant.kind === kind))
  return takesAnyJson ? withAll(variants, { unordered: true }) : variants
}

const caught = new WeakMap<Shape, Shape>()

/** `.catch()` also answers for an issue at any depth within its value. */
function catching(shape: Shape): Shape {
  const lenient = ({ keys, rest, ...variant }: Variant): Variant => ({
    ...variant,
    lenient: true,
    keys: keys && new Map([...keys].map(([key, child]) => [key, () => catching(child())])),
    rest: rest && ((key) => catching(rest(key))),
  })
  if (!caught.has(shape)) {
    const result = shape.map(lenient)
    caught.set(shape, result).set(result, result)
  }
  return caught.get(shape) as Shape
}

const makesSecret = (def: Definition): boolean => metadataOf(def.transform)?.secret === true

/** Whether a part of a value may come out under another key, or in another form, than it went in. */
const mayRearrange = ({ type }: Definition): boolean => type === 'pipe' || type === 'transform'

function isWholeInputSecret(pipe: Definition): boolean {
  if (makesSecret(definitionOf(pipe.out))) return true
  // Past a transform, a codec's included, there is no telling which part of the input a secret was.
  return (
    someSchemaWithin(pipe.out, makesSecret) && (pipe.transform !== undefined || someSchemaWithin(pipe.in, mayRearrange))
  )
}

function pipeVariants(schema: ZodSchema): Shape {
  const { def } = schema._zod
  const [input, output] = [shapeOf(def.in), shapeOf(def.out)]
  const inputType = def.in._zod.def.type
  const isCodec = def.transform !== undefined
  const present = output.filter(({ values }) => !values?.every((value) => value === null))
  const words = present.length > 0 && present.every(({ kind }) => kind === 'boolean') ? switchOf(schema) : undefined

  const takesText = inputType === 'transform' || input.every(({ kind }) => kind === 'string')
  if (words && takesText && !isCodec && present.some(({ coerces }) => coerces)) {
    const fromText = (text: string): unknown => inputForCoercion(schema, text, output, words)
    return [
      { kind: 'boolean', coerces: true, switch: words, fromText },
      ...output.filter((each) => !present.includes(each)),
    ]
  }
  if (inputType === 'transform' || (isCodec && isAny(input))) {
    // It may be there to read text, so it gets the text as it is if that works. It may also rename keys.
    const asItIs: Variant = {
      kind: 'own',
      fromText: (text) => (reachesCoercion(def, text, present) ? undefined : text),
      switch: words,
    }
    const converted = isCodec ? output.filter(({ kind }) => kind !== 'dictionary' && kind !== 'array') : output
    const lenient = !present.some(({ coerces, rest }) => coerces || rest?.().some((each) => each.coerces))
    return [asItIs, ...converted].map((variant) => {
      const option = variant.kind === 'dictionary' ? variant.branch : undefined
      const branch = (value: unknown): Trial => {
        const passedOn = option && tryOn(def.in, value)
        return passedOn?.verdict === 'accepts' && option?.(passedOn.output).verdict === 'refuses'
          ? { verdict: 'refuses' }
          : tryOn(schema, value)
      }
      return { ...variant, branch, lenient, others: 'may use' }
    })
  }
  const marked = (shape: Shape): Shape =>
    isCodec || def.out._zod.def.type === 'transform'
      ? shape.map((each) => (each.keys || each.rest ? { ...each, transforms: true } : each))
      : shape
  if (inputType === 'pipe' && !isCodec) return marked(input)
  // The earliest `z.stringbool()` is a pipe from `unknown`, with a check that takes only text.
  const refusesBooleans = (): boolean => [true, false].every((value) => tryOn(def.in, value).verdict === 'refuses')
  if (words && isAny(input) && refusesBooleans()) return [{ kind: 'string', switch: words }]
  // Only a codec's input side takes settings.
  const variants = marked(isCodec ? input : inBoth(input, output, 'in turn'))
  return words
    ? variants.map((variant) => (variant.kind === 'boolean' ? variant : { ...variant, switch: words }))
    : variants
}

/** Two schemas get the same value side by side in an intersection, and in turn in a pipe. */
type Order = 'side by side' | 'in turn'

/** What two schemas take together. Where they differ in kind, the first decides. */
function inBoth(first: Shape, second: Shape, order: Order): Shape {
  if (isAny(first) || isAny(second)) return isAny(second) ? first : second
  const isSecret = second.some((variant) => variant.secret)
  const isRestartOnly = second.some((variant) => variant.restartOnly)
  const shared = first.filter((one) => second.some(({ kind }) => kind === one.kind))
  return (shared.length > 0 ? shared : first).flatMap((one) => {
    const alike =
      one.kind === 'dictionary' || one.kind === 'array' ? second.filter(({ kind }) => kind === one.kind) : []
    return alike.length > 0
      ? alike.map((other) => joined(one, other, order))
      : { ...one, secret: one.secret || isSecret, restartOnly: one.restartOnly || isRestartOnly }
  })
}

function joined(one: Variant, other: Variant, order: Order): Variant {
  type Child = (() => Shape) | undefined
  const child = (inOne: Child, inOther: Child): Child =>
    inOne && inOther ? once(() => inBoth(inOne(), inOther(), order)) : (inOne ?? inOther)
  // In a pipe, a key that the first schema drops never reaches the second.
  const reachesOther = order === 'side by side' || one.rest !== undefined
  const keys = new Map<string, () => Shape>()
  for (const key of [...(one.keys?.keys() ?? []), ...((reachesOther && other.keys?.keys()) || [])]) {
    keys.set(key, child(one.keys?.get(key) ?? one.rest, other.keys?.get(key) ?? other.rest) as () => Shape)
  }
  const rest = reachesOther ? child(one.rest, other.rest) : undefined
  return {
    ...one,
    others: undefined,
    keys,
    rest,
    secret: one.secret || other.secret,
    restartOnly: one.restartOnly || other.restartOnly,
    branch: one.branch ?? other.branch,
  }
}
