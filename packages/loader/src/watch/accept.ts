// Asks the app's `accept` about a change, and words its refusal.
import { messageOf } from '@jeson/core/report'
import { isPlainObject } from '@jeson/core/values'
import type { Change, WatchOptions } from '../contracts/watch-types.js'
import type { Load } from '../pipeline/load.js'
import { Locator } from '../pipeline/locate.js'
import type { Failure, Success } from '../pipeline/run.js'
import { Redactor } from '../secrets/redactor.js'

const MOST_LOCATED = 20

export interface Proposal extends Success {
  /** Absent at the start. */
  readonly previous: Load | undefined
  readonly changes: readonly Change[]
}

/** At the start every root key is new, so an `accept` that looks only at what has changed still looks at all. */
export const changesAtStart = ({ config }: Load): Change[] =>
  (isPlainObject(config) ? Object.keys(config).map((key) => [key]) : [[]]).map((path) => ({ path, kind: 'added' }))

function refusalOf({ load, warnings, previous, changes }: Proposal, thrown: unknown): Failure {
  const code = 'change-refused'
  // The reason may repeat a secret of either config. The app has the thrown error already, so that is not passed on.
  const said = messageOf(thrown)
  const reason = previous ? new Redactor(previous).text(said) : said
  const locator = new Locator(load)
  const locate = ({ path, kind }: Change) =>
    locator.locate({
      code,
      path,
      message: `accept refused ${kind === 'removed' ? 'its removal' : 'this change'}: ${reason}`,
    })
  const problems = previous
    ? changes.slice(0, MOST_LOCATED).map(locate)
    : [{ code, message: `accept refused this config: ${new Redactor(load).text(reason)}` } as const]
  return { load, warnings, error: new Redactor(load).error(problems), places: [] }
}

/** Gives nothing if the app takes the change. */
export async function askAccept(
  { accept }: WatchOptions,
  proposal: Proposal,
  wait: (work: (signal: AbortSignal) => Promise<unknown>) => Promise<unknown>,
): Promise<Failure | undefined> {
  const { load, previous, changes } = proposal
  if (!accept || (previous && changes.length === 0)) return undefined
  const ask = async (signal: AbortSignal): Promise<unknown> =>
    accept(Object.freeze({ config: load.config, previous: previous?.config, changes, signal }))
  return wait(ask).then(
    () => undefined,
    (thrown) => refusalOf(proposal, thrown),
  )
}
