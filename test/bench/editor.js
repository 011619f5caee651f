// The language server beside yaml-language-server and VS Code's JSON server, on the same settings and schema.
import assert from 'node:assert/strict'
import { on } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import YAML from 'yaml'
import { z } from 'zod'
import { Client } from '../support/lsp-client.js'
import { folderWith, here, interleaved, rounded, table, target } from './measure.js'

const SCHEMA = `z.object({ services: z.record(z.string(), z.strictObject({
  host: z.string(), port: z.int(), url: z.string(), timeout: z.int(), enabled: z.boolean(),
  level: z.enum(['debug', 'info', 'warn']), min: z.int(), max: z.int(),
})) })`

/** 1,000 lines as JESON and as JSON. Service number `wrong` has a port that the schema refuses. */
function settings(wrong) {
  const service = (n) => {
    const port = n === wrong ? 'none' : 8000 + n
    return {
      host: `h${n}`,
      port,
      url: `https://h${n}.example.com`,
      timeout: 5000,
      enabled: true,
      level: 'info',
      min: 1,
      max: n,
    }
  }
  return { services: Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`service${n}`, service(n)])) }
}

const bin = (name, file) => path.join(here, 'node_modules', name, file)
const asJson = (data) => JSON.stringify(data, null, 2)
// The catalogue of schemas would be fetched from the network.
const OFFLINE = {
  validate: true,
  completion: true,
  schemaStore: { enable: false },
  kubernetesCRDStore: { enable: false },
}

const SERVERS = {
  jeson: {
    args: [bin('jeson', 'dist/cli.js'), 'lsp'],
    file: 'app.jes',
    write: (data) =>
      asJson(data)
        .slice(2, -2)
        .replace(/"(\w+)": /g, '$1 = ')
        .replace(/,$/gm, '')
        .replaceAll('"', "'"),
  },
  'yaml-language-server': {
    args: [bin('yaml-language-server', 'bin/yaml-language-server'), '--stdio'],
    file: 'peer.yaml',
    write: (data) => `# yaml-language-server: $schema=./schema.json\n${YAML.stringify(data)}`,
  },
  "VS Code's JSON server": {
    args: [bin('vscode-langservers-extracted', 'bin/vscode-json-language-server'), '--stdio'],
    file: 'peer.json',
    write: (data) => asJson({ $schema: './schema.json', ...data }),
    pulls: true,
  },
}

class Session {
  constructor(server, folder) {
    Object.assign(this, server, { folder, uri: pathToFileURL(path.join(folder, server.file)).href })
    const configuration = ({ items }) => items.map(({ section }) => (section === 'yaml' ? OFFLINE : {}))
    this.client = new Client(server.args, { cwd: folder }, { 'workspace/configuration': configuration })
  }

  initialize() {
    const textDocument = {
      completion: { completionItem: { snippetSupport: true } },
      ...(this.pulls && { diagnostic: {} }),
    }
    return this.client.initialize(this.folder, { capabilities: { workspace: { configuration: true }, textDocument } })
  }

  setText(text) {
    this.client.setText(this.uri, text, path.extname(this.file).slice(1))
  }

  /** From `begin` until the schema's error is on the right line. */
  async untilDiagnosed(wrong, begin) {
    const text = this.write(settings(wrong))
    const line = text.split('\n').findIndex((each) => each.includes('none'))
    const isRight = (items) => items.length === 1 && items[0].range.start.line === line
    const pushes = on(this.client, 'diagnostics', { signal: AbortSignal.timeout(20_000) })
    const startedAt = begin ?? performance.now()
    this.setText(text)
    if (this.pulls) {
      assert.ok(
        isRight((await this.client.request('textDocument/diagnostic', { textDocument: { uri: this.uri } })).items),
      )
      await pushes.return()
    } else for await (const [{ diagnostics }] of pushes) if (isRight(diagnostics)) break
    return performance.now() - startedAt
  }

  /** An edit that empties the last `level`, and the completion there. */
  async untilCompleted(round) {
    const text = this.write(settings(round)).replace(/(.*level"? ?[:=] )['"]?info['"]?/s, '$1')
    const lines = text.slice(0, text.lastIndexOf('level')).split('\n')
    const character = text.split('\n')[lines.length - 1].replace(/,$/, '').length
    const startedAt = performance.now()
    this.setText(text)
    const position = { line: lines.length - 1, character }
    const result = await this.client.request('textDocument/completion', { textDocument: { uri: this.uri }, position })
    const milliseconds = performance.now() - startedAt
    assert.ok(
      (result.items ?? result).some(({ label }) => label.includes('warn')),
      `${this.file} completes`,
    )
    return milliseconds
  }

  async end() {
    this.client.child.kill()
    await this.client.exited
  }
}

export async function editor() {
  const schema = z.toJSONSchema(new Function('z', `return ${SCHEMA}`)(z), { target: 'draft-7' })
  const folder = folderWith({
    'jeson.config.ts': `import { defineConfig } from 'jeson'\nimport { z } from 'zod'\nexport default defineConfig({ schema: ${SCHEMA} })`,
    'schema.json': JSON.stringify({ ...schema, additionalProperties: true }),
  })
  fs.symlinkSync(path.join(here, 'node_modules'), path.join(folder, 'node_modules'))
  const each = (sample) =>
    Object.fromEntries(Object.keys(SERVERS).map((name) => [name, (round) => sample(name, round)]))

  const first = await interleaved(
    each(async (name) => {
      const begin = performance.now()
      const session = new Session(SERVERS[name], folder)
      await session.initialize()
      const milliseconds = await session.untilDiagnosed(0, begin)
      await session.end()
      return milliseconds
    }),
    9,
  )
  const sessions = Object.fromEntries(
    Object.entries(SERVERS).map(([name, server]) => [name, new Session(server, folder)]),
  )
  for (const session of Object.values(sessions)) await session.initialize()
  const edit = await interleaved(
    each((name, round) => sessions[name].untilDiagnosed(round)),
    61,
  )
  const completion = await interleaved(
    each(async (name, round) => {
      // Each starts with the server at rest.
      await sessions[name].untilDiagnosed(round + 62)
      return sessions[name].untilCompleted(round)
    }),
    31,
  )
  await Promise.all(Object.values(sessions).map((session) => session.end()))

  const row = (name) => [name, ...[first, edit, completion].map((times) => `${rounded(times[name])} ms`)]
  table('In the editor', [
    ['Server', 'Spawn to diagnostics', 'Edit to diagnostics', 'Edit to completion'],
    ...Object.keys(SERVERS).map(row),
  ])
  target('spawn, against YAML', first.jeson / first['yaml-language-server'], 1)
  target('completion, against YAML', completion.jeson / completion['yaml-language-server'], 1)
  target('diagnostics, against JSON', edit.jeson / edit["VS Code's JSON server"], 1)
}
