import type { JesonError } from '@jeson/core/report/error.js'
import { loadedFrom, type Success } from '../load.js'
import type { Outcome } from '../pipeline/draft.js'
import type { LoadedConfig } from '../types.js'
import { Audience } from './audience.js'
import { compare } from './changes.js'
import { closedError, Reloader } from './reloader.js'
import type { WatchOptions } from './types.js'

/** The same fault is one fault, also when an edit above it has moved it. */
function identify(error: JesonError | undefined): string {
  const traits = error?.diagnostics.map(({ code, file, path, message, excerpt }) => {
    return [code, file, path, message.replace(/:\d+:\d+|line \d+/g, ''), excerpt?.replace(/^ *\d* \|/gm, '')]
  })
  return JSON.stringify(traits ?? [])
}

/** Holds the last good config, and tells the app what each reload means for it. */
export class Watcher {
  readonly audience: Audience
  loaded: LoadedConfig<unknown> | undefined
  error: JesonError | undefined
  private readonly reloader: Reloader
  private readonly signal: AbortSignal | undefined
  private current: Success | undefined
  private readonly onAbort = (): void => void this.close()

  constructor(options: WatchOptions) {
    this.signal = options.signal
    this.audience = new Audience(options)
    this.reloader = new Reloader(options, {
      onOutcome: (outcome, forced) => this.conclude(outcome, forced),
      onFault: (error) => this.audience.report(error),
    })
  }

  async start(): Promise<void> {
    this.signal?.throwIfAborted()
    this.signal?.addEventListener('abort', this.onAbort)
    await this.reloader.start()
    if (!this.reloader.closing) return
    await this.reloader.closing
    this.signal?.throwIfAborted()
    throw this.error ?? closedError()
  }

  reload(): Promise<void> {
    const done = this.reloader.reload().then((error) => error && Promise.reject(error))
    // A refusal has gone to onError, so a caller that does not wait, such as a signal handler, must not crash on it.
    done.catch(() => {})
    return done
  }

  close(): Promise<void> {
    this.audience.close()
    this.signal?.removeEventListener('abort', this.onAbort)
    return this.reloader.close()
  }

  private conclude(outcome: Outcome, forced: boolean): void {
    const { current: previous, error: earlierError } = this
    this.error = outcome.error
    if (outcome.error) {
      this.audience.warn(outcome.warnings, false)
      // With no good config to keep, the error is thrown to the caller of `watchConfig`.
      if (!previous) void this.close()
      else if (identify(outcome.error) !== identify(earlierError)) this.audience.report(outcome.error)
      return
    }
    const { config, changes } = previous ? compare(previous, outcome, forced) : { config: outcome.config, changes: [] }
    this.current = { ...outcome, config }
    this.loaded = loadedFrom(this.current)
    this.audience.warn(outcome.warnings, true)
    if (!previous) return
    if (changes.length > 0) {
      this.audience.publish(Object.freeze({ config, previous: previous.config, changes: Object.freeze(changes) }))
    }
    this.audience.reloaded(earlierError !== undefined)
  }
}
