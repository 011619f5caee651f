import { edit, format, parse, visit } from 'jeson'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { failure, load, refusal } from '../support/index.js'

const schema = z.object({ port: z.int().default(80), url: z.string().optional() })
const over = (text) => ({ 'app.jes': 'port = 1', 'app.local.jes': text })

test.each([
  [over('port = env.PORT ?? @inherit'), {}, 1],
  [over('port = env.PORT ?? @inherit'), { PORT: '' }, 1],
  [over('port = env.PORT ?? @inherit'), { PORT: '9' }, 9],
  [over('port = env.A ?? env.B ?? @inherit'), { B: '9' }, 9],
  [over('port = env.PORT ?? @unset'), {}, 80],
  [over('port = env.PORT ?? @unset'), { PORT: '9' }, 9],
  ['port = env.PORT ?? @inherit', {}, 80],
])('%j with %j gives %d', (files, env, port) => {
  expect(load(files, { schema, env, strict: true }).config.port).toBe(port)
})

test('it is settled before layers merge, at any depth', () => {
  const files = {
    'app.jes': 'db { a = 1, b = 2 } url = `:${db.a}` list [{ a = env.N ?? @unset }] n = 1',
    'app.development.jes': 'db = env.DB ?? @inherit n = env.M ?? @inherit',
    'app.local.jes': 'db { b = 3 }',
  }
  expect(load(files, { env: { M: '5' } }).config).toEqual({ db: { a: 1, b: 3 }, url: ':1', list: [{}], n: 5 })
})

test('it means the variable alone', () => {
  const text = "env { A = 'file' } a = env.A ?? @unset b = env.B ?? @unset"
  const host = { env: { A: 'host', B: 'host' } }
  expect(load(text, { host, env: { A: 'real' } }).config).toEqual({ env: { A: 'file' }, a: 'real' })
  expect(parse(text, { host })).toEqual({ env: { A: 'file' } })
})

test.each([
  'a = @inherit',
  'a = b ?? @unset',
  'a = env.A ?? 1 ?? @inherit',
  'a = env.A ?? @unset ?? 1',
  'a = env.A == @unset',
  'a [env.A ?? @unset]',
  'a = `${env.A ?? @inherit}`',
])('%j is refused', (text) => {
  expect(failure(() => parse(text)).diagnostics[0].code).toBe('invalid-expression')
})

test('a plain variable that is unset suggests them', () => {
  expect(refusal('port = env.PORT', { schema }).message).toMatch(/@inherit.*@unset/)
})

test('format, edit and visit know them', () => {
  expect(format('a=env.A??@inherit')).toBe('a = env.A ?? @inherit\n')
  expect(edit('a = env.A ?? @unset // kept', 'a', 1)).toBe('a = 1 // kept')
  const seen = []
  visit('a = env.A ?? @inherit b = env.B ?? @unset', {
    onInherit: (...span) => seen.push(span),
    onUnset: (start) => seen.push(start),
  })
  expect(seen).toEqual([[13, 21], 35])
})
