// An editor for tests: `jeson lsp` in a project, with texts in which ‸ marks the cursor.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { checkout, until, write } from '../support/index.js'
import { CAPABILITIES, Client } from '../support/lsp-client.js'
import { inheritsPackages, installedProjects } from '../support/platform.js'

export const SHOP = `
import { defineConfig } from 'jeson'
import { byteSize, duration, namedEnum, secret } from 'jeson/schema'
import { z } from 'zod'

const schema = z.object({
  name: z.string().default('shop'),
  level: z.enum(['debug', 'info', 'warn']).default('info').describe('How much to log, <b>loudly</b>'),
  debug: z.boolean().optional(),
  timeout: duration().optional(),
  upload: byteSize().optional(),
  align: namedEnum({ Left: 0, Right: 1 }).optional(),
  url: z.string().optional(),
  db: z.object({ host: z.string().optional(), port: z.int().default(5432), login: secret().optional() }).optional(),
  tls: z.object({ cert: z.string(), key: z.string() }).optional(),
  cache: z.discriminatedUnion('type', [
    z.object({ type: z.literal('memory'), size: z.int().optional() }),
    z.object({ type: z.literal('redis'), address: z.string().optional() }),
  ]).optional(),
  routes: z.array(z.object({ path: z.string(), title: z.string().optional() })).optional(),
})
export default defineConfig({ name: 'shop', schema, envPrefix: 'SHOP' })
`

const LINES = /(?<=\n|\r(?!\n))/
const offsetOf = (text, { line, character }) => text.split(LINES).slice(0, line).join('').length + character

function positionOf(text, offset) {
  const lines = `${text.slice(0, offset)}x`.split(LINES)
  return { line: lines.length - 1, character: lines.at(-1).length - 1 }
}

export class Editor {
  texts = {}

  /** `answers` are for the server's own requests, by method. */
  constructor(files, answers) {
    this.folder = fs.realpathSync(fs.mkdtempSync(path.join(installedProjects, 'jeson editor-')))
    write(this.folder, { 'package.json': '{ "type": "module" }', '.git/HEAD': '', 'node_modules/.keep': '', ...files })
    if (!inheritsPackages) {
      fs.symlinkSync(checkout, path.join(this.folder, 'node_modules/jeson'))
      fs.symlinkSync(path.join(checkout, 'node_modules/zod'), path.join(this.folder, 'node_modules/zod'))
    }
    this.client = new Client([path.join(checkout, 'dist/cli.js'), 'lsp', '--stdio'], { cwd: os.tmpdir() }, answers)
  }

  async start(more) {
    await this.client.initialize(this.folder, { capabilities: CAPABILITIES, ...more })
    return this
  }

  async stop() {
    expect(await this.client.stop()).toBe(0)
    fs.rmSync(this.folder, { recursive: true })
  }

  uriOf = (name) => (name.includes(':') ? name : pathToFileURL(path.join(this.folder, name)).href)
  nameOf = (uri) => path.relative(this.folder, fileURLToPath(uri)).replaceAll(path.sep, '/')
  textOf = (name) => this.texts[name] ?? fs.readFileSync(path.join(this.folder, name), 'utf8')

  /** Takes the text of shop.jes, or texts by name. */
  open(texts) {
    for (const [name, marked] of Object.entries(typeof texts === 'string' ? { 'shop.jes': texts } : texts)) {
      this.texts[name] = marked.replace('‸', '')
      this.client.setText(this.uriOf(name), this.texts[name])
      if (marked.includes('‸')) this.cursor = { name, position: positionOf(marked, marked.indexOf('‸')) }
    }
    return this
  }

  ask(method, more) {
    const { name, position } = this.cursor
    const parameters = { textDocument: { uri: this.uriOf(name) }, position, range: { start: position, end: position } }
    return this.client.request(`textDocument/${method}`, { ...parameters, ...more })
  }

  slice(name, { start, end }) {
    const text = this.textOf(name)
    return text.slice(offsetOf(text, start), offsetOf(text, end))
  }

  applied(name, edits) {
    const text = this.textOf(name)
    return edits
      .map(({ range, newText }) => [offsetOf(text, range.start), offsetOf(text, range.end), newText])
      .sort(([left], [right]) => right - left)
      .reduce((whole, [start, end, newText]) => whole.slice(0, start) + newText + whole.slice(end), text)
  }

  /** Waits until a file's diagnostics are these, each as its code and the text that it marks. */
  async shows(expected, name = 'shop.jes', timeout = undefined) {
    const current = () => this.client.current(this.uriOf(name))
    const shown = ({ code, range }) => `${code} ${this.slice(name, range)}`
    await until(() => expect(current()?.map(shown)).toEqual(expected), timeout)
    return current()
  }
}

/** One editor for all the tests of a file, with nothing open at the start of each. */
export function sharedEditor(files) {
  const editor = new Editor(files)
  beforeAll(async () => {
    await editor.start()
    await editor.open('level = 1').shows(['invalid-value 1'])
  })
  afterEach(() => {
    editor.client.closeAll()
    editor.texts = {}
  })
  afterAll(() => editor.stop())
  return editor
}
