// No secret may reach a report, whatever is wrong with the layers around it.
import path from 'node:path'
import { inspect } from 'node:util'
import { loadConfigSync, stringify } from 'jeson'
import { secret } from 'jeson/schema'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { damagedSetup, MARK, schemaFrom, strayMarkSetup } from '../support/damage.js'
import { checkout, installedProject, load, node, project, refusal, write } from '../support/index.js'
import { caseCount } from '../support/platform.js'

const everything = (value) => inspect(value, { depth: null, showHidden: true, maxStringLength: null })
const users = z.array(z.object({ password: secret() }))
const db = z.object({ port: z.int(), password: secret() })

test.each([
  ["x = 'sample'", z.array(secret())],
  ['x = sample', z.array(secret())],
  ["x { a = 'sample' }", z.array(secret())],
  ["x ['sample']", users],
  ["x ['sample';]", users],
  ["x ['sample']", db],
  ['x = `sample${y}` y = 1', db],
  ["y = 'sample', x = y", db],
  ["x = 'sample'", z.union([z.literal('off'), db])],
  ['x { password = """sample""" }', db],
  ['', users, { env: { APP_X: '[{password:sample}]' } }],
  ['', users, { argv: ['--x', '[{password:sample}]'] }],
  ['', db, { env: { APP_X: '{ port = 1, password = """sample""" }' } }],
  ['', users, { env: { APP_X_0: 'sample' } }],
  ['x = env.X', db, { env: { X: '{password:sample}' } }],
  ['x = env.X', users, { env: { X: "['sample']" } }],
  ['x = given', users, { host: { given: ['sample'] } }],
  ['', users, { overrides: { x: 'sample' } }],
])('%j is masked (%#)', (text, x, options) => {
  const error = refusal(text, { schema: z.object({ x }), envPrefix: 'APP', strict: true, ...options })
  expect(everything(error) + everything(error.diagnostics)).not.toContain('sample')
})

test.each([
  ['x = sample', z.array(secret()), { env: { APP_X_0: 'a' } }],
  ['x { a = """sample""" }', z.record(z.string(), secret()), {}],
  [{ 'app.jes': 'y = env.PW', '.env': 'APP_X=a:${PW}' }, secret(), { env: { PW: 'sample' }, dotenv: { expand: true } }],
])('explain masks %j', (files, x, options) => {
  const { explain } = load(files, { schema: z.looseObject({ x }), envPrefix: 'APP', ...options })
  expect(everything(['', 'x', 'y'].map((path) => explain(path)))).not.toContain('sample')
})

test('explain masks input of the wrong form that .catch() let load', () => {
  const schema = z.object({ x: z.array(z.array(db)).catch(null) })
  const { explain } = load('x = given', { schema, host: { given: [['sample']] } })
  expect(everything(explain('x.0'))).not.toContain('sample')
})

test('the ordinary settings beside a secret stay readable', () => {
  const schema = z.object({ db: z.union([z.literal('off'), db]) })
  expect(refusal("db { port = 30s, password = 'sample' }", { schema }).message).toContain(
    "30s is not a number. If it is text, write '30s'\n  1 | db { port = 30s, password = [secret] }",
  )
  const { explain } = load('db = env.DB', { schema, env: { DB: "{ port = 1, password = 'sample' }" } })
  expect(explain('db').value).toEqual({ port: 1, password: '[secret]' })
  expect(load("db = 'off'", { schema }).explain('db').value).toBe('off')
})

function pathsIn(value, at = []) {
  const parts = typeof value === 'object' && value !== null ? Object.entries(value) : []
  return [at, ...parts.flatMap(([key, part]) => pathsIn(part, [...at, key]))]
}

test.each([
  ['random schemas and random damage', damagedSetup, 2000],
  ['a marked text anywhere but in a known public key', strayMarkSetup, 1200],
])('%s', (_, setupOf, count) => {
  const root = project()
  const tally = { refused: 0, loaded: 0 }
  for (let seed = 1; seed <= caseCount(count); seed++) {
    const { source, files, options, intended } = setupOf(seed, stringify)
    const cwd = path.join(root, `${seed}`)
    const told = []
    write(cwd, files)
    try {
      const schema = schemaFrom(source, { z, secret })
      const { explain } = loadConfigSync({ ...options, cwd, schema, onWarning: (warning) => told.push(warning) })
      for (const each of pathsIn(intended)) told.push(explain(each), `${explain(each)}`)
      tally.loaded++
    } catch (error) {
      expect(error.name, everything(error)).toBe('JesonError')
      told.push(error, error.diagnostics)
      tally.refused++
    }
    expect(everything(told).toLowerCase(), `seed ${seed}: ${everything({ source, files, options })}`).not.toContain(
      MARK,
    )
  }
  expect(Math.min(tally.refused, tally.loaded)).toBeGreaterThan(caseCount(count * 0.075))
})

test('the same through the command', () => {
  const cwd = installedProject()
  const statuses = new Set()
  for (let seed = 1; seed <= 12; seed++) {
    const { source, files, options } = damagedSetup(seed, stringify)
    write(cwd, {
      ...files,
      'schema.js': `import { secret } from 'jeson/schema'\nimport { z } from 'zod'\nexport default ${source}`,
    })
    const command = [['check'], ['print'], ['explain', 'first', '--json']][seed % 3]
    const flags = ['--schema', 'schema.js', '--env-prefix', 'APP']
    const { status, stdout, stderr } = node([path.join(checkout, 'dist/cli.js'), ...command, ...flags], {
      cwd,
      env: options.env,
    })
    expect(stdout + stderr, `seed ${seed}`).not.toContain(MARK)
    statuses.add(status)
  }
  expect([...statuses].sort()).toEqual([0, 1])
})

test('the same where the files are checked alone', () => {
  const setups = Array.from({ length: Number(process.env.SEEDS ?? 400) }, (_, index) =>
    damagedSetup(index + 1, stringify),
  )
  const definitions = setups.map(({ source }, index) => `{ cwd: '${index + 1}', schema: ${source} }`)
  const cwd = installedProject({
    'jeson.config.js': `import { secret } from 'jeson/schema'\nimport { z } from 'zod'\nexport default [${definitions}]`,
  })
  for (const [index, { files }] of setups.entries()) write(path.join(cwd, `${index + 1}`), files)
  const { errors, warnings } = JSON.parse(
    node([path.join(checkout, 'dist/cli.js'), 'check', '--files-only', '--json'], { cwd }).stdout,
  )
  expect([...errors, ...warnings].filter((each) => JSON.stringify(each).includes(MARK))).toEqual([])
  expect(errors.length).toBeGreaterThan(100)
})
