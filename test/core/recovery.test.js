// The loader reports every syntax error of a file at once, and none that only follows from another.
import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { loadConfigSync, parse } from 'jeson'
import { expect, test } from 'vitest'
import { container, documentOf, SEEDED } from '../support/documents.js'
import { checkout, failure } from '../support/index.js'

const load = (text) => loadConfigSync({ files: [{ name: 'a.jes', text }], env: {}, onWarning() {} })
const errorsIn = (text) => failure(() => load(text)).diagnostics.map(({ code, line }) => `${line} ${code}`)

test.each([
  ['a = 30s\nb = 1\nc = 007\n', ['1 invalid-number', '3 invalid-number']],
  ["a = 'open\nb = 'C:\\data'\n", ['1 unclosed-string', '2 invalid-escape']],
  ['{"a":1s,"b":[2s,3,4s]}', ['1 invalid-number', '1 invalid-number', '1 invalid-number']],
  ['a =\nb = 1\nc =\nd { e = }\n', ['1 missing-value', '3 missing-value', '4 missing-value']],
  ['a = two words\nb = http://x/y?z=1\nc = 1\n', ['1 unquoted-text', '2 unquoted-text']],
  ['a = [1, 2\nb = 3\nc = 4s\nd = 5\n', ['2 unexpected-character', '3 invalid-number']],
  ['a {\n  b = [1, 2}\n  c = 1s\n}\n', ['2 mismatched-bracket', '3 invalid-number']],
  ['a { b = [1, 2 }\nc = 1s\n', ['1 mismatched-bracket', '2 invalid-number']],
  ['a = 1 }\nb = [1,, 2]\n', ['1 mismatched-bracket', '2 extra-comma']],
  ['a {\n  b = 1s\n  c = 2\n', ['2 invalid-number', '1 unclosed-bracket']],
  ['bad!key {\n  b = 1s\n}\nc = 2s', ['1 unexpected-character', '2 invalid-number', '4 invalid-number']],
  ['a = `x ${1}\n y = !`\nb = 1s', ['1 invalid-expression', '3 invalid-number']],
  ['a = 1;\r\nb = 2;\r\n', ['1 unexpected-character', '2 unexpected-character']],
  ['a = 1x\u2028b = 2x', ['1 invalid-number', '2 invalid-number']],
  ['a += 1\nb = @nothing\nc = 1', ['1 invalid-append', '2 unquoted-text']],
])('all errors of %j', (text, expected) => {
  expect(errorsIn(text)).toEqual(expected)
  expect(failure(() => parse(text)).diagnostics).toHaveLength(1)
})

test.each([
  'a { b { c { d = 1',
  "a { b = 'open }\nc = 1",
  'db\n  port = 1\n}\n',
  'a = `open\nand prose, with (brackets\n',
  "a = 1 /* open\nit's prose\n",
  'a = `open\nb = 1\nc = `closed`\n',
  '<<<<<<< ours\na = 1\n=======\na = 2\n>>>>>>> theirs\n',
  'list [\n  { a = 1\n  { a = 2 }\n  { a = 3 }\n]\n',
  'list =\n  { a = 1 }\n  { a = 2 }\n  { a = 3 }\n]\n',
  'hosts:\n  - one\n  - two\n  - three\n',
  "a = 'foo\n  bar baz, qux\n  more: text here'",
  '['.repeat(5000),
])('one mistake is one error: %j', (text) => expect(errorsIn(text)).toHaveLength(1))

test.each(["'", '', '|'])('the later lines of a secret that starts with %j are in no excerpt', (opening) => {
  const lines =
    'Proc-Type: 4,ENCRYPTED\nDEK-Info: AES-128-CBC,00\n\nMIIhunter+2/a9\n9hunter/x+\nhunter==\n-----END KEY-----'
  const { message } = failure(() => load(`privateKey = ${opening}-----BEGIN KEY-----\n${lines}\nport = 80s\n`))
  expect(message).not.toContain('hunter')
  expect(message).toContain('80s')
})

test.each(["password = 'abc\nhunter2=a b!'", 'password: |\n  hunter2: a b', 'password =\n  hunter2!a'])(
  'nor are those of %j',
  (text) => expect(failure(() => load(text)).message).not.toContain('hunter'),
)

test.each([
  ['port = env.PORT || 3000', 'write ??'],
  ["text = 'a' + 'b'", 'use a template'],
])('%j names the way to write it', (text, fix) => expect(failure(() => load(text)).message).toContain(fix))

function expectSameFirstError(text) {
  const firstOf = (read) => {
    try {
      read()
    } catch ({ diagnostics: [{ code, line, column, message }] }) {
      return { code, line, column, message: message.replace(/a\.jes:(\d+):(\d+)/, 'line $1, column $2') }
    }
  }
  const alone = firstOf(() => parse(text))
  if (alone && !/^(no-match|reference|invalid-(template|comparison))/.test(alone.code))
    expect(firstOf(() => load(text))).toEqual(alone)
}

test('for every prefix of every language case, the first error is the one that parse gives', () => {
  const folder = path.join(checkout, 'test/language/cases')
  const names = fs.readdirSync(folder).filter((name) => name.endsWith('.jes'))
  expect(names.length).toBeGreaterThan(50)
  for (const name of names) {
    const text = fs.readFileSync(path.join(folder, name), 'utf8')
    for (let length = 0; length <= text.length; length++) expectSameFirstError(text.slice(0, length))
  }
})

test('a damaged file is never loaded', () => {
  const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...'\'"`{}[](),=\\@\n', '/*', '${')), { maxLength: 4 })
  fc.assert(
    fc.property(documentOf(container, true), damage, ({ text }, insertions) => {
      const insert = (whole, [at, piece]) => whole.slice(0, at % whole.length) + piece + whole.slice(at % whole.length)
      expectSameFirstError(insertions.reduce(insert, text))
    }),
    SEEDED,
  )
})
