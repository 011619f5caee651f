import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { setTimeout as stall } from 'node:timers/promises'
import { watchConfig } from 'jeson'
import { secret } from 'jeson/schema'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { checkout, node, project, script, until, write } from '../support/index.js'
import { version, watching } from './watching.js'

describe('after the grace period', () => {
  test('an emptied file counts', async () => {
    const { save, reaches, seen } = await watching()
    save('')
    await reaches({ a: 0 })
    expect(seen()).toEqual(['0/0'])
  })

  test('a missing base file is an error, and the search does not leave the project', async () => {
    const root = project({ 'app.jes': version(9), 'inner/package.json': '{}', 'inner/app.jes': version(1) })
    const { watcher, remove, errors } = await watching({}, { root, cwd: path.join(root, 'inner') })
    remove('inner')
    await until(() => expect(errors).toHaveLength(1))
    expect(watcher.error.diagnostics[0].code).toBe('not-found')
    expect(watcher.config).toEqual({ a: 1, b: 1 })
  })

  test('a folder that comes back file by file is not published in part', async () => {
    const { watcher, save, remove, reaches, seen } = await watching({
      'app.jes': 'a = 1\n',
      'app.local.jes': 'b = 1\n',
    })
    remove('.')
    await until(() => expect(watcher.error).toBeDefined())
    save('a = 2\n')
    await stall(100)
    save('b = 2\n', 'app.local.jes')
    await reaches({ b: 2 })
    expect(seen()).toEqual(['2/2'])
  })
})

test('a first load that fails is thrown, and not reported', async () => {
  const errors = []
  await expect(
    watchConfig({ cwd: project({ 'app.jes': 'a = ;' }), onError: (error) => errors.push(error) }),
  ).rejects.toThrow('app.jes:1:5')
  expect(errors).toEqual([])
})

test('reloads run one at a time, so a slow validation is never overtaken', async () => {
  const started = []
  let release
  const schema = z.object({ a: z.int(), b: z.int() }).refine(async ({ a }) => {
    started.push(a)
    if (a !== 2) return true
    return new Promise((resolve) => {
      release = resolve
    })
  })
  const { watcher, save, seen } = await watching(undefined, { schema })
  save(version(2))
  await until(() => expect(started).toEqual([1, 2]))
  save(version(3))
  const reloaded = watcher.reload()
  await stall(100)
  expect(started).toEqual([1, 2])
  release(true)
  await reloaded
  expect(seen()).toEqual(['2/2', '3/3'])
})

test.each([
  ['as long as before', version(1)],
  ['shorter than before', `// c\n${version(1)}`],
])('a steady stream of writes, %s, does not put reloading off for ever', async (_, first) => {
  const { save, updates } = await watching({ 'app.jes': first })
  let n = 1
  const stream = setInterval(() => save(version(++n)), 2)
  onTestFinished(() => clearInterval(stream))
  await until(() => expect(updates.length).toBeGreaterThan(1))
  expect(updates.filter(({ config }) => config.a !== config.b)).toEqual([])
})

test('nor does a file that keeps shrinking, or one that changes during every parse', async () => {
  const shrinking = await watching({ 'app.jes': version(1) + '// c\n'.repeat(2000) }, { grace: 100 })
  let n = 1
  const stream = setInterval(() => shrinking.save(version(++n) + '// c\n'.repeat(2000 - n)), 30)
  onTestFinished(() => clearInterval(stream))
  await until(() => expect(shrinking.updates).not.toEqual([]))

  const root = project({ 'app.x': '1\n' })
  const rewriting = (text) => {
    write(root, { 'app.x': `${Number(text) + 1}\n` })
    return { a: Number(text) }
  }
  expect((await watching({}, { root, formats: { '.x': rewriting } })).watcher.config.a).toBeGreaterThan(1)
})

test('a first load waits for a file that has only just been cut off', async () => {
  const root = project({ 'app.jes': 'a = 21\nb = 2' })
  const started = watching({}, { root })
  await stall(100)
  write(root, { 'app.jes': version(21) })
  const { watcher, updates } = await started
  expect([watcher.config, updates]).toEqual([{ a: 21, b: 21 }, []])
})

test('a new order of keys is a change', async () => {
  const { watcher, save, updates } = await watching({ 'app.jes': 'routes { a = 1, b = 2 }\n' }, { schema: undefined })
  save('routes { b = 2, a = 1 }\n')
  await watcher.reload()
  expect([Object.keys(watcher.config.routes), updates[0].changes]).toEqual([
    ['b', 'a'],
    [{ path: ['routes'], kind: 'changed' }],
  ])
})

test('reload gives a transform the chance to see something new', async () => {
  const host = { limits: { max: 1 } }
  const schema = z.object({ c: z.object({ max: z.int() }).transform(({ max }) => new RangeError(`${max}`)) })
  const { watcher } = await watching({ 'app.jes': 'c = limits\n' }, { host, schema })
  host.limits.max = 2
  await watcher.reload()
  expect(watcher.config.c.message).toBe('2')
})

test("whatever the app's code throws in a reload is a refusal", async () => {
  const schema = z.object({ u: z.string() }).transform(({ u }) => ({
    get host() {
      return new URL(u).host
    },
  }))
  const { save, reaches, errors } = await watching({ 'app.jes': "u = 'http://a'\n" }, { schema })
  save("u = 'nope'\n")
  await until(() => expect(errors[0]?.diagnostics[0].code).toBe('load-failed'))
  save("u = 'http://b'\n")
  await reaches({ host: 'b' })
})

test('a held config never changes, and unchanged parts keep their identity', async () => {
  const schema = z.looseObject({
    token: secret(),
    url: z.url().transform((text) => new URL(text)),
    at: z.coerce.date(),
    tags: z.array(z.string()).transform((list) => new Set(list)),
  })
  const fixed = "token = 'x' url = 'http://h/' at = 0 tags ['a'] same { l [{ n = 1 }] } me = self act = act"
  const { watcher, save, updates } = await watching(
    { 'app.jes': `${fixed} db { a [1 2], old = 1, kept {} }\n` },
    { schema, host: { act() {} } },
  )
  const before = watcher.config
  save(`${fixed} db { a [3], new = 1, kept {} }\n`)
  await until(() => expect(updates).toHaveLength(1))
  expect(updates[0].changes).toEqual([
    { path: ['db', 'a', 0], kind: 'changed' },
    { path: ['db', 'a', 1], kind: 'removed' },
    { path: ['db', 'new'], kind: 'added' },
    { path: ['db', 'old'], kind: 'removed' },
  ])
  expect(updates[0].previous).toBe(before)
  expect(before.db).toEqual({ a: [1, 2], old: 1, kept: {} })
  for (const key of ['token', 'url', 'at', 'tags', 'same', 'me', 'act']) expect(watcher.config[key]).toBe(before[key])
  expect(watcher.config.db.kept).toBe(before.db.kept)
  expect([watcher.config, watcher.config.db, watcher.config.db.a].every(Object.isFrozen)).toBe(true)
})

test('a change that only private fields show is not missed', async () => {
  class Hidden {
    #n
    constructor(n) {
      this.#n = n
    }
    get n() {
      return this.#n
    }
  }
  const { watcher, save } = await watching(undefined, {
    schema: z.looseObject({ a: z.int().transform((n) => new Hidden(n)) }),
  })
  save('a = 2\nb = 1\n')
  await until(() => expect(watcher.config.a.n).toBe(2))
})

test('a subscription to a path fires only for changes under it, until it is undone', async () => {
  const { watcher, save } = await watching({ 'app.jes': 'a = 1 db { n = 1 }\n' }, { schema: undefined })
  const heard = []
  const undo = watcher.subscribe('db', ({ value, previous, changes }) =>
    heard.push([value, previous, changes.map(({ path }) => path.join('.'))]),
  )
  watcher.subscribe(['db', 'n'], ({ value }) => heard.push(value))
  for (const text of ['a = 2 db { n = 1 }', 'a = 3 db { n = 2 }', 'a = 3']) {
    save(`${text}\n`)
    await watcher.reload()
  }
  undo()
  save('db { m = 1 }\n')
  await watcher.reload()
  expect(heard).toEqual([[{ n: 2 }, { n: 1 }, ['db.n']], 2, [undefined, { n: 2 }, ['db']], undefined])
})

test('a listener that throws or rejects goes to onError, and stops nothing', async () => {
  const { watcher, save, errors } = await watching()
  const faults = [new Error('thrown'), new Error('rejected')]
  const heard = []
  watcher.subscribe(() => {
    throw faults[0]
  })
  watcher.subscribe(() => Promise.reject(faults[1]))
  watcher.subscribe(({ config }) => heard.push(config.a))
  for (const n of [2, 3]) {
    save(version(n))
    await until(() => expect(heard.at(-1)).toBe(n))
  }
  expect(errors.map(({ cause }) => cause)).toEqual([...faults, ...faults])
  expect(watcher.error).toBeUndefined()
})

test('one fault or warning is told once, and recovery is told even when the value is as before', async () => {
  const good = `${version(1)}extra = 1\n`
  const { watcher, save, errors, warnings, reloads, updates } = await watching({ 'app.jes': good })
  for (const text of [`${good}c = ;\n`, `${good}c = ;\n`, `// moved\n${good}c = ;\n`]) {
    save(text)
    await expect(watcher.reload()).rejects.toThrow('semicolon')
  }
  expect(watcher.error.diagnostics[0].line).toBe(5)
  save(`// moved\n${good}`)
  await until(() => expect(reloads).toEqual([{ recovered: true }]))
  expect([errors.length, warnings.length, updates.length, watcher.error]).toEqual([1, 1, 0, undefined])
})

test('reload reads the host now, and has published when it resolves', async () => {
  const host = { n: 1 }
  const { watcher, seen } = await watching({ 'app.jes': 'a = n b = n\n' }, { host })
  host.n = 2
  await watcher.reload()
  expect(seen()).toEqual(['2/2'])
  expect(watcher.resolve({ n: 5 })).toEqual({ a: 5, b: 5 })
})

test.each(['close', 'abort', 'dispose'])('nothing is called after %s, even with a reload under way', async (way) => {
  const controller = new AbortController()
  const { watcher, save, updates, errors, reloads, root } = await watching(undefined, { signal: controller.signal })
  save(version(2))
  const pending = watcher.reload()
  await { close: watcher.close, abort: () => controller.abort(), dispose: watcher[Symbol.asyncDispose] }[way]()
  await expect(pending).rejects.toThrow('closed')
  // A second watcher shows when the first would have heard.
  const witness = await watching({}, { root })
  save(version(3))
  await witness.reaches({ a: 3 })
  expect([updates, errors, reloads, watcher.config.a]).toEqual([[], [], [], 1])
})

test('a signal that has aborted rejects with its reason', async () => {
  await expect(watchConfig({ cwd: project(), signal: AbortSignal.abort(new Error('too late')) })).rejects.toThrow(
    'too late',
  )
})

describe('in a process of its own', () => {
  const program = (options, rest) => `import fs from 'node:fs'
    import { watchConfig } from 'jeson'
    const cwd = ${JSON.stringify(project({ 'app.jes': version(1) }))}
    const watcher = await watchConfig({ cwd, ${options} })
    ${rest}`
  const saveAndClose = `watcher.subscribe(({ config }) => { console.log(config.a); watcher.close() })
    fs.writeFileSync(cwd + '/app.jes', 'a = 2\\nb = 2\\n')`

  test.each([
    ['close lets it end', '', saveAndClose, '2\n'],
    ['persistent: false lets it end', 'persistent: false', 'console.log(watcher.config.a)', '1\n'],
    [
      'polling that is not persistent lets it end',
      'persistent: false, poll: true',
      'console.log(watcher.config.a)',
      '1\n',
    ],
    [
      'a refused reload that nobody awaits is no crash',
      'onError() { console.log("told"); watcher.close() }',
      "fs.writeFileSync(cwd + '/app.jes', ';\\n\\n'); watcher.reload()",
      'told\n',
    ],
  ])('%s', (_, options, rest, stdout) => {
    expect(script(program(options, rest))).toMatchObject({ status: 0, stdout, stderr: '' })
  })

  test('when chokidar cannot start, that is reported, and polling takes over', () => {
    const text = program('onError: (error) => console.log(error.diagnostics[0].code)', saveAndClose)
    expect(script(text, { env: { CHOKIDAR_INTERVAL: 'x' } })).toMatchObject({ status: 0, stdout: 'watch-failed\n2\n' })
  })

  // A user namespace has a watch limit of its own, so the rest of the machine is not affected.
  const withNoWatches = (...command) =>
    spawnSync(
      'unshare',
      ['-Ur', 'sh', '-c', 'echo 0 > /proc/sys/user/max_inotify_watches && exec "$@"', 'sh', ...command],
      { cwd: path.join(checkout, 'test'), encoding: 'utf8', timeout: 30_000 },
    )

  test.runIf(withNoWatches('true').status === 0)(
    'running out of watch handles is reported, and polling takes over',
    () => {
      const text = program('onError: (error) => console.log(error.diagnostics[0].code, error.cause.code)', saveAndClose)
      expect(withNoWatches(process.execPath, '--input-type=module', '-e', text)).toMatchObject({
        status: 0,
        stdout: 'watch-failed ENOSPC\n2\n',
      })
    },
  )

  test('a short soak passes', () => {
    const { status, stdout, stderr } = node(['--expose-gc', path.join(checkout, 'test/long/soak.js'), '3000'])
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
    expect(stdout).toContain('3000 changes')
  })
})

test.each([
  ['none for a schema that is not async', z.object({ a: z.int() }), false],
  ['one for a schema that waits', z.object({ a: z.int() }).refine(() => stall(20, true)), true],
])('a reload starts a timer only if it must: %s', async (_, schema, isExpected) => {
  const file = { name: 'app.jes', text: 'a = 1' }
  const watcher = await watchConfig({ files: [file], schema })
  onTestFinished(() => watcher.close())
  const started = vi.spyOn(globalThis, 'setInterval')
  onTestFinished(() => started.mockRestore())
  file.text = 'a = 2'
  await watcher.reload()
  expect([watcher.config.a, started.mock.calls.length > 0]).toEqual([2, isExpected])
})
