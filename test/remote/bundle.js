// One minified module from an entry's text, for a runtime that is not Node.
import { createRequire } from 'node:module'
import path from 'node:path'
import { checkout } from '../support/index.js'

const { buildSync } = createRequire(path.join(checkout, 'package.json'))('esbuild')

export function bundle(contents, options) {
  const stdin = { contents, resolveDir: path.join(checkout, 'test') }
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false, ...options }).outputFiles[0].text
}
