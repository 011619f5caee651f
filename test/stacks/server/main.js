// A server that uses each thing that jeson loads late. It runs in a subfolder of a project with an app.jes and a .env.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { JesonError, loadConfig, loadConfigSync, parseStream, watchConfig } from 'jeson'
import { secret } from 'jeson/schema'
import { z } from 'zod'
import required from './required.cjs'

async function main() {
  assert.equal(required.JesonError, JesonError, 'import and require give one error class')
  assert.equal(required.secret, secret, 'import and require give one secret')

  const schema = z.object({ port: z.int(), url: z.url(), token: secret() })
  const options = { schema, envPrefix: 'APP', dotenv: true, strict: true }
  assert.equal(loadConfigSync(options).config.token.reveal(), 'from-dotenv')
  await assert.rejects(loadConfig({ name: 'absent' }), ({ diagnostics }) => diagnostics[0].code === 'not-found')
  assert.deepEqual((await parseStream(['a = 1 b = a']).next()).value, { a: 1, b: 1 })

  const watcher = await watchConfig({ ...options, onError: assert.ifError })
  const after = (file, text) =>
    new Promise((resolve) => {
      watcher.subscribe(({ config }) => resolve(config))
      fs.writeFileSync(file, text)
    })
  assert.equal((await after('../app.local.jes', 'port = 9\n')).url, 'http://localhost:9')
  assert.equal((await after('.env', 'APP_TOKEN=edited-in-dotenv\n')).token.reveal(), 'edited-in-dotenv')
  await watcher.close()
  console.log('it works')
}

main()
