// A Zod schema for one function that both checks and converts its input.

import { z } from 'zod/v4'
import { type Metadata, withMetadata } from '../shape/metadata.js'
import { VALUE_REQUIRED } from '../validation/issues.js'

/** The value, or what to tell the user. */
export type ParseResult<Output> = { readonly value: Output } | { readonly problem: string }

export interface CustomSchemaTraits extends Required<Pick<Metadata, 'fromText' | 'typeName' | 'examples'>> {
  /** What it takes, for `z.toJSONSchema`. */
  readonly jsonSchema: Record<string, unknown>
}

export function customSchema<Output, Input>(
  read: (input: unknown) => ParseResult<Output>,
  traits: CustomSchemaTraits,
): z.ZodType<Output, Input> {
  // A check that replaces the value, as `.overwrite()` does. It takes a third of the time of a transform.
  const check = (payload: { value: unknown; issues: unknown[] }): void => {
    const input = payload.value
    const reading = input === undefined ? { problem: VALUE_REQUIRED } : read(input)
    if ('value' in reading) payload.value = reading.value
    else payload.issues.push({ code: 'custom', message: reading.problem, input })
  }
  // `z.toJSONSchema` puts metadata into its result, also for copies such as `.describe()` makes.
  return z.unknown().check(withMetadata(check, traits)).meta(traits.jsonSchema) as unknown as z.ZodType<Output, Input>
}
