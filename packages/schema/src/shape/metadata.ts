// What jeson's own schemas tell the loader. Registered symbols carry it, because the two are bundled apart.
import { isObject } from '@jeson/core/values'

/** Marks a key that files had for themselves before the schema gave it a meaning. */
export interface AddedLater {
  /** It has that meaning only where the keys beside it have these values. */
  readonly onlyWith: Readonly<Record<string, unknown>>
}

export interface Metadata {
  readonly addedLater?: AddedLater
  readonly secret?: boolean
  readonly restartOnly?: boolean
  /** What text from a variable or a flag stands for, as input to the schema. */
  readonly fromText?: (text: string) => unknown
  /** For people: the name of its type, and what a value may look like. */
  readonly typeName?: string
  readonly examples?: readonly unknown[]
}

const METADATA = Symbol.for('jeson.marks')
const KEPT = Symbol.for('jeson.kept')
export const IS_SECRET = Symbol.for('jeson.secret')

/** It goes on a schema's definition, or on the function of its transform or check. Those survive `.refine()` and every other copy. */
export function withMetadata<Callback extends object>(callback: Callback, metadata: Metadata): Callback {
  return Object.assign(callback, { [METADATA]: metadata })
}

export function metadataOf(callback: unknown): Metadata | undefined {
  return (callback as { [METADATA]?: Metadata } | undefined)?.[METADATA]
}

const registry = globalThis as { [KEPT]?: WeakSet<object> }

/** Notes that a value is the app's own, so that it reaches the config neither copied nor frozen. */
export function keep(value: unknown): void {
  if (!isObject(value) && typeof value !== 'function') return
  if (!registry[KEPT]) Object.defineProperty(registry, KEPT, { value: new WeakSet() })
  registry[KEPT]?.add(value)
}

export function isKept(value: object): boolean {
  return registry[KEPT]?.has(value) === true
}

export function isSecret(value: unknown): value is { reveal(): unknown } {
  return isObject(value) && IS_SECRET in value
}
