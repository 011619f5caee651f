import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { addressOf, checkout, example, project, until, write } from '../support/index.js'
import { store } from '../support/store.js'

test('the settings example prints its config, and follows a save', async () => {
  const text = fs.readFileSync(path.join(checkout, 'examples/settings/shop.jes'), 'utf8')
  const folder = project({ 'shop.jes': text })
  const running = example('settings', [folder])
  await until(() => expect(running.output).toMatch(/level: 20,.*Watching/s))
  write(folder, { 'shop.jes': text.replace('Info', 'Debug') })
  await until(() => expect(running.output).toMatch(/level changed.*level: 10/s))
})

test('the service takes variables, flags and a secret file, and explains them', async () => {
  const token = 'a-long-enough-token'
  const env = {
    NODE_ENV: 'production',
    REGION: 'the north',
    SERVICE_LIMITS_BODY: '10B',
    SERVICE_TOKEN_FILE: path.join(project({ token: `${token}\n` }), 'token'),
  }
  const running = example('service', ['--port', '0'], env)
  const address = await addressOf(running)
  const get = async (route, options) => (await fetch(address + route, options)).text()
  const headers = { authorization: `Bearer ${token}` }
  expect(await get('/')).toBe('Hello from the north\n')
  expect(await get('/', { method: 'POST', body: 'more than ten bytes' })).toBe('Too large\n')
  expect(await get('/why/port')).toBe('Send the token\n')
  expect(await get('/why/limits.body', { headers })).toMatch(
    /= 10\n {2}from SERVICE_LIMITS_BODY.*overrides '512KiB' from base\.jes:2/s,
  )
  expect((await get('/why/token', { headers })) + running.output).not.toContain(token)
})

test('without its secret, the service says what to set', async () => {
  const running = example('service', [], { NODE_ENV: 'production' })
  await until(() => expect(running.output).toContain('set SERVICE_TOKEN'))
})

test('the service tells how its config stands, and does not start on a server of quotes that is down', async () => {
  const quotes = await store('Less is more')
  const address = await addressOf(example('service', ['--port', '0', '--quotes.url', quotes.url]))
  const get = async (route) => (await fetch(address + route)).text()
  expect(await get('/quote')).toBe('Less is more\n')
  expect(JSON.parse(await get('/health'))).toEqual({
    loadedAt: expect.any(String),
    reloads: 0,
    failures: 0,
    restartNeeded: [],
    fingerprint: expect.stringMatching(/^[\da-f]{12}$/),
  })
  expect(await get('/metrics')).toMatch(/^service_config_last_reload_successful 1$.*_timestamp_seconds \d{10}/ms)

  quotes.text = undefined
  const refused = example('service', ['--quotes.url', quotes.url])
  await until(() => expect(refused.output).toContain('the server of quotes answers 404'))
})
