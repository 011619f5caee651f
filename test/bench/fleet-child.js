// One process of the fleet. It starts watchers when it is asked to, and tells when a put has reached the last of them.
import http from 'node:http'
import { createInterface } from 'node:readline'
import { watchConfig } from 'jeson'
import { fromEtcd, fromUrl } from 'jeson/remote'
import { z } from 'zod'

const service = z.object({ url: z.string(), timeout: z.int(), on: z.boolean() })
const schema = z.object({ n: z.int(), services: z.record(z.string(), service) })
const closers = []

function counter(count) {
  let arrived = 0
  return (n) => ++arrived % count === 0 && process.send({ n, at: `${process.hrtime.bigint()}` })
}

async function watch(count, source) {
  const arrive = counter(count)
  for (let index = 0; index < count; index++) {
    const watcher = await watchConfig({ files: [], remote: [source()], schema })
    watcher.subscribe(({ config }) => arrive(config.n))
    closers.push(() => watcher.close())
  }
}

const commands = {
  etcd: (count, options) => watch(count, () => fromEtcd(options)),
  url: (count, { url, interval }) => watch(count, () => fromUrl(url, { interval })),
  /** The least that a client of the gateway does: it gets the value's text, and does not parse it. */
  bare(count, { endpoints, key }) {
    const arrive = counter(count)
    function onLine(line) {
      const event = JSON.parse(line).result.events?.[0]
      if (event) arrive(Number(/\d+/.exec(Buffer.from(event.kv.value, 'base64').toString())[0]))
    }
    const ignore = () => {}
    for (let index = 0; index < count; index++) {
      const request = http.request(`${endpoints[index % endpoints.length]}/v3/watch`, { method: 'POST' }, (input) =>
        createInterface({ input }).on('line', onLine).on('error', ignore),
      )
      request.end(JSON.stringify({ create_request: { key: btoa(key) } }))
      closers.push(() => request.destroy())
    }
  },
  close: () => Promise.all(closers.splice(0).map((close) => close())),
}

process.on('message', async ([name, ...args]) => {
  await commands[name](...args)
  process.send('done')
})
process.on('disconnect', () => process.exit())
process.send('ready')
