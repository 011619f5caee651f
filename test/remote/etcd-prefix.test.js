// `fromEtcd({ prefix })`: several keys, read at one revision.
import { fromEtcd } from 'jeson/remote'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { until } from '../support/index.js'
import { startCluster } from './cluster.js'
import { follow, read, relayTo } from './etcd-following.js'
import { expectAllOn, load, watch } from './watching.js'

let cluster
beforeAll(async () => {
  cluster = await startCluster({ size: 1, settings: { 'max-txn-ops': 1000 } })
})
beforeEach(() => cluster.ctl(['del', '--from-key', '']))
afterAll(() => cluster?.stop())

const source = (more) => fromEtcd({ endpoints: cluster.endpoints, prefix: '/shop/', interval: 600_000, ...more })
const textsOf = async (...args) => JSON.parse(await read(...args))
const putAll = (keys, text) => cluster.transaction(...keys.map((key) => `put ${key} ${text}`))
const allWith = (keys, text) => Object.fromEntries(keys.map((key) => [key, text]))
const manyKeys = Array.from({ length: 600 }, (_, index) => `/shop/${1000 + index}`)

test('it takes a key or a prefix, and the two are different sources', () => {
  const { endpoints } = cluster
  for (const more of [{}, { key: '/a', prefix: '/a' }])
    expect(() => fromEtcd({ endpoints, ...more })).toThrow('a key or a prefix')
  expect(() => source({ prefix: '' })).toThrow('not empty')
  const [one, all] = [fromEtcd({ endpoints, key: '/shop/' }), source({ keepIfGone: true })]
  expect([one.name, one.id, all.name, all.keepIfGone]).toEqual([
    'etcd:/shop/',
    `${endpoints[0]}/`,
    'etcd:/shop/*',
    true,
  ])
  expect(all.id).not.toBe(one.id)
})

test("a server's error in one key is an outage, though the others are good", async () => {
  await cluster.transaction('put /shop/a n=1', 'put /shop/b other=1')
  const { watcher, errors } = await watch(source())
  await cluster.put('/shop/a', '{"error":"upstream timeout"}')
  await until(() => expect([errors.map(({ code }) => code), watcher.config.n]).toEqual([['remote-unavailable'], 1]))
})

test('no key is no text, and neither is an empty folder key', async () => {
  await putAll(['/shop', '/shop0'], 'x')
  expect(await read(source())).toBeUndefined()
  for (const folder of ['/shop/', '/shop/eu/']) await cluster.put(folder, '')
  expect(await read(source())).toBeUndefined()
  await cluster.put('/shop/us/', 'x')
  await cluster.put('/shop/empty', '')
  expect(await textsOf(source())).toEqual({ '/shop/empty': '', '/shop/us/': 'x' })
})

test.each([
  ['/ÿ', '/Ā'],
  ['/\x7f', '/\x80'],
  ['/店', '/庘'],
  ['/\u{10ffff}', '0'],
])('the prefix %j has its keys in byte order, and not %j', async (prefix, beyond) => {
  const keys = [prefix, `${prefix}B`, `${prefix}a`, `${prefix}\uffee`, `${prefix}😀`]
  await cluster.put(beyond, 'x')
  const { seen } = await follow(source({ prefix }))
  for (const key of keys.toReversed()) await cluster.put(key, 'é')
  const expected = JSON.stringify(allWith(keys, 'é'))
  await until(() => expect(seen.at(-1)).toBe(expected))
  expect(await read(source({ prefix }))).toBe(expected)
})

test('a transaction of puts and deletions arrives whole', async () => {
  const stateAt = (n) => allWith(['/shop/a', `/shop/b${n}`, '/shop/c'], `${n}`)
  await putAll(Object.keys(stateAt(0)), 0)
  const { seen, warnings } = await follow(source())
  for (let n = 1; n <= 20; n++)
    await cluster.transaction(`put /shop/c ${n}`, `del /shop/b${n - 1}`, `put /shop/b${n} ${n}`, `put /shop/a ${n}`)
  await until(() => expect(JSON.parse(seen.at(-1))).toEqual(stateAt(20)))
  for (const text of seen) expect(text).toBe(JSON.stringify(stateAt(JSON.parse(text)['/shop/a'])))
  await cluster.ctl(['del', '--prefix', '/shop/'])
  await until(() => expect([seen.at(-1), warnings]).toEqual([undefined, []]))
})

test.each([
  ['a transaction', 'old'],
  ['a compaction', 'new'],
])('%s between two pages gives no mix', async (what, expected) => {
  await putAll(manyKeys, 'old')
  const relay = await relayTo(cluster.endpoints[0])
  relay.before = async () => {
    if (relay.requests.length !== 2) return
    await putAll(manyKeys, 'new')
    if (what === 'a compaction') await cluster.ctl(['compact', '--physical', `${await cluster.put('/other', 'x')}`])
  }
  expect(await textsOf(source({ endpoints: relay.origin }))).toEqual(allWith(manyKeys, expected))
  expect(relay.requests.length).toBeGreaterThan(2)
})

test('maxSize limits the keys together, in a reading and in a watch', async () => {
  const { seen, errors } = await follow(source(), { maxSize: 10_000 })
  await putAll(manyKeys, 'x'.repeat(10))
  await until(() => expect(errors[0]).toContain('maxSize'))
  await cluster.ctl(['del', '--prefix', '/shop/'])
  await putAll(manyKeys, 'x')
  await until(() => expect(seen).toEqual([undefined, JSON.stringify(allWith(manyKeys, 'x'))]))
})

test("values that together pass gRPC's usual 4 MB are whole", async () => {
  const [keys, text] = [manyKeys.slice(0, 6), 'x'.repeat(1_000_000)]
  for (const key of keys) await cluster.put(key, text)
  expect((await read(source())) === JSON.stringify(allWith(keys, text))).toBe(true)
  await expect(read(source(), { maxSize: 1000 })).rejects.toThrow('maxSize')
})

test('the check notices a deleted key that a silent watch does not tell of', async () => {
  await cluster.put('/shop/a', '1')
  await cluster.put('/shop/b', '2')
  const relay = await relayTo(cluster.endpoints[0])
  relay.before = ({ url }, response) => url === '/v3/watch' && response.flushHeaders()
  const { seen, warnings } = await follow(source({ endpoints: relay.origin, interval: 100 }))
  await cluster.ctl(['del', '/shop/a'])
  await until(() => expect([seen.at(-1), warnings]).toEqual(['{"/shop/b":"2"}', []]))
})

test('each key is a layer in its own format, and an error names its key', async () => {
  await cluster.put('/shop/a.jes', 'n = 1, twice = 0')
  await cluster.put('/shop/b.yaml', 'twice: 2')
  const watched = await watch(source())
  const pairs = []
  watched.watcher.subscribe(({ config }) => pairs.push([config.n, config.twice]))
  await cluster.transaction('put /shop/a.jes "n = 2"', 'put /shop/b.yaml "twice: 4"')
  await expectAllOn([watched], 2)
  expect(pairs).toEqual([[2, 4]])
  await cluster.put('/shop/c.jes', 'n = [')
  expect(await load(source())).toContain('etcd:/shop/c.jes:1:')
})
