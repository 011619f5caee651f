// Undoes a change of config if the first requests after it fail.
import { settings } from './settings.js'

const REQUESTS = 20
const MOST_FAILURES = 4

let trial: { config: unknown; requests: number; failures: number } | undefined
let isReverting = false

settings.subscribe(({ config }) => {
  // A revert is a change too, and is not put on trial.
  trial = isReverting ? undefined : { config, requests: 0, failures: 0 }
})

/** `config` is the one that the request ran with. */
export async function noteRequest(config: unknown, hasFailed: boolean): Promise<void> {
  if (!trial || trial.config !== config || ++trial.requests > REQUESTS) return
  if (!hasFailed || ++trial.failures <= MOST_FAILURES) return
  const reason = `${trial.failures} of the first ${trial.requests} requests failed`
  trial = undefined
  isReverting = true
  await settings.revert(reason).catch((error: Error) => console.error(error.message))
  isReverting = false
}
