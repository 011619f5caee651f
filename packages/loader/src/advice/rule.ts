// What a rule of the advice table is given, and how it words its answer.
import type { Place, Problem } from '@jeson/core/report'
import type { Resolution } from '@jeson/core/tree'
import type { Path } from '@jeson/core/values'
import type { Shape } from '@jeson/schema/validation'
import type { LoadOptions } from '../contracts/options.js'
import type { Sources } from '../layers/merge-layers.js'

/**
 * A load that the schema has accepted or refused. A rule only reads it. When a rule needs a fact that only an earlier
 * stage can know, such as a file that the search passed over, that stage records the fact in `sources`.
 */
export interface FinishedLoad {
  readonly options: LoadOptions
  readonly shape: Shape
  readonly sources: Sources
  readonly resolution: Resolution
  /** The value that the schema was given. */
  readonly input: unknown
}

/** A warning that `strict` leaves a warning. Its message must not repeat a value, which may be a secret. */
export function advice(code: Problem['code'], message: string, at?: Place, path?: Path): Problem {
  return { code, message, advice: true, at, path }
}
