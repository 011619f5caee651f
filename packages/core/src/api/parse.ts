// `parse`: text to a value.
import { checkOptions } from '../input/check-options.js'
import { type Input, sourceOf } from '../input/input.js'
import { type ParseOptions, parseRules } from '../input/options.js'
import { reporting } from '../report/problem.js'
import { evaluate } from '../resolve/evaluate.js'
import type { JesonValue } from '../values/data.js'

/** Options under which a result can hold only JESON values. */
export interface DataOnly {
  host?: undefined
  reviver?: undefined
}

/** Reads JESON text or bytes, and resolves its references. Throws a `JesonError` that points at the problem. */
export function parse(input: Input, options?: ParseOptions & DataOnly): JesonValue
/** Reads JESON text or bytes. What a host or a reviver gives can be anything, so the result is `unknown`. */
export function parse(input: Input, options: ParseOptions): unknown
export function parse(input: Input, options: ParseOptions = {}): unknown {
  checkOptions('parse', options, parseRules)
  return reporting(parse, () => evaluate(sourceOf(input, options), options, 'document')[0])
}
