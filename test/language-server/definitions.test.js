// How the server finds, runs and reloads `jeson.config.ts`.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { until, write } from '../support/index.js'
import { Editor } from './editor.js'

const definition = (shape, before = '') =>
  `import { z } from 'zod'\n${before}\nexport default { name: 'shop', schema: z.object({ ${shape} }) }\n`

async function start({ onTestFinished }, files, more) {
  const editor = new Editor(files)
  onTestFinished(() => editor.stop())
  return editor.start(more)
}

describe.concurrent('a definition', () => {
  test.for([
    ['throws', "throw new Error('no database')", /jeson.config.ts:2:1 .*no database/],
    ['exits', 'process.exit(3)', /exit code 3/],
    ['hangs', 'while (true) {}', /still loading after 10 seconds/],
  ])('that %s gives one message, and is used again once it is mended', async ([, code, message], context) => {
    const editor = await start(context, { 'jeson.config.ts': definition('a: z.string()', code) })
    await editor.open('a = 1\nb = ‸\nc = 1s').shows(['missing-value b', 'invalid-number 1s'])
    expect((await editor.ask('completion')).map(({ label }) => label)).toContain('a')
    await until(() => expect(editor.client.messages).toEqual([expect.stringMatching(message)]), 25_000)
    await editor.open('‸a = 1').shows([])
    expect((await editor.ask('hover')).contents.value, 'it may be a secret').not.toContain('Value')
    write(editor.folder, { 'jeson.config.ts': definition('a: z.string()') })
    await editor.shows(['invalid-value 1'])
    expect(editor.client.messages).toHaveLength(1)
  })

  test('that prints gives one message, and is used', async (context) => {
    const noisy = definition("a: z.int().refine(() => console.log('again'))", "console.log('hello')")
    const editor = await start(context, { 'jeson.config.ts': noisy })
    await editor.open('a = 1').shows(['invalid-value 1'])
    await editor.open('a = 2').shows(['invalid-value 2'])
    await until(() => expect(editor.client.messages).toEqual([expect.stringContaining('prints to stdout')]))
  })

  test('is loaded anew when anything that it imports changes, or appears', async (context) => {
    const editor = await start(context, {
      'jeson.config.ts': definition('a', "import { a } from './src/schema.js'"),
      'src/schema.ts': "export { a } from './deep.mjs'",
    })
    const deep = (type) => ({ 'src/deep.mjs': `import { z } from 'zod'\nexport const a = z.${type}()` })
    await editor.open('a = 1').shows([])
    await until(() => expect(editor.client.messages).toEqual([expect.stringContaining('deep.mjs')]))
    write(editor.folder, deep('string'))
    await editor.shows(['invalid-value 1'])
    write(editor.folder, deep('number'))
    await editor.shows([])
  })

  test('is the nearest one, and layers on disk are followed', async (context) => {
    const editor = await start(context, {
      'jeson.config.ts': definition('a: z.string()'),
      'one/package.json': '{}',
      'two/package.json': '{}',
      'two/jeson.config.ts': definition('a: z.boolean()'),
    })
    editor.open({ 'shop.jes': 'a = true', 'one/shop.jes': 'a = 1', 'two/shop.jes': "a = 'text'" })
    await editor.shows(['invalid-value true'])
    await editor.shows([], 'one/shop.jes')
    await editor.shows(["invalid-value 'text'"], 'two/shop.jes')
    write(editor.folder, { 'one/jeson.config.mjs': definition('a: z.null()'), 'two/shop.local.jes': 'a = true' })
    await editor.shows(['invalid-value 1'], 'one/shop.jes')
    await editor.shows([], 'two/shop.jes')
  })

  test('that hangs does not outlive a server that is killed', async ({ onTestFinished }) => {
    const hangs = "import fs from 'node:fs'\nfs.writeFileSync('pid', `${process.pid}`)\nwhile (true) {}"
    const editor = await new Editor({ 'jeson.config.ts': definition('', hangs) }).start()
    onTestFinished(() => fs.rmSync(editor.folder, { recursive: true }))
    editor.open('')
    const pid = () => Number(fs.readFileSync(path.join(editor.folder, 'pid'), 'utf8'))
    await until(() => expect(pid()).toBeGreaterThan(0))
    editor.client.child.kill('SIGKILL')
    // Where nothing reaps orphans, one that has ended stays in the table, with no command line.
    const isRunning = () =>
      process.kill(pid(), 0) && (process.platform !== 'linux' || fs.readFileSync(`/proc/${pid()}/cmdline`).length > 0)
    await until(() => expect(() => assert.ok(isRunning())).toThrow())
  })

  test('does not run in a workspace that is not trusted', async (context) => {
    const marks = "import fs from 'node:fs'\nfs.writeFileSync('ran', '')"
    const files = { 'jeson.config.ts': definition('a: z.string()', marks) }
    const [wary, trusting] = await Promise.all(
      [false, true].map((trusted) => start(context, files, { initializationOptions: { trusted } })),
    )
    await wary.open('a = 1\na = 2').shows(['duplicate-key a'])
    await trusting.open('a = 1').shows(['invalid-value 1'])
    expect([wary, trusting].map(({ folder }) => fs.existsSync(path.join(folder, 'ran')))).toEqual([false, true])
  })
})
