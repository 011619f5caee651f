// Remote layers and their cache. test/remote has the tests on nginx and etcd.

import { spawn } from 'node:child_process'
import { EventEmitter, on, once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { loadConfig, loadConfigSync, watchConfig } from 'jeson'
import { fromUrl } from 'jeson/remote'
import { secret } from 'jeson/schema'
import { describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { checkout, encoded, failure, installedProject, places, project, until, write } from '../support/index.js'
import { isWindows } from '../support/platform.js'
import { refusalOf, watching as watchingAll } from '../support/sources.js'
import { answer, store } from '../support/store.js'

const schema = z.object({ port: z.int(), url: z.string().optional(), token: secret().optional() })
const base = (more) => ({
  cwd: project({ 'app.jes': "host = 'a' port = 1" }),
  env: {},
  schema: schema.loose(),
  onWarning() {},
  ...more,
})
const fixed = (content, more) => ({ name: 'live', read: async () => content, ...more })
const down = (more) => fixed('', { read: () => Promise.reject(new Error('it is down')), ...more })

async function watching(options) {
  const seen = await watchingAll(options)
  const ports = []
  seen.watcher.subscribe(({ config }) => ports.push(config.port))
  return { ...seen, ports }
}

describe('a remote layer', () => {
  test('goes over the files and under the variables, with references and explain', async () => {
    const remote = [
      fixed('port = 2\nurl = `${host}:${port}`'),
      fixed(encoded('\ufeffhost: é', 'utf-16le'), { name: 'b.yaml' }),
    ]
    const loaded = await loadConfig(base({ remote, envPrefix: 'APP', env: { APP_PORT: '3' } }))
    expect(loaded.config).toEqual({ host: 'é', port: 3, url: 'é:3' })
    expect(`${loaded.explain('port')}`).toContain('overrides 2 from live:1:8')
    expect([loaded.resolve({}).url, loaded.remote]).toEqual(['é:3', [{ name: 'live' }, { name: 'b.yaml' }]])
  })

  test.each([
    ["\nport = 'x' token = 'hunter22'", 'invalid-value live:2:8'],
    ["$extends = 'app.jes'", 'invalid-extends live:1:12'],
    [undefined, 'not-found live'],
    [Buffer.from('a = "\xff"', 'latin1'), 'invalid-encoding live:1:6'],
    [' '.repeat(101), 'max-size live:1:1'],
    [{ port: 1 }, 'remote-unavailable live'],
  ])('refuses %j at its place', async (content, place) => {
    const error = await refusalOf(base({ remote: [fixed(content)], maxSize: 100 }))
    expect([places(error.diagnostics), error.message.includes('hunter22')]).toEqual([[place], false])
  })

  test('may be optional, which strict allows only while the store answers', async () => {
    const loaded = await loadConfig(base({ remote: [fixed(undefined, { optional: true })], strict: true }))
    expect([loaded.config.port, loaded.warnings]).toEqual([1, []])
    const { warnings, remote } = await loadConfig(base({ remote: [down({ optional: true })] }))
    expect([places(warnings), remote[0].staleSince]).toEqual([['remote-unavailable live'], expect.any(Date)])
    expect((await refusalOf(base({ remote: [down({ optional: true })], strict: true }))).message).toContain(
      'it is down. Under strict, an optional source must answer too.',
    )
  })

  test('is given up on after its timeout, and loadConfigSync refuses it by name', async () => {
    const options = base({ remote: [fixed('', { timeout: 20, read: () => new Promise(() => {}) })] })
    expect((await refusalOf(options)).message).toContain('no answer within 20 ms')
    expect((await refusalOf(base({ remote: [fixed('', { interval: 0 })] }))).message).toMatch(/interval.*milliseconds/)
    expect(failure(() => loadConfigSync(options)).message).toContain('remote, which has live')
  })
})

describe('a watcher', () => {
  test('follows changes, and keeps the last good config through a bad text, a deletion and an outage', async () => {
    const server = await store('port = 2')
    const options = base({ remote: [fromUrl(server.url, { interval: 10 })] })
    const { watcher, errors, ports } = await watching(options)
    server.text = 'port = 3'
    await until(() => expect(ports).toEqual([3]))
    server.text = "port = 'x'"
    await until(() => expect(errors).toEqual(['invalid-value']))
    expect(watcher.remote[0]).toEqual({ name: server.url, staleSince: expect.any(Date) })
    server.text = undefined
    await until(() => expect(errors).toHaveLength(2))
    server.text = 'port = 4'
    await until(() => expect([ports, watcher.remote]).toEqual([[3, 4], [{ name: server.url }]]))

    server.handler = answer(503)
    await until(() => expect(server.statuses.filter((status) => status === 503).length).toBeGreaterThan(2))
    const [{ staleSince, error }] = watcher.remote
    write(options.cwd, { 'app.jes': "host = 'b' port = 1\n" })
    await until(() => expect(watcher.config).toEqual({ host: 'b', port: 4 }))
    expect([errors, error.message]).toEqual([
      ['invalid-value', 'not-found', 'remote-unavailable'],
      expect.stringContaining('503'),
    ])
    expect(watcher.remote[0].staleSince).toEqual(staleSince)
    await expect(watcher.reload()).rejects.toThrow('503')
    server.handler = undefined
    await until(() => expect(watcher.remote).toEqual([{ name: server.url }]))
    expect(errors).toHaveLength(3)
  })

  test('passes over a text that was read while it was half written', async () => {
    const texts = ['port = 1234']
    const read = async () => (texts.length > 1 ? texts.shift() : texts[0])
    const { ports } = await watching(base({ remote: [fixed('', { interval: 5, read })] }))
    texts.push('port = 5', 'port = 5678')
    await until(() => expect(ports).toEqual([5678]))
  })

  test.each([undefined, 'port = ['])('passes over a half-written text that follows %s', async (between) => {
    const texts = ['port = 1234', between, between, 'port = 56', 'port = 5678']
    const read = async () => (texts.length > 1 ? texts.shift() : texts[0])
    const { ports } = await watching(base({ remote: [fixed('', { interval: 5, read })] }))
    await until(() => expect(ports).toEqual([5678]))
  })

  test('follows a source that has watch, calls it again when it fails, and ends it on close', async () => {
    const pushes = new EventEmitter()
    let text = 'port = 2'
    async function* watch({ signal }) {
      const later = on(pushes, 'text', { signal })
      yield text
      for await (const [next] of later) yield next
    }
    const { watcher, errors, ports } = await watching(
      base({ remote: [{ name: 'bus', interval: 10, read: async () => text, watch }] }),
    )
    await until(() => expect(pushes.listenerCount('text')).toBe(1))
    pushes.emit('text', 'port = 3')
    await until(() => expect(ports).toEqual([3]))
    text = 'port = 4'
    pushes.emit('error', new Error('lost'))
    await until(() => expect([ports, errors]).toEqual([[3, 4], ['remote-unavailable']]))
    text = 'port = 5'
    await watcher.reload()
    expect(watcher.config.port).toBe(5)
    await watcher.close()
    expect(pushes.listenerCount('text')).toBe(0)
  })

  test.each([
    ['ends', async function* () {}],
    ['hangs', () => ({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) })],
  ])('reports a watch that %s before its first text', async (_, watch) => {
    const { watcher, errors } = await watching(base({ remote: [fixed('port = 2', { watch, timeout: 200 })] }))
    await until(() =>
      expect([errors, watcher.remote[0].staleSince]).toEqual([['remote-unavailable'], expect.any(Date)]),
    )
  })

  test('ends a start that waits, when its signal aborts', async () => {
    const controller = new AbortController()
    const read = () => new Promise(() => controller.abort(new Error('stop')))
    await expect(
      watchConfig(base({ remote: [fixed('', { read, timeout: 1e6 })], signal: controller.signal })),
    ).rejects.toThrow('stop')
  })

  test.each(['await watcher.close()', 'persistent'])('lets the process end: %s', async (how) => {
    const server = await store('a = 1')
    const text = `import { watchConfig } from 'jeson'; import { fromUrl } from 'jeson/remote'
      const persistent = ${how !== 'persistent'}
      const watcher = await watchConfig({ files: [], persistent, remote: [fromUrl('${server.url}', { interval: 50 })] })
      ${how}; console.log(watcher.config.a)`
    const child = spawn(process.execPath, ['--input-type=module', '-e', text], { cwd: path.join(checkout, 'test') })
    onTestFinished(() => child.kill())
    const [output, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'exit')])
    expect([`${output}`, status]).toEqual(['1\n', 0])
  })
})

describe('remoteCache', () => {
  async function cached() {
    const options = base({ remoteCache: 'cache/shop', strict: true })
    await loadConfig({ ...options, remote: [fixed("port = 2 token = 'hunter22'")] })
    const folder = path.join(options.cwd, 'cache/shop')
    return {
      options,
      folder,
      file: path.join(
        folder,
        fs.readdirSync(folder).find((name) => name.endsWith('.sets.json')),
      ),
    }
  }

  test.each([
    ['is down', down(), ['remote-stale live']],
    ['has a bad text', fixed("port = 'x'"), ['remote-stale live', 'invalid-value live:1:8']],
    ['has no text', fixed(undefined), ['remote-stale live', 'not-found live']],
  ])('serves a start when the source %s, with advice', async (_, source, advice) => {
    const { options, file } = await cached()
    const before = fs.readFileSync(file, 'utf8')
    const { config, warnings, remote } = await loadConfig({ ...options, remote: [source] })
    expect([config.port, places(warnings), warnings.every((each) => each.advice)]).toEqual([2, advice, true])
    expect([+remote[0].staleSince, fs.readFileSync(file, 'utf8')]).toEqual([
      JSON.parse(before).sets[0][0].seenAt,
      before,
    ])
  })

  test("leaves the reason in a watcher's error, until the text is mended", async () => {
    const source = fixed("port = 'x'", { interval: 10 })
    const { watcher, errors } = await watching({ ...(await cached()).options, remote: [source] })
    expect([watcher.config.port, places(watcher.error.diagnostics)]).toEqual([2, ['invalid-value live:1:8']])
    source.read = async () => 'port = 3000'
    await until(() => expect([watcher.config.port, watcher.error, errors]).toEqual([3000, undefined, []]))
    expect((await watching({ ...(await cached()).options, remote: [down()] })).watcher.error).toBeUndefined()
  })

  test('serves each source by itself when the list of sources has changed', async () => {
    const options = base({ remoteCache: 'cache' })
    const other = (content) => fixed(content, { name: 'other' })
    const start = (...remote) => loadConfig({ ...options, remote })
    await start(fixed('port = 2'), down({ name: 'third', optional: true }), other("url = 'a'"))
    const { config, warnings } = await start(fixed("port = 'x'"), other("url = 'a'"))
    expect([config.port, config.url, places(warnings)]).toEqual([
      2,
      'a',
      ['remote-stale live', 'invalid-value live:1:8'],
    ])
    expect((await start(down({ name: 'other' }))).config.url).toBe('a')
  })

  test('keeps earlier texts, for a process or a release that refuses the newest', async () => {
    const options = base({ remoteCache: 'cache' })
    for (const port of [20, 30, 40, 50]) await loadConfig({ ...options, remote: [fixed(`port = ${port}`)] })
    const upTo = (most, source) => ({ ...options, schema: z.object({ port: z.int().max(most) }), remote: [source] })
    expect((await loadConfig(upTo(45, fixed('port = 50')))).config.port).toBe(40)
    expect((await loadConfig(upTo(35, down()))).config.port).toBe(30)
    expect((await refusalOf(upTo(25, down()))).message).toContain('got 50')
    expect((await loadConfig(upTo(25, down({ optional: true })))).config.port).toBe(1)
  })

  test('tells a start that a text may be half written', async () => {
    const { options } = await cached()
    const texts = ['port = 3', "port = 345 token = 'hunter23'"]
    expect(
      (await loadConfig({ ...options, remote: [fixed('', { read: async () => texts.shift() })] })).config.port,
    ).toBe(345)
  })

  test('is for its owner alone, and for these sources alone', async () => {
    const { options, folder, file } = await cached()
    if (process.platform !== 'win32')
      expect([folder, file].map((each) => fs.statSync(each).mode & 0o777)).toEqual([0o700, 0o600])
    expect(places((await refusalOf({ ...options, remote: [down({ id: 'other' })] })).diagnostics)).toEqual([
      'remote-unavailable live',
    ])
  })

  test('of format version 1 is read', async () => {
    const options = base({ remoteCache: '.', remote: [down()] })
    write(options.cwd, {
      'app-754bf76067eae084.json':
        '{"version":1,"sha256":"cbdccda35da22c036c3568eb96479431e7c96d9cf395ed60a3ec34e246ff98be","texts":[{"text":"port = 7","seenAt":1790000000000}]}',
    })
    expect((await loadConfig(options)).config.port).toBe(7)
  })

  test.each([
    ['cut off', (text) => text.slice(0, -20)],
    ['changed', (text) => text.replace('port = 2', 'port = 3')],
    ['of a later format', (text) => text.replace('"version":2', '"version":3')],
  ])('that is %s is not used, and stops no good load', async (_, damage) => {
    const { options, folder, file } = await cached()
    fs.writeFileSync(file, damage(fs.readFileSync(file, 'utf8')))
    const fromFormat1 = await loadConfig({ ...options, remote: [down()] })
    expect([fromFormat1.config.port, fromFormat1.warnings.at(-1).code]).toEqual([2, 'remote-cache'])

    fs.writeFileSync(file, damage(fs.readFileSync(file, 'utf8')))
    for (const name of fs.readdirSync(folder)) if (!name.endsWith('.sets.json')) fs.rmSync(path.join(folder, name))
    const warnings = []
    const error = await refusalOf({ ...options, remote: [down()], onWarning: (each) => warnings.push(each) })
    expect([error.diagnostics[0].code, warnings.map(({ code }) => code)]).toEqual([
      'remote-unavailable',
      ['remote-cache'],
    ])
    expect((await loadConfig({ ...options, remote: [fixed('port = 4')] })).warnings).toEqual([])
    expect((await loadConfig({ ...options, remote: [down()] })).config.port).toBe(4)
  })

  test('that cannot be written gets advice, once', async () => {
    const server = await store('port = 2')
    const { ports, warnings, watcher } = await watching(
      base({ remoteCache: 'app.jes/cache', remote: [fromUrl(server.url, { interval: 5 })] }),
    )
    server.text = 'port = 3'
    await until(() => expect(ports).toEqual([3]))
    await watcher.close()
    expect(warnings).toEqual(['remote-cache'])
  })

  test('is whole while many loads write and read it', async () => {
    const { options, folder } = await cached()
    const textOf = (port) => `port = ${port} pad = '${'x'.repeat(port * 1500)}' url = 'u${port}'`
    // On Windows a write waits for the readers, and must still end within its timeout.
    const loads = Array.from({ length: isWindows ? 16 : 60 }, (_, port) =>
      loadConfig({ ...options, remote: [port % 2 ? down() : fixed(textOf(port))] }),
    )
    for (const { config, warnings } of await Promise.all(loads))
      expect([config.url ?? 'u2', warnings.find(({ code }) => code === 'remote-cache')?.message]).toEqual([
        `u${config.port}`,
        undefined,
      ])
    expect(fs.readdirSync(folder)).toHaveLength(2)
  })

  test("gets a watcher's accepted texts, and a watcher that starts from it catches up", async () => {
    const server = await store('port = 2')
    const options = base({ remoteCache: 'cache', remote: [fromUrl(server.url, { interval: 10 })] })
    const first = await watching(options)
    server.text = 'port = 3'
    await until(() => expect(first.ports).toEqual([3]))
    server.text = "port = 'x'"
    await until(() => expect(first.errors).toHaveLength(1))
    await first.watcher.close()
    server.handler = answer(500)
    const second = await watching(options)
    expect([second.watcher.config.port, second.warnings]).toEqual([3, ['remote-stale']])
    Object.assign(server, { handler: undefined, text: 'port = 4' })
    await until(() =>
      expect([second.ports, second.watcher.remote[0].staleSince, second.errors]).toEqual([[4], undefined, []]),
    )
  })
})

describe('the command', () => {
  async function inProject(files) {
    const server = await store('port = 2 region = 1')
    const cwd = installedProject({
      'jeson.config.js': `import { fromUrl } from 'jeson/remote'; import { z } from 'zod'
        const schema = z.object({ port: z.int(), size: z.int(), region: z.int() })
        export default { schema, host: {}, remote: [fromUrl('${server.url}')], remoteCache: 'cache' }`,
      'app.jes': 'size = region',
      ...files,
    })
    async function jeson(...args) {
      const child = spawn(process.execPath, [path.join(checkout, 'dist/cli.js'), ...args], { cwd })
      const [out, err, [status]] = await Promise.all([
        child.stdout.toArray(),
        child.stderr.toArray(),
        once(child, 'exit'),
      ])
      return [status, [...out, ...err].join('')]
    }
    return { server, cwd, jeson }
  }

  test('opens no connection under --files-only, with --remote, or for docs', async () => {
    const { server, jeson } = await inProject({
      'good.jes': 'port = 1 region = 2',
      'bad.jes': "region = 2\nport = 'x'",
      'short.jes': 'region = 2',
    })
    const results = await Promise.all([
      jeson('check', '--files-only', '--strict'),
      jeson('docs'),
      jeson('check', '--remote', 'good.jes'),
      jeson('check', '--files-only', '--remote', 'bad.jes'),
      jeson('check', '--files-only', '--remote', 'short.jes'),
      jeson('check', '--remote', 'gone.jes'),
    ])
    expect([results.map(([status]) => status), server.requests]).toEqual([[0, 0, 0, 1, 1, 1], []])
    expect(results.slice(3).map(([, output]) => output)).toEqual(
      ['bad.jes:2:8', 'port', 'no such file'].map((text) => expect.stringContaining(text)),
    )
  })

  test('otherwise reads the sources, and never the cache', async () => {
    const { server, cwd, jeson } = await inProject()
    expect(await jeson('explain', 'port')).toEqual([0, expect.stringContaining(`${server.url}:1:8`)])
    expect(fs.existsSync(path.join(cwd, 'cache'))).toBe(false)
  })
})
