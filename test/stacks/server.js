// The test server's source, and a place to run it.
import fs from 'node:fs'
import path from 'node:path'
import { project } from '../support/index.js'

const source = (name) => fs.readFileSync(new URL(`server/${name}`, import.meta.url), 'utf8')

export const serverFiles = { 'main.mjs': source('main.js'), 'required.cjs': source('required.cjs') }

export function workingDirectory() {
  const root = project({
    'package.json': '{}',
    'app.jes': 'port = 8080\nurl = `http://localhost:${port}`\n',
    'sub/.env': 'APP_TOKEN=from-dotenv\n',
  })
  return path.join(root, 'sub')
}
