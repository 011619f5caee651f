// Input that works as documented and still hurts. It keeps its value, and strict leaves the warning a warning.
import path from 'node:path'
import { loadConfigSync, parse } from 'jeson'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { load, places, project, refusal } from '../support/index.js'
import { isWindows, native } from '../support/platform.js'

const usual = { envPrefix: 'APP', dotenv: true, strict: true }
const withDotenv = (text, base = "a = ''") => ({ 'app.jes': base, '.env': text })
const db = z.object({ port: z.int().default(1), ssl: z.boolean().default(false) })
const inTests = { 'app.jes': 'db { a = 1, b = 1 }', 'app.test.jes': 'db { a = 2 }' }

test.each([
  ['dotenv-expansion APP_A (.env:2)', withDotenv('PW=x\nAPP_A=${PW}'), {}, { a: '${PW}' }, 'expand: true'],
  [
    'dotenv-expansion A (.env:1)',
    withDotenv('A="<$PW>"', 'a = env.A'),
    { env: { PW: 'x' } },
    { a: '<$PW>' },
    'single quotes',
  ],
  [
    'dotenv-encrypted APP_A (.env:2)',
    withDotenv('DOTENV_PUBLIC_KEY=02\nAPP_A="encrypted:Bx"'),
    {},
    { a: 'encrypted:Bx' },
    'dotenvx run',
  ],
  ['unused-mode NODE_ENV (.env:1)', withDotenv('NODE_ENV=production'), {}, { a: '' }, 'pass mode'],
  [
    'local-in-test app.local.jes:1:6',
    { ...inTests, 'app.local.jes': 'db { a = 3 }' },
    { mode: 'test' },
    { db: { a: 3 } },
    'local: false',
  ],
  [
    'local-in-test APP_DB_A (.env.local:1)',
    { ...inTests, '.env.local': 'APP_DB_A=3' },
    { mode: 'test' },
    { db: { a: 3 } },
    'local: false',
  ],
  [
    'local-in-test A (.env.local:1)',
    { 'app.jes': 'a = env.A', '.env.test': 'A=1', '.env.local': 'A=2' },
    { mode: 'test' },
    { a: '2' },
    'local: false',
  ],
  [
    'displaced-default APP_DB_PORT (environment)',
    '',
    { schema: z.object({ db: db.default({ port: 1, ssl: true }) }), env: { APP_DB_PORT: '2' } },
    { db: { ssl: false } },
    'changes db.ssl',
  ],
  [
    'displaced-default --db.port (flag)',
    '',
    { schema: z.object({ db: db.prefault({ ssl: true }) }), argv: ['--db.port=2'] },
    { db: { ssl: false } },
    '.prefault({})',
  ],
  [
    'displaced-default APP_L_0 (environment)',
    '',
    { schema: z.object({ l: z.array(z.int()).default([1, 2]) }), env: { APP_L_0: '3' } },
    { l: [3] },
    'changes l.1',
  ],
  [
    'displaced-default app.jes:1:1',
    'db { port = env.P ?? @inherit }',
    { schema: z.object({ db: db.prefault({ ssl: true }) }) },
    { db: { ssl: false } },
    'changes db.ssl',
  ],
  ['repeated-flag --l (flag)', "l ['x']", { argv: ['--l=a', '--l=b', '--l=c'] }, { l: ['c'] }, '--l=a,b'],
  [
    'unknown-variable APP_A (environment)',
    'a = 1',
    { envPrefix: 'app', env: { APP_A: '2' } },
    { a: 1 },
    "envPrefix: 'APP'",
  ],
  [
    'unknown-variable APP_PROT (environment)',
    'port = 1',
    { schema: z.looseObject({}), env: { APP_PROT: '2' } },
    { port: 1, prot: '2' },
    "Did you mean 'port'?",
  ],
  ['adjacent-strings app.jes:1:7', 'a = """hello"""', {}, { a: '', hello: '' }, 'backticks'],
  ['adjacent-strings app.jes:1:8', "a ['it''s']", {}, { a: ['it', 's'] }, 'backticks'],
])('%s', (place, files, options, config, wayOut) => {
  const loaded = load(files, { ...usual, ...options })
  expect(places(loaded.warnings)).toEqual([place])
  expect(loaded).toMatchObject({ config, warnings: [{ advice: true, message: expect.stringContaining(wayOut) }] })
})

test.each([
  [withDotenv("PW=x\nAPP_A='${PW}'")],
  [withDotenv('APP_A=pa$word')],
  [withDotenv('PW=x\nFOR_COMPOSE=${PW}')],
  [withDotenv('PW=x\nAPP_A=${PW}'), { dotenv: { expand: false } }],
  [withDotenv('DOTENV_PUBLIC_KEY=02\nAPP_A=encrypted:Bx'), { env: { APP_A: 'decrypted' } }],
  [withDotenv('NODE_ENV=development')],
  [withDotenv('NODE_ENV=development'), { env: { NODE_ENV: 'test' } }],
  [
    '',
    {
      schema: z.object({
        s: z
          .union([z.object({ t: z.literal('a'), p: z.int() }), z.object({ t: z.literal('b') })])
          .default({ t: 'a', p: 1 }),
      }),
      env: { APP_S_T: 'b' },
    },
  ],
  [{ ...inTests, 'app.local.jes': 'db { b = 3 }' }, { mode: 'test' }],
  [{ ...inTests, 'app.test.local.jes': 'db { a = 3 }' }, { mode: 'test' }],
  ['', { schema: z.object({ db: db.prefault({}) }), env: { APP_DB_PORT: '2' } }],
  ['', { schema: z.object({ db: db.default({ port: 1, ssl: false }) }), env: { APP_DB_PORT: '2' } }],
  ['db {}', { schema: z.object({ db: db.default({ port: 1, ssl: true }) }), env: { APP_DB_PORT: '2' } }],
  ['a = 1', { argv: ['--a=2', '--a=3'] }],
  // On Windows that is the same prefix.
  ...(isWindows ? [] : [['a = 1', { envPrefix: 'app', env: { APP_OTHER: '2' } }]]),
  ['h { db1 = 1 }', { schema: z.object({ h: z.record(z.string(), z.int()) }), env: { APP_H_DB2: '2' } }],
  ['{"a":"b","c":["d","e"]}'],
])('a sound set-up gets none (%#)', (files, options) => {
  expect(load(files, { ...usual, ...options }).warnings).toEqual([])
})

test('parse gives advice too, and strict lets it pass', () => {
  const warnings = []
  expect(parse("a ['b''c']", { strict: true, onWarning: (each) => warnings.push(each) })).toEqual({ a: ['b', 'c'] })
  expect(warnings).toMatchObject([{ code: 'adjacent-strings', advice: true }])
})

test('local: false skips the .local layers and .env files, and no others', () => {
  const files = {
    'app.jes': 'a = 1 b = 1 c = 1',
    'app.local.jes': 'a = 2',
    'app.test.local.jes': 'a = 3',
    '.env.test': 'APP_B=2',
    '.env.local': 'APP_B=3',
    '.env.test.local': 'APP_C=4',
  }
  expect(load(files, { ...usual, mode: 'test', local: false })).toMatchObject({
    config: { a: 1, b: 2, c: 1 },
    warnings: [],
  })
})

test.each(['app.jes', 'config/app.jes'])('from a subfolder, the .env of the project with %s', (base) => {
  const options = {
    ...usual,
    env: {},
    onWarning() {},
    cwd: path.join(project({ [base]: 'a = 1', '.env': 'APP_A=2', 'sub/x': '' }), 'sub'),
  }
  expect(loadConfigSync(options)).toMatchObject({
    config: { a: 1 },
    warnings: [{ code: 'ignored-file', origin: native('../.env'), advice: true }],
  })
  expect(loadConfigSync({ ...options, dotenv: { from: 'project' } })).toMatchObject({ config: { a: 2 }, warnings: [] })
  expect(loadConfigSync({ ...options, dotenv: { from: 'cwd' } }).warnings).toEqual([])
  expect(loadConfigSync({ ...options, cwd: path.dirname(options.cwd) })).toMatchObject({
    config: { a: 2 },
    warnings: [],
  })
})

describe("Kubernetes' link variables", () => {
  const linksOf = (service) =>
    Object.fromEntries(
      Object.entries({
        SERVICE_HOST: '10.0.0.1',
        SERVICE_PORT: '80',
        SERVICE_PORT_HTTP: '80',
        PORT: 'tcp://10.0.0.1:80',
        PORT_80_TCP: 'tcp://10.0.0.1:80',
        PORT_80_TCP_PROTO: 'tcp',
        PORT_80_TCP_PORT: '80',
        PORT_80_TCP_ADDR: '10.0.0.1',
      }).map(([name, value]) => [`${service}_${name}`, value]),
    )
  const env = { ...linksOf('APP'), ...linksOf('APP_DB'), ...linksOf('REDIS') }
  const text = 'port = 1 db { port = 2 }'

  test('are passed over, with one piece of advice', () => {
    expect(load(text, { ...usual, env })).toMatchObject({
      config: { port: 1, db: { port: 2 } },
      warnings: [{ code: 'service-link', advice: true, message: expect.stringContaining('enableServiceLinks') }],
    })
  })

  test('do not hide what is really set', () => {
    const files = { 'app.jes': text, '.env': 'APP_DB_PORT=4' }
    expect(load(files, { ...usual, env: { ...env, APP_PORT: '3' } }).config).toEqual({ port: 3, db: { port: 4 } })
    expect(load("port = ''", { ...usual, env: { APP_PORT: 'tcp://h:1' } }).config.port).toBe('tcp://h:1')
  })

  test('are passed over by env.NAME only where a number is wanted', () => {
    const { config } = load('port = env.REDIS_PORT ?? 6379 host = env.REDIS_SERVICE_HOST', { env })
    expect(config).toEqual({ port: 6379, host: '10.0.0.1' })
    expect(load('link = env.REDIS_PORT', { env })).toMatchObject({
      config: { link: 'tcp://10.0.0.1:80' },
      warnings: [],
    })
  })
})

test('process.env in a file gets advice, also behind a fallback', () => {
  const { config, warnings } = load('port = process.env.PORT ?? 1', { env: { PORT: '9' }, strict: true })
  expect([config, warnings]).toMatchObject([
    { port: 1 },
    [{ advice: true, message: expect.stringContaining('env.PORT?') }],
  ])
  expect(load('port = process.env.PORT ?? 1', { host: { process: { env: {} } } }).warnings).toEqual([])
})

test('a slip in a path into the host, and a file of another name, are named', () => {
  expect(load('a = record.nmae', { host: { record: { name: '' } } }).warnings[0].message).toContain('record.name?')
  expect(refusal({ 'shop.jes': '' }).message).toContain("With name: 'shop'")
})
