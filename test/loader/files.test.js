import fs from 'node:fs'
import path from 'node:path'
import { loadConfig, loadConfigSync } from 'jeson'
import { parse as parseToml } from 'smol-toml'
import { describe, expect, test } from 'vitest'
import YAML from 'yaml'
import { z } from 'zod'
import { failure, load, places, project, refusal, script } from '../support/index.js'
import { native } from '../support/platform.js'

/** Files that each append their own name, so that the result shows their order. */
const appending = (names) => Object.fromEntries(names.map((name) => [name, `order += ['${name}']`]))

describe('discovery', () => {
  test('takes the first place that has a file', () => {
    const stems = ['shop', 'shop.config', '.shoprc', 'config/shop', '.config/shop']
    const names = ['.jes', '.json'].flatMap((extension) => stems.map((stem) => stem + extension))
    for (const [index, name] of names.entries()) {
      expect(load(appending(names.slice(index)), { name: 'shop' }).config.order).toEqual([name])
    }
  })

  test('looks up to the nearest package.json and no further', () => {
    const root = project({ 'app.jes': 'a = 1', 'src/deep/x': '', 'inner/package.json': '{}' })
    expect(loadConfigSync({ cwd: path.join(root, 'src/deep') }).files).toEqual([path.join(root, 'app.jes')])
    const { message, diagnostics } = failure(() => loadConfigSync({ cwd: path.join(root, 'inner') }))
    expect(diagnostics[0].code).toBe('not-found')
    expect(message).toMatch(/app\.jes, app\.config\.jes.*\.config\/app\.json\n {2}in .*inner$/)
  })

  test('an empty base file is a base file, and an optional one may be absent', () => {
    expect(load({ 'app.jes': '', 'app.json': '{"a": 1}' }).config).toEqual({})
    expect(load({}, { optional: true, defaults: { a: 1 } })).toMatchObject({ config: { a: 1 }, files: [] })
    expect(load({ 'app.local.jes': 'a = 2' }, { optional: true }).config).toEqual({ a: 2 })
    expect(refusal('a = ;', { optional: true }).diagnostics[0].line).toBe(1)
  })

  test('executes nothing, and acts on nothing of cosmiconfig', () => {
    const bomb = "process.stdout.write('executed')"
    const root = project({
      'package.json': '{ "app": { "a": 2 }, "cosmiconfig": { "searchPlaces": ["app.config.js"] } broken',
      'app.jes': "$import = 'other.json'",
      'other.json': '{"b": 1}',
      'sub/x': '',
      ...Object.fromEntries(
        ['.config/config.js', 'sub/.config/config.js', 'app.config.js', 'sub/app.config.cjs'].map((name) => [
          name,
          bomb,
        ]),
      ),
    })
    const { stdout, stderr } = script(`import { loadConfig } from 'jeson'
      process.chdir(${JSON.stringify(path.join(root, 'sub'))})
      console.log(JSON.stringify((await loadConfig()).config))`)
    expect({ stdout, stderr }).toEqual({ stdout: '{"$import":"other.json"}\n', stderr: '' })
    expect(refusal({ 'a.js': bomb }, { files: ['a.js'] }).message).toContain('never executed')
  })

  test('a file that may not be read is an error, not an absence', () => {
    const cwd = project({ 'app.jes': 'a = 1', 'app.json': '{}' })
    fs.chmodSync(cwd, 0o755)
    fs.chmodSync(path.join(cwd, 'app.jes'), 0)
    const { stdout } = script(`import { loadConfig } from 'jeson'
      if (process.getuid() === 0) process.setuid(65534)
      await loadConfig({ cwd: ${JSON.stringify(cwd)}, optional: true }).catch((error) => console.log(error.message))`)
    expect(stdout).toContain('app.jes  cannot read this: permission is denied')
  })
})

test('a folder that may not be searched is a warning, and hides no other base file', () => {
  const cwd = project({ 'app.json': '{"a": 1}' })
  fs.chmodSync(cwd, 0o755)
  fs.mkdirSync(path.join(cwd, '.config'), { mode: 0o400 })
  const { stdout, stderr } = script(`import { loadConfig } from 'jeson'
    if (process.getuid() === 0) process.setuid(65534)
    console.log((await loadConfig({ cwd: ${JSON.stringify(cwd)} })).config)`)
  expect({ stdout, stderr }).toEqual({
    stdout: '{ a: 1 }\n',
    stderr: expect.stringContaining('.config  permission to search'),
  })
  expect(failure(() => loadConfigSync({ cwd: path.join(cwd, 'app.json/x') })).diagnostics[0].code).toBe('not-found')
})

describe('layers', () => {
  const order = [
    'app.jes',
    'app.d/10.jes',
    'app.d/9.json',
    'app.d/B.jes',
    'app.d/a.jes',
    'app.d/é.jes',
    'app.test.jes',
    'app.local.jes',
    'app.test.local.jes',
  ]
  const ignored = [
    'app.production.jes',
    'app.d/.a.jes',
    'app.d/.#a.jes',
    'app.d/#a.jes#',
    'app.d/a.jes~',
    'app.d/a.jes.bak',
    'app.d/a_BASE_12.jes',
    'app.d/README.md',
  ]

  test('come in their order, by both loaders', async () => {
    const cwd = project(appending([...ignored, ...order.toReversed()]))
    const options = {
      cwd,
      env: { NODE_ENV: 'test' },
      defaults: { order: ['defaults'], a: 1 },
      overrides: { a: 2, b: undefined },
    }
    for (const { config, files } of [loadConfigSync(options), await loadConfig(options)]) {
      expect(config).toStrictEqual({ order: ['defaults', ...order], a: 2 })
      expect(files).toEqual(order.map((name) => path.join(cwd, name)))
    }
  })

  test('the mode is the option, then NODE_ENV, then development', () => {
    const files = appending([
      'config/app.jes',
      'config/app.development.jes',
      'config/app.one.jes',
      'config/app.two.jes',
    ])
    expect(load(files).config.order[1]).toBe('config/app.development.jes')
    expect(load(files, { env: { NODE_ENV: 'one ' } }).config.order[1]).toBe('config/app.one.jes')
    expect(load(files, { env: { NODE_ENV: 'one' }, mode: 'two' }).config.order[1]).toBe('config/app.two.jes')
    expect(places(refusal(files, { env: { NODE_ENV: '../x' } }).diagnostics)).toEqual([
      'invalid-option NODE_ENV (environment)',
    ])
  })

  test('two files for one layer give a warning', () => {
    const { config, warnings } = load(appending(['app.jes', 'app.local.jes', 'app.local.json']))
    expect(config.order).toEqual(['app.jes', 'app.local.jes'])
    expect(places(warnings)).toEqual(['ignored-file app.local.json'])
  })

  test('files replace the search, and must all exist', () => {
    const files = appending(['app.jes', 'z.jes', 'z.local.jes', 'more/1.jes', 'more/2.json'])
    expect(load(files, { files: ['z.jes', 'more'] }).config.order).toEqual(['z.jes', 'more/1.jes', 'more/2.json'])
    expect(places(refusal(files, { files: ['a.jes', 'z.jes', 'b.jes'] }).diagnostics)).toEqual([
      'not-found a.jes',
      'not-found b.jes',
    ])
  })

  test('JSON files have comments and located errors, and every broken file is reported', () => {
    expect(load({ 'app.json': '{ "a": 1, // c\n}' }).config).toEqual({ a: 1 })
    const { diagnostics } = refusal({ 'app.json': '{\n "a": 007 }', 'app.local.jes': 'b {' })
    expect(places(diagnostics)).toEqual(['invalid-number app.json:2:7', 'unclosed-bracket app.local.jes:1:3'])
    expect(path.isAbsolute(diagnostics[0].file)).toBe(true)
  })
})

describe('$extends', () => {
  test('puts files beneath, relative to the file that names them, and each once', () => {
    const files = {
      'app.jes': "$extends ['sub/a.jes', 'sub/b.jes'] order += ['app']",
      'app.local.jes': "$extends = 'common.jes' order += ['local']",
      'sub/a.jes': "$extends = '../common.jes' order += ['a']",
      'sub/b.jes': "$extends = '../common.jes' order += ['b']",
      'common.jes': "order += ['common']",
    }
    expect(load(files).config).toEqual({ order: ['common', 'a', 'b', 'app', 'local'] })
  })

  test('sixty levels of shared ancestors are no more work than sixty files', () => {
    const level = (n) => [`${n}.jes`, `$extends ['${n + 1}.jes', './${n + 1}.jes'] l += [${n}]`]
    const files = { ...Object.fromEntries(Array.from({ length: 60 }, (_, n) => level(n))), '60.jes': '' }
    expect(load(files, { files: ['0.jes'] }).config.l).toHaveLength(60)
  })

  test.each([
    [{ 'app.jes': "a = 1\n$extends ['gone.jes']" }, 'not-found app.jes:2:11', 'gone.jes'],
    [{ 'app.jes': '$extends = env.BASE' }, 'invalid-extends app.jes:1:12', 'quoted path'],
    [
      { 'app.jes': "$extends = 'a.jes'", 'a.jes': "$extends = 'b.jes'", 'b.jes': "$extends = 'a.jes'" },
      'extends-cycle b.jes:1:12',
      'a.jes → b.jes → a.jes',
    ],
  ])('%j is an error', (files, place, words) => {
    const { diagnostics, message } = refusal(files)
    expect(places(diagnostics)).toEqual([place])
    expect(message).toContain(words)
  })
})

describe('formats', () => {
  const formats = { '.yaml': (text) => YAML.parse(text), '.toml': parseToml }

  test('make other files layers', () => {
    const files = {
      'app.yaml': 'db:\n  host: h\n  port: 1\n',
      'app.d/x.toml': '[db]\nport = 2',
      'app.local.jes': 'url = `${db.host}:${db.port}`',
      'app.development.yaml': '',
    }
    const { config, explain } = load(files, { formats })
    expect(config).toEqual({ db: { host: 'h', port: 2 }, url: 'h:2' })
    expect(explain('db.port')).toMatchObject({
      source: { name: native('app.d/x.toml') },
      overrode: [{ name: 'app.yaml', text: '1' }],
    })
  })

  test('have errors that name the file, and show no secret', () => {
    const yaml = refusal({ 'app.yaml': 'a: 1\npassword: "hunter22\nb: [' }, { formats })
    expect(yaml.diagnostics).toMatchObject([{ code: 'format-error', origin: expect.stringMatching(/^app\.yaml:\d/) }])
    expect(JSON.stringify(yaml)).not.toContain('hunter22')
    expect(places(refusal({ 'app.toml': 'a = 1\nb = ?' }, { formats }).diagnostics)).toEqual([
      'format-error app.toml:2:5',
    ])
    expect(
      places(refusal({ 'app.yaml': 'port: x' }, { formats, schema: z.object({ port: z.int() }) }).diagnostics),
    ).toEqual(['invalid-value app.yaml'])
    expect(refusal({ 'a.ini': 'a = 1' }, { files: ['a.ini'] }).message).toContain('formats option')
  })
})

describe('calling', () => {
  test('an unknown or mistyped option is an error', async () => {
    await expect(loadConfig({ shema: z.object({}) })).rejects.toThrow("no option 'shema'. Did you mean 'schema'?")
    await expect(loadConfig('shop')).rejects.toThrow('takes an object of options')
    expect(failure(() => loadConfigSync({ files: 'a.jes', schema: {} })).diagnostics).toHaveLength(2)
  })

  test('warnings go to stderr unless onWarning takes them, and strict makes them errors', () => {
    const cwd = project({ 'app.jes': 'a = nope' })
    const { stderr } = script(`import { loadConfig } from 'jeson'; await loadConfig({ cwd: ${JSON.stringify(cwd)} })`)
    expect(stderr).toMatch(/^jeson warning: app\.jes:1:5 {2}a: the reference nope has no match.*\n {2}1 \| a = nope\n/)
    const heard = []
    expect(loadConfigSync({ cwd, onWarning: (each) => heard.push(each) }).warnings).toEqual(heard)
    expect(failure(() => loadConfigSync({ cwd, strict: true })).diagnostics).toEqual(heard)
  })
})
