import vm from 'node:vm'
import { parse } from 'jeson'
import { describe, expect, test } from 'vitest'
import { failure, load, refusal } from '../support/index.js'
import { native } from '../support/platform.js'

function warningsOf(text, host) {
  const warnings = []
  parse(text, { host, onWarning: ({ message }) => warnings.push(message) })
  return warnings
}

test.each([
  ["'a.b' { c = 1 } a { b { c = 2, d = 3 } } x = [a.b.c, a.b.d]", [1, 3]],
  ['l [{ p = 1 } { p = 2 }] x = l.p.1', 2],
  ["l [{ 'a.b' = 1 } { a { b = 2 } } 3] x = l.a.b", [1, 2, null]],
  ['d { 0 = 1 } x = d.0', 1],
  ['l [1 2] x = l.length', [null, null]],
  ['a { n = 1, m = c } b = a c = b.n x = a', { n: 1, m: 1 }],
  ['t = 1 x { t = `${t}!` }', { t: '1!' }],
  ['db { primary = 1 } x { db = db.primary }', { db: 1 }],
  ['x [{ p = 1, all = x.p } { p = 2 }]', [{ p: 1, all: [1, 2] }, { p: 2 }]],
  ['self = 1 x = self', 1],
  ['x = nope ?? { a = 1, b = a }', { a: 1, b: 1 }],
  ['n = 9007199254740993 x = `${n}`', '9007199254740993'],
  ['x = [nope == null, nope != 1, null == false]', [true, true, false]],
])('%s', (text, value) => {
  expect(parse(text).x).toEqual(value)
})

test('a projection that would hold the reference itself is passed over', () => {
  const host = { items: { name: 'outer' } }
  expect(parse('items [{ name = items.name }]', { host })).toEqual({ items: [{ name: 'outer' }] })
  expect(parse('all = items.name items [{ name = items.name }]', { host }).all).toEqual(['outer'])
})

test.each([
  ['a { x = b } b { y = a }', 'a → a.x → b.y → a'],
  ['a = `${b}` b = a ?? 1', 'a → b → a'],
  ['a = b.x b = a.y', 'a → b → a'],
  ['x = a.n a = [b] b = a', 'a → x → a'],
])('the cycle in %j shows its chain', (text, chain) => {
  expect(failure(() => parse(text)).diagnostics).toMatchObject([
    { code: 'reference-cycle', message: expect.stringContaining(chain) },
  ])
})

test('a miss suggests what was meant', () => {
  expect(warningsOf('db { port = 1 } a = db.prot b = NULL c = siteNme d = word', { siteName: 'x' })).toEqual([
    expect.stringContaining('Did you mean db.port?'),
    expect.stringContaining('Did you mean null?'),
    expect.stringContaining('Did you mean siteName?'),
    expect.stringContaining("put it in quotes: 'word'"),
  ])
  expect(warningsOf('a = x ?? y ?? 1 b = x == null')).toEqual([])
  expect(warningsOf("mode = 'prod' a = mode == prod b = x ?? y")).toHaveLength(2)
})

test('every broken template and comparison is in one report', () => {
  const { diagnostics } = failure(() => parse('n = null l [] a = `${x}` b = `${n}` c = l == 1 d = `${a}`'))
  expect(diagnostics.map(({ code }) => code)).toEqual(['no-match', 'invalid-template-value', 'invalid-comparison'])
})

describe('the host', () => {
  class Base {
    #count = 0
    get count() {
      return ++this.#count
    }
    whoAmI() {
      return this
    }
  }
  class App extends Base {
    table = new Map([
      ['k', { n: 1 }],
      ['a.b', 2],
    ])
    Model = Base
    list = [{ n: 1 }, {}]
    date = new Date()
    iterator = [].values()
    missing = undefined
    get broken() {
      throw new RangeError('not ready')
    }
  }

  test('gives properties, getters, map entries and bound methods', () => {
    const host = new App()
    const value = parse(
      'a = [count count] b = [table.k.n table.a.b] c = list.n m = whoAmI l = list me = self M = Model',
      { host },
    )
    expect(value).toMatchObject({ a: [1, 1], b: [1, 2], c: [1, null] })
    expect(value.m.call(undefined)).toBe(host)
    expect(value.l).toBe(host.list)
    expect(value.me).toBe(host)
    expect(value.M).toBe(Base)
    expect(parse('a = k', { host: new Map([['k', 1]]) })).toEqual({ a: 1 })
    expect(
      parse('a = any.thing', { host: new Proxy({}, { get: (_, key) => (key === 'any' ? { thing: 1 } : undefined) }) })
        .a,
    ).toBe(1)
  })

  test.each([
    'missing',
    'table.size',
    'table.get',
    'date.getTime',
    'iterator.next',
    'whoAmI.name',
    'Model.prototype',
    'self.constructor',
    'list.0.__proto__',
    'toString',
  ])('has no match for %s', (name) => {
    expect(warningsOf(`a = ${name}`, new App())).toEqual([expect.stringContaining('no match')])
  })

  test("has no match for another realm's built-ins", () => {
    expect(parse('a = [valueOf, n]', { host: vm.runInNewContext('({ n: 1 })') }).a).toEqual([null, 1])
  })

  test('reports a getter that throws at the reference', () => {
    const error = failure(() => parse('\na = broken', { host: new App() }))
    expect(error.diagnostics).toMatchObject([{ code: 'host-error', line: 2, column: 5, path: ['a'] }])
    expect(error.cause).toEqual(new RangeError('not ready'))
  })
})

describe('layers', () => {
  const layered = (...texts) =>
    Object.fromEntries(texts.map((text, index) => [index ? `app.d/${index}.jes` : 'app.jes', text]))

  test.each([
    [
      ['p { q { a = 1, b = 2 }, l [1], u = 1 } x = p', 'x { q { b = 3 }, l += [2], u = @unset }'],
      { q: { a: 1, b: 3 }, l: [1, 2] },
    ],
    [['p { n = 1 } x = p', 'x { s = `${n}` }', 'x { n = 2 }'], { n: 2, s: '2' }],
    [['p { n = 1, s = `${n}` } x = p', 'x { n = 2 }'], { n: 2, s: '1' }],
    [['p { n = 1 } x = custom ?? p', 'x { m = 2 }'], { n: 1, m: 2 }],
    [['p = 1 x = p', 'x { m = 2 }'], { m: 2 }],
    [['x = fromHost', 'x { m = 2 }'], { m: 2 }],
    [['x = nope', 'x { m = 2 }'], { m: 2 }],
    [
      ['l [1] x = l', 'x += [2]', 'x += [3]'],
      [1, 2, 3],
    ],
    [['x [1]', 'x = @unset', 'x += [2]'], [2]],
    [['x { a = 1 }', 'x = @unset', 'x { b = 2 }'], { b: 2 }],
  ])('%j', (texts, value) => {
    const { config, warnings } = load(layered(...texts), { host: { fromHost: { n: 1 } } })
    expect(config.x).toEqual(value)
    expect(warnings).toEqual([])
  })

  test.each(['x = 1', 'x = null', 'x { }', 'n = 1 x = n', 'x = hostList'])(
    'appending to %j is an error that names both places',
    (base) => {
      const { diagnostics } = refusal(layered(base, 'x += [1]'), { host: { hostList: [] } })
      expect(diagnostics).toMatchObject([
        { code: 'invalid-append', origin: native('app.d/1.jes:1:6'), message: expect.stringContaining('app.jes:1:') },
      ])
    },
  )
})

test.each([
  [['all = r.t', "r [{ t = 'Home' }, { t = r.t.0 }]"], { all: ['Home', 'Home'] }],
  [['all = r.t', 'r [{ t = r.t.0 }]'], { all: ['host'] }],
  [['x = l.a.b', 'l [{ a.b = l.a.b, a { b = 1 } }]'], { x: [null] }],
  [['c [{ b = a.0 }]', 'a = c.b'], { a: ['host'] }],
  [['self { a = 1 }', 'x = self.a', 'y = self.r'], { x: 1, y: null }],
  [['x = 1e16 == 10000000000000000'], { x: true }],
])('the order of %j does not matter', (entries, expected) => {
  const host = { r: [{ t: 'host' }], a: ['host'] }
  for (const order of [entries, entries.toReversed()]) expect(parse(order.join('\n'), { host })).toMatchObject(expected)
})

test('an empty layer over a reference changes nothing', () => {
  const host = { a: { x: 1 } }
  expect(load({ 'app.jes': 'a = b b { x = a.x }', 'app.local.jes': 'a {}' }, { host }).config.a).toEqual({ x: 1 })
})

test.each(['env.DB ?? `pg://${env.HOST}`', 'env.DB ?? broken'])('the overridden %s cannot fail a load', (base) => {
  const host = {
    get broken() {
      throw new Error('asked')
    },
  }
  expect(load({ 'app.jes': `db = ${base}`, 'app.local.jes': 'db { a = 1 }' }, { host }).config).toEqual({
    db: { a: 1 },
  })
})

test("none of the host's code runs but its getters, and a class keeps its identity", () => {
  const map = Object.assign(new Map([['k', 1]]), { get: () => expect.unreachable() })
  expect(parse('a = map.k b = String', { host: { map, String } })).toEqual({ a: 1, b: String })
  const unlisted = new Proxy({}, { ownKeys: () => expect.unreachable() })
  expect(warningsOf('a = nope', unlisted)).toHaveLength(1)
})
