// Tells a rollback from a replica that lags: an older text is taken only once the server gives nothing else.
import type { StoreRequest } from '@jeson/loader/pipeline'
import { dateOf, type Reply } from './http.js'
import { isSameBody } from './same-body.js'

/** Of two replicas that are picked at random, one is missed by this many requests once in 4,096 times. */
const REQUESTS_IN_A_ROUND = 12
/** The rounds that a rollback takes while replicas disagree. Without dates it may be a flag that is switched back. */
const ROUNDS = { dated: 10, undated: 3 }
/** A disagreement is over after this many polls with no older reply. */
const QUIET_POLLS = 20
const MOST_EARLIER_TEXTS = 100

const DISAGREE =
  'the server gives both a newer text and an older one or none, as replicas that disagree do. The newer text stays in use.'
const WENT_BACK = 'the server has gone back to an older text.'

/** FNV-1a, so that earlier texts need not be kept. A collision costs only a round of requests and a warning. */
const hashOf = (bytes: Uint8Array): number => bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 16777619), 0x811c9dc5)

/** `isCheck` asks for the whole body, and on a connection that is not used again, so as to reach another replica next. */
type Ask = (isCheck: boolean) => Promise<Reply | undefined>

export class Replicas {
  /** The reply in use. Absent before the first, and while the file is gone. */
  private current: Reply | undefined
  /** The latest date of the last text in use that had one, or NaN. */
  private modified = Number.NaN
  /** The hashes of the texts that have been in use, oldest first. */
  private history: number[] = []
  /** The hash and date of the text that the last rollback left. */
  private left: string | undefined
  /** The very file that was left is in use again. So a whole round may reach one replica, as in a browser or workerd. */
  private hasReturned = false
  /** How things stood before the last answer, if that brought a new text. */
  private beforeLast: { current: Reply | undefined; modified: number; history: number[] } | undefined
  private olderInARow = 0
  /** Above 0 while the replicas are taken to disagree. */
  private pollsInDoubt = 0
  private hasWarned = false

  /** One poll. It sends no further request after `budget` milliseconds, and the next poll goes on with the count. */
  async read(ask: Ask, request: StoreRequest, budget: number): Promise<Reply | undefined> {
    const { isReload, isLastAnswerUnused, warn } = request
    // A proxy's error is no version of the text, so the text that returns after it is not an older one.
    if (isLastAnswerUnused) Object.assign(this, this.beforeLast)
    this.beforeLast = undefined
    const deadline = performance.now() + budget
    for (let count = 1; ; count++) {
      const reply = await ask(this.olderInARow > 0 || this.pollsInDoubt > 0)
      // The loader takes an empty text for an outage, so the text that follows it is no rollback.
      if (reply?.body.length === 0) return reply
      const { current } = this
      if (current && isSameBody(reply?.body, current.body)) {
        this.current = reply
        this.modified = Math.max(this.modified || 0, dateOf(reply) || 0) || Number.NaN
        if (this.olderInARow > 0) this.disagree(warn)
        else if (this.pollsInDoubt > 0) this.pollsInDoubt--
        this.olderInARow = 0
        return reply
      }
      if (!current || isReload || !this.mayBeOlder(reply) || ++this.olderInARow >= this.patienceFor(reply))
        return this.take(reply, warn)
      if (count === REQUESTS_IN_A_ROUND || performance.now() > deadline) {
        if (this.isInDoubt) this.disagree(warn)
        return current
      }
    }
  }

  private get isInDoubt(): boolean {
    return this.pollsInDoubt > 0 || this.hasReturned
  }

  private mayBeOlder(reply: Reply | undefined): boolean {
    if (!reply) return true
    const modified = dateOf(reply)
    if (modified < this.modified) return true
    // Some servers give the time of the request as every text's date.
    if (modified > this.modified && modified !== dateOf(reply, 'date')) return false
    return this.history.includes(hashOf(reply.body))
  }

  private patienceFor(reply: Reply | undefined): number {
    if (!this.isInDoubt) return REQUESTS_IN_A_ROUND
    return REQUESTS_IN_A_ROUND * (dateOf(reply) < this.modified ? ROUNDS.dated : ROUNDS.undated)
  }

  private disagree(warn: StoreRequest['warn']): void {
    this.pollsInDoubt = QUIET_POLLS
    if (!this.hasWarned) warn?.(DISAGREE)
    this.hasWarned = true
  }

  /** The loader itself tells of a file that is gone. */
  private take(reply: Reply | undefined, warn: StoreRequest['warn']): Reply | undefined {
    // Either the replicas have come to agree, or the next poll shows that they have not.
    if (this.olderInARow > 0 && this.mayBeOlder(reply)) this.pollsInDoubt = 0
    if (this.pollsInDoubt === 0) this.hasWarned = false
    this.olderInARow = 0
    this.hasReturned = false
    this.beforeLast = reply && { current: this.current, modified: this.modified, history: [...this.history] }
    this.current = reply
    if (!reply) return reply
    const { history } = this
    const [hash, modified, last] = [hashOf(reply.body), dateOf(reply), history.at(-1)]
    if (hash !== last && !(modified > this.modified) && this.mayBeOlder(reply)) {
      warn?.(WENT_BACK)
      this.left = `${last} ${this.modified}`
      // What came after this text is forgotten, and so is news if it comes again.
      history.length = history.includes(hash) ? history.indexOf(hash) : 0
    }
    this.hasReturned = modified > 0 && this.left === `${hash} ${modified}`
    this.history = [...history.filter((each) => each !== hash), hash].slice(-MOST_EARLIER_TEXTS)
    this.modified = modified || this.modified
    return reply
  }
}
