// Remote sources of an app's own, and loads and watchers that record what they tell.
import { setTimeout as sleep } from 'node:timers/promises'
import { loadConfig, watchConfig } from 'jeson'
import { expect, onTestFinished } from 'vitest'

/** A source that gives its `text`, or fails with it if that is an error. It answers after `delay` milliseconds. */
export function holding(text, { delay, ...more } = {}) {
  return {
    name: 'live',
    interval: 5,
    text,
    readings: 0,
    failures: 0,
    async read() {
      if (delay) await sleep(delay)
      this.readings++
      if (!(this.text instanceof Error)) return this.text
      this.failures++
      throw this.text
    },
    ...more,
  }
}

export const refusalOf = (options) =>
  loadConfig(options).then(
    () => expect.unreachable(),
    (error) => error,
  )

/** Errors and warnings are recorded by their codes. */
export async function watching(options) {
  const seen = { errors: [], configs: [], warnings: [], reloads: [] }
  const watcher = await watchConfig({
    grace: 20,
    ...options,
    onError: (error) => seen.errors.push(error.diagnostics[0].code),
    onWarning: ({ code }) => seen.warnings.push(code),
    onReload: (event) => seen.reloads.push(event),
  })
  onTestFinished(() => watcher.close())
  watcher.subscribe(({ config }) => seen.configs.push(config))
  return { watcher, ...seen }
}
