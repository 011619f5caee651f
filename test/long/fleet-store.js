// The store of the fleet model: three texts, served in three ways, over a network that goes wrong.
import { EventEmitter, on, once } from 'node:events'
import http from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { fromUrl } from 'jeson/remote'

const INTERVAL = 8
/** No request hangs here. This is long, so that a busy machine does not add faults of its own. */
const TIMEOUT = 15_000

/** What any store may send in place of its text. */
const JUNK = {
  empty: '',
  'comments alone': '// the limits of the shop\n',
  "a proxy's error": '{"error":"upstream timeout"}',
  gone: undefined,
}

/** Every text ends in a number, so one that lacks its last digits still passes the schema. */
const HTTP_FAULTS = {
  503: (_text, response) => response.writeHead(503).end(),
  'cut body': (text, { socket }) =>
    socket.end(`HTTP/1.1 200 OK\r\ncontent-length: ${text.length}\r\n\r\n${text.slice(0, -1)}`),
  // Two cuts at one place would look like a text, so the place moves.
  'cut HTTP/1.0': (text, { socket }, count) => socket.end(`HTTP/1.0 200 OK\r\n\r\n${text.slice(0, -1 - (count % 11))}`),
  'cut gzip': (text, response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(text, { level: 0 }).subarray(0, -9)),
}

export const FAULT_NAMES = [...Object.keys(JUNK), ...Object.keys(HTTP_FAULTS), 'error', 'broken watch']

/** `count` is called with the name of each fault that a reader meets. */
export async function fleetStore(random, count) {
  const pushes = new EventEmitter().setMaxListeners(0)
  const store = { texts: {}, faultsIn100: 0, isDown: false }
  /** How many requests of each reader have been cut. */
  const cuts = []

  function faultFrom(names) {
    if (!store.isDown && random.below(100) >= store.faultsIn100) return undefined
    const name = random.pick(names)
    count(name)
    return name
  }

  function answerFor(key) {
    const fault = faultFrom([...Object.keys(JUNK), 'error'])
    if (fault === 'error') throw new Error('the connection was reset')
    return fault ? JUNK[fault] : store.texts[key]
  }

  const server = http.createServer(({ headers: { reader } }, response) => {
    const fault = faultFrom([...Object.keys(JUNK), ...Object.keys(HTTP_FAULTS)])
    if (fault === 'cut HTTP/1.0') cuts[reader]++
    if (fault in HTTP_FAULTS) return HTTP_FAULTS[fault](store.texts.limits, response, cuts[reader])
    const text = fault ? JUNK[fault] : store.texts.limits
    response.statusCode = text === undefined ? 404 : 200
    return response.end(text)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  /** The answer is made at one time and arrives at a later one. */
  async function read(key) {
    await sleep(random.pick([0, 0, 1, 3]))
    const answer = answerFor(key)
    await sleep(random.pick([0, 0, 1, 6]))
    return answer
  }

  async function* watch({ signal }) {
    const later = on(pushes, 'flags', { signal })
    yield store.isDown ? answerFor('flags') : store.texts.flags
    for await (const [text] of later) {
      if (faultFrom(['broken watch'])) return
      await sleep(random.pick([0, 1, 6]))
      yield text
    }
  }

  const common = { interval: INTERVAL, timeout: TIMEOUT, keepIfGone: true }
  return Object.assign(store, {
    publish(key, text) {
      store.texts[key] = text
      pushes.emit(key, text)
    },
    sources: () => [
      fromUrl(`http://127.0.0.1:${server.address().port}/limits.jes`, {
        ...common,
        headers: { reader: `${cuts.push(0) - 1}` },
      }),
      { ...common, name: 'pool', read: () => read('pool') },
      { ...common, name: 'flags', optional: true, read: () => read('flags'), watch },
    ],
    close: () => server.close().closeAllConnections(),
  })
}
