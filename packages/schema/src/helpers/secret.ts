// `secret` and the `Secret` that it gives.
import { MASK } from '@jeson/core/report'
import { z } from 'zod'
import { IS_SECRET, isSecret, withMetadata } from '../validation/metadata.js'

/** A value that prints as `[secret]` however it is logged, serialised or turned into a string. */
export interface Secret<Value = string> {
  /** The value itself. */
  reveal(): Value
  toString(): string
  toJSON(): string
}

// Node's inspect hook, by its registered name, so that this file also runs in a browser.
const INSPECT = Symbol.for('nodejs.util.inspect.custom')

class HiddenValue<Value> implements Secret<Value> {
  readonly #value: Value

  constructor(value: Value) {
    this.#value = value
    Object.freeze(this)
  }

  get [IS_SECRET](): true {
    return true
  }

  reveal(): Value {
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
export function secret<Schema extends z.ZodType>(
  schema: Schema,
): z.ZodType<Secret<Exclude<z.output<Schema>, undefined>> | Extract<z.output<Schema>, undefined>, z.input<Schema>>
export function secret(schema: z.ZodType = z.string()): z.ZodType {
  const hide = (value: unknown): unknown => (value === undefined || isSecret(value) ? value : new HiddenValue(value))
  return schema.transform(withMetadata(hide, { secret: true }))
}
