// Copies of examples/react: with the packed package installed, or in its place in a checkout.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { checkout } from './index.js'
import { installed, run } from './stack.js'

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

/** A copy of the checkout as `npm run setup` leaves it. npm may build a linked package again, under other tests' feet. */
export async function checkoutCopy() {
  const copy = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-checkout-')))
  const files = (await run('git ls-files -z', checkout)).split('\0').filter(Boolean)
  for (const name of [...files, 'dist'])
    fs.cpSync(path.join(checkout, name), path.join(copy, name), { recursive: true })
  fs.symlinkSync(path.join(checkout, 'node_modules'), path.join(copy, 'node_modules'))
  return copy
}
