// `fromUrl` against nginx, from Node.
import fs from 'node:fs'
import path from 'node:path'
import { fromUrl } from 'jeson/remote'
import { expect, test } from 'vitest'
import { project, script, until } from '../support/index.js'
import { minutesAgo, nginx } from './nginx.js'
import { authority } from './servers.js'
import { expectAllOn, load, untilAllReport, watch } from './watching.js'

const validators = [
  ['ETag', 'if_modified_since off;'],
  ['Last-Modified', 'etag off;'],
]

test.each(validators)('polls with %s, and takes a new file or an older one at once', async (_, directives) => {
  // With `if_modified_since off`, only an ETag can give a 304.
  const server = await nginx(directives)
  const source = fromUrl(server.url)
  for (const [n, age] of [
    [1, 10],
    [2, 5],
    [1, 10],
  ]) {
    server.publish(`n = ${n}`, { time: minutesAgo(age) })
    for (let count = 0; count < 3; count++) expect(await load(source)).toEqual({ n })
  }
  // The older file is taken once twelve replies in a row have given it.
  const statuses = [200, 304, 304, 200, 304, 304, ...new Array(12).fill(200), 304, 304]
  await until(() => expect(server.statuses()).toEqual(statuses))
})

test.each(validators)('%s does not hide a second write of the same size within a second', async (_, directives) => {
  const server = await nginx(directives)
  const [source, time] = [fromUrl(server.url), minutesAgo(0)]
  const tags = []
  for (const n of [1, 2]) {
    server.publish(`n = ${n}`, { time })
    expect(await load(source)).toEqual({ n })
    const { headers } = await fetch(server.url, { method: 'HEAD' })
    tags.push(`${headers.get('etag')} ${headers.get('last-modified')}`)
  }
  expect(tags[1]).toBe(tags[0])
})

test('a rollback that the server calls unchanged is taken by the tenth poll', async () => {
  const server = await nginx('etag off; if_modified_since before;')
  const source = fromUrl(server.url)
  server.publish('n = 2', { time: minutesAgo(5) })
  await load(source)
  server.publish('n = 1', { time: minutesAgo(10) })
  for (let count = 0; count < 9; count++) await load(source)
  expect(await load(source)).toEqual({ n: 1 })
})

test('two replicas behind a balancer do not flip the config, and a rollback on both is followed', async () => {
  const replicas = [await nginx(), await nginx()]
  const server = await nginx(`location / {
    if ($request_id ~ ^[0-7]) { proxy_pass ${replicas[0].origin}; } proxy_pass ${replicas[1].origin}; }`)
  const source = fromUrl(server.url)
  for (const each of replicas) each.publish('n = 1', { time: minutesAgo(10) })
  expect(await load(source)).toEqual({ n: 1 })
  replicas[0].publish('n = 2', { time: minutesAgo(5) })
  await until(async () => expect(await load(source)).toEqual({ n: 2 }))
  for (let count = 0; count < 30; count++) expect(await load(source)).toEqual({ n: 2 })
  replicas[0].publish('n = 1', { time: minutesAgo(10) })
  await until(async () => expect(await load(source)).toEqual({ n: 1 }))
})

test('gzip keeps its 304s, and maxSize counts what is unpacked', async () => {
  const server = await nginx('gzip on; gzip_types *;')
  server.publish(`n = 1 // ${'x'.repeat(100_000)}`, { time: minutesAgo(5) })
  const source = fromUrl(server.url)
  expect([await load(source), await load(source)]).toEqual([{ n: 1 }, { n: 1 }])
  await until(() => expect(server.requests()).toMatchObject([{ status: 200, encoding: 'gzip' }, { status: 304 }]))
  expect(await load(fromUrl(server.url), { maxSize: 10_000 })).toContain('maxSize')
})

test('basic auth works from the URL or a header, and a refusal shows no password', async () => {
  const folder = project({ users: 'shop:{PLAIN}p@ss wörd\n' })
  const server = await nginx(`auth_basic config; auth_basic_user_file ${folder}/users;`)
  server.publish('n = 1')
  const as = (password) => fromUrl(server.url.replace('//', `//shop:${encodeURIComponent(password)}@`))
  const headers = async () => ({ authorization: `Basic ${Buffer.from('shop:p@ss wörd').toString('base64')}` })
  expect([await load(as('p@ss wörd')), await load(fromUrl(server.url, { headers }))]).toEqual([{ n: 1 }, { n: 1 }])
  const refusal = await load(as('hunter22'))
  expect(refusal).toContain('401')
  expect(refusal).not.toContain('hunter22')
})

test('redirects are followed, with headers only within the origin', async () => {
  const other = await nginx()
  const server = await nginx(`location = /near.jes { return 301 /live.jes; }
    location = /far.jes { return 307 ${other.url}; } location = /loop.jes { return 302 /loop.jes; }`)
  server.publish('n = 1')
  other.publish('n = 2')
  const from = (name) =>
    load(fromUrl(`${server.origin.replace('//', '//a:b@')}/${name}`, { headers: { 'x-token': 't' } }))
  expect([await from('near.jes'), await from('far.jes')]).toEqual([{ n: 1 }, { n: 2 }])
  await until(() => expect(server.requests()).toMatchObject([{ token: 't', login: 'Basic YTpi' }]))
  await until(() => expect(other.requests()).toMatchObject([{ token: '', login: '' }]))
  expect(await from('loop.jes')).toContain('more than 5 times')
})

test.each(validators)('a redirect that moves to a file with the same %s is a change', async (_, directives) => {
  const server = await nginx(`${directives}
    location = /live.jes { if (-f $document_root/next) { return 302 /2.jes; } return 302 /1.jes; }`)
  const time = minutesAgo(5)
  for (const n of [1, 2]) server.publish(`n = ${n}`, { name: `${n}.jes`, time })
  const source = fromUrl(server.url)
  expect([await load(source), await load(source)]).toEqual([{ n: 1 }, { n: 1 }])
  server.publish('', { name: 'next' })
  expect(await load(source)).toEqual({ n: 2 })
  expect(server.statuses('/1.jes')).toEqual([200, 304])
})

test('HTTPS needs a trusted certificate, and is not left for HTTP', async () => {
  const { files } = authority(project()).issue('server', '/O=nginx')
  const plain = await nginx()
  const server = await nginx(`location = /down.jes { return 302 ${plain.url}; }`, { tls: files })
  server.publish('n = 1')
  expect(await load(fromUrl(server.url))).toMatch(/CERT|SIGNATURE/)
  const text = `import { loadConfig } from 'jeson'; import { fromUrl } from 'jeson/remote'
    for (const name of ['live', 'down'])
      console.log(await loadConfig({ files: [], remote: [fromUrl('${server.origin}/' + name + '.jes')] }).then((loaded) => loaded.config.n, String))`
  const { stdout } = script(text, { env: { NODE_EXTRA_CA_CERTS: files.ca } })
  expect([stdout, plain.requests()]).toEqual([expect.stringMatching(/^1\n.*not HTTPS/s), []])
})

test('a watcher reports a restart once, and a deletion once', async () => {
  const server = await nginx()
  server.publish('n = 1')
  const watchers = [await watch(fromUrl(server.url, { interval: 20 }))]
  await server.kill()
  await untilAllReport(watchers)
  server.publish('n = 2')
  await server.start()
  await expectAllOn(watchers, 2, ['remote-unavailable'])
  fs.rmSync(path.join(server.root, 'live.jes'))
  // The first twelve ask whether another replica has the file.
  await until(() => expect(server.statuses().filter((status) => status === 404).length).toBeGreaterThan(16))
  server.publish('n = 3')
  await expectAllOn(watchers, 3, ['remote-unavailable', 'not-found'])
})
