// A fleet of watchers on a real etcd cluster of three, and on an HTTP server. It needs etcd and etcdctl on PATH.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import http from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { stringify } from 'jeson'
import { startCluster } from '../remote/cluster.js'
import { retried } from '../remote/servers.js'
import { interleaved, rounded, table, target } from './measure.js'

const [PROCESSES, EACH] = [4, 50]
const WATCHERS = PROCESSES * EACH
const [IDLE_INTERVAL, IDLE_INTERVALS] = [1000, 10]

function textOf(n, count) {
  const service = (index) => [
    `service${index}`,
    { url: `https://service-${index}.example.com`, timeout: 500, on: true },
  ]
  return stringify({ n, services: Object.fromEntries(Array.from({ length: count }, (_, index) => service(index))) })
}

export async function fleet() {
  const cluster = await startCluster()
  const { endpoints, members } = cluster
  const children = Array.from({ length: PROCESSES }, () => fork(new URL('fleet-child.js', import.meta.url)))
  const answers = () => Promise.all(children.map(async (child) => (await once(child, 'message'))[0]))
  function ask(...call) {
    for (const child of children) child.send(call)
    return answers()
  }
  const total = async (pattern) =>
    (await Promise.all(members.map((member) => member.metric(pattern)))).reduce((left, right) => left + right)
  const untilWatches = (count) =>
    retried(async () => assert.equal(await total(/^etcd_debugging_mvcc_watcher_total /), count))

  async function delays(services) {
    let n = 0
    for (const key of ['bare', 'jeson']) await cluster.put(key, textOf(n, services))
    await ask('bare', EACH, { endpoints, key: 'bare' })
    await ask('etcd', EACH, { endpoints, key: 'jeson' })
    await untilWatches(2 * WATCHERS)
    const sample = (key) => async () => {
      await sleep(50)
      const body = JSON.stringify({ key: btoa(key), value: btoa(textOf(++n, services)) })
      const [arrivals, start] = [answers(), process.hrtime.bigint()]
      await (await fetch(`${endpoints[0]}/v3/kv/put`, { method: 'POST', body })).text()
      for (const arrival of await arrivals) assert.equal(arrival.n, n)
      return Math.max(...(await arrivals).map(({ at }) => Number(BigInt(at) - start) / 1e6))
    }
    const contenders = { bare: sample('bare'), jeson: sample('jeson') }
    await interleaved(contenders, 10)
    const times = await interleaved(contenders, 31)
    await ask('close')
    return { size: `${rounded(textOf(n, services).length / 1000)} KB`, ...times }
  }

  /** How much each count grows, for one watcher in one interval. */
  async function idle(...counts) {
    const read = () => Promise.all(counts.map((count) => count()))
    await sleep(3 * IDLE_INTERVAL)
    const before = await read()
    await sleep(IDLE_INTERVALS * IDLE_INTERVAL)
    const after = await read()
    await ask('close')
    return after.map((value, index) => (value - before[index]) / WATCHERS / IDLE_INTERVALS)
  }

  const served = { requests: 0, bodies: 0 }
  const server = http.createServer((request, response) => {
    served.requests++
    if (request.headers['if-none-match']) return response.writeHead(304).end()
    served.bodies++
    response.setHeader('etag', '"1"').end(textOf(0, 10))
  })
  try {
    await Promise.all([answers(), once(server.listen(0, '127.0.0.1'), 'listening')])
    const results = [await delays(10), await delays(100)]
    table(`From a put to the last of ${WATCHERS} subscribers, in ${PROCESSES} processes`, [
      ['Text', 'A bare watch', 'jeson'],
      ...results.map(({ size, bare, jeson }) => [
        size,
        `${rounded(bare)} ms`,
        `${rounded(jeson)} ms, ${rounded(jeson / bare)}×`,
      ]),
    ])
    for (const { size, bare, jeson } of results) target(`${size}, against a bare watch`, jeson / bare, 2)

    await ask('etcd', EACH, { endpoints, key: 'jeson', interval: IDLE_INTERVAL })
    const [calls, seconds] = await idle(
      () => total(/^grpc_server_started_total/),
      () => total(/^process_cpu_seconds_total /),
    )
    await ask('url', EACH, { url: `http://127.0.0.1:${server.address().port}`, interval: IDLE_INTERVAL })
    const [requests, bodies] = await idle(
      () => served.requests,
      () => served.bodies,
    )
    table('One idle watcher, in each interval', [
      ['Source', 'Requests', 'Cost to the store'],
      ['`fromEtcd`', rounded(calls), `${rounded(1000 * seconds)} ms of CPU, over all members`],
      ['`fromUrl`', rounded(requests), `${rounded(bodies)} bodies, and otherwise 304s`],
    ])
  } finally {
    for (const child of children) child.kill()
    server.close().closeAllConnections()
    await cluster.stop()
  }
}
