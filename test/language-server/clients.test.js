// What differs between editors, and between the layouts of their workspaces.
import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { until } from '../support/index.js'
import { Editor, SHOP } from './editor.js'

async function started(files, more = () => ({}), answers = {}) {
  const editor = new Editor(files, answers)
  onTestFinished(() => editor.stop())
  return editor.start(more(editor))
}

test('a rename reaches every workspace folder, also one that is added later', async () => {
  const folder = (editor, name) => ({ name, uri: editor.uriOf(name) })
  const editor = await started(
    {
      'a/jeson.config.js': "export default { name: 'base' }",
      'b/app.jes': "$extends = '../a/base.jes'\nurl = port",
      'c/jeson.config.js': "export default { files: ['../a/base.jes', 'own.jes'] }",
      'c/own.jes': 'port = 2',
      'a/base.jes': 'port = 1',
    },
    (each) => ({ workspaceFolders: ['a', 'b'].map((name) => folder(each, name)) }),
  )
  editor.open({ 'a/base.jes': 'po‸rt = 1' })
  const renamed = async () =>
    Object.keys((await editor.ask('rename', { newName: 'listen' })).changes)
      .map((uri) => editor.nameOf(uri)[0])
      .sort()
  expect(await renamed()).toEqual(['a', 'b'])
  editor.client.notify('workspace/didChangeWorkspaceFolders', {
    event: { added: [folder(editor, 'c')], removed: [folder(editor, 'b')] },
  })
  expect(await renamed()).toEqual(['a', 'c'])
})

test('a plain client gets text, a flat outline and commands', async () => {
  const edits = []
  const editor = await started(
    { 'jeson.config.ts': SHOP },
    () => ({ capabilities: { workspace: { applyEdit: true } } }),
    {
      'workspace/applyEdit': ({ edit }) => ({ applied: edits.push(edit) > 0 }),
    },
  )
  await editor.open("le‸vel = 'inof'\ndb { port = 1 }").shows(["invalid-value 'inof'"])
  const { contents } = await editor.ask('hover')
  expect(contents).toEqual({
    kind: 'plaintext',
    value: expect.stringMatching(/^level: 'debug' \| .*\n\nHow much to log, <b>loudly<\/b>\n/),
  })
  const symbols = await editor.ask('documentSymbol')
  expect(symbols.map(({ name, containerName, location }) => [name, containerName, location.range.start.line])).toEqual([
    ['level', undefined, 0],
    ['db', undefined, 1],
    ['port', 'db', 1],
  ])
  expect(await editor.ask('codeAction', { context: { only: ['source.fixAll'] } })).toEqual([])
  const [command] = await editor.ask('codeAction', { context: { only: ['quickfix'] } })
  await editor.client.request('workspace/executeCommand', command)
  expect(editor.applied('shop.jes', Object.values(edits[0].changes)[0])).toContain("'info'")
})

test('before initialize and after shutdown, a request is an error', async () => {
  const editor = new Editor({})
  onTestFinished(() => editor.stop())
  await expect(editor.client.request('textDocument/hover', {})).rejects.toThrow('not been initialized')
  await editor.start()
  editor.open('‸a = 1')
  await editor.client.request('shutdown')
  await expect(editor.ask('hover')).rejects.toThrow('shut down')
})

test("a definition's process ends after its last file is closed", async () => {
  const definition =
    "import fs from 'node:fs'\nfs.writeFileSync('.git/pid', `${process.pid}`)\nexport default { host: {} }"
  const editor = await started({ 'jeson.config.js': definition })
  await editor.open({ 'app.jes': 'a = b' }).shows(['no-match b'], 'app.jes')
  const pid = Number(fs.readFileSync(path.join(editor.folder, '.git/pid'), 'utf8'))
  expect(process.kill(pid, 0)).toBe(true)
  editor.client.closeAll()
  await until(() => expect(() => process.kill(pid, 0)).toThrow())
})

test('it knows declared variables, files by mode, remote sources and the keys of a form', async () => {
  const editor = await started({
    'jeson.config.js': `import { formTemplate } from 'jeson/schema'; import { z } from 'zod'
      const remote = [{ name: 'live', read: () => process.exit(1) }]
      export default [
        { files: ['base.jes', { path: 'modes/{mode}.jes', optional: true }], variables: { port: 'HTTP_PORT' }, remote,
          schema: z.object({ port: z.int(), fromRemote: z.int() }) },
        { files: ['form.jes'], schema: formTemplate },
      ]`,
    'base.jes': 'port = 1',
    'modes/staging.jes': '',
    'form.jes': '',
  })
  const hovered = async () => (await editor.ask('hover')).contents.value
  const offered = async () => (await editor.ask('completion')).map(({ label }) => label)
  await editor.open({ 'modes/staging.jes': "po‸rt = 'x'" }).shows(["invalid-value 'x'"], 'modes/staging.jes')
  expect(await hovered()).toMatch(/Variable: `HTTP_PORT`.*Overrides `1` in base\.jes/s)

  await editor.open({ 'form.jes': "fields [{ name = 'a', same‸As = 'b' }]" }).shows(["invalid-value 'b'"], 'form.jes')
  expect(await hovered()).toContain('must repeat')
  editor.open({ 'form.jes': "fields [{ name = 'a', ‸ }]" })
  expect(await offered()).toEqual(expect.arrayContaining(['label', 'type', 'when', 'maxLength']))
  editor.open({ 'form.jes': "fields [{ name = 'a', type = ‸ }]" })
  expect(await offered()).toEqual(expect.arrayContaining(["'Number'", "'Switch'"]))
  expect(editor.client.messages).toEqual([])
})
