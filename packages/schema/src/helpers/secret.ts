// `secret` and the `Secret` that it gives.
import { invalidCall, MASK } from '@jeson/core/report'
import { z } from 'zod/v4'
import { IS_SECRET, isSecret, withMetadata } from '../shape/metadata.js'
import { type AnyZodType, checkZodSchema, transformToJsonString } from '../zod/make.js'
import { equalityToken } from './equality-token.js'

/** A value that prints as `[secret]` however it is logged, serialised or turned into a string. */
export interface Secret<Value = string> {
  /** The value itself. */
  reveal(): Value
  toString(): string
  toJSON(): string
}

// Node's inspect hook, by its registered name, so that this file also runs in a browser.
const INSPECT = Symbol.for('nodejs.util.inspect.custom')

const EQUALITY = Symbol('value')

class HiddenValue<Value> implements Secret<Value> {
  readonly #value: Value

  constructor(value: Value) {
    this.#value = value
    // Comparisons look at own enumerable keys, symbols included.
    Object.defineProperty(this, EQUALITY, { enumerable: true, get: () => equalityToken(value) })
    Object.freeze(this)
  }

  get [IS_SECRET](): true {
    return true
  }

  /** Has hapi's `clone` pass on the secret itself, where it would make a copy with no value. */
  get isImmutable(): true {
    return true
  }

  reveal(): Value {
    if (!(#value in this)) {
      invalidCall(
        'this is a copy of a secret, or a proxy for one, and has no value. Call .reveal() before you clone the settings, or pass on the secret itself.',
      )
    }
    return this.#value
  }

  toString(): string {
    return MASK
  }

  toJSON(): string {
    return MASK
  }

  [INSPECT](): string {
    return MASK
  }
}

/** A schema for a string that is kept out of logs, errors and explanations. */
export function secret(): z.ZodType<Secret, string>
/** A schema for a value that `schema` checks, and that is kept out of logs, errors and explanations. */
export function secret<Schema extends AnyZodType>(
  schema: Schema,
): z.ZodType<Secret<Exclude<z.output<Schema>, undefined>> | Extract<z.output<Schema>, undefined>, z.input<Schema>>
export function secret(schema: AnyZodType = z.string()): z.ZodType {
  checkZodSchema('secret', schema)
  const hide = (value: unknown): unknown => (value === undefined || isSecret(value) ? value : new HiddenValue(value))
  return z.pipe(schema, transformToJsonString(withMetadata(hide, { secret: true })))
}
