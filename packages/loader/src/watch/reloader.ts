// Runs loads one at a time, whenever a file or a remote text differs from what the last one read.
import type { Diagnostic, JesonError } from '@jeson/core'
import { messageOf } from '@jeson/core/report'
import { ANY } from '@jeson/schema/validation'
import { platform } from '#platform'
import { isConfigFile } from '../contracts/config-file.js'
import type { WatchOptions } from '../contracts/watch-types.js'
import type { ParseCache } from '../files/file-layers.js'
import type { Sources } from '../layers/merge-layers.js'
import { type Details, type Outcome, runPipeline, type Success } from '../pipeline/run.js'
import { attempt, type SteadyReader } from '../platform/file-system.js'
import type { FileMonitor } from '../platform/platform.js'
import { sourcesToRead } from '../publish/with-remote.js'
import { RemoteLayers } from '../remote/layers.js'
import { backoff, DEFAULT_INTERVAL } from '../remote/timing.js'
import { Redactor } from '../secrets/redactor.js'
import { settledOrSuperseded, untilSuperseded } from './waiting.js'

/** An async schema is given this many milliseconds even if a newer change waits, so that a slow one still ends. */
const SLOW_SCHEMA = 5000

/** The app's `accept` and a key service may refuse for a reason that passes, so such a change is tried again. */
const RETRIED: ReadonlySet<string | undefined> = new Set(['change-refused', 'decrypt-failed'])

/** What a reloader offers to the review of one load. */
export interface Review {
  /** The load answers a call of `reload`. */
  readonly forced: boolean
  /** Runs the later stages again, on other sources. */
  validate(sources: Sources): Promise<Outcome>
  /** Waits for the app's code. If a newer change interrupts it, it rejects, and this load's outcome is dropped. */
  wait(
    work: (signal: AbortSignal) => Promise<unknown>,
    options: { readonly isInterruptible: boolean },
  ): Promise<unknown>
}

export interface ReloadHandlers {
  /** May refuse or alter a load that the schema has passed. A start may ask about several. */
  review?(valid: Success, review: Review): Promise<Outcome>
  onOutcome(outcome: Outcome): void
  /** Watching itself has failed, or a remote source is down. Watching goes on. */
  onError(error: JesonError): void
  onAdvice?(advice: readonly Diagnostic[]): void
}

/** Gets the error of the load that answers it, if there is one. */
type Request = (error: JesonError | undefined) => void

export const closedError = (): JesonError =>
  new Redactor().error([{ code: 'closed', message: 'this watcher is closed' }])

/** Whatever the app's own code throws in a reload, such as a getter in a transform's result, must not end the process. */
function unexpected(cause: unknown): Outcome {
  const error = new Redactor().error([{ code: 'load-failed', message: `the load failed: ${messageOf(cause)}`, cause }])
  return { load: { shape: ANY }, warnings: [], places: [], error }
}

export class Reloader {
  closing: Promise<void> | undefined
  readonly remote: RemoteLayers
  private readonly options: WatchOptions
  private readonly monitor: FileMonitor
  private readonly parseCache: ParseCache = new Map()
  private readonly subscriptions: (() => void)[] = []
  /** Calls of `reload` that wait for a reading, and those that the reading in hand will answer. */
  private readonly waiting: Request[] = []
  private readonly answering: Request[] = []
  /** A load is due for a reason that no file shows: a `ConfigFile` has told of a change, or it is time to retry. */
  private isNotified = false
  /** Belongs to the load that is under way. Once it has aborted, that load's outcome is dropped. */
  private inFlight: AbortController | undefined
  private retry: { readonly timer: ReturnType<typeof setTimeout>; readonly count: number; isDue: boolean } | undefined
  private running = false
  private hasLoaded = false

  constructor(
    options: WatchOptions,
    private readonly handlers: ReloadHandlers,
    private readonly request: Pick<Details, 'filesOnly'> = {},
  ) {
    this.options = { ...options }
    this.remote = new RemoteLayers(sourcesToRead(this.options, request), this.options)
    this.monitor = platform.monitor(this.options, {
      onHint: () => this.wake(),
      onError: (problem) => handlers.onError(new Redactor().error([problem])),
    })
  }

  /** Loads for the first time, and then watches, whatever came of that, unless a handler has closed it. */
  async start(): Promise<void> {
    for (const file of new Set(this.options.files?.filter(isConfigFile))) {
      const undo = file.subscribe?.(() => this.notify())
      if (typeof undo === 'function') this.subscriptions.push(undo)
    }
    await this.load()
    if (this.closing) return
    this.remote.follow({
      onReading: () => this.remote.isCurrent() || this.wake(),
      onOutage: (problem) => this.handlers.onError(new Redactor().error([problem])),
      onAdvice: (problem) => this.handlers.onAdvice?.(new Redactor().diagnostics([problem])),
    })
    await this.monitor.start()
  }

  /** Gives the reason when the load is refused, or a remote source is down. */
  async reload(): Promise<JesonError | undefined> {
    const outage = this.options.remote?.length ? await this.remote.refresh() : undefined
    return (await this.load()) ?? outage
  }

  /** Drops the load that is under way, if there is one, and runs it again. */
  restartLoad(): void {
    this.inFlight?.abort(new Error('a newer change came first'))
  }

  close(): Promise<void> {
    if (!this.closing) {
      this.closing = Promise.all([this.monitor.close(), this.remote.close()]).then(() => {})
      this.inFlight?.abort(new Error('the watcher is closed'))
      clearTimeout(this.retry?.timer)
      for (const answer of [...this.answering.splice(0), ...this.waiting.splice(0)]) answer(closedError())
      for (const undo of this.subscriptions.splice(0)) attempt(undo)
    }
    return this.closing
  }

  private load(): Promise<JesonError | undefined> {
    if (this.closing) return Promise.resolve(closedError())
    this.wake()
    return new Promise((resolve) => this.waiting.push(resolve))
  }

  private notify(): void {
    this.isNotified = true
    this.wake()
  }

  private isCurrent(): boolean {
    return !this.isNotified && this.remote.isCurrent() && this.monitor.isCurrent()
  }

  private wake(): void {
    if (this.running || this.closing) return
    this.running = true
    // Not at once: events come in bursts, and one look serves them all.
    platform.defer(() => void this.run())
  }

  private async run(): Promise<void> {
    const isDue = !this.closing && (this.waiting.length > 0 || !this.isCurrent())
    if (isDue) {
      const isFirst = !this.hasLoaded
      this.inFlight = new AbortController()
      const { signal } = this.inFlight
      this.hasLoaded = true
      this.answering.push(...this.waiting.splice(0))
      clearTimeout(this.retry?.timer)
      const run = (details: Details): Promise<Outcome> => this.runOnce(details, signal, isFirst)
      const outcome = await (isFirst ? this.remote.start(run) : this.remote.load(run)).catch(unexpected)
      this.inFlight = undefined
      if (signal.aborted) this.isNotified = true
      else this.deliver(outcome, isFirst)
    }
    this.running = false
    if (isDue) this.wake()
  }

  /** Nothing supersedes the first load, since there is no config to go on with meanwhile. */
  private async runOnce(remote: Details, signal: AbortSignal, isFirst: boolean): Promise<Outcome> {
    const { options, request, parseCache, handlers } = this
    const isCurrent = (): boolean => isFirst || this.isCurrent()
    const waitFor: Details['waitFor'] = (verdict) =>
      settledOrSuperseded(verdict, { isCurrent, atLeast: SLOW_SCHEMA, signal })
    const details = { ...request, ...(!isFirst && { waitFor }), ...remote, parseCache }
    const outcome = await runPipeline(options, this.read, details)
    if (outcome.error || !handlers.review) return outcome
    return handlers.review(outcome, {
      forced: this.answering.length > 0,
      validate: (sources) => runPipeline(options, () => sources, { ...details, isRerun: true }),
      wait: (work, { isInterruptible }) =>
        untilSuperseded(work, {
          isCurrent,
          atLeast: isInterruptible ? 0 : Infinity,
          signal,
          onSuperseded: () => this.restartLoad(),
        }),
    })
  }

  private readonly read: SteadyReader = (read) =>
    this.monitor.read((fileSystem) => {
      // A call that has come meanwhile is answered too, unless it has fetched a text that this load lacks.
      if (this.remote.isCurrent()) this.answering.push(...this.waiting.splice(0))
      this.isNotified = false
      return read(fileSystem)
    })

  private deliver(outcome: Outcome, isFirst: boolean): void {
    const requests = this.answering.splice(0)
    if (!outcome.error && !isFirst) this.remote.commit(outcome.load.sources)
    this.handlers.onOutcome(outcome)
    for (const answer of requests) answer(outcome.error)
    this.monitor.follow({ published: !outcome.error })
    this.retryAfter(outcome.error ?? (isFirst ? this.remote.refusalAtStart : undefined))
  }

  /** A new change starts the count anew. */
  private retryAfter(error: JesonError | undefined): void {
    const count = this.retry?.isDue ? this.retry.count + 1 : 1
    this.retry = undefined
    if (this.closing || !RETRIED.has(error?.diagnostics[0]?.code)) return
    const timer = setTimeout(
      () => {
        retry.isDue = true
        this.notify()
      },
      backoff(count, DEFAULT_INTERVAL),
    )
    timer.unref?.()
    const retry = { timer, count, isDue: false }
    this.retry = retry
  }
}
