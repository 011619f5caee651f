// The `renamed` option: an old name does in every kind of layer what the new one would.
import { edit, loadConfig, loadConfigSync, parse } from 'jeson'
import { secret } from 'jeson/schema'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { load, places, project, refusal } from '../support/index.js'

const schema = z.strictObject({
  cache: z.strictObject({ ttl: z.int().default(60), on: z.boolean().optional() }).prefault({}),
  db: z
    .strictObject({ host: z.string(), url: z.string(), hosts: z.array(z.string()), pin: secret() })
    .partial()
    .optional(),
  retry: z.int().optional(),
})
const renamed = { timeout: 'cache.ttl', 'legacy.caching': 'cache.on', database: 'db', code: 'db.pin' }
const usual = { schema, renamed, envPrefix: 'APP', dotenv: true, strict: true }
const BASE = 'cache { ttl = 1 }'
const over = (name, text) => [{ 'app.jes': BASE, [name]: text }, { files: ['app.jes', name] }]
const configOf = (files, options) => load(files, { ...usual, ...options }).config

describe('each kind of layer', () => {
  test.each([
    ['b.jes:1:1', 'Write cache { ttl = … }', ...over('b.jes', 'timeout = 5')],
    ['b.json:1:3', 'Write "cache": { "ttl": … }', ...over('b.json', '{ "timeout": 5 }')],
    ['b.yaml:1:1', 'Write cache: { ttl: … }', ...over('b.yaml', 'timeout: 5')],
    ['b.toml:1:1', 'Write cache.ttl = …', ...over('b.toml', 'timeout = 5')],
    ['b.jes:1:1', 'Write cache { ttl = … }', { 'app.jes': "$extends = 'b.jes'", 'b.jes': 'timeout = 5' }, {}],
    ['defaults (option)', 'Write cache: { ttl: … }', '', { defaults: { timeout: 5 } }],
    ['overrides (option)', 'Write cache: { ttl: … }', BASE, { overrides: { timeout: 5 }, argv: ['--cache.ttl=2'] }],
    ['APP_TIMEOUT (environment)', 'Use APP_CACHE_TTL instead.', BASE, { env: { APP_TIMEOUT: '5' } }],
    ['APP_TIMEOUT (.env:1)', 'Use APP_CACHE_TTL instead.', { 'app.jes': BASE, '.env': 'APP_TIMEOUT=5' }, {}],
    ['TIMEOUT (environment)', 'Use CACHE_TTL instead.', BASE, { envPrefix: '', env: { TIMEOUT: '5' } }],
    [
      'APP_TIMEOUT_FILE (environment)',
      'Use APP_CACHE_TTL_FILE instead.',
      { 'app.jes': BASE, five: '5\n' },
      { env: { APP_TIMEOUT_FILE: 'five' } },
    ],
    [
      'T (environment)',
      'Declare this variable for cache.ttl.',
      BASE,
      { envPrefix: undefined, variables: { timeout: 'T' }, env: { T: '5' } },
    ],
    ['--timeout (flag)', 'Use --cache.ttl instead.', BASE, { argv: ['--timeout', '5'], env: { APP_CACHE_TTL: '2' } }],
  ])('%s: %s', (origin, fix, files, options) => {
    const { config, warnings } = load(files, { ...usual, ...options })
    expect(config).toEqual({ cache: { ttl: 5 } })
    expect(warnings).toMatchObject([
      { code: 'renamed-key', origin, advice: true, message: `timeout was renamed. ${fix}` },
    ])
  })

  test('a remote text with only old keys is a config', async () => {
    const remote = [{ name: 'live', read: async () => 'timeout = 5' }]
    const { config, warnings } = await loadConfig({
      ...usual,
      cwd: project({ 'app.jes': BASE }),
      env: {},
      remote,
      onWarning() {},
    })
    expect([config.cache.ttl, places(warnings)]).toEqual([5, ['renamed-key live:1:1']])
  })

  test('a stronger layer wins, whichever name it has', () => {
    expect(configOf('timeout = 1', { env: { APP_CACHE_TTL: '2' } }).cache.ttl).toBe(2)
    expect(configOf({ 'app.jes': '', '.env': 'APP_TIMEOUT=1' }, { env: { APP_CACHE_TTL: '2' } }).cache.ttl).toBe(2)
    expect(configOf({ 'app.jes': '', '.env': 'APP_CACHE_TTL=1' }, { env: { APP_TIMEOUT: '2' } }).cache.ttl).toBe(2)
  })

  test('a wrong value is an error where it was written', () => {
    expect(refusal("\ntimeout = 'x'", usual).diagnostics).toMatchObject([
      { origin: 'app.jes:2:11', path: ['cache', 'ttl'] },
    ])
  })

  test('with no schema, a variable takes the type that the files have under either name', () => {
    for (const text of [BASE, 'timeout = 1'])
      expect(configOf(text, { schema: undefined, env: { APP_TIMEOUT: '5' } })).toEqual({ cache: { ttl: 5 } })
  })

  test('the new name is known where neither a schema nor a file has it', () => {
    const { config, warnings } = load('', {
      ...usual,
      schema: undefined,
      env: { APP_CACHE_TTL: '5', APP_TIMEOUT: '5' },
    })
    expect([config, warnings]).toMatchObject([
      { cache: { ttl: '5' } },
      [{ message: expect.stringContaining('APP_CACHE_TTL') }],
    ])
  })

  test('two names that are spelt alike are one variable and one flag', () => {
    const options = { ...usual, renamed: { cacheTtl: 'cache.ttl', 'cache.TTL': 'cache.ttl' } }
    for (const more of [{ env: { APP_CACHE_TTL: '5' } }, { argv: ['--cache.ttl=5'] }])
      expect(load('', { ...options, ...more })).toMatchObject({ config: { cache: { ttl: 5 } }, warnings: [] })
  })
})

test('any mix of names over the layers gives what the new names alone give', () => {
  const settings = [
    ['timeout', 'cache.ttl'],
    ['a.b.c', 'cache.size'],
    ['old.x', 'fresh.x'],
    ['old.y', 'top'],
  ]
  const map = { timeout: 'cache.ttl', 'a.b.c': 'cache.size', old: 'fresh', 'old.y': 'top' }
  const number = z.int().optional()
  const group = (shape) => z.strictObject(shape).prefault({})
  const typed = z.strictObject({
    cache: group({ ttl: number, size: number }),
    fresh: group({ x: number }),
    top: number,
  })
  const objectOf = (pairs) => parse(pairs.reduce((text, [path, value]) => edit(text, path, value), '{}'))
  const cwd = project()
  function loaded([defaults, first, second, env, argv, overrides], more) {
    return loadConfigSync({
      ...{ cwd, schema: typed, strict: true, envPrefix: 'APP', onWarning() {}, ...more },
      defaults: objectOf(defaults),
      files: [first, second].map((pairs, at) => ({ name: `${at}.json`, text: JSON.stringify(objectOf(pairs)) })),
      env: Object.fromEntries(
        env.map(([path, value]) => [`APP_${path.replaceAll('.', '_').toUpperCase()}`, `${value}`]),
      ),
      argv: argv.map(([path, value]) => `--${path}=${value}`),
      overrides: objectOf(overrides),
    }).config
  }
  let seed = 33
  const below = (count) => {
    seed = (seed * 48271) % 2147483647
    return seed % count
  }
  for (let round = 0; round < 150; round++) {
    const layers = Array.from({ length: 6 }, () =>
      settings.filter(() => below(3) === 0).map((names) => ({ names, value: below(1000) })),
    )
    const written = (pick) =>
      layers.map((layer) => layer.flatMap(({ names, value }) => pick(names).map((name) => [name, value])))
    const mixed = written((names) => [[names[0]], [names[1]], names][below(3)])
    expect(loaded(mixed, { renamed: map }), JSON.stringify(mixed)).toEqual(loaded(written((names) => [names[1]])))
  }
})

describe('dictionaries', () => {
  test('one that is gone still leads to its keys', () => {
    const ways = [
      ['legacy { caching = false }'],
      ['', { env: { APP_LEGACY_CACHING: 'no' } }],
      ['', { env: { APP_LEGACY: '{ "caching": false }' } }],
      ['', { argv: ['--no-legacy.caching'] }],
    ]
    for (const way of ways) expect(configOf(...way)).toEqual({ cache: { ttl: 60, on: false } })
  })

  test('a renamed one merges, and takes variables for its keys and elements', () => {
    const files = { 'app.jes': "db { host = 'a', hosts ['x'] }", 'app.development.jes': "database { hosts += ['y'] }" }
    const env = { APP_DATABASE_URL: 'u', APP_DATABASE_HOSTS_0: 'z' }
    expect(configOf(files, { env }).db).toEqual({ host: 'a', url: 'u', hosts: ['z', 'y'] })
  })

  test.each([
    ['timeout = cache.ttl', { cache: { ttl: 1 }, db: { host: 'a' } }],
    ['timeout = @unset', { cache: { ttl: 60 }, db: { host: 'a' } }],
    ['timeout = env.T ?? @inherit', { cache: { ttl: 1 }, db: { host: 'a' } }],
    ['timeout = env.SET ?? @inherit, cache { ttl = env.T ?? @inherit }', { cache: { ttl: 7 }, db: { host: 'a' } }],
    ['timeout = env.SET ?? @unset, cache { ttl = env.T ?? @unset }', { cache: { ttl: 7 }, db: { host: 'a' } }],
    ["database = @replace { url = 'u' }", { cache: { ttl: 1 }, db: { url: 'u' } }],
    ['database = @unset', { cache: { ttl: 1 } }],
    ['cache = @unset, legacy { caching = true }', { cache: { ttl: 60, on: true }, db: { host: 'a' } }],
  ])('%s', (text, expected) => {
    const files = { 'app.jes': `${BASE} db { host = 'a' }`, 'app.development.jes': text }
    expect(configOf(files, { env: { SET: '7' } })).toEqual(expected)
  })

  test('an old key goes over a dictionary that a reference gives', () => {
    const { config } = load('shared { on = true } cache = shared, timeout = 5', { renamed })
    expect(config.cache).toEqual({ on: true, ttl: 5 })
  })
})

describe('both names in one layer', () => {
  test.each([
    ['timeout = 5, cache { ttl = 5 }'],
    ['timeout = cache.ttl, cache { ttl = 5 }'],
    ['timeout = 5, cache { ttl = timeout }'],
    ['timeout = env.A, cache { ttl = 5 }', { env: { A: '5' } }],
    ["timeout = 5, database { host = 'a', hosts ['x'] } db { url = 'u', hosts ['x'] }"],
    ['', { env: { APP_TIMEOUT: '5', APP_CACHE_TTL: '5', APP_LEGACY_CACHING: 'yes', APP_CACHE_ON: 'true' } }],
    ['', { argv: ['--timeout=1', '--timeout=5', '--cache.ttl=5'] }],
  ])('one value loads: %s %j', (text, options) => {
    expect(configOf(text, options).cache.ttl).toBe(5)
  })

  test.each([
    ['app.jes:2:1', 'app.jes:1:9', 'cache { ttl = 1 }\ntimeout = 2', { env: { APP_CACHE_TTL: '3' } }],
    ['app.jes:1:12', 'app.jes:2:6', "database { host = 'a' }\ndb { host = 'b' }", {}],
    ['app.jes:1:12', 'app.jes:2:6', "database { hosts += ['a'] }\ndb { hosts ['a'] }", {}],
    ['app.jes:1:1', 'app.jes:2:1', "code = 'a'\ndb = null", { schema: undefined }],
    ['APP_TIMEOUT (environment)', 'APP_CACHE_TTL', '', { env: { APP_TIMEOUT: '1', APP_CACHE_TTL: '2' } }],
    ['APP_TIMEOUT (environment)', 'APP_CACHE ', '', { env: { APP_TIMEOUT: '1', APP_CACHE: '{ ttl = 2 }' } }],
    ['APP_TIMEOUT (.env:1)', '(.env:2)', { 'app.jes': '', '.env': 'APP_TIMEOUT=1\nAPP_CACHE_TTL=2' }, {}],
    ['--timeout (flag)', '--cache.ttl', '', { argv: ['--timeout=1', '--cache.ttl=2'] }],
    ['overrides (option)', 'overrides', '', { overrides: { timeout: 1, cache: { ttl: 2 } } }],
  ])('two values are an error at %s that names %s', (origin, other, files, options) => {
    expect(refusal(files, { ...usual, ...options }).diagnostics).toMatchObject([
      { code: 'conflicting-names', origin, message: expect.stringContaining(other) },
    ])
  })
})

describe('references', () => {
  test('an old name finds the final value, with advice', () => {
    const { config, warnings } = load(`${BASE} retry = timeout`, { ...usual, env: { APP_CACHE_TTL: '2' } })
    expect([config.retry, warnings]).toMatchObject([
      2,
      [{ origin: 'app.jes:1:27', message: expect.stringContaining('Write cache.ttl') }],
    ])
    expect(configOf("db { host = 'a', url = `//${database.host}` }").db.url).toBe('//a')
  })

  test('a moved value finds its old neighbours, and not its new ones', () => {
    const text = "a { host = 'old', url = host, next = url } b { host = 'new' } host = 'root' c = host"
    const { config } = load(text, { renamed: { 'a.url': 'b.url', c: 'b.c' } })
    expect(config).toEqual({ a: { host: 'old', next: 'old' }, b: { host: 'new', url: 'old', c: 'root' }, host: 'root' })
  })

  test('a neighbour that is spelt as the new name is not taken for it', () => {
    expect(load('a { ttl = 1, old = ttl }', { renamed: { 'a.old': 'ttl' } }).config).toEqual({ a: { ttl: 1 }, ttl: 1 })
  })

  test('a nearer key, the host and variables are found as ever', () => {
    const text =
      'timeout = 1, a { timeout = 2, b = timeout } c = user.id, d = env.D, list [{ n = 3, m = n }] e = list.m'
    const { config } = load(text, { renamed, host: { user: { id: 4 } }, env: { D: 'd' } })
    expect(config).toMatchObject({ a: { b: 2 }, c: 4, d: 'd', e: [3] })
  })
})

describe('a secret under its old name', () => {
  const shown = (diagnostics) => JSON.stringify(diagnostics)

  test.each([
    ["code = 'hunter22'", {}],
    ["database { pin = 'hunter22' }", {}],
    [
      "base { host = 'a' } db = base, code = 'hunter22'",
      { env: { APP_DB_PIN: 'other' }, strict: false, schema: schema.loose() },
    ],
    ['', { env: { APP_CODE: 'hunter22' } }],
  ])('is masked in advice and in explain: %s', (text, options) => {
    const { warnings, explain } = load(text, { ...usual, ...options })
    expect(warnings.map(({ code }) => code)).toContain('renamed-key')
    expect(shown([warnings, explain('code'), `${explain('db')}`])).not.toContain('hunter')
  })

  test.each([
    ['conflicting-names', "code = 'hunter22', db { pin = 'hunter33' }", schema],
    ['unclosed-bracket', "code = 'hunter22', db {", z.looseObject({ ...schema.shape, x: z.object({ code: z.int() }) })],
  ])('is masked in %s', (code, text, schema) => {
    const error = refusal(text, { ...usual, schema })
    expect(error.diagnostics).toMatchObject([{ code, excerpt: expect.stringContaining('code =') }])
    expect(shown([error.message, error.diagnostics])).not.toContain('hunter')
  })
})

describe('the map', () => {
  test('chains are followed in any order, also through dictionaries', () => {
    const chain = {
      'db.server': 'db.host',
      wait: 'cache.ttl',
      timeout: 'wait',
      database: 'db',
      'database.dsn': 'db.url',
    }
    const expected = { cache: { ttl: 5 }, db: { host: 'a', url: 'u' } }
    const { config, warnings } = load("timeout = 5, database { server = 'a', dsn = 'u' }", { ...usual, renamed: chain })
    expect([config, warnings.map(({ path }) => path.join('.'))]).toEqual([
      expected,
      ['cache.ttl', 'db', 'db.host', 'db.url'],
    ])
    const env = { APP_TIMEOUT: '5', APP_DATABASE_SERVER: 'a', APP_DATABASE_DSN: 'u' }
    expect(configOf('', { renamed: chain, env })).toEqual(expected)
  })

  test.each([
    [{ a: 'b', b: 'a' }, 'goes in a circle'],
    [{ a: 'a' }, 'An old name cannot stay in use'],
    [{ cache: 'cache.ttl' }, 'An old name cannot stay in use'],
    [{ retry: 'cache.ttl' }, "'retry', which the schema still has"],
    [{ a: 'cache.tll' }, "which the schema lacks. Did you mean 'cache.ttl'?"],
    [{ 'a.': 'retry' }, 'must be an object of new dotted paths'],
    [{ a: 1 }, 'must be an object of new dotted paths'],
  ])('%j is refused', (map, words) => {
    expect(refusal('', { schema, renamed: map }).diagnostics).toMatchObject([
      { code: 'invalid-option', message: expect.stringContaining(words) },
    ])
  })

  test.each([{ 'ports.0': 'port' }, { old: 'ports.0' }, { 'hosts.n': 'hosts.name' }])(
    '%j leads into an array',
    (map) => {
      const hosts = z.array(z.object({ name: z.string() })).optional()
      const withArrays = z.object({ port: z.int().default(5), ports: z.array(z.int()), hosts })
      expect(refusal('ports [1]', { schema: withArrays, renamed: map }).diagnostics).toMatchObject([
        { code: 'invalid-option', message: expect.stringContaining('leads into an array') },
      ])
    },
  )
})

describe('explain', () => {
  test('takes either name, and shows layers with either', () => {
    const { explain } = load(BASE, { ...usual, env: { APP_TIMEOUT: '5' } })
    const text = 'cache.ttl = 5\n  from APP_TIMEOUT (environment)\n  was named timeout\n  overrides 1 from app.jes:1:15'
    expect([`${explain('timeout')}`, `${explain('cache.ttl')}`]).toEqual([text, text])
  })

  test('does not call a default what a transform has moved', () => {
    const moving = z
      .object({ old: z.int().optional(), a: z.int().default(1), b: z.int().optional(), c: z.int().default(2) })
      .transform(({ old, c }) => ({ a: old, b: old, c }))
    const { explain } = load('old = 5', { schema: moving })
    const names = ['a', 'b', 'c'].map((key) => explain(key).source.name)
    expect(names).toEqual(["the schema's transform", "the schema's transform", 'schema default'])
  })
})
