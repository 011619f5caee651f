// Makes the loader that plain Node runs: an entry with what most starts need, and parts that it requires at first use.
// The parts are CommonJS, since `loadConfigSync` cannot wait for an import.
import { createHash } from 'node:crypto'
import { appendFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { bundle, root } from './bundle.js'
import { sharedCore } from './core-files.js'
import { deferredParts, realRequire } from './lazy-runtime.js'
import { shortened } from './shorten-names.js'
import { splitBundle } from './split-bundle.js'

const inPackage =
  (name) =>
  (...paths) =>
    paths.map((path) => `packages/${name}/src/${path}`)
const [core, schema, loader] = ['core', 'schema', 'loader'].map(inPackage)

/**
 * The modules of each part. What only they use goes with them. Schemas, references and variables stay in the entry,
 * because most apps need them. So do the public functions, whose frames are cut from a stack.
 */
const PARTS = {
  reports: [
    ...loader('secrets/redactor', 'secrets/secrets', 'pipeline/explain', 'pipeline/locate', 'publish/fingerprint'),
    ...loader('advice/helper-keys', 'advice/mixed-options'),
    ...schema('validation/issues', 'validation/thrown'),
  ],
  options: [
    ...loader('flags/', 'advice/flags', 'layers/old-names', 'advice/old-names', 'variables/interpolate'),
    ...loader('formats/value-format', 'formats/json5-check', 'files/encrypted'),
  ],
  dotenv: loader('node/dotenv/syntax', 'node/dotenv/expand', 'node/dotenv/preloaded', 'advice/dotenv'),
  search: loader('node/discovery/cosmiconfig', 'node/discovery/find-extended', 'node/discovery/package-file'),
  yaml: loader('node/parsers/yaml'),
  toml: loader('node/parsers/toml'),
  writing: core('write/'),
  remote: loader('remote/', 'node/cache/', 'layers/reverts'),
  watching: loader('watch/', 'node/monitor/'),
}

const folder = join(root, 'dist/node')

/** The entry is bundled once more. Its imports are then those of files that are built already, or soon will be. */
const builtFiles = (rename = (path) => path) => ({
  name: 'built files',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, importer }) =>
      importer === '<stdin>' ? { path: rename(path), external: true } : undefined,
    )
  },
})

async function writePart(file, factory) {
  const minified = transformSync(`module.exports = ${factory}`, { minifySyntax: true }).code
  // With parentheses, V8 does not read the function a second time when it is called.
  const code = (await shortened(minified)).replace(/^(module\.exports=)(.*);$/s, "'use strict';$1($2)")
  writeFileSync(join(folder, file), code)
}

/** Writes dist/node/, and dist/index.cjs, which takes the same parts. Gives esbuild's results. */
export async function buildLazyLoader(entryPoint) {
  const whole = await bundle('node/index', 'js', {
    entryPoints: [entryPoint],
    plugins: [sharedCore('js', { own: 'core-write', folder: '..' })],
    minifyWhitespace: false,
    minifySyntax: false,
    lineLimit: 0,
    write: false,
  })
  const { entry, sharedNames, parts } = splitBundle(whole.outputFiles[0].text, PARTS)
  // An entry that is running while another version is installed must not take that version's parts.
  const hash = createHash('sha256').update(whole.outputFiles[0].text).update(`${sharedNames}`).digest('hex')
  const files = Object.keys(parts).map((name) => [name, `${name}-${hash.slice(0, 8)}.cjs`])
  mkdirSync(folder, { recursive: true })
  for (const [name, file] of files) await writePart(file, parts[name])

  function entryWith(fetcherOf, helpers) {
    const fetchers = files.map(([name, file]) => `${name}: ${fetcherOf(file)}`)
    const wiring = `const deferred = deferredParts({ ${fetchers} }, () => ({ ${sharedNames} }))`
    return { contents: [entry, helpers, deferredParts, wiring].join('\n'), resolveDir: root }
  }
  const entries = [
    bundle('node/index', 'js', {
      // File tracers follow `new URL`.
      stdin: entryWith(
        (file) => `() => requireUrl(new URL('./${file}', import.meta.url))`,
        `const requireUrl = (${realRequire})();`,
      ),
      plugins: [builtFiles()],
    }),
    // This requires every part at once, since a test may go on to replace the disk or reset its modules.
    bundle('index', 'cjs', {
      stdin: entryWith((file) => `held(require('./node/${file}'))`, 'const held = (factory) => () => factory'),
      plugins: [builtFiles((path) => path.replace(/^\.(\.\/.*)\.js$/, '$1.cjs'))],
    }),
  ]
  return [whole, ...(await Promise.all(entries))]
}

/**
 * A host that deploys only the files which it sees in use may resolve jeson to the whole loader, and Node will then ask
 * for these. So the whole one names them, in a function that nothing calls.
 */
export function nameFilesForTracers() {
  const listWith = (pathOf) =>
    `function filesForNode() {\n  return [${readdirSync(folder).map(pathOf).join(',\n')}]\n}\n`
  // Vercel's and Nitro's tracer follows this form, and no bundler does.
  const byDirname = listWith((name) => `__dirname + '/node/${name}'`)
  appendFileSync(join(root, 'dist/index.js'), `\n${byDirname}`)
  // Turbopack's follows only this one. It would publish such files from a bundle, so they are named where only it looks.
  const byUrl = listWith((name) => `new URL('./node/${name}', import.meta.url)`)
  writeFileSync(join(root, 'dist/traced.js'), `export * from './index.js'\n${byUrl}`)
}
