// The soak's HTTP server for one remote text, and the ways in which it goes wrong.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'

const textOf = (n) => `sent = ${n}\necho = sent\n`
/** The schema accepts this, so only the watcher can stop it. */
const halfOf = (n) => `sent = ${n}\n`

function serve(text, request, response) {
  const etag = `"${createHash('sha1').update(text).digest('hex')}"`
  if (request.headers['if-none-match'] === etag) response.writeHead(304, { etag }).end()
  else response.setHeader('etag', etag).end(text)
}

const cut = (head, n, { socket }) => socket.end(`HTTP/1.1 200 OK\r\n${head}${halfOf(n)}`)

/** Each answers a request in place of the text `n`. It lasts for `requests`, which is enough to be believed. */
const FAULTS = {
  'bad push': { requests: 2, answer: (n, ...rest) => serve(`sent = 'refused'\necho = ${n}\n`, ...rest) },
  deletion: { requests: 2, answer: (_n, _request, response) => response.writeHead(404).end() },
  'half-written text': { requests: 1, answer: (n, ...rest) => serve(halfOf(n), ...rest) },
  '5xx': { requests: 1, answer: (n, _request, response) => response.writeHead(500 + (n % 5)).end(halfOf(n)) },
  'cut reply': { requests: 1, answer: (n, request) => cut(`content-length: ${textOf(n).length}\r\n\r\n`, n, request) },
  'cut chunk': { requests: 1, answer: (n, request) => cut('transfer-encoding: chunked\r\n\r\nff\r\n', n, request) },
  hang: { requests: 1, answer() {} },
}

/** A start has no earlier text to go by, so it cannot tell a half-written one. */
const AT_A_RESTART = ['bad push', '5xx', 'deletion', 'cut reply']

export async function soakStore(random) {
  let answer = (...rest) => serve(textOf(0), ...rest)
  const server = http.createServer((request, response) => answer(request, response))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const tally = Object.fromEntries(Object.keys(FAULTS).map((name) => [name, 0]))
  let due = []
  return {
    url: `http://127.0.0.1:${server.address().port}/remote.jes`,
    tally,
    publish(n) {
      answer = (...rest) => serve(textOf(n), ...rest)
    },
    /** Resolves when the watcher has met the next fault. They come in rounds of one each, so a short run has all. */
    async fail(n) {
      if (due.length === 0) due = Object.keys(FAULTS)
      const [name] = due.splice(random.below(due.length), 1)
      let left = FAULTS[name].requests
      await new Promise((resolve) => {
        answer = (...rest) => {
          FAULTS[name].answer(n, ...rest)
          if (--left === 0) resolve(this.publish(n))
        }
      })
      tally[name]++
    },
    failUntilPublished(n) {
      const fault = FAULTS[random.pick(AT_A_RESTART)]
      answer = (...rest) => fault.answer(n, ...rest)
    },
  }
}
