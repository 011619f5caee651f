// What the editor shows while a file is typed: diagnostics, completion, hover, fixes and structure.
import fs from 'node:fs'
import path from 'node:path'
import { format } from 'jeson/core'
import { describe, expect, test } from 'vitest'
import { checkout } from '../support/index.js'
import { caseCount } from '../support/platform.js'
import { SHOP, sharedEditor } from './editor.js'

const PROBE = 'z.union([z.object({ path: z.string() }), z.object({ exec: z.string() })]).optional()'
const editor = sharedEditor({
  'jeson.config.ts': SHOP.replace('  routes:', `  probe: ${PROBE},\n  routes:`),
  'parts/db.jes': 'db { port = 1 }',
  'parts/notes.txt': '',
  'shop.d/.keep': '',
})
fs.symlinkSync('parts', path.join(editor.folder, 'linked'))

describe('diagnostics', () => {
  test.each([
    ["level = 'inf'\nnmae = 'x'", ["invalid-value 'inf'", 'unknown-key nmae']],
    ['a = 1s\nb = 2s', ['invalid-number 1s', 'invalid-number 2s']],
    ['db { port = env.PORT, host = fromTheApp }', []],
    ["name = '😀😀' level = 1\r\ndebug = 2", ['invalid-value 1', 'invalid-value 2']],
    ["name = 'a'\u2028level = 1\f\u0085debug = 2\rurl = 3", ['invalid-value 1', 'invalid-value 2', 'invalid-value 3']],
    ['\ufefflevel = 1', ['invalid-value 1']],
    ["name = 'a'\nurl = 'http://${name}'", ["quoted-placeholder 'http://${name}'"]],
    ["url = 'echo ${HOME}' # '${name}'\nname = `'${url}'`", []],
    ["url = 'C:\\new'\nname = 'Note:\\nmore'", ["escape-in-path 'C:\\new'"]],
    ["url = 'C:\\\\new'", []],
  ])('of %j', (text, expected) => editor.open(text).shows(expected))

  test('an overlay is not incomplete, and follows an unsaved edit to its base', async () => {
    editor.open({
      'shop.jes': "tls { cert = 'a', key = 'b' }\nn = 1",
      'shop.production.jes': "tls { cert = 'c' }\ndb { port = n }",
    })
    await editor.shows([], 'shop.production.jes')
    editor.open("tls { cert = 'a', key = 'b' }\nn = 'one'")
    const [{ message }] = await editor.shows(["invalid-value tls { cert = 'c' }"], 'shop.production.jes')
    expect(message).toMatch(/^shop.jes:2:5 {2}db.port: expected an integer/)
  })

  test("the base's own error is shown once", async () => {
    editor.open({ 'shop.jes': 'level = 1', 'shop.test.jes': 'debug = 2' })
    await editor.shows(['invalid-value 2'], 'shop.test.jes')
  })

  test('a file that no definition reads gets no schema, nor does a text that is not saved', async () => {
    editor.open({ 'other.jes': 'level = 1\nlevel = 2', 'untitled:Untitled-1': 'level = 1s' })
    await editor.shows(['duplicate-key level'], 'other.jes')
    await editor.shows(['invalid-number 1s'], 'untitled:Untitled-1')
  })

  test('a file gets the schema as soon as an unsaved text makes it a layer', async () => {
    await editor.open({ 'parts/db.jes': "db { port = 'a' }" }).shows([], 'parts/db.jes')
    await editor.open("$extends = 'parts/db.jes'").shows(["invalid-value 'a'"], 'parts/db.jes')
    await editor.open({ 'shop.d/new.jes': 'level = 1' }).shows(['invalid-value 1'], 'shop.d/new.jes')
  })

  test('a file gets the schema through a link', async () => {
    await editor.open({ 'parts/db.jes': "db { port = 'a' }" }).shows([], 'parts/db.jes')
    await editor.open("$extends = 'linked/db.jes'").shows(["invalid-value 'a'"], 'parts/db.jes')
  })

  test('a secret is not repeated', async () => {
    const [{ message }] = await editor.open('db { login = 12345hunter }').shows(['invalid-number 12345hunter'])
    expect(message).not.toContain('hunter')
  })
})

describe('completion', () => {
  const labels = async (texts) => (await editor.open(texts).ask('completion')).map(({ label }) => label)

  test.each([
    ['db { ‸ }', ['host', 'port', 'login']],
    ['db { ‸\n port = 1 }', ['host', 'login']],
    ["db { host = 'a'\n po‸", ['port', 'login']],
    ["db {\n p‸\n host 'a' }", ['port', 'login']],
    ['db.‸', []],
    ['a = env.A ?? { b = 1 }\nurl = a.‸', ['b']],
    ['db { po‸rt = 1 }', ['host', 'port', 'login']],
    ['{ "db": { "host": "a", "p‸', ['port', 'login']],
    ["cache { type = 'redis', ‸ }", ['address']],
    ["cache {\n s‸\n type = 'memory' }", ['size']],
    ["cache { type = '‸' }", ["'memory'", "'redis'"]],
    ["routes [{ path = '/' }, { title = 'a' ‸", ['path']],
    ['level = "‸\nname = 1s', ['"debug"', '"info"', '"warn"']],
    ["align = 'R‸", ["'Left'", "'Right'"]],
    ["timeout = '90‸'", ["'90ms'", "'90s'", "'90m'", "'90h'", "'90d'", "'90w'"]],
    ['debug = ‸', ['true', 'false', 'env']],
    ["name = 'a'\ndb { port = 1, host = ‸ }", ['port', 'name', 'db', 'env']],
    ["db { port = 1 }\nurl = db.‸\nname = 'a'", ['port']],
    ['db { port = 1, host = db.‸ }', ['port']],
    ['db { port = 1 }\nurl = `a\n b ${db.p‸', ['port']],
    ["name = 'a'\nurl = `${‸}`", ['name', 'env']],
    ["routes [{ path = '/' }]\nurl = routes.‸", ['path', '0']],
    ['name = env.NAME\nurl = env.‸', ['NAME']],
    ['db = @‸', ['@replace', '@unset']],
    ['url = @‸', ['@unset']],
    ['db = @replace { ‸ }', ['host', 'port', 'login']],
    ['url = `pg://${@u‸}`', ['@url']],
    ["name = 'a'\nurl = `${@url ‸}`", ['name', 'env']],
    ['url = env.URL ?? @‸', ['@inherit', '@unset']],
    ["$extends = 'parts/‸'", ['db.jes']],
    ["$extends = ['parts/db.jes', 'parts/‸", ['db.jes']],
    ['# level = ‸', []],
    ['/* a\n level = ‸ */', []],
    ['url = `a\n level = ‸`', []],
    ["url = 'db { ‸'", []],
  ])('in %j', async (text, expected) => expect(await labels(text)).toEqual(expected))

  test.each([
    ['db {‸}', false],
    ["level = 'warn'‸", false],
    ["level = '‸'", true],
    ['{ "‸" }', true],
    ["name = 'a'\nurl = `${‸}`", true],
    ['timeout = 1.‸', false],
    ["$extends = 'parts/‸'", true],
    ['debug = true /‸', false],
  ])('the last character of %j opens a list by itself: %s', async (text, opens) => {
    const context = { triggerKind: 2, triggerCharacter: text[text.indexOf('‸') - 1] }
    expect((await editor.open(text).ask('completion', { context })).length > 0).toBe(opens)
  })

  test('an overlay gets the variant and the names of its base', async () => {
    const base = { 'shop.jes': "cache { type = 'redis' }\ndb { port = 1 }" }
    expect(await labels({ ...base, 'shop.test.jes': 'cache { ‸ }' })).toEqual(['type', 'address'])
    expect(await labels({ 'shop.test.jes': 'url = db.‸' })).toEqual(['port'])
  })

  test('with no schema, keys come from the other layers', async () => {
    expect(await labels({ 'other.jes': 'a { b = 1, c = 2 }', 'other.test.jes': 'a { b = 3, ‸ }' })).toEqual(['c'])
  })

  test.each([
    ['le‸', 'level', 'level = '],
    ['d‸', 'db', 'db {$0}'],
    ["le‸vl = 'a'", 'level', "level = 'a'"],
    ['{ "name": "a", "le‸" }', 'level', '{ "name": "a", "level":  }'],
    ["level = 'w‸x' # it's", "'warn'", "level = 'warn' # it's"],
    ['level = w‸', "'warn'", "level = 'warn'"],
    ['url = `a${@‸ name}`', '@url', 'url = `a${@url name}`'],
    ['upload = 25‸', "'25MB'", "upload = '25MB'"],
    ['db { port = 1 }\nurl = `😀${db.p‸}`', 'port', 'db { port = 1 }\nurl = `😀${db.port}`'],
  ])('in %j, %s gives %j', async (text, label, expected) => {
    const { textEdit } = (await editor.open(text).ask('completion')).find((each) => each.label === label)
    expect(editor.applied('shop.jes', [textEdit])).toBe(expected)
  })
})

describe('hover', () => {
  const shown = async (texts) => (await editor.open(texts).ask('hover')).contents.value

  test('tells what the schema and the layers say', async () => {
    const layers = { 'shop.jes': "level = 'debug'", 'shop.production.local.jes': "level = 'info'" }
    expect(await shown({ ...layers, 'shop.production.jes': "le‸vel = 'warn'" })).toBe(
      [
        "`level`: `'debug' | 'info' | 'warn'`\n",
        'How much to log, \\<b\\>loudly\\</b\\>\n',
        "- Value: `'info'`",
        "- Default: `'info'`",
        '- Variable: `SHOP_LEVEL`',
        "- Overridden by `'info'` in shop.production.local.jes:1:1",
        "- Overrides `'debug'` in shop.jes:1:1",
      ].join('\n'),
    )
    expect(await shown("le‸vel = 'debug'")).toContain("Overridden by `'warn'` in shop.production.jes")
  })

  test.each([
    ['db { port = 1 }\nu‸rl = `:${db.port}`', "Value: `':1'`"],
    ['db { port = 1 }\nurl = `:${db.po‸rt}`', '`db.port`: `integer`\n\n- Value: `1`'],
    ['u‸rl = env.URL', 'Value: known when the app runs\n- Variable: `SHOP_URL`, `URL`'],
    ['d‸b { port = 1, host = env.HOST }', 'Value: `{ port = 1, host = … }`'],
    ["na‸me = 'a`b'\nbroken = 1s", "Value: `` 'a`b' ``"],
  ])('in %j', async (text, expected) => expect(await shown(text)).toContain(expected))

  test.each([
    "db { lo‸gin = 'hunter2' }",
    "d‸b { login = 'hunter2' }",
    "db { login = 'hunter2' }\nu‸rl = `x${db.login}`",
    "wo‸rd = 'hunter2'\ndb { login = word }\nbroken = 1s",
    "wo‸rd = 'hunter2'\ndb { login = env.LOGIN ?? word }",
    "inLi‸ve = 'hunter2'",
  ])('masks the secret in %j', async (text) => {
    const value = await shown({
      'shop.test.jes': "db { login = 'hunter3' }\ninLive = 'hunter4'",
      'shop.live.jes': 'db { login = inLive }',
      'shop.jes': text,
    })
    expect(value).toContain('[secret]')
    expect(value).not.toContain('hunter')
  })
})

test('a hover says what @replace does to each layer', async () => {
  const shown = async (texts) => (await editor.open(texts).ask('hover')).contents.value
  const later = await shown({ 'shop.jes': "db { host = 'a' }", 'shop.test.jes': 'db = @rep‸lace { port = 1 }' })
  expect(later).toContain('Replaces shop.jes:1:1')
  expect(later).not.toContain('Merged')
  expect(await shown("d‸b { host = 'a' }")).toContain('Replaced by shop.test.jes:1:1')
  expect(await shown("db { ho‸st = 'a' }")).toContain('Dropped by `@replace` in shop.test.jes:1:1')
  editor.open('d‸b = @replace { port = 1 }')
  expect(await editor.ask('documentSymbol')).toMatchObject([{ detail: '@replace', children: [{ name: 'port' }] }])
})

describe('quick fixes', () => {
  test('switch the option of a union', async () => {
    editor.open({ 'shop.jes': "probe { path = '/' }", 'shop.test.jes': "probe { ‸exec = 'true' }" })
    const [{ edit }] = await editor.ask('codeAction', { context: { diagnostics: [] } })
    const fixed = editor.applied('shop.test.jes', edit.changes[editor.uriOf('shop.test.jes')])
    expect(fixed).toBe("probe = @replace { exec = 'true' }")
    await editor.open({ 'shop.test.jes': fixed }).shows([], 'shop.test.jes')
  })

  test.each([
    ["name = '1/a'\nurl = `pg://a:${‸name}@db`", "name = '1/a'\nurl = `pg://a:${@url name}@db`"],
    ["‸levle = 'info'", "level = 'info'"],
    ['{ ‸"levle": "info" }', '{ "level": "info" }'],
    ["level = ‸'inof'", "level = 'info'"],
    ["align = ‸'Rigth'", "align = 'Right'"],
    ['level = ‸info', "level = 'info'"],
    ["name = 'a'\nurl = ‸nmae", "name = 'a'\nurl = name"],
    ['timeout = ‸30s', "timeout = '30s'"],
    ['db { host = ‸http://x/y, port = 1 }', "db { host = 'http://x/y', port = 1 }"],
    ['url = ‸C:\\data # here', "url = 'C:\\\\data' # here"],
    ['‸db.port = 1', 'db { port = 1 }'],
    ["db {\n  host = 'a'\n}\n‸db.port = 1\ndebug = true\n", "db {\n  port = 1\n  host = 'a'\n}\ndebug = true\n"],
    ["db { host = 'a' }\r\n‸db.port = 1\r\n", "db { port = 1, host = 'a' }\r\n"],
    ["url = ‸'C:\\data\\new'", "url = 'C:\\\\data\\\\new'"],
    ["url = ‸'C:\\new'", "url = 'C:\\\\new'"],
    ["name = 'a'\nurl = ‸'${name} `${HOME}`'", "name = 'a'\nurl = `${name} \\`\\${HOME}\\``"],
    ['name = ‸“it’s”', "name = 'it\u2019s'"],
    ["name = ‸'open\n", "name = 'open'\n"],
    ['debug = true‸;', 'debug = true'],
    ['routes [‸}', 'routes []'],
  ])('%j becomes %j', async (text, expected) => {
    const [{ edit }] = await editor.open(text).ask('codeAction', { context: { diagnostics: [] } })
    expect(editor.applied('shop.jes', edit.changes[editor.uriOf('shop.jes')])).toBe(expected)
    await editor.open(expected).shows([])
  })

  test.each([
    ['a = [1‸;2]', 'a = [1,2]'],
    ['a = 1 ‸; a comment', 'a = 1  # a comment'],
    ['a = [‸/a, /b]', "a = ['/a', /b]"],
    ['routes [{path = ‸/a}, {path = /b}]', "routes [{path = '/a'}, {path = /b}]"],
    ['db { host = ‸a/b,port=1 }', "db { host = 'a/b',port=1 }"],
    ["url = ‸http://a.b/c?x=1, name='a'", "url = 'http://a.b/c?x=1', name='a'"],
    ['files [‸src/a.js]', "files ['src/a.js']"],
    ['hosts [‸a.com:80]', "hosts ['a.com:80']"],
    ['name = ‸${FOO}', "name = '${FOO}'"],
  ])('in %j, one value is changed: %j', async (text, expected) => {
    const [{ edit }] = await editor.open(text).ask('codeAction', { context: { diagnostics: [] } })
    expect(editor.applied('shop.jes', edit.changes[editor.uriOf('shop.jes')])).toBe(expected)
  })

  test.each([
    'db { port = 1 }\n‸db.port = 2',
    "db { host = ‸'abc }",
    "name = ‸'abc // comment",
    'name = ‸"abc\'',
    "name = 'outer'\ndb { name = 'inner' }\n‸db.login = name",
    "level = 'info'\n‸levl = 'warn'",
  ])('none is offered that could change the meaning of %j', async (text) => {
    expect(await editor.open(text).ask('codeAction', { context: { diagnostics: [] } })).toEqual([])
  })
})

test('formatting is format, and leaves a broken text alone', async () => {
  const text = "db{port=1 # why\r\nhost='😀'}"
  expect(editor.applied('shop.jes', await editor.open(`‸${text}`).ask('formatting'))).toBe(format(text))
  expect(await editor.open('‸db{port=1s}').ask('formatting')).toEqual([])
})

test('the outline and the folds survive an error', async () => {
  editor.open("‸# a\n# b\ndb {\n  port = 1s\n}\nroutes [\n  { path = '/' }\n  1\n]\n'' = `\n\n`")
  const names = (symbols) => symbols.map(({ name, children }) => (children.length > 0 ? [name, names(children)] : name))
  expect(names(await editor.ask('documentSymbol'))).toEqual([['db', ['port']], ['routes', [['0', ['path']]]], "''"])
  expect((await editor.ask('foldingRange')).map(({ startLine, endLine }) => `${startLine}-${endLine}`)).toEqual([
    '2-3',
    '5-7',
    '9-10',
    '0-1',
  ])
})

test('every prefix of every valid case gives a tree, with the keys that are complete by then', async () => {
  const folder = path.join(checkout, 'test/language/cases')
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8')
  const valid = fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.jes') && !JSON.parse(read(name.replace(/\..*/, '.json'))).error)
  expect(valid.length).toBeGreaterThan(30)
  for (const text of valid.slice(0, caseCount(valid.length)).map(read)) {
    const outlineOf = (length) => editor.open({ 'untitled:case': `‸${text.slice(0, length)}` }).ask('documentSymbol')
    const whole = await outlineOf(text.length)
    const endOf = ({ range }) =>
      editor.slice('untitled:case', { start: { line: 0, character: 0 }, end: range.end }).length
    const ends = whole.map(endOf)
    const outlines = await Promise.all(Array.from({ length: text.length }, (_, length) => outlineOf(length)))
    for (const [length, symbols] of outlines.entries()) {
      const complete = whole.filter((_, index) => ends[index] <= length).map(({ name }) => name)
      expect(
        symbols.slice(0, complete.length).map(({ name }) => name),
        text.slice(0, length),
      ).toEqual(complete)
    }
  }
})
