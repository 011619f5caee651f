// The names that an app's operators already use: `variables`, `flags`, an empty prefix and `keepEmpty`.
import { loadConfigSync } from 'jeson'
import { secret } from 'jeson/schema'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { installedProject, load, node, places, project, refusal } from '../support/index.js'

const schema = z.object({
  port: z.int().default(80),
  debug: z.boolean().default(false),
  db: z.object({ url: z.string().optional(), password: secret().optional() }).prefault({}),
})
const variables = { port: 'PORT', db: { url: ['DATABASE_URL', 'DB_URL'], password: 'PGPASSWORD' } }

describe('variables', () => {
  const read = (env, more, files = '') => load(files, { schema, variables, env, ...more })

  test('are converted and explained, and references follow them', () => {
    const { config, explain } = read({ PORT: '9' }, {}, 'port = 1 db { url = `h:${port}` }')
    expect([config.port, config.db.url, explain('port').source.name]).toEqual([9, 'h:9', 'PORT (environment)'])
    expect(refusal('', { schema, variables, env: { PORT: 'x' } }).message).toMatch(
      /^PORT \(environment\) +port: expected an integer/,
    )
  })

  test.each([
    [{ DATABASE_URL: 'a', DB_URL: 'b' }, 'a'],
    [{ DATABASE_URL: '', DB_URL: 'b' }, 'b'],
    [{}, undefined],
  ])('of several names the first that is set wins: %j', (env, url) => expect(read(env).config.db.url).toBe(url))

  test("get advice if a node-config map takes a _FILE for what is no secret, since that may be another program's", () => {
    const files = { 'app.jes': "level = 'info'", 'map.json': '{ "level": "LOG", "pin": "DB_PASSWORD" }', text: 'line' }
    const options = { variableFiles: ['map.json'], env: { LOG_FILE: 'text', DB_PASSWORD_FILE: 'text' }, strict: true }
    const { config, warnings } = load(files, options)
    expect([config, places(warnings)]).toEqual([
      { level: 'line', pin: 'line' },
      ['ambiguous-value LOG_FILE (environment)'],
    ])
  })

  test('have a _FILE, unless that name has a meaning of its own', () => {
    const files = { 'app.jes': '', pw: 'hunter2\n' }
    expect(read({ PGPASSWORD_FILE: 'pw' }, {}, files).config.db.password.reveal()).toBe('hunter2')
    const both = refusal(files, { schema, variables, env: { PGPASSWORD_FILE: 'pw', PGPASSWORD: 'x' } })
    expect(both.diagnostics[0].code).toBe('conflicting-variables')
    const env = { CA_FILE: 'pw' }
    expect(load(files, { variables: { ca: 'CA', caFile: 'CA_FILE' }, env }).config).toEqual({ caFile: 'pw' })
    expect(load({ ...files, 'app.jes': 'p = env.CA_FILE' }, { variables: { ca: 'CA' }, env }).config).toEqual({
      p: 'pw',
    })
  })

  test('are masked', () => {
    const error = refusal('', {
      schema: z.object({ pin: secret(z.int()) }),
      variables: { pin: 'P' },
      env: { P: 'hunter2' },
    })
    expect(error.message).toMatch(/^P \(environment\).*got \[secret\]$/)
  })

  test('are never also matched by the prefix, and go over it', () => {
    const more = { envPrefix: 'APP', variables: { port: 'APP_DEBUG', db: { url: 'APP_DSN' } }, strict: true }
    expect(read({ APP_DEBUG: '1', APP_PORT: '5', APP_DSN: 'x' }, more).config).toEqual({
      port: 1,
      debug: false,
      db: { url: 'x' },
    })
    expect(read({ APP_DSN_FILE: 'f' }, more, { 'app.jes': '', f: 'y' }).config.db.url).toBe('y')
    const files = { 'app.jes': '', '.env': 'PORT=1' }
    expect(read({ APP_PORT: '5' }, { envPrefix: 'APP', dotenv: true }, files).config.port).toBe(5)
  })

  test('one name may set two keys, and an element', () => {
    const options = { variables: { a: 'X', hosts: { 1: 'X' } }, env: { X: '7' } }
    expect(load("a = 1 hosts ['p', 'q']", options).config).toEqual({ a: 7, hosts: ['p', '7'] })
  })

  test("pass over a Service's address where a number is wanted, and read its other variables", () => {
    const env = { REDIS_PORT: 'tcp://10.0.0.1:6379', REDIS_SERVICE_HOST: '10.0.0.1' }
    const { config, warnings } = load('port = 1', {
      variables: { port: 'REDIS_PORT', host: 'REDIS_SERVICE_HOST' },
      env,
    })
    expect([config, places(warnings)]).toEqual([
      { port: 1, host: '10.0.0.1' },
      ['service-link REDIS_PORT (environment)'],
    ])
  })

  test('are named for a missing key', () => {
    expect(refusal('', { schema: z.object({ url: z.url() }), variables: { url: ['A', 'B'] } }).message).toContain(
      'or set A.',
    )
  })

  test.each([
    ['json', '["a", 1]', ['a', 1]],
    ['json', '"80"', '80'],
    ['json', 'false', false],
    ['number', '0x10', 16],
    ['boolean', 'true', true],
    ['boolean', 'false', false],
    ['text', '80', '80'],
    ['yaml', 'b: [1]', { b: [1] }],
    ['yaml', '80', 80],
    ['rev', 'ab', 'ba'],
  ])('the __format %s reads %s', (__format, X, a) => {
    const formats = { '.rev': (text) => [...text].reverse().join('') }
    const { config, warnings } = load('a = 1', { variables: { a: { __name: 'X', __format } }, env: { X }, formats })
    expect([config, warnings]).toEqual([{ a }, []])
  })

  test.each([
    ['json', 'null', 1],
    ['boolean', 'yes', false],
  ])('the __format %s keeps what node-config makes of %s, with advice', (__format, X, a) => {
    const { config, warnings } = load('a = 1', {
      variables: { a: { __name: 'X', __format } },
      env: { X },
      strict: true,
    })
    expect([config, places(warnings)]).toEqual([{ a }, ['ambiguous-value X (environment)']])
  })

  test.each(['json', 'number', 'yaml', 'unheard'])(
    'text that is not in the __format %s is refused, and not repeated',
    (__format) => {
      const { message } = refusal('', { variables: { a: { __name: 'X', __format } }, env: { X: '*hunter2' } })
      expect([message.startsWith('X (environment)'), message.includes('hunter')]).toEqual([true, false])
    },
  )

  test.each([[{ a: 1 }], [{ a: '' }], [{ a: ['A', null] }], [{ a: { __format: 'json' } }], [{ a: { __name: 5 } }]])(
    '%j is refused with its path',
    (variables) =>
      expect(refusal('', { variables }).diagnostics).toMatchObject([{ code: 'invalid-option', path: ['a'] }]),
  )

  test('a fault in one of variableFiles has its line', () => {
    const { diagnostics } = refusal({ 'app.jes': '', 'map.json': '{\n"a": 5 }' }, { variableFiles: ['map.json'] })
    expect(places(diagnostics)).toEqual(['invalid-value map.json:2:6'])
  })
})

describe('flags', () => {
  const flags = { port: ['listen', 'p'], debug: 'verbose', db: { url: '--db-url' } }
  const read = (line, more) => load('', { schema, flags, argv: line.split(' '), strict: true, ...more }).config

  test.each([
    ['--listen 9', { port: 9 }],
    ['-p 9', { port: 9 }],
    ['-p=9 -P 3', { port: 9 }],
    ['--listen 9 -p 3', { port: 9 }],
    ['--verbose -p 9', { debug: true, port: 9 }],
    ['--verbose --no-verbose', { debug: false }],
    ['--dbUrl=x', { db: { url: 'x' } }],
    ['--port 9 --db.url x --db.rul y --debug -- --listen 9', { port: 80, debug: false, db: {} }],
  ])('%s', (line, expected) => expect(read(line)).toEqual({ port: 80, debug: false, db: {}, ...expected }))

  test('an unrelated --env is left to the app, also beside a key of that name', () => {
    const options = { flags: { port: 'port' }, argv: ['--env', 'staging', '--port', '9'] }
    expect(load("env = 'test' port = 1", options).config).toEqual({ env: 'test', port: 9 })
  })

  test('go over variables', () => expect(read('--listen 9', { variables, env: { PORT: '5' } }).port).toBe(9))

  test("are read from the process's arguments unless argv is given", () => {
    const main =
      "import { loadConfigSync } from 'jeson'\nconsole.log(loadConfigSync({ flags: { port: 'listen' } }).config)"
    const cwd = installedProject({ 'app.jes': 'port = 1', 'main.js': main })
    expect(node(['main.js', '--listen', '9'], { cwd }).stdout).toBe('{ port: 9 }\n')
  })
})

describe("envPrefix: ''", () => {
  const text = z.string().optional()
  const read = (shape, env, more) =>
    loadConfigSync({ cwd: project(), envPrefix: '', schema: z.looseObject(shape), env, strict: true, ...more })

  test.each([
    [{ databaseUrl: text }, { databaseUrl: 'x' }],
    [{ database: z.object({ url: text }) }, { database: { url: 'x' } }],
    [{ DATABASE_URL: text }, { DATABASE_URL: 'x' }],
    [{ DATABASE_URL: text, databaseUrl: text }, { DATABASE_URL: 'x' }],
  ])('needs no file, makes no key at the root, and warns of nothing (%#)', (shape, expected) => {
    const env = {
      DATABASE_URL: 'x',
      OTHER: '1',
      other__key: '1',
      DATABASE: 'pg',
      KUBERNETES_SERVICE_HOST: 'h',
      KUBERNETES_PORT: 'tcp://h:1',
    }
    const { config, warnings } = read(shape, env)
    expect([config, warnings]).toEqual([expected, []])
  })

  test('optional: false still asks for a file', () => {
    expect(() => read({}, {}, { optional: false })).toThrow('no config file was found')
  })

  test("reads nconf's names in the keys' own spelling", () => {
    const shape = { url: text, database: z.looseObject({ connection: z.looseObject({ maxPool: z.int() }) }) }
    const env = {
      url: 'u',
      database__connection__maxPool: '5',
      database__connection__ssl_mode: 'x',
      database__pool__min: '2',
    }
    expect(read(shape, env).config).toEqual({
      url: 'u',
      database: { connection: { maxPool: 5, ssl_mode: 'x' }, pool: { min: '2' } },
    })
  })

  test.each(['PATH', 'USER', 'HOME', 'LANG', 'HOSTNAME', 'MAIL', 'USERNAME', 'TEMP', 'OS', 'LC_ALL'])(
    '%s is read only for a key that is spelt so, or when it is declared',
    (name) => {
      const [key, env] = [name.toLowerCase(), { [name]: 'x' }]
      expect(read({ [key]: text }, env).config).toEqual({})
      expect(read({ [name]: text }, env).config).toEqual({ [name]: 'x' })
      expect(read({ [key]: text }, env, { variables: { [key]: name } }).config).toEqual({ [key]: 'x' })
    },
  )

  test("another program's _FILE is not read", () => {
    const shape = { log: z.object({ level: text }).optional(), ssl: z.object({ cert: text }).optional() }
    expect(read(shape, { LOG_FILE: '/none', SSL_CERT_FILE: '/none' }).config).toEqual({})
  })

  test('a name that plainly aims at the config and misses it gets advice, and so does an untyped false', () => {
    const { warnings } = read(
      { privacy: z.boolean().optional(), mail: z.looseObject({}) },
      { privacy__a: '1', mail__secure: 'false' },
      { onWarning() {} },
    )
    expect(places(warnings).sort()).toEqual([
      'ambiguous-value mail__secure (environment)',
      'unknown-variable privacy__a (environment)',
    ])
  })

  test('a missing key names a variable that works', () => {
    expect(() => read({ user: z.string(), dbUrl: z.string() }, {})).toThrow(/or set user\..*or set DB_URL\./s)
  })
})

describe('beneath a loose dictionary', () => {
  const loose = z.object({ db: z.looseObject({}) })
  test.each([
    ['db {}', 'APP_DB__POOL__MAX', { pool: { max: '5' } }],
    ['db {}', 'APP_DB__A__B__MAX_IDLE', { a: { b: { maxIdle: '5' } } }],
    ['db { pool { min = 1 } }', 'APP_DB__POOL__MAX', { pool: { min: 1, max: '5' } }],
    ['db { pool { max = 1 } }', 'APP_DB__POOL__MAX', { pool: { max: 5 } }],
    ['db {}', 'APP_DB_POOL_MAX', { poolMax: '5' }],
    ['db { pool = 1 }', 'APP_DB__POOL__MAX', { pool: 1 }],
    ['db {}', 'APP_DB__A__CONSTRUCTOR__B', {}],
  ])('over %s, %s', (file, name, db) => {
    expect(load(file, { schema: loose, envPrefix: 'APP', env: { [name]: '5' } }).config).toEqual({ db })
  })

  test('a flag makes them too', () => {
    expect(load('db {}', { schema: loose, argv: ['--db.pool.max=5'] }).config).toEqual({ db: { pool: { max: '5' } } })
  })
})

describe('keepEmpty', () => {
  const shape = z.object({ prefix: z.string(), port: z.int() })
  const env = { APP_PREFIX: '', APP_PORT: '', PREFIX: '', PORT: '' }

  test.each([
    ["prefix = 'v1' port = 1", { envPrefix: 'APP' }],
    ["prefix = 'v1' port = 1", { envPrefix: '' }],
    ["prefix = 'v1' port = 1", { variables: { prefix: ['PREFIX', 'LATER'], port: 'PORT' } }],
    ["prefix = env.PREFIX ?? 'v1' port = env.PREFIX ?? 1", {}],
    ['prefix = env.PREFIX ?? @inherit port = env.PORT ?? @inherit', { defaults: { prefix: 'v1', port: 1 } }],
    ["prefix = `${env.PREFIX ?? 'v1'}` port = 1", {}],
  ])('gives the empty string only where one is allowed: %s %j', (file, options) => {
    for (const schema of [shape, undefined]) {
      expect(load(file, { ...options, schema, env, keepEmpty: true }).config).toEqual({ prefix: '', port: 1 })
      expect(load(file, { ...options, schema, env }).config).toEqual({ prefix: 'v1', port: 1 })
    }
  })

  test('holds in .env files, where a number still takes what is beneath', () => {
    const files = { 'app.jes': '', '.env': 'APP_PREFIX=a\nAPP_PORT=2', '.env.local': 'APP_PREFIX=\nAPP_PORT=' }
    const options = { schema: shape, envPrefix: 'APP', dotenv: true, keepEmpty: true }
    expect(load(files, options).config).toEqual({ prefix: '', port: 2 })
    expect(load(files, { ...options, env: { APP_PREFIX: 'b' } }).config.prefix).toBe('b')
  })
})

describe('a deprecated key', () => {
  const old = z.object({
    ttl: z.int().default(1).meta({ deprecated: 'Use cache.ttl.' }),
    pool: z.object({ max: z.int() }).meta({ deprecated: true }).nullish(),
  })

  test('gets advice at the layer that sets it', () => {
    const { warnings } = load('pool { max = 1 }', {
      schema: old,
      variables: { ttl: 'TTL' },
      env: { TTL: '5' },
      strict: true,
    })
    expect(warnings).toMatchObject([
      { code: 'deprecated-key', origin: 'app.jes:1:1', message: 'this setting is deprecated.' },
      { origin: 'TTL (environment)', message: 'this setting is deprecated. Use cache.ttl.', advice: true },
    ])
  })

  test('gets none from a default, or from a variable that is not set', () => {
    expect(load('pool = env.POOL ?? null', { schema: old, defaults: { ttl: 2 } }).warnings).toEqual([])
  })
})
