// Starts the contacts app. An argument names another folder for its definitions and its saved contacts.
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createApi } from './api.js'
import { ContactsApp } from './app.js'
import { watchDefinitions } from './definitions.js'
import { SAMPLES } from './samples.js'
import { createPageServer } from './server.js'
import { ContactStore } from './store.js'

const folder = process.argv[2] ?? fileURLToPath(new URL('definitions', import.meta.url))
const contactsFile = join(folder, 'contacts.local.json')

try {
  const app = new ContactsApp(new ContactStore(contactsFile, SAMPLES))
  const { server, announceChange } = await createPageServer(createApi(app, await watchDefinitions(folder, app)))
  app.onChange = announceChange

  const listen = (port: number) => once(server.listen(port, '127.0.0.1'), 'listening')
  // Only the default port gives way to any free one.
  await (process.env.PORT === undefined ? listen(3000).catch(() => listen(0)) : listen(Number(process.env.PORT)))

  console.log(`Open http://localhost:${(server.address() as AddressInfo).port}`)
  console.log(`Then save a change to ${join(folder, 'form.jes')}, or to an alert beside it.`)
  console.log(`Contacts are kept in ${contactsFile}.`)
} catch (error) {
  console.error((error as Error).message)
  process.exit(1)
}
