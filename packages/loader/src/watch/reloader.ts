import type { JesonError } from '@jeson/core/report/error.js'
import { errorOf } from '@jeson/core/report/problem.js'
import { messageOf } from '@jeson/core/report/wording.js'
import { outcomeOf } from '../load.js'
import type { Outcome } from '../pipeline/draft.js'
import type { Disk } from '../sources/disk.js'
import { Gatherer } from '../sources/gather.js'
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

/** Whatever the app's own code throws in a reload, such as a getter in a transform's result, must not end the process. */
function unexpected(cause: unknown): Outcome {
  return {
    error: errorOf([{ code: 'load-failed', message: `the load failed: ${messageOf(cause)}`, cause }]),
    warnings: [],
  }
}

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
    this.events = new FileEvents({ onHint: () => this.wake(), onLoss: (error) => this.fallBack(error) })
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

  private fallBack(cause: unknown): void {
    const { events } = this
    if (!events || this.closing) return
    this.events = undefined
    void events.close()
    this.checkEvery(DEFAULT_POLL)
    const message = `file events are not to be had, so the files are polled from now on: ${messageOf(cause)}`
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
      const outcome = await this.load().catch(unexpected)
      if (!outcome || this.closing) break
      const disk = this.disk as Disk
      const requests = this.answering.splice(0)
      let { error } = outcome
      try {
        this.handlers.onOutcome(outcome, requests.length > 0)
      } catch (cause) {
        const failure = unexpected(cause)
        error = failure.error
        this.handlers.onOutcome(failure, false)
      }
      if (!error) this.grace.accept(disk)
      for (const answer of requests) answer(error)
      this.events?.follow(disk)
    }
    this.running = false
  }

  /** Reads until the files hold still and none seems to be in the middle of a save, and then finishes the load. */
  private async load(): Promise<Outcome | undefined> {
    const startedAt = performance.now()
    while (!this.closing) {
      this.answering.push(...this.waiting.splice(0))
      const disk = this.gatherer.newDisk()
      const isOverdue = performance.now() - startedAt > LONGEST_UNREST
      if (isOverdue && this.disk) disk.readAhead(this.disk)
      const isSnapshot = isOverdue && disk.isCurrent()
      this.disk = disk
      const reading = this.gatherer.read(disk)
      const believableAt = this.grace.believableAt(disk)
      const mayGoOn = (isSnapshot && believableAt <= performance.now()) || (await this.holdsStill(disk, believableAt))
      if (mayGoOn) return outcomeOf(reading, this.options)
    }
    return undefined
  }

  private async holdsStill(disk: Disk, until: number): Promise<boolean> {
    do {
      await new Promise((resolve) => setTimeout(resolve, QUIET))
      if (this.closing || !disk.isCurrent()) return false
    } while (performance.now() < until)
    return true
  }
}
