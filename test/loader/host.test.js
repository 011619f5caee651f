import fs from 'node:fs'
import fc from 'fast-check'
import { loadConfigSync, parse } from 'jeson'
import { namedEnum } from 'jeson/schema'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { SEEDED } from '../support/documents.js'
import { failure, load, project } from '../support/index.js'

test.each([
  undefined,
  z.object({ delegate: z.custom(), inner: z.unknown(), list: z.unknown(), own: z.object({ a: z.array(z.int()) }) }),
])('the host keeps its identity and is never frozen, while plain data is (%#)', (schema) => {
  const host = { inner: {}, list: [{}] }
  host.inner.host = host
  const { config } = load('delegate = self inner = inner list = list own { a [1] }', { host, schema })
  expect(config.delegate).toBe(host)
  expect(config.inner).toBe(host.inner)
  expect(config.list).toBe(host.list)
  expect([host, host.inner, host.list, host.list[0]].filter(Object.isFrozen)).toEqual([])
  expect([config, config.own, config.own.a].every(Object.isFrozen)).toBe(true)
})

test('a part of the host that a schema passes on is not copied or frozen either', () => {
  const host = { user: { prefs: { dark: true } } }
  const { config } = load('user = user', { host, schema: z.object({ user: z.object({ prefs: z.unknown() }) }) })
  expect(config.user.prefs).toBe(host.user.prefs)
  expect([host.user, host.user.prefs].filter(Object.isFrozen)).toEqual([])
})

test('nothing that the app holds is frozen or changed, wherever it comes in', () => {
  const cyclic = {}
  cyclic.me = cyclic
  const held = {
    defaults: { db: { a: [1] }, cyclic, at: new Date(0) },
    overrides: { db: { b: {} } },
    table: { Big: { size: 1 } },
    fallback: { deep: {} },
    made: { x: {} },
  }
  const before = structuredClone(held)
  const schema = z.looseObject({
    kind: namedEnum(held.table),
    fallback: z.any().default(held.fallback),
    made: z.int().transform(() => held.made),
  })
  const { config } = load("kind = 'Big' made = 1 db { a += [2] }", {
    schema,
    defaults: held.defaults,
    overrides: held.overrides,
  })
  expect(config).toMatchObject({ db: { a: [1, 2], b: {} }, fallback: { deep: {} }, made: { x: {} } })
  expect(config.kind).toBe(held.table.Big)
  expect(config.cyclic).toBe(cyclic)
  expect(config.at).toBe(held.defaults.at)
  expect(held).toEqual(before)
  const theirs = [
    held.defaults.db,
    held.defaults.db.a,
    cyclic,
    held.overrides.db.b,
    held.table.Big,
    held.fallback.deep,
    held.made,
    held.made.x,
  ]
  expect(theirs.filter(Object.isFrozen)).toEqual([])
})

test('a getter is read afresh on each load, and env comes after the host', () => {
  let reads = 0
  const host = {
    get n() {
      return ++reads
    },
    env: { A: 'host' },
  }
  const options = {
    cwd: project({ 'app.jes': 'n = n e = [env.A, env.B, env.toString ?? 0]' }),
    host,
    env: { A: 'real', B: 'real' },
  }
  expect(loadConfigSync(options).config).toEqual({ n: 1, e: ['host', 'real', 0] })
  expect(loadConfigSync(options).config.n).toBe(2)
})

test('resolve gives the validated config for another host, with no file access', () => {
  const cwd = project({ 'app.jes': 'title = `Hi ${user}`\nage = age' })
  const loaded = loadConfigSync({
    cwd,
    host: { user: 'A', age: 1 },
    schema: z.object({ title: z.string(), age: z.int(), more: z.int().default(7) }),
  })
  fs.rmSync(cwd, { recursive: true })
  expect(loaded.resolve({ user: 'B', age: 2 })).toEqual({ title: 'Hi B', age: 2, more: 7 })
  expect(Object.isFrozen(loaded.resolve({ user: 'B', age: 2 }))).toBe(true)
  expect(failure(() => loaded.resolve({ user: 'B', age: 'x' })).diagnostics).toMatchObject([
    { origin: 'app.jes:2:7', message: "expected an integer, got 'x'. The value comes from the host." },
  ])
  expect(loaded.config.title).toBe('Hi A')
})

test('resolve agrees with a full resolution, for any host', () => {
  const name = fc.constantFrom('a', 'b', 'a.b', 'a.0', 'b.a', 'a.b.a', 'self', 'self.a', 'x', 'constructor')
  const expression = fc.tuple(name, name, fc.nat(4)).map(([one, other, form]) => {
    return [
      one,
      `${one} ?? ${other}`,
      `${one} ?? ${other} ?? 1`,
      `\`<\${${one} ?? ${other}}>\``,
      `[${one}, { x = ${other} }]`,
    ][form]
  })
  const leaf = fc.constantFrom(null, undefined, 0, 'text', [{ b: 1 }])
  const holder = (part) => fc.record({ a: part, b: part, 'a.b': leaf }, { requiredKeys: [] })
  const result = (work) => {
    try {
      return work()
    } catch (error) {
      return error.diagnostics.map(({ code, column }) => [code, column])
    }
  }
  const firstHost = { a: 1, b: 1, x: 1, 'a.b': 1, 'a.0': 1, 'b.a': 1, 'a.b.a': 1 }
  fc.assert(
    fc.property(expression, expression, holder(fc.oneof(leaf, holder(leaf))), (one, other, host) => {
      const text = `p = ${one} q { r = ${other} }`
      const loaded = result(() => load(text, { host: firstHost }))
      fc.pre(!Array.isArray(loaded))
      expect(result(() => loaded.resolve(host))).toEqual(result(() => parse(text, { host })))
    }),
    SEEDED,
  )
})

test("what a transform does to its input for one host is not in the next host's config", () => {
  const text = 'name = tenant, shared { seen [], rows [{ n = 0 }], __proto__ { n = 0 } }'
  const schema = z.any().transform(({ name, shared }) => {
    shared.seen.push(name)
    shared.rows[0].n++
    Object.getOwnPropertyDescriptor(shared, '__proto__').value.n++
    return shared
  })
  const loaded = load(text, { schema, host: { tenant: 'first' } })
  for (const tenant of ['a', 'b', 'c'])
    expect(JSON.stringify(loaded.resolve({ tenant }))).toBe(
      `{"seen":["${tenant}"],"rows":[{"n":1}],"__proto__":{"n":1}}`,
    )
})
