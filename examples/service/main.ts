import { createHash, timingSafeEqual } from 'node:crypto'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { JesonError, watchConfig } from 'jeson'
import schema from './schema.js'

const settings = await watchConfig({
  name: 'service',
  cwd: fileURLToPath(new URL('.', import.meta.url)),
  schema,
  envPrefix: 'SERVICE',
  dotenv: true,
  argv: process.argv.slice(2),
}).catch((error: unknown) => {
  if (!(error instanceof JesonError)) throw error
  console.error(error.message)
  return process.exit(1)
})

const digest = (text: string): Buffer => createHash('sha256').update(text).digest()

const server = createServer({ requestTimeout: settings.config.limits.timeout }, ({ url = '/', headers }, response) => {
  // One request sees one config, even if a reload comes in the middle of it.
  const { config } = settings
  const reply = (status: number, text: string): void => {
    response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(`${text}\n`)
  }
  if (config.debug) console.log('Request for', JSON.stringify(url))
  if (headers.origin && config.origins.includes(headers.origin))
    response.setHeader('access-control-allow-origin', headers.origin)

  if (Number(headers['content-length']) > config.limits.body) reply(413, 'Too large')
  else if (!url.startsWith('/why/')) reply(200, config.greeting)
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
