// The language server, with URIs as VS Code writes them on Windows: `file:///c%3A/`.
import { expect, onTestFinished, test } from 'vitest'
import { Editor, SHOP } from '../language-server/editor.js'

const asInVsCode = (uri) => uri.replace('///C:', '///c%3A')

test.each([
  ['the same way', asInVsCode],
  ['another way', (uri) => uri],
])('unsaved layers are checked and renamed once each, with the root written %s', async (_, rootOf) => {
  const editor = new Editor({
    'jeson.config.ts': SHOP,
    'shop.jes': "$extends = 'parts/db.jes'",
    'parts/db.jes': '',
    'shop.local.jes': "db { host = 'b' }",
  })
  onTestFinished(() => editor.stop())
  const { uriOf } = editor
  editor.uriOf = (name) => asInVsCode(uriOf(name))
  await editor.start({ rootUri: rootOf(uriOf('.')) })
  editor.open({
    'shop.jes': "$extends = 'parts/db.jes'\nurl = db.host",
    'parts/db.jes': "db { ‸host = 'a', port = 'x' }",
  })
  await editor.shows(["invalid-value 'x'"], 'parts/db.jes')
  const { changes } = await editor.ask('rename', { newName: 'server' })
  const edited = Object.entries(changes).map(([uri, edits]) => [
    editor.nameOf(uri),
    editor.applied(editor.nameOf(uri), edits),
  ])
  expect(edited.sort()).toEqual([
    ['parts/db.jes', "db { server = 'a', port = 'x' }"],
    ['shop.jes', "$extends = 'parts/db.jes'\nurl = db.server"],
    ['shop.local.jes', "db { server = 'b' }"],
  ])
})
