// `accept` and `revert`: a running app refuses a valid change, or undoes one.
import fs from 'node:fs'
import path from 'node:path'
import { loadConfig, watchConfig } from 'jeson'
import { secret } from 'jeson/schema'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { places, project, until, write } from '../support/index.js'
import { holding, watching } from '../support/sources.js'

const schema = z.object({ pool: z.object({ max: z.int() }), password: secret().optional(), note: z.int().optional() })
const textOf = (max, more = '') => `// the shop\npool { max = ${max} }\n${more}\n`
const maxOf = ({ pool }) => pool.max

/** The same config from each kind of place. `push` publishes a text there. */
const PLACES = {
  'a file'(text) {
    const cwd = project({ 'app.jes': text })
    return { name: 'app.jes', options: { cwd }, push: (next) => write(cwd, { 'app.jes': next }) }
  },
  'a source'(text) {
    const live = holding(text)
    const push = (next) => Object.assign(live, { text: next })
    return { name: 'live', options: { cwd: project(), files: [], remote: [live] }, push, live }
  },
  'a ConfigFile'(text) {
    const listeners = new Set()
    const subscribe = (listener) => listeners.add(listener) && (() => listeners.delete(listener))
    const file = { name: 'page.jes', text, subscribe }
    function push(next) {
      file.text = next
      for (const listener of listeners) listener()
    }
    return { name: 'page.jes', options: { cwd: project(), files: [file] }, push }
  },
}

async function start(place, more = {}) {
  const made = PLACES[place](textOf(10))
  const options = { schema, env: {}, ...made.options, ...more }
  const seen = await watching(options)
  async function reach(max, text = textOf(max)) {
    made.push(text)
    await until(() => expect(maxOf(seen.watcher.config)).toBe(max))
  }
  return { ...made, ...seen, options, reach }
}

function refuseOne({ config }) {
  if (maxOf(config) === 1) throw new Error('one is too few')
}

describe.each(Object.keys(PLACES))('from %s', (place) => {
  test('accept sees a change before the subscribers, and a throw refuses it at its line', async () => {
    const asked = []
    function accept(proposed) {
      asked.push([maxOf(proposed.config), proposed.previous && maxOf(proposed.previous), proposed.changes])
      refuseOne(proposed)
    }
    const { watcher, push, reach, configs, errors, reloads, name } = await start(place, { accept })
    push(textOf(10, '// a comment'))
    await until(() => expect(reloads).toHaveLength(1))
    push(textOf(1, '// a comment'))
    await until(() => expect(errors).toEqual(['change-refused']))
    expect(watcher.error.message).toMatch(`${name}:2:14  pool.max: accept refused this change: one is too few`)
    await reach(20)
    const changes = [{ path: ['pool', 'max'], kind: 'changed' }]
    expect([asked[0], asked[1], asked.at(-1)]).toEqual([
      [10, undefined, [{ path: ['pool'], kind: 'added' }]],
      [1, 10, changes],
      [20, 10, changes],
    ])
    expect([configs.map(maxOf), watcher.error]).toEqual([[20], undefined])
    expect(watcher.status).toEqual({ loadedAt: expect.any(Date), reloads: 2, failures: 1, restartNeeded: [] })
  })

  test('revert publishes the previous config, and its texts stay refused until they change', async () => {
    const { watcher, reach, configs, errors, name } = await start(place)
    const first = watcher.config
    await expect(watcher.revert('too soon')).rejects.toThrow('no config to go back to')
    await reach(1)
    await watcher.revert('the error rate rose')
    expect([watcher.config, `${watcher.explain('pool.max')}`]).toEqual([first, expect.stringContaining('= 10')])
    expect([places(watcher.error.diagnostics), errors]).toEqual([[`reverted ${name}`], ['reverted']])
    await expect(watcher.reload()).rejects.toThrow('the error rate rose')
    await expect(watcher.revert('again')).rejects.toThrow('no config to go back to')
    await reach(20)
    await reach(1)
    expect([configs.map(maxOf), errors, watcher.error]).toEqual([[1, 10, 20, 1], ['reverted'], undefined])
  })

  test('a revert outlasts a restart, for loadConfig too, and ends when the text changes', async () => {
    const { watcher, reach, options, push } = await start(place, { remoteCache: 'cache' })
    await reach(1)
    await watcher.revert('the error rate rose')
    await watcher.close()
    const { config, warnings } = await loadConfig({ ...options, onWarning() {} })
    expect([maxOf(config), warnings.at(-1)]).toMatchObject([10, { code: 'reverted', advice: true }])
    const restarted = await watching(options)
    await expect(restarted.watcher.reload()).rejects.toThrow('the error rate rose')
    expect(maxOf(restarted.watcher.config)).toBe(10)
    push(textOf(20))
    await until(() => expect(maxOf(restarted.watcher.config)).toBe(20))
    await restarted.watcher.close()
    push(textOf(1))
    expect(maxOf((await loadConfig(options)).config)).toBe(1)
  })
})

describe('accept', () => {
  test('keeps a refused push out of the cache, so a restart falls back, and then tries again', async () => {
    let isFaulty = true
    const accept = async (proposed) => isFaulty && refuseOne(proposed)
    const { watcher, push, errors, options } = await start('a source', { accept, remoteCache: 'cache' })
    push(textOf(1))
    await until(() => expect(errors).toHaveLength(1))
    await watcher.close()
    const restarted = await watching(options)
    expect([maxOf(restarted.watcher.config), restarted.warnings]).toEqual([10, ['remote-stale', 'change-refused']])
    isFaulty = false
    await until(() => expect([maxOf(restarted.watcher.config), restarted.watcher.error]).toEqual([1, undefined]))
  })

  test('that refuses the first config, with nothing cached, fails the start', async () => {
    const options = { cwd: project({ 'app.jes': textOf(1) }), accept: refuseOne }
    await expect(watchConfig(options)).rejects.toThrow('accept refused this config: one is too few')
  })

  test('is asked again after a refusal, which is reported once', async () => {
    let refusals = 2
    function accept({ previous }) {
      if (previous && refusals-- > 0) throw new Error('the database is down')
    }
    const { reach, errors, reloads } = await start('a file', { accept })
    await reach(20)
    expect([errors, reloads]).toEqual([['change-refused'], [{ recovered: true }]])
  })

  test.each([false, 20])('is aborted by a newer change and by close, under poll: %s', async (poll) => {
    const signals = []
    const accept = ({ config, signal }) => maxOf(config) > 1 || new Promise(() => signals.push(signal))
    const { watcher, push, reach, errors, configs } = await start('a file', { accept, poll })
    push(textOf(1))
    await until(() => expect(signals).toHaveLength(1))
    const reloaded = watcher.reload()
    await reach(20)
    await reloaded
    push(textOf(0))
    await until(() => expect(signals).toHaveLength(2))
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, false])
    await watcher.close()
    expect([signals[1].reason.message, errors, configs.map(maxOf)]).toEqual(['the watcher is closed', [], [20]])
  })

  test('gets to finish though a comment in the text is new at each reading', async () => {
    const live = holding(textOf(10))
    const stamped = { name: 'live', interval: 5, read: async () => `${await live.read()}// ${live.readings + 1e6}` }
    // It answers only after the text has changed many times.
    const accept = ({ previous }, from = live.readings) =>
      previous && until(() => expect(live.readings).toBeGreaterThan(from + 30))
    const { configs } = await watching({ files: [], schema, remote: [stamped], accept })
    live.text = textOf(20)
    await until(() => expect(configs.map(maxOf)).toEqual([20]))
  })

  test("shows no secret of either config in its reason, nor in revert's", async () => {
    const tell = (...configs) => configs.map(({ password }) => password?.reveal()).join(' and ')
    function accept({ config, previous }) {
      if (maxOf(config) === 1) throw new Error(`cannot log in with ${tell(config, previous)}`)
    }
    const { watcher, push, reach, errors } = await start('a source', { accept })
    await reach(20, textOf(20, "password = 'first-word'"))
    push(textOf(1, "password = 'second-word'"))
    await until(() => expect(errors).toHaveLength(1))
    expect(places(watcher.error.diagnostics)).toEqual(['change-refused live:2:14', 'change-refused live:3:12'])
    expect(JSON.stringify(watcher.error)).not.toMatch(/-word/)
    await reach(30, textOf(30, "password = 'third-word'"))
    await watcher.revert('third-word is wrong')
    expect(watcher.error.message).toContain('[secret] is wrong')
  })
})

describe('revert', () => {
  test('from a listener comes after the change for every listener', async () => {
    const { watcher, push } = await start('a source')
    const heard = []
    watcher.subscribe(({ config }) => maxOf(config) === 1 && watcher.revert('at once'))
    watcher.subscribe(({ config, previous }) => heard.push(`${maxOf(previous)} to ${maxOf(config)}`))
    push(textOf(1))
    await until(() => expect(heard).toEqual(['10 to 1', '1 to 10']))
  })

  test('does not wait for accept, which is asked anew against the restored config', async () => {
    const asked = []
    const accept = ({ config, previous }) =>
      asked.push(previous && maxOf(previous)) &&
      (maxOf(config) !== 20 || maxOf(previous) === 10 || new Promise(() => {}))
    const { watcher, push, reach, configs } = await start('a source', { accept })
    await reach(1)
    push(textOf(20))
    await until(() => expect(asked).toHaveLength(3))
    await watcher.revert('slow')
    await until(() => expect(configs.map(maxOf)).toEqual([1, 10, 20]))
  })

  test('is not undone by a change to another text', async () => {
    const [live, cwd] = [holding(textOf(10)), project({ 'app.jes': 'note = 1\n' })]
    const { watcher, configs } = await watching({ cwd, schema, remote: [live] })
    live.text = textOf(1)
    await until(() => expect(configs).toHaveLength(1))
    await watcher.revert('harmful')
    write(cwd, { 'app.jes': 'note = 2\n' })
    await expect(watcher.reload()).rejects.toThrow('harmful')
    live.text = textOf(10)
    await until(() => expect([watcher.config, watcher.error]).toEqual([{ note: 2, pool: { max: 10 } }, undefined]))
  })

  test('blames only the texts that made the change, and is not used up by a reload that changes no setting', async () => {
    const [live, canary] = [holding(textOf(10)), holding('{}', { name: 'canary' })]
    const random = schema.extend({ id: z.number().default(Math.random) })
    const { watcher } = await watching({ files: [], schema: random, remote: [live, canary] })
    canary.text = textOf(1)
    await watcher.reload()
    live.text = textOf(20)
    await watcher.reload()
    await watcher.revert('harmful')
    live.text = textOf(30)
    await expect(watcher.reload()).rejects.toThrow('harmful')
    expect(maxOf(watcher.config)).toBe(10)
  })

  test('is not lifted by a process that has not yet seen the harmful text', async () => {
    const { watcher, reach, options } = await start('a source', { remoteCache: 'cache' })
    const behind = holding(textOf(10))
    const lagging = await watching({ ...options, remote: [behind] })
    behind.text = new Error('it is down')
    await until(() => expect(lagging.errors).toHaveLength(1))
    await reach(1)
    await watcher.revert('harmful')
    await expect(lagging.watcher.reload()).rejects.toThrow('it is down')
    await lagging.watcher.close()
    expect(maxOf((await watching(options)).watcher.config)).toBe(10)
  })

  test("of a file holds in the next release's folder", async () => {
    const { watcher, reach, options } = await start('a file', { remoteCache: project() })
    await reach(1)
    await watcher.revert('harmful')
    expect(maxOf((await watching({ ...options, cwd: project({ 'app.jes': textOf(1) }) })).watcher.config)).toBe(10)
  })

  test('twice over, a restart with the store down still has the last good config', async () => {
    const { watcher, reach, push, options } = await start('a source', { remoteCache: 'cache' })
    for (const max of [1, 2]) {
      await reach(max)
      await watcher.revert('harmful')
    }
    await watcher.close()
    push(new Error('it is down'))
    expect(maxOf((await watching(options)).watcher.config)).toBe(10)
  })

  test('so it does if the second came and went while the cache was still being written', { repeats: 9 }, async () => {
    const { watcher, reach, push, options } = await start('a source', { remoteCache: 'cache' })
    await reach(1)
    const first = watcher.revert('harmful')
    push(textOf(2))
    await watcher.reload()
    await Promise.all([first, watcher.revert('harmful')])
    await watcher.close()
    push(new Error('it is down'))
    expect(maxOf((await watching(options)).watcher.config)).toBe(10)
  })

  test('leaves a running process that shares the folder alone, and binds one that starts', async () => {
    const { watcher, reach, options } = await start('a source', { remoteCache: 'cache' })
    const neighbour = await watching(options)
    await reach(1)
    await watcher.revert('harmful')
    await neighbour.watcher.reload()
    await neighbour.watcher.close()
    const late = await watching(options)
    expect([neighbour, late].map((each) => maxOf(each.watcher.config))).toEqual([1, 10])
  })

  test('undoes a new layer, over a restart too', async () => {
    const { watcher, options } = await start('a file', { remoteCache: 'cache' })
    write(options.cwd, { 'app.local.jes': textOf(1) })
    await watcher.reload()
    await watcher.revert('harmful')
    expect(maxOf((await watching(options)).watcher.config)).toBe(10)
  })

  test('undoes a variable, and stores nothing of it', async () => {
    const env = {}
    const cwd = project({ 'app.jes': 'note = env.NOTE ?? 1\npool { max = env.MAX ?? 10 }\n' })
    const { watcher } = await watching({ cwd, schema, env, remoteCache: 'cache' })
    Object.assign(env, { NOTE: '1' })
    await watcher.reload()
    env.MAX = '1'
    await watcher.reload()
    await watcher.revert('harmful')
    await expect(watcher.reload()).rejects.toThrow('MAX (environment)')
    expect([maxOf(watcher.config), fs.existsSync(path.join(cwd, 'cache'))]).toEqual([10, false])
  })

  test('needs a reason, and an open watcher', async () => {
    const { watcher, reach } = await start('a source')
    await reach(1)
    await expect(watcher.revert()).rejects.toThrow('takes the reason as a string')
    await watcher.close()
    await expect(watcher.revert('late')).rejects.toThrow('closed')
  })
})
