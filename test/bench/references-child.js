// Usage: references-child.js <size>. Times a config of service blocks, in a heap that no other size has shaped.
import assert from 'node:assert/strict'
import { loadConfigSync, parse } from 'jeson'
import { z } from 'zod'
import { services } from './inputs.js'
import { folderWith, timeEach } from './measure.js'

const text = Buffer.from(services(Number(process.argv[2]))).toString()
const json = JSON.stringify(parse(text, { strict: true }), null, 2)
const service = z.object({
  host: z.string(),
  port: z.int(),
  url: z.string(),
  timeout: z.int(),
  enabled: z.boolean(),
  tags: z.array(z.string()),
  pool: z.object({ min: z.int(), max: z.int() }),
})
const schema = z.object({
  domain: z.string(),
  defaults: z.object({ timeout: z.int() }),
  services: z.record(z.string(), service),
})
const options = { cwd: folderWith({ 'app.jes': text }), schema, envPrefix: 'APP', env: { APP_DOMAIN: 'example.com' } }
assert.deepEqual(loadConfigSync(options).config, JSON.parse(json))

const parsing = await timeEach({ json: () => JSON.parse(json), parse: () => parse(text) })
console.log(JSON.stringify({ ...parsing, ...(await timeEach({ load: () => loadConfigSync(options) })) }))
