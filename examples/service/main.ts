import { createHash, timingSafeEqual } from 'node:crypto'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { metrics } from './metrics.js'
import { noteRequest } from './probation.js'
import { settings } from './settings.js'

const digest = (text: string): Buffer => createHash('sha256').update(text).digest()

async function quoteFrom({ url, timeout }: typeof settings.config.quotes): Promise<string | undefined> {
  if (url === undefined) return 'No news is good news'
  const response = await fetch(url, { signal: AbortSignal.timeout(timeout) })
  return response.ok ? response.text() : undefined
}

const server = createServer({ requestTimeout: settings.config.limits.timeout }, async (request, response) => {
  const { url = '/', headers } = request
  // One request sees one config, even if a reload comes in the middle of it.
  const { config } = settings
  const reply = (status: number, text: string, type = 'text/plain; charset=utf-8'): void => {
    response.writeHead(status, { 'content-type': type }).end(text.endsWith('\n') ? text : `${text}\n`)
  }
  if (config.debug) console.log('Request for', JSON.stringify(url))
  if (headers.origin && config.origins.includes(headers.origin))
    response.setHeader('access-control-allow-origin', headers.origin)

  if (Number(headers['content-length']) > config.limits.body) reply(413, 'Too large')
  else if (url === '/metrics') reply(200, await metrics.metrics(), metrics.contentType)
  else if (url === '/health') {
    reply(200, JSON.stringify({ ...settings.status, fingerprint: await settings.fingerprint() }), 'application/json')
  } else if (url === '/quote') {
    const quote = await quoteFrom(config.quotes).catch(() => undefined)
    await noteRequest(config, quote === undefined)
    reply(quote === undefined ? 502 : 200, quote ?? 'No quote came')
  } else if (!url.startsWith('/why/')) reply(200, config.greeting)
  else if (!timingSafeEqual(digest(headers.authorization ?? ''), digest(`Bearer ${config.token.reveal()}`)))
    reply(401, 'Send the token')
  else {
    const explanation = settings.explain(url.slice('/why/'.length))
    reply(explanation ? 200 : 404, `${explanation ?? 'No such setting'}`)
  }
})

settings.subscribe(({ changes }) => console.log('Reloaded:', changes.map(({ path }) => path.join('.')).join(', ')))

server.listen(settings.config.port, settings.config.host, () => {
  console.log(settings.config)
  console.log(`Listening on http://${settings.config.host}:${(server.address() as AddressInfo).port}`)
})
