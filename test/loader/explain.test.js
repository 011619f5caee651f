import { expect, test } from 'vitest'
import { z } from 'zod'
import { load } from '../support/index.js'

const names = (origins) => origins.map(({ kind, name, text }) => [kind, name, text])

test('tells the winning source, and all that it overrode', () => {
  const files = { 'app.jes': "$extends = 'base.jes'\nport = env.P ?? 2", 'base.jes': 'port = 1', '.env': 'APP_PORT=3' }
  const { explain } = load(files, {
    defaults: { port: 0 },
    dotenv: true,
    envPrefix: 'APP',
    env: { APP_PORT: '4' },
    argv: ['--port=5'],
    overrides: { port: 6 },
  })
  expect(explain('port')).toMatchObject({
    path: ['port'],
    value: 6,
    source: { kind: 'option', name: 'overrides (option)' },
  })
  expect(names(explain('port').overrode)).toEqual([
    ['flag', '--port (flag)', "'5'"],
    ['variable', 'APP_PORT (environment)', "'4'"],
    ['variable', 'APP_PORT (.env:1)', "'3'"],
    ['file', 'app.jes:2:8', 'env.P ?? 2'],
    ['file', 'base.jes:1:8', '1'],
    ['option', 'defaults (option)', '0'],
  ])
})

test('tells the references that it followed', () => {
  const { explain } = load('a = env.NO ?? b\nb = `${c}${site}`\nc = env.C', { env: { C: 'x' }, host: { site: 'y' } })
  expect(`${explain('a')}`).toBe(`a = 'xy'
  from app.jes:1:5
  follows env.NO at app.jes:1:5 (no match)
  follows b at app.jes:1:15 to app.jes:2:5
  follows c at app.jes:2:8 to app.jes:3:5
  follows site at app.jes:2:12 to the host
  follows env.C at app.jes:3:5 to C (environment)`)
})

test('goes through references, overlays and appended arrays', () => {
  const { explain } = load({
    'app.jes': "p { a = 1, b = 2 }\ndb = p\nl [1]\n'x.y' = 1",
    'app.local.jes': 'db { b = 3 }\nl += [2]',
  })
  expect(explain('db.a')).toMatchObject({
    source: { name: 'app.jes:1:9', line: 1, column: 9 },
    references: [{ name: 'p' }],
  })
  expect(explain(['db', 'b'])).toMatchObject({
    source: { name: 'app.local.jes:1:10' },
    overrode: [{ name: 'app.jes:1:16', text: '2' }],
  })
  expect([explain('l.0').source.name, explain('l.1').source.name]).toEqual(['app.jes:3:4', 'app.local.jes:2:7'])
  expect(explain('x.y').path).toEqual(['x.y'])
  expect([explain('nope'), explain('db.a.b'), explain('toString')]).toEqual([undefined, undefined, undefined])
})

test("knows a schema's default, and what was unset to reach it", () => {
  const schema = z.object({ a: z.int().default(7), db: z.object({ n: z.int().default(8) }).prefault({}) })
  const { explain } = load({ 'app.jes': 'a = 1', 'app.local.jes': 'a = @unset' }, { schema })
  expect(explain('db.n')).toMatchObject({ value: 8, source: { kind: 'default' }, overrode: [] })
  expect(explain('a')).toMatchObject({
    value: 7,
    source: { kind: 'default' },
    overrode: [{ text: '@unset' }, { text: '1' }],
  })
})

test("explaining one key does not read the host's other members", () => {
  const host = {
    get broken() {
      throw new Error('the getter ran')
    },
  }
  expect(load('me = self port = 1', { host }).explain('port').value).toBe(1)
})

test('explains a key that a transform made out of an array', () => {
  const schema = z.object({ a: z.array(z.string()).transform((list) => ({ first: list[0] })) })
  expect(load("a ['x']", { schema }).explain('a.first')).toMatchObject({ value: 'x', source: { kind: 'default' } })
})
