import { setTimeout as sleep } from 'node:timers/promises'
import type { JesonError } from '@jeson/core/report/error.js'
import { errorOf } from '@jeson/core/report/problem.js'
import { messageOf } from '@jeson/core/report/wording.js'
import { loadedFrom, outcomeOf, type Success } from '../load.js'
import type { Outcome } from '../pipeline/draft.js'
import type { Disk } from '../sources/disk.js'
import { Gatherer, type Reading } from '../sources/gather.js'
import type { LoadedConfig } from '../types.js'
import { Audience } from './audience.js'
import { compare } from './changes.js'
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

interface Request {
  readonly resolve: () => void
  readonly reject: (reason: unknown) => void
}

const closedError = (): JesonError => errorOf([{ code: 'closed', message: 'this watcher is closed' }])

/** Runs loads one at a time, whenever the disk differs from what the last one saw, and publishes the good ones. */
export class Watcher {
  readonly audience: Audience
  loaded: LoadedConfig<unknown> | undefined
  error: JesonError | undefined
  private readonly options: WatchOptions
  private readonly gatherer: Gatherer
  private readonly grace: Grace
  private events: FileEvents | undefined
  private current: Success | undefined
  private disk: Disk | undefined
  /** Calls of `reload` that wait for a reading, and those that the reading in hand will answer. */
  private waiting: Request[] = []
  private answering: Request[] = []
  private running = false
  private timer: NodeJS.Timeout | undefined
  private closing: Promise<void> | undefined
  private readonly onAbort = (): void => void this.close()

  constructor(options: WatchOptions) {
    this.gatherer = new Gatherer(options)
    this.options = this.gatherer.options
    this.audience = new Audience(this.options)
    this.grace = new Grace(options.grace ?? DEFAULT_GRACE)
  }

  async start(): Promise<void> {
    const { signal, poll, files } = this.options
    signal?.throwIfAborted()
    signal?.addEventListener('abort', this.onAbort)
    try {
      if (!files) this.gatherer.discovery.allCandidates()
      await this.reload()
      if (this.closing) throw closedError()
      this.checkEvery(poll === true ? DEFAULT_POLL : poll || SLOW_CHECK)
      if (!poll) {
        this.events = new FileEvents({ onHint: () => this.wake(), onOutOfHandles: (error) => this.fallBack(error) })
        this.events.follow(this.disk as Disk)
        await this.events.ready
      }
    } catch (error) {
      await this.close()
      throw signal?.aborted ? signal.reason : error
    }
  }

  reload(): Promise<void> {
    const done = new Promise<void>((resolve, reject) => {
      if (this.closing) reject(closedError())
      else this.waiting.push({ resolve, reject })
    })
    // A refusal has gone to onError, so a caller that does not wait, such as a signal handler, must not crash on it.
    done.catch(() => {})
    this.wake()
    return done
  }

  close(): Promise<void> {
    if (!this.closing) {
      this.closing = this.events?.close() ?? Promise.resolve()
      this.audience.close()
      clearInterval(this.timer)
      this.options.signal?.removeEventListener('abort', this.onAbort)
      for (const { reject } of [...this.answering.splice(0), ...this.waiting.splice(0)]) reject(closedError())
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
    this.audience.report(errorOf([{ code: 'watch-failed', message, cause }]))
  }

  private wake(): void {
    if (this.running || this.closing) return
    this.running = true
    // Not at once: the app may be in the middle of its own writes, and events come in bursts.
    setImmediate(() => void this.run())
  }

  private async run(): Promise<void> {
    while (!this.closing && (this.waiting.length > 0 || !this.disk?.isCurrent())) {
      try {
        const reading = await this.steadyReading()
        const outcome = reading && (await outcomeOf(reading, this.options))
        if (outcome && !this.closing) this.conclude(outcome, reading.disk)
      } catch (cause) {
        // The app's own code, such as a getter in `defaults`, threw. Trying again would spin, so wait for a hint.
        const message = `the config could not be loaded: ${messageOf(cause)}`
        this.conclude({ error: errorOf([{ code: 'watch-failed', message, cause }]), warnings: [] }, undefined)
        if (this.waiting.length === 0) break
      }
    }
    this.running = false
  }

  /** Reads until the files hold still and none seems to be in the middle of a save. */
  private async steadyReading(): Promise<Reading | undefined> {
    const startedAt = performance.now()
    while (!this.closing) {
      this.answering.push(...this.waiting.splice(0))
      const reading = this.gatherer.read()
      const { disk } = reading
      const believableAt = this.grace.believableAt(disk)
      this.disk = disk
      const readAt = performance.now()
      if (readAt - startedAt > LONGEST_UNREST && believableAt <= readAt && disk.isCurrent()) {
        // Let the app's other work run before the next round of a stream that never rests.
        await sleep(0)
        return reading
      }
      let isSteady: boolean
      do {
        await sleep(QUIET)
        isSteady = disk.isCurrent()
      } while (isSteady && !this.closing && performance.now() < believableAt)
      if (isSteady && !this.closing) return reading
    }
    return undefined
  }

  private conclude(outcome: Outcome, disk: Disk | undefined): void {
    const requests = this.answering.splice(0)
    this.audience.warn(outcome.warnings, !outcome.error)
    if (outcome.error) this.refuse(outcome.error)
    else this.publish(outcome, disk as Disk, requests.length > 0)
    if (disk) this.events?.follow(disk)
    for (const { resolve, reject } of requests) {
      if (outcome.error) reject(outcome.error)
      else resolve()
    }
  }

  private refuse(error: JesonError): void {
    // The same fault is one fault, also when an edit above it has moved it.
    const identify = (each: JesonError | undefined): string | undefined =>
      JSON.stringify(
        each?.diagnostics.map(({ code, file, path, message, excerpt }) => [
          code,
          file,
          path,
          message,
          excerpt?.replace(/^ *\d* \|/gm, ''),
        ]),
      )
    const isNew = identify(error) !== identify(this.error)
    this.error = error
    // The first load's error is thrown to the caller instead.
    if (isNew && this.current) this.audience.report(error)
  }

  private publish(next: Success, disk: Disk, forced: boolean): void {
    const { current: previous, error } = this
    const { config, changes } = previous ? compare(previous, next, forced) : { config: next.config, changes: [] }
    this.grace.accept(disk)
    this.current = { ...next, config }
    this.loaded = loadedFrom(this.current)
    this.error = undefined
    if (error) this.audience.recovered()
    if (previous && changes.length > 0) {
      this.audience.publish(Object.freeze({ config, previous: previous.config, changes: Object.freeze(changes) }))
    }
  }
}
