// Vite 7 and 8, and Vitest on each: nothing stale is served, built or checked.
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launch } from '../browser/chromium.js'
import { background, freePort, until, write } from '../support/index.js'
import { attempt, cleanEnv, installed, remove, run } from '../support/stack.js'
import { relink } from '../watch/watching.js'

const configWith = (more = '') => ({
  'vite.config.js': `import jeson from 'jeson/vite'\nexport default { plugins: [jeson()], cacheDir: '.cache', ${more} }`,
})
const schemaOf = (keys) => ({ 'schema.js': `import { z } from 'zod'\nexport default z.strictObject({ ${keys} })` })
const defined = {
  'jeson.config.ts': "import schema from './schema.js'\nexport default { schema }",
  ...schemaOf('port: z.int()'),
}
const common = {
  ...configWith(),
  'index.html': '<script type="module" src="/main.js"></script>',
  'base.jes': 'port = 1001\n',
  'app.jes': "$extends = 'base.jes'\n",
  'port.js': `import { loadConfigSync } from 'jeson'
    import app from './app.jes'
    export const { port } = loadConfigSync({ files: [app] }).config`,
  'main.js': "import { port } from './port.js'\nglobalThis.port = port",
}

let browser
beforeAll(async () => {
  browser = await launch()
})
afterAll(() => browser?.close())

describe.each([7, 8])('Vite %i', (version) => {
  let app
  let count = 0
  beforeAll(async () => {
    app = await installed(['zod', `vite@${version}`, 'vitest'], { 'package.json': '{ "type": "module" }' })
  })
  afterAll(() => remove(app))

  function site(files) {
    const cwd = path.join(app, `site-${++count}`)
    write(cwd, { 'package.json': '{ "type": "module" }', ...common, ...files })
    return cwd
  }
  const bin = (tool) => path.join(app, 'node_modules/.bin', tool)
  const start = (cwd, tool, ...flags) => background([bin(tool), ...flags], { cwd, env: cleanEnv })
  const built = (cwd) =>
    fs
      .readdirSync(path.join(cwd, 'dist/assets'))
      .map((name) => fs.readFileSync(path.join(cwd, 'dist/assets', name), 'utf8'))
      .join()

  test('a *.jeson.ts module stays out of the source map, and a test runs it as it is', async () => {
    const cwd = site({
      'settings.jeson.ts': `// A private remark.
        import { loadConfigSync } from 'jeson'
        export const { port, mode } = loadConfigSync().config`,
      'app.staging.jes': "mode = 'staging'\n",
      'app.test.jes': "mode = 'test'\n",
      'main.js': "import { mode, port } from './settings.jeson.ts'\nglobalThis.shown = [mode, port]",
      'settings.test.js': `import { expect, test } from 'vitest'
        import { mode } from './settings.jeson.ts'
        test('mode', () => expect(mode).toBe('test'))`,
    })
    await run(`${bin('vite')} build --mode staging --sourcemap`, cwd)
    expect(built(cwd)).toMatch(/staging/)
    expect(built(cwd)).not.toContain('private remark')
    await run(`${bin('vitest')} run`, cwd)
  })

  test("a *.jeson.ts module and its imports have Vite's import.meta.env", async () => {
    const cwd = site({
      '.env.staging': 'VITE_API=/staged\n',
      'api.mjs': 'export const api = import.meta.env.VITE_API',
      'settings.jeson.ts': `import { api } from './api.mjs'
        const { MODE, BASE_URL } = import.meta.env
        export default [MODE, BASE_URL, import.meta.env.PROD, import.meta.env?.DEV, api].join()`,
      'main.js': "import shown from './settings.jeson.ts'\nglobalThis.shown = shown",
    })
    expect(await run(`${bin('vite')} build --mode staging --base /shop/`, cwd)).toContain('variables VITE_API.')
    expect(built(cwd)).toContain('staging,/shop/,true,false,/staged')
  })

  /** A watcher may start only after the build that it reports, so the save is repeated. */
  const saveUntil = (cwd, files, check) =>
    expect
      .poll(
        () => {
          try {
            check()
            return 'seen'
          } catch ({ message }) {
            write(cwd, files)
            return message
          }
        },
        { interval: 1500, timeout: 60_000 },
      )
      .toBe('seen')

  async function opened(cwd, ...command) {
    const port = await freePort()
    const server = start(cwd, 'vite', ...command, '--host', '127.0.0.1', '--strictPort', '--port', `${port}`)
    await until(() => expect(server.output).toContain('Local:'), 60_000)
    const page = await browser.newPage()
    await page.goto(`http://127.0.0.1:${port}/`)
    return page
  }

  test.each(['{ ws: false }', '{ hmr: false, ws: false }'])(
    'with %s, a save of a target reaches every environment',
    async (options) => {
      const cwd = site({
        ...configWith(`environments: { edge: {} }, server: { middlewareMode: true, ...${options} }`),
        'serve.js': `import { createServer, createServerModuleRunner } from 'vite'
        const server = await createServer()
        const { client, edge } = server.environments
        const runner = createServerModuleRunner(edge, { hmr: false })
        for (;;) {
          const [, inClient] = /port = (\\d+)/.exec((await client.transformRequest('/app.jes')).code)
          console.log(inClient, (await server.ssrLoadModule('/port.js')).port, (await runner.import('/port.js')).port)
          await new Promise((resolve) => setTimeout(resolve, 100))
        }`,
      })
      const server = background(['serve.js'], { cwd, env: cleanEnv })
      await until(() => expect(server.output).toContain('1001 1001 1001'), 60_000)
      await saveUntil(cwd, { 'base.jes': 'port = 1002\n' }, () => expect(server.output).toContain('1002 1002 1002'))
    },
  )

  test('Vitest finds the tests of a target, and runs them again when it is saved', async () => {
    const cwd = site({
      'app.jes': "$extends = ['base.jes', 'more.yaml']\n",
      'more.yaml': 'a: 1\n',
      'port.test.js': "import { port } from './port.js'\ntest('port', () => console.log('port is', port))",
      'other.test.js': "test('other', () => {})",
    })
    expect(await run(`${bin('vitest')} related base.jes --run --globals`, cwd)).toMatch(/Tests +1 passed \(1\)/)
    const vitest = start(cwd, 'vitest', '--watch', '--globals', '--reporter=default')
    await until(() => expect(vitest.output).toContain('Waiting for file changes'), 60_000)
    await saveUntil(cwd, { 'base.jes': 'port = 1002\n' }, () => expect(vitest.output).toContain('port is 1002'))
    await saveUntil(cwd, { 'more.yaml': 'port: 1003\n' }, () => expect(vitest.output).toContain('port is 1003'))
  })

  test('build --watch follows the schema, and a target that appears', async () => {
    const cwd = site(defined)
    const vite = start(cwd, 'vite', 'build', '--watch')
    await until(() => expect(vite.output).toContain('built in'), 60_000)
    await saveUntil(cwd, { 'base.jes': 'port = 1002, more = 1\n' }, () => expect(vite.output).toContain('more: '))
    await saveUntil(cwd, schemaOf('port: z.int(), more: z.int().optional()'), () =>
      expect(built(cwd)).toContain('1002'),
    )
    for (const [name, port] of [
      ['later.jes', 1003],
      ['new/later.jes', 1004],
    ]) {
      await saveUntil(cwd, { 'app.jes': `$extends = '${name}'\n` }, () =>
        expect(vite.output).toContain(`cannot read ${name}`),
      )
      await saveUntil(cwd, { [name]: `port = ${port}\n` }, () => expect(built(cwd)).toContain(`port = ${port}`))
    }
  })

  test('build --watch follows a package to its next version', async () => {
    const cwd = site({
      'app.jes': "$extends = 'db/base.jes'\n",
      'node_modules/.store/1/base.jes': 'port = 1002\n',
      'node_modules/.store/2/base.jes': 'port = 1003\n',
    })
    relink(path.join(cwd, 'node_modules/db'), '.store/1')
    const vite = start(cwd, 'vite', 'build', '--watch')
    await until(() => expect(vite.output).toContain('built in'), 60_000)
    await saveUntil(cwd, { 'node_modules/db/base.jes': 'port = 1004\n' }, () => expect(built(cwd)).toContain('1004'))
    relink(path.join(cwd, 'node_modules/db'), '.store/2')
    await until(() => expect(built(cwd)).toContain('port = 1003'), 60_000)
  })

  test('--mode picks the layer that is checked, and an error is printed once', async () => {
    const cwd = site({ ...defined, 'app.jes': '', 'app.staging.jes': 'port = 1', 'app.production.jes': "port = 'x'" })
    await run(`${bin('vite')} build --mode staging`, cwd)
    for (const flags of ['', '--mode analyze']) {
      const { status, output } = await attempt(`${bin('vite')} build ${flags}`, cwd)
      expect([status, output.match(/app\.production\.jes:1:8/g)?.length], output).toEqual([1, 1])
    }
  })

  test('the dev server serves a dependency that imports a .jes file', async () => {
    const cwd = site({
      'node_modules/kit/package.json': '{ "name": "kit", "type": "module", "exports": "./index.js" }',
      'node_modules/kit/index.js': "export { default } from './kit.jes'",
      'node_modules/kit/kit.jes': 'size = 7',
      'main.js': "import file from 'kit'\nglobalThis.text = file.text",
    })
    await (await opened(cwd)).waitForFunction("globalThis.text === 'size = 7'")
  })

  const withWorker = {
    'main.js':
      "new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => { globalThis.port = data }",
    'worker.js': "import { port } from './port.js'\npostMessage(port)",
  }

  test.each(['', 'worker: { plugins: () => [jeson()] }'])(
    'a Web Worker imports a .jes file, with the config { %s }',
    async (more) => {
      const cwd = site({ ...withWorker, ...configWith(more), 'base.jes': 'port = 1\nport = 1001\n' })
      expect((await run(`${bin('vite')} build`, cwd)).match(/base\.jes:2:1/g)).toHaveLength(1)
      for (const command of ['preview', 'dev'])
        await (await opened(cwd, command)).waitForFunction('globalThis.port === 1001')
    },
  )

  test("a Web Worker's bundle may hold no secret", async () => {
    const schema =
      "import { secret } from 'jeson/schema'\nimport { z } from 'zod'\nexport default z.object({ port: secret(z.int()) })"
    const { status, output } = await attempt(
      `${bin('vite')} build`,
      site({ ...withWorker, ...defined, 'schema.js': schema }),
    )
    expect([status, output]).toEqual([1, expect.stringContaining('anybody can read a browser bundle')])
  })
})
