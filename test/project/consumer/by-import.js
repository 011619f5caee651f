import assert from 'node:assert/strict'
import { JesonError, loadConfig, watchConfig } from 'jeson'
import { formTemplate, namedEnum, secret } from 'jeson/schema'
import { z } from 'zod'

const schema = z.object({ port: z.int(), url: z.url(), level: namedEnum({ Info: 20 }), token: secret() })

// From a folder below, with a .env file and a watcher, so that every dependency is loaded.
const options = {
  cwd: 'src',
  schema,
  envPrefix: 'APP',
  dotenv: ['variables.env'],
  env: { APP_PORT: '9' },
  strict: true,
}
const watcher = await watchConfig(options)
await watcher.close()
for (const { config } of [await loadConfig(options), watcher]) {
  assert.deepEqual(
    { ...config, token: config.token.reveal() },
    { port: 9, url: 'http://localhost:9', level: 20, token: 'from-a-file' },
  )
}
await assert.rejects(
  loadConfig({ schema }),
  (error) => error instanceof JesonError && error.diagnostics[0].code === 'missing-key',
)

const form = formTemplate.extend({ theme: z.string().default('light') })
assert.equal(
  form.parse({ fields: [{ name: 'A', textfield: { keyboardType: 'URL' } }] }).fields[0].textfield.keyboardType,
  3,
)
assert.equal(form.safeParse({ fields: [{ name: 'A' }], firstFocusRow: 1 }).success, false)
console.log('import works')
