import type { JesonError } from '@jeson/core/report/error.js'
import { errorOf } from '@jeson/core/report/problem.js'
import { messageOf } from '@jeson/core/report/wording.js'
import { outcomeOf } from '../load.js'
import type { Outcome } from '../pipeline/draft.js'
import type { Disk } from '../sources/disk.js'
import { Gatherer, type Reading } from '../sources/gather.js'
import { FileEvents } from './file-events.js'
import { Grace } from './grace.js'
import type { WatchOptions } from './types.js'

// All in milliseconds.
/** How long the files must stay as they were read. It outlasts the gap between the writes of one save. */
const QUIET = 10
/** After this long without a quiet moment, files that held still while they were read are enough. */
const LONGEST_UNREST = 1000
const SLOW_CHECK = 1000
const DEFAULT_POLL = 100
const DEFAULT_GRACE = 500

export interface ReloadHandlers {
  /** `forced` says that the load answers a call of `reload`. */
  onOutcome(outcome: Outcome, forced: boolean): void
  /** Watching itself has a fault, and goes on by other means. */
  onFault(error: JesonError): void
}

/** Gets the error of the load that answers it, if there is one. */
type Request = (error: JesonError | undefined) => void

export const closedError = (): JesonError => errorOf([{ code: 'closed', message: 'this watcher is closed' }])

/** Runs loads one at a time, whenever the disk differs from what the last one saw. */
export class Reloader {
  closing: Promise<void> | undefined
  private readonly options: WatchOptions
  private readonly handlers: ReloadHandlers
  private readonly gatherer: Gatherer
  private readonly grace: Grace
  private events: FileEvents | undefined
  private disk: Disk | undefined
  /** Calls of `reload` that wait for a reading, and those that the reading in hand will answer. */
  private readonly waiting: Request[] = []
  private readonly answering: Request[] = []
  private running = false
  private timer: NodeJS.Timeout | undefined

  constructor(options: WatchOptions, handlers: ReloadHandlers) {
    this.gatherer = new Gatherer(options)
    this.options = this.gatherer.options
    this.handlers = handlers
    this.grace = new Grace(options.grace ?? DEFAULT_GRACE)
  }

  /** Loads for the first time, and then watches, whatever came of that, unless a handler has closed it. */
  async start(): Promise<void> {
    const { poll, files } = this.options
    if (!files) this.gatherer.discovery.allCandidates()
    await this.reload()
    if (this.closing) return
    this.checkEvery(poll === true ? DEFAULT_POLL : poll || SLOW_CHECK)
    if (poll) return
    this.events = new FileEvents({ onHint: () => this.wake(), onOutOfHandles: (error) => this.fallBack(error) })
    this.events.follow(this.disk as Disk)
    // File events do not keep the process alive, and with `persistent: false` nothing else would while they start.
    this.timer?.ref()
    await this.events?.ready
    if (this.options.persistent === false) this.timer?.unref()
  }

  /** Gives the reason when the load is refused. */
  reload(): Promise<JesonError | undefined> {
    if (this.closing) return Promise.resolve(closedError())
    this.wake()
    return new Promise((resolve) => this.waiting.push(resolve))
  }

  close(): Promise<void> {
    if (!this.closing) {
      this.closing = this.events?.close() ?? Promise.resolve()
      clearInterval(this.timer)
      for (const answer of [...this.answering.splice(0), ...this.waiting.splice(0)]) answer(closedError())
    }
    return this.closing
  }

  /** File events miss some changes, such as a retargeted link. Finding one this way also means that a watch is stale. */
  private checkEvery(interval: number): void {
    clearInterval(this.timer)
    this.timer = setInterval(() => {
      if (this.running || this.disk?.isCurrent()) return
      this.events?.restart()
      this.wake()
    }, interval)
    if (this.options.persistent === false) this.timer.unref()
  }

  private fallBack(cause: Error): void {
    const { events } = this
    if (!events || this.closing) return
    this.events = undefined
    void events.close()
    this.checkEvery(DEFAULT_POLL)
    const message = `the system is out of watch handles, so the files are polled from now on: ${messageOf(cause)}`
    this.handlers.onFault(errorOf([{ code: 'watch-failed', message, cause }]))
  }

  private wake(): void {
    if (this.running || this.closing) return
    this.running = true
    // Not at once: events come in bursts, and one look serves them all.
    setImmediate(() => void this.run())
  }

  private async run(): Promise<void> {
    while (!this.closing && (this.waiting.length > 0 || !this.disk?.isCurrent())) {
      const reading = await this.steadyReading()
      const outcome = this.closing ? undefined : await outcomeOf(reading, this.options)
      if (!outcome || this.closing) break
      if (!outcome.error) this.grace.accept(reading.disk)
      const requests = this.answering.splice(0)
      this.handlers.onOutcome(outcome, requests.length > 0)
      for (const answer of requests) answer(outcome.error)
      this.events?.follow(reading.disk)
    }
    this.running = false
  }

  /** Reads until the files hold still and none seems to be in the middle of a save. */
  private async steadyReading(): Promise<Reading> {
    const startedAt = performance.now()
    for (;;) {
      this.answering.push(...this.waiting.splice(0))
      const reading = this.gatherer.read()
      const { disk } = reading
      const believableAt = this.grace.believableAt(disk)
      this.disk = disk
      const readAt = performance.now()
      if (readAt - startedAt > LONGEST_UNREST && believableAt <= readAt && disk.isCurrent()) return reading
      let isSteady: boolean
      do {
        await new Promise((resolve) => setTimeout(resolve, QUIET))
        if (this.closing) return reading
        isSteady = disk.isCurrent()
      } while (isSteady && performance.now() < believableAt)
      if (isSteady) return reading
    }
  }
}
