// Reads Zod 4 schemas through their documented `_zod.def`, without importing Zod.
import { marksOf } from './marks.js'
import { ANY, childOfForm, type Form, type Shape } from './shape.js'
import { type StandardSchema, validateSync } from './standard.js'

interface Definition {
  readonly type: string
  readonly format?: string
  readonly checks?: readonly ZodLike[]
  readonly shape: Readonly<Record<string, ZodLike>>
  readonly catchall?: ZodLike
  readonly element: ZodLike
  readonly items: readonly ZodLike[]
  readonly rest?: ZodLike | null
  readonly keyType: ZodLike
  readonly valueType: ZodLike
  readonly options: readonly ZodLike[]
  readonly left: ZodLike
  readonly right: ZodLike
  readonly innerType?: ZodLike
  readonly in: ZodLike
  readonly out: ZodLike
  readonly getter: () => ZodLike
  readonly transform?: unknown
}

interface ZodLike extends StandardSchema {
  readonly _zod: { readonly def: Definition; readonly values?: ReadonlySet<unknown>; readonly check?: unknown }
}

const NULL: Form = { kind: 'literal', values: [null] }
const shapes = new WeakMap<object, Shape>()

/** What a schema takes. For another library's schema that is not known, so it is anything. */
export function shapeOf(schema: StandardSchema | undefined): Shape {
  if (!schema || !('_zod' in schema)) return ANY
  let shape = shapes.get(schema)
  if (!shape) {
    // A union that holds itself adds nothing the second time.
    shapes.set(schema, [])
    shape = formsOf(schema as ZodLike)
    shapes.set(schema, shape)
  }
  return shape
}

const later = (schema: ZodLike) => (): Shape => shapeOf(schema)

function acceptor(schema: ZodLike): (value: unknown) => boolean {
  return (value) => {
    try {
      return validateSync(schema, value)?.issues === undefined
    } catch {
      return false
    }
  }
}

const withAll = (shape: Shape, more: Partial<Form>): Shape => shape.map((form) => ({ ...form, ...more }))

function formsOf(schema: ZodLike): Shape {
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
      const fromText = marksOf(def.checks?.[0]?._zod.check)?.fromText
      return fromText ? [{ kind: 'own', fromText }] : ANY
    }
    case 'never':
    case 'undefined':
    case 'void':
      return []
    case 'object':
      return [objectForm(def)]
    case 'record': {
      const named = def.keyType._zod.values
      const value = later(def.valueType)
      const keys = new Map([...(named ?? [])].map((key) => [`${key}`, value]))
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
      return intersect(shapeOf(def.left), shapeOf(def.right))
    case 'nullable':
      return [...shapeOf(def.innerType), NULL]
    case 'catch':
      return withAll(shapeOf(def.innerType), { lenient: true })
    case 'lazy':
      return shapeOf(def.getter())
    case 'pipe':
      return pipeForms(schema)
    default:
      return shapeOf(def.innerType)
  }
}

function objectForm({ shape, catchall }: Definition): Form {
  const refusesOthers = catchall?._zod.def.type === 'never'
  const keys = new Map(Object.keys(shape).map((key) => [key, () => shapeOf(shape[key])]))
  return { kind: 'dictionary', keys, rest: catchall && !refusesOthers ? later(catchall) : undefined, refusesOthers }
}

function pipeForms(schema: ZodLike): Shape {
  const { def } = schema._zod
  const marks = marksOf(def.out._zod.def.transform)
  const output = shapeOf(def.out)
  const secret = marks?.secret === true || output.some((form) => form.secret)
  let input = shapeOf(def.in)
  if (def.in._zod.def.type === 'transform') {
    // A preprocessor may be there to read text, so it gets the text as it is if that works. It may also rename keys.
    const accepts = acceptor(schema)
    const converted = output.map((form) => ({ ...form, accepts, lenient: true, refusesOthers: true }))
    input = [{ kind: 'own', fromText: (text) => text, accepts, lenient: true }, ...converted]
  } else if (input === ANY) input = output
  return secret ? withAll(input, { secret }) : input
}

function intersect(left: Shape, right: Shape): Shape {
  const both = left.flatMap((one) =>
    right
      .filter((other) => one.kind === 'dictionary' && other.kind === 'dictionary')
      .map((other) => joined(one, other)),
  )
  return both.length > 0 ? both : left === ANY ? right : left
}

function joined(one: Form, other: Form): Form {
  const names = [...(one.keys?.keys() ?? []), ...(other.keys?.keys() ?? [])]
  const child = (key: string): (() => Shape) => {
    let shape: Shape | undefined
    return () => {
      if (!one.keys?.has(key) || !other.keys?.has(key)) return childOfForm(one.keys?.has(key) ? one : other, key)
      shape ??= intersect(childOfForm(one, key), childOfForm(other, key))
      return shape
    }
  }
  const keys = new Map(names.map((key) => [key, child(key)]))
  return { kind: 'dictionary', keys, rest: one.rest ?? other.rest, secret: one.secret || other.secret }
}
