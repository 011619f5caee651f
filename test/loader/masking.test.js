// A report shows only what is known to be public, and all of that.
import { inspect } from 'node:util'
import { type } from 'arktype'
import { loadConfig, parse, watchConfig } from 'jeson'
import { restartOnly, secret } from 'jeson/schema'
import { describe, expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { SPELLINGS } from '../support/damage.js'
import { failure, load, project, refusal } from '../support/index.js'

const everything = (value) => inspect(value, { depth: null, showHidden: true, maxStringLength: null })
const echoing = (schema, error) => schema.refine(() => false, { error })

describe('a key that the schema lacks', () => {
  const schema = z.object({ port: z.int().optional(), db: z.object({ host: z.string(), pin: secret().optional() }) })

  test("in a vault's reply is named, without its value", async () => {
    const remote = [{ name: 'vault', read: async () => '{"db":{"host":"h"},"stripe":"hunter22"}' }]
    const options = { cwd: project({ 'app.jes': '' }), env: {}, schema, remote, onWarning() {} }
    const { warnings, explain } = await loadConfig(options)
    expect(warnings[0].excerpt).toContain('{"db":{"host":"h"},"stripe":[secret]}')
    expect(explain('stripe').value).toBe('[secret]')
  })

  test.each([
    ["base { host = 'h', extra = 'hunter22' }\ndb = base", 'extra = [secret]'],
    ["db { host = 'h' }\nport = 30s, extra = 'hunter22'", 'port = 30s, extra = [secret]'],
    ["db { host = 'h' }\nprot = 8080", 'prot = 8080'],
    ["db { host = 'h' }\ndb.host = 'other'", "db { host = 'other' }"],
    ["db { host = 'h' }\nbase = 'x'\nport = base", "base = 'x'"],
    ["db { host = 'h' }\nport = 'x', extra = port", "got 'x'"],
    ["db { host = 'h' }\nport = 'a: b' ; // note: c", "port = 'a: b' ; // note: c"],
  ])('%j shows %j', (text, shown) => expect(refusal(text, { schema, strict: true }).message).toContain(shown))
})

test("a key that ArkType's schema lacks is masked, also as a misspelt password", () => {
  const { warnings } = load("pasword = 'hunter22'\nconn = 'hunter22'", { schema: type({ 'password?': 'string' }) })
  expect([warnings.length, everything(warnings).includes('hunter22')]).toEqual([2, false])
})

test('a key of a secret record is masked in the name of its flag or variable', () => {
  const options = { schema: z.object({ keys: secret(z.record(z.string(), z.enum(['admin']))) }), envPrefix: 'APP' }
  const reports = [
    refusal('', { ...options, argv: ['--keys.hunter22=admn'] }).message,
    refusal('', { ...options, env: { APP_KEYS__HUNTER22: 'admn' } }).message,
    `${load('keys {}', { ...options, argv: ['--keys.hunter22=admin'] }).explain('keys')}`,
  ]
  expect(reports.filter((report) => /hunter22/i.test(report) || !/flag|environment/.test(report))).toEqual([])
})

test('a private key is masked under any name', () => {
  const { explain } = load("keyFile = '-----BEGIN RSA PRIVATE KEY-----\\nhunter22\\n-----END RSA PRIVATE KEY-----'")
  expect(explain('keyFile').value).toBe('-----BEGIN RSA PRIVATE KEY-----[secret]-----END RSA PRIVATE KEY-----')
})

test('no number of secrets that start alike is too many', () => {
  const pins = Array.from({ length: 120 }, (_, index) => `same-start-${1000 + index}`)
  const schema = echoing(z.object({ pins: z.array(secret()) }), ({ input }) => `bad ${input.pins.at(-1).reveal()}.`)
  expect(refusal('', { schema, overrides: { pins } }).message).toContain('bad [secret].')
})

test.each(SPELLINGS)('a secret is found in a message that has %s', (spelling) => {
  const spell = new Function('input', `return ${spelling}`)
  const schema = echoing(z.object({ pin: secret() }), ({ input }) => spell(input.pin.reveal()))
  expect(refusal('', { schema, overrides: { pin: 'é "hunter\\n\n%41+/22' } }).message).not.toMatch(/hunter/i)
})

test('nor does ArkType repeat one from a file, however it escapes it', () => {
  const schema = type({ pin: 'string' }).narrow(() => false)
  const error = refusal(
    { 'app.jes': "pin = ''", pin: 'a\\hunter' },
    { schema, envPrefix: 'APP', env: { APP_PIN_FILE: 'pin' } },
  )
  expect(everything(error)).not.toContain('hunter')
})

describe('the keys of a secret record', () => {
  test.each([
    ["keys { k_hunter_1 = 'admin', k_hunter_2 = 'admn' }", z.enum(['admin'])],
    ["keys { k_hunter_1 = 'a', k_hunter_1 = 'b' }", z.string()],
    ['keys { k_hunter_1 {} }', z.object({ role: z.string() })],
    ['keys { k_hunter_1 = k_hunter_2, k_hunter_2 = k_hunter_1 }', z.string()],
    ['all { k_hunter_1 = 1 }\nkeys = all', z.string()],
  ])('are masked in %j', (text, value) => {
    const schema = z.object({ keys: secret(z.record(z.string(), value)) })
    const error = refusal(text, { schema, strict: true, envPrefix: 'APP' })
    expect(everything(error) + everything(error.diagnostics)).not.toMatch(/hunter/i)
  })

  test('but not those that the schema names, or those of a record of secrets', () => {
    const schema = z.object({ a: secret(z.object({ user: z.int() })), b: z.record(z.string(), secret()) })
    const { diagnostics } = refusal("a { user = 'x' } b { github = 1 }", { schema })
    expect(diagnostics.map(({ path }) => path.join('.'))).toEqual(['a.user', 'b.github'])
  })

  test("are in none of a watcher's reports", async () => {
    const schema = z.object({
      port: z.int(),
      keys: secret(z.record(z.string(), z.object({ role: restartOnly(z.string()) }))),
    })
    let text = "port = 1, keys { k_hunter_1 { role = 'a' } }"
    const told = []
    const watcher = await watchConfig({
      cwd: project({ 'app.jes': '' }),
      env: {},
      schema,
      remote: [{ name: 'live', read: async () => text }],
      onWarning: (warning) => told.push(warning),
      onError: (error) => told.push(error, error.diagnostics),
      accept({ config, changes }) {
        told.push(changes)
        if (config.port === 3) throw new Error(`not with ${Object.keys(config.keys.reveal())}`)
      },
    })
    onTestFinished(() => watcher.close())
    for (const port of [2, 3]) {
      text = `port = ${port}, keys { k_hunter_1 { role = 'b' } }`
      await watcher.reload().catch((error) => told.push(error))
      told.push(watcher.status)
    }
    expect(watcher.status.restartNeeded).toEqual([expect.stringContaining('keys')])
    expect(watcher.error.message).toContain('not with [secret]')
    await watcher.revert('K_HUNTER_1 broke it')
    expect(everything([told, watcher.error])).not.toMatch(/hunter/i)
  })
})

describe('a variable that a missing line end has joined to another', () => {
  const schema = z.object({ port: z.int().optional(), level: z.string().optional(), pin: secret().optional() })
  const options = { schema, envPrefix: 'APP', dotenv: true }

  test.each(['1APP_TOKEN', '1APP_OTHER', '1STRIPE'])('is named in %s, without its value', (start) => {
    const { message } = refusal({ 'app.jes': '', '.env': `APP_PORT=${start}=hunter` }, options)
    expect(message).toContain(`got '${start}=[secret]'`)
  })

  test.each(['infoAPP_OTHER', 'INFOAPP_PIN', 'a/APP_TOKEN'])('is masked in %s, which loads', (start) => {
    const { explain } = load({ 'app.jes': '', '.env': `APP_LEVEL=${start}=hunter` }, options)
    expect(everything(explain('level'))).not.toContain('hunter')
  })

  test.each(['NODE_ENV=production', '-Xmx1g -DLOG_LEVEL=2', 'a?baseURL=b'])('%s is no such thing', (level) => {
    expect(load('', { ...options, env: { APP_LEVEL: level } }).explain('level').value).toBe(level)
  })
})

test('a line that does not parse shows its ordinary settings', () => {
  const line = "returnKeyType = 'done', key = 'name';"
  expect(failure(() => parse(line)).message).toContain("returnKeyType = 'done', key = [secret]")
  const schema = z.object({ returnKeyType: z.string(), key: z.string() })
  expect(refusal(line, { schema }).message).toContain(line)
})
