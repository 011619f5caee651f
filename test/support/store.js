// A store on loopback: it serves one text with an ETag, and can be made to misbehave.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import http from 'node:http'
import { onTestFinished } from 'vitest'

/** `text` is what it serves, and undefined is a 404. A `handler` answers in its place. */
export async function store(text) {
  const served = { text, requests: [], statuses: [], handler: undefined }
  const server = http.createServer((request, response) => {
    served.requests.push(request)
    response.on('finish', () => served.statuses.push(response.statusCode))
    if (served.handler) return served.handler(request, response)
    if (served.text === undefined) return response.writeHead(404).end()
    const etag = `"${createHash('sha1').update(served.text).digest('hex')}"`
    if (request.headers['if-none-match'] === etag) return response.writeHead(304, { etag }).end()
    return response.setHeader('etag', etag).end(served.text)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const origin = `http://127.0.0.1:${server.address().port}`
  return Object.assign(served, { origin, url: `${origin}/live.jes` })
}

export const answer = (status, headers, body) => (_, response) => response.writeHead(status, headers).end(body)
