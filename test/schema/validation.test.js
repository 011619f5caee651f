import { loadConfig, loadConfigSync } from 'jeson'
import { namedEnum } from 'jeson/schema'
import * as valibot from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { failure, load, places, project, refusal } from '../support/index.js'

const level = namedEnum({ Debug: 10, Info: 20, Error: 40 })

test('all problems come in one report, each at the layer that supplied the value', () => {
  const files = { 'shop.jes': "level = 'Info'\nport = 1", 'shop.local.jes': "\n\nlevel = 'Inof'" }
  const { message } = refusal(files, {
    name: 'shop',
    schema: z.object({ level, port: z.int() }),
    envPrefix: 'SHOP',
    env: { SHOP_PORT: '80x' },
  })
  expect(message).toBe(`2 problems in the configuration

shop.local.jes:3:9  level: 'Inof' is not one of Debug, Info, Error. Did you mean 'Info'?
  3 | level = 'Inof'
    |         ^^^^^^

SHOP_PORT (environment)  port: expected an integer, got '80x'`)
})

const store = z.discriminatedUnion('type', [
  z.object({ type: z.literal('disk'), path: z.string() }),
  z.object({ type: z.literal('redis'), url: z.url() }),
])

test.each([
  [
    'a = 1\nx {\n  b = 1\n}',
    z.object({ b: z.int(), c: z.int() }),
    'missing-key app.jes:2:1',
    'x.c: this key is required',
  ],
  ['x { }', z.object({ level }), 'missing-key app.jes:1:1', 'x.level: this key is required'],
  ["x [1, 'b']", z.array(z.int()), 'invalid-value app.jes:1:7', "x.1: expected an integer, got 'b'"],
  ["raw = 'b'\nx = raw", z.int(), 'invalid-value app.jes:1:7', 'through the reference at app.jes:2:5'],
  [
    "p { n = 'b' }\nx = p",
    z.object({ n: z.int() }),
    'invalid-value app.jes:1:9',
    'through the reference at app.jes:2:5',
  ],
  ["l [{ n = 'b' }]\nx = l.n", z.array(z.int()), 'invalid-value app.jes:1:10', 'through the reference at app.jes:2:5'],
  ['x = nope', z.string(), 'invalid-value app.jes:1:5', 'got null. The reference nope has no match'],
  ['x = NumberPad', namedEnum({ NumberPad: 4 }), 'invalid-value app.jes:1:5', "put it in quotes: 'NumberPad'"],
  ['x = 70000', z.int().max(65535), 'invalid-value app.jes:1:5', '<=65535, got 70000'],
  ['x = 1', z.int().min(2, 'My own words'), 'invalid-value app.jes:1:5', 'x: My own words\n'],
  ["x = 'c'", z.enum(['a'], 'Invalid level: ask ops'), 'invalid-value app.jes:1:5', 'Invalid level: ask ops'],
  [
    'x = true',
    z.union([z.string(), z.int()]),
    'invalid-value app.jes:1:5',
    'expected a string or an integer, got true',
  ],
  [
    "x { n = 'b' }",
    z.union([z.string(), z.object({ n: z.int() })]),
    'invalid-value app.jes:1:9',
    'x.n: expected an integer',
  ],
  ["x { type = 'reddis' }", store, 'invalid-value app.jes:1:12', "not one of disk, redis. Did you mean 'redis'?"],
  ["x = '1'", z.literal([1, 2]), 'invalid-value app.jes:1:5', "'1' is not one of 1, 2"],
  ['x { prot = 1 }', z.strictObject({ port: z.int().optional() }), 'unknown-key app.jes:1:5', "Did you mean 'port'?"],
  ['x { ab = 1 }', z.record(z.string().max(1), z.int()), 'invalid-value app.jes:1:5', 'this key is not allowed'],
])('%j', (text, x, place, words) => {
  const { diagnostics, message } = refusal(text, { schema: z.object({ x }) })
  expect(places(diagnostics)).toEqual([place])
  expect(message).toContain(words)
})

test('a value from an option is reported there, and a missing key names its variable', () => {
  const schema = z.object({ a: z.int(), db: z.object({ maxPool: z.int() }) })
  const { diagnostics } = refusal('\ndb { }', { schema, defaults: { a: 'x', db: {} }, envPrefix: 'APP' })
  expect(places(diagnostics)).toEqual(['invalid-value defaults (option)', 'missing-key app.jes:2:1'])
  expect(diagnostics[1].message).toContain('set APP_DB_MAX_POOL')
})

test('a long list of keys from other layers is cut short with the right count', () => {
  const schema = z.object({ p: z.looseObject({}).refine(() => false) })
  const overrides = { p: Object.fromEntries([...'bcdefghijklm'].map((key) => [key, 1])) }
  expect(refusal('p { a = 1 }', { schema, overrides }).message).toContain(
    'f from overrides (option), … (6 more), m from overrides (option))',
  )
})

test('a rule across keys names the other layers that gave them', () => {
  const schema = z.object({
    pool: z.object({ min: z.int(), max: z.int() }).refine(({ min, max }) => min <= max, 'min is above max'),
  })
  const { message } = refusal(
    { 'app.jes': 'pool { min = 1, max = 5 }', 'app.local.jes': 'pool { min = 9 }' },
    { schema },
  )
  expect(message).toContain('pool: min is above max (with min from app.local.jes:1:14)')
  expect(refusal('', { schema, envPrefix: 'APP' }).message).toContain('set APP_POOL_MIN, APP_POOL_MAX')
})

describe('a key that the schema does not know', () => {
  const schema = z.object({
    db: z.object({ port: z.int().optional() }).optional(),
    url: z.string().optional(),
    stores: z.array(store).optional(),
    free: z.looseObject({}).optional(),
  })

  test.each([
    ['db { prot = 1 }', 'app.jes:1:6', "Did you mean 'port'?"],
    ['db.port = 1', 'app.jes:1:1', 'write db { port = 1 }'],
    ["stores [{ type = 'disk', path = '', url = '' }]", 'app.jes:1:37', 'It has type, path.'],
    ['p { prot = 1 } db = p', 'app.jes:1:5', "Did you mean 'port'?"],
  ])('in %j is a warning', (text, origin, words) => {
    expect(load(text, { schema }).warnings).toMatchObject([
      { code: 'unknown-key', origin, message: expect.stringContaining(words) },
    ])
    expect(refusal(text, { schema, strict: true }).diagnostics[0].code).toBe('unknown-key')
  })

  test('is no warning where the schema is open, or references use it', () => {
    expect(load("$schema = '' free { a = 1 } h { name = 'x' } url = `${h.name}`", { schema }).warnings).toEqual([])
    expect(load({ 'app.jes': "h = 'x' url = h", 'app.local.jes': "url = 'y'" }, { schema }).warnings).toEqual([])
    expect(load('a = 1 b = 2', { schema: z.object({ a: z.int() }).and(z.object({ b: z.int() })) }).warnings).toEqual([])
  })

  test('is still told when the load fails, since it may be the cause', () => {
    const warnings = []
    refusal('prot = 1', { schema: z.object({ port: z.int() }), onWarning: (each) => warnings.push(each) })
    expect(places(warnings)).toEqual(['unknown-key app.jes:1:1'])
  })
})

describe('async schemas', () => {
  test('work in loadConfig, run once, and are a clear error in loadConfigSync', async () => {
    let runs = 0
    const schema = z.object({ a: z.int().refine(async (n) => ++runs && n > 1, 'too small') })
    const options = { cwd: project({ 'app.jes': 'a = 1' }), schema }
    await expect(loadConfig(options)).rejects.toThrow('app.jes:1:5  a: too small')
    expect(runs).toBe(1)
    expect((await loadConfig({ ...options, overrides: { a: 2 } })).config).toEqual({ a: 2 })
    expect(failure(() => loadConfigSync(options)).diagnostics).toMatchObject([
      { code: 'async-schema', message: expect.stringContaining('Use loadConfig') },
    ])
    expect(
      failure(() => loadConfigSync({ ...options, schema: z.any().transform(async () => 1) })).diagnostics[0].code,
    ).toBe('async-schema')
  })

  test('a transform that throws is not taken for one', () => {
    const error = refusal("a = '{'", { schema: z.object({ a: z.string().transform((text) => JSON.parse(text)) }) })
    expect(error.diagnostics).toMatchObject([{ code: 'schema-error', path: ['a'], origin: 'app.jes:1:5' }])
    expect(error.cause).toBeInstanceOf(SyntaxError)
  })
})

describe('other validators', () => {
  const schema = valibot.object({
    db: valibot.object({ port: valibot.number(), host: valibot.optional(valibot.string(), 'h') }),
  })

  test('Valibot', async () => {
    expect(load('db { port = 1 }', { schema, envPrefix: 'APP', env: { APP_DB_PORT: '2' } }).config).toEqual({
      db: { port: 2, host: 'h' },
    })
    expect(places(refusal("db { port = 'x' }", { schema }).diagnostics)).toEqual(['invalid-value app.jes:1:13'])
    expect(places(refusal('\ndb { }', { schema }).diagnostics)).toEqual(['missing-key app.jes:2:1'])
    const slow = valibot.pipeAsync(
      valibot.any(),
      valibot.checkAsync(async () => true),
    )
    expect(refusal('', { schema: slow }).diagnostics[0].code).toBe('async-schema')
    expect((await loadConfig({ cwd: project({ 'app.jes': 'a = 1' }), schema: slow })).config).toEqual({ a: 1 })
  })

  test('Zod Mini', () => {
    expect(
      load('', { schema: mini.object({ port: mini.int() }), envPrefix: 'APP', env: { APP_PORT: '2' } }).config,
    ).toEqual({ port: 2 })
  })
})
