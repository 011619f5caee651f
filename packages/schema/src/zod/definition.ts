// Reads Zod 4 schemas through their documented `_zod.def`, without importing Zod.
import { metadataOf } from '../shape/metadata.js'
import type { Trial } from '../shape/shape.js'
import type { StandardSchema } from '../validation/standard.js'

/** The members of all kinds of definition. Each kind has only its own. */
export interface Definition {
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
  readonly reverseTransform?: (output: unknown, payload: Payload) => unknown
  readonly coerce?: boolean
  readonly mode?: string
  readonly entries?: Readonly<Record<string, unknown>>
  readonly values?: readonly unknown[]
  readonly defaultValue?: unknown
}

interface Payload {
  readonly value: unknown
  readonly issues: readonly unknown[]
}

export interface ZodMeta {
  readonly description?: string | undefined
  readonly deprecated?: unknown
}

export interface ZodLike extends StandardSchema {
  meta?(): ZodMeta | undefined
  readonly description?: string | undefined
  readonly _zod: {
    readonly def: Definition
    readonly values?: ReadonlySet<unknown>
    readonly check?: unknown
    /** `run` without the schema's own checks. */
    parse(payload: Payload, context: { async: boolean }): Payload | Promise<Payload>
    run(payload: Payload, context: { async: boolean }): Payload | Promise<Payload>
  }
}

export const holdsSecret = (root: ZodLike): boolean => holds(root, (def) => metadataOf(def.transform)?.secret === true)

/** Whether a part of a value may come out under another key, or in another form, than it went in. */
export const mayRearrange = (root: ZodLike): boolean =>
  holds(root, ({ type }) => type === 'pipe' || type === 'transform')

function holds(root: ZodLike, isWanted: (def: Definition) => boolean): boolean {
  const schemas = new Set([root])
  for (const {
    _zod: { def },
  } of schemas) {
    if (isWanted(def)) return true
    // A schema that makes a fresh copy of itself at each level has no end.
    if (schemas.size > 10_000) break
    const single = [
      def.catchall,
      def.element,
      def.rest,
      def.valueType,
      def.left,
      def.right,
      def.innerType,
      def.in,
      def.out,
    ]
    for (const part of [
      ...single,
      def.getter?.(),
      ...Object.values(def.shape ?? {}),
      ...(def.items ?? []),
      ...(def.options ?? []),
    ]) {
      if (part) schemas.add(part)
    }
  }
  return false
}

/** Tries a value in Zod's async mode, the only one that hands back the promises that it starts. */
export function tryOn(schema: ZodLike, value: unknown, step: 'run' | 'parse' = 'run'): Trial {
  const payload = { value, issues: [] }
  try {
    const result = schema._zod[step](payload, { async: true })
    if ('issues' in result)
      return result.issues.length > 0 ? { verdict: 'refuses' } : { verdict: 'accepts', output: result.value }
    result.catch(() => {})
    // The checks before an async one have had their say already.
    return { verdict: payload.issues.length > 0 && schema._zod.def.type !== 'catch' ? 'refuses' : 'is async' }
  } catch {
    return { verdict: 'throws' }
  }
}
