// YAML as a layer: its values are js-yaml's where those are right, its errors have lines, and no report repeats a secret.
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { loadConfigSync } from 'jeson'
import { secret } from 'jeson/schema'
import { parse as parseToml } from 'smol-toml'
import { describe, expect, test } from 'vitest'
import YAML from 'yaml'
import { z } from 'zod'
import jsYaml from '../../node_modules/js-yaml/index.js'
import { checkout, encoded, failure, load, places, refusal } from '../support/index.js'
import { randomYaml, valuesOf } from '../support/random-yaml.js'

const loadYaml = (text, options) =>
  loadConfigSync({ files: [{ name: 'a.yaml', text }], env: {}, onWarning() {}, ...options })
const refused = (text, options) => failure(() => loadYaml(text, options))
const reportOf = (error) => error.message + JSON.stringify(error.diagnostics)

function* leavesOf(value, at = []) {
  if (typeof value !== 'object' || value === null) yield [at, value]
  else if (!(value instanceof Uint8Array))
    for (const [key, part] of Object.entries(value)) yield* leavesOf(part, [...at, key])
}

test('random YAML has the values of js-yaml, each at the place where it is written', () => {
  const counts = { loaded: 0, refused: 0, located: 0 }
  for (let seed = 1; seed <= Number(process.env.YAML_SEEDS ?? 400); seed++) {
    const { text } = randomYaml(seed)
    let expected
    try {
      JSON.stringify(jsYaml.load(text))
      expected = valuesOf(text)
    } catch ({ mark }) {
      if (mark)
        expect(refused(text).diagnostics, text).toMatchObject([{ code: 'format-error', line: expect.any(Number) }])
      counts.refused++
      continue
    }
    const { config, explain } = loadYaml(text)
    expect(config, text).toEqual(expected)
    counts.loaded++
    const lines = text.replace('\ufeff', '').split('\n')
    for (const [at, value] of leavesOf(expected)) {
      const spelling = { word: 'word', 'one two': '"?one', '-0.5': '-0.5', 31: '0x1F', true: 'true' }[value]
      if (!spelling) continue
      const { line, column } = explain(at).source
      expect(lines[line - 1].slice(column - 1), text).toMatch(new RegExp(`^(&n\\d+ )?${spelling}`))
      counts.located++
    }
  }
  expect(Math.min(counts.loaded - 250, counts.refused, counts.located - 100)).toBeGreaterThan(0)
})

describe('which files', () => {
  test('those that files and $extends name, in any encoding', () => {
    const files = {
      'a.jes': "$extends = 'b.YML'\nurl = `${host}:${port}`",
      'b.YML': encoded('\ufeff$extends: [c.yaml, empty.yaml]\r\nport: 2\r\n', 'utf-16le'),
      'c.yaml': 'host: é\nport: 1',
      'empty.yaml': '# nothing\n',
    }
    const { config, explain } = load(files, { files: ['a.jes'] })
    expect(config).toEqual({ host: 'é', port: 2, url: 'é:2' })
    expect(`${explain('port')}`).toBe('port = 2\n  from b.YML:2:7\n  overrides 1 from c.yaml:2:7')
  })

  test('none unasked, and formats wins', () => {
    const files = { 'app.jes': 'a = 1', 'app.local.yaml': 'a: 2', 'app.d/x.yaml': 'a: 3' }
    expect(load(files).config).toEqual({ a: 1 })
    expect(load(files, { files: ['app.jes', 'app.d'] }).config).toEqual({ a: 1 })
    expect(loadYaml('a: 1', { formats: { '.yaml': () => ({ own: true }) } }).config).toEqual({ own: true })
  })

  test('rc files, with lines', () => {
    const options = { search: { rc: true }, schema: z.object({ port: z.int() }) }
    for (const name of ['.apprc', '.apprc.yaml'])
      expect(places(refusal({ [name]: '\nport: x' }, options).diagnostics)).toEqual([`invalid-value ${name}:2:7`])
  })

  test('none in the browser build', async () => {
    const file = path.join(checkout, 'dist/browser.js')
    const browser = await import(pathToFileURL(file).href)
    expect(() => browser.loadConfigSync({ files: [{ name: 'a.yaml', text: 'a: 1' }] })).toThrow('no YAML parser')
    expect(fs.readFileSync(file, 'utf8')).not.toContain('tag:yaml.org')
  })
})

describe('errors', () => {
  test('mark the value or the key', () => {
    const schema = z.object({ db: z.strictObject({ port: z.int(), tags: z.array(z.string()) }) })
    const { diagnostics } = refused('db:\n  port: many # c\n  tags:\n  -\n  - [x]\n  prot: 1\n', { schema })
    expect(diagnostics.map(({ origin }) => origin)).toEqual(['a.yaml:2:9', 'a.yaml:4:4', 'a.yaml:5:5', 'a.yaml:6:3'])
    expect(diagnostics[0].excerpt).toBe('  2 |   port: many # c\n    |         ^^^^')
  })

  const laughs = Array.from({ length: 12 }, (_, n) => `l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`)}]`).join('\n')
  test.each([
    ['a: 1\n---\nb: 2', 'format-error a.yaml:3:1'],
    ['\ufeffa: 1\na: 2', 'format-error a.yaml:2:1'],
    ['port:80', 'format-error a.yaml'],
    [`l0: &l0 x\n${laughs}`, 'max-expansion a.yaml:9:10'],
    [`a: ${'['.repeat(5000)}`, 'max-depth a.yaml:1:261'],
  ])('have a place (%#)', (text, place) => {
    expect(places(refused(text).diagnostics)).toEqual([place])
  })

  test('a structure that holds itself is kept', () => {
    const { a } = loadYaml('a: &a { b: *a }').config
    expect(a.b).toBe(a)
    const merged = loadYaml('a: &a { x: 1, b: { <<: *a } }', { overrides: { a: { y: 2 } } })
    expect(merged.config).toEqual({ a: { x: 1, b: { x: 1 }, y: 2 } })
  })
})

describe('secrets', () => {
  const pin = secret(z.string().min(99))
  const schema = z.object({ pin: pin.optional(), db: z.object({ code: pin, port: z.int() }).optional() })

  test.each([
    'pin: sample two',
    'pin: "sample\n  sample"',
    "pin: 'it''s sample'",
    'pin: | # c\n  sample\n  sample',
    'pin:\n  sample\n  sample',
    'pin: &sample',
    'pin: {sample}',
    'pin: [sample]',
    'pin: 1999-01-31',
    'pin: !!binary sample00',
    'x: &a sample\npin: *a',
    'x: &a { code: sample, port: no }\ndb: *a',
    'x: &a { code: sample, port: no }\ndb: { <<: *a, code: other }',
    // These do not parse.
    'pin: !sample',
    'pin: !sample!x y',
    'pin: !sample^ y',
    'pin: *sample',
    'pin: @sample',
    'pin: sample: sample',
    'pin: "sample\nsample: \\q"',
    'pin: |\n    sample\n  sample: x',
    'pin: |\n  sample\nsample\n',
    'pin:\n  - sample\n  - @sample',
    'pin:\n- sample\n- @sample',
    'db:\n  port: 1\n  - sample',
    'x: &a "sample" z\ny: &b [*a]\npin: *b',
    'db: { port: 1, code: *sample }',
    'password: >\n  sample\n sample: 1',
  ])('%j is in no report', (text) => {
    expect(reportOf(refused(text, { schema }))).not.toMatch(/sample|1999/)
    if (!text.includes('1999'))
      expect(reportOf(refused(text, { schema, formats: { '.yaml': jsYaml.load } }))).not.toContain('sample')
  })

  test('only the secret is masked', () => {
    const excerptOf = (text) => refused(text, { schema }).diagnostics.at(-1).excerpt.split('\n')[0]
    expect(excerptOf('db: { code: a b, port: x }')).toBe('  1 | db: { code: [secret], port: x }')
    expect(excerptOf('pin: a\nport: @b')).toBe('  2 | port: @b')
    const { explain } = loadYaml('x: &a sample\npin: *a', { schema: z.looseObject({ pin: secret() }) })
    expect(explain('x').value).toBe('[secret]')
  })

  const quoting = (text) => {
    throw Object.assign(new Error(`near ${text.slice(-5).toUpperCase()}`), { line: 1 })
  }
  test.each([
    [YAML.parse, 'pin: *sample'],
    [YAML.parse, 'pin: |sample\n  a'],
    [JSON.parse, '{ "pin": sample }'],
    [parseToml, 'pin = """\nsample \\q\n"""'],
    [quoting, 'a = 1\npin = sample'],
  ])("an app's parser does not repeat one (%#)", (parse, text) => {
    const files = [{ name: 'a.x', text }]
    expect(reportOf(refused('', { files, schema, formats: { '.x': parse } }))).not.toMatch(/ample/i)
  })

  test("an app's parser is heard about anything else", () => {
    const { message } = refused('pin: sample\nport: 1\nport: 2', { schema, formats: { '.yaml': jsYaml.load } })
    expect(message).toContain('duplicated mapping key')
  })
})
