// `--files-only` where a schema has a default for a whole dictionary, and `print --files-only`.
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { inProject } from '../support/command.js'
import { checkout } from '../support/index.js'

const imported = (name) => pathToFileURL(path.join(checkout, 'test/node_modules', name, 'dist/index.mjs')).href

function project(schema, text = '', more = "envPrefix: 'APP'") {
  const valibot = `import * as v from '${imported('valibot')}'
    import { toStandardJsonSchema } from '${imported('@valibot/to-json-schema')}'`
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
