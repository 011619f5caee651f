// `fromUrl` against servers that misbehave, and the options of both sources.
import { once } from 'node:events'
import net from 'node:net'
import { inspect } from 'node:util'
import zlib from 'node:zlib'
import { loadConfig } from 'jeson'
import { fromEtcd, fromUrl } from 'jeson/remote'
import { expect, onTestFinished, test, vi } from 'vitest'
import { CODINGS, packedStore, WHOLE } from '../support/cut-replies.js'
import { failure, freePort } from '../support/index.js'
import { answer, store } from '../support/store.js'

const load = (source, more) =>
  loadConfig({ files: [], remote: [source], ...more }).then(
    ({ config }) => config,
    (error) => error,
  )
const raw = (text) => (request) => request.socket.end(text)

test('asks with the ETag, and for the body again at every tenth poll', async () => {
  const server = await store('a = 1')
  const source = fromUrl(server.url)
  for (let count = 0; count < 12; count++) expect(await load(source)).toEqual({ a: 1 })
  expect(server.statuses).toEqual([200, ...new Array(9).fill(304), 200, 304])
})

test('asks with Last-Modified, unless the file may change again within its second', async () => {
  const server = await store()
  for (const [age, isAsked] of [
    [60_000, true],
    [0, false],
  ]) {
    const modified = new Date(Date.now() - age).toUTCString()
    server.handler = answer(200, { 'last-modified': modified, date: new Date().toUTCString() }, 'a = 1')
    const source = fromUrl(server.url)
    for (const _ of [1, 2]) await load(source)
    expect(server.requests.at(-1).headers['if-modified-since']).toBe(isAsked ? modified : undefined)
  }
})

let cuts = 0
test.each([
  ['204', answer(204), 'answered 204'],
  ['206', answer(206, {}, 'a = 1'), 'answered 206'],
  ['a 304 that nobody asked for', answer(304), 'answered 304'],
  ['401', answer(401, {}, 'hunter22'), 'answered 401'],
  ['a web page', answer(200, { 'content-type': 'text/html' }, '<!doctype html>hunter22'), 'a web page'],
  ['too few bytes', raw('HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\na = 1'), 'cut off'],
  ['no last chunk', raw('HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n5\r\na = 1\r\n'), 'cut off'],
  [
    'a cut with no length',
    (request) => raw(`HTTP/1.1 200 OK\r\nconnection: close\r\n\r\na = ${'1'.repeat(++cuts)}`)(request),
    'cut off',
  ],
  [
    'no last chunk before a close',
    raw('HTTP/1.1 200 OK\r\nconnection: close\r\ntransfer-encoding: chunked\r\n\r\n5\r\na = 1\r\n'),
    'cut off',
  ],
  ['a body that stalls', (_, response) => response.write('a = 1'), 'no answer within 500 ms'],
  [
    'a redirect loop',
    (request, response) => answer(302, { location: request.url })(request, response),
    'more than 5 times',
  ],
  ['a redirect to a file', answer(302, { location: 'file:///hunter22' }), 'not HTTPS'],
])('takes no text from %s, and shows no secret', async (_, handler, reason) => {
  const server = Object.assign(await store(), { handler })
  const url = `${server.url.replace('//', '//me:hunter22@')}?token=hunter22`
  const source = fromUrl(url, { headers: { 'x-key': 'hunter22' }, timeout: reason.includes('500') ? 500 : undefined })
  const error = await load(source)
  expect(error.message).toContain(reason)
  expect(inspect([error, source], { depth: 9 })).not.toContain('hunter22')
})

test('takes a whole reply that closes its connection', async () => {
  const server = Object.assign(await store(), { handler: answer(200, { connection: 'close' }, 'a = 1') })
  expect(await load(fromUrl(server.url))).toEqual({ a: 1 })
})

test.each(CODINGS)('a %s body that is cut inside a whole message is an outage, wherever the cut', async (coding) => {
  const server = await packedStore()
  expect(await load(fromUrl(server.urlOf(coding)))).toEqual(WHOLE)
  expect(server.requests).toHaveLength(1)
  for (let cut = 1; cut < 15; cut++)
    expect((await load(fromUrl(server.urlOf(coding, cut)))).message, `${cut} bytes`).toContain('cut off')
})

test('a long compressed reply in chunks is whole, also where it closes its connection', async () => {
  const list = Array.from({ length: 40_000 }, (_, index) => (index * 7919) % 100_003)
  const headers = { 'content-encoding': 'gzip', connection: 'close' }
  const server = Object.assign(await store(), {
    handler: answer(200, headers, zlib.gzipSync(JSON.stringify({ list }))),
  })
  const all = await Promise.all([1, 2, 3].map(() => load(fromUrl(server.url))))
  expect([all, server.requests.length]).toEqual([new Array(3).fill({ list }), 3])
})

function replaceFetch(replacement) {
  const original = fetch
  vi.stubGlobal('fetch', (url, init) => replacement(original, url, init))
  onTestFinished(() => vi.unstubAllGlobals())
}

test('a cut is seen through a route that only a wrapper around fetch knows', async () => {
  const server = await packedStore()
  const { origin } = server
  const nowhere = `http://127.0.0.1:${await freePort()}`
  await fetch(server.urlOf('gzip'))
  const Agent = globalThis[Symbol.for('undici.globalDispatcher.1')].constructor
  const dispatcher = new Agent({
    connect: (_, done) => {
      const socket = net.connect(new URL(origin).port, '127.0.0.1')
      once(socket, 'connect').then(() => done(null, socket), done)
    },
  })
  replaceFetch((original, url, init) => original(url, { dispatcher, ...init }))
  const from = (cut) => load(fromUrl(server.urlOf('gzip', cut).replace(origin, nowhere)))
  expect([await from(0), (await from(10)).message]).toEqual([WHOLE, expect.stringContaining('cut off')])
})

test('where a wrapper hides the reply, a compressed one is checked against a plain one', async () => {
  const server = await packedStore({ heedsIdentity: true })
  replaceFetch((original, url, init) => original(`${url}?rewritten`, init))
  expect(await load(fromUrl(server.urlOf('gzip', 10)))).toEqual(WHOLE)
})

test.each(['', 'connection: close\r\n', 'connection: keep-alive\r\n'])(
  'a reply with no length and the headers %j is not taken on one reading',
  async (headers) => {
    const server = await store()
    const from = (...texts) => {
      server.handler = (request) => request.socket.end(`HTTP/1.0 200 OK\r\n${headers}\r\n${texts.shift()}`)
      return load(fromUrl(server.url))
    }
    expect(await from('a = 50000', 'a = 50000')).toEqual({ a: 50000 })
    expect(await from('a = 50', 'a = 50000', 'a = 50000')).toEqual({ a: 50000 })
    expect(await from('a = 50000', 'a = 50', 'a = 50000')).toEqual({ a: 50000 })
    expect((await from('a = 50000', 'a = 50', 'a = 50')).message).toContain('cut off')
    expect(await from('a = 1 // 07', 'a = 1 // 12', 'a = 1 // 31')).toEqual({ a: 1 })
  },
)

const request = { signal: new AbortController().signal, maxSize: 1000 }

test('a reload asks without validators', async () => {
  const server = await store('a = 1')
  const source = fromUrl(server.url)
  for (const isReload of [false, false, true, false]) await source.read({ ...request, isReload })
  expect(server.requests.map(({ headers }) => 'if-none-match' in headers)).toEqual([false, true, false, true])
})

test.each([
  [429, '120', 120_000],
  [503, 'Sat, 01 Jan 2000 00:00:30 GMT', 30_000],
  [503, 'Fri, 31 Dec 1999 00:00:00 GMT', undefined],
  [503, 'soon', undefined],
  [500, '120', undefined],
])('a %i with Retry-After: %s asks for a wait of %s ms', async (status, after, wait) => {
  const handler = answer(status, { 'retry-after': after, date: 'Sat, 01 Jan 2000 00:00:00 GMT' })
  const server = Object.assign(await store(), { handler })
  const error = await fromUrl(server.url)
    .read(request)
    .catch((thrown) => thrown)
  expect([error.message, error.retryAfterMs]).toEqual([`the server answered ${status}`, wait])
})

const YAML = 'a: one two'
test.each([
  ['/live', 'application/yaml', undefined, YAML],
  ['/live', 'text/x-yaml; charset=utf-8', undefined, YAML],
  ['/live.php', 'application/vnd.shop+YAML', undefined, YAML],
  ['/live', 'application/problem+json', undefined, '{ "a": "one two" }'],
  ['/live', 'text/plain; name=a/yaml', undefined, "a = 'one two'"],
  ['/live', 'application/javascript', undefined, "a = 'one two'"],
  ['/live.js', 'application/json', undefined, '{ "a": "one two" }'],
  ['/', 'application/toml', undefined, 'one two'],
  ['/live.jes', 'application/yaml', undefined, "a = 'one two'"],
  ['/live.yml', 'application/json', undefined, YAML],
  ['/live.jes', 'application/json', '.yaml', YAML],
  ['/live', 'application/toml', undefined, 'one two'],
  ['/live.toml', 'application/yaml', undefined, 'one two'],
])('reads %s of the type %s, with the format %s', async (path, type, format, text) => {
  const server = Object.assign(await store(), { handler: answer(200, { 'content-type': type }, text) })
  const formats = { '.toml': (a) => ({ a }) }
  expect(await load(fromUrl(server.origin + path, { format }), { formats })).toEqual({ a: 'one two' })
})

const wide = (text) => Buffer.from(text, 'utf16le')
const CHINESE = '一丁七万丈三上下'.repeat(100)
test.each([
  ['ISO-8859-1', 'é', Buffer.from("a = 'é'", 'latin1')],
  ['"windows-1251"', 'й', Buffer.from("a = '\xe9'", 'latin1')],
  ['ISO-8859-1', 'é', Buffer.from("a = 'é'")],
  ['no-such-charset', 'é', Buffer.from("a = 'é'")],
  ['utf-16le', 'é', wide("a = 'é'")],
  ['utf-16be', 'é', wide("a = 'é'").swap16()],
  ['utf-16', 'é', wide("a = 'é'").swap16()],
  ['utf-16', 'é', wide("\ufeffa = 'é'").swap16()],
  ['utf-16', 'é', Buffer.from("a = 'é'")],
  ['utf-16le', CHINESE, wide(`a='${CHINESE}'`)],
  ['utf-16be', CHINESE, wide(`a='${CHINESE}'`).swap16()],
])('reads a text that is sent with charset=%s (%#)', async (charset, a, bytes) => {
  const handler = answer(200, { 'content-type': `text/plain; charset=${charset}` }, bytes)
  expect(await load(fromUrl(Object.assign(await store(), { handler }).url))).toEqual({ a })
})

test('each login has an id of its own, and a URL with none keeps the id that names its cache file', () => {
  const url = 'http://127.0.0.1/live.jes?v=1'
  const sources = ['', 'a:x@', 'b:x@', 'a:y@', ':x@', 'x@'].map((login) => fromUrl(url.replace('//', `//${login}`)))
  expect(new Set(sources.map(({ id }) => id)).size).toBe(6)
  expect(sources[0].id).toBe(url)
  expect(sources.map(({ formerId }) => formerId)).toEqual([undefined, ...new Array(5).fill(url)])
  expect(JSON.stringify(sources)).not.toMatch(/v=1|@/)
})

test('passes keepIfGone on', () => {
  expect(fromUrl('http://127.0.0.1/', { optional: true, keepIfGone: true }).keepIfGone).toBe(true)
})

test('stops reading a body that has no end', async () => {
  const server = await store()
  server.handler = (_, response) => {
    const pour = () => response.write(' '.repeat(10_000), (error) => error || setImmediate(pour))
    pour()
  }
  expect((await load(fromUrl(server.url), { maxSize: 100_000 })).diagnostics[0].code).toBe('max-size')
})

test('takes its headers through a redirect, but not to another origin', async () => {
  const [first, other] = [await store(), await store('a = 1')]
  first.handler = (request, response) =>
    answer(307, { location: request.url === '/moved' ? other.url : '/moved' })(request, response)
  let count = 0
  const source = fromUrl(first.url.replace('//', '//me:p%40ss@'), { headers: async () => ({ 'x-key': `k${++count}` }) })
  for (const _ of [1, 2]) expect(await load(source)).toEqual({ a: 1 })
  const sent = ({ requests }) => requests.map(({ headers }) => [headers['x-key'], headers.authorization])
  const login = `Basic ${btoa('me:p@ss')}`
  expect([sent(first), sent(other).flat()]).toEqual([
    ['k1', 'k1', 'k2', 'k2'].map((key) => [key, login]),
    new Array(4).fill(undefined),
  ])
})

test('says why it could not ask, with no secret', async () => {
  const url = `http://127.0.0.1:${await freePort()}`
  const sources = [
    fromUrl('/live.jes?hunter22'),
    fromUrl(`${url}/?hunter22`),
    fromUrl(url, { headers: { a: 'hunter22\0' } }),
    fromUrl(url, { headers: { a: undefined } }),
    fromUrl(url, { headers: () => Promise.reject(new Error('hunter22')) }),
    fromEtcd({ endpoints: `${url}, ${url}/`, key: '/a', username: 'me', password: 'hunter22' }),
  ]
  const errors = await Promise.all(sources.map((source) => load(source)))
  expect(errors.map(({ message }) => message)).toEqual(
    ['only a page', 'ECONNREFUSED', 'does not allow', 'is undefined', 'headers function', 'ECONNREFUSED'].map((text) =>
      expect.stringContaining(text),
    ),
  )
  expect(inspect([errors, sources], { depth: 9 })).not.toContain('hunter22')
})

test("a reply that is not etcd's does not pass for a missing key", async () => {
  const server = Object.assign(await store(), { handler: answer(200, {}, '{}') })
  const loaded = await load(fromEtcd({ endpoints: [server.origin], key: '/a', optional: true }), { strict: true })
  expect(loaded.message).toContain("not etcd's")
})

test.each([
  [() => fromUrl('config.example/?hunter22'), 'starts with https://'],
  [() => fromUrl('http://127.0.0.1/', { intervall: 1 }), "Did you mean 'interval'"],
  [() => fromUrl('http://127.0.0.1/', { headers: 'Bearer hunter22' }), 'headers'],
  [() => fromUrl('http://127.0.0.1/', { format: 'yaml' }), "such as '.yaml'"],
  [() => fromEtcd({ endpoints: ['http://me:hunter22@127.0.0.1'], key: '/a' }), 'no password'],
  [() => fromEtcd({ endpoints: [], key: '/a' }), 'endpoints'],
  [() => fromEtcd({ endpoints: 'http://127.0.0.1' }), 'needs a key'],
  [() => fromEtcd({ endpoints: 'http://127.0.0.1', key: '/a', password: 'hunter22' }), 'together'],
  [() => fromEtcd({ endpoints: 'http://127.0.0.1', key: '/a', tls: { key: 'hunter22' } }), 'must start with https://'],
])('%s is refused', (make, reason) => {
  const { message } = failure(make)
  expect([message.includes(reason), message.includes('hunter22')], message).toEqual([true, false])
})
