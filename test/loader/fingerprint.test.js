// `fingerprint`: equal for equal values, whatever their order or source, and different otherwise.
import { pbkdf2Sync } from 'node:crypto'
import { secret } from 'jeson/schema'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { load, until } from '../support/index.js'
import { holding, watching } from '../support/sources.js'

const of = (text, options, path) => load(text, options).fingerprint(path)

test('is PBKDF2 of the values, in a form that never changes', async () => {
  const text = '{"a":[number 1,object null,boolean true],"b":"x"}'
  expect(await of("b = 'x' a [1, null, true]")).toBe(
    pbkdf2Sync(text, 'jeson fingerprint', 100_000, 6, 'sha512').toString('hex'),
  )
})

test('is equal for equal values, in any order and from any layer, marked or not', async () => {
  const schema = z.object({ db: z.object({ password: secret(), port: z.int() }) })
  const prints = await Promise.all([
    of("db { password = 'hunter22', port = 1 }"),
    of("// a comment\ndb { port = 1, password = 'hunter22' }", { schema }),
    of('db { port = 1 }', { schema, envPrefix: 'APP', env: { APP_DB_PASSWORD: 'hunter22' } }),
  ])
  expect(new Set(prints).size).toBe(1)
})

class Hidden {
  #text
  constructor(text) {
    this.#text = text
  }
  get length() {
    return this.#text.length
  }
}

test('differs for values that differ, also within a secret, a built-in or a class', async () => {
  const plain = ['1', "'1'", '[1]', '[[1]]', "['a,b']", "['a', 'b']", '{}', '[]', 'null', "'null'"].map((text) =>
    of(`a = ${text}`),
  )
  const makers = [(text) => new Hidden(text), (text) => new Set([text]), (text) => new URL(`http://${text}`)]
  const schemas = [secret(), ...makers.map((make) => z.string().transform(make))]
  const made = schemas.flatMap((a, index) =>
    ['x', 'y'].map((text) => of(`a = '${text}${index}'`, { schema: z.object({ a }) })),
  )
  const prints = await Promise.all([...plain, ...made])
  expect(new Set(prints).size).toBe(prints.length)
})

test('ignores the order of a Set', async () => {
  const schema = z.object({ a: z.array(z.int()).transform((list) => new Set(list)) })
  expect(await of('a [1, 2]', { schema })).toBe(await of('a [2, 1]', { schema }))
})

test("of a path follows that value alone, and a watcher's follows its config", async () => {
  const live = holding("db { password = 'first' } size = 1")
  const { watcher, configs } = await watching({ files: [], remote: [live] })
  const prints = () =>
    Promise.all([watcher.fingerprint(), watcher.fingerprint('db.password'), watcher.fingerprint(['size'])])
  const before = await prints()
  live.text = "db { password = 'other' } size = 1"
  await until(() => expect(configs).toHaveLength(1))
  expect((await prints()).map((print, index) => print === before[index])).toEqual([false, false, true])
  await expect(watcher.fingerprint('db.pasword')).rejects.toThrow("Did you mean 'db.password'?")
})
