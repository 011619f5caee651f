// Uses an etcd source as the loader does, and stands between it and a member.
import http from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { until } from '../support/index.js'
import { store } from '../support/store.js'

const textOf = (bytes) => bytes && Buffer.from(bytes).toString()
const maxSize = 10_000_000

export const read = async (source, more) =>
  textOf(await source.read({ signal: new AbortController().signal, maxSize, ...more }))

/** Collects each new text of a watch, and its warnings. A watch that fails is started again. */
export async function follow(source, more) {
  const controller = new AbortController()
  const { signal } = controller
  onTestFinished(() => controller.abort())
  const [seen, warnings, errors] = [[], [], []]
  const warn = (message) => warnings.push(message)
  async function run() {
    for await (const bytes of source.watch({ signal, maxSize, warn, ...more }))
      if (seen.length === 0 || seen.at(-1) !== textOf(bytes)) seen.push(textOf(bytes))
  }
  function start() {
    run().catch(({ message }) => {
      errors.push(message)
      if (!signal.aborted) setTimeout(start, 100)
    })
  }
  start()
  await until(() => seen.length > 0 || Promise.reject(new Error(`no text yet: ${errors}`)))
  return { source, seen, warnings, errors, warn }
}

/** Passes each request on to `relay.target`. `relay.before` runs first, and may answer in the member's place. */
export async function relayTo(target) {
  const relay = Object.assign(await store(), { target })
  relay.handler = async (request, response) => {
    const body = await text(request)
    await relay.before?.({ url: request.url, headers: request.headers, body: JSON.parse(body) }, response)
    if (response.headersSent) return
    const options = { method: 'POST', headers: request.headers }
    const onward = http.request(relay.target + request.url, options, (reply) => {
      reply.on('error', () => response.destroy()).pipe(response.writeHead(reply.statusCode))
    })
    response.on('close', () => onward.destroy())
    onward.on('error', () => response.destroy()).end(body)
  }
  return relay
}
