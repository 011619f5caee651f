import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { nodeConfig } from 'jeson/node-config'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { load, places } from '../support/index.js'

const loaded = (files, options) => load({ 'app.jes': '{}', ...files }, { dotenv: true, strict: true, ...options })
const adviceFor = (files, options) => places(loaded(files, options).warnings)

describe('of several names for a key', () => {
  const variables = { url: ['DATABASE_URL', 'DB_URL'] }

  test.each([
    [{ '.env': 'DATABASE_URL=weak' }, { DB_URL: 'wins' }],
    [{ '.env': 'DATABASE_URL=weak', '.env.local': 'DB_URL=wins' }, {}],
    [{ '.env': 'DATABASE_URL=weak', url: 'wins' }, { DB_URL_FILE: 'url' }],
    [{ '.env': 'DB_URL=weak\nDATABASE_URL=wins' }, {}],
    [{ '.env': 'DB_URL=weak' }, { DATABASE_URL: 'wins' }],
    [{ '.env': 'DATABASE_URL=wins\nDB_URL=a\nDB_URL_FILE=b' }, {}],
    [{ '.env': 'DATABASE_URL=wins' }, { DB_URL: '' }],
  ])('the stronger place wins, and then the first name: %j %j', (files, env) => {
    expect(loaded(files, { variables, env }).config.url).toBe('wins')
  })
})

describe('a variable within the value of another', () => {
  const options = { envPrefix: 'APP', variables: { host: 'HOST' } }
  const around = (text) => ({ 'app.jes': "token = '', port = 1, zone = env.ZONE ?? ''", '.env': text })

  test.each([
    ['APP_TOKEN=abcAPP_PORT=9', 'APP_PORT'],
    ['APP_TOKEN=ABC1APP_PORT=9', 'APP_PORT'],
    ['APP_TOKEN=APP_PORT=9', 'APP_PORT'],
    ['APP_TOKEN=abc APP_PORT=9', 'APP_PORT'],
    ['OTHER=abcHOST=hZONE=z', 'HOST, ZONE'],
    ['OTHER=abcAPP_TOKEN_FILE=f', 'APP_TOKEN_FILE'],
    ['APP_TOKEN="abc\nAPP_PORT=9\nexport HOST=h"', 'APP_PORT, HOST'],
  ])('gets advice in %j', (text, names) => {
    const { warnings } = loaded(around(text), options)
    expect(places(warnings)).toEqual([expect.stringMatching(/^dotenv-syntax \w+ \(.env:1\)$/)])
    expect(warnings[0].message).toContain(`what sets ${names} is`)
    expect(warnings[0].message).not.toMatch(/abc/i)
  })

  test.each([
    'APP_TOKEN=abcHOST==',
    'APP_TOKEN=abcOTHER=1',
    'APP_TOKEN="APP_PORT=9 node ."',
    'APP_TOKEN=a://b?HOST=1&ZONE=2',
    'APP_TOKEN=DRIVER=x;HOST=h; ZONE=z',
    'APP_TOKEN=-DAPP_PORT=9',
    'APP_TOKEN=xGHOST=1 MY_APP_PORT=1',
    'APP_TOKEN="-----BEGIN\nabc=\n-----END"',
  ])('gets none in %j', (text) => expect(adviceFor(around(text), options)).toEqual([]))
})

describe('a value that a stronger place leaves empty', () => {
  const files = { 'app.jes': "a = env.A ?? '', b = ''", '.env': 'A=base\nAPP_B=base\nOTHER=base' }

  test('is used, with advice that names keepEmpty', () => {
    const { config, warnings } = loaded(
      { ...files, '.env.local': 'A=\nOTHER=' },
      { envPrefix: 'APP', env: { APP_B: '' } },
    )
    expect(config).toEqual({ a: 'base', b: 'base' })
    expect(places(warnings)).toEqual(['ambiguous-value A (.env.local:1)', 'ambiguous-value APP_B (environment)'])
    expect(warnings[0].message).toContain('keepEmpty: true')
  })

  test.each([
    [true, ''],
    [false, 'base'],
  ])('gets none under keepEmpty: %s', (keepEmpty, text) => {
    const { config, warnings } = loaded(files, { envPrefix: 'APP', env: { A: '', APP_B: '' }, keepEmpty })
    expect([config, warnings]).toEqual([{ a: text, b: text }, []])
  })

  test('gets advice where keepEmpty cannot clear it', () => {
    const options = { keepEmpty: true, env: { A: '' } }
    expect(adviceFor({ 'app.jes': 'a = env.A ?? 1', '.env': 'A=2' }, options)).toEqual([
      'ambiguous-value A (environment)',
    ])
  })
})

test.each(['${U?x}', '${U?a-b}', '${U=x}', '${U%x}', '${U/a/b}', '${U^^}', '${#U}', '${!U}', '${U[0]}'])(
  'in an expanded .env, %s stays as text, with advice',
  (value) => {
    const files = { 'app.jes': 'a = env.A', '.env': `U=u\nA="${value}"` }
    const { config, warnings } = loaded(files, { dotenv: { expand: true } })
    expect([config.a, places(warnings)]).toEqual([value, ['dotenv-expansion A (.env:2)']])
  },
)

describe('a default for NODE_ENV that is not the mode', () => {
  const files = { '.env.development': 'A=1' }
  const withDefault = (key, mode = 'production') => z.object({ [key]: z.string().default(mode) })
  const options = { schema: withDefault('NODE_ENV'), envPrefix: '' }

  test.each([
    [files, options],
    [files, { schema: withDefault('nodeEnv'), envPrefix: '' }],
    [files, { schema: withDefault('stage'), variables: { stage: 'NODE_ENV' } }],
    [{ 'app.jes': "stage = env.NODE_ENV ?? 'production'", 'app.development.jes': 'a = 1' }, {}],
  ])('gets advice: %#', (given, more) => {
    const message = expect.stringMatching(/NODE_ENV is not set.*\.development\S* is read/)
    expect(loaded(given, more).warnings).toMatchObject([{ code: 'unused-mode', message }])
  })

  test.each([
    [files, { env: { NODE_ENV: 'development' } }],
    [files, { mode: 'development' }],
    [files, { schema: withDefault('NODE_ENV', 'development') }],
    [{ '.env': 'A=1' }, {}],
  ])('gets none: %#', (given, more) => expect(adviceFor(given, { ...options, ...more })).toEqual([]))
})

describe("node-config's own variables in .env", () => {
  const under = (text, env = {}) =>
    loaded({ 'config/default.json': '{ "a": 1 }', 'config/web1.json': '{}', '.env': text }, nodeConfig({ env }))

  test.each(['NODE_CONFIG_ENV=staging', 'NODE_CONFIG_DIR=other', 'NODE_APP_INSTANCE=1', 'HOST=web1.example.com'])(
    '%s gets advice',
    (text) => expect(places(under(text).warnings)).toEqual([`unused-mode ${text.split('=')[0]} (.env:1)`]),
  )

  test('get none where they would change nothing', () => {
    expect(under('NODE_CONFIG_ENV=development\nNODE_CONFIG_DIR=./config\nHOST=localhost').warnings).toEqual([])
    expect(under('NODE_CONFIG_ENV=staging', { NODE_CONFIG_ENV: 'qa' }).warnings).toEqual([])
    expect(adviceFor({ '.env': 'NODE_CONFIG_ENV=staging' })).toEqual([])
  })

  test('NODE_CONFIG is read', () => expect(under('NODE_CONFIG={"a":2}').config).toEqual({ a: 2 }))
})

describe('a schema with parts that JSON Schema lacks', () => {
  const options = { envPrefix: '', env: { PORT: '90', TITLE: 'a' } }
  const title = v.pipe(v.string(), v.trim(), v.check(Boolean))
  const valibot = v.object({ port: v.optional(v.number(), 80), title, since: v.optional(v.date()) })

  test.each([
    ['Valibot', toStandardJsonSchema(valibot)],
    ['ArkType', type({ port: 'number = 80', title: type('string').narrow(Boolean), 'since?': 'Date' })],
  ])('still takes variables in %s', (_, schema) => {
    const { config, warnings } = loaded({}, { ...options, schema })
    expect([config, warnings]).toEqual([{ port: 90, title: 'a' }, []])
  })

  test('gets advice if its export throws all the same', () => {
    const schema = { '~standard': { ...toStandardJsonSchema(valibot)['~standard'], vendor: 'other' } }
    const files = { 'app.jes': "title = ''" }
    expect(loaded(files, { ...options, schema }).warnings).toMatchObject([
      { code: 'schema-error', message: expect.stringContaining('cannot be converted') },
    ])
    expect(adviceFor({ 'app.jes': "title = 'a'" }, { schema })).toEqual([])
  })
})
