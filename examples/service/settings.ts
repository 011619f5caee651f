// Loads the service's settings, and keeps them current.
import { fileURLToPath } from 'node:url'
import { JesonError, watchConfig } from 'jeson'
import { fromEtcd } from 'jeson/remote'
import schema from './schema.js'

const { ETCD_ENDPOINTS: endpoints, INSTANCE: instance } = process.env

// Every tenth instance also follows a second key, where a change can be tried first.
const isCanary = Number(instance) % 10 === 0
const keys = ['/service/live.jes', ...(isCanary ? ['/service/canary.jes'] : [])]

export const settings = await watchConfig({
  name: 'service',
  cwd: fileURLToPath(new URL('.', import.meta.url)),
  schema,
  envPrefix: 'SERVICE',
  dotenv: true,
  argv: process.argv.slice(2),
  remote: endpoints ? keys.map((key) => fromEtcd({ endpoints, key, optional: true })) : [],
  async accept({ config, previous, signal }) {
    const { url } = config.quotes
    if (url === undefined || url === previous?.quotes.url) return
    const { ok, status } = await fetch(url, { method: 'HEAD', signal })
    if (!ok) throw new Error(`the server of quotes answers ${status}`)
  },
}).catch((error: unknown) => {
  if (!(error instanceof JesonError)) throw error
  console.error(error.message)
  return process.exit(1)
})
