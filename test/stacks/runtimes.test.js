import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { write } from '../support/index.js'
import { installed, remove, run } from '../support/stack.js'
import { serverFiles, workingDirectory } from './server.js'

let app
beforeAll(async () => {
  app = await installed(['zod', 'bun', 'deno'], serverFiles)
})
afterAll(() => remove(app))

const tool = (name) => path.join(app, 'node_modules/.bin', name)

test.each([
  ['Node', () => 'node'],
  ['Bun, which preloads .env', () => `${tool('bun')} --no-install`],
  // The server writes the edits that it waits for. Without a terminal, any further permission is refused.
  ['Deno', () => `${tool('deno')} run --no-config --node-modules-dir=manual --allow-read --allow-env --allow-write`],
])('loads and watches on %s', async (_, runtime) => {
  expect(await run(`${runtime()} ${app}/main.mjs`, workingDirectory())).toBe('it works\n')
})

test.each([
  ['Bun', () => `${tool('bun')} --no-install`],
  ['Deno', () => `${tool('deno')} run --no-config --node-modules-dir=manual --allow-all`],
])('on %s a plug-in runs a definition, and ends though that leaves a timer running', async (_, runtime) => {
  write(app, {
    'built/jeson.config.ts': `import { z } from 'zod'
      setInterval(() => {}, 1000)
      export default { schema: z.object({ port: z.int() }) }`,
    'built/app.jes': "port = 'x'",
    'build.mjs': `import jeson from 'jeson/vite'
      const bundler = { meta: {}, addWatchFile() {} }
      await jeson().transform.call(bundler, '', 'built/app.jes').catch((error) => console.log(error.message))`,
  })
  expect(await run(`${runtime()} build.mjs`, app)).toContain('port: expected an integer')
})

test('on Bun a real variable still wins over .env, a removed line is gone, and its own expansion stands', async () => {
  write(app, {
    'edits.mjs': `import fs from 'node:fs'
      import { watchConfig } from 'jeson'
      const defaults = { real: '', removed: 'default', expanded: '' }
      const watcher = await watchConfig({ defaults, envPrefix: 'APP', dotenv: true, onWarning() {} })
      fs.writeFileSync('.env', 'APP_REAL=edited\\nAPP_EXPANDED=<$APP_REAL>\\n\\n')
      await watcher.reload()
      console.log(JSON.stringify(watcher.config))
      await watcher.close()`,
  })
  const cwd = workingDirectory()
  write(cwd, { '.env': 'APP_REAL=same\nAPP_EXPANDED=<$APP_REAL>\nAPP_REMOVED=here\n' })
  const output = await run(`${tool('bun')} --no-install ${app}/edits.mjs`, cwd, { APP_REAL: 'same' })
  expect(JSON.parse(output)).toMatchObject({ real: 'same', removed: 'default', expanded: '<same>' })
})
