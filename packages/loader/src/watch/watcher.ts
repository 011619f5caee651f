// Holds the last good config, and tells the app what each reload means for it.
import type { JesonError } from '@jeson/core'
import type { LoadedConfig } from '../contracts/loaded-types.js'
import type { RemoteStatus } from '../contracts/remote-source.js'
import type { WatchOptions } from '../contracts/watch-types.js'
import type { Load } from '../pipeline/load.js'
import type { Outcome } from '../pipeline/run.js'
import { loadedConfig } from '../publish/loaded-config.js'
import { compare } from './changes.js'
import { closedError, Reloader } from './reloader.js'
import { Subscribers } from './subscribers.js'

/** The same fault is one fault, also when an edit above it has moved it. */
function identify(error: JesonError | undefined): string {
  const traits = error?.diagnostics.map(({ code, file, path, message, excerpt }) => {
    return [code, file, path, message.replace(/:\d+:\d+|line \d+/g, ''), excerpt?.replace(/^ *\d* \|/gm, '')]
  })
  return JSON.stringify(traits ?? [])
}

export class Watcher {
  readonly subscribers: Subscribers
  loaded: LoadedConfig<unknown> | undefined
  error: JesonError | undefined
  private readonly reloader: Reloader
  private readonly signal: AbortSignal | undefined
  private current: Load | undefined
  private readonly onAbort = (): void => void this.close()

  constructor(options: WatchOptions) {
    this.signal = options.signal
    this.subscribers = new Subscribers(options)
    this.reloader = new Reloader(options, {
      onOutcome: (outcome, load) => this.conclude(outcome, load),
      onFault: (error) => this.subscribers.report(error),
      onAdvice: (advice) => this.subscribers.warn(advice, false),
    })
  }

  get remoteStatus(): readonly RemoteStatus[] {
    return this.reloader.remote?.status ?? []
  }

  async start(): Promise<void> {
    this.signal?.throwIfAborted()
    this.signal?.addEventListener('abort', this.onAbort)
    await this.reloader.start().catch((error) => this.close().then(() => Promise.reject(error)))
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
    this.subscribers.close()
    this.signal?.removeEventListener('abort', this.onAbort)
    return this.reloader.close()
  }

  private conclude(outcome: Outcome, { forced }: { readonly forced: boolean }): void {
    const { current: previous, error: earlierError } = this
    this.error = outcome.error ?? (previous ? undefined : this.reloader.remote?.refusalAtStart)
    if (outcome.error) {
      this.subscribers.warn(outcome.warnings, false)
      // With no good config to keep, the error is thrown to the caller of `watchConfig`.
      if (!previous) void this.close()
      else if (identify(outcome.error) !== identify(earlierError)) this.subscribers.report(outcome.error)
      return
    }
    const { load } = outcome
    const { config, changes } = previous ? compare(previous, load, { forced }) : { config: load.config, changes: [] }
    this.current = { ...load, config }
    this.loaded = loadedConfig({ ...outcome, load: this.current })
    this.subscribers.warn(outcome.warnings, true)
    if (!previous) return
    if (changes.length > 0) {
      this.subscribers.publish(Object.freeze({ config, previous: previous.config, changes: Object.freeze(changes) }))
    }
    this.subscribers.reloaded(earlierError !== undefined)
  }
}
