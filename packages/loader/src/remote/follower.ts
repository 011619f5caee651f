// Keeps the latest text of one remote source, through its outages.
import { DEFAULT_MAX_SIZE, messageOf, type Problem, placeAt } from '@jeson/core/report'
import type { RemoteContent, RemoteSource } from '../contracts/remote-source.js'
import type { RetryLater, StoreRequest } from '../contracts/store.js'
import { DEFAULT_GRACE, type WatchOptions } from '../contracts/watch-types.js'
import { decodeAnswer, isSameReading, type Reading } from './reading.js'
import { whyNotAConfig } from './recognize.js'
import {
  backoff,
  bounded,
  DEFAULT_INTERVAL,
  DEFAULT_TIMEOUT,
  jittered,
  keptAlive,
  pause,
  whileHidden,
} from './timing.js'

const MOST_REREADS = 8
/** The bound on a store's `Retry-After`, in milliseconds. */
const LONGEST_ABSENCE = 300_000

export interface FollowHandlers {
  /** A reading has succeeded, whether or not its text is new. */
  onReading(): void
  onOutage(problem: Problem): void
  onAdvice(problem: Problem): void
}

/** A text that is gone is shorter than an empty one. */
const sizeOf = (reading: Reading | undefined): number =>
  reading?.texts.length ? reading.texts.reduce((size, { text }) => size + text.length, 0) : -1

/** The error itself is not passed on, since a client's errors often hold the request with its headers. */
function outageOf(source: RemoteSource, reason: string): Problem {
  const withoutQuery = reason.replace(/(\/[^\s?]*)\?\S+/g, '$1').replace(/\.$/, '')
  return { code: 'remote-unavailable', message: `cannot read this source: ${withoutQuery}.`, at: placeAt(source.name) }
}

export class Follower {
  /** The last reading that was no outage. Until the source answers, it is the cached one, if there is one. */
  latest: Reading | undefined
  /** The reading in the last accepted set. */
  lastGood: Reading | undefined
  /** The last answer, even if it was no config. */
  received: Reading | undefined
  outage: Problem | undefined
  /** Counts the reasons to load again: each new text, and the end of each outage. */
  updates = 0

  // Times on the clock of `performance.now()`.
  /** When a text last took the place of another. */
  changedAt = 0
  /** When the last `read` that gave the latest text began. */
  confirmedAt = 0
  /** When the present outage began. */
  downSince = Infinity
  private retryAt = 0
  private askedAt = 0

  private session = new AbortController()
  private reading: Promise<void> = Promise.resolve()
  private nextReading: Promise<void> | undefined
  private isReloadDue = false
  /** From a request until its answer is taken. That never happens if it is no config, or its reading is aborted. */
  private isAnswerUnused = false
  private isRefreshing = false
  private isFollowing = false
  private isClosed = false
  private failures = 0

  constructor(
    readonly source: RemoteSource,
    private readonly options: WatchOptions,
    private readonly handlers: FollowHandlers,
    private readonly otherReadings: () => readonly (Reading | undefined)[],
  ) {}

  /** Reads now. The watch stops meanwhile, so that no older answer can land on a newer one. */
  refresh({ isReload = false } = {}): Promise<void> {
    this.isReloadDue ||= isReload
    this.nextReading ??= this.reading.then(async () => {
      const { isReloadDue } = this
      this.nextReading = undefined
      this.isReloadDue = false
      if (this.isClosed) return
      this.session.abort()
      this.session = new AbortController()
      const { signal } = this.session
      this.isRefreshing = true
      await this.poll(signal, isReloadDue)
      this.isRefreshing = false
      if (this.isFollowing) void this.run(signal)
    })
    this.reading = this.nextReading
    return keptAlive(this.reading)
  }

  /** Reads again. A source that is down gets its usual rest first, and is not asked if `signal` aborts meanwhile. */
  async confirm(signal: AbortSignal): Promise<void> {
    if (this.outage) await pause(this.retryAt - performance.now(), signal)
    if (!signal.aborted) await this.refresh()
  }

  /** Called once, after the first `refresh`. */
  follow(): void {
    this.isFollowing = true
    // A reading that is still under way starts to follow when it ends.
    if (!this.isRefreshing) void this.run(this.session.signal)
  }

  /** Judges the last answer once more, now that the other sources have answered too. */
  reconsider(): void {
    if (this.received && this.received !== this.latest) this.take(this.received)
  }

  close(): void {
    this.isClosed = true
    this.session.abort()
  }

  private get interval(): number {
    return this.source.interval ?? DEFAULT_INTERVAL
  }

  private get timeout(): number {
    return this.source.timeout ?? DEFAULT_TIMEOUT
  }

  private nextRequest(signal: AbortSignal, isReload = false): StoreRequest {
    const isLastAnswerUnused = this.isAnswerUnused
    this.isAnswerUnused = true
    const at = placeAt(this.source.name)
    const warn = (message: string): void =>
      this.handlers.onAdvice({ code: 'remote-rollback', message, at, advice: true })
    return { isReload, isLastAnswerUnused, signal, maxSize: this.options.maxSize ?? DEFAULT_MAX_SIZE, warn }
  }

  private async read(outer: AbortSignal, isReload: boolean): Promise<Reading> {
    const { source } = this
    const seenAt = Date.now()
    this.askedAt = performance.now()
    const answer = await bounded((signal) => source.read(this.nextRequest(signal, isReload)), this.timeout, outer)
    return decodeAnswer(answer, source.name, seenAt, this.options)
  }

  /** A server may send a file that is half written. So a text that is shorter than the last good one is read twice. */
  private async readSettled(signal: AbortSignal, isReload: boolean): Promise<Reading> {
    const { received } = this
    let reading = await this.read(signal, isReload)
    // An empty text is in doubt from the start, since a save in place begins with one.
    const wholeSize = Math.max(sizeOf(this.latest), sizeOf(this.lastGood), 1)
    const isInDoubt = (): boolean =>
      (received ? !isSameReading(reading, received) : reading.texts.length > 0) && sizeOf(reading) < wholeSize
    // A store that can be watched holds whole values.
    for (let count = 1; !this.source.watch && isInDoubt(); count++) {
      await pause(this.options.grace ?? DEFAULT_GRACE, signal)
      const before = reading
      reading = await this.read(signal, isReload)
      // A text with a time or a nonce in it is never the same twice.
      if (isSameReading(reading, before) || (count >= MOST_REREADS / 2 && sizeOf(reading) === sizeOf(before))) break
      if (count === MOST_REREADS) throw new Error('its text keeps changing, as if it were still being written')
    }
    return reading
  }

  private async poll(signal: AbortSignal, isReload = false): Promise<void> {
    try {
      const reading = await this.readSettled(signal, isReload)
      if (signal.aborted) return
      this.take(reading)
      if (!this.outage) this.confirmedAt = this.askedAt
    } catch (thrown) {
      if (!signal.aborted) this.failWith(thrown)
    }
  }

  /** A watch that gives no first text would be silent for good, so that one is waited for like a reading. */
  private async watch(watch: NonNullable<RemoteSource['watch']>, outer: AbortSignal): Promise<void> {
    const { source } = this
    const controller = new AbortController()
    const end = (): void => controller.abort()
    outer.addEventListener('abort', end)
    let answers: AsyncIterator<RemoteContent> | undefined
    try {
      const started = watch.call(source, this.nextRequest(controller.signal))[Symbol.asyncIterator]()
      answers = started
      let step = await bounded(() => started.next(), this.timeout, outer)
      if (step.done) throw new Error('its watch ended before it gave a text')
      for (; !step.done && !outer.aborted; step = await started.next())
        this.take(decodeAnswer(step.value, source.name, Date.now(), this.options))
    } catch (thrown) {
      if (!outer.aborted) this.failWith(thrown)
    } finally {
      outer.removeEventListener('abort', end)
      end()
      Promise.resolve(answers?.return?.()).catch(() => {})
    }
  }

  private async run(signal: AbortSignal): Promise<void> {
    const { interval } = this
    const { watch } = this.source
    // A watch that starts and soon ends must back off too, though each start counts as a good reading.
    let shortWatches = 0
    while (!signal.aborted) {
      const rest = watch ? shortWatches && backoff(shortWatches, interval) : this.outage ? 0 : jittered(interval)
      const delay = Math.max(rest, this.outage ? this.retryAt - performance.now() : 0)
      if (delay > 0 || !watch) await pause(delay, signal)
      if (!watch) await whileHidden(signal)
      if (signal.aborted) return
      const startedAt = performance.now()
      await (watch ? this.watch(watch, signal) : this.poll(signal))
      shortWatches = performance.now() - startedAt > interval + this.timeout ? 1 : shortWatches + 1
    }
  }

  private absenceIn(reading: Reading): Problem | undefined {
    const { source, options, latest, lastGood } = this
    if (source.keepIfGone && reading.texts.length === 0 && latest?.texts.length)
      return outageOf(source, 'its text is gone, and keepIfGone is set. To clear the layer, publish {}')
    return whyNotAConfig(reading, { options, lastGood, others: this.otherReadings() })
  }

  private take(reading: Reading): void {
    const { latest, outage } = this
    const isSame = isSameReading(latest, reading)
    const absence = isSame ? undefined : this.absenceIn(reading)
    this.received = isSame && !latest?.isCached ? latest : reading
    if (absence) {
      this.fail(absence)
      return
    }
    // A start with no cache reads each source once, so its texts need no confirming.
    if (!isSame && (latest || this.isFollowing)) this.changedAt = performance.now()
    if (outage || this.received !== latest) this.updates++
    this.latest = this.received as Reading
    this.latest.seenAt = reading.seenAt
    this.isAnswerUnused = false
    this.outage = undefined
    this.downSince = Infinity
    this.failures = 0
    this.handlers.onReading()
  }

  private failWith(thrown: unknown): void {
    const absence = Number((thrown as RetryLater | undefined)?.retryAfterMs) || 0
    // A little later by chance, since a store tells a whole fleet the same time.
    this.fail(outageOf(this.source, messageOf(thrown)), Math.min(jittered(absence, -0.2), LONGEST_ABSENCE))
  }

  private fail(problem: Problem, leastWait = 0): void {
    const isNew = !this.outage
    const now = performance.now()
    this.outage = problem
    this.downSince = Math.min(this.downSince, now)
    this.retryAt = now + Math.max(leastWait, backoff(++this.failures, this.interval))
    if (isNew) this.handlers.onOutage(problem)
  }
}
