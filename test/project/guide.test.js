// Follows the guide from its first command to the deployed service.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { blocksOf, shell } from '../support/docs.js'
import { background, checkout, freePort, installedProject, typeErrors, until, write } from '../support/index.js'

test('the guide works as it is written', async () => {
  const cwd = installedProject()
  fs.symlinkSync(path.join(checkout, 'node_modules/esbuild/bin/esbuild'), path.join(cwd, 'node_modules/.bin/esbuild'))
  const port = await freePort()
  const get = async () => (await fetch(`http://localhost:${port}`)).text()
  let server

  /** The last line of the block starts a server. */
  async function start(text) {
    await server?.stop()
    const lines = text.trim().split('\n')
    for (const line of lines.slice(0, -1)) expect(shell(line, cwd)).toBe('')
    const [, folder = '', variables, script] = /^(?:cd (\S+) && )?(.*?)(?:npx tsx|node) (\S+)$/.exec(lines.at(-1))
    const env = Object.fromEntries([...variables.matchAll(/(\w+)=(\S+)/g)].map(([, name, value]) => [name, value]))
    const tsx = script.endsWith('.ts')
      ? ['--import', path.join(checkout, 'examples/node_modules/tsx/dist/loader.mjs')]
      : []
    // A deployment has no node_modules to fall back on.
    if (folder) fs.rmSync(path.join(cwd, 'node_modules'), { recursive: true })
    server = background([...tsx, script], { cwd: path.join(cwd, folder), env })
  }

  async function saveAMistake() {
    const good = fs.readFileSync(path.join(cwd, 'shop.jes'), 'utf8')
    write(cwd, { 'shop.jes': good.replace("'Welcome'", '5') })
    await until(() => expect(server.output).toContain('shop.jes:4:12  greeting: expected a string, got 5'))
    expect(await get()).toMatch(/^Welcome/)
    write(cwd, { 'shop.jes': good })
    expect(typeErrors(cwd)).toBe('')
  }

  // The first block installs the package, which test/stacks does for real.
  for (const { language, text: written, file } of blocksOf('docs/guide.md').slice(1)) {
    const text = written.replaceAll('3000', port).replaceAll('/tmp/', `${cwd}/`)
    if (file) write(cwd, { [file]: text })
    else if (language === 'sh') await start(text)
    for (const [, command, output] of language === 'console' ? text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm) : []) {
      if (command.startsWith('curl')) await until(async () => expect(await get(), server.output).toBe(output))
      else expect(shell(command, cwd), command).toBe(output)
    }
    if (text.includes('jeson set')) await saveAMistake()
  }
  expect(await get()).toContain('shop.example.com')
})
