import { z } from 'zod'
import { marked } from './validation/marks.js'

/** A reader's answer: the value, or what to tell the user. */
export type Reading<Output> = { readonly value: Output } | { readonly fault: string }

/** A Zod schema for one function that both checks and converts its input. */
export function reader<Output, Input>(
  read: (input: unknown) => Reading<Output>,
  fromText: (text: string) => unknown,
): z.ZodType<Output, Input> {
  const transform = (input: unknown, context: z.core.ParsePayload): Output => {
    const reading = input === undefined ? { fault: 'Invalid input: a value is required' } : read(input)
    if ('value' in reading) return reading.value
    context.issues.push({ code: 'custom', message: reading.fault, input })
    return z.NEVER
  }
  return z.unknown().transform(marked(transform, { fromText })) as unknown as z.ZodType<Output, Input>
}
