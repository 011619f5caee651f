// Makes every call from a watcher to the app, so that none can stop the watcher and none comes after it closes.
import type { Diagnostic, JesonError } from '@jeson/core'
import { invalidCall, messageOf } from '@jeson/core/report'
import { type Path, valueAt } from '@jeson/core/values'
import type { ConfigUpdate, PathUpdate, WatchOptions } from '../contracts/watch-types.js'
import { splitPath } from '../pipeline/split-path.js'
import { deliverWarnings, printError } from '../publish/warnings.js'
import { Redactor } from '../secrets/redactor.js'
import { changesAround } from './changes-around.js'

type Listener = (update: ConfigUpdate<unknown>) => unknown

function onlyUnder(asked: string | Path, listener: (update: PathUpdate<unknown, unknown>) => unknown): Listener {
  return ({ config, previous, changes }) => {
    const inConfig = splitPath(asked, config)
    const path = valueAt(config, inConfig) === undefined ? splitPath(asked, previous) : inConfig
    const [value, before] = [valueAt(config, path), valueAt(previous, path)]
    if (Object.is(value, before)) return undefined
    return listener({ config, value, previous: before, changes: changesAround(path, changes) })
  }
}

export class Subscribers {
  private readonly listeners = new Set<{ readonly listener: Listener }>()
  private knownWarnings = new Set<string>()
  private closed = false

  constructor(private readonly options: WatchOptions) {}

  subscribe(first: unknown, second: unknown): () => void {
    const hasPath = typeof first === 'string' || Array.isArray(first)
    const given = hasPath ? second : first
    if (typeof given !== 'function') invalidCall('subscribe takes a listener, or a path and a listener')
    const subscription = { listener: hasPath ? onlyUnder(first, given as () => unknown) : (given as Listener) }
    if (!this.closed) this.listeners.add(subscription)
    return () => void this.listeners.delete(subscription)
  }

  publish(update: ConfigUpdate<unknown>): void {
    for (const subscription of [...this.listeners]) {
      if (this.listeners.has(subscription)) this.call('a listener', () => subscription.listener(update))
    }
  }

  /** Passes on the warnings that are new. A warning that only moved to another line is not. */
  warn(warnings: readonly Diagnostic[], replacesKnown: boolean): void {
    const identify = ({ code, file, path, message }: Diagnostic): string =>
      JSON.stringify([code, file, path, message.replace(/:\d+:\d+/g, '')])
    const fresh = warnings.filter((warning) => !this.knownWarnings.has(identify(warning)))
    this.knownWarnings = new Set([...(replacesKnown ? [] : this.knownWarnings), ...warnings.map(identify)])
    const { onWarning } = this.options
    if (!this.closed)
      deliverWarnings(fresh, onWarning && ((warning) => this.call('onWarning', () => onWarning(warning))))
  }

  reloaded(recovered: boolean): void {
    this.call('onReload', () => this.options.onReload?.({ recovered }))
  }

  report(error: JesonError): void {
    const { onError = printError } = this.options
    this.call('onError', () => onError(error), printError)
  }

  private call(who: string, callback: () => unknown, onFailure = (error: JesonError) => this.report(error)): void {
    if (this.closed) return
    const fail = (cause: unknown): void => {
      if (!this.closed)
        onFailure(
          new Redactor().error([{ code: 'listener-error', message: `${who} failed: ${messageOf(cause)}`, cause }]),
        )
    }
    try {
      Promise.resolve(callback()).catch(fail)
    } catch (thrown) {
      fail(thrown)
    }
  }

  close(): void {
    this.closed = true
    this.listeners.clear()
  }
}
