// A copy of examples/react, with the packed package installed in it.
import fs from 'node:fs'
import path from 'node:path'
import { checkout } from './index.js'
import { installed } from './stack.js'

const folder = path.join(checkout, 'examples/react')
export const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8')

export function installedReactExample() {
  const manifest = JSON.parse(read('package.json'))
  delete manifest.dependencies.jeson
  const within = (inner) => fs.readdirSync(path.join(folder, inner)).map((name) => `${inner}/${name}`)
  const names = [
    'index.html',
    'tsconfig.json',
    'vite.config.ts',
    'jeson.config.ts',
    ...['src', 'public'].flatMap(within),
  ]
  return installed([], {
    ...Object.fromEntries(names.map((name) => [name, read(name)])),
    'package.json': JSON.stringify(manifest),
  })
}
