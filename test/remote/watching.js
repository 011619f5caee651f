// Loads and watches of one remote source, whose text sets `n`.
import { loadConfig, watchConfig } from 'jeson'
import { expect, onTestFinished } from 'vitest'
import { until } from '../support/index.js'

/** The config, or the error's message. */
export const load = (source, more) =>
  loadConfig({ files: [], remote: [source], ...more }).then(
    ({ config }) => config,
    (error) => error.message,
  )

export async function watch(source) {
  const errors = []
  const onError = ({ diagnostics: [{ code, message }] }) => errors.push({ code, message })
  const watcher = await watchConfig({ files: [], remote: [source], grace: 20, onError })
  onTestFinished(() => watcher.close())
  const seen = [watcher.config.n]
  watcher.subscribe(({ config }) => seen.push(config.n))
  return { watcher, seen, errors }
}

/** Every watcher ends on `n` and is not stale, none has gone back, and each has reported just these codes. */
export async function expectAllOn(watchers, n, codes = []) {
  for (const { watcher, seen, errors } of watchers) {
    await until(() => expect([watcher.config.n, watcher.remote[0].staleSince]).toEqual([n, undefined]), 30_000)
    expect(seen).toEqual([...new Set(seen)].sort((left, right) => left - right))
    expect(errors).toEqual(codes.map((code) => ({ code, message: expect.any(String) })))
  }
}

export const untilAllReport = (watchers) =>
  until(() => expect(watchers.filter(({ errors }) => errors.length === 0)).toHaveLength(0), 30_000)
