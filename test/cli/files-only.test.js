// `--files-only` where a schema has a default for a whole dictionary, and `print --files-only`.
import { describe, expect, test } from 'vitest'
import { inProject } from '../support/command.js'

function project(schema, text = '', more = "envPrefix: 'APP'") {
  const valibot = `import * as v from '${import.meta.resolve('valibot')}'
    import { toStandardJsonSchema } from '${import.meta.resolve('@valibot/to-json-schema')}'`
  return inProject({
    'jeson.config.ts': `import { duration, secret } from 'jeson/schema'
      import { z } from 'zod'
      ${schema.includes('v.object') ? valibot : ''}
      export default { schema: ${schema}, ${more} }`,
    'app.jes': `${text}\n`,
  })
}

describe('a key within a default for a whole dictionary', () => {
  const db = 'z.object({ password: secret() })'

  test.each([
    [`z.object({ db: ${db}.prefault({}) })`, '', ['APP_DB_PASSWORD']],
    [`z.object({ a: z.object({ db: ${db}.prefault({}) }).prefault({}) })`, '', ['APP_A_DB_PASSWORD']],
    [`z.object({ a: z.object({ db: ${db} }).prefault({}) })`, '', ['APP_A_DB_PASSWORD']],
    [`z.object({ a: z.object({ db: ${db}.prefault({}) }).optional() })`, 'a {}', ['APP_A_DB_PASSWORD']],
    [`z.object({ a: z.object({ db: ${db}.prefault({}) }).optional() })`, '', []],
    [`z.object({ db: ${db}.prefault({ password: 'dev' }) })`, '', []],
    [`z.object({ db: ${db}.prefault({}) })`, 'db { password = env.PW ?? @unset }', ['PW']],
    [
      "z.object({ db: z.object({ kind: z.enum(['1s']), wait: duration() }).prefault({}) })",
      '',
      ['APP_DB_KIND', 'APP_DB_WAIT'],
    ],
    // The variable makes the dictionary, and its default is then not used.
    [
      `z.object({ db: ${db}.extend({ host: z.string() }).prefault({ host: 'h' }) })`,
      '',
      ['APP_DB_PASSWORD', 'APP_DB_HOST'],
    ],
    [
      'toStandardJsonSchema(v.object({ db: v.optional(v.object({ password: v.string() }), {}) }))',
      '',
      ['APP_DB_PASSWORD'],
    ],
  ])('is needed at run time, and those variables are enough: %s %s', (schema, text, variables) => {
    const { jeson } = project(schema, text)
    const { errors, needed } = JSON.parse(jeson('check --files-only --json').stdout)
    expect({ errors, needed: needed.map(({ variable }) => variable) }).toEqual({ errors: [], needed: variables })
    expect(jeson('check', { env: Object.fromEntries(variables.map((name) => [name, '1s'])) }).status).toBe(0)
  })

  test('is missing in a real load, and where no variable can set it', () => {
    const schema = `z.object({ db: ${db}.prefault({}) })`
    const missing = 'db.password: this key is required, and nothing sets it.'
    expect(project(schema).jeson('check').stderr).toContain(`${missing} Add it, or set APP_DB_PASSWORD.`)
    expect(project(schema, '', '').jeson('check --files-only').stderr).toContain(missing)
  })

  test('is wrong if the default has a wrong value for it', () => {
    const { jeson } = project("z.object({ db: z.object({ pool: z.int() }).prefault({ pool: 'x' }) })")
    expect(JSON.parse(jeson('check --files-only --json').stdout).errors).toMatchObject([{ code: 'invalid-value' }])
  })
})

describe('print --files-only', () => {
  const [NEEDED, KNOWN] = ['[needed at run time]', '[known at run time]']
  const printed = ({ jeson }, more = '') => {
    const { stdout, stderr } = jeson(`print --files-only --json ${more}`.trim(), { env: { APP_POOL: '9', PORT: '9' } })
    expect(stderr).toBe('')
    return JSON.parse(stdout)
  }

  test('has defaults and converted values, masks secrets, and reads no variable', () => {
    const app = project(
      `z.object({
        port: z.int(), url: z.string(), pool: z.int().default(2), wait: duration(), token: secret(),
        db: z.object({ password: secret(), tls: z.boolean().default(true) }).prefault({}),
        login: secret(z.object({ user: z.string(), word: z.string().default('hunter2') })),
        stores: z.array(z.discriminatedUnion('type', [
          z.object({ type: z.literal('a'), at: z.string(), n: z.int().default(1) }),
          z.object({ type: z.literal('b'), at: z.string(), m: z.int().default(2) }),
        ])),
        late: z.string().transform(async (text) => text.length),
      })`,
      `port = env.PORT ?? 80, url = \`h:\${port}\`, wait = '2s', token = 'hunter3', login { user = env.WHO }
       stores [{ type = 'b', at = env.AT }], late = 'abc'`,
    )
    expect(printed(app)).toEqual({
      port: KNOWN,
      url: KNOWN,
      pool: 2,
      wait: 2000,
      token: '[secret]',
      db: { password: NEEDED, tls: true },
      login: '[secret]',
      stores: [{ type: 'b', at: NEEDED, m: 2 }],
      late: 3,
    })
    expect(printed(app, 'login.word')).toBe('[secret]')
    expect(printed(app, 'login --reveal')).toEqual({ user: NEEDED, word: 'hunter2' })
    expect(app.jeson('print db --files-only').stdout).toBe(`password = '${NEEDED}'\ntls = true\n`)
    expect(app.jeson('print db.nothing --files-only').stderr).toContain("the config has nothing at 'db.nothing'")
  })

  test('masks a secret in a dictionary that the schema cannot be run on', () => {
    const schema = 'z.object({ db: z.object({ word: secret() }).and(z.object({ host: z.string() })) })'
    expect(printed(project(schema, "db { word = 'hunter2', host = env.HOST }"))).toEqual({
      db: { word: '[secret]', host: NEEDED },
    })
  })

  test('works with no schema, and within a value that is not known', () => {
    const app = project('undefined', 'a = 1, db = env.DB ?? {}')
    expect(printed(app)).toEqual({ a: 1, db: KNOWN })
    expect(printed(app, 'db.host')).toBe(KNOWN)
  })

  test('fails on a wrong value', () => {
    const { status, stdout, stderr } = project('z.object({ a: z.int() })', "a = 'x'").jeson('print --files-only')
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
    expect(stderr).toContain('app.jes:1:5')
  })
})
