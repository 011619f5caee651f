// An app only gets a set of remote texts that was published, whole. test/long/fleet.js has the model of this.
import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { loadConfig } from 'jeson'
import { fromUrl } from 'jeson/remote'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { project, until, write } from '../support/index.js'
import { holding, refusalOf, watching } from '../support/sources.js'
import { answer, store } from '../support/store.js'

const limits = z.object({ limit: z.int(), other: z.int().optional() })
const shop = (more) => ({
  cwd: project({ 'app.jes': 'limit = 1000\n' }),
  env: {},
  schema: limits,
  ...more,
})
const once = (options) => ({ onWarning() {}, ...options })

describe('nothing is not a config', () => {
  const NOTHING = ['', ' \n', '\ufeff', '// limits\n', '{"error":"upstream timeout"}', '[]']

  test.each(NOTHING)('%j is an outage, and is never cached', async (text) => {
    const live = holding('limit = 5')
    const options = shop({ remote: [live], remoteCache: 'cache' })
    const { watcher, errors, configs } = await watching(options)
    live.text = text
    await until(() => expect(errors).toEqual(['remote-unavailable']))
    expect(watcher.remote[0]).toMatchObject({ staleSince: expect.any(Date), error: expect.any(Error) })
    write(options.cwd, { 'app.jes': 'limit = 1000\nother = 1\n' })
    await until(() => expect(configs).toEqual([{ limit: 5, other: 1 }]))
    expect((await watching(options)).watcher.config.limit).toBe(5)

    live.text = '{ /* cleared */ }'
    await until(() => expect([watcher.config.limit, watcher.remote]).toEqual([1000, [{ name: 'live' }]]))
  })

  test.each([
    ['live.yaml', '# limits\n', 'is empty'],
    ['live.yaml', '---\n', 'is empty'],
    ['live', '{"error":"hunter22"}', 'live:1:2  this text has no key that the app knows'],
    ['live', '\nlimt = 5', "Did you mean 'limit'?"],
  ])('with no cache, %s with %j stops a start', async (name, text, reason) => {
    const { message } = await refusalOf(once(shop({ remote: [holding(text, { name })] })))
    expect([message, message.includes('hunter22')]).toEqual([expect.stringContaining(reason), false])
  })

  test("a text that returns after a proxy's error is no rollback, and takes one request", async () => {
    const server = await store('limit = 5 // with a comment that makes it the longer text')
    const { watcher, warnings } = await watching(shop({ remote: [fromUrl(server.url, { interval: 5 })] }))
    const good = server.text
    for (const _ of [1, 2, 3]) {
      server.text = '{"error":"upstream timeout"}'
      await until(() => expect(watcher.remote[0].error).toBeDefined())
      // One good reply, and then none.
      server.handler = (_request, response) => {
        server.handler = (_later, held) => Object.assign(server, { held })
        response.end(good)
      }
      await until(() => expect([watcher.remote[0].staleSince, server.held]).toEqual([undefined, expect.anything()]))
      server.held.end(good)
      Object.assign(server, { handler: undefined, held: undefined })
    }
    expect(warnings).toEqual([])
  })

  test('with no schema, the last good text and the other layers know the keys', async () => {
    const live = holding('flag = 1')
    const { watcher, errors } = await watching(shop({ schema: undefined, remote: [live] }))
    live.text = '{"error":"upstream timeout"}'
    await until(() => expect([errors, watcher.config]).toEqual([['remote-unavailable'], { limit: 1000, flag: 1 }]))
    live.text = 'limit = 5'
    await until(() => expect(watcher.config).toEqual({ limit: 5 }))
  })

  test('a text may have only keys that references use, or any key of a record', async () => {
    const cwd = project({ 'app.jes': 'limit = size' })
    expect((await loadConfig({ cwd, schema: limits, remote: [holding('size = 5')] })).config).toEqual({ limit: 5 })
    const remote = [holding('size = 5'), holding('limit = size', { name: 'slow', delay: 30 })]
    expect((await loadConfig({ files: [], schema: limits, remote })).config).toEqual({ limit: 5 })

    const flags = holding('a = true')
    const { watcher } = await watching({ files: [], schema: z.record(z.string(), z.boolean()), remote: [flags] })
    flags.text = 'b = true'
    await until(() => expect(watcher.config).toEqual({ b: true }))
  })

  test.each([
    ['limit = 5', 'limit = 6 added = 1', 6],
    ['limit = 5 added = 1', 'added = 2', 1000],
    ['{}', 'added = 1', 1000],
  ])('an older release follows %j to %j, and restarts on it', async (before, after, limit) => {
    const live = holding(before)
    const options = shop({ remote: [live], remoteCache: 'cache' })
    const { watcher, errors, reloads } = await watching(options)
    live.text = after
    await until(() => expect(reloads).toHaveLength(1))
    await watcher.close()
    const restarted = await loadConfig(once(options))
    expect([watcher.config, errors, restarted.config, restarted.remote]).toEqual([
      { limit },
      [],
      { limit },
      [{ name: 'live' }],
    ])
  })

  test.each([limits, limits.loose(), undefined])(
    "one source's junk does not vouch for another's: %#",
    async (schema) => {
      const [cleared, live] = [holding('{}', { name: 'cleared' }), holding('limit = 5')]
      const { watcher, errors, reloads } = await watching(shop({ schema, remote: [cleared, live] }))
      cleared.text = '{"error":"upstream timeout"}'
      await until(() => expect(reloads).toHaveLength(1))
      live.text = cleared.text
      await until(() => expect([errors, watcher.config.limit]).toEqual([['remote-unavailable'], 5]))
    },
  )

  test.each([
    [false, { limit: 1000 }, [], ['remote-gone'], ['remote-gone']],
    [true, { limit: 5 }, ['remote-unavailable'], [], ['remote-stale']],
  ])('an optional text that is gone, under keepIfGone: %s', async (keepIfGone, config, errors, advice, atStart) => {
    const live = holding('limit = 5', { optional: true, keepIfGone })
    const options = shop({ remote: [live], strict: true })
    await loadConfig(once({ ...options, remoteCache: 'cache' }))
    const seen = await watching(options)
    live.text = undefined
    await until(() => expect([seen.watcher.config, seen.errors, seen.warnings]).toEqual([config, errors, advice]))
    const restarted = await watching({ ...options, remoteCache: 'cache' })
    expect([restarted.watcher.config, restarted.warnings]).toEqual([config, atStart])
    expect((await loadConfig(once(options))).warnings).toEqual([])
  })
})

describe('the set is the unit', () => {
  const schema = z
    .object({ max: z.int(), password: z.string(), pool: z.int() })
    .refine(({ pool, max }) => pool <= max, 'pool must not be over max')
  function pair(more) {
    const [first, second] = [holding("max = 50 password = 'old'"), holding('pool = 20', { name: 'pool' })]
    return { first, second, options: { cwd: project(), files: [], schema, remote: [first, second], ...more } }
  }

  test('a restart after a good push and a bad one holds what a running process does', async () => {
    const { first, second, options } = pair({ remoteCache: 'cache' })
    first.text = "max = 300 password = 'old'"
    const { watcher, errors } = await watching(options)
    first.text = "max = 100 password = 'new'"
    await until(() => expect(watcher.config.password).toBe('new'))
    second.text = 'pool = 200'
    await until(() => expect(errors).toEqual(['invalid-value']))
    await watcher.close()
    const { config, warnings, remote } = await loadConfig(once(options))
    expect([config, warnings[0].origin]).toEqual([{ max: 100, password: 'new', pool: 20 }, 'pool'])
    expect(remote.map(({ staleSince }) => staleSince)).toEqual([undefined, expect.any(Date)])
  })

  test('six sources start from the cache, however many are gone', async () => {
    const remote = [0, 1, 2, 3, 4, 5].map((index) => holding(`key${index} = 1`, { name: `source${index}` }))
    const options = { cwd: project(), files: [], remote, remoteCache: 'cache', onWarning() {} }
    const { config } = await loadConfig(options)
    for (const source of remote.slice(4)) source.text = undefined
    expect((await loadConfig(options)).config).toEqual(config)
  })

  test('a change of one source does not overtake an earlier one of another', async () => {
    const { first, second, options } = pair()
    first.interval = 1e6
    const { configs } = await watching(options)
    first.text = "max = 60 password = 'new'"
    second.text = 'pool = 30'
    await until(() => expect(configs).toEqual([{ max: 60, password: 'new', pool: 30 }]))
  })

  test('a change waits out a short outage of another source, and not a long one', async () => {
    const { first, second, options } = pair()
    const { configs, errors } = await watching(options)
    first.text = new Error('it is down')
    second.text = 'pool = 30'
    await until(() => expect([errors, first.failures > 3]).toEqual([['remote-unavailable'], true]))
    first.text = "max = 60 password = 'new'"
    await until(() => expect(configs).toEqual([{ max: 60, password: 'new', pool: 30 }]))
    first.text = new Error('it is down')
    second.text = 'pool = 40'
    await until(() => expect(configs.at(-1)).toEqual({ max: 60, password: 'new', pool: 40 }))
  })
})

describe('remoteCache', () => {
  test('is written again after it was deleted, damaged or out of reach', async () => {
    const options = shop({ remote: [holding('limit = 5')], remoteCache: 'blocked/cache' })
    write(options.cwd, { blocked: '' })
    const folder = path.join(options.cwd, options.remoteCache)
    const down = once({ ...options, remote: [holding(new Error('it is down'))] })
    const { warnings } = await watching(options)
    const mends = () =>
      until(async () => expect((await loadConfig(down)).warnings).toMatchObject([{ code: 'remote-stale' }]))
    fs.rmSync(path.join(options.cwd, 'blocked'))
    await mends()
    for (const name of fs.readdirSync(folder)) fs.rmSync(path.join(folder, name), { force: true })
    await mends()
    for (const name of fs.readdirSync(folder)) if (name.endsWith('.json')) write(folder, { [name]: '{' })
    await mends()
    expect(warnings).toEqual(['remote-cache'])
  })

  test('tells a start that a source has gone back', async () => {
    const options = once(shop({ remoteCache: 'cache' }))
    const codes = []
    for (const limit of [1, 2, 1, 1])
      codes.push(
        (await loadConfig({ ...options, remote: [holding(`limit = ${limit}`)] })).warnings.map(({ code }) => code),
      )
    expect(codes).toEqual([[], [], ['remote-rollback'], []])
  })

  test("is cleared of killed writers' files, and of no others", async () => {
    const [killed, atWork] = [0, 1].map(() => `app-0123456789abcdef.json.${randomUUID()}.tmp`)
    const cwd = project({ [killed]: '', [atWork]: '', 'notes.tmp': '' })
    for (const name of [killed, 'notes.tmp']) fs.utimesSync(path.join(cwd, name), 1, 1)
    await loadConfig({ cwd, files: [], remote: [holding('a = 1')], remoteCache: '.' })
    expect(fs.readdirSync(cwd).filter((name) => name.endsWith('.tmp'))).toEqual([atWork, 'notes.tmp'])
  })

  test('of format version 2 is read', async () => {
    const cwd = project({
      'app-6d0763ab55dd89df.sets.json':
        '{"version":2,"sha256":"9763020c76ea89091794514187ef33b5bce2c3610d0ed9dbfe492fed9238e71c","sets":[[{"texts":[{"name":"live","text":"max = 5"}],"seenAt":1798141494796},{"texts":[{"name":"pool","text":"pool = 2"}],"seenAt":1798141494799}]]}',
    })
    const remote = [holding(new Error('it is down')), holding(new Error('it is down'), { name: 'pool' })]
    expect((await loadConfig(once({ cwd, files: [], remote, remoteCache: '.' }))).config).toEqual({ max: 5, pool: 2 })
  })
})

describe('a watcher is never stuck', () => {
  test('it stays away for as long as Retry-After says, unless reload() asks', async () => {
    const server = await store('limit = 5')
    const { watcher, errors } = await watching(shop({ remote: [fromUrl(server.url, { interval: 5 })] }))
    const other = holding('limit = 5')
    await watching(shop({ remote: [other] }))
    server.handler = answer(429, { 'retry-after': '200' })
    await until(() => expect(errors).toEqual(['remote-unavailable']))
    const [asked, polls] = [server.requests.length, other.readings]
    await until(() => expect(other.readings).toBeGreaterThan(polls + 30))
    expect(server.requests).toHaveLength(asked)
    Object.assign(server, { handler: undefined, text: 'limit = 6' })
    await watcher.reload()
    expect(watcher.config.limit).toBe(6)
  })

  test('a refinement that hangs gives way to the next change', async () => {
    const live = holding('limit = 5')
    const asked = []
    const schema = limits.refine(
      ({ limit }) => new Promise((resolve) => asked.push(limit) && limit !== 6 && resolve(true)),
    )
    const { configs, errors } = await watching(shop({ schema, remote: [live] }))
    live.text = 'limit = 6'
    await until(() => expect(asked).toContain(6))
    live.text = 'limit = 7'
    await until(() => expect([configs, errors]).toEqual([[{ limit: 7 }], ['schema-error']]))
  })
})
