// Calls any Standard Schema validator.
import type { Problem } from '@jeson/core/report'
import type { Path } from '@jeson/core/values'
import { StockMessages } from '../zod/stock-messages.js'

/** The part of the Standard Schema interface that jeson calls. Zod, Valibot and ArkType schemas all have it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>
    readonly jsonSchema?: { readonly input: (options: { target: 'draft-2020-12' }) => unknown } | undefined
    readonly types?: { readonly input?: unknown; readonly output: Output } | undefined
  }
}

export type StandardResult<Output = unknown> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] }

/** A validator's result. For Zod 4 it also tells which messages are Zod's own. */
export type Verdict = StandardResult & { readonly messages?: StockMessages | undefined }

export interface StandardIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** Something wrong at a path of the value. The loader finds the place that supplied it. */
export interface Issue {
  readonly code: Problem['code']
  readonly advice?: true | undefined
  readonly path: Path
  readonly message: string
  /** The message is jeson's own or Zod's stock one, so it can repeat no value but that at its path. */
  readonly isStock?: boolean
  /** The value to name after the message, unless it is a secret. */
  readonly got?: unknown
  /** The key is at fault, not its value. */
  readonly atKey?: boolean
}

export type OutputOf<Schema extends StandardSchema> = NonNullable<Schema['~standard']['types']>['output']

export function isStandardSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function'
}

type ZodResult = { success: true; data: unknown } | { success: false; error: { issues: StandardIssue[] } }

interface ZodMethods {
  safeParse(value: unknown, context?: object): ZodResult
  safeParseAsync(value: unknown, context?: object): Promise<ZodResult>
}

/**
 * Zod's standard entry first tries synchronously and then starts over. That runs an async refinement twice, leaves the
 * first run's rejection unhandled, and makes a transform that throws look async. Its own methods do none of that.
 */
function zodMethodsOf(schema: StandardSchema): ZodMethods | undefined {
  return schema['~standard'].vendor === 'zod' && 'safeParseAsync' in schema
    ? (schema as unknown as ZodMethods)
    : undefined
}

function fromZod(result: ZodResult, messages: StockMessages | undefined): Verdict {
  return result.success ? { value: result.data } : { issues: result.error.issues, messages }
}

const messagesFor = (schema: StandardSchema): StockMessages | undefined =>
  '_zod' in schema ? new StockMessages() : undefined

export async function validateAsync(schema: StandardSchema, value: unknown): Promise<Verdict> {
  const zod = zodMethodsOf(schema)
  const messages = messagesFor(schema)
  return zod
    ? fromZod(await zod.safeParseAsync(value, messages?.context), messages)
    : schema['~standard'].validate(value)
}

/** Gives `undefined` when the schema turns out to be async. */
export function validateSync(schema: StandardSchema, value: unknown): Verdict | undefined {
  const zod = zodMethodsOf(schema)
  if (zod) {
    try {
      const messages = messagesFor(schema)
      return fromZod(zod.safeParse(value, messages?.context), messages)
    } catch (thrown) {
      if (thrown instanceof Error && /Promise during synchronous parse|^Async/.test(thrown.message)) return undefined
      throw thrown
    }
  }
  const result = schema['~standard'].validate(value)
  if (!('then' in result)) return result
  result.then(undefined, () => {})
  return undefined
}

export type InputOf<Schema extends StandardSchema> = NonNullable<Schema['~standard']['types']>['input']
