import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { JesonError } from 'jeson'
import { createApi, pageState } from './api.js'
import { ContactsApp } from './app.js'
import { watchDefinitions } from './definitions.js'
import { createPageServer } from './server.js'

const folder = process.argv[2] ?? fileURLToPath(new URL('definitions', import.meta.url))

const app = new ContactsApp([
  { name: 'Front desk', email: 'desk@example.com', team: 'Office', away: true, back: '2030-03-04' },
  { name: 'Warehouse', email: 'deliveries@example.com', team: 'Logistics' },
  { name: 'Night shift', team: 'Security' },
])

const definitions = await watchDefinitions(folder, app, () => app.onChange()).catch((error: unknown) => {
  if (!(error instanceof JesonError)) throw error
  console.error(error.message)
  return process.exit(1)
})
const { server, push } = await createPageServer(createApi(app, definitions), () => pageState(app, definitions))
app.onChange = push

try {
  await once(server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1'), 'listening')
} catch (error) {
  // Only the default port gives way to any free one.
  if (process.env.PORT !== undefined) throw error
  await once(server.listen(0, '127.0.0.1'), 'listening')
}

console.log(`Open http://localhost:${(server.address() as AddressInfo).port}`)
console.log(`Then save a change to ${join(folder, 'form.jes')}, or to an alert beside it.`)
