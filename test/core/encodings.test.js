import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { loadConfigSync, parse } from 'jeson'
import { describe, expect, test } from 'vitest'
import { encoded, failure, load, project, refusal, UNICODE_ENCODINGS } from '../support/index.js'
import { isWindows, native } from '../support/platform.js'

const latin1 = (text) => Buffer.from(text, 'latin1')

describe.each(
  UNICODE_ENCODINGS.flatMap((name) => [
    [name, '\ufeff'],
    [name, ''],
  ]),
)('%s with the mark %j', (encoding, mark) => {
  test.each([
    ["a = 'é😀\ufffd'\n", { a: 'é😀\ufffd' }],
    ["名前 = '一東京'", { 名前: '一東京' }],
    [`имя='${'настройка'.repeat(5)}'`, { имя: 'настройка'.repeat(5) }],
    [`// ${'設定ファイル'.repeat(100)}\na = 1`, { a: 1 }],
    ['{}', {}],
    ['\n', {}],
  ])('reads %j', (text, value) => {
    expect(parse(encoded(mark + text, encoding))).toEqual(value)
  })

  test.each(['\n', '\r\n', '\r'])('reads every kind of file, with the line end %j', (lineEnd) => {
    const saved = (text) => encoded(mark + text.replaceAll('\n', lineEnd), encoding)
    const files = {
      'app.jes': saved("a = 'é' // c\nc = ''\nd = ''\n"),
      'app.local.json': saved('{\n"b": "ü"\n}\n'),
      '.env': saved('APP_C = ñ \n# c\nAPP_D_FILE=secret\n'),
      secret: saved(' pä ss \n'),
    }
    expect(load(files, { dotenv: true, envPrefix: 'APP', strict: true }).config).toEqual({
      a: 'é',
      b: 'ü',
      c: 'ñ',
      d: ' pä ss ',
    })
  })
})

test.each([
  ['a code page', latin1("a = 1\nb = 'caf\xe9'"), 9],
  ['a cut-off character', Buffer.from("a = '\ufffd'\nb = 'é").subarray(0, -1), 6],
  ['an overlong form', latin1("a = 1\nb = '\xc0\xaf'"), 6],
  ['a lone surrogate in UTF-16', encoded("\ufeffa = 1\nb = '\ud800'", 'utf-16le'), 6],
  ['an odd byte of UTF-16', encoded('\ufeffa = 1\nb = 12', 'utf-16be').subarray(0, -1), 6],
  ['too large a UTF-32 unit', Buffer.concat([encoded('\ufeffa = 1\nb', 'utf-32le'), Buffer.from([0, 0, 0x11, 0])]), 2],
])('%s is an error at its place', (_, bytes, column) => {
  expect(failure(() => parse(bytes)).diagnostics).toMatchObject([{ code: 'invalid-encoding', line: 2, column }])
})

test('a code page is read when it is named', () => {
  const bytes = latin1("a = '\x80 caf\xe9'")
  expect(failure(() => parse(bytes)).message).toContain("encoding option, such as 'windows-1252'")
  expect(parse(bytes, { encoding: 'windows-1252' }).a).toBe('€ café')
  expect(parse(bytes, { unicode: 'replace' }).a).toBe('\ufffd caf\ufffd')
  expect(parse(latin1("a = '\x95\x5c'"), { encoding: 'shift_jis' }).a).toBe('表')
})

test("the loader's encoding leaves the Unicode files beside a legacy one as they are", () => {
  const files = { 'app.jes': latin1("a = '\xe9' c = env.C"), 'app.local.jes': "b = 'é'", '.env': latin1('\nC=\xe9') }
  expect(load(files, { encoding: 'windows-1252', dotenv: true }).config).toEqual({ a: 'é', b: 'é', c: 'é' })
  expect(refusal({ ...files, 'app.jes': '' }, { dotenv: true }).diagnostics).toMatchObject([
    { code: 'invalid-encoding', origin: '.env:2:3' },
  ])
})

test('paths may hold spaces, brackets and any letters', () => {
  const folder = 'My [app] (1) {x}/設定 é'
  const base = isWindows ? '[b] +.jes' : '[b] *.jes'
  const cwd = path.join(
    project({
      [`${folder}/ü p.jes`]: `$extends = '${base}'`,
      [`${folder}/${base}`]: 'a = 1',
      [`${folder}/ü p.d/я.jes`]: 'b = 2',
    }),
    folder,
  )
  expect(loadConfigSync({ cwd, name: 'ü p' }).config).toEqual({ a: 1, b: 2 })
})

describe.each(['app.jes', 'app.local.jes', 'app.d/x.jes', '.env', 'secret'])('in the place of %s', (name) => {
  test.each(
    [
      ['a folder', (file) => fs.mkdirSync(file), 'it is a folder'],
      ['a dangling link', (file) => fs.symlinkSync('gone', file), 'a link to gone, which does not exist'],
      ['a loop of links', (file) => fs.symlinkSync(file, file), 'loop'],
      ['a pipe', (file) => execFileSync('mkfifo', [file]), 'it is a pipe'],
      ['a device', (file) => fs.symlinkSync('/dev/zero', file), 'device'],
      ['a binary file', (file) => fs.writeFileSync(file, latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0')), 'binary data'],
    ].filter(([kind]) => name !== '.env' || kind !== 'a folder'),
  )('%s gets a clear error', (_, make, reason) => {
    const cwd = project({ 'app.jes': "a = ''", 'app.d/keep.jes': '', secret: 'x' })
    fs.rmSync(path.join(cwd, name), { force: true })
    make(path.join(cwd, name))
    const { message } = failure(() =>
      loadConfigSync({ cwd, optional: true, dotenv: true, envPrefix: 'APP', env: { APP_A_FILE: 'secret' } }),
    )
    expect(message).toContain(native(name))
    expect(message).toContain(reason)
  })
})

describe('bytes from an extension of a code page', () => {
  const read = (encoding, ...bytes) =>
    parse(Uint8Array.from([...Buffer.from("['"), ...bytes, ...Buffer.from("']")]), { encoding })[0]

  test.each([
    ['euc-kr', [0x8c, 0x63], '똠'],
    ['big5', [0x9d, 0xef], '嘅'],
    ['gbk', [0xa2, 0xe3], '€'],
    ['euc-jp', [0x81, 0x41], undefined],
    ['windows-874', [0xdb], undefined],
  ])('in %s are read rightly or refused', (encoding, bytes, right) => {
    let result
    try {
      result = read(encoding, ...bytes)
    } catch (error) {
      result = error.diagnostics[0].code
    }
    expect([right, 'invalid-encoding']).toContain(result)
  })

  test('while the code page itself is read', () => {
    expect([read('euc-kr', 0xc7, 0xd1), read('big5', 0xa4, 0xa4), read('gbk', 0xd6, 0xd0)]).toEqual(['한', '中', '中'])
  })
})
