// Runs a Zod schema, or only its checks, on a value.
import type { Path } from '@jeson/core/values'
import type { Trial } from '../shape/shape.js'
import type { Issue, StandardIssue, StandardResult, StandardSchema } from '../shape/standard.js'
import { definitionOf, isZodSchema, type ZodSchema } from './definition.js'
import { StockMessages } from './stock-messages.js'

/** A validator's result. For Zod 4 it also tells which messages are Zod's own. */
export type Verdict = StandardResult & { readonly messages?: StockMessages | undefined }

type ZodResult = { success: true; data: unknown } | { success: false; error: { issues: StandardIssue[] } }

/** Zod 3 has these too. */
interface ZodMethods extends StandardSchema {
  safeParse(value: unknown, context?: object): ZodResult
  safeParseAsync(value: unknown, context?: object): Promise<ZodResult>
}

/**
 * Zod's standard entry first tries synchronously and then starts over. That runs an async refinement twice, leaves the
 * first run's rejection unhandled, and makes a transform that throws look async. Its own methods do none of that.
 */
export const hasZodMethods = (schema: StandardSchema): schema is ZodMethods =>
  schema['~standard'].vendor === 'zod' && 'safeParseAsync' in schema

const verdictOf = (result: ZodResult, messages: StockMessages | undefined): Verdict =>
  result.success ? { value: result.data } : { issues: result.error.issues, messages }

export async function safeParseAsync(schema: ZodMethods, value: unknown): Promise<Verdict> {
  const messages = isZodSchema(schema) ? new StockMessages() : undefined
  return verdictOf(await schema.safeParseAsync(value, messages?.context), messages)
}

/** Gives `undefined` when the schema turns out to be async. */
export function safeParse(schema: ZodMethods, value: unknown, jitless = false): Verdict | undefined {
  const messages = isZodSchema(schema) ? new StockMessages() : undefined
  try {
    return verdictOf(schema.safeParse(value, { ...messages?.context, jitless }), messages)
  } catch (thrown) {
    // The code that Zod compiles for an object takes a promise for a result. Only its slower code can say so.
    if (thrown instanceof TypeError && !jitless) return safeParse(schema, value, true)
    // Zod 3 has no class for this error, and Zod 4's cannot be had without importing Zod.
    if (thrown instanceof Error && /Promise during synchronous parse|^Async/.test(thrown.message)) return undefined
    throw thrown
  }
}

/** Tries a value in Zod's async mode, the only one that hands back the promises that it starts. */
export function tryOn(schema: ZodSchema, value: unknown, step: 'run' | 'parse' = 'run'): Trial {
  const payload = { value, issues: [] }
  try {
    const result = schema._zod[step](payload, { async: true })
    if ('issues' in result)
      return result.issues.length > 0 ? { verdict: 'refuses' } : { verdict: 'accepts', output: result.value }
    result.catch(() => {})
    // The checks before an async one have run already.
    return { verdict: payload.issues.length > 0 && schema._zod.def.type !== 'catch' ? 'refuses' : 'is async' }
  } catch {
    return { verdict: 'throws' }
  }
}

/** Calls a function of the schema's author, for a result that we can do without. */
export function unlessItThrows<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** An issue as a check leaves it, before Zod has given it a message. */
interface CheckIssue {
  readonly message?: string
  readonly path?: Path
  readonly inst?: { readonly _zod: { readonly def: { error?(issue: CheckIssue): string | { message: string } } } }
}

/** What a schema's own checks say of its output. One that is async, or that throws, says no more than it has by then. */
export function runChecks(schema: ZodSchema, output: unknown, path: Path): Issue[] {
  return (definitionOf(schema).checks ?? []).flatMap((check) => {
    const issues: CheckIssue[] = []
    unlessItThrows(() => Promise.resolve(check._zod.check?.({ value: output, issues })).catch(() => {}))
    return issues.map((issue): Issue => {
      const written = unlessItThrows(() => issue.message ?? issue.inst?._zod.def.error?.(issue))
      const message = (typeof written === 'object' ? written.message : written) ?? 'a rule of the schema refuses this'
      return { code: 'invalid-value', path: [...path, ...(issue.path ?? [])], message }
    })
  })
}
