// Runs loads one at a time, whenever a file or a remote text differs from what the last one read.
import type { Diagnostic, JesonError } from '@jeson/core'
import { messageOf } from '@jeson/core/report'
import { ANY } from '@jeson/schema/validation'
import { platform } from '#platform'
import { isConfigFile } from '../contracts/config-file.js'
import type { WatchOptions } from '../contracts/watch-types.js'
import { type Details, type Outcome, runPipeline } from '../pipeline/run.js'
import { attempt, type SteadyReader } from '../platform/file-system.js'
import type { FileMonitor } from '../platform/platform.js'
import { remoteLayersOf } from '../publish/with-remote.js'
import type { RemoteLayers } from '../remote/layers.js'
import { Redactor } from '../secrets/redactor.js'
import type { ParseCache } from '../sources/file-layers.js'
import { untilSuperseded } from './waiting.js'

/** An async schema is given this many milliseconds even if a newer change waits, so that a slow one still ends. */
const SLOW_SCHEMA = 5000

export interface ReloadHandlers {
  /** `forced` says that the load answers a call of `reload`. */
  onOutcome(outcome: Outcome, load: { readonly forced: boolean }): void
  /** Watching itself has a fault, or a remote source is down. Watching goes on. */
  onFault(error: JesonError): void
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
  readonly remote: RemoteLayers | undefined
  private readonly options: WatchOptions
  private readonly monitor: FileMonitor
  private readonly parseCache: ParseCache = new Map()
  private readonly subscriptions: (() => void)[] = []
  /** Calls of `reload` that wait for a reading, and those that the reading in hand will answer. */
  private readonly waiting: Request[] = []
  private readonly answering: Request[] = []
  /** A `ConfigFile` has told of a change that no load has read yet. */
  private isNotified = false
  private readonly closer = new AbortController()
  private running = false
  private hasLoaded = false

  constructor(
    options: WatchOptions,
    private readonly handlers: ReloadHandlers,
    private readonly request: Pick<Details, 'filesOnly'> = {},
  ) {
    this.options = { ...options }
    this.remote = remoteLayersOf(this.options, request)
    this.monitor = platform.monitor(this.options, {
      onHint: () => this.wake(),
      onFault: (problem) => handlers.onFault(new Redactor().error([problem])),
    })
  }

  /** Loads for the first time, and then watches, whatever came of that, unless a handler has closed it. */
  async start(): Promise<void> {
    const onChange = (): void => {
      this.isNotified = true
      this.wake()
    }
    for (const file of new Set(this.options.files?.filter(isConfigFile))) {
      const undo = file.subscribe?.(onChange)
      if (typeof undo === 'function') this.subscriptions.push(undo)
    }
    await this.load()
    if (this.closing) return
    this.remote?.follow({
      onReading: () => this.remote?.isCurrent() || this.wake(),
      onOutage: (problem) => this.handlers.onFault(new Redactor().error([problem])),
      onAdvice: (problem) => this.handlers.onAdvice?.(new Redactor().diagnostics([problem])),
    })
    await this.monitor.start()
  }

  /** Gives the reason when the load is refused, or a remote source is down. */
  async reload(): Promise<JesonError | undefined> {
    const outage = this.remote && (await this.remote.refresh())
    return (await this.load()) ?? outage
  }

  close(): Promise<void> {
    if (!this.closing) {
      this.closer.abort()
      this.closing = Promise.all([this.monitor.close(), this.remote?.close()]).then(() => {})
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

  private runOnce(): Promise<Outcome> {
    const { remote, options, read, request, parseCache, hasLoaded } = this
    const wait = { isCurrent: () => this.isCurrent(), atLeast: SLOW_SCHEMA, closing: this.closer.signal }
    const waitFor: Details['waitFor'] = hasLoaded ? (verdict) => untilSuperseded(() => verdict, wait) : undefined
    const run = (details?: Details): Promise<Outcome> =>
      runPipeline(options, read, { ...request, waitFor, ...details, parseCache })
    this.hasLoaded = true
    this.answering.push(...this.waiting.splice(0))
    return !remote ? run() : hasLoaded ? remote.load(run) : remote.start(run)
  }

  private isCurrent(): boolean {
    return !this.isNotified && this.remote?.isCurrent() !== false && this.monitor.isCurrent()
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
      const outcome = await this.runOnce().catch(unexpected)
      if (!this.closing) this.deliver(outcome)
    }
    this.running = false
    if (isDue) this.wake()
  }

  private readonly read: SteadyReader = (read) =>
    this.monitor.read((fileSystem) => {
      // A call that has come meanwhile is answered too, unless it has fetched a text that this load lacks.
      if (this.remote?.isCurrent() !== false) this.answering.push(...this.waiting.splice(0))
      this.isNotified = false
      return read(fileSystem)
    })

  private deliver(outcome: Outcome): void {
    const requests = this.answering.splice(0)
    let { error } = outcome
    try {
      this.handlers.onOutcome(outcome, { forced: requests.length > 0 })
    } catch (cause) {
      const failure = unexpected(cause)
      error = failure.error
      this.handlers.onOutcome(failure, { forced: false })
    }
    for (const answer of requests) answer(error)
    this.monitor.follow({ published: !error })
  }
}
