// Builds core as the files that all entries share. Each file that Node loads costs a millisecond or two, so there are
// few: the writer, which no load needs, the stream reader, which is loaded when it is first used, and all the rest.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'acorn'
import { transformSync } from 'esbuild'
import { bundle, root } from './bundle.js'

const source = join(root, 'packages/core/src')

// An entry point only passes names on, so it is built into whatever imports it.
const modules = readdirSync(source, { recursive: true })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => /\/.*(?<!\.test)\.ts$/.test(name))

function fileOf(module) {
  if (module.startsWith('stream/')) return 'stream'
  return /^write\/|^api\/(edit|format|stringify)\.ts$/.test(module) ? 'core-write' : 'core-parts'
}

const builtFiles = new Map(modules.map((module) => [join(source, module), fileOf(module)]))

// Inner loops need the character codes as constants, so whatever uses them has its own copy.
const CHARACTERS = join(source, 'text/characters.ts')

/** A plug-in that leaves core's modules to the built files that hold them, but for those of the file `own`. */
export const sharedCore = (extension, { own, folder = '.' } = {}) => ({
  name: 'shared core',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const module = join(resolveDir, path).replace(/\.js$/, '.ts')
      const file = module === CHARACTERS ? undefined : builtFiles.get(module)
      return file && file !== own ? { path: `${folder}/${file}.${extension}`, external: true } : undefined
    })
  },
})

// One function stays as it is written. A banner is the only text that the minifier leaves alone.
const thrower = readFileSync(join(source, 'report/throw-error.ts'), 'utf8').replace('export ', '')
export const throwerBanner = (extension) =>
  `${extension === 'cjs' ? "'use strict';\n" : ''}${transformSync(thrower, { loader: 'ts' }).code}`
const throwerFromBanner = {
  name: 'thrower from the banner',
  setup({ onLoad }) {
    const contents = 'const fromBanner = throwJesonError; export { fromBanner as throwJesonError }'
    onLoad({ filter: /throw-error\.ts$/ }, () => ({ contents }))
  },
}

/** The names that the ES modules in dist/ take from one of core's files. */
function namesTakenFrom(file) {
  const built = readdirSync(join(root, 'dist'), { recursive: true }).filter((name) => name.endsWith('.js'))
  const names = built
    .flatMap(
      (name) =>
        parse(readFileSync(join(root, 'dist', name), 'utf8'), { ecmaVersion: 'latest', sourceType: 'module' }).body,
    )
    .filter((statement) => statement.source?.value.endsWith(`/${file}.js`))
    .flatMap(({ specifiers }) => specifiers.map(({ imported, local }) => (imported ?? local).name))
  return [...new Set(names)].sort()
}

/** It exports only what other files import, since V8 reaches an exported name more slowly. */
function sharedFile(file, optionsFor = () => ({})) {
  const everything = [...builtFiles].flatMap(([module, each]) =>
    each === file ? `export * from ${JSON.stringify(module)}` : [],
  )
  const allModules = {
    name: 'all modules',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^all modules$/ }, ({ path }) => ({ path, namespace: 'all' }))
      onLoad({ filter: /./, namespace: 'all' }, () => ({ contents: everything.join('\n'), resolveDir: root }))
    },
  }
  const stdin = { contents: `export { ${namesTakenFrom(file)} } from 'all modules'` }
  return ['js', 'cjs'].map((extension) => {
    const plugins = [allModules, sharedCore(extension, { own: file }), throwerFromBanner]
    return bundle(file, extension, { stdin, plugins, ...optionsFor(extension) })
  })
}

/** To be called when all that imports core is in dist/. */
export async function buildCore() {
  const streams = ['js', 'cjs'].map((extension) => {
    const plugins = [sharedCore(extension, { own: 'stream' })]
    return bundle('stream', extension, { entryPoints: [join(source, 'stream/reader.ts')], plugins })
  })
  await Promise.all([...streams, ...sharedFile('core-write')])
  await Promise.all(sharedFile('core-parts', (extension) => ({ banner: { js: throwerBanner(extension) } })))
}
