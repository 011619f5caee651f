import { format, inspect, isDeepStrictEqual } from 'node:util'
import { loadConfigSync, parse } from 'jeson'
import { duration, namedEnum, secret } from 'jeson/schema'
import { expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { failure, load, project } from '../support/index.js'

const everything = (value) => inspect(value, { depth: null, showHidden: true }) + JSON.stringify(value)

test('a secret shows itself only through reveal', () => {
  const { config } = load("dsn = 'hunter22' pin = 1234", {
    schema: z.object({ dsn: secret(), pin: secret(z.int()).describe('kept through a copy') }),
  })
  expect([config.dsn.reveal(), config.pin.reveal()]).toEqual(['hunter22', 1234])
  expect([format(config.dsn), `${config.dsn}`, JSON.stringify(config.dsn)]).toEqual([
    '[secret]',
    '[secret]',
    '"[secret]"',
  ])
  expect(everything(config) + everything({ ...config.dsn }) + inspect(config, { customInspect: false })).not.toMatch(
    /hunter|1234/,
  )
})

// The key is `dsn`, which does not sound like a secret, so only the schema can say that it is one.
const shape = { dsn: secret().optional(), port: z.int().optional(), url: z.string().optional() }
const echo = z.string().refine(() => false, { error: ({ input }) => `bad value ${JSON.stringify(input)}` })

const rename = ({ y }) => ({ x: y })
const renamed = z.object({ y: z.string() }).transform(rename)
const withSecret = z.object({ x: secret() })

test.each([
  ['its own fault', "dsn = 'hunter22'", { dsn: secret(z.string().min(20)) }],
  ['a wrong type', 'dsn = 22446688', {}],
  ['a message that repeats it', "dsn = 'hunter22\\n'", { dsn: secret(echo) }],
  ['a long one, which messages cut short', `dsn = '${'hunter22'.repeat(20)}'`, { dsn: secret(namedEnum({ A: 1 })) }],
  ['a unit', "dsn = 'hunter22'", { dsn: secret(duration()) }],
  ['a neighbour before it', "port = 'x', dsn = 'hunter22'", {}],
  ['a neighbour after it', "dsn = 'hunter22', port = 'x'", {}],
  ['a neighbour on its last line', "dsn = `a\nhunter22` port = 'x'", {}],
  ['a repeated key', "dsn = 'hunter22' dsn = 'hunter23'", {}],
  ['a misspelt key', "dns = 'hunter22'", {}],
  ['a misplaced key', "db { dsn = 'hunter22' }", {}],
  ['missing quotes', 'dsn = hunter22', {}],
  ['missing quotes around words', 'dsn = my hunter22 hunter23', {}],
  ['a syntax error on its line', "dsn = 'hunter22';", {}],
  ['a syntax error in it', "dsn = 'hunter22\\q'", {}],
  ['a cycle on its line', "dsn = 'hunter22' a = b b = a", {}],
  ['a fallback', "dsn = env.DSN ?? 'hunter22' port = 'x'", {}],
  ['a reference to it', "dsn = 'hunter22'\nport = dsn", {}],
  ['a template of it', "dsn = 'hunter22'\nurl = `x${dsn}y`\nport = `${url}z`", {}],
  ['what it is a reference to', "raw = 'hunter22', port = raw\ndsn = raw", {}],
  ['what it is a template of', "raw = 'hunter22', port = 'x'\ndsn = `a${raw}`", {}],
  [
    'a dictionary that brings it',
    "p { x = 'hunter22', n = 'x' }\ndb = p",
    { db: z.object({ x: secret(), n: z.int() }) },
  ],
  ['an array of them', "list ['hunter22', 22446688]", { list: z.array(secret()) }],
  ['a dictionary as one', "db { a = 'hunter22', b = 'hunter23' }", { db: secret(z.object({ a: z.int() })) }],
  ['a transform that throws', "dsn = 'hunter22'", { dsn: secret(z.string().transform((text) => new URL(text))) }],
  ['an overridden one', { 'app.jes': "dsn = 'hunter22' port = 'x'", 'app.local.jes': "dsn = 'other'" }, {}],
  [
    'a transform that repeats a piece',
    'dsn = \'{"k": hunter22hunter22, "more": "aaaaaaaaaaaaaaaaaaaaaaaaa"}\'',
    { dsn: secret(z.string().transform((text) => JSON.parse(text))) },
  ],
  [
    'the far side of a pipe',
    "db { x = 'hunter22' }",
    { db: z.object({ x: z.string() }).pipe(z.object({ x: secret(z.string().min(20)) })) },
  ],
  ['the far side of a transform', "db { y = 'hunter22' } port = 'x'", { db: renamed.pipe(withSecret) }],
  ...Object.entries({
    'a transform in a wrapper': renamed.optional().pipe(withSecret),
    'a transform in a union': z.union([z.null(), renamed]).pipe(withSecret),
    ...(z.codec && {
      'a codec': z.codec(z.object({ y: z.string() }), withSecret, { decode: rename, encode: ({ x }) => ({ y: x }) }),
    }),
    'a preprocessor': z.preprocess(rename, withSecret),
  }).map(([name, db]) => [`the far side of ${name}`, "db { y = 'hunter22' } port = 'x'", { db }]),
  [
    'the far side of a transform further in',
    "db { main { y = 'hunter22' } } port = 'x'",
    { db: z.object({ main: renamed }).pipe(z.object({ main: withSecret })) },
  ],
  [
    'JSON text that a preprocessor reads',
    `db = '{"x":"hunter22"}' port = 'x'`,
    { db: z.preprocess(JSON.parse, withSecret) },
  ],
  ['a password in a URL', "port = 'pg://me:hunter22@h/db' other = 'pg://me:hunter22@h'", {}],
  ['a flag with a colon', 'db { a = 1 }', {}, { argv: ['--db.pw:hunter22'] }],
  ['a value where a path belongs', '', {}, { env: { APP_DSN_FILE: 'hunter22' } }],
  ['a variable', '', { dsn: secret(z.int()) }, { env: { APP_DSN: 'hunter22' } }],
  ['a variable by reference', 'dsn = env.D port = env.D', {}, { env: { D: 'hunter22' } }],
  ['a flag', '', { dsn: secret(z.int()) }, { argv: ['--dsn=hunter22'] }],
  ['a file for any key', { 'app.jes': '', s: 'hunter22' }, {}, { env: { APP_PORT_FILE: 's' } }],
  ['the host', 'dsn = cred port = `${cred}`', {}, { host: { cred: 'hunter22' } }],
])('no report shows a secret: %s', (_, files, more, options) => {
  const cwd = project(typeof files === 'string' ? { 'app.jes': files } : files)
  const schema = z.object({ ...shape, ...more })
  const error = failure(() => loadConfigSync({ cwd, schema, strict: true, envPrefix: 'APP', env: {}, ...options }))
  expect(everything(error)).not.toMatch(/hunter2|22446688/)
})

test.each([
  "password = 'hunter22';",
  "apiKey 'hunter22' ;",
  '{ "db_token": "hunter22", ; }',
  "a = ; client-secret = 'hunter22'",
  "PASSWORD = 'hunter22",
  "password = 'it's hunter22'",
  'password = 22hunter22',
  'password = my hunter22',
  'password = hunter22!',
  'password = “hunter22”',
  "password =\n  'hunter22' ;",
  "tokens [\n  'hunter22' ;\n]",
  'privateKey = `a\nhunter22\\q\n`',
  "token = env.T ?? 'hunter22' ;",
  'password = hunter22',
])('with no schema, %j is masked by its name', (text) => {
  expect(everything(failure(() => parse(text, { strict: true })))).not.toContain('hunter22')
})

test('what is no secret stays readable', () => {
  expect(failure(() => parse("password = 'x', keyboard = 'us', monkey = 30s")).message).toContain(
    "password = [secret], keyboard = 'us', monkey = 30s",
  )
  expect(failure(() => load('dsn = env.DSN', { schema: z.object(shape) })).message).toContain(
    'The variable DSN is not set',
  )
  expect(failure(() => load("tokenTtl = 'x'", { schema: z.object({ tokenTtl: z.int() }) })).message).toContain(
    "got 'x'",
  )
})

test('explain masks a secret, what it overrode, and what is built from it', () => {
  const files = {
    'app.jes': "port = 1 dsn = 'hunter21' url = `${dsn}@${port}` again = url",
    'app.local.jes': "dsn = env.D ?? 'hunter22'",
  }
  const schema = z
    .object({ ...shape, again: z.string() })
    .transform((all) => ({ ...all, joined: `:${all.dsn.reveal()}` }))
  const { config, explain } = load(files, { schema, envPrefix: 'APP', env: { APP_DSN: 'hunter23' } })
  expect(config.url).toBe('hunter23@1')
  expect(explain([]).value).toEqual({
    port: 1,
    dsn: '[secret]',
    url: '[secret]',
    again: '[secret]',
    joined: '[secret]',
  })
  expect(explain('dsn').overrode).toHaveLength(2)
  for (const path of ['', 'dsn', 'url', 'again', 'joined'])
    expect(everything(explain(path)) + explain(path)).not.toContain('hunter')
})

test("explain masks what a transform builds from a schema's default, or from an encoded secret", () => {
  const schema = z
    .object({ a: secret().prefault('hunter22'), b: secret(), c: secret(z.string().optional()) })
    .transform(({ a, b, c }) => ({ one: `:${a.reveal()}`, two: encodeURIComponent(b.reveal()), a, c }))
  const { config, explain } = load("b = 'hunter/22'", { schema })
  expect([explain('one').value, explain('two').value, config.c]).toEqual(['[secret]', '[secret]', undefined])
  expect(explain('one').source.name).toBe("the schema's transform")
  expect(load("u = 'pg://me:hunter22@h'").explain('u').value).toBe('pg://me:[secret]@h')
})

test('secrets are deeply equal only if their values are, and what tells them apart shows nothing', () => {
  const hide = (value) => secret(z.any()).parse(value)
  const values = () => ['1', 1, 1n, [1], { 0: 1 }, { a: 1, b: [2] }, new URL('a:b'), new URL('a:c'), Buffer.from('1')]
  for (const [row, one] of values().entries()) {
    for (const [column, other] of values().entries())
      expect(isDeepStrictEqual(hide(one), hide(other))).toBe(row === column)
  }
  const raw = (value) => inspect({ ...hide(value) }, { customInspect: false, showHidden: true, getters: true })
  expect(raw('hunter22')).toBe(raw('a'))
  expect(structuredClone(hide('hunter22'))).toEqual({})
})

test('secret takes a zod/mini schema', () => {
  const schema = mini.object({ pin: secret(mini.int().check(mini.minimum(1000))) })
  const options = { schema, envPrefix: 'APP' }
  expect(load('', { ...options, env: { APP_PIN: '2244' } }).config.pin.reveal()).toBe(2244)
  expect(everything(failure(() => load('pin = 977', options)).diagnostics)).not.toMatch(/got 977|= 977/)
})

test('a copy of a secret stays masked, and says what to do when it is revealed', () => {
  const original = secret().parse('hunter22')
  const copy = Object.create(Object.getPrototypeOf(original), Object.getOwnPropertyDescriptors(original))
  for (const each of [copy, new Proxy(original, {})]) {
    expect(`${each} ${JSON.stringify(each)}`).toBe('[secret] "[secret]"')
    expect(() => each.reveal()).toThrow(/copy of a secret.*Call \.reveal\(\) before you clone/)
  }
  // This is what hapi's clone asks before it copies an object.
  expect(Object.getPrototypeOf(original).isImmutable).toBe(true)
})
