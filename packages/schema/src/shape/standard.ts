// The Standard Schema interface, and the issues that come of a validation.
import type { Problem } from '@jeson/core/report'
import type { Path } from '@jeson/core/values'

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
  /** The key is wrong, not its value. */
  readonly atKey?: boolean
}

export function isStandardSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | null | undefined)?.['~standard']?.validate === 'function'
}
