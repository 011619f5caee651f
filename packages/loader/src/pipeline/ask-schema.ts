// Runs the schema on a load's input, with or without waiting.
import { messageOf, Refusal, refuse } from '@jeson/core/report'
import { issueOfThrown, readIssues, type Verdict, validateAsync, validateSync } from '@jeson/schema/validation'
import type { Converted, SchemaResult } from './load.js'
import { Locator } from './locate.js'
import { type Steps, wait } from './steps.js'

function gaveUp(reason: unknown): never {
  if (reason instanceof Refusal) throw reason
  const message = `an async refinement or transform of the schema did not finish: ${messageOf(reason)}.`
  return refuse({ code: 'schema-error', message })
}

export function askSchema(load: Converted, input: unknown): Verdict | Promise<Verdict> {
  const { syncCaller, options, waitFor } = load
  const { schema } = options
  if (!schema) return { value: input }
  const threw = (cause: unknown): never => {
    const issue = issueOfThrown(cause, schema, input)
    const located = new Locator(load).locate(issue)
    return refuse(issue.isStock ? located : { ...located, cause, ...(issue.path.length === 0 && { at: undefined }) })
  }
  if (!syncCaller) {
    const verdict = validateAsync(schema, input).catch(threw)
    return waitFor?.(verdict).catch(gaveUp) ?? verdict
  }
  let result: Verdict | undefined
  try {
    result = validateSync(schema, input)
  } catch (thrown) {
    threw(thrown)
  }
  const message = `the schema has an async refinement or transform, which ${syncCaller} cannot wait for. Use loadConfig.`
  return result ?? refuse({ code: 'async-schema', message })
}

export function* checkSchema(load: Converted): Steps<SchemaResult> {
  const verdict = yield* wait(askSchema(load, load.input))
  return verdict.issues
    ? { issues: readIssues(verdict, load.input, load.shape) }
    : { issues: [], accepted: { output: verdict.value } }
}
