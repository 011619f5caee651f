// Hosts that deploy only the files which an app is seen to need. Whichever build they see, Node must find its own.
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { project, write } from '../support/index.js'
import { installed, remove, run } from '../support/stack.js'
import { serverFiles, workingDirectory } from './server.js'

const TRACE = `import fs from 'node:fs'
  const [tracer, target] = process.argv.slice(2)
  const { fileList } = await (await import(tracer)).nodeFileTrace(['main.mjs'])
  for (const file of fileList) fs.cpSync(file, target + '/' + file)`

let app
beforeAll(async () => {
  // They resolve packages by different conditions.
  const tracers = ['nft-old@npm:@vercel/nft@0.27', 'nft-new@npm:@vercel/nft@1', 'nitropack@2']
  app = await installed(['zod', ...tracers], { ...serverFiles, 'trace.mjs': TRACE })
})
afterAll(() => remove(app))

test.each(['nft-old', 'nft-new'])('a server runs on the files that %s lists', async (tracer) => {
  const deployed = project()
  await run(`node trace.mjs ${tracer} ${deployed}`, app)
  expect(await run(`node ${deployed}/main.mjs`, workingDirectory())).toBe('it works\n')
})

test("Nitro's output, which is Nuxt's too, loads YAML and reports an error", async () => {
  write(app, {
    'site/nitro.config.mjs': "export default { compatibilityDate: '2026-01-01' }",
    'site/plugins/config.js': `import { loadConfigSync } from 'jeson'
      const load = (text) => loadConfigSync({ files: [{ name: 'a.yaml', text }] }).config
      export default () => {
        try {
          console.log(load('a: 1'))
          load('a: [')
        } catch (error) {
          console.log(error.name)
        }
        process.exit()
      }`,
  })
  await run('nitro build site', app)
  const deployed = project()
  fs.cpSync(path.join(app, 'site/.output'), deployed, { recursive: true, verbatimSymlinks: true })
  expect(fs.readdirSync(path.join(deployed, 'server/node_modules'))).toContain('jeson')
  expect(await run('node server/index.mjs', deployed)).toBe('{ a: 1 }\nJesonError\n')
})
