// `.jes` imports under each real bundler.
import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launch } from '../browser/chromium.js'
import { newPage, soon } from '../browser/page.js'
import { blocksOf, follow } from '../support/docs.js'
import { background, freePort, project, until, write } from '../support/index.js'
import { attempt, cleanEnv, installed, remove, run } from '../support/stack.js'
import { relink } from '../watch/watching.js'

const rollup = (more) => `import jeson from 'jeson/vite'
  const node = process.env.TARGET === 'node'
  export default { input: 'src/main.js', external: ['jeson'], output: { file: 'out/main.mjs' }, ${more} }`
const webpack = `module.exports = {
  entry: './src/main.js',
  target: process.env.TARGET === 'node' ? 'node20' : 'web',
  output: { path: __dirname + '/out', filename: 'main.cjs' },
  module: { rules: [{ test: /\\.jes$/, loader: 'jeson/webpack' }] },
  devServer: { host: '127.0.0.1', static: { directory: __dirname + '/public', watch: false } },
}`
const configs = {
  'package.json': '{ "type": "module" }',
  'vite.config.js':
    "import jeson from 'jeson/vite'\nexport default { plugins: [jeson()], build: { outDir: 'out' }, publicDir: false }",
  'rollup.config.js': rollup('plugins: [jeson({ browser: !node })]'),
  'rolldown.config.js': rollup("plugins: [jeson()], platform: node ? 'node' : 'browser'"),
  'webpack.config.cjs': webpack,
  'rspack.config.cjs': webpack,
  'esbuild.cjs': `require('esbuild').build({
    entryPoints: ['src/main.js'], bundle: true, outfile: 'out/main.cjs', platform: process.env.TARGET, plugins: [require('jeson/esbuild')()],
  }).catch(() => process.exit(1))`,
  'index.html': '<script type="module" src="/src/page.js"></script>',
  'public/index.html': '<script defer src="/main.cjs"></script>',
  'jeson.config.ts': `import { secret } from 'jeson/schema'
    import { z } from 'zod'
    const schema = z.object({ port: z.int(), url: z.string(), list: z.array(z.int()), note: z.string(), token: secret().optional() })
    export default { files: ['src/app.jes'], schema }`,
}
const sources = {
  'shared/base.jes': 'port = 1\nlist += [1]\n',
  'src/app.jes':
    "$extends = '../shared/base.jes'\nurl = `${site}:${port}`\nnote = env.NOTE ?? '</script> process.env.NODE_ENV'\n",
  'src/more.jes': "$extends = '../shared/base.jes'\nlist += [2]\n",
  'src/main.js': `import { loadConfigSync } from 'jeson'
    import app from './app.jes'
    import more from './more.jes'
    const { config, files } = loadConfigSync({ files: [app, more], host: { site: 'h' } })
    console.log(JSON.stringify({ config, files }))`,
  'src/page.js': `import { watchConfig } from 'jeson'
    import base from '../shared/base.jes'
    import app from './app.jes'
    window.errors = []
    const onError = (error) => errors.push(error.diagnostics[0].origin)
    watchConfig({ files: [app], host: { site: 'h' }, onError }).then((watcher) => {
      window.seen = []
      watcher.subscribe(({ config }) => seen.push(config.url))
      Object.assign(window, { watcher, base })
    })`,
}

/** Installs a version of a package as pnpm does, and leaves the earlier ones in place. */
function installPackage(version, text) {
  const folder = `.pnpm/db@${version}/node_modules/acme-db`
  const manifest = JSON.stringify({ name: 'acme-db', version: `${version}.0.0`, exports: { './base': './base.jes' } })
  write(path.join(app, 'node_modules', folder), { 'package.json': `${manifest}\n`, 'base.jes': text })
  relink(path.join(app, 'node_modules/acme-db'), folder)
}
const extendingPackage = { 'shared/base.jes': "$extends = 'acme-db/base'\nlist += [1]\n" }

let app
let browser
beforeAll(async () => {
  const webpacks = ['webpack', 'webpack-cli', 'webpack-dev-server', '@rspack/core', '@rspack/cli', '@rspack/dev-server']
  app = await installed(
    ['zod', 'vite', 'rollup', 'rolldown', 'esbuild', ...webpacks, 'typescript', '@types/node'],
    configs,
  )
  browser = await launch()
})
afterAll(async () => {
  await browser?.close()
  remove(app)
})

describe.each([
  ['Vite', { node: 'vite build --ssr src/main.js', browser: 'vite build' }, 'main.js'],
  ['Rollup', 'rollup -c', 'main.mjs'],
  ['Rolldown', 'rolldown -c', 'main.mjs'],
  ['webpack', 'webpack --mode production', 'main.cjs'],
  ['Rspack', 'rspack build --mode production', 'main.cjs'],
  ['esbuild', 'node esbuild.cjs', 'main.cjs'],
])('a build by %s', (_, command, output) => {
  function build(TARGET, changed) {
    remove(path.join(app, 'out'))
    write(app, { ...sources, ...changed })
    return attempt(command[TARGET] ?? command, app, { TARGET, NOTE: 'of the build machine' })
  }

  test('carries the config into a server bundle, with nothing of this machine', async () => {
    const built = await build('node', { 'shared/base.jes': `${sources['shared/base.jes']}token = 'allowed-here'\n` })
    expect(built.status, built.output).toBe(0)
    expect(fs.readFileSync(path.join(app, 'out', output), 'utf8')).not.toMatch(
      new RegExp(`${app}|of the build machine`),
    )
    remove(path.join(app, 'shared'))
    expect(JSON.parse(await run(`node ${app}/out/${output}`, project()))).toEqual({
      config: { port: 1, url: 'h:1', list: [1, 2], note: '</script> process.env.NODE_ENV', token: 'allowed-here' },
      files: ['shared/base.jes', 'src/app.jes', 'src/more.jes'],
    })
  })

  test("carries a package's file into a bundle, unless it has a secret and that is for a browser", async () => {
    installPackage(1, "port = 7, token = 'hunter22'\n")
    const built = await build('node', extendingPackage)
    expect(built.status, built.output).toBe(0)
    expect(JSON.parse(await run(`node ${app}/out/${output}`, project())).config.url).toBe('h:7')
    expect((await build('browser', extendingPackage)).output).toMatch(/base\.jes:1:19.*anybody can read a browser/s)
  })

  test('warns of a file that no definition reads', async () => {
    const { status, output } = await build('browser', { 'src/page.js': sources['src/main.js'] })
    expect([status, output]).toEqual([0, expect.stringMatching(/no definition in jeson.config reads src.more\.jes/)])
    expect(output).not.toMatch(/reads src.app\.jes/)
  })

  test("prints the loader's warnings once each, with their place", async () => {
    const { status, output } = await build('browser', {
      'shared/base.jes': `${sources['shared/base.jes']}tokne = 1\n`,
      'src/page.js': sources['src/main.js'],
    })
    expect([status, output.match(/base\.jes:3:1 +tokne/g)?.length], output).toEqual([0, 1])
  })

  test.each([
    ['a fallback', "port = env.PORT ?? 'x'", /base\.jes:2:20.*expected an integer/s],
    ['a syntax error', 'port = 30s', /base\.jes:2:8.*30s is not a number/s],
    ['a schema error', "port = 'x'", /base\.jes:2:8.*expected an integer/s],
    ['a secret', "port = 1, token = 'hunter22'", /base\.jes:2:19.*anybody can read a browser bundle/s],
  ])('for a browser fails on %s', async (_, line, report) => {
    const { status, output } = await build('browser', { 'shared/base.jes': `list [1]\n${line}\n` })
    expect([status > 0, output]).toEqual([true, expect.stringMatching(report)])
    expect(output).not.toContain('hunter22')
  })
})

test.each([
  ['Vite', 'vite --host 127.0.0.1 --strictPort'],
  ['webpack', 'webpack serve --mode development --entry-reset --entry ./src/page.js'],
  ['Rspack', 'rspack serve --mode development --entry ./src/page.js'],
])("under %s's dev server, saves reach a watcher with no page reload", async (_, command) => {
  write(app, sources)
  const port = await freePort()
  const [tool, ...flags] = command.split(' ')
  const server = background([path.join(app, 'node_modules/.bin', tool), ...flags, '--port', `${port}`], {
    cwd: app,
    env: cleanEnv,
  })
  await until(() => expect(server.output).toMatch(/ready in|compiled/), 60_000)
  const page = await newPage(browser)
  const connected = page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'))
  await page.goto(`http://127.0.0.1:${port}/`)
  await Promise.all([connected, page.waitForFunction('window.watcher')])
  const state = () => page.evaluate('({ seen, errors })')

  write(app, { 'src/app.jes': sources['src/app.jes'].replace('${site}', 'new') })
  await soon(state).toEqual({ seen: ['new:1'], errors: [] })
  write(app, { 'shared/base.jes': 'port = 2\nlist += [1]\n' })
  await soon(state).toEqual({ seen: ['new:1', 'new:2'], errors: [] })
  write(app, { 'shared/base.jes': 'port = 30s\nlist += [1]\n' })
  await soon(state).toEqual({ seen: ['new:1', 'new:2'], errors: ['shared/base.jes:1:8'] })
  await until(() => expect(server.output).toContain('30s is not a number'))
  write(app, { 'shared/base.jes': 'port = 3\nlist += [1]\n' })
  await soon(state).toEqual({ seen: ['new:1', 'new:2', 'new:3'], errors: ['shared/base.jes:1:8'] })

  write(app, { 'src/app.jes': sources['src/app.jes'].replace('base.jes', 'later.jes') })
  await soon(() => page.evaluate('errors.at(-1)')).toBe('src/app.jes:1:12')
  write(app, { 'shared/later.jes': 'port = 4\n' })
  await soon(() => page.evaluate('[seen.length, watcher.config.url, watcher.error]')).toEqual([4, 'h:4', undefined])

  // A page that was opened on a broken file has no watcher, and is loaded anew once the file is mended.
  write(app, { 'shared/later.jes': 'port = 5s\n' })
  await soon(() => page.evaluate('errors.at(-1)')).toBe('shared/later.jes:1:8')
  const second = await browser.newPage()
  const secondConnected = second.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'))
  await Promise.all([second.waitForEvent('pageerror'), secondConnected, second.goto(page.url())])
  write(app, { 'shared/later.jes': 'port = 5\n' })
  await second.waitForFunction("window.watcher?.config.url === 'h:5'")
  await second.close()

  const url = () => page.evaluate('watcher.config.url')
  installPackage(1, 'port = 6\n')
  write(app, { 'shared/later.jes': extendingPackage['shared/base.jes'] })
  await soon(url).toBe('h:6')
  installPackage(2, 'port = 7\n')
  await soon(url).toBe('h:7')
  write(app, { 'node_modules/acme-db/base.jes': 'port = 8\n' })
  await soon(url).toBe('h:8')
  write(app, { 'shared/acme-db/base': 'port = 9\n' })
  await soon(url).toBe('h:9')
  remove(path.join(app, 'shared/acme-db'))
  fs.rmSync(path.join(app, 'shared/later.jes'))
})

describe('a *.jeson.ts module', () => {
  const webpackConfig = `module.exports = {
    entry: './main.js',
    devtool: 'source-map',
    cache: { type: 'filesystem', cacheDirectory: __dirname + '/.cache' },
    output: { path: __dirname + '/out' },
    plugins: [require('jeson/webpack').plugin()],
    devServer: { host: '127.0.0.1', static: { directory: __dirname + '/public', watch: false } },
  }`
  const files = {
    'package.json': '{ "type": "module" }',
    'vite.config.js': `import jeson from 'jeson/vite'
      export default { plugins: [jeson()], publicDir: false, cacheDir: '.cache',
        build: { outDir: 'out', sourcemap: true, rollupOptions: { input: 'main.js', output: { entryFileNames: 'main.js' } } } }`,
    'rollup.config.js': `import jeson from 'jeson/vite'
      export default { input: 'main.js', output: { dir: 'out', sourcemap: true }, plugins: [jeson()] }`,
    'webpack.config.cjs': webpackConfig,
    'rspack.config.cjs': webpackConfig.replace(/cache: .*/, ''),
    'esbuild.cjs': `require('esbuild').build({ entryPoints: ['main.js'], bundle: true, minify: true, sourcemap: true,
      outdir: 'out', plugins: [require('jeson/esbuild')()] }).catch(() => process.exit(1))`,
    'index.html': '<script type="module" src="/main.js"></script>',
    'public/index.html': '<script defer src="/main.js"></script>',
    'app.jes': "api = 'one'\ntimeout = 5\ntoken = 'hunter22'\n",
    'settings.jeson.ts': `// A private remark.
      import { loadConfigSync } from 'jeson'
      import { secret } from 'jeson/schema'
      import { z } from 'zod'
      const schema = z.object({ api: z.string(), timeout: z.int(), token: secret() })
      const { config } = loadConfigSync({ schema, envPrefix: 'SHOP' })
      export const settings: object = { api: config.api, timeout: config.timeout }
      export const unused = [new URL('https://example.com/unused')]`,
    'main.js': "import { settings } from './settings.jeson.ts'\nconsole.log(JSON.stringify(settings))",
  }
  function site(more) {
    const cwd = fs.mkdtempSync(path.join(app, 'values-'))
    write(cwd, { ...files, ...more })
    fs.symlinkSync(path.join(app, 'node_modules'), path.join(cwd, 'node_modules'))
    return cwd
  }
  const built = (cwd, name = 'main.js') => fs.readFileSync(path.join(cwd, 'out', name), 'utf8')

  test.each([
    'vite build',
    'rollup -c',
    'webpack --mode production',
    'rspack build --mode production',
    'node esbuild.cjs',
  ])('is two settings in under 500 bytes after %s, and follows a variable', async (command) => {
    const cwd = site()
    await run(command, cwd)
    expect(JSON.parse(await run('node out/main.js', cwd))).toEqual({ api: 'one', timeout: 5 })
    expect(gzipSync(built(cwd)).length).toBeLessThan(500)
    expect(built(cwd)).not.toContain('/unused')
    expect(built(cwd) + built(cwd, 'main.js.map')).not.toMatch(/hunter22|private remark/)
    expect((await run(command, cwd, { SHOP_API: 'two' })).match(/the variables SHOP_API/g)).toHaveLength(1)
    expect(JSON.parse(await run('node out/main.js', cwd)).api).toBe('two')
  })

  test('makes a page with a form under 20 KB', async () => {
    const cwd = site({
      'form.jes': "title = 'Contact'\nfields [{ name = 'name', required = true }, { name = 'seats', type = 'Number' }]",
      'form.jeson.ts': `import { loadConfigSync } from 'jeson'
        import { formTemplate } from 'jeson/schema'
        export default loadConfigSync({ files: ['form.jes'], schema: formTemplate }).config`,
      'main.js': `import 'jeson/forms'
        import form from './form.jeson.ts'
        document.querySelector('jeson-form').template = form`,
    })
    await run('vite build', cwd)
    expect(gzipSync(built(cwd)).length).toBeLessThan(20_000)
    const page = await browser.newPage()
    await page.setContent(`<jeson-form></jeson-form><script type="module">${built(cwd)}</script>`)
    await page.getByRole('textbox', { name: 'name' }).waitFor()
    await page.close()
  })

  test.each([
    ['vite --host 127.0.0.1 --strictPort', 'import.meta.hot', 'vite-error-overlay'],
    ['webpack serve --mode development', 'import.meta.webpackHot', '#webpack-dev-server-client-overlay'],
    ['rspack serve --mode development', 'import.meta.webpackHot', '#rspack-dev-server-client-overlay'],
  ])('follows saves under %s, and keeps the last good values', async (command, hot, overlay) => {
    const cwd = site({
      'main.js': `import { settings } from './settings.jeson.ts'
        window.seen = [...(window.seen ?? []), settings.api]
        ${hot}.accept()`,
    })
    const port = await freePort()
    const [tool, ...flags] = command.split(' ')
    const server = background([path.join(app, 'node_modules/.bin', tool), ...flags, '--port', `${port}`], {
      cwd,
      env: cleanEnv,
    })
    await until(() => expect(server.output).toMatch(/ready in|compiled/), 60_000)
    const page = await browser.newPage()
    const connected = page.waitForEvent('websocket').then((socket) => socket.waitForEvent('framereceived'))
    await page.goto(`http://127.0.0.1:${port}/`)
    await Promise.all([connected, page.waitForFunction('window.seen')])
    const seen = () => expect.poll(() => page.evaluate('[...new Set(seen)]'), { timeout: 15_000 })

    write(cwd, { 'app.local.jes': "api = 'two'\n" })
    await seen().toEqual(['one', 'two'])
    write(cwd, { 'app.local.jes': 'api = 30s\n' })
    await page.locator(overlay).waitFor({ state: 'attached', timeout: 15_000 })
    await seen().toEqual(['one', 'two'])
    write(cwd, { 'app.local.jes': "api = 'three'\n" })
    await seen().toEqual(['one', 'two', 'three'])
    await page.close()
  })
})

test('the examples in the manual build, and the plug-ins have the types that their bundlers want', async () => {
  const cwd = path.join(app, 'manual')
  write(cwd, { 'package.json': '{ "type": "module" }' })
  fs.symlinkSync(path.join(app, 'node_modules'), path.join(cwd, 'node_modules'))
  follow(
    [
      ...blocksOf('docs/bundlers.md'),
      ...blocksOf('docs/forms.md', 'In a page'),
      ...blocksOf('docs/forms.md', 'Alerts'),
    ],
    cwd,
  )
  write(cwd, {
    'types.ts': `import fromEsbuild from 'jeson/esbuild'
      import jeson from 'jeson/vite'
      jeson() satisfies import('rollup').Plugin
      jeson() satisfies import('rolldown').Plugin
      fromEsbuild() satisfies import('esbuild').Plugin`,
  })
  expect(
    await run(
      'tsc --strict --module preserve --target es2022 --skipLibCheck --types jeson/client,node --noEmit *.ts',
      cwd,
    ),
  ).toBe('')
})
