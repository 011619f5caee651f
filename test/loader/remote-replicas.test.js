// `fromUrl` behind a balancer whose replicas have texts of different ages.
import { watchConfig } from 'jeson'
import { fromUrl } from 'jeson/remote'
import { describe, expect, onTestFinished, test } from 'vitest'
import { until } from '../support/index.js'
import { store } from '../support/store.js'

const dateAt = (minute) => new Date(Date.UTC(2020, 0, 1, 0, minute)).toUTCString()

const VALIDATORS = {
  'Last-Modified': ({ minute }) => ({ 'last-modified': dateAt(minute) }),
  'an ETag': ({ text }) => ({ etag: `"${text}"` }),
  'an ETag for each replica': ({ minute }, replica) => ({ etag: `"${replica}-${minute}"` }),
  'no validator': () => ({}),
  'the time of the request': (_file, _replica, count) => ({ 'last-modified': dateAt(count), date: dateAt(count) }),
}

/** Each makes a function that picks a request's replica. */
const BALANCERS = {
  'in turn'() {
    let count = 0
    return () => count++ % 2
  },
  'at random'() {
    let seed = 7
    return () => {
      seed = (seed * 48_271) % 2_147_483_647
      return (seed >> 8) % 2
    }
  },
  'by connection'() {
    const sockets = new Map()
    return ({ socket }) => sockets.get(socket) ?? sockets.set(socket, sockets.size % 2).get(socket)
  },
}

async function balanced(validators, pick = BALANCERS['in turn'](), options = {}) {
  const server = await store()
  const [files, warnings] = [[], []]
  server.handler = (request, response) => {
    const replica = pick(request)
    const file = files[replica]
    // Each connection serves a few requests, as under a balancer's limit.
    if (server.requests.filter(({ socket }) => socket === request.socket).length > 20) response.shouldKeepAlive = false
    if (!file) return response.writeHead(404).end()
    const headers = VALIDATORS[validators](file, replica, server.requests.length)
    const { 'if-none-match': etag, 'if-modified-since': since } = request.headers
    const isSame = etag ? etag === headers.etag : since && since === headers['last-modified']
    return response.writeHead(isSame ? 304 : 200, headers).end(isSame ? undefined : file.text)
  }
  const source = fromUrl(server.url, options)
  const request = { signal: new AbortController().signal, maxSize: 1000, warn: (message) => warnings.push(message) }
  const poll = async (isReload) => {
    const bytes = await source.read({ ...request, isReload })
    return bytes && new TextDecoder().decode(bytes)
  }
  return {
    server,
    warnings,
    poll,
    publish(text, minute, replicas = [0, 1]) {
      for (const replica of replicas) files[replica] = text === undefined ? undefined : { text, minute }
    },
    /** What so many polls give, with each run of one text told once. */
    async changes(count) {
      const texts = []
      while (texts.length < count) texts.push(await poll())
      return texts.filter((text, index) => index === 0 || text !== texts[index - 1])
    },
  }
}

const DISAGREE = expect.stringContaining('disagree')
const WENT_BACK = expect.stringContaining('gone back')

describe.each(Object.keys(VALIDATORS))('with %s', (validators) => {
  test.each(Object.keys(BALANCERS))('replicas picked %s do not flip, and a rollback is followed', async (balancer) => {
    const { publish, poll, changes, warnings } = await balanced(validators, BALANCERS[balancer]())
    publish('v1', 1)
    await poll()
    publish('v2', 2, [1])
    expect((await changes(40)).join()).toMatch(/^(v1,)?v2$/)
    expect(warnings).toEqual([DISAGREE])
    publish('v1', 1)
    expect(await changes(11)).toEqual(['v2', 'v1'])
    // A date that is always new cannot tell of a rollback.
    expect(warnings).toEqual(validators.includes('time of') ? [DISAGREE] : [DISAGREE, WENT_BACK])
  })

  test('a flag that is switched on and off is followed at each poll', async () => {
    const { publish, poll, warnings } = await balanced(validators)
    for (const [minute, text] of ['on', 'off', 'on', 'off', 'on'].entries()) {
      publish(text, minute)
      expect(await poll()).toBe(text)
    }
    if (validators === 'Last-Modified') expect(warnings).toEqual([])
  })

  test('a 404 from one replica is a disagreement, and from both a deletion', async () => {
    const { publish, poll, changes, warnings } = await balanced(validators)
    publish('v1', 1)
    await poll()
    publish(undefined, 0, [0])
    expect(await changes(10)).toEqual(['v1'])
    publish(undefined)
    expect(await changes(4)).toEqual(['v1', undefined])
    publish('v1', 1)
    expect([await poll(), warnings]).toEqual(['v1', [DISAGREE]])
  })
})

test('a reload takes an older text at once, and says so', async () => {
  const { publish, poll, changes, warnings } = await balanced('Last-Modified')
  publish('v2', 2, [0])
  publish('v1', 1, [1])
  expect(await changes(4)).toEqual(['v2'])
  publish('v1', 1)
  expect([await poll(true), await changes(3), warnings]).toEqual(['v1', ['v1'], [DISAGREE, WENT_BACK]])
})

test('an earlier text with a new date is taken while another replica lags', async () => {
  const { publish, changes, warnings } = await balanced('Last-Modified')
  for (const [minute, text] of ['on', 'off'].entries()) {
    publish(text, minute)
    await changes(2)
  }
  publish('on', 5, [0])
  expect([await changes(10), warnings]).toEqual([['on'], [DISAGREE]])
})

test('where a whole poll reaches one replica, dates stop the flipping after the first', async () => {
  let replica = 0
  const { publish, poll, changes } = await balanced('Last-Modified', () => replica)
  publish('v2', 2, [0])
  publish('v1', 1, [1])
  const texts = []
  for (; texts.length < 8; replica = 1 - replica) texts.push(await poll())
  expect(texts.join()).toBe('v2,v1,v2,v2,v2,v2,v2,v2')
  expect(await changes(25)).toEqual(['v2'])
  replica = 1
  expect([await changes(9), await poll()]).toEqual([['v2'], 'v1'])
})

test('where there is time for few requests, the count goes on at the next poll', async () => {
  const { publish, poll, changes } = await balanced('Last-Modified', undefined, { timeout: 1 })
  publish('v2', 2)
  await poll()
  publish('v1', 1)
  expect(await changes(12)).toEqual(['v2', 'v1'])
})

test('a text that comes back after an empty one is no rollback', async () => {
  const { publish, poll, warnings } = await balanced('no validator')
  for (const text of ['v1', '', 'v1']) {
    publish(text)
    expect(await poll()).toBe(text)
  }
  expect(warnings).toEqual([])
})

test("a proxy's error that was read just before a reload does not make the real text an older one", async () => {
  const server = await store()
  const real = 'rateLimit = 100, region = "west"'
  const bodies = [real, '{"error":"timeout"}']
  server.handler = (_request, response) => response.end(bodies.shift() ?? real)
  const source = fromUrl(server.url, { interval: 5 })
  let answers = 0
  const counted = { ...source, read: (request) => source.read(request).finally(() => answers++) }
  const warnings = []
  const onWarning = ({ code }) => warnings.push(code)
  // The shorter text waits out the grace, until the reload ends that reading.
  const watcher = await watchConfig({ files: [], remote: [counted], grace: 60_000, onWarning })
  onTestFinished(watcher.close)
  await until(() => expect(answers).toBe(2))
  await watcher.reload()
  expect([watcher.config.rateLimit, warnings]).toEqual([100, []])
})
