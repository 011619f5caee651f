import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { blocksOf, follow } from '../support/docs.js'
import { write } from '../support/index.js'
import { attempt, installed, remove, run } from '../support/stack.js'

const suite = `import fs from 'node:fs'
import { JesonError, loadConfig, parseStream, watchConfig } from 'jeson'
import { secret } from 'jeson/schema'
import { z } from 'zod'

const schema = z.object({ port: z.int(), token: secret(), login: secret(z.object({ a: z.int(), b: z.int() })).optional() })
const options = { cwd: 'sub', schema, envPrefix: 'APP', dotenv: true }
const configWith = async (overrides = {}) => (await loadConfig({ ...options, overrides })).config

test('loads and watches', async () => {
  fs.writeFileSync('app.jes', 'port = 1\\n')
  const watcher = await watchConfig(options)
  expect(watcher.config.token.reveal()).toBe('from-dotenv')
  const port = await new Promise((resolve) => {
    watcher.subscribe('port', ({ value }) => resolve(value))
    fs.writeFileSync('app.jes', 'port = 2\\n')
  })
  await watcher.close()
  expect(port).toBe(2)
  await expect(loadConfig({ name: 'absent' })).rejects.toBeInstanceOf(JesonError)
  expect((await parseStream(['a = 1']).next()).value).toEqual({ a: 1 })
})

test('secrets are equal only if their values are', async () => {
  const one = await configWith({ token: 'one', login: { a: 1, b: 2 } })
  expect(one).toEqual(await configWith({ token: 'one', login: { b: 2, a: 1 } }))
  expect(one).toStrictEqual(await configWith({ token: 'one', login: { a: 1, b: 2 } }))
  expect(one).not.toEqual(await configWith({ token: 'two', login: { a: 1, b: 2 } }))
  expect(one).not.toStrictEqual(await configWith({ token: 'one', login: { a: 1, b: 3 } }))
})
`

const failing = `import { secret } from 'jeson/schema'
const [one, other] = [['hun', 'ter22'], ['hun', 'ter23']].map((parts) => secret().parse(parts.join('')))
test('differs', () => expect({ token: one }).toEqual({ token: other }))
`

let app
beforeAll(async () => {
  const jest = ['jest', 'jest-environment-jsdom', '@babel/preset-env', 'ts-jest', '@types/jest']
  app = await installed(['zod', ...jest, 'typescript', '@types/node', 'vitest', 'tsx'], {
    'sub/.env': 'APP_TOKEN=from-dotenv\n',
    'babel.config.json': '{ "presets": [["@babel/preset-env", { "targets": { "node": "current" } }]] }',
    'tsconfig.json':
      '{ "compilerOptions": { "module": "commonjs", "target": "es2022", "strict": true, "esModuleInterop": true } }',
    'in-js.test.js': suite,
    'in-ts.test.ts': suite,
    'failing.test.js': failing,
  })
})
afterAll(() => remove(app))

test.each([
  ['babel-jest', 'jest in-js'],
  ['babel-jest, in jsdom', 'jest --env jsdom in-js'],
  ['ts-jest', 'jest --preset ts-jest in-ts'],
  ['Vitest', 'vitest run --globals in-ts'],
])('under %s', async (_, command) => {
  expect(await run(command, app)).toMatch(/Tests:? +2 passed/)
})

test.each([
  ['Jest 29 in jsdom', ['jest@29', 'jest-environment-jsdom@29'], 'jsdom'],
  ["Vercel's edge environment", ['jest', '@edge-runtime/jest-environment'], '@edge-runtime/jest-environment'],
])('require works under %s', async (_, packages, environment) => {
  const own = await installed(packages, {
    'text.test.js': `const { JesonError, loadConfigSync } = require('jeson')
      test('loads', () => {
        expect(loadConfigSync({ files: [{ name: 'a.jes', text: 'a = 1' }] }).config.a).toBe(1)
        expect(() => require('jeson/core').parse('a =')).toThrow(JesonError)
      })`,
  })
  onTestFinished(() => remove(own))
  expect(await run(`jest --env ${environment} --transform {}`, own)).toMatch(/Tests:? +1 passed/)
})

test.each(['jest failing', 'vitest run --globals failing'])('%s shows nothing of either secret', async (command) => {
  const { status, output } = await attempt(command, app)
  expect([status, output]).toEqual([1, expect.stringMatching(/Tests:? +1 failed/)])
  expect(output).not.toMatch(/hunter2/)
})

test('the recipe for tests', async () => {
  follow(blocksOf('docs/recipes.md', 'Tests that override settings'), app)
  expect(await run('vitest run settings.test', app)).toMatch(/Tests +2 passed/)
})

test('the recipe for a vault', async () => {
  write(app, { 'vault/package.json': '{ "type": "module" }' })
  const blocks = blocksOf('docs/recipes.md', 'Secrets from a vault')
  for (const { file, text } of blocks) if (file) write(app, { [`vault/${file}`]: text })
  write(app, {
    'vault/with-vault.ts': `import { once } from 'node:events'
      import { createServer } from 'node:http'
      let password = 'hunter22'
      const vault = createServer((_, response) => {
        response.end(JSON.stringify({ data: { data: { db: { password } } } }))
      })
      await once(vault.listen(0, '127.0.0.1').unref(), 'listening')
      Object.assign(process.env, { VAULT_ADDR: 'http://127.0.0.1:' + vault.address().port, VAULT_INTERVAL: '20' })
      await import('./main.js')
      // The next line that the recipe prints is its last.
      console.log = (line) => process.stdout.write(line + '\\n', () => process.exit())
      password = 'rotated1'`,
  })
  expect(await run('cd vault && tsx with-vault.ts', app)).toBe(blocks.at(-1).text)
})
