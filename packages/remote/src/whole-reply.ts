// The rule for a reply that may have been cut off: it counts once its end is proved, or another reading bears it out.
// So a cut that is the same each time goes unnoticed in two cases: the reply has no length and no chunks; or the server
// compresses even when asked not to, and the reader is a browser, or has replaced Node's `fetch` with another client.
import { type Get, get, type Reply, validatorsOf } from './http.js'
import { isSameBody } from './same-body.js'
import { StoreError } from './source-options.js'

/** One more than the two that must agree, so that one cut, or one change between them, is no outage. */
const MOST_READINGS = 3

const isCutFrom = ({ body: whole }: Reply, { body }: Reply): boolean =>
  body.length < whole.length && isSameBody(whole.subarray(0, body.length), body)

/** Gives nothing if the server has no such file. `known` is a whole reply from an earlier call. */
export async function getWhole(url: URL, request: Get, known: Reply | undefined): Promise<Reply | undefined> {
  const doubted: Reply[] = []
  while (doubted.length < MOST_READINGS) {
    const [first] = doubted
    const reply = await get(url, first ? { ...request, unchangedFrom: undefined, doubted: first } : request)
    if (!reply || reply === known || reply.body.length > request.maxSize) return reply
    const isSame = (other: Reply): boolean => isSameBody(other.body, reply.body)
    // The earlier of two that agree has the validators that the next poll will see.
    const twin = doubted.find(isSame)
    if (reply.isWhole) return twin ?? reply
    if (twin && !doubted.some((other) => isCutFrom(other, reply))) return twin
    if (known && isSame(known) && validatorsOf(known) === validatorsOf(reply)) return reply
    doubted.push(reply)
  }
  // A text with a time or a nonce in it is never the same twice.
  if (new Set(doubted.map(({ body }) => body.length)).size === 1) return doubted.at(-1)
  throw new StoreError('its replies differ, and do not show where they end, so one may have been cut off')
}
