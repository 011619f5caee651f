// `{ path, optional }` and `file:` URLs in `files`, and `get` and `has` on the result.
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { loadConfigSync, watchConfig } from 'jeson'
import { secret } from 'jeson/schema'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { inProject } from '../support/command.js'
import { failure, load, places, project, refusal, until, write } from '../support/index.js'

const files = [
  'c/default.json',
  { path: 'c/{mode}.json', optional: true },
  { path: 'c/local-{mode}.json', optional: true },
]
const folder = { 'c/default.json': '{ "a": 1 }', 'c/test.json': '{ "a": 2 }', 'c/local-test.json': '{ "a": 3 }' }

test.each([
  [{ mode: 'test' }, 3],
  [{ env: { NODE_ENV: 'test' }, local: false }, 2],
  [{ mode: 'other' }, 1],
])('{mode} and optional under %j', (options, a) => {
  expect(load(folder, { files, strict: true, ...options })).toMatchObject({ config: { a }, warnings: [] })
})

test('a path that is not optional must exist, and a plain string keeps its braces', () => {
  expect(places(refusal(folder, { files: [{ path: 'c/{mode}.json' }] }).diagnostics)).toEqual([
    `not-found ${path.join('c', 'development.json')}`,
  ])
  expect(load({ '{mode}.jes': 'a = 1' }, { files: ['{mode}.jes'] }).config).toEqual({ a: 1 })
  expect(refusal({}, { files: [{ path: 'a', optinal: true }] }).message).toContain("Did you mean 'optional'?")
})

test('optional files in a folder that is not there get advice', () => {
  expect(load({}, { files: files.slice(1), strict: true }).warnings).toMatchObject([
    { code: 'not-found', advice: true },
  ])
})

test('cwd and files take file: URLs', () => {
  const url = pathToFileURL(`${project({ 'a b/app.jes': 'a = 1', 'a b/test.jes': 'b = 1' })}/a b/`)
  expect(loadConfigSync({ cwd: url }).config).toEqual({ a: 1 })
  const entries = [new URL('app.jes', url).href, { path: new URL('{mode}.jes', url) }]
  expect(loadConfigSync({ files: entries, mode: 'test' }).config).toEqual({ a: 1, b: 1 })
  expect(failure(() => loadConfigSync({ cwd: new URL('https://example.com') })).message).toContain('a file: URL')
})

test('a watcher sees an optional file appear and go', async () => {
  const cwd = project({ 'app.jes': 'a = 1\n' })
  const watcher = await watchConfig({
    cwd,
    mode: 'test',
    grace: 20,
    files: ['app.jes', { path: 'more/{mode}.jes', optional: true }],
  })
  onTestFinished(() => watcher.close())
  write(cwd, { 'more/test.jes': 'a = 2 b = null\n' })
  await until(() => expect([watcher.get('a'), watcher.has('b')]).toEqual([2, true]))
  fs.rmSync(path.join(cwd, 'more'), { recursive: true })
  await until(() => expect([watcher.get('a'), watcher.has('b')]).toEqual([1, false]))
})

test('check --all finds the modes, and the command knows the declared names', () => {
  const { jeson } = inProject({
    ...folder,
    'c/local-staging.json': '{ "a": "x" }',
    'jeson.config.js': `import { z } from 'zod'
      export default { files: ${JSON.stringify(files)}, variables: { db: { url: ['DATABASE_URL', 'DB_URL'] } }, flags: { a: 'all' },
        schema: z.object({ a: z.int().meta({ deprecated: 'Use b.' }), db: z.object({ url: z.url() }) }) }`,
  })
  const { errors, needed } = JSON.parse(jeson('check --all --files-only --json').stdout)
  expect(errors.map(({ message }) => message)).toEqual(["expected an integer, got 'x' (mode staging)"])
  expect(needed).toEqual([{ path: ['db', 'url'], variable: 'DATABASE_URL' }])
  expect(jeson('docs').stdout.split('\n').slice(2, 4)).toEqual([
    '| `a` | `integer` | `1` |  | `--all` | Deprecated. Use b. |',
    '| `db.url` | `string` | required | `DATABASE_URL`, `DB_URL` |  |  |',
  ])
})

test('get gives a value or throws, and has tells which', () => {
  const schema = z.looseObject({ key: secret(z.object({ id: z.int() })) })
  const { get, has } = load("db { port = 1, tls = null } hosts ['a'] 'a.b' = 2 key { id = 1 }", { schema })
  expect([get('db.port'), get(['db', 'tls']), get('hosts.0'), get('a.b'), get('key').reveal()]).toEqual([
    1,
    null,
    'a',
    2,
    { id: 1 },
  ])
  expect(['db.tls', 'db.tls.x', 'db.prot', 'hosts.1', 'toString'].map((each) => has(each))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ])
  expect(failure(() => get('db.prot')).message).toBe(
    "db.prot: the config has nothing at this path. Did you mean 'db.port'?",
  )
  expect(failure(() => get('key.id')).message).toContain('key is a secret')
  expect(failure(() => get()).diagnostics[0].code).toBe('invalid-option')
})
