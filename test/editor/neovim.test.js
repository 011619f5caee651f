// Headless Neovim, set up by the manual's own lines.
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { blocksOf } from '../support/docs.js'
import { checkout, project } from '../support/index.js'
import { installed, remove, run } from '../support/stack.js'
import { shop } from './shop.js'

test('Neovim gets diagnostics, hover, completion and formatting', async () => {
  const text = "host = '😀' port = 80.5\n"
  const folder = await installed(['zod'], { ...shop, 'shop.jes': text })
  onTestFinished(() => remove(folder))
  const [setUp] = blocksOf('docs/editors.md', 'Neovim')
  // It starts outside the project, so the lines must find jeson from the file.
  const home = project({ 'nvim/init.lua': setUp.text })
  const env = Object.fromEntries(['CONFIG', 'CACHE', 'DATA', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, home]))
  const steps = path.join(checkout, 'test/editor/neovim.lua')
  const output = await run(`nvim --headless -n -i NONE '${folder}/shop.jes' -S '${steps}'`, home, env)

  const seen = JSON.parse(output)
  // Neovim counts columns in bytes.
  const col = Buffer.from(text).indexOf('80.5')
  expect(seen, output).toMatchObject({
    filetype: 'jeson',
    diagnostics: [{ lnum: 0, col, message: expect.stringContaining('port') }],
    completions: expect.arrayContaining(['host', 'level', 'db']),
    formatted: ['port = 80'],
  })
  expect(JSON.stringify(seen.hover)).toContain('The port to listen on')
})
