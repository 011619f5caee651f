// `@replace` and `${@url …}` in a single text: errors, events, streams, writing, encoding and advice.
import fc from 'fast-check'
import { edit, format, parse, parseStream, visit } from 'jeson/core'
import { describe, expect, test } from 'vitest'
import { SEEDED } from '../support/documents.js'
import { failure, places, refusal } from '../support/index.js'

test.each([
  ['a = @replace [1]', 5, 'Any other value replaces'],
  ['a = @replace b', 5, 'Any other value replaces'],
  ['a = @replace', 5, 'key = @replace { … }'],
  ['a = @replace {} ?? 1', 17, 'whole value'],
  ['a = b ?? @replace {}', 10, 'whole value'],
  ['a = [@replace {}]', 6, 'whole value'],
  ['@replace { a = 1 }', 1, 'key = @replace { … }'],
  ['a = @Replace {}', 5, 'Did you mean @replace?'],
  ['a = @override { b = 1 }', 5, 'Did you mean @replace?'],
  ['a = @url b', 5, 'of a template'],
  ['a = `${@uri b}`', 6, '${@url password}'],
  ['a = `${@URL b}`', 6, '${@url password}'],
  ['a = `${encodeURIComponent(b)}`', 6, '${@url password}'],
  ['a = `${@url}`', 6, 'before a reference'],
  ["a = `${@url 'b'}`", 6, 'before a reference'],
  ['a = `${b ?? @url c}`', 13, 'comes first'],
])('%s is refused, and the next line is still read', (text, column, words) => {
  const [diagnostic] = failure(() => parse(text)).diagnostics
  expect(diagnostic).toMatchObject({ code: 'invalid-expression', column, message: expect.stringContaining(words) })
  expect(places(refusal(`${text}\nz = 1s`).diagnostics)).toEqual([
    `invalid-expression app.jes:1:${column}`,
    'invalid-number app.jes:2:5',
  ])
})

test('a word that only starts like a marker is unquoted text, and JSON has no marker', () => {
  expect(failure(() => parse('a = @replace-team')).diagnostics[0].code).toBe('unquoted-text')
  expect(failure(() => parse('{"a": @replace {}}', { syntax: 'json' })).message).toContain(
    'JSON does not allow @replace',
  )
})

test('visit tells of each marker before what it marks', () => {
  const events = []
  const note =
    (name) =>
    (...rest) =>
      events.push([name, ...rest].join(' '))
  visit('a @replace { b `${@url c}` }', {
    onReplace: note('replace'),
    onUrl: note('url'),
    onDictionaryStart: note('{'),
    onReference: note('name'),
  })
  expect(events).toEqual(['{ 0', 'replace 2 10', '{ 11', 'url 18 22', 'name c 23 24'])
})

test('a stream may be cut within a marker', async () => {
  const values = []
  for await (const value of parseStream([...'[{ a = @replace { b = 1 } } `${@url c ?? "}/"}`]'], { unwrapArray: true }))
    values.push(value)
  expect(values).toEqual([{ a: { b: 1 } }, '%7D%2F'])
})

test.each([
  ['a@replace{b:@replace(c 1)}', 'a = @replace { b = @replace ( c = 1 ) }\n'],
  ['a /* 1 */ = @replace /* 2 */ {}', 'a = /* 1 */ @replace /* 2 */ {}\n'],
  ['{"a":@replace{"b":1}}', '{ "a": @replace { "b": 1 } }\n'],
])('format makes %j even', (text, expected) => expect(format(text)).toBe(expected))

test.each([
  ['a = @replace { b = 1 }', 'a.b', 2, 'a = @replace { b = 2 }'],
  ['a = @replace { b = 1 }', 'a.c', 2, 'a = @replace { b = 1, c = 2 }'],
  ['a = @replace { b = 1 }', 'a', { c: 2 }, 'a = @replace { c = 2 }'],
  ['a = @replace { b = 1 }', 'a', [1], 'a = [1]'],
  ['a @replace /* why */ { b = 1 }', 'a', 5, 'a = /* why */ 5'],
  ['a = @replace { b = 1 }\nc = 1\n', 'a', undefined, 'c = 1\n'],
  ['a = @replace { b = 1 }\n', 'c', { d: 1 }, 'a = @replace { b = 1 }\nc { d = 1 }\n'],
])('edit of %j at %s with %j', (text, path, value, expected) => expect(edit(text, path, value)).toBe(expected))

describe('URLs', () => {
  function filled(template, x) {
    const warnings = []
    const [url] = parse(`[\`${template}\`]`, {
      host: { x, scheme: 'pg', base: 'https://h' },
      strict: true,
      onWarning: (each) => warnings.push(each),
    })
    return { url, warnings }
  }

  test('any text comes back from every part, as URL reads it', () => {
    const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string()).filter((text) => !/^\.\.?$/.test(text))
    fc.assert(
      fc.property(texts, fc.constantFrom('https', 'pg'), (text, scheme) => {
        const { url, warnings } = filled(`${scheme}://X:X@h/a/X/b?q=X&r=1`.replaceAll('X', '${@url x}'), text)
        const { username, password, host, pathname, searchParams } = new URL(url)
        const parts = [username, password, ...pathname.split('/')].map(decodeURIComponent)
        expect([...parts, host, searchParams.get('q'), warnings]).toEqual([
          text,
          text,
          '',
          'a',
          text,
          'b',
          'h',
          text,
          [],
        ])
      }),
      SEEDED,
    )
  })

  test.each([
    ['a\ud800😀', 'a%EF%BF%BD%F0%9F%98%80'],
    ["!'()*~", '%21%27%28%29%2A~'],
    [1e21, '1e%2B21'],
  ])('%j is encoded as %s', (text, expected) => expect(filled('${@url x}', text).url).toBe(expected))

  test.each([
    ['pg://app:${x}@db', '12/ab', 'password'],
    ['${scheme}://app:${x}@db/shop', 'q#1', 'password'],
    ['redis://:${x}@db', '100%', 'password'],
    ['https://app:${x}@h', 'q\\z', 'password'],
    ['https://${x}@h', 'q/z', 'user'],
    ['amqp://${x}:word@h', 'q:z', 'user'],
    ['jdbc:pg://h/db?password=${x}', 'q&z', 'query value'],
    ['${base}/a?b=1&key=${x}', 'q#z', 'query value'],
    ['https://h/${x}/items', 'q#z', 'path segment'],
    ['https://h/a/${@url x}/b', '..', 'step between folders'],
  ])('%s with %j gets advice', (template, text, words) => {
    const { warnings } = filled(template, text)
    expect(warnings).toMatchObject([{ code: 'unencoded-url', advice: true, message: expect.stringContaining(words) }])
    expect(JSON.stringify(warnings)).not.toContain(text)
  })

  test.each([
    ['pg://app:${x}@db', 'p@ss:w!rd&='],
    ['pg://app:${x}@db', '12%2Fab'],
    ['pg://${x}@db', 'app:word'],
    ['pg://app:word@${x}/shop', 'db:5432'],
    ['https://${x}/a', 'h:1/base'],
    ['https://h${x}', '/a?b=1#c'],
    ['https://h/${x}', 'a?b=1'],
    ['https://h/${x}/c', '#/a'],
    ['https://h/${x}/@scope', 'a/b'],
    ['https://h/?${x}', 'a=1&b=2'],
    ['https://h/?next=${x}', 'https://other/a?b=1'],
    ['${x}/a', 'https://u:p@h/b'],
    ['docker://${x}@sha256:1', 'ghcr.io/a/b'],
    ['${x}@example.com', 'a/b'],
    ['https://h:${x} or mail me@h', '1/a'],
  ])('%s with %j gets none', (template, text) => expect(filled(template, text).warnings).toEqual([]))
})
