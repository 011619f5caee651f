// `fromUrl` against servers that misbehave, and the options of both sources.
import { inspect } from 'node:util'
import { loadConfig } from 'jeson'
import { fromEtcd, fromUrl } from 'jeson/remote'
import { expect, test } from 'vitest'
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
  [() => fromEtcd({ endpoints: ['http://me:hunter22@127.0.0.1'], key: '/a' }), 'no password'],
  [() => fromEtcd({ endpoints: [], key: '/a' }), 'endpoints'],
  [() => fromEtcd({ endpoints: 'http://127.0.0.1' }), 'needs a key'],
  [() => fromEtcd({ endpoints: 'http://127.0.0.1', key: '/a', password: 'hunter22' }), 'together'],
  [() => fromEtcd({ endpoints: 'http://127.0.0.1', key: '/a', tls: { key: 'hunter22' } }), 'must start with https://'],
])('%s is refused', (make, reason) => {
  const { message } = failure(make)
  expect([message.includes(reason), message.includes('hunter22')], message).toEqual([true, false])
})
