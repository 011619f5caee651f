// `restartOnly`: a watcher keeps a marked value as the process started with it.
import { randomUUID } from 'node:crypto'
import { duration, restartOnly, secret } from 'jeson/schema'
import { expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { failure, places, project, write } from '../support/index.js'
import { watching } from '../support/sources.js'

async function start(schema, text, more) {
  const cwd = project({ 'app.jes': text })
  const seen = await watching({ cwd, schema, env: {}, grace: 0, poll: 1e6, ...more })
  async function save(next) {
    write(cwd, { 'app.jes': next })
    await seen.watcher.reload()
    return [seen.watcher.config, seen.watcher.status.restartNeeded]
  }
  return { ...seen, save, cwd }
}

const port = restartOnly(z.int())

test('a reload keeps the marked value and what refers to it, applies the rest, and gives advice once', async () => {
  const schema = z.object({ port, url: z.string(), size: z.int() })
  const textOf = (number, size) => `port = ${number}\nurl = \`h:\${port}\`\nsize = ${size}\n`
  const { watcher, save, warnings, configs } = await start(schema, textOf(80, 1), { strict: true })
  expect(await save(textOf(90, 1))).toEqual([{ port: 80, url: 'h:80', size: 1 }, ['port']])
  expect(await save(textOf(90, 2))).toEqual([{ port: 80, url: 'h:80', size: 2 }, ['port']])
  expect([warnings, places(watcher.warnings), configs.length]).toEqual([
    ['restart-needed'],
    ['restart-needed app.jes:1:8'],
    1,
  ])
  expect([`${watcher.explain('port')}`, watcher.resolve({}).port]).toEqual([
    'port = 80\n  from restartOnly (option)\n  replaces 90 from app.jes:1:8',
    80,
  ])
  expect(await save(textOf(80, 2))).toEqual([{ port: 80, url: 'h:80', size: 2 }, []])
})

test('a change must pass both with the waiting value and with the one in effect', async () => {
  const schema = z.object({ port, admin: z.int() }).refine((each) => each.port !== each.admin, 'the ports must differ')
  const { watcher, save } = await start(schema, 'port = 80 admin = 81')
  await expect(save("port = 'x' admin = 82")).rejects.toThrow('expected an integer')
  await expect(save('port = 82 admin = 82')).rejects.toThrow('must differ')
  await expect(save('port = 90 admin = 80')).rejects.toThrow(/must differ.*port from restartOnly/)
  expect([watcher.config, watcher.status.restartNeeded]).toEqual([{ port: 80, admin: 81 }, []])
})

const tls = z.object({ tls: z.object({ port, ciphers: z.int() }).optional() })
const servers = z.object({ servers: z.array(z.object({ port, weight: z.int() })) })
const db = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('pg'), port, size: z.int() }),
  z.object({ kind: z.literal('mysql'), port, size: z.int() }),
  z.object({ kind: z.literal('proxy'), port: z.int() }),
  z.object({ kind: z.literal('memory') }),
])
const recursive = z.object({
  port,
  get next() {
    return recursive.optional()
  },
})

test.each([
  ['a dictionary', z.object({ a: restartOnly(z.record(z.string(), z.int())) }), 'a { x = 1 }', 'a { y = 2 }', ['a']],
  ['a default that is overridden', z.object({ port: port.default(80) }), '', 'port = 90', ['port']],
  ['a key that goes', z.object({ port: restartOnly(z.int().optional()) }), 'port = 80', '{}', ['port']],
  [
    'a mark under other methods',
    z.object({ port: port.min(1).describe('a').nullable() }),
    'port = 8',
    'port = 9',
    ['port'],
  ],
  ['a marked secret', z.object({ key: restartOnly(secret()) }), "key = 'a'", "key = 'b'", ['key']],
  ['a mark within a secret', z.object({ key: secret(restartOnly(z.string())) }), "key = 'a'", "key = 'b'", ['key']],
  ['zod/mini', mini.object({ port: restartOnly(mini.int()) }), 'port = 80', 'port = 90', ['port']],
  ['any value', z.object({ port: restartOnly(z.unknown()) }), 'port = 80', 'port = 90', ['port']],
  [
    'a value that a transform moves',
    z.object({ port }).transform((each) => ({ at: each.port })),
    'port = 8',
    'port = 9',
    ['port'],
  ],
  [
    'one side of an intersection',
    z.object({ port: z.int() }).and(z.object({ port })),
    'port = 8',
    'port = 9',
    ['port'],
  ],
  ['a schema that recurs', recursive, 'port = 1 next { port = 2 }', 'port = 1 next { port = 3 }', ['next.port']],
  [
    'a dictionary by reference',
    z.object({ db: z.object({ port }) }),
    'main { port = 1 } db = main',
    'main { port = 2 } db = main',
    ['db.port'],
  ],
  ['a holder that comes', tls, '{}', 'tls { port = 1, ciphers = 1 }', ['tls']],
  ['a holder that goes', tls, 'tls { port = 1, ciphers = 1 }', '{}', ['tls']],
  [
    "a union's other option",
    z.object({ db }),
    "db { kind = 'pg', port = 1, size = 1 }",
    "db { kind = 'memory' }",
    ['db'],
  ],
  [
    "an array's element",
    servers,
    'servers [{ port = 1, weight = 1 }]',
    'servers [{ port = 2, weight = 2 }]',
    ['servers'],
  ],
  ['the whole config', restartOnly(z.object({ a: z.int() })), 'a = 1', 'a = 2', ['']],
  ['a value in other words', z.object({ wait: restartOnly(duration()) }), "wait = '1s'", 'wait = 1000', []],
  ['a default that is spelt out', z.object({ port: port.default(80) }), '', 'port = 80', []],
])('%s', async (_, schema, before, after, waiting) => {
  const { watcher, save, configs } = await start(schema, before)
  const { config } = watcher
  expect([...(await save(after)), configs]).toEqual([config, waiting, []])
})

test('its neighbours in a dictionary and in an array still change', async () => {
  const holder = await start(tls, 'tls { port = 1, ciphers = 1 }')
  expect(await holder.save('tls { port = 2, ciphers = 2 }')).toEqual([{ tls: { port: 1, ciphers: 2 } }, ['tls.port']])
  const list = await start(servers, 'servers [{ port = 1, weight = 1 }]')
  expect(await list.save('servers [{ port = 1, weight = 2 }]')).toEqual([{ servers: [{ port: 1, weight: 2 }] }, []])
})

test("a union's option waits with its marked key, and a mark holds only in its own option", async () => {
  const textOf = (kind, number) => `db { kind = '${kind}', port = ${number}, size = 1 }`
  const marked = await start(z.object({ db }), textOf('pg', 5432))
  expect(await marked.save(textOf('mysql', 3306))).toEqual([{ db: { kind: 'pg', port: 5432, size: 1 } }, ['db']])
  const free = await start(z.object({ db }), textOf('proxy', 1))
  expect(await free.save(textOf('proxy', 2))).toEqual([{ db: { kind: 'proxy', port: 2 } }, []])
})

test('a default that is new each time stays, and the config stays frozen', async () => {
  const schema = z.object({ node: z.object({ id: restartOnly(z.string().default(randomUUID)), size: z.int() }) })
  const { watcher, save } = await start(schema, 'node { size = 1 }')
  const { id } = watcher.config.node
  const [config, waiting] = await save('node { size = 2 }')
  expect([config, waiting, [config, config.node].map(Object.isFrozen)]).toEqual([
    { node: { id, size: 2 } },
    [],
    [true, true],
  ])
})

test("a variable's text keeps its types, and a value that was a secret stays masked", async () => {
  const schema = z.object({ port, label: z.string(), token: secret(), url: restartOnly(z.string()) })
  const env = { PORT: '80' }
  const { watcher, save } = await start(schema, "port = env.PORT label = port token = 'hunter22' url = `u/${token}`", {
    env,
  })
  const [config] = await save("port = 90 label = `${port}` token = 'changed' url = 'plain'")
  expect([config.port, config.label, config.url]).toEqual([80, '80', 'u/hunter22'])
  expect(`${watcher.explain('url')}`).not.toContain('hunter22')
})

test('it leaves the schema that it is given as it was, and takes only a schema', async () => {
  const shared = z.int().describe('a number')
  const { save } = await start(z.object({ a: restartOnly(shared), b: shared }), 'a = 1 b = 1')
  expect(await save('a = 2 b = 2')).toEqual([{ a: 1, b: 2 }, ['a']])
  expect(z.toJSONSchema(restartOnly(shared))).toMatchObject(z.toJSONSchema(shared))
  expect(failure(() => restartOnly(80)).message).toContain('restartOnly takes a Zod 4 schema')
})
