// Reads Zod 4 schemas through their documented `_zod.def`, without importing Zod.
import { getOwn, isContainer, type Path } from '@jeson/core/values'
import { metadataOf } from './metadata.js'
import type { StandardSchema } from './standard.js'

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
}

interface Payload {
  readonly value: unknown
  readonly issues: readonly unknown[]
}

export interface ZodLike extends StandardSchema {
  readonly _zod: {
    readonly def: Definition
    readonly values?: ReadonlySet<unknown>
    readonly check?: unknown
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
export function probe(schema: ZodLike, value: unknown): 'accepts' | 'refuses' | 'throws' | 'is async' {
  try {
    const result = schema._zod.run({ value, issues: [] }, { async: true })
    if (!(result instanceof Promise)) return result.issues.length === 0 ? 'accepts' : 'refuses'
    result.catch(() => {})
    return 'is async'
  } catch {
    return 'throws'
  }
}

/** Where in a value a schema throws. A thrown error has no path, so each part is tried by itself. */
export function throwingPath(schema: StandardSchema, value: unknown): Path {
  if (!('_zod' in schema) || !isContainer(value)) return []
  const { def } = (schema as ZodLike)._zod
  const wrapped = def.innerType ?? def.in
  if (wrapped) return throwingPath(wrapped, value)
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const part =
      (getOwn(def.shape ?? def.items, key) as ZodLike | undefined) ?? def.element ?? def.valueType ?? def.catchall
    if (part && probe(part, getOwn(value, key)) === 'throws') return [key, ...throwingPath(part, getOwn(value, key))]
  }
  return []
}
