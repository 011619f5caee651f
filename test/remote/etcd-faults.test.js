// `fromEtcd` on a cluster of three, through its faults.
import http from 'node:http'
import { fromEtcd } from 'jeson/remote'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { background, checkout, freePort, until } from '../support/index.js'
import { answer, store } from '../support/store.js'
import { startCluster } from './cluster.js'
import { expectAllOn, load, untilAllReport, watch } from './watching.js'

const key = '/shop/live.jes'
let cluster
let n = 0
beforeAll(async () => {
  cluster = await startCluster()
})
beforeEach(async () => {
  await cluster.heal()
  await put()
})
afterAll(() => cluster?.stop())

const put = () => cluster.put(key, `n = ${++n}`)
const source = (more) => fromEtcd({ endpoints: cluster.endpoints, key, interval: 500, ...more })
const watches = () => Promise.all(cluster.members.map((member) => member.watches()))
const sum = (numbers) => numbers.reduce((left, right) => left + right)
const untilWatches = (count) => until(async () => expect(sum(await watches())).toBe(count))
const others = (member) => cluster.members.filter((each) => each !== member)

/** Adds watchers until etcd itself counts one on every member. */
async function fleet(more) {
  const watchers = []
  await untilWatches(0)
  while ((await watches()).includes(0)) await untilWatches(watchers.push(await watch(source(more))))
  return watchers
}

test('puts arrive by the watch, in order', async () => {
  const watchers = await fleet({ interval: 600_000 })
  for (let count = 0; count < 10; count++) await put()
  await expectAllOn(watchers, n)
})

test('the loss of the leader is no outage, for a watcher or for a start', async () => {
  const watchers = await fleet()
  await (await cluster.leader()).kill()
  expect(await load(source())).toEqual({ n })
  await put()
  await expectAllOn(watchers, n)
  await cluster.heal()
  await put()
  await expectAllOn(watchers, n)
})

test('an election that takes several rounds is no outage', async () => {
  const leader = await cluster.leader()
  const [slow, alone] = others(leader)
  await Promise.all([leader.kill(), slow.kill()])
  await until(async () => expect(await alone.metric(/^etcd_server_has_leader /)).toBe(0))
  const [config] = await Promise.all([load(source()), slow.start()])
  expect(config).toEqual({ n })
})

test('a member that is silent for its share of the timeout is asked again in what is left', async () => {
  const [dead, relay] = [`http://127.0.0.1:${await freePort()}`, await store()]
  const body = JSON.stringify({ key: btoa(key) })
  const present = await (await fetch(`${cluster.endpoints[0]}/v3/kv/range`, { method: 'POST', body })).text()
  relay.handler = (_, response) => relay.requests.length > 1 && response.end(present)
  expect(await load(source({ endpoints: [dead, relay.origin], timeout: 3000 }))).toEqual({ n })
})

test.each(['follower', 'leader'])('a frozen %s is left, and brings no old put when it thaws', async (role) => {
  const watchers = await fleet({ timeout: 6000 })
  const leader = await cluster.leader()
  const member = role === 'leader' ? leader : others(leader)[0]
  expect(await member.watches()).toBeGreaterThan(0)
  member.freeze()
  // A put that waits in a frozen leader's socket would be made when it thaws, after the later ones.
  await cluster.leader()
  await put()
  await put()
  await expectAllOn(watchers, n)
  await cluster.heal()
  await put()
  await expectAllOn(watchers, n)
  await untilWatches(watchers.length)
})

test('the loss of the quorum is one outage', async () => {
  // No check is due, so the member that is left must end its watches by itself.
  const watchers = await fleet({ timeout: 2000, interval: 600_000 })
  await Promise.all(others(await cluster.leader()).map((member) => member.kill()))
  await untilAllReport(watchers)
  for (const { watcher } of watchers) {
    expect(watcher.config).toEqual({ n })
    expect(watcher.remote[0].staleSince).toBeInstanceOf(Date)
    expect(watcher.remote[0].error.message).toMatch(/no leader/)
  }
  await cluster.heal()
  await put()
  await expectAllOn(watchers, n, ['remote-unavailable'])
})

test('a cluster that stays without a leader is asked once in each later reading', async () => {
  const relay = await store()
  relay.handler = answer(503, {}, '{"error":"etcdserver: no leader","message":"etcdserver: no leader","code":14}')
  const leaderless = source({ endpoints: relay.origin, timeout: 2000 })
  expect(await load(leaderless)).toContain('no leader')
  expect(relay.requests.splice(0).length).toBeGreaterThan(1)
  expect([await load(leaderless), relay.requests.length]).toEqual([expect.stringContaining('no leader'), 1])
})

test('a restart of all members is one outage', async () => {
  const watchers = await fleet({ interval: 100 })
  await Promise.all(cluster.members.map((member) => member.kill()))
  await untilAllReport(watchers)
  expect(await load(source())).toContain('ECONNREFUSED')
  await cluster.heal()
  await put()
  await expectAllOn(watchers, n, ['remote-unavailable'])
})

test('a compaction past a watch hides no put', async () => {
  const [member] = others(await cluster.leader())
  const watchers = await fleet()
  const pinned = await watch(source({ endpoints: member.url }))
  await member.kill()
  await untilAllReport([pinned])
  const missed = await put()
  await put()
  await cluster.ctl(['compact', '--physical', `${await cluster.put('/other', 'x')}`])
  await expect(cluster.ctl(['get', key, `--rev=${missed}`])).rejects.toThrow('compacted')
  await cluster.heal()
  await expectAllOn([pinned], n, ['remote-unavailable'])
  await expectAllOn(watchers, n)
})

test('a compaction between the reading and the watch hides no put', async () => {
  const relay = await store()
  let isFirstWatch = true
  relay.handler = async (request, response) => {
    if (request.url === '/v3/watch' && isFirstWatch) {
      isFirstWatch = false
      await put()
      await cluster.ctl(['compact', '--physical', `${await cluster.put('/other', 'x')}`])
    }
    const onward = http.request(cluster.endpoints[0] + request.url, { method: 'POST' }, (reply) => reply.pipe(response))
    response.on('close', () => onward.destroy())
    request.pipe(onward).on('error', () => response.destroy())
  }
  const next = n + 1
  const watchers = [await watch(source({ endpoints: relay.origin, interval: 600_000 }))]
  await expectAllOn(watchers, next)
  await put()
  await expectAllOn(watchers, n)
})

test('one stale answer is passed over, and a store that stays at an earlier revision is believed', async () => {
  const body = JSON.stringify({ key: btoa(key) })
  const range = async () => (await fetch(`${cluster.endpoints[0]}/v3/kv/range`, { method: 'POST', body })).text()
  const old = await range()
  await put()
  const present = await range()
  // etcd gives a stale answer too seldom to wait for, so its own earlier one is played again.
  const [relay, answers] = [await store(), [present, old, present, old, old]]
  relay.handler = (_, response) => response.end(answers.shift())
  const replayed = source({ endpoints: relay.origin })
  expect([await load(replayed), await load(replayed), await load(replayed)]).toEqual([{ n }, { n }, { n: n - 1 }])
})

test('a deleted key is refused once, or dropped if it is optional', async () => {
  const watchers = await fleet({ interval: 600_000 })
  const optional = await watch(source({ optional: true }))
  await cluster.ctl(['del', key])
  await untilAllReport(watchers)
  await until(() => expect(optional.watcher.config).toEqual({}))
  expect(watchers[0].watcher.config).toEqual({ n })
  expect(await load(source())).toContain('no such text')
  await put()
  await expectAllOn(watchers, n, ['not-found'])
  await until(() => expect([optional.watcher.config, optional.errors]).toEqual([{ n }, []]))
})

/** Runs a watcher in a process of its own. `then` runs after a put has come through the watch. */
async function watchApart(options, then) {
  const text = `import { watchConfig } from 'jeson'; import { fromEtcd } from 'jeson/remote'
    import { createHook } from 'node:async_hooks'; import { subscribe } from 'node:diagnostics_channel'
    import { setImmediate as turn } from 'node:timers/promises'
    // Unlike getActiveResourcesInfo, these also see what does not keep the process alive.
    const [timers, sockets] = [new Set(), []]
    createHook({ init: (id, type) => type === 'Timeout' && timers.add(id), destroy: (id) => timers.delete(id) }).enable()
    subscribe('net.client.socket', ({ socket }) => sockets.push(socket))
    const open = () => JSON.stringify({ timers: timers.size > 0, sockets: sockets.some((socket) => !socket.destroyed) })
    const remote = [fromEtcd(${JSON.stringify({ endpoints: cluster.endpoints, key })})]
    const watcher = await watchConfig({ files: [], remote, ...${JSON.stringify(options)} })
    const hold = setInterval(() => {}, 1000)
    await new Promise((resolve) => watcher.subscribe(resolve))
    clearInterval(hold)
    process.on('exit', () => console.log('ended'))
    ${then}`
  await untilWatches(0)
  const child = background(['--input-type=module', '-e', text], { cwd: `${checkout}/test` })
  await untilWatches(1)
  await put()
  await until(() => expect(child.output).toContain('ended'))
  await untilWatches(0)
  return child.output
}

test('close() leaves no socket or timer', async () => {
  const then =
    'console.log(open()); await watcher.close(); for (let i = 0; i < 5; i++) await turn(); console.log(open())'
  expect(await watchApart({}, then)).toBe('{"timers":true,"sockets":true}\n{"timers":false,"sockets":false}\nended\n')
})

test('persistent: false lets the process end with its watch open', async () => {
  const then = "process.on('exit', () => console.log(open()))"
  expect(await watchApart({ persistent: false }, then)).toBe('ended\n{"timers":true,"sockets":true}\n')
})
