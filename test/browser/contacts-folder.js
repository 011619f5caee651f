// Copies the definitions of examples/contacts, without the contacts that a developer has saved beside them.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const definitions = fileURLToPath(new URL('../../examples/contacts/definitions', import.meta.url))

export function copyDefinitions(folder) {
  for (const name of fs.readdirSync(definitions).filter((each) => each.endsWith('.jes')))
    fs.copyFileSync(path.join(definitions, name), path.join(folder, name))
}
