// TOML as a layer: its values are those of another parser, its errors have lines, and no report repeats a secret.
import fc from 'fast-check'
import { loadConfig, loadConfigSync } from 'jeson'
import { secret } from 'jeson/schema'
import * as peer from 'smol-toml'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { encoded, failure, load, places, refusal } from '../support/index.js'
import { caseCount } from '../support/platform.js'
import { randomToml } from '../support/random-toml.js'

const loadToml = (text, options) =>
  loadConfigSync({ files: [{ name: 'a.toml', text }], env: {}, onWarning() {}, ...options })
const refused = (text, options) => failure(() => loadToml(text, options))
const reportOf = (error) => error.message + JSON.stringify(error.diagnostics)
const byPeer = (text) => peer.parse(text, { integersAsBigInt: 'asNeeded' })

function unlessThrown(work, kind) {
  try {
    return work()
  } catch (error) {
    if (error.name !== kind && error.constructor.name !== kind) throw error
    return undefined
  }
}

describe('values', () => {
  test('random TOML is read or refused as by smol-toml', () => {
    let loaded = 0
    for (const text of fc.sample(randomToml, { seed: 32, numRuns: caseCount(1500) })) {
      const config = unlessThrown(() => loadToml(text).config, 'JesonError')
      expect(config, text).toEqual(unlessThrown(() => byPeer(text), 'TomlError'))
      if (config) loaded++
    }
    expect(loaded).toBeGreaterThan(caseCount(500))
  })

  test('a text that is cut anywhere loads or is refused at a line', () => {
    const text = `# é\n[a . "b"]\nc = [1_0, -2.5e3, { d = '''x\n''' }, """\\u00e9\\\n """]\n[[e]]\nf = 2024-01-31 10:00:00.5Z\n`
    for (let end = 0; end <= text.length; end++) {
      const cut = text.slice(0, end)
      if (unlessThrown(() => byPeer(cut), 'TomlError') && !/10:00$/.test(cut))
        expect(loadToml(cut).config).toBeDefined()
      else expect(refused(cut).diagnostics, cut).toMatchObject([{ code: 'format-error', line: expect.any(Number) }])
    }
  })

  test.each([
    ['9007199254740991', 9007199254740991],
    ['-9_007_199_254_740_993', -9007199254740993n],
    ['0x7fff_ffff_ffff_ffff', 2n ** 63n - 1n],
    ['0o644', 420],
    ['1e20', 1e20],
    ['-0.0', -0],
    ['-inf', -Infinity],
    ['+nan', NaN],
    ['2024-01-31 10:00:00.5+02:00', new Date('2024-01-31T08:00:00.500Z')],
    ['2024-01-31T10:00:00', '2024-01-31T10:00:00'],
    ['2024-01-31', '2024-01-31'],
    ['07:30:00.123456', '07:30:00.123456'],
    ['"""\r\nx\r\ny"""', 'x\ny'],
  ])('%j is exact', (written, value) => {
    expect(loadToml(`a = ${written}`).config).toEqual({ a: value })
  })

  test('a string may be as long as a bundle of certificates', () => {
    const long = 'é😀x'.repeat(100_000)
    for (const quote of ['"', "'", '"""', "'''"])
      expect(loadToml(`a = ${quote}${long}${quote}`).config.a === long).toBe(true)
  })

  test('__proto__ is a key as it is in JSON', () => {
    const { config } = loadToml('constructor.prototype.x = 1\n[__proto__]\nx = 1\n[[a]]\n__proto__.x = 2')
    const text = '{"constructor":{"prototype":{"x":1}},"__proto__":{"x":1},"a":[{"__proto__":{"x":2}}]}'
    expect(JSON.stringify(config)).toBe(JSON.stringify(loadToml('', { files: [{ name: 'a.json', text }] }).config))
    expect([config.x, config.a[0].x, {}.x]).toEqual([undefined, undefined, undefined])
  })

  test.each(['a.b.c = 1', '[a.b]', '[[a]]', 'a = [[1]]', 'a = { b = {} }', '[a]\nb = []', '[[a]]\n[a.b]\nc.d = 1'])(
    '%j is as deep as its JSON',
    (text) => {
      const codesOf = (file) =>
        [1, 2, 3, 4, 5].map((maxDepth) => !!unlessThrown(() => loadToml('', { files: [file], maxDepth }), 'JesonError'))
      expect(codesOf({ name: 'a.toml', text })).toEqual(codesOf({ name: 'a.json', text: JSON.stringify(byPeer(text)) }))
    },
  )

  test.each([`a = ${'['.repeat(50_000)}${']'.repeat(50_000)}`, `${'a.'.repeat(50_000)}a = 1`])(
    'any depth is an error at its line (%#)',
    (text) => {
      expect(refused(`x = 1\n${text}`).diagnostics).toMatchObject([{ code: 'max-depth', line: 2 }])
    },
  )
})

describe('lines', () => {
  const text = 'name = "é"\n[db.pool]\nmax = 5\n\n[[routes]]\npath = "/"\n[[routes]]\nto.port = "x"\n[db]\nhots = 1\n'
  const schema = z.object({
    name: z.string(),
    db: z.strictObject({ host: z.string(), pool: z.object({ max: z.int().min(9) }) }),
    routes: z.array(z.object({ path: z.string(), to: z.object({ port: z.int() }).optional() })),
  })

  test.each([
    ['LF', text],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['a byte order mark', `\ufeff${text}`],
    ['UTF-16', encoded(`\ufeff${text}`, 'utf-16le')],
  ])('values, keys and tables have theirs, with %s', (_, content) => {
    const files = typeof content === 'string' ? [{ name: 'a.toml', text: content }] : ['a.toml']
    const { explain } = load({ 'a.toml': content }, { files })
    expect(['name', 'db', 'routes.1.to.port'].map((path) => explain(path).source.name)).toEqual([
      'a.toml:1:8',
      'a.toml:9:2',
      'a.toml:8:11',
    ])
    const { diagnostics } = refusal({ 'a.toml': content }, { files, schema })
    expect(diagnostics.map(({ line }) => line)).toEqual(expect.arrayContaining([3, 7, 8, 10]))
  })

  test.each([
    ['a = 1\nb = localhost', '2:5', 'put it in quotes'],
    ['\ufeffa = 30s', '1:7', 'put it in quotes'],
    ['a = "C:\\data"', '1:9', 'single quotes'],
    ['a = "C:\\Users"', '1:9', 'single quotes'],
    ['a = # later\n\n# b\nb = 1', '1:4', 'needs a value'],
    ['a =\n', '1:4', 'needs a value'],
    ['[db\n\nport = 1', '1:4', 'unfinished'],
    ['a = { b = 1,\n  c = 2 }', '1:13', 'TOML 1.0'],
    ['a = """x\nb = 1\n', '1:5', 'never closed'],
    ['a = [\n  1, # ]\n', '1:5', 'never closed'],
    ['a = [\n  1,\n  x\n]', '3:3', 'unexpected character'],
    ['[a]\nb = 1\n[a]', '3:2', 'multiple times'],
    ['a = 2023-02-30', '1:14', 'invalid date'],
    ['a = 1\rb = 2', '1:6', 'CR alone'],
    ['a =\u00a01', '1:4', 'plain space'],
    ['a = “x”', '1:5', 'straight quotes'],
    ['a = 1e999', '1:5', 'too large'],
  ])('%j is refused at %s', (broken, place, words) => {
    expect(refused(broken).diagnostics).toMatchObject([
      { origin: `a.toml:${place}`, message: expect.stringContaining(words) },
    ])
  })
})

describe('secrets', () => {
  const schema = z.object({
    port: z.int(),
    pin: secret(z.string().min(99)).optional(),
    db: z.object({ code: secret(), port: z.int() }).optional(),
    vault: secret(z.record(z.string(), z.object({ a: z.int(), b: z.int() }))).optional(),
  })

  test.each([
    'pin = "sample"',
    'pin = """\nsample\nsample"""',
    'pin = 1999-01-01T00:00:00Z',
    'db = { code = "sample", port = "x" }',
    'db.code = ["sample"]',
    '[db]\ncoed = "sample"',
    '[[db]]\nx = "sample"',
    '[vault.sample]\na = "sample"',
    'vault.sample.a = 1\nvault.sample.b = "x"',
    '[vault.sample.a]\n[vault.sample]\n[vault.sample.b]',
    // These do not parse.
    'pin = sample',
    'pin = "sample',
    'pin = "\\U19991999"',
    'pin = """\nsample \\q\n"""',
    '[vault]\nport = "sample" sample',
    '[vault]\nsample = 1\nsample = 2',
    '[vault]\nport = 1999e999',
  ])('%j is in no report', (text) => {
    expect(reportOf(refused(text, { schema }))).not.toMatch(/sample|1999/)
    expect(reportOf(refused(text, { schema, formats: { '.toml': peer.parse } }))).not.toMatch(/sample/)
  })

  test('only the secret is masked', () => {
    const { diagnostics } = refused('port = 1\ndb = { code = "a b", port = "x" }', { schema })
    expect(diagnostics[0].excerpt).toContain('2 | db = { code = [secret], port = "x" }')
    expect(loadToml('[db]\nhost = "h"\npassword = "p"').explain('db').value).toEqual({
      host: 'h',
      password: '[secret]',
    })
  })
})

describe('as a layer', () => {
  test('it extends, and is extended by, other formats', () => {
    const files = {
      'app.jes': "$extends = 'b.toml'\nurl = `${db.host}:${db.port}`",
      'b.toml': '"$extends" = ["c.yaml", "empty.toml"]\n[db]\nport = 2',
      'c.yaml': 'db: { host: h, port: 1 }',
      'empty.toml': '# nothing yet',
    }
    expect(load(files).config).toEqual({ db: { host: 'h', port: 2 }, url: 'h:2' })
    expect(places(refusal({ ...files, 'b.toml': '\n"$extends" = "x.toml"' }).diagnostics)).toEqual([
      'not-found b.toml:2:14',
    ])
  })

  test('interpolate fills its strings, and shows no secret around an unset name', () => {
    const schema = z.object({ port: z.int(), vault: secret(z.record(z.string(), z.string())).optional() })
    const options = { schema, interpolate: true, env: { PORT: '80' } }
    expect(loadToml('port = "${PORT}"', options).config).toEqual({ port: 80 })
    const error = refused('port = 1\n[vault]\nx = "sample${UNSET}"', options)
    expect(error.diagnostics).toMatchObject([{ line: 3 }])
    expect(reportOf(error)).not.toContain('sample')
  })

  test('the search takes it only under formats, whose parser wins', () => {
    const files = { 'app.jes': 'a = 1', 'app.local.toml': 'a = 2', 'app.d/x.toml': 'b = 2' }
    expect(load(files).config).toEqual({ a: 1 })
    const formats = { '.toml': (text) => ({ text }) }
    expect(load(files, { formats }).config).toEqual({ a: 1, text: 'a = 2' })
    expect(loadToml('a = 1', { formats }).config).toEqual({ text: 'a = 1' })
  })

  test('a remote text is cleared by {}, which a file may not be', async () => {
    const loadRemote = (text) =>
      loadConfig({ files: [], defaults: { a: 1 }, env: {}, remote: [{ name: 'live.toml', read: async () => text }] })
    expect((await loadRemote('a = 2')).explain('a')).toMatchObject({ value: 2, source: { name: 'live.toml:1:5' } })
    expect((await loadRemote('# cleared\n{}\n')).config).toEqual({ a: 1 })
    await expect(loadRemote('# cut after its heading\n')).rejects.toThrow('publish {}')
    expect(refused('{}').diagnostics[0].code).toBe('format-error')
  })
})
