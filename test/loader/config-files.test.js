import path from 'node:path'
import { loadConfig, loadConfigSync, watchConfig } from 'jeson'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { failure, places, project, until, write } from '../support/index.js'

const file = (name, text) => ({ name, text })

/** A file whose text can be replaced, as an app would make for text that it fetches. */
function liveFile(name, text) {
  const listeners = new Set()
  return {
    name,
    text,
    listeners,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    save(next) {
      this.text = next
      for (const listener of listeners) listener()
    },
  }
}

async function watching(options) {
  const told = { configs: [], errors: [] }
  const watcher = await watchConfig({ ...options, onError: (error) => told.errors.push(error) })
  onTestFinished(watcher.close)
  watcher.subscribe(({ config }) => told.configs.push(config))
  return { watcher, ...told }
}

test('are layers beside paths, and explain names them', async () => {
  const cwd = project({ 'base.jes': 'port = 1\nurl = `:${port}`\nlist [1]' })
  const { config, files, explain } = await loadConfig({
    cwd,
    files: ['base.jes', file('remote.jes', '\ufeff\nport = 2'), file('remote.jes', 'list += [2]')],
  })
  expect(config).toEqual({ port: 2, url: ':2', list: [1, 2] })
  expect(files).toEqual([path.join(cwd, 'base.jes'), 'remote.jes', 'remote.jes'])
  expect(`${explain('port')}`).toBe('port = 2\n  from remote.jes:2:8\n  overrides 1 from base.jes:1:8')
})

test('errors have their lines', () => {
  const schema = z.object({ port: z.int() })
  expect(failure(() => loadConfigSync({ files: [file('a.jes', "\nport = 'x'")], schema })).diagnostics).toMatchObject([
    { code: 'invalid-value', file: 'a.jes', line: 2, column: 8, excerpt: expect.stringContaining("port = 'x'") },
  ])
  const files = [file('a.jes', 'a = 30s'), file('b.ini', 'a = 1'), file('c.jes', 7), file('d.jes', 'd = 12345678')]
  expect(places(failure(() => loadConfigSync({ files, maxSize: 10 })).diagnostics)).toEqual([
    'invalid-number a.jes:1:5',
    'format-error b.ini',
    'unreadable-file c.jes',
    'max-size d.jes:1:1',
  ])
  expect(failure(() => loadConfigSync({ files: [{ name: 'a.jes' }] })).diagnostics[0].code).toBe('invalid-option')
})

test('the name gives the format', () => {
  const formats = { '.ini': (text) => Object.fromEntries([text.split('=')]) }
  expect(loadConfigSync({ files: [file('a.ini', 'k=v')], formats }).config).toEqual({ k: 'v' })
})

test('$extends finds another of them by name, and otherwise the disk', () => {
  const cwd = project({ 'config/disk.jes': 'a = 1 b = 1 c = 1' })
  const app = file('config/app.jes', "$extends = ['disk.jes', '../shared/base.jes'] c = 3")
  const { config } = loadConfigSync({ cwd, files: [app, file('./shared/base.jes', 'b = 2 c = 2')] })
  expect(config).toEqual({ a: 1, b: 2, c: 3 })
  expect(places(failure(() => loadConfigSync({ cwd, files: [app] })).diagnostics)).toEqual([
    'not-found config/app.jes:1:25',
  ])
  const loop = [file('a.jes', "$extends = 'b.jes'"), file('b.jes', "$extends = 'a.jes'")]
  expect(failure(() => loadConfigSync({ files: loop })).message).toContain('a.jes → b.jes → a.jes')
})

test('a watcher follows subscribe with no grace period, keeps the last good config, and lets go when it closes', async () => {
  const live = liveFile('a.jes', 'a = 1\nb = 2\n')
  const { watcher, configs, errors } = await watching({ files: [live], grace: 600_000 })
  live.save('a = 1')
  await until(() => expect(configs).toEqual([{ a: 1 }]))
  live.save('a = ')
  await until(() =>
    expect(places(errors.flatMap(({ diagnostics }) => diagnostics))).toEqual(['missing-value a.jes:1:1']),
  )
  expect(watcher.config).toEqual({ a: 1 })
  live.save('')
  await until(() => expect([configs.at(-1), watcher.error]).toEqual([{}, undefined]))
  await watcher.close()
  expect(live.listeners.size).toBe(0)
})

test('a watcher follows them and the disk together', async () => {
  const cwd = project({ 'base.jes': 'a = 1\nb = 1\n' })
  const live = liveFile('remote.jes', 'b = 2')
  const { watcher } = await watching({ cwd, files: ['base.jes', live] })
  live.save('b = 3')
  write(cwd, { 'base.jes': 'a = 4\nb = 1\n' })
  await until(() => expect(watcher.config).toEqual({ a: 4, b: 3 }))
})

test('a change during a slow validation is not lost', async () => {
  const live = liveFile('a.jes', 'a = 1')
  const schema = z.object({ a: z.int() }).refine(async ({ a }) => a !== 2 || (live.save('a = 3') ?? true))
  const { configs } = await watching({ files: [live], schema })
  live.save('a = 2')
  await until(() => expect(configs).toEqual([{ a: 2 }, { a: 3 }]))
})

test('a first load that fails leaves no subscription behind', async () => {
  const live = liveFile('a.jes', 'a =')
  await expect(watchConfig({ files: [live] })).rejects.toThrow('a.jes:1:1')
  expect(live.listeners.size).toBe(0)
})
