// A check passes only what can start, and a message names the cause.
import { secret } from 'jeson/schema'
import * as valibot from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { inProject } from '../support/command.js'
import { load, places, refusal } from '../support/index.js'

test('--files-only checks fallbacks, and it and docs list the variables that have none', () => {
  const { jeson } = inProject({
    'jeson.config.js': `import { secret } from 'jeson/schema'
      import { z } from 'zod'
      const [int, url] = [z.int(), z.url()]
      export default { schema: z.object({
        port: int, twice: int, under: int, leak: int, pin: secret(), none: url, gone: url, either: url, maybe: url.nullable(),
        usual: int.default(1), a: z.object({ b: int }).optional(), c: z.object({ d: int }), title: z.string(), cert: z.string().optional(), tls: z.boolean(),
      }).refine(({ tls, cert }) => !tls || cert) }`,
    'app.jes': `port = env.PORT ?? 'eighty'
      twice = port
      under = 'weak'
      leak = env.LEAK ?? pin
      pin = 'hunter2'
      none = env.NONE ?? null
      gone = env.GONE ?? @unset
      either = env.ONE ?? env.OTHER
      maybe = env.MAYBE ?? null
      usual = env.USUAL ?? @unset
      a { b = env.B ?? @inherit }
      c { d = env.D ?? @inherit }
      title = record.title ?? null
      tls = env.TLS ?? true`,
    'app.development.jes': 'under = env.UNDER ?? @inherit',
  })
  const { stdout, status } = jeson('check --files-only --json')
  const { errors, needed } = JSON.parse(stdout)
  expect([status, stdout.includes('hunter')]).toEqual([1, false])
  expect(errors.map(({ path, origin }) => `${path} ${origin}`)).toEqual([
    'port app.jes:1:20',
    'twice app.jes:1:20',
    'under app.jes:3:15',
    'leak app.jes:5:13',
  ])
  expect(needed.map(({ variable }) => variable).sort()).toEqual(['D', 'GONE', 'NONE', 'ONE'])
  expect(jeson('docs --format env').stdout.match(/^\w.*/gm)).toEqual(['NONE=', 'GONE=', 'ONE=', 'D='])
})

test('docs lists the variables that a dictionary or a template is made from', () => {
  const { jeson } = inProject({
    'jeson.config.js': `import { z } from 'zod'
      const [d, u] = [z.object({ a: z.int() }), z.string()]
      export default { schema: z.object({ d, e: d, f: d, u, v: u, w: u }) }`,
    'app.jes': [
      'd = env.D ?? { a = 1 }',
      'e = env.E',
      'f = env.F ?? { a = env.A }',
      "u = `pg://app:${@url env.PW}@${env.HOST ?? 'db'}`",
      "v = `a${env.V ?? 'b'}`",
      'helper = env.HELPER w = helper',
    ].join('\n'),
  })
  expect(
    jeson('docs')
      .stdout.split('\n')
      .slice(2, -1)
      .map((line) =>
        line
          .split('|')
          .filter((_, index) => [1, 3, 4].includes(index))
          .join('|')
          .trim(),
      ),
  ).toEqual([
    '`d` |  | `D`',
    '`d.a` | `1` |',
    '`e` | required | `E`',
    '`e.a` | set in `app.jes` |',
    '`f` |  | `F`',
    '`f.a` | required | `A`',
    '`u` | set in `app.jes` | `PW`, `HOST`',
    "`v` | `'ab'` | `V`",
    '`w` | set in `app.jes` |',
    '`helper` | required | `HELPER`',
  ])
  expect(
    jeson('docs --format env')
      .stdout.match(/^.*=.*/gm)
      .join(),
  ).toBe('# D=,E=,# F=,A=,PW=,# HOST=,# V=,HELPER=')
})

test.each(['@unset', '@inherit'])('a required key that ends in %s has its own line and variable', (marker) => {
  const schema = z.object({ x: z.int(), url: z.url() })
  const [error] = refusal(`x = 1\nurl = env.DATABASE_URL ?? ${marker}`, { schema, envPrefix: 'APP' }).diagnostics
  expect(error).toMatchObject({
    code: 'missing-key',
    origin: 'app.jes:2:7',
    message: expect.stringContaining('DATABASE_URL'),
  })
})

describe('a dictionary that holds only unset variables', () => {
  const b = z.object({ b: z.string() })
  const text = 'a { b = env.B ?? @inherit }'

  test.each([
    [text, { a: b.optional() }, {}],
    [text, { a: b.default({ b: 'x' }) }, { a: { b: 'x' } }],
    [text, { a: b.partial().optional() }, { a: {} }],
    [{ 'app.jes': text, 'app.local.jes': 'a { b = env.C ?? @unset }' }, { a: b.optional() }, {}],
    [`o { ${text} }`, { o: z.object({ a: b }).optional() }, {}],
    [`o { ${text} }`, { o: z.object({ a: b.optional() }).optional() }, { o: {} }],
  ])('is left out only where it would fail (%#)', (files, shape, expected) => {
    expect(load(files, { schema: z.object(shape), strict: true }).config).toEqual(expected)
  })

  test('under any validator', () => {
    const schema = valibot.object({ a: valibot.optional(valibot.object({ b: valibot.string() })) })
    expect(load(text, { schema }).config).toEqual({})
  })

  test.each([
    [text, b],
    [{ 'app.jes': text, 'app.local.jes': 'a {}' }, b.optional()],
    ['a { b = env.B ?? @inherit, c = 1 }', b.optional()],
  ])('is still a fault where it is required or wanted (%#)', (files, a) => {
    expect(refusal(files, { schema: z.object({ a }) }).diagnostics).toMatchObject([
      { path: ['a', 'b'], origin: 'app.jes:1:9' },
    ])
  })
})

describe('a variable that a file reads by name', () => {
  const read = (text, env) => load({ 'app.jes': text, out: 'a log' }, { envPrefix: 'APP', env, strict: true }).config

  test('is no _FILE', () => {
    expect(read("log = 'info' path = env.APP_LOG_FILE", { APP_LOG_FILE: 'out' })).toEqual({ log: 'info', path: 'out' })
  })

  test('is no whole dictionary, unless its text is one', () => {
    expect(read('http { on = env.APP_HTTP ?? false }', { APP_HTTP: 'true' })).toEqual({ http: { on: true } })
    expect(read("http { a = 1 } raw = env.APP_HTTP ?? ''", { APP_HTTP: '{ a = 2 }' }).http).toEqual({ a: 2 })
  })

  test("is passed over if it is a Service's address, and what it would inherit is a number", () => {
    const env = { REDIS_PORT: 'tcp://10.0.0.1:6379', REDIS_SERVICE_HOST: '10.0.0.1' }
    const { config, warnings } = load(
      { 'app.jes': 'port = 6379', 'app.local.jes': 'port = env.REDIS_PORT ?? @inherit' },
      { env },
    )
    expect([config, places(warnings)]).toEqual([{ port: 6379 }, ['service-link REDIS_PORT (environment)']])
  })

  test.each([
    ['@inherit', ['service-link REDIS_PORT (environment)']],
    ["'tcp://localhost:6379'", []],
  ])("stays a Service's address before ?? %s, with advice if it has no type", (fallback, advice) => {
    const env = { REDIS_PORT: 'tcp://10.0.0.1:6379', REDIS_SERVICE_HOST: '10.0.0.1' }
    const { config, warnings } = load(`port = env.REDIS_PORT ?? ${fallback}`, { env, strict: true })
    expect([config.port, places(warnings)]).toEqual([env.REDIS_PORT, advice])
  })
})

test.each([
  [z.strictObject({ a: z.int() }), { a: 1 }],
  [z.record(z.string(), z.int()), { a: 1 }],
  [z.union([z.strictObject({ a: z.int() }), z.strictObject({ b: z.int() })]), { a: 1 }],
  [valibot.strictObject({ a: valibot.number() }), { a: 1 }],
  [z.looseObject({}), { $schema: './s.json', a: 1 }],
])('a root $schema loads (%#)', (schema, expected) => {
  expect(load("$schema = './s.json' a = 1", { schema, strict: true }).config).toEqual(expected)
})

test.each([
  ['n = 9007199254740993', z.number(), {}],
  ['n = 9007199254740993', z.union([z.int(), z.boolean()]), {}],
  ['', z.number(), { APP_N: '9007199254740993' }],
])('an integer past 2^53 is told why, and what to use (%#)', (text, n, env) => {
  expect(refusal(text, { schema: z.object({ n }), envPrefix: 'APP', env }).message).toMatch(/2\^53.*z\.bigint\(\)/)
})

describe('advice', () => {
  const adviceOf = (files, options) => {
    const { warnings } = load(files, { envPrefix: 'APP', strict: true, ...options })
    return places(warnings)
  }
  const modes = { 'app.jes': '', 'app.production.jes': '', 'app.dev.jes': '', 'app.qa1.jes': '', 'app.eu-west.jes': '' }

  test.each(['prod', 'producton', 'Production', '"production"', 'production,eu'])('for the mode %s', (NODE_ENV) => {
    expect(load(modes, { env: { NODE_ENV }, strict: true }).warnings).toMatchObject([
      {
        code: 'unused-mode',
        origin: 'NODE_ENV (environment)',
        message: expect.stringContaining("Did you mean 'production'?"),
      },
    ])
    const files = [{ path: 'app.{mode}.jes', optional: true }]
    expect(adviceOf(modes, { mode: NODE_ENV, files })).toEqual(['unused-mode mode (option)'])
  })

  test.each(['production', 'development', 'test', 'staging', 'qa2', 'eu-east', 'preview'])(
    'none for the mode %s',
    (mode) => {
      expect(adviceOf(modes, { mode })).toEqual([])
    },
  )

  test('for a short mode only if its letters are swapped, missing or too many', () => {
    const files = { 'app.jes': '', 'app.west.jes': '' }
    expect(['test', 'wets', 'westt'].map((mode) => adviceOf(files, { mode }).length)).toEqual([0, 1, 1])
  })

  test('for --mode and --all where files can have no modes', () => {
    const { jeson } = inProject({ 'a.jes': '', 'jeson.config.js': "export default { files: ['a.jes'] }" })
    for (const flag of ['--all', '--mode=test'])
      expect(jeson(`check --strict ${flag}`)).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('the same in every mode'),
      })
  })

  const schema = z.object({
    a: z.string().optional(),
    pin: secret().optional(),
    list: z.array(z.string()).default(['x']),
  })
  const PEM = '-----BEGIN KEY-----\nabc\n-----END KEY-----\n'
  const around = (text) => ({
    'app.jes': text,
    empty: '\n',
    one: 'hunter2\n',
    two: 'hunter2\n\n',
    '.env': `APP_A="'self'"`,
  })

  test.each([
    ['', { APP_A: '"hunter2"' }, 'ambiguous-value APP_A (environment)'],
    ['a = env.A', { A: "'hunter2'" }, 'ambiguous-value A (environment)'],
    ['', { APP_PIN: 'hunter2\n' }, 'ambiguous-value APP_PIN (environment)'],
    ['pin = env.P', { P: 'hunter2\r\n' }, 'ambiguous-value P (environment)'],
    ['', { APP_PIN_FILE: 'two' }, 'ambiguous-value APP_PIN_FILE (environment)'],
    ['', { APP_PIN_FILE: 'empty' }, 'ambiguous-value APP_PIN_FILE (environment)'],
    ["pin = env.KEY ?? 'x'", { KEY_FILE: 'one' }, 'unknown-variable app.jes:1:7'],
    ["a = env.DB_URL ?? 'x'", { DB_URL_FILE: 'one' }, 'unknown-variable app.jes:1:5'],
    ["pin = env.P ?? 'x'", { P_FILE: 'one' }, 'unknown-variable app.jes:1:7'],
    ['', { APP_LIST: 'a\nhunter2' }, 'ambiguous-value APP_LIST (environment)'],
    ['list = env.L', { L: 'a\nb\n' }, 'ambiguous-value L (environment)'],
    ["list += ['y']", {}, 'displaced-default app.jes:1:9'],
  ])('for %j with %j', (text, env, expected) => {
    const { warnings } = load(around(text), { schema, env, envPrefix: 'APP', strict: true })
    expect([places(warnings), JSON.stringify(warnings).includes('hunter')]).toEqual([[expected], false])
  })

  test.each([
    ['', { APP_A: '"Shop" <a@b.example>', APP_PIN: PEM, APP_LIST: PEM }],
    ['', { APP_PIN_FILE: 'one', APP_A_FILE: '', APP_LIST: 'a,\nb\n' }],
    ["pin = env.APP_PIN ?? 'x'", { APP_PIN_FILE: 'one' }],
    ['a = env.KEY ?? env.KEY_FILE', { KEY_FILE: 'one' }],
    ["list += ['x', 'y']", {}],
    ["a = env.LOG ?? 'info'", { LOG_FILE: '/var/log/x' }],
    ['', { APP_A: "'self'", APP_LIST: "'none'" }],
  ])('none for %j with %j', (text, env) => expect(adviceOf(around(text), { schema, env, dotenv: true })).toEqual([]))

  test("none for += onto an earlier layer's list", () => {
    expect(adviceOf("list += ['y']", { schema, defaults: { list: [] } })).toEqual([])
  })

  test.each(['${A_${B}}', '${B:?needed}'])('for %s, which expand does not look up', (value) => {
    expect(adviceOf({ 'app.jes': "a = ''", '.env': `B=b\nAPP_A=${value}` }, { dotenv: { expand: true } })).toEqual([
      'dotenv-expansion APP_A (.env:2)',
    ])
  })
})
