// Builds the one npm package from the workspace, into dist/.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, transformSync } from 'esbuild'
import { writeDeclarations } from './declarations.js'
import { inlinedDependencies, writeNotices } from './inline-dependencies.js'
import { minifiedStyles } from './minified-styles.js'
import { shortenNames } from './shorten-names.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const coreSource = join(root, 'packages/core/src')
const streamReader = join(coreSource, 'stream/reader.ts')

// Each file that Node loads costs about two milliseconds, so core is one file that all entries share. Its stream reader
// is another, which is loaded when it is first used.
const coreFiles = readdirSync(coreSource, { recursive: true })
  .map((name) => join(coreSource, name))
  .filter((file) => /(?<!\.test)\.ts$/.test(file) && dirname(file) !== dirname(streamReader))
// Only these are exported from it, since V8 reaches an exported name more slowly.
const coreEntries = coreFiles.filter((file) => dirname(file) === coreSource)
const coreModules = coreFiles.filter((file) => !coreEntries.includes(file))

/** Leaves imports of these source files to the built file that holds them. */
const builtAs = (path, files) => ({
  name: path,
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path: name, resolveDir }) =>
      files.includes(join(resolveDir, name).replace(/\.js$/, '.ts')) ? { path, external: true } : undefined,
    )
  },
})

// One function stays as it is written. A banner is the only text that the minifier leaves alone.
const thrower = join(coreSource, 'report/throw-error.ts')
const readableThrower = transformSync(readFileSync(thrower, 'utf8').replace('export ', ''), { loader: 'ts' }).code
const throwerBanner = (extension) => `${extension === 'cjs' ? "'use strict';\n" : ''}${readableThrower}`
const throwerFromBanner = {
  name: 'thrower from the banner',
  setup({ onLoad }) {
    const contents = 'const fromBanner = throwJesonError; export { fromBanner as throwJesonError }'
    onLoad({ filter: /throw-error\.ts$/ }, () => ({ contents }))
  },
}

// Node prints the line of an uncaught error.
const lineLimit = 100

// For the size of the package. It adds a call for each function, which only the tools can afford at their start.
const shortVariables = { minifyIdentifiers: true, keepNames: true }

const PLUGINS = ['vite', 'webpack', 'esbuild']

const TYPES_ONLY = {
  client: 'plugins/src/client.d.ts',
  'forms-react': 'forms/src/frameworks/react.d.ts',
  'forms-vue': 'forms/src/frameworks/vue.d.ts',
}

const FORMATS = {
  js: { format: 'esm', external: ['chokidar', 'jiti', 'zod'] },
  // For what cannot load an ES module, such as Jest. It cannot load chokidar either, so that is built in.
  cjs: { format: 'cjs', external: ['zod'], supported: { 'dynamic-import': false } },
}

const bundle = (name, extension, { plugins = [], ...options }) =>
  build({
    absWorkingDir: root,
    outfile: `dist/${name}.${extension}`,
    bundle: true,
    platform: 'node',
    target: 'es2023',
    metafile: true,
    legalComments: 'none',
    // Compiling goes by the length of the code.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit,
    ...FORMATS[extension],
    // V8 expands the \p{…} of a regular expression literal while it loads the file, whether it is ever used or not.
    // That is a sixth of a cold start, so literals with the u flag become calls of RegExp.
    // React Native's Babel preset refuses a static block.
    supported: {
      ...FORMATS[extension].supported,
      'regexp-sticky-and-unicode-flags': false,
      'class-static-blocks': false,
    },
    plugins: [...plugins, inlinedDependencies],
    ...options,
  })

const entry = (name, extension, file, { shared = coreModules, ...options } = {}) =>
  bundle(name, extension, {
    entryPoints: [file],
    plugins: [builtAs(`./core-parts.${extension}`, shared)],
    ...options,
  })

const library = (extension) => [
  bundle('core-parts', extension, {
    stdin: {
      contents: coreEntries.map((file) => `export * from ${JSON.stringify(file)}`).join('\n'),
      resolveDir: root,
    },
    plugins: [builtAs(`./stream.${extension}`, [streamReader]), throwerFromBanner],
    banner: { js: throwerBanner(extension) },
  }),
  // With its own copy of the character codes, which its inner loop needs as constants.
  entry('stream', extension, streamReader, { shared: coreModules.filter((file) => !file.endsWith('characters.ts')) }),
  entry('core', extension, 'packages/core/src/index.ts'),
  entry('schema', extension, 'packages/forms/src/schema.ts'),
  entry('index', extension, 'packages/loader/src/index.ts'),
  entry('browser', extension, 'packages/loader/src/index.ts', { platform: 'browser' }),
  entry('remote', extension, 'packages/remote/src/index.ts'),
  entry('node-config', extension, 'packages/loader/src/node/node-config.ts'),
  entry('sops', extension, 'packages/loader/src/node/sops.ts'),
  // With its own copy of the little that it uses of core, so that a page with only the elements gets no more.
  entry('forms', extension, 'packages/forms/src/index.ts', { plugins: [minifiedStyles] }),
]

rmSync(join(root, 'dist'), { recursive: true, force: true })
const results = await Promise.all([
  ...library('js'),
  ...library('cjs'),
  // For a Node that cannot require an ES module, as before 22.12.
  entry('plugins', 'cjs', undefined, {
    entryPoints: undefined,
    stdin: {
      contents: PLUGINS.map((name) => `export { default as ${name} } from './${name}.ts'`).join('\n'),
      resolveDir: join(root, 'packages/plugins/src'),
    },
    external: FORMATS.js.external,
    ...shortVariables,
    define: { 'import.meta.url': 'ownUrl' },
    banner: { js: "'use strict'; const ownUrl = require('node:url').pathToFileURL(__filename).href;" },
  }),
  // The tools share one copy of the loader.
  entry('tools', 'js', undefined, {
    entryPoints: {
      command: 'packages/cli/src/main.ts',
      'editor-tasks': 'packages/language-server/src/process/tasks.ts',
      'diff-tasks': 'packages/cli/src/diff/tasks.ts',
      'build-tasks': 'packages/plugins/src/definition/tasks.ts',
      'value-tasks': 'packages/plugins/src/values/tasks.ts',
      'convict-tasks': 'packages/cli/src/init/convict/tasks.ts',
      ...Object.fromEntries(PLUGINS.map((name) => [name, `packages/plugins/src/${name}.ts`])),
    },
    outfile: undefined,
    outdir: 'dist',
    splitting: true,
    chunkNames: 'tools-[hash]',
    ...shortVariables,
  }),
])

// These are what a start compiles.
await shortenNames(join(root, 'dist/core-parts.js'), { banner: readableThrower, lineLimit })
await shortenNames(join(root, 'dist/index.js'), { lineLimit })
// These are shortened for the size of the package.
await shortenNames(join(root, 'dist/core-parts.cjs'), { banner: throwerBanner('cjs'), lineLimit })
await shortenNames(join(root, 'dist/index.cjs'), { lineLimit })
for (const name of ['browser.js', 'browser.cjs'])
  await shortenNames(join(root, 'dist', name), { lineLimit, dropsDeadCode: true })

const write = (name, text, mode) => writeFileSync(join(root, 'dist', name), text, { mode })
write('cli.js', "#!/usr/bin/env node\nimport './command.js'\n", 0o755)
// Jest's jsdom and a bundler for the browser ask with the same conditions. Only the bundler heeds the `browser` field.
write('require.cjs', "module.exports = require('./index.cjs')\n")
for (const name of PLUGINS) {
  // `require` gives the function itself, as a build script expects.
  const plugin = `process.features.require_module ? require('./${name}.js').default : require('./plugins.cjs').${name}`
  write(`${name}.cjs`, `module.exports = ${plugin}\nmodule.exports.default = module.exports\n`)
  write(
    `${name}.d.cts`,
    `import plugin from './types-cjs/plugins/src/${name}.js'\n\ndeclare const exported: typeof plugin & { default: typeof plugin }\nexport = exported\n`,
  )
}
for (const [name, source] of Object.entries(TYPES_ONLY))
  for (const extension of ['d.ts', 'd.cts']) write(`${name}.${extension}`, readFileSync(join(root, 'packages', source)))
write('grammar.json', readFileSync(join(root, 'editors/vscode/syntaxes/jeson.tmLanguage.json')))
writeNotices(root, results, join(root, 'dist/THIRD-PARTY-NOTICES.txt'))
writeDeclarations(root)
