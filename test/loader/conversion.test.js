// Values that must arrive as they were meant, from files, variables, flags and env.NAME alike.
import { type } from 'arktype'
import { loadConfig, parse } from 'jeson'
import * as valibot from 'valibot'
import { describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { failure, load, places, project, refusal } from '../support/index.js'

const outside = (env, more) => ({ envPrefix: 'APP', env, ...more })
const trim = (value) => (typeof value === 'string' ? value.trim() : value)

/** Each gives the files and options that put a text at `x`, over what `base` has there. */
const ways = {
  variable: (text, base) => [base, outside({ APP_X: text })],
  flag: (text, base) => [base, { argv: [`--x=${text}`] }],
  'env.NAME': (text, base) => [{ 'app.jes': base, 'app.local.jes': 'x = env.X' }, { env: { X: text } }],
}

describe.each(Object.keys(ways))('by a %s', (way) => {
  const given = (text, x, base = '') => {
    const [files, options] = ways[way](text, base)
    return [files, { ...options, schema: z.object({ x }) }]
  }
  const seconds = { decode: (text) => Number.parseFloat(text) * 1000, encode: String }

  test.each([
    ['false', z.preprocess(trim, z.coerce.boolean()), false],
    [' off ', z.preprocess((text) => text.trim(), z.coerce.boolean().optional()), false],
    ['yes', z.preprocess(trim, z.coerce.boolean()), true],
    ['enabled', z.preprocess((text) => text === 'enabled', z.coerce.boolean()), true],
    ['false', z.string().pipe(z.coerce.boolean()), false],
    ['0', z.string().transform(trim).pipe(z.coerce.boolean()), false],
    ['false,true', z.preprocess((text) => text.split?.(',') ?? text, z.array(z.coerce.boolean())), [false, true]],
    ['disabled', z.stringbool(), false],
    // Zod has codecs from 4.1 on.
    ...(z.codec
      ? [
          ['5s', z.codec(z.union([z.string(), z.number()]), z.number(), seconds), 5000],
          ['5s', z.codec(z.unknown(), z.number(), seconds), 5000, 'x = 1'],
        ]
      : []),
    ['2', z.json(), 2, 'x = 1'],
    ['false', z.json(), false, 'x = true'],
    ['2,3', z.json(), [2, 3], 'x [1]'],
    ['2', z.json(), '2', "x = 'a'"],
    ['many', z.json(), 'many', 'x = 1'],
    ['2', z.union([z.string(), z.int()]), '2', 'x = 1'],
    ['null', z.url().nullable(), null],
    ['null', z.union([z.email(), z.null()]), null],
    ['[1, 2]', z.array(z.int64()), [1n, 2n]],
    ['1_000_000', z.int(), 1_000_000],
    ['nonsense', z.object({ a: z.int() }).catch({ a: 1 }), { a: 1 }],
  ])('%j (%#)', (text, x, value, base) => {
    expect(load(...given(text, x, base)).config.x).toEqual(value)
  })

  test.each([
    ['maybe', z.preprocess(trim, z.coerce.boolean())],
    ['maybe', z.coerce.boolean().catch(false)],
    ['9007199254740993', z.preprocess(trim, z.coerce.number())],
  ])('%j is refused, and not coerced (%#)', (text, x) => {
    expect(refusal(...given(text, x)).diagnostics).toMatchObject([{ code: 'invalid-value', path: ['x'] }])
  })

  test('1 for a boolean or a number stays true, with advice', () => {
    const either = z.union([z.boolean(), z.int()])
    expect(load(...given('1', either))).toMatchObject({
      config: { x: true },
      warnings: [{ code: 'ambiguous-value', advice: true }],
    })
    for (const [text, x] of [
      ['2', either],
      ['true', either],
      ['1', z.union([z.int(), z.boolean()])],
      ['1', z.boolean()],
    ]) {
      expect(load(...given(text, x)).warnings).toEqual([])
    }
  })
})

test.each([
  [['--no-x'], z.union([z.string(), z.boolean()]), false],
  [['--x'], z.union([z.string(), z.boolean()]), true],
  [['--x', 'false'], z.union([z.string(), z.boolean()]), 'false'],
  [['--x', 'disabled'], z.stringbool(), false],
  [['--x', 'file.txt'], z.stringbool(), true],
  [['--x'], z.stringbool({ truthy: ['ja'], falsy: ['nein'] }), true],
  [['--no-x'], z.stringbool({ truthy: ['ja'], falsy: ['nein'] }).default(true), false],
  [['--x', 'nein'], z.stringbool({ truthy: ['ja'], falsy: ['nein'] }), false],
  [['--x'], z.preprocess((text) => text === 'true', z.boolean()), true],
  [['--no-x'], z.preprocess(trim, z.coerce.boolean()), false],
])('the flags %j (%#)', (argv, x, value) => {
  expect(load('', { argv, schema: z.object({ x }) }).config.x).toBe(value)
})

test.each([
  [{ argv: ['--x', 'disabled'] }, z.stringbool(), false],
  [{ argv: ['--no-x'] }, z.stringbool({ truthy: ['ja'], falsy: ['nein'] }), false],
  [outside({ APP_X: 'false' }), z.preprocess(trim, z.coerce.boolean()), false],
  [outside({ APP_X: 'null' }), z.url(), null],
])('an async refinement changes none of this (%#)', async (options, inner, x) => {
  const schema = z.object({ x: inner.refine(async () => true).nullable() })
  expect((await loadConfig({ ...options, schema, cwd: project({ 'app.jes': '' }) })).config).toEqual({ x })
})

describe('a key that the option of a union leaves out is reported', () => {
  const options = [z.object({ host: z.string() }), z.object({ url: z.string() })]
  const schema = z.object({ db: z.union(options) })

  test.each([
    ["db { host = 'h' }", outside({ APP_DB_URL: 'u' }), 'APP_DB_URL (environment)'],
    ["db { host = 'h' }", { argv: ['--db.url=u'] }, '--db.url (flag)'],
    ["db { host = 'h', url = env.U }", { env: { U: 'u' } }, 'app.jes:1:18'],
    ["db { host = api.url, url = 'u' } api { url = 'h' }", {}, 'app.jes:1:22'],
  ])('%j', (text, more, origin) => {
    expect(places(refusal(text, { ...more, schema, strict: true }).diagnostics)).toEqual([`unknown-key ${origin}`])
  })

  test('behind a preprocessor, unless that reads it', () => {
    const behind = (change) =>
      load("db { host = 'h', url = 'u' }", { schema: z.object({ db: z.preprocess(change, z.union(options)) }) })
    expect(behind((db) => db).warnings).toMatchObject([{ path: ['db', 'url'] }])
    expect(behind(({ host, url }) => ({ host: url ?? host })).warnings).toEqual([])
  })

  test('by the option that Zod really took', async () => {
    const nested = z.union([z.union([z.object({ host: z.string().min(5) }), options[1]]), z.string()])
    const both = "db { host = 'h', url = 'u' }"
    expect(load(both, { schema: z.object({ db: nested }) }).warnings).toMatchObject([{ path: ['db', 'host'] }])
    const wider = z.union([options[0], options[0].extend({ url: z.string() })])
    expect(load(both, { schema: z.object({ db: wider }) }).warnings).toMatchObject([{ path: ['db', 'url'] }])
    const slow = z.object({ db: z.union([options[0].refine(async () => false), options[1]]) })
    const { warnings } = await loadConfig({ cwd: project({ 'app.jes': both }), schema: slow, onWarning() {} })
    expect(warnings).toMatchObject([{ path: ['db', 'host'] }])
  })
})

test('only the input side of a codec or a pipe takes settings', () => {
  const [from, to] = [z.object({ x: z.int() }), z.object({ y: z.int().optional() })]
  for (const a of [
    z.codec?.(from, to, { decode: ({ x }) => ({ y: x }), encode: ({ y }) => ({ x: y }) }),
    from.pipe(to),
  ].filter(Boolean)) {
    expect(
      places(load('a { x = 1, y = 2 }', outside({ APP_A_Y: '7' }, { schema: z.object({ a }) })).warnings),
    ).toHaveLength(1)
    expect(places(load('a { x = 1 }', outside({ APP_A_Y: '7' }, { schema: z.object({ a }) })).warnings)).toEqual([
      'unknown-variable APP_A_Y (environment)',
    ])
  }
})

test('a part of a name in mixed case keeps its spelling in a record', () => {
  const env = { APP_H__socketTimeout: '5', 'APP_H__X-Trace': '6', APP_H__PER_USER: '7' }
  expect(load('', outside(env, { schema: z.object({ h: z.record(z.string(), z.int()) }) })).config.h).toEqual({
    socketTimeout: 5,
    'X-Trace': 6,
    perUser: 7,
  })
})

test('a partial record takes its enum keys', () => {
  const schema = z.object({ a: z.partialRecord(z.enum(['x', 'y']), z.int()) })
  expect(load('', outside({ APP_A_X: '1' }, { schema, strict: true })).config).toEqual({ a: { x: 1 } })
})

test.runIf(z.looseRecord)("a loose record's other keys pass", () => {
  for (const key of [z.string().startsWith('n'), z.enum(['n'])]) {
    const schema = z.object({ a: z.looseRecord(key, z.int()) })
    const { config } = load(
      'a { more = env.M }',
      outside({ APP_A_N: '1', APP_A_OTHER: 'x', M: 'y' }, { schema, strict: true }),
    )
    expect(config.a).toEqual({ n: 1, other: 'x', more: 'y' })
  }
})

test('.catch() on a dictionary answers for a variable within it', () => {
  const schema = z.object({ db: z.object({ pool: z.object({ max: z.int() }) }).catch({ pool: { max: 1 } }) })
  expect(load('', outside({ APP_DB_POOL_MAX: 'many' }, { schema })).config.db).toEqual({ pool: { max: 1 } })
})

test('an integer becomes a bigint where only that will do', () => {
  const schema = z.object({ a: z.int64(), b: z.array(z.bigint()), c: z.union([z.bigint(), z.int()]), d: z.literal(2n) })
  expect(load('a = 5 b [a, 6] c = 7', { schema, defaults: { d: 2 } }).config).toEqual({
    a: 5n,
    b: [5n, 6n],
    c: 7,
    d: 2n,
  })
  expect(refusal('a = 5.5 b [] c = 1 d = 2', { schema }).diagnostics).toMatchObject([{ path: ['a'] }])
})

test('numbers take separators as in JavaScript', () => {
  expect(parse('[1_000_000, -1_0.2_5e1_0, 0xF_F, 9_007_199_254_740_993]')).toEqual([
    1e6,
    -10.25e10,
    255,
    9007199254740993n,
  ])
  for (const wrong of ['1_', '1__0', '0_1', '1_.5', '1._5', '1_e5', '0x_F']) {
    expect(failure(() => parse(`[${wrong}]`)).diagnostics[0].code, wrong).toBe('invalid-number')
  }
  expect(failure(() => parse('[1_0]', { syntax: 'json' })).diagnostics[0].code).toBe('not-json')
})

describe('a dotted key that a template uses', () => {
  const files = { 'app.jes': 'db { port = 1 }\nurl = `:${db.port}`', 'app.local.jes': 'db.port = 2' }
  const warning = {
    code: 'unknown-key',
    origin: 'app.local.jes:1:1',
    message: expect.stringContaining('A dot does not nest'),
  }

  test('is a warning', () => {
    const schema = z.object({ db: z.object({ port: z.int() }), url: z.string() })
    expect(refusal(files, { schema, strict: true }).diagnostics).toMatchObject([warning])
    expect(load(files, { schema }).warnings).toHaveLength(1)
  })

  test.each([undefined, z.looseObject({})])('is advice where any key is allowed', (schema) => {
    expect(load(files, { schema, strict: true }).warnings).toMatchObject([{ ...warning, advice: true }])
  })
})

describe('elements of arrays', () => {
  const schema = z.looseObject({
    users: z.array(z.object({ name: z.string(), pass: z.string(), tags: z.array(z.int()).optional() })),
  })
  const list = "[{ name = 'a', pass = 'old' }, { name = 'b', pass = 'old' }]"
  const passes = ({ config }) => config.users.map(({ pass }) => pass)

  describe.each([schema, undefined])('with and without a schema', (schema) => {
    test.each([
      outside({ APP_USERS_0_PASS: 'new' }),
      outside({ APP_USERS__0__PASS: 'new' }),
      { argv: ['--users.0.pass', 'new'] },
      { argv: ['--users[0].pass=new'] },
    ])('%j', (options) => {
      const loaded = load(`users ${list}\nfirst = \`\${users.0.pass}\``, { ...options, schema, strict: true })
      expect([passes(loaded), loaded.config.first]).toEqual([['new', 'old'], 'new'])
      expect(loaded.explain('users.0.pass').overrode).toMatchObject([{ name: 'app.jes:1:29' }])
    })

    test('the index after the last appends, in the order of numbers', () => {
      const env = Object.fromEntries(
        Array.from({ length: 10 }, (_, n) => [
          [`APP_USERS_${n + 2}_NAME`, 'n'],
          [`APP_USERS_${n + 2}_PASS`, `p${n}`],
        ]).flat(),
      )
      expect(passes(load(`users ${list}`, outside(env, { schema }))).join()).toBe(
        'old,old,p0,p1,p2,p3,p4,p5,p6,p7,p8,p9',
      )
    })

    test('a gap is an error', () => {
      expect(refusal(`users ${list}`, outside({ APP_USERS_3_PASS: 'x' }, { schema })).diagnostics).toMatchObject([
        {
          code: 'invalid-index',
          origin: 'APP_USERS_3_PASS (environment)',
          message: expect.stringContaining('takes the index 2'),
        },
      ])
    })
  })

  test.each([
    [`all ${list} users = all`, {}],
    ['users = env.USERS', { USERS: list }],
    ['users []', { APP_USERS: list }],
    [{ 'app.jes': 'users []', 'app.local.jes': `users += ${list}` }, {}],
  ])('wherever the array comes from (%#)', (files, env) => {
    const loaded = load(files, outside({ ...env, APP_USERS_1_PASS: 'new', APP_USERS_1_TAGS_0: '5' }, { schema }))
    expect([passes(loaded), loaded.config.users[1].tags, loaded.config.all?.[1].pass ?? 'old']).toEqual([
      ['old', 'new'],
      [5],
      'old',
    ])
  })

  test('a variable that a file reads sets no element besides', () => {
    expect(load("hosts [env.APP_HOSTS_1, 'z']", outside({ APP_HOSTS_1: 'x' })).config.hosts).toEqual(['x', 'z'])
  })

  test("a scalar element keeps its type and its history, and the host's array is not changed", () => {
    const { config, explain } = load('ports [1, 2]', outside({ APP_PORTS_1: '9' }, { argv: ['--ports.2=10'] }))
    expect([config.ports, explain('ports.1').overrode[0].text]).toEqual([[1, 9, 10], '2'])
    expect(
      refusal('users = theirs', outside({ APP_USERS_0_PASS: 'x' }, { schema, host: { theirs: [] } })).diagnostics[0]
        .code,
    ).toBe('invalid-index')
    expect(refusal('', outside({ APP_USERS_0_PASS: 'x' }, { schema })).message).toContain('set APP_USERS_0_NAME')
  })
})

describe('a later layer that picks another variant', () => {
  const variant = (name, keys, options) =>
    z.strictObject({ type: z.literal(name), ttl: z.int(), options: z.strictObject(options), ...keys })
  const store = z.discriminatedUnion('type', [
    variant('disk', { path: z.string() }, { sync: z.boolean() }),
    variant('redis', { url: z.string() }, {}),
  ])
  const options = { schema: z.object({ store }), strict: true }
  const base = "store { type = 'disk', path = '/a', ttl = 5, options { sync = true } }"
  const redis = { type: 'redis', url: 'u', ttl: 5, options: {} }

  test.each([
    [{ 'app.jes': base, 'app.local.jes': "store { type = 'redis', url = 'u' }" }, {}],
    [base, outside({ APP_STORE_TYPE: 'redis', APP_STORE_URL: 'u' })],
    [base, { argv: ['--store.url=u', '--store.type=redis'] }],
    [base.replace("'disk'", "env.T ?? 'disk'"), outside({ T: 'redis', APP_STORE_URL: 'u' })],
    [
      { 'app.jes': `shared ${base.slice(6)} store = shared`, 'app.local.jes': "store { type = 'redis', url = 'u' }" },
      {},
    ],
  ])("leaves the earlier one's keys behind (%#)", (files, more) => {
    expect(load(files, { ...options, ...more }).config.store).toEqual(redis)
  })

  test.each([
    [{ 'app.jes': base, 'app.local.jes': "store { type = 'redis', url = 'u', path = '/b' }" }, {}],
    [base, outside({ APP_STORE_TYPE: 'redis', APP_STORE_URL: 'u', APP_STORE_PATH: '/b' })],
    ["store { type = 'redis', url = 'u', path = '/b', ttl = 5, options {} }", {}],
  ])('but not those that come with it or after it (%#)', (files, more) => {
    expect(refusal(files, { ...options, ...more }).diagnostics).toMatchObject([
      { code: 'unknown-key', path: ['store', 'path'] },
    ])
  })
})

describe('a validator that offers JSON Schema', () => {
  const schema = type({
    port: 'number.integer',
    'tags?': 'string[]',
    'id?': 'string | number',
    'db?': { ssl: 'boolean' },
  })

  test('has variables for keys that no file has', () => {
    const env = { APP_PORT: '9', APP_TAGS: 'a,b', APP_DB_SSL: 'off', APP_ID: '7' }
    expect(load('id = 1', outside(env, { schema })).config).toEqual({
      port: 9,
      tags: ['a', 'b'],
      db: { ssl: false },
      id: 7,
    })
    expect(refusal('', outside({}, { schema })).message).toContain('set APP_PORT')
  })

  test('has its secrets masked by name, and is advised no variable for a type that text cannot become', () => {
    const { message } = refusal(
      "password = 'hunter22', port = 'x'",
      outside({}, { schema: type({ password: 'string', port: 'number', id: 'bigint' }) }),
    )
    expect(message).not.toMatch(/hunter22|APP_ID/)
  })

  test('has misspelt keys reported', () => {
    expect(load('port = 1 tgas []', { schema, strict: true }).warnings).toMatchObject([
      { code: 'unknown-key', advice: true, message: expect.stringContaining("Did you mean 'tags'?") },
    ])
  })
})

test('a variable is advised only if it would work', () => {
  expect(refusal('', outside({}, { schema: valibot.object({ port: valibot.number() }) })).message).not.toContain(
    'APP_PORT',
  )
  const schema = z.object({ db: z.object({ url: z.string() }), dbUrl: z.string() })
  expect(refusal('db {}', outside({}, { schema })).message).toMatch(/set APP_DB__URL\..*set APP__DB_URL\./s)
})

describe("Zod's issues go by their codes", () => {
  const schema = z.object({
    level: z.enum(['Info', 'Debug']),
    db: z.union([z.string(), z.object({ port: z.int() })]),
    pool: z.strictObject({ max: z.int().optional() }),
    needed: z.string(),
  })
  const text = "level = 'Inof' db { port = 'x' } pool { mxa = 1 }"
  const gist = ({ code, path, message }) => [code, path.join('.'), /Did you mean.*/.exec(message)?.[0]]

  test('in any language', () => {
    const english = refusal(text, { schema }).diagnostics.map(gist)
    z.config(z.locales.de())
    onTestFinished(() => z.config(z.locales.en()))
    expect(refusal(text, { schema }).diagnostics.map(gist)).toEqual(english)
    expect(english).toContainEqual(['invalid-value', 'db.port', undefined])
    expect(english.filter(([, , hint]) => hint)).toHaveLength(2)
  })

  test("and an author's message is kept, however it starts", () => {
    const own = 'Invalid input: ask the platform team'
    for (const x of [z.int(own), z.enum(['a'], own), z.union([z.int(), z.null()], own)]) {
      expect(refusal("x = 'b'", { schema: z.object({ x }) }).diagnostics[0].message).toBe(own)
      expect(refusal('', { schema: z.object({ x }) }).diagnostics[0].message).toBe(own)
    }
    z.config({ customError: () => 'See the handbook' })
    onTestFinished(() => z.config({ customError: undefined }))
    expect(refusal("x = 'b'", { schema: z.object({ x: z.int() }) }).message).toContain('See the handbook')
  })
})
