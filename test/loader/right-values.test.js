// Files that could pass for another config than was written: each gives the right value, or advice.
import { createRequire } from 'node:module'
import path from 'node:path'
import fc from 'fast-check'
import { loadConfigSync, parse } from 'jeson'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { checkout, failure, load, node, places, project, script } from '../support/index.js'

const loadTexts = (texts, options) =>
  loadConfigSync({
    files: Object.entries(texts).map(([name, text]) => ({ name, text })),
    env: {},
    strict: true,
    onWarning() {},
    ...options,
  })
const loadYaml = (text, options) => loadTexts({ 'a.yaml': text }, options)
const adviceOn = (texts, options) => places(loadTexts(texts, options).warnings)

describe('a YAML scalar', () => {
  test.each([
    ['1234567890123456789', 1234567890123456789n],
    ['-9007199254740992', -9007199254740992n],
    ['9007199254740991', 9007199254740991],
    ['-0xFFFFFFFFFFFFFFFF', -0xffffffffffffffffn],
    ['+0o7777777777777777777', 0o7777777777777777777n],
    [`0b${'1'.repeat(60)}`, 2n ** 60n - 1n],
    [`1${'0'.repeat(400)}`, 10n ** 400n],
    ['!!int "1234567890123456789"', 1234567890123456789n],
    ['!!float 10000000000000000000', 1e19],
    ['"1e999"', '1e999'],
    ['0.0e-999', 0],
    ['!!str\n  010', '010'],
    ['2024-02-29', new Date('2024-02-29')],
    ['2026-01-01 24:00:00', new Date('2026-01-02')],
    ['0001-01-01T00:00:00.5+01:00', new Date('0001-01-01T00:00:00.5+01:00')],
  ])('is exact (%#)', (text, value) => {
    const { config, warnings } = loadYaml(`a: &a ${text}\nb: [*a]\nc:\n- ${text}`)
    expect([config, warnings]).toEqual([{ a: value, b: [value], c: [value] }, []])
  })

  const impossible = ['2026-02-30', '2026-13-01', '0000-00-00', '2026-01-01 25:00:00', '2026-01-01T23:59:60Z']
  test.each([...impossible, '2026-01-01T00:00:00+99', '1e999', '-1.5e999', '1e-999'])(
    '%s stays text, with advice',
    (text) => {
      const { config, warnings } = loadYaml(`a: &a ${text}\nb: *a\nc:\n  ${text}`)
      expect(config).toEqual({ a: text, b: text, c: text })
      expect(places(warnings)).toEqual(['ambiguous-value a.yaml:1:4', 'ambiguous-value a.yaml:4:3'])
    },
  )
})

describe('a YAML key', () => {
  const keys = [
    '2026-12-25',
    '2026-02-30',
    '1234567890123456789',
    '0xFFFFFFFFFFFFFFFF',
    '1.10',
    '007',
    '1e3',
    'True',
    '~',
  ]
  test.each(keys)('%s is as written, wherever it stands', (key) => {
    const lines = [
      `block:\n  ${key}: 1.0`,
      `explicit:\n  ? ${key}\n  : 1.0`,
      `flow: { ${key}: 1.0 }`,
      `pair: [${key}: 1.0, 2.0]`,
      `bare: { a: 1.0, # why?\n  ${key} }`,
      `anchored:\n  &k ${key}: 1.0`,
      'aliased:\n  *k : 1.0',
    ]
    const { config, warnings, explain } = loadYaml(lines.join('\n'))
    const one = { [key]: 1 }
    const bare = { a: 1, [key]: null }
    expect(config).toEqual({ block: one, explicit: one, flow: one, pair: [one, 2], bare, anchored: one, aliased: one })
    expect([warnings, explain(['block', key]).source.line]).toEqual([[], 2])
  })

  test('is no repeat of one with the same value', () => {
    expect(loadYaml('1.1: a\n1.10: b').config).toEqual({ 1.1: 'a', '1.10': 'b' })
  })

  test('that is a collection gets advice', () => {
    const { config, warnings } = loadYaml('host: {{ name }}')
    expect([config, places(warnings)]).toEqual([{ host: { '{ name }': null } }, ['ambiguous-value a.yaml:1:8']])
  })
})

describe('only maxExpansion limits <<', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, n) => `${line(n)}\n`).join('')
  const wide = `base: &base\n${lines(41, (n) => `  k${n}: ${n}`)}${lines(250, (n) => `e${n}: { <<: *base }`)}`
  const long = `${lines(150, (n) => `m${n}: &m${n} { first: ${n}, k${n}: 1 }`)}all:\n  <<:\n${lines(150, (n) => `  - *m${n}`)}`

  test('in many mappings', () => {
    const { config } = loadYaml(wide, { maxExpansion: 250 * 42 })
    expect([Object.keys(config.e249).length, config.e249.k40]).toEqual([41, 40])
  })

  test('from many mappings', () => {
    const { config, explain } = loadYaml(long)
    expect([Object.keys(config.all).length, config.all.first, explain('all.k149').source.line]).toEqual([151, 0, 150])
  })

  test.each([
    [wide, 250 * 42 - 1],
    [wide, 10],
    [long, 10],
  ])('and it does (%#)', (text, maxExpansion) => {
    expect(failure(() => loadYaml(text, { maxExpansion })).diagnostics).toMatchObject([{ code: 'max-expansion' }])
  })
})

describe('a layer that erases settings', () => {
  const base = { 'a.jes': "tls { on = true, ca { file = 'x' } }, hosts ['a'], name = 'n', none {}" }
  test.each([
    [{ 'b.yaml': 'tls:\n  # on: false\nname: m' }, 'b.yaml:1:1'],
    [{ 'b.yaml': 'tls:\n  ca:' }, 'b.yaml:2:3'],
    [{ 'b.yaml': 'hosts:\n# - b\n' }, 'b.yaml:1:1'],
    [{ 'b.yaml': 'tls:\n', 'c.yaml': 'tls:\n  on: false' }, 'b.yaml:1:1'],
    [{ 'b.json': '[]' }, 'b.json'],
    [{ 'b.yaml': '- 1', 'c.jes': '[]' }, 'b.yaml'],
    [{ 'b.jes': '[]', 'c.jes': 'a = 1' }, 'b.jes'],
  ])('gets advice: %j', (texts, place) => {
    expect(adviceOn({ ...base, ...texts })).toEqual([`erased-settings ${place}`])
  })

  test('an empty file over an array gets it too', () => {
    expect(adviceOn({ 'a.jes': '[1]', 'b.jes': '' })).toEqual(['erased-settings b.jes'])
  })

  test('under a schema, it is told where a later layer hides it', () => {
    const texts = { ...base, 'b.jes': '[]', 'c.jes': '' }
    expect(adviceOn(texts, { schema: z.looseObject({}) })).toEqual(['erased-settings b.jes'])
  })

  test.each(['tls: null', 'tls: ~', 'tls: {}', 'name:', 'none:', 'new:', '# nothing'])('%j gets none', (text) => {
    expect(adviceOn({ ...base, 'b.yaml': text })).toEqual([])
  })

  test('an array over an array gets none', () => expect(adviceOn({ 'a.jes': '[1]', 'b.jes': '[]' })).toEqual([]))
})

describe('a JSON file', () => {
  const JSON5 = createRequire(createRequire(import.meta.url).resolve('config-3'))('json5')
  const accepts = (read, text) => {
    try {
      read(text)
      return true
    } catch {
      return false
    }
  }

  test('with a stray quote gets advice, which shows no part of the secret', () => {
    const { warnings } = loadTexts({ 'a.json': '{"token": "abab"cdcd"efef"}' })
    expect(places(warnings)).toEqual(['not-json a.json:1:17'])
    expect(JSON.stringify(warnings)).not.toMatch(/abab|cdcd|efef/)
  })

  test.each(['', '// c', '\ufeff# c\n{ "a": 1 /* " */, // \'\n b: [.5, 0xF, \'#\',], }'])('%j gets none', (text) => {
    expect(adviceOn({ 'a.json': text })).toEqual([])
  })

  test('gets advice exactly where JSON5 refuses it', () => {
    const often = (usual, others) => fc.constantFrom(...usual, ...usual, ...usual, ...others)
    const key = often(['"a"', "'b'", 'c', '$é_1', 'null'], ['d-e', 'f.g', '1'])
    const scalar = often(
      ['1', '-.5', '+5.', '0xF', '1E3', 'true', '"x\\"//"', "'y'", 'Infinity'],
      ['1_0', 'word', '`t`', 'z ?? 1', '1==1', '(a:1)', '"a"b"c"'],
    )
    const comma = often([',', ' , /* } */', ', // "\n'], [' ', '\n'])
    const colon = often([':', ' : '], ['=', ' '])
    const members = (member) => fc.tuple(fc.array(member, { maxLength: 3 }), comma, fc.boolean())
    const join = ([all, between, trails]) => all.join(between) + (trails && all.length > 0 ? between : '')
    const container = (value) =>
      fc.oneof(
        members(value).map((all) => `[${join(all)}]`),
        members(fc.tuple(key, colon, value).map((parts) => parts.join(''))).map((all) => `{${join(all)}}`),
      )
    const texts = fc.sample(container(fc.oneof(scalar, container(scalar))), { seed: 5, numRuns: 600 })
    const counts = { true: 0, false: 0 }
    for (const text of ['"a": 1', ...texts].filter((each) => accepts(parse, each))) {
      const { warnings } = loadTexts({ 'a.json': text }, { strict: false })
      const isAdvised = warnings.some(({ code }) => code === 'not-json')
      expect(isAdvised, text).toBe(!accepts(JSON5.parse, text))
      counts[isAdvised]++
    }
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(100)
  })
})

describe('a layer that is passed over for its extension', () => {
  const unread = (files, options) =>
    load({ 'app.jes': 'a = 1', ...files }, { mode: 'production', strict: true, ...options }).warnings.map(
      ({ code, origin }) => `${code} ${origin.replaceAll('\\', '/')}`,
    )
  const pattern = { files: ['app.jes', { path: 'config/{mode}.yaml', optional: true }] }

  test.each([
    ['app.production.yaml'],
    ['app.local.json5'],
    ['app.production.local.toml'],
    ['app.d/db.yml'],
    ['conf/db.yaml', { files: ['app.jes', 'conf'] }],
    ['config/production.yml', pattern],
    ['shop.yaml', { name: 'shop', optional: true }],
  ])('%s gets advice', (name, options) => expect(unread({ [name]: '' }, options)).toEqual([`ignored-file ${name}`]))

  test('other files get none', () => {
    const names = ['app.yaml', 'app.production.ts', 'app.production.jes.bak', 'app.test.yaml', 'app.d/README.md']
    expect(unread(Object.fromEntries(names.map((name) => [name, ''])))).toEqual([])
    expect(unread({ 'app.local.yaml': '' }, { local: false })).toEqual([])
    expect(unread({ 'app.production.jes': "$extends = 'app.production.yaml'", 'app.production.yaml': '' })).toEqual([])
  })

  test('check --all tells of each once, in any mode', () => {
    const cwd = project({
      'app.jes': "$extends = 'app.shared.yaml'",
      'app.staging.jes': '',
      ...Object.fromEntries(
        ['shared', 'production', 'staging', 'local', 'example'].map((each) => [`app.${each}.yaml`, '']),
      ),
    })
    const { stdout } = node([path.join(checkout, 'dist/cli.js'), 'check', '--all', '--json'], { cwd })
    expect(places(JSON.parse(stdout).warnings).sort()).toEqual(
      ['local', 'production', 'staging'].map((each) => `ignored-file app.${each}.yaml`),
    )
  })

  test('costs a start one listing of the folder', () => {
    const cwd = project({ 'app.jes': '', 'app.production.yaml': '' })
    const { stdout, stderr } = script(`import fs from 'node:fs'
      import { loadConfigSync } from 'jeson'
      const list = fs.readdirSync
      fs.readdirSync = (folder) => (console.log(folder), list(folder))
      loadConfigSync({ cwd: ${JSON.stringify(cwd)}, mode: 'production', dotenv: true, onWarning() {} })`)
    expect(stdout, stderr).toBe(`${cwd}\n`)
  })
})
