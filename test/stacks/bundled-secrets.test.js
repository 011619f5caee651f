// No bundler takes a secret to a browser, by any route.
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { write } from '../support/index.js'
import { definitionOf, LEAKED, LEAKS, layOut } from '../support/leaks.js'
import { attempt, installed, remove } from '../support/stack.js'

const vite = `import jeson from 'jeson/vite'
  export default { root: process.env.ROOT, plugins: [jeson()], build: { outDir: 'out', rollupOptions: { input: 'main.js' } } }`
const rollup = (more = '') => `import jeson from 'jeson/vite'
  export default { input: 'main.js', output: { dir: 'out' }, plugins: [jeson(), ${more}] }`
const webpack = (more) => `module.exports = {
  mode: 'production', entry: './main.js', context: process.env.ROOT ?? __dirname, output: { path: __dirname + '/out' },
  optimization: { minimize: false, emitOnErrors: false }, ${more} }`
const assets = "{ resourceQuery: /raw/, type: 'asset/source' }, { resourceQuery: /url/, type: 'asset/resource' }"
const withPlugin = webpack(`plugins: [require('jeson/webpack').plugin()], module: { rules: [${assets}] }`)
const withRule = webpack(`module: { rules: [{ test: /\\.jes$/, loader: 'jeson/webpack' }, ${assets}] }`)
const configs = {
  'vite.config.js': vite,
  'rollup.config.js': `import json from '@rollup/plugin-json'
    import resolve from '@rollup/plugin-node-resolve'\n${rollup('json(), resolve()')}`,
  'rolldown.config.js': rollup(),
  'plugin.cjs': withPlugin,
  'rule.cjs': withRule,
  'cached.cjs': `${withRule}\nmodule.exports.cache = { type: 'filesystem', cacheDirectory: __dirname + '/cache' }`,
  'esbuild.cjs': `require('esbuild').build({
    absWorkingDir: process.env.ROOT, entryPoints: ['main.js'], bundle: true, format: 'esm', outdir: 'out',
    loader: { '.yaml': 'text', '.env': 'file', '': 'file' }, plugins: [require('jeson/esbuild')()],
  }).catch(() => process.exit(1))`,
}

let app
let count = 0
beforeAll(async () => {
  const rollups = ['rollup', '@rollup/plugin-json', '@rollup/plugin-node-resolve', 'rolldown']
  const webpacks = ['webpack', 'webpack-cli', '@rspack/core', '@rspack/cli']
  const next = ['next', 'react', 'react-dom']
  app = await installed(['zod', 'vite', 'vite-7@npm:vite@7', 'esbuild', ...rollups, ...webpacks, ...next], {
    'package.json': '{ "type": "module" }',
  })
})
afterAll(() => remove(app))

function laidOut(leak, token) {
  const folder = path.join(app, `case-${++count}`)
  layOut(folder, leak, token)
  write(path.join(folder, 'web'), configs)
  return path.join(folder, 'web')
}

const build = (command, web, env) =>
  attempt(`PATH=${app}/node_modules/.bin:$PATH; ${command.replace('~', `${app}/node_modules`)}`, web, env)

function textIn(folder) {
  const entries = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true, withFileTypes: true }) : []
  const files = entries.filter((each) => each.isFile())
  return files.map(({ parentPath, name }) => fs.readFileSync(path.join(parentPath, name), 'utf8')).join('\n')
}

async function expectRefused(command, web, report = /anybody can read a browser bundle/) {
  const { status, output } = await build(command, web)
  expect([status > 0, output]).toEqual([true, expect.stringMatching(report)])
  expect(output + textIn(path.join(web, 'out'))).not.toContain(LEAKED)
}

const ALL = ['importer', 'query', 'address', 'json', 'text']
const ownFiles = (files) => ({
  ...LEAKS[0],
  files: { 'web/app.jes': '', 'web/main.js': "import a from './app.jes'\nconsole.log(a)", ...files },
  links: {},
})

describe.each([
  ['Vite 8', 'node ~/vite/bin/vite.js build', ALL],
  ['Vite 7', 'node ~/vite-7/bin/vite.js build', ALL],
  ['Rollup', 'rollup -c', ['importer', 'json']],
  ['Rolldown', 'rolldown -c', ['importer', 'json']],
  ['webpack', 'webpack -c plugin.cjs', ALL],
  ['Rspack', 'rspack build -c plugin.cjs', ALL],
  ['esbuild', 'node esbuild.cjs', ['importer', 'query', 'json', 'text']],
])('%s', (_, command, routes) => {
  const leaks = LEAKS.filter(({ as }) => !as || routes.includes(as))

  test.each(leaks)('refuses $name', (leak) => expectRefused(command, laidOut(leak), leak.report))

  test('builds a layer that has no secret in it', async () => {
    const web = laidOut(leaks.at(-1), 'z.string()')
    const { status, output } = await build(command, web)
    expect(status, output).toBe(0)
    expect(textIn(path.join(web, 'out'))).toContain(LEAKED)
  })

  test('keeps the folders of this machine out of names when the root is a link', async () => {
    const web = laidOut(ownFiles())
    const ROOT = path.join(app, `link-${count}`)
    fs.symlinkSync(web, ROOT)
    const { status, output } = await build(command, ROOT, { ROOT })
    expect(status, output).toBe(0)
    expect(textIn(path.join(web, 'out'))).toMatch(/name: ?["`]app\.jes["`]/)
  })
})

test('webpack with the loader alone checks other layers beside a .jes import', async () => {
  const leak = LEAKS.find(({ as }) => as === 'json')
  const main = `import './app.jes'\n${leak.files['web/main.js']}`
  await expectRefused('webpack -c rule.cjs', laidOut({ ...leak, files: { ...leak.files, 'web/main.js': main } }))
})

describe.each(['vite', 'vite-7'])('%s writes nothing for a secret', (name) => {
  const command = `node ~/${name}/bin/vite.js build`

  test('in the folder that it copies', () => {
    const files = { 'web/public/app.jes': `token = '${LEAKED}'`, 'web/main.js': 'alert()' }
    return expectRefused(command, laidOut({ files, definitions: { web: { files: ['public/app.jes'] } } }))
  })

  test('that index.html links', () => {
    const files = {
      'web/app.jes': `token = '${LEAKED}'`,
      'web/index.html': '<link rel="preload" as="fetch" href="./app.jes">',
      'web/page.config.js': vite.replace("'main.js'", "'index.html'"),
    }
    return expectRefused(`${command} -c page.config.js`, laidOut({ files, definitions: { web: {} } }))
  })
})

test.each([
  ['the definition', { 'jeson.config.js': definitionOf({}) }],
  ['its import', { 'token.js': "export { secret as token } from 'jeson/schema'" }],
  ['another layer', { 'app.production.jes': 'hidden = token' }],
])("webpack's filesystem cache does not outlast a change to %s", async (_, change) => {
  const web = laidOut(ownFiles({ 'web/app.jes': `token = '${LEAKED}'` }))
  write(web, {
    'token.js': "export { string as token } from 'zod'",
    'jeson.config.js': `import { secret } from 'jeson/schema'
      import { z } from 'zod'
      import { token } from './token.js'
      export default { schema: z.object({ token: token(), hidden: secret().optional() }) }`,
  })
  expect((await build('webpack -c cached.cjs', web)).status).toBe(0)
  expect((await build('webpack -c cached.cjs', web)).output).toContain('cached modules')
  remove(path.join(web, 'out'))
  write(web, change)
  await expectRefused('webpack -c cached.cjs', web)
})

describe('Turbopack', () => {
  function nextApp(leak) {
    const web = laidOut(leak)
    write(web, {
      'next.config.js': `export default { turbopack: { root: ${JSON.stringify(app)}, rules: { '*.jes': { loaders: ['jeson/webpack'], as: '*.js' } } } }`,
      'pages/index.js': "import '../main.js'\nexport default () => null",
    })
    return web
  }

  test.each(LEAKS.filter(({ name }) => /link to the file|outside|raw$|small file/.test(name)))(
    'refuses $name',
    (leak) => expectRefused('next build --turbopack', nextApp(leak)),
  )

  test("prints the loader's warnings once each", async () => {
    const { status, output } = await build('next build --turbopack', nextApp(ownFiles({ 'web/app.jes': 'prot = 1' })))
    expect([status, output.match(/app\.jes:1:1 +prot/g)?.length], output).toEqual([0, 1])
  })
})
