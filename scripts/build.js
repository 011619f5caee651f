// Builds the one npm package from the workspace, into dist/.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, FORMATS, root } from './bundle.js'
import { buildCore, sharedCore, throwerBanner } from './core-files.js'
import { writeDeclarations } from './declarations.js'
import { writeNotices } from './inline-dependencies.js'
import { buildLazyLoader, nameFilesForTracers } from './lazy-loader.js'
import { minifiedStyles } from './minified-styles.js'
import { shortenNames } from './shorten-names.js'

const LOADER = 'packages/loader/src/index.ts'

// For the size of the package. It adds a call for each function, which only the tools can afford at their start.
const shortVariables = { minifyIdentifiers: true, keepNames: true }

const PLUGINS = ['vite', 'webpack', 'esbuild']

const TYPES_ONLY = {
  client: 'plugins/src/client.d.ts',
  'forms-react': 'forms/src/frameworks/react.d.ts',
  'forms-vue': 'forms/src/frameworks/vue.d.ts',
}

const entry = (name, extension, file, options) =>
  bundle(name, extension, { entryPoints: [file], plugins: [sharedCore(extension)], ...options })

const library = (extension) => [
  entry('core', extension, 'packages/core/src/index.ts'),
  entry('schema', extension, 'packages/forms/src/schema.ts'),
  entry('browser', extension, LOADER, { platform: 'browser' }),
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
  // In one piece, for bundlers.
  entry('index', 'js', LOADER),
  buildLazyLoader(LOADER),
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

await buildCore()

// For the time that a start takes to compile them, and for the size of the package.
for (const extension of ['js', 'cjs']) {
  const file = (name) => join(root, 'dist', `${name}.${extension}`)
  await shortenNames(file('core-parts'), { banner: throwerBanner(extension) })
  await shortenNames(file('browser'), { dropsDeadCode: true })
  for (const name of ['index', 'core-write', 'stream', 'schema', 'remote', 'node-config', 'sops', 'forms'])
    await shortenNames(file(name))
}
await shortenNames(join(root, 'dist/node/index.js'))
nameFilesForTracers()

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
writeNotices(root, results.flat(), join(root, 'dist/THIRD-PARTY-NOTICES.txt'))
writeDeclarations(root)
