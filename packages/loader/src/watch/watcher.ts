// Holds the last good config and the one before it, and tells the app what each reload means for them.
import type { JesonError } from '@jeson/core'
import { describeValue, invalidCall, throwJesonError } from '@jeson/core/report'
import { formatPath } from '@jeson/core/values'
import type { LoadResult } from '../contracts/loaded-types.js'
import type { RemoteStatus } from '../contracts/remote-source.js'
import type { Change, WatcherStatus, WatchOptions } from '../contracts/watch-types.js'
import { changedTexts, problemsOfRevert, revertOf } from '../layers/reverts.js'
import type { Load } from '../pipeline/load.js'
import type { Failure, Outcome, Success } from '../pipeline/run.js'
import { loadedConfig } from '../publish/loaded-config.js'
import type { ReadingSet } from '../remote/reading.js'
import { Redactor } from '../secrets/redactor.js'
import { askAccept, changesAtStart } from './accept.js'
import { compare, isSameValue } from './changes.js'
import { closedError, Reloader, type Review } from './reloader.js'
import { keepStartingValues } from './restart-only.js'
import { Subscribers } from './subscribers.js'

/** A config that has passed every check, with all that it takes to publish it again. */
interface Version extends Success {
  readonly changes: readonly Change[]
  readonly restartNeeded: readonly string[]
  readonly readings?: ReadingSet | undefined
}

/** The same problem is one problem, also when an edit above it has moved it. */
function identify(error: JesonError | undefined): string {
  const traits = error?.diagnostics.map(({ code, file, path, message, excerpt }) => {
    return [code, file, path, message.replace(/:\d+:\d+|line \d+/g, ''), excerpt?.replace(/^ *\d* \|/gm, '')]
  })
  return JSON.stringify(traits ?? [])
}

function shownPaths(paths: readonly Change['path'][], load: Load): string[] {
  if (paths.length === 0) return []
  const redactor = new Redactor(load)
  return paths.map((path) => formatPath(redactor.path(path)))
}

export class Watcher {
  readonly subscribers: Subscribers
  loaded: LoadResult<unknown> | undefined
  error: JesonError | undefined
  private readonly options: WatchOptions
  private readonly reloader: Reloader
  private started: Load | undefined
  private current: Version | undefined
  /** What `revert` undoes: the version before the last change of a setting, and the texts that made that change. */
  private lastChange: { readonly previous: Version; readonly texts: readonly string[] } | undefined
  /** The input that `accept` was last asked about, if a newer text ended that call. */
  private interrupted: unknown
  private readonly tally = { loadedAt: 0, reloads: 0, failures: 0 }
  private readonly onAbort = (): void => void this.close()

  constructor(options: WatchOptions) {
    this.options = { ...options }
    this.subscribers = new Subscribers(options)
    this.reloader = new Reloader(options, {
      review: (outcome, review) => this.review(outcome, review),
      onOutcome: (outcome) => this.conclude(outcome as Version | Failure),
      onError: (error) => this.subscribers.report(error),
      onAdvice: (advice) => this.subscribers.warn(advice, false),
    })
  }

  get remoteStatus(): readonly RemoteStatus[] {
    return this.reloader.remote.status
  }

  get status(): WatcherStatus {
    const { tally, current } = this
    return { ...tally, loadedAt: new Date(tally.loadedAt), restartNeeded: [...(current?.restartNeeded ?? [])] }
  }

  async start(): Promise<void> {
    const { signal } = this.options
    signal?.throwIfAborted()
    signal?.addEventListener('abort', this.onAbort)
    await this.reloader.start().catch((error) => this.close().then(() => Promise.reject(error)))
    if (!this.reloader.closing) return
    await this.reloader.closing
    signal?.throwIfAborted()
    throw this.error ?? closedError()
  }

  reload(): Promise<void> {
    const done = this.reloader.reload().then((error) => error && Promise.reject(error))
    // A refusal has gone to onError, so a caller that does not wait, such as a signal handler, must not crash on it.
    done.catch(() => {})
    return done
  }

  async revert(reason: unknown): Promise<void> {
    if (typeof reason !== 'string') invalidCall(`revert takes the reason as a string, got ${describeValue(reason)}`)
    const meant = this.lastChange
    // A listener may call this, and the other listeners must first hear of the change that it undoes.
    await undefined
    const { current, lastChange } = this
    if (this.reloader.closing) throwJesonError(closedError())
    if (!current || !lastChange || lastChange !== meant) {
      const message =
        'there is no config to go back to. revert undoes the last change that this process has seen, once.'
      throwJesonError(new Redactor().error([{ code: 'nothing-to-revert', message }]))
    }
    const { previous, texts } = lastChange
    const shown = new Redactor(previous.load).text(new Redactor(current.load).text(reason))
    const revert = revertOf(shown, texts, current.load.sources, previous.load.sources)
    const stored = this.reloader.remote.revert(revert, previous.readings ?? [])
    this.reloader.restartLoad()
    const { config, changes } = compare(current.load, previous.load, { forced: true })
    const problems = problemsOfRevert(revert, current.load.sources.texts())
    this.lastChange = undefined
    this.publish({ ...previous, load: { ...previous.load, config }, changes })
    // An error that stands already is about newer texts.
    if (problems.length > 0 && !this.error) this.refuse(new Redactor().error(problems))
    await stored
  }

  close(): Promise<void> {
    this.subscribers.close()
    this.options.signal?.removeEventListener('abort', this.onAbort)
    return this.reloader.close()
  }

  /** The checks that only a running app has, for a load that the schema has passed. */
  private async review(valid: Success, { forced, validate, wait }: Review): Promise<Version | Failure> {
    const { started } = this
    const outcome: Outcome & { waiting?: readonly Change['path'][] } = started
      ? await keepStartingValues(started, valid, validate)
      : valid
    if (outcome.error) return outcome
    const previous = this.current?.load
    const { config, changes } = previous
      ? compare(previous, outcome.load, { forced })
      : { config: outcome.load.config, changes: changesAtStart(outcome.load) }
    const version = {
      load: { ...outcome.load, config },
      warnings: outcome.warnings,
      changes: Object.freeze(changes),
      restartNeeded: shownPaths(outcome.waiting ?? [], outcome.load),
    }
    // A text with a time in it is new at each reading, and would otherwise never let a slow `accept` finish.
    const { input } = outcome.load
    const isInterruptible = this.interrupted === undefined || !isSameValue(this.interrupted, input)
    this.interrupted = input
    return (
      (await askAccept(this.options, { ...version, previous }, (work) => wait(work, { isInterruptible }))) ?? version
    )
  }

  private conclude(outcome: Version | Failure): void {
    const { current, error: earlierError } = this
    this.interrupted = undefined
    if (outcome.error) {
      this.subscribers.warn(outcome.warnings, false)
      if (current) this.refuse(outcome.error)
      else {
        // With no good config to keep, the error is thrown to the caller of `watchConfig`.
        this.error = outcome.error
        void this.close()
      }
      return
    }
    this.started ??= outcome.load
    this.error = current ? undefined : this.reloader.remote.refusalAtStart
    // A transform or a default may give a new value from the same input, and there is nothing to undo in that.
    if (current && outcome.changes.length > 0 && !isSameValue(current.load.input, outcome.load.input))
      this.lastChange = { previous: current, texts: changedTexts(current.load.sources, outcome.load.sources) }
    if (current) this.tally.reloads++
    else if (this.error) this.tally.failures++
    this.publish({ ...outcome, readings: this.reloader.remote.inUse })
    if (current) this.subscribers.reloaded(earlierError !== undefined)
  }

  private publish(version: Version): void {
    const { load, warnings, changes } = version
    const before = this.current
    this.current = version
    this.loaded = loadedConfig(version)
    this.tally.loadedAt = Date.now()
    this.subscribers.warn(warnings, true)
    if (!before || changes.length === 0) return
    this.subscribers.publish(
      Object.freeze({ config: load.config, previous: before.load.config, changes: Object.freeze(changes) }),
    )
  }

  private refuse(error: JesonError): void {
    const isNew = identify(error) !== identify(this.error)
    this.error = error
    if (!isNew) return
    this.tally.failures++
    this.subscribers.report(error)
  }
}
