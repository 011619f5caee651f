import { parse, visit } from 'jeson/core'
import { describe, expect, test } from 'vitest'
import { failure } from '../support/index.js'

test.each([
  ['a = 9007199254740991', 9007199254740991],
  ['a = 9007199254740992', 9007199254740992n],
  ['a = -0xFFFFFFFFFFFFFFFF', -0xffffffffffffffffn],
  ['a = 9007199254740992.0', 9007199254740992],
  ['a = -0', -0],
  ['a = 0e999', 0],
  ['a = 0.1234567890123456789', 0.12345678901234568],
  ['a = 5e-324', 5e-324],
  ["a = 'tab\there'", 'tab\there'],
  ['a = "\u2028\u0085"', '\u2028\u0085'],
  ['a = `1\r2\u20283\r\n4`', '1\n2\n3\n4'],
  ['a = `$ $x {y} \\$\\``', '$ $x {y} $`'],
  ['a\u3000=\u2003true\v\f\u0085', true],
  ['null-x = 1 a = null-x', 1],
  ['𝒳 = 1 e\u0301 = 𝒳 a = e\u0301', 1],
  ['a=[1"x"true{}]', [1, 'x', true, {}]],
  ['a = @unset', undefined],
  ['a += [1]', [1]],
  ['a = [{ b = @unset }]', [{}]],
])('%j', (text, value) => {
  expect(parse(text).a).toStrictEqual(value)
})

test.each([
  ['a = 2024-01-01', 'invalid-number', '1:5', "'2024-01-01'"],
  ['a = [1-2]', 'invalid-number', '1:6', 'is not a number'],
  ['a = 1__000', 'invalid-number', '1:5', 'is not a number'],
  ['a = -Infinity', 'unquoted-text', '1:5', 'quotes'],
  ['a = ./logs', 'unquoted-text', '1:5', "'./logs'"],
  ['a = /var/log', 'unquoted-text', '1:5', "'/var/log'"],
  ['a = http://x.test/y\nb = 1', 'unquoted-text', '1:5', "a URL needs quotes around it: 'http://x.test/y'"],
  ['a = [http://x.test]', 'unquoted-text', '1:6', 'a URL'],
  ['a = C:\\data', 'unquoted-text', '1:5', 'Windows path'],
  ['a = me@x.test', 'unquoted-text', '1:5', "'me@x.test'"],
  ['a = 12:30', 'unquoted-text', '1:5', "'12:30'"],
  ['a = two words\nb = 1', 'unquoted-text', '1:5', "'two words'"],
  ['a =\nb = 1', 'missing-value', '1:1', 'the key a has no value'],
  ['a =\nb { c = 1 }', 'missing-value', '1:1', 'the key a has no value'],
  ['a = #fff\nb = 1', 'missing-value', '1:1', 'starts a comment'],
  ['a { b = }', 'missing-value', '1:5', 'no value'],
  ['a = b ??', 'missing-value', '1:7', 'needs a value'],
  ['[db]\nport = 1', 'unexpected-character', '1:1', 'db { … }'],
  ['a = 1\n[db.pool]\nmax = 1', 'unexpected-character', '2:1', 'db { pool { … } }'],
  ['a:\n  - x', 'unexpected-character', '2:3', 'YAML'],
  ['a/b = 1', 'unexpected-character', '1:2', 'Put the key in quotes'],
  ['a = [b = 1]', 'unexpected-character', '1:8', 'holds values'],
  ['a = 1\u200b', 'unexpected-character', '1:6', 'U+200B'],
  ['a = "\u001b[2J"', 'unexpected-character', '1:6', '\\u001b'],
  ['a = 1\n<<<<<<< HEAD\nb = 1', 'merge-conflict', '2:1', 'merge'],
  ['a = [1\n=======\n2]', 'merge-conflict', '2:1', 'merge'],
  ["a = '\\u12'", 'invalid-escape', '1:6', 'four hexadecimal'],
  ["a = '\\`'", 'invalid-escape', '1:6', 'not an escape'],
  ["a = 'C:\\'", 'unclosed-string', '1:5', 'A backslash is written'],
  ['a = `x\ny', 'unclosed-string', '1:5', 'backtick'],
  ['a = `${b`', 'invalid-expression', '1:6', 'never closed'],
  ['a = `${1}`', 'invalid-expression', '1:6', 'holds a reference'],
  ['a = `${b == 1}`', 'invalid-expression', '1:6', 'holds a reference'],
  ['a = 1 == 1 == 1', 'invalid-expression', '1:12', 'does not chain'],
  ['a = [@unset]', 'invalid-expression', '1:6', 'whole value'],
  ['a = b ?? @unset', 'invalid-expression', '1:10', 'whole value'],
  ['a = @unset ?? 1', 'invalid-expression', '1:12', 'whole value'],
  ['a += 1', 'invalid-append', '1:6', 'takes an array'],
  ['a = [1}', 'mismatched-bracket', '1:7', 'expected ]'],
  ['-1.5e+3', 'invalid-root', '1:1', 'lone value'],
  ['true', 'invalid-root', '1:1', 'lone value'],
  ['\ufeffa = ;', 'unexpected-character', '1:5', 'semicolon'],
  ['a = 1\u2028\v\rb = ;', 'unexpected-character', '4:5', 'semicolon'],
])('%j is refused with a hint', (text, code, position, hint) => {
  const [diagnostic] = failure(() => parse(text)).diagnostics
  expect([diagnostic.code, `${diagnostic.line}:${diagnostic.column}`]).toEqual([code, position])
  expect(diagnostic.message).toContain(hint)
})

test('a repeated key is found however it is spelt, and among many', () => {
  const many = Array.from({ length: 300 }, (_, index) => `k${index} = 1`).join('\n')
  const warnings = []
  expect(parse(`${many}\n"\\u006b7" = 2`, { file: 'x.jes', onWarning: (each) => warnings.push(each) }).k7).toBe(2)
  expect(warnings).toMatchObject([
    { code: 'duplicate-key', origin: 'x.jes:301:1', message: expect.stringContaining('x.jes:8:1') },
  ])
  expect(failure(() => parse("a = 1 'a' = 2", { strict: true })).diagnostics[0].code).toBe('duplicate-key')
})

test('no input changes a prototype', () => {
  for (const text of ['__proto__ { x = 1 }', '__proto__ { x = y } y = 1']) {
    const value = parse(text, { reviver: (_, part) => part })
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
    expect(Object.getOwnPropertyDescriptor(value, '__proto__').value).toEqual({ x: 1 })
  }
  expect({}.x).toBeUndefined()
})

test('a report keeps control characters from the terminal, and marks the place on a long line', () => {
  const { message } = failure(() =>
    parse(`/* ${'x'.repeat(500)} \u001b[31m\t名 */ a = 30s /* ${'y'.repeat(500)} */`, { file: 'a\u001b.jes' }),
  )
  const [, line, marker] = message.split('\n')
  expect(message).not.toContain('\u001b')
  expect(line.length).toBeLessThan(140)
  expect(marker.indexOf('^^^')).toBe(line.indexOf('30s') + 1)
})

test('an excerpt never cuts a character in two', () => {
  expect(failure(() => parse('a = 😀')).diagnostics[0].excerpt).toBe('  1 | a = 😀\n    |     ^^')
  const wide = `/* ${'😀'.repeat(80)} */`
  for (const gap of ['', ' ']) expect(failure(() => parse(`${wide}${gap}; ${wide}`)).message).not.toContain('\\ud')
})

describe('options', () => {
  test('numbers', () => {
    const text = '[12345678901234567890, 1.10, -0, 1e400]'
    expect(parse(text, { numbers: 'float' })).toEqual(JSON.parse(text))
    expect(parse(text, { numbers: 'string' })).toEqual(['12345678901234567890', '1.10', '-0', '1e400'])
    expect(parse("a = 1.0 b = a == 1 c = a == '1.0'", { numbers: 'string' })).toEqual({ a: '1.0', b: true, c: false })
  })

  test.each(['\\ud800', '\ud800', '\\u0000', '\\uffff', '\\ufdd0', '\u{10ffff}'])('unicode: %j', (written) => {
    const text = `{"k${written}": "x${written}😀"}`
    expect(parse(text)).toEqual(JSON.parse(text))
    expect(parse(text, { unicode: 'replace' })).toEqual({ 'k\ufffd': 'x\ufffd😀' })
    expect(failure(() => parse(text, { unicode: 'strict' })).diagnostics[0]).toMatchObject({
      code: 'invalid-unicode',
      column: 2,
    })
  })

  test('allowTrailingText', () => {
    expect(parse('{ a = 1 } /* and then ;', { allowTrailingText: true })).toEqual({ a: 1 })
  })

  test.each([
    '',
    '"a": 1',
    '{a: 1}',
    "{'a': 1}",
    '{"a" = 1}',
    '{"a" 1}',
    '{"a": 1,}',
    '{"a": @unset}',
    '{"a" += []}',
    '("a": 1)',
    '[1 2]',
    '[1,]',
    '[+1]',
    '[.5]',
    '[5.]',
    '[0xF]',
    '[a]',
    '[`a`]',
    '[1 ?? 2]',
    '[1 == 2]',
    '["\\\'"]',
    '["\t"]',
    '[] // c',
    '[/* c */]',
    '[\u00a0]',
    '[\f]',
  ])("syntax: 'json' refuses %j", (text) => {
    expect(() => parse(text)).not.toThrow()
    expect(failure(() => parse(text, { syntax: 'json' })).diagnostics[0].code).toBe('not-json')
  })

  test('a reviver works as in JSON.parse, and gets the path', () => {
    const text = '{"a": [1, {"b": 2}, 3], "c": 3}'
    const run = (read) => {
      const calls = []
      const value = read(function (key, part) {
        calls.push([key, JSON.stringify(part), JSON.stringify(this)])
        return part === 3 ? undefined : typeof part === 'number' ? part * 10 : part
      })
      return { calls, value }
    }
    expect(run((reviver) => parse(text, { reviver }))).toEqual(run((reviver) => JSON.parse(text, reviver)))
    const host = { app: { n: 1 } }
    const revived = parse('a [1] b = a c = app', { host, reviver: (_, part, path) => (part === 1 ? path : part) })
    expect(revived).toEqual({ a: [['a', 0]], b: [['b', 0]], c: { n: 1 } })
    expect(revived.c).toBe(host.app)
  })

  test('a wrong call says what is wrong', () => {
    expect(failure(() => parse('', { strcit: true })).message).toContain("Did you mean 'strict'?")
    expect(failure(() => parse('', { numbers: 'big' })).message).toContain("'auto' or 'float' or 'string'")
    expect(failure(() => parse('', { encoding: 'klingon' })).message).toContain('name of an encoding')
    expect(failure(() => parse(undefined)).message).toContain('a string or bytes')
  })
})

test('visit gives events with offsets', () => {
  const text = 'a [1] # c\nb = x ?? `t${y}` c = @unset'
  const names = [
    'DictionaryStart',
    'DictionaryEnd',
    'ArrayStart',
    'ArrayEnd',
    'Key',
    'Value',
    'Reference',
    'Template',
    'Operator',
    'Unset',
    'Comment',
  ]
  const events = []
  visit(
    text,
    Object.fromEntries(names.map((name) => [`on${name}`, (...details) => events.push([name, ...details].join(' '))])),
  )
  expect(events).toEqual([
    'DictionaryStart 0',
    'Key a 0 1',
    'ArrayStart 2',
    'Value 1 3 4',
    'ArrayEnd 5',
    'Comment # c 6 9',
    'Key b 10 11',
    'Reference x 14 15',
    'Operator ?? 16 18',
    'Reference y 23 24',
    'Template t, 19 26',
    'Key c 27 28',
    'Unset 31 37',
    'DictionaryEnd 37',
  ])
  expect(failure(() => visit('a = [', {})).diagnostics[0].code).toBe('unclosed-bracket')
})
