// `resolve(host)`, beside the schema's own parse of the same value.
import assert from 'node:assert/strict'
import { loadConfigSync, parse } from 'jeson'
import { formTemplate } from 'jeson/schema'
import { z } from 'zod'
import { folderWith, rounded, table, target, timeEach } from './measure.js'

const TENANT = { tenant: { name: 'acme', seats: 50 } }

/** Ten sections of ten keys. The first `forTenant` of them take three values from the host. */
function tenants(forTenant) {
  const names = Array.from({ length: 10 }, (_, index) => `section${index}`)
  const fromHost = 'name = tenant.name, url = `https://${tenant.name}.example.com`, seats = tenant.seats ?? 5'
  const fixed = "name = 'shop', url = 'https://example.com', seats = 5"
  const rest = "enabled = true, port = 8080, host = 'db', retries = 3, level = 'info', ratio = 0.5, label = 'Shop'"
  const section = z.object({
    name: z.string().min(1),
    url: z.url(),
    seats: z.int().min(1),
    enabled: z.boolean(),
    port: z.int().max(65_535),
    host: z.string(),
    retries: z.int(),
    level: z.enum(['info', 'warn']),
    ratio: z.number(),
    label: z.string(),
  })
  return {
    text: names.map((name, index) => `${name} { ${index < forTenant ? fromHost : fixed}, ${rest} }\n`).join(''),
    schema: z.object(Object.fromEntries(names.map((name) => [name, section]))),
    host: TENANT,
  }
}

function form() {
  const rows = Array.from({ length: 20 }, (_, index) => `field${index}`)
  const field = (name) =>
    `{ name = '${name}', textfield { text = record.${name}, placeholder = 'Required', keyboardType = 'EmailAddress', clearButtonMode = true } }`
  return {
    text: `title = \`Edit \${record.field0}\`\nallowDelete = isSaved\nfields [\n${rows.map(field).join('\n')}\n]\n`,
    schema: formTemplate,
    host: { isSaved: true, record: Object.fromEntries(rows.map((name) => [name, `The ${name}`])) },
  }
}

export async function resolving() {
  const configs = {
    '100 keys, 3 from the host': tenants(1),
    '100 keys, 30 from the host': tenants(10),
    'A form of 20 fields, each with its text from the host': form(),
  }
  const results = []
  for (const [name, { text, schema, host }] of Object.entries(configs)) {
    const loaded = loadConfigSync({ cwd: folderWith({ 'app.jes': text }), host, schema })
    const input = parse(text, { host })
    assert.deepEqual(loaded.resolve(host), schema.parse(input))
    results.push({
      name,
      ...(await timeEach({ resolve: () => loaded.resolve(host), alone: () => schema.parse(input) })),
    })
  }
  const inMicroseconds = (time) => `${rounded(time * 1000)} µs`
  const row = ({ name, resolve, alone }) => [
    name,
    inMicroseconds(alone),
    `${inMicroseconds(resolve)}, ${rounded(resolve / alone)}×`,
  ]
  table('resolve(host)', [['Config', 'The schema alone', 'resolve(host)'], ...results.map(row)])
  for (const { name, resolve, alone } of results) target(`${name}, against the schema alone`, resolve / alone, 2)
}
