// Definition, references and rename, across layers, modes and `$extends`.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { SHOP, sharedEditor } from './editor.js'

const editor = sharedEditor({
  'jeson.config.ts': SHOP,
  'common/net.jes': 'net { port = 1 }\n',
  'apps/a.jes': "$extends = '../common/net.jes'\nlisten = net.port\n",
  'apps/b.jes': "$extends = '../common/net.jes'\nnet { port = 2 }\n",
  'mono/.git/HEAD': '',
  'mono/site.jes': 'host = 1',
  ...Object.fromEntries(
    ['a', 'b'].flatMap((name) => [
      [`mono/${name}/package.json`, '{}'],
      [
        `mono/${name}/jeson.config.ts`,
        "export default { name: 'site', search: { workspace: true }, overrides: { fixed: 1 } }",
      ],
      [`mono/${name}/site.jes`, 'host = 2'],
    ]),
  ),
  'node_modules/@acme/db/package.json': '{ "exports": "./base.jes" }',
  'node_modules/@acme/db/base.jes': 'pool = 1\n',
  'lib/base.jes': 'host = 1',
  'users/one.json': '{ "$extends": "../lib/base.jes", "host": 2 }',
  'users/two.jes': "$extends = 'link/base.jes', url = host",
  'yaml/base.yaml': 'list:\n  - a\nhost: h\n',
  'apps/unrelated.jes': 'net { port = 3 }\n',
})

fs.symlinkSync('../lib', path.join(editor.folder, 'users/link'))

const placesOf = (locations) =>
  locations.map(
    ({ uri, range }) => `${editor.nameOf(uri)}:${range.start.line + 1} ${editor.slice(editor.nameOf(uri), range)}`,
  )

describe('definition', () => {
  test.each([
    ["db { host = 'a' }\nurl = d‸b.host", ['shop.jes:1 db']],
    ["db { host = 'a' }\nurl = `${db.ho‸st}`", ['shop.jes:1 host']],
    ['a = 1\nb {\n a = 2\n c = ‸a }', ['shop.jes:3 a']],
    ['a = 1\nb {\n a = ‸a }', ['shop.jes:1 a']],
    ['a = 1\nb = 2\nc = a ?? ‸b', ['shop.jes:2 b']],
    ["'a.b' { c = 1 }\nd = a.‸b.c", ["shop.jes:1 'a.b'"]],
    ['l [\n{ p = 1 }\n{ p = 2 }]\nall = l.‸p', ['shop.jes:2 p', 'shop.jes:3 p']],
    ['a { b = 1 }\nalias = a\nc = alias.‸b\nbroken = 1s', ['shop.jes:1 b']],
    ["$extends = 'common/n‸et.jes'", ['common/net.jes:1 ']],
    ["$extends = 'common/net.jes'\nx = net.p‸ort", ['common/net.jes:1 port']],
    ["$extends = 'common/net.jes'\nnet { p‸ort = 2 }", ['common/net.jes:1 port']],
    ["$extends = '@acme/d‸b'", ['node_modules/@acme/db/base.jes:1 ']],
    ["$extends = '@acme/db'\nx = p‸ool", ['node_modules/@acme/db/base.jes:1 pool']],
    ["$extends = '@acme/n‸o'", []],
    ['db = @replace { host = 1 }\nurl = `${@url db.ho‸st}`', ['shop.jes:1 host']],
    ['a = from‸TheApp', []],
    ['a = b.x\nb = ‸a.x', []],
    [{ 'shop.local.jes': 'b = 2', 'shop.jes': 'a = 1\nb = ‸a' }, ['shop.jes:1 a']],
    [{ 'shop.jes': 'a = 1', 'shop.test.jes': 'a = 2\nb = ‸a' }, ['shop.test.jes:1 a', 'shop.jes:1 a']],
  ])('in %j', async (texts, expected) => expect(placesOf(await editor.open(texts).ask('definition'))).toEqual(expected))
})

test('references reach the files that extend this one', async () => {
  editor.open({ 'common/net.jes': 'net { po‸rt = 1 }\n' })
  const find = async (includeDeclaration) =>
    placesOf(await editor.ask('references', { context: { includeDeclaration } })).sort()
  expect(await find(true)).toEqual(['apps/a.jes:2 port', 'apps/b.jes:2 port', 'common/net.jes:1 port'])
  expect(await find(false)).toEqual(['apps/a.jes:2 port'])
})

describe('rename', () => {
  async function renamed(texts, newName = 'z') {
    const { changes } = await editor.open(texts).ask('rename', { newName })
    return Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => [editor.nameOf(uri), editor.applied(editor.nameOf(uri), edits)]),
    )
  }

  test.each([
    ['a = @replace { ‸b = 1 }\nc = `${@url a.b}`', 'a = @replace { zed = 1 }\nc = `${@url a.zed}`'],
    ['‸a = 1\nb { a = 2, c = a }\nd = `${a}`', 'zed = 1\nb { a = 2, c = a }\nd = `${zed}`'],
    ['a { "b": 1 }\nc = a.‸b ?? a.b', 'a { "zed": 1 }\nc = a.zed ?? a.zed'],
    ['l [{ ‸p = 1 }, { p = 2 }]\nall = l.p\none = l.p.0', 'l [{ zed = 1 }, { zed = 2 }]\nall = l.zed\none = l.zed.0'],
    ['a { ‸p = 1 }\nc = env.X ?? a\nd = c.p', 'a { zed = 1 }\nc = env.X ?? a\nd = c.zed'],
    ['‸a = 1\nb = env.B ?? { c = a }', 'zed = 1\nb = env.B ?? { c = zed }'],
  ])('in %j', async (text, expected) => expect(await renamed(text, 'zed')).toEqual({ 'shop.jes': expected }))

  test('in every mode, and in a reference that is overridden', async () => {
    const texts = {
      'shop.jes': 'a = 1\nb = a',
      'shop.local.jes': 'b = 2',
      'shop.test.jes': 'a = @unset',
      'shop.live.jes': 'c = ‸a',
    }
    expect(await renamed(texts)).toEqual({
      'shop.jes': 'z = 1\nb = z',
      'shop.test.jes': 'z = @unset',
      'shop.live.jes': 'c = z',
    })
  })

  test('in a dictionary that is merged over a reference', async () => {
    const texts = { 'shop.jes': 'a { ‸p = 1 }\nb = a', 'shop.test.jes': 'b { p = 2, q = p }' }
    expect(await renamed(texts)).toEqual({ 'shop.jes': 'a { z = 1 }\nb = a', 'shop.test.jes': 'b { z = 2, q = z }' })
  })

  test('in files that are not open', async () => {
    expect(await renamed({ 'apps/a.jes': "$extends = '../common/net.jes'\nlisten = net.‸port\n" })).toEqual({
      'apps/a.jes': "$extends = '../common/net.jes'\nlisten = net.z\n",
      'apps/b.jes': "$extends = '../common/net.jes'\nnet { z = 2 }\n",
      'common/net.jes': 'net { z = 1 }\n',
    })
  })

  test.each(['mono/site.jes', 'mono/a/site.jes'])("in all packages over a workspace's layer, from %s", async (name) => {
    expect(Object.keys(await renamed({ [name]: '‸host = 1' })).sort()).toEqual([
      'mono/a/site.jes',
      'mono/b/site.jes',
      'mono/site.jes',
    ])
  })

  test('in JSON, and through a link', async () => {
    expect(await renamed({ 'lib/base.jes': '‸host = 1' })).toEqual({
      'lib/base.jes': 'z = 1',
      'users/one.json': '{ "$extends": "../lib/base.jes", "z": 2 }',
      'users/two.jes': "$extends = 'link/base.jes', url = z",
    })
  })

  test('in a mode whose $extends is not on this machine', async () => {
    const texts = { 'shop.jes': '‸a = 1', 'shop.live.jes': "$extends = '/nowhere/at/all.jes', a = 2" }
    expect((await renamed(texts))['shop.live.jes']).toContain('z = 2')
  })

  test('a name that needs quotes gets them', async () => {
    expect(await editor.open("'a‸ b' = 1").ask('prepareRename')).toMatchObject({ placeholder: 'a b' })
    expect(await renamed('‸a = 1', "it's")).toEqual({ 'shop.jes': "'it\\'s' = 1" })
  })

  test.each([
    ['z = 1\nb { ‸a = 2\n c = z }', 'z', 'the reference at shop.jes:3:6'],
    ['‸a = 1\nb { z = 2\n c = a }', 'z', 'the reference at shop.jes:3:6'],
    ['‸a = 1\nc = z', 'z', 'the reference at shop.jes:2:5'],
    [{ 'shop.jes': 'z = 1\nb { ‸a = 2 }', 'shop.test.jes': 'b { c = z }' }, 'z', 'the reference at shop.test.jes:1:9'],
    ['‸a = 1\nz = 2', 'z', 'would clash'],
    [{ 'shop.jes': '‸a = 1', 'shop.test.jes': 'z = 2' }, 'z', 'would clash'],
    ['‸a = 1\nb = a', 'true', 'the reference at shop.jes:2:5'],
    ['‸a = 1\nb = a', 'two words', 'needs quotes'],
    [{ 'shop.jes': '‸a = 1', 'shop.test.jes': 'b = 1s' }, 'z', 'Mend the errors in shop.test.jes'],
    [{ 'mono/a/site.jes': '‸fixed = 2' }, 'z', 'also in overrides'],
    ['a = ‸host', 'z', 'Only a key'],
  ])('in %j, %s is refused', (texts, newName, reason) => expect(renamed(texts, newName)).rejects.toThrow(reason))
})

test('a YAML layer can be gone to, and is never edited', async () => {
  editor.open({ 'yaml/top.jes': "$extends = 'base.yaml'\nown = 1\nurl = ho‸st" })
  expect(placesOf(await editor.ask('definition'))).toEqual(['yaml/base.yaml:3 host'])
  await expect(editor.ask('rename', { newName: 'name' })).rejects.toThrow('also in base.yaml:3:1')
  editor.open({ 'yaml/top.jes': "$extends = 'base.yaml'\no‸wn = 1" })
  expect(Object.keys((await editor.ask('rename', { newName: 'name' })).changes)).toEqual([editor.uriOf('yaml/top.jes')])
  editor.open({ 'yaml/other.yaml': 'a:  ‸1' })
  expect((await editor.ask('formatting', { options: {} })) ?? []).toEqual([])
})
