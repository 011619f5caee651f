import fs from 'node:fs'
import path from 'node:path'
import { loadConfigSync, watchConfig } from 'jeson'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { failure, load, places, project, refusal, script, until, write } from '../support/index.js'
import { isWindows, native } from '../support/platform.js'

const shop = { name: 'shop', env: {}, onWarning() {} }

async function expectFollowed(options, root, change, config) {
  const watcher = await watchConfig(options)
  onTestFinished(watcher.close)
  write(root, change)
  await until(() => expect(watcher.config).toMatchObject(config))
}

describe('workspace', () => {
  const rootFiles = {
    'shop.jes': 'pool = 10 a = 1 b = 1 list [1]',
    'shop.production.jes': 'pool = 50',
    '.env': 'SHOP_A=2\nSHOP_B=2',
  }
  function inPackage(files, more) {
    const root = project({ 'packages/api/package.json': '{}', ...files })
    const options = {
      ...shop,
      cwd: path.join(root, 'packages/api'),
      mode: 'production',
      envPrefix: 'SHOP',
      dotenv: true,
    }
    return { root, options: { ...options, search: { workspace: true }, ...more } }
  }

  test.each([
    { 'pnpm-workspace.yaml': '' },
    { 'package.json': '{ "workspaces": [] }' },
    { '.git/HEAD': '' },
    { '.git': 'gitdir: x' },
  ])("the root's layers and .env go beneath the package's, where %j marks it", (marker) => {
    const own = { 'packages/api/shop.jes': "$extends = '../../shop.jes' list += [2]", 'packages/api/.env': 'SHOP_B=3' }
    expect(loadConfigSync(inPackage({ ...marker, ...rootFiles, ...own }).options).config).toEqual({
      pool: 50,
      a: 2,
      b: 3,
      list: [1, 2],
    })
  })

  test('either may be absent, and from the root it is read once', () => {
    const { root, options } = inPackage({
      '.git': '',
      ...rootFiles,
      'packages/api/shop.production.jes': 'list += [3]',
      'packages/api/src/x': '',
    })
    for (const cwd of [options.cwd, path.join(options.cwd, 'src')])
      expect(loadConfigSync({ ...options, cwd }).config).toMatchObject({ pool: 50, list: [1, 3] })
    expect(loadConfigSync({ ...options, cwd: root }).files).toHaveLength(3)
    expect(loadConfigSync(inPackage({ '.git': '', 'packages/api/shop.jes': 'a = 1' }).options).config).toEqual({ a: 1 })
  })

  test('is off unless asked for, and then the error says what it would find', () => {
    const { options } = inPackage({ '.git': '', ...rootFiles }, { search: undefined })
    expect(failure(() => loadConfigSync(options)).message).toMatch(
      /With search: \{ workspace: true \}, .*shop.jes would be read/,
    )
  })

  test('is watched', () => {
    const { root, options } = inPackage({ '.git': '', ...rootFiles })
    return expectFollowed(options, root, { 'shop.local.jes': 'pool = 7\n' }, { pool: 7 })
  })
})

describe('rc', () => {
  const rc = { ...shop, search: { rc: true } }

  test.each([
    ['package.json', '{ "name": "x", "shop": { "port": 1 } }'],
    ['.shoprc', '{ "port": 1 } // a comment'],
    ['.shoprc', 'port: 1'],
    ['.shoprc', '{port: 1}'],
    ['.shoprc.yaml', '# a comment\nport: 1'],
    ['.shoprc.yml', 'port: 1'],
    ['.config/shoprc', 'port: 1'],
    ['.config/shoprc.json', '{ "port": 1 }'],
  ])('%s counts as the base', (name, text) => {
    expect(load({ [name]: text }, rc)).toMatchObject({ config: { port: 1 }, warnings: [] })
    expect(refusal({ [name]: text }, shop).message).toContain(
      `With search: { rc: true }, ${native(name)} would be read.`,
    )
  })

  test('after our own places, and with layers beside it', () => {
    expect(load({ 'config/shop.jes': 'a = 1', '.shoprc': 'a: 2' }, rc).config).toEqual({ a: 1 })
    expect(
      load({ '.shoprc.yaml': 'a: 1\nb: yes', '.shoprc.development.yaml': 'a: 2', '.shoprc.local.jes': 'c = a' }, rc)
        .config,
    ).toEqual({ a: 2, b: 'yes', c: 2 })
    expect(load({ 'package.json': '{ "shop": { "a": 1 } }', 'shop.local.jes': 'a = 2' }, rc).config).toEqual({ a: 2 })
  })

  test.each([
    [{ 'package.json': '{\n "name": "x",\n "shop": { "port": "a" }\n}' }, 'invalid-value package.json:3:20'],
    [{ 'package.json': '{\n "shop": { "port": 1 ]\n}' }, 'mismatched-bracket package.json:2:22'],
    [{ 'package.json': '{ "shop": "./shop.js" }' }, 'format-error package.json:1:11'],
    [{ '.shoprc': '{\n "port": "a"\n}' }, 'invalid-value .shoprc:2:10'],
    [{ '.shoprc.yaml': 'port: 1\nport: 2' }, 'format-error .shoprc.yaml:2:1'],
    [{ '.shoprc.yaml': 'port: !!js/function x' }, expect.stringContaining('format-error .shoprc.yaml:1')],
    [{ '.shoprc': '{ "$import": "a.json" }' }, 'invalid-extends .shoprc:1:3'],
  ])('errors have their lines (%#)', (files, place) => {
    expect(places(refusal(files, { ...rc, schema: z.object({ port: z.int() }) }).diagnostics)).toEqual([place])
  })

  test('a JavaScript place is passed over with a warning, and not run', () => {
    const code = "require('fs').writeFileSync(__dirname + '/ran', '')"
    const cwd = project({ '.shoprc.cjs': code, '.config/config.cjs': code, '.config/shoprc.yaml': 'a: 1' })
    expect(places(loadConfigSync({ ...rc, cwd }).warnings)).toEqual(['ignored-file .shoprc.cjs'])
    expect([fs.existsSync(path.join(cwd, 'ran')), fs.existsSync(path.join(cwd, '.config/ran'))]).toEqual([false, false])
    expect(refusal({ 'shop.config.js': '' }, rc).diagnostics.map(({ code }) => code)).toEqual([
      'ignored-file',
      'not-found',
    ])
  })

  test('is watched, also for a key that arrives in package.json', () => {
    const cwd = project({ '.shoprc': 'a: 1\n' })
    return expectFollowed(
      { ...rc, cwd },
      cwd,
      { 'package.json': '{ "type": "module", "shop": { "a": 2 } }\n' },
      { a: 2 },
    )
  })
})

describe('user', () => {
  const FOLDER = isWindows ? 'shop/Config' : 'shop'
  const withHome = (files) => {
    const home = project(files)
    // On Windows, only the process's own variable counts.
    vi.stubEnv('APPDATA', home)
    onTestFinished(() => vi.unstubAllEnvs())
    return { home, options: { ...shop, env: { XDG_CONFIG_HOME: home }, search: { user: true } } }
  }

  test("goes beneath the project's layers, and is enough by itself", () => {
    const { options } = withHome({ [`${FOLDER}/config.jes`]: 'a = 1 b = 1' })
    expect(load({ 'shop.jes': 'b = 2' }, options).config).toEqual({ a: 1, b: 2 })
    expect(load({}, options).config).toEqual({ a: 1, b: 1 })
    expect(refusal({}, { ...options, search: {} }).message).toContain('With search: { user: true }')
  })

  test("is in the process's home folder", () => {
    const HOME = project({ [`.config/${FOLDER}/config.json`]: '{ "a": 1 }' })
    const text =
      "import { loadConfigSync } from 'jeson'; console.log(loadConfigSync({ name: 'shop', search: { user: true } }).config)"
    expect(script(text, { env: { HOME, APPDATA: path.join(HOME, '.config') } }).stdout).toBe('{ a: 1 }\n')
  })

  test('is watched, also before it exists', () => {
    const { home, options } = withHome({})
    return expectFollowed(
      { ...options, cwd: project({ 'shop.jes': '' }) },
      home,
      { [`${FOLDER}/config.jes`]: 'a = 1\n' },
      { a: 1 },
    )
  })
})
