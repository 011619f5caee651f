// What a rule of the advice table is given, and how it words its answer.
import type { Place, Problem } from '@jeson/core/report'
import type { Resolution } from '@jeson/core/tree'
import type { Path } from '@jeson/core/values'
import type { Issue, Shape } from '@jeson/schema/validation'
import type { LoadOptions } from '../contracts/options.js'
import type { Sources } from '../layers/merge-layers.js'
import type { Variable } from '../platform/environment.js'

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
  /** What the schema made of it, if it accepted it. */
  readonly output: unknown
  /** What the conversion of text and the schema have found: errors, and advice. */
  readonly issues: readonly Issue[]
}

/** A warning that `strict` leaves a warning. Its message must not repeat a value, which may be a secret. */
export function advice(code: Problem['code'], message: string, at?: Place, path?: Path): Problem {
  return { code, message, advice: true, at, path }
}

/** The same for a rule about values. The pipeline finds the place that supplied the value at `path`. */
export function adviceOnValue(code: Problem['code'], message: string, path: Path): Issue {
  return { code, message, advice: true, path, isStock: true }
}

/** The variables from `.env` files that the config uses. The others may serve another program, and get no advice. */
export function usedDotenvVariables({ environment, referenced, outside }: Sources): Variable[] {
  const prefix = outside?.names.prefix
  const assigned = new Set(outside?.variables.map(({ variable }) => variable))
  return environment.setInFiles.filter(
    (each) => referenced.has(each.source.name) || assigned.has(each) || (prefix && each.source.name.startsWith(prefix)),
  )
}
