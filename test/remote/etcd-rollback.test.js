// `fromEtcd` when members disagree: after a backup is restored, or one becomes a cluster of its own.
import { fromEtcd } from 'jeson/remote'
import { expect, onTestFinished, test } from 'vitest'
import { until } from '../support/index.js'
import { startCluster } from './cluster.js'
import { follow, read } from './etcd-following.js'

const key = '/shop/live.jes'

async function etcd(size = 3) {
  const cluster = await startCluster({ size })
  onTestFinished(cluster.stop)
  const source = (more) => fromEtcd({ endpoints: cluster.endpoints, key, interval: 200, timeout: 3000, ...more })
  const fleet = (more) => Promise.all(Array.from({ length: 6 }, () => follow(source(more))))
  return { ...cluster, source, fleet }
}

async function expectAll(watchers, texts, warningCount) {
  for (const { seen, warnings } of watchers) {
    await until(() => expect(seen.at(-1)).toBe(texts.at(-1)), 20_000)
    expect([seen, warnings.length]).toEqual([texts, warningCount])
  }
}

async function raiseRevision(member) {
  for (let count = 0; count < 6; count++) await member.ctl('put', '/other', 'x')
}

test.each([
  ['no login', {}],
  ['a login', { username: 'shop', password: 'hunter22' }],
])('with two members silent, a backup on the third reaches all, with one warning (%s)', async (_, login) => {
  const { put, backUp, members, fleet, source, requirePasswords } = await etcd()
  if (login.username) await requirePasswords()
  await put(key, 'v1')
  const backup = await backUp()
  await put(key, 'v2')
  const [watchers, idle] = [await fleet(login), source(login)]
  expect(await read(idle)).toBe('v2')
  for (const member of members.slice(1)) member.freeze()
  await members[0].restore(backup)
  await expectAll(watchers, ['v2', 'v1'], 1)
  const warnings = []
  const reload = () => read(idle, { isReload: true, warn: (message) => warnings.push(message) })
  expect([await reload(), await reload(), warnings]).toEqual(['v1', 'v1', [expect.stringContaining('gone back')]])
  await put(key, 'v3')
  await expectAll(watchers, ['v2', 'v1', 'v3'], 1)
})

const SPLITS = [
  ['an older put', 'v1', (member) => member.secede()],
  ['data from before the key', undefined, (member) => member.secede()],
  ['an empty folder', undefined, (member) => member.restore()],
]

/** The first member misses v2. */
async function etcdWithLaggard(older) {
  const cluster = await etcd()
  if (older) await cluster.put(key, older)
  await cluster.members[0].ctl('get', key)
  await cluster.members[0].kill('SIGTERM')
  await cluster.put(key, 'v2')
  return cluster
}

test.each(SPLITS)('a lone member with %s is passed over, whatever its revision', async (_, older, split) => {
  const { members, fleet, source } = await etcdWithLaggard(older)
  const [lone, healthy] = members
  const watchers = await fleet()
  await split(lone)
  for (const step of [() => {}, () => raiseRevision(lone), () => lone.ctl('put', key, 'stray')]) {
    await step()
    for (const { source: watched, warn } of watchers)
      expect([await read(watched, { warn, isReload: true }), await read(source())]).toEqual(['v2', 'v2'])
  }
  await healthy.ctl('put', key, 'v3')
  await expectAll(watchers, ['v2', 'v3'], 0)
})

test.each(SPLITS)('a lone member with %s is followed only while no other answers', async (_, older, split) => {
  const { members, fleet } = await etcdWithLaggard(older)
  const [lone, ...healthy] = members
  const watchers = await fleet()
  await split(lone)
  await raiseRevision(lone)
  await Promise.all(healthy.map((member) => member.kill()))
  await expectAll(watchers, ['v2', older], 1)
  await Promise.all(healthy.map((member) => member.start()))
  await expectAll(watchers, ['v2', older, 'v2'], 1)
})

test('an election among the others is waited out before going back', async () => {
  const { members, source } = await etcdWithLaggard('v1')
  const [lone, slow, alone] = members
  const reader = source({ timeout: 20_000 })
  expect(await read(reader)).toBe('v2')
  await Promise.all([lone.secede(), slow.kill()])
  await until(async () => expect(await alone.metric(/^etcd_server_has_leader /)).toBe(0))
  expect((await Promise.all([read(reader), slow.start()]))[0]).toBe('v2')
})

test('a watch on a lone member that has the present value still gets the next', async () => {
  const { put, members, source } = await etcd()
  const [lone, healthy] = members
  await put(key, 'v1')
  await lone.ctl('get', key)
  await lone.kill('SIGTERM')
  await lone.secede()
  await raiseRevision(lone)
  await until(() => healthy.ctl('get', key))
  const watchers = []
  while ((await lone.watches()) === 0) watchers.push(await follow(source()))
  await healthy.ctl('put', key, 'v2')
  await expectAll(watchers, ['v1', 'v2'], 0)
})

test('a backup with the same value, and a plain deletion, give no warning', async () => {
  const { put, ctl, backUp, members, source } = await etcd(1)
  await put(key, 'v1')
  const backup = await backUp()
  await put(key, 'v1')
  const [reader, warnings] = [source(), []]
  const reread = () => read(reader, { warn: (message) => warnings.push(message) })
  await reread()
  await members[0].restore(backup)
  expect(await reread()).toBe('v1')
  await ctl(['del', key])
  expect([await reread(), warnings]).toEqual([undefined, []])
})
