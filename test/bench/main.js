// Usage: main.js [part…]. Prints Markdown tables, and whether each target is met.
import os from 'node:os'
import { sizes, vite } from './browser.js'
import { diff } from './diff.js'
import { editor } from './editor.js'
import { fleet } from './fleet.js'
import { lambda } from './lambda.js'
import { reload, start } from './loading.js'
import { peertube } from './peertube.js'
import { resolving } from './resolving.js'
import { footprint, limits, scaling } from './scale.js'
import { parsing, references, writing } from './text.js'
import { values } from './values.js'

const parts = {
  parsing,
  references,
  writing,
  start,
  peertube,
  reload,
  fleet,
  resolving,
  sizes,
  values,
  lambda,
  vite,
  editor,
  diff,
  scaling,
  limits,
  footprint,
}
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)
if (!chosen.every((name) => Object.hasOwn(parts, name)))
  throw new Error(`The parts are ${Object.keys(parts).join(', ')}.`)

console.log(`Node ${process.version} on ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`)
for (const name of chosen) await parts[name]()
