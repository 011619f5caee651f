// How `fromEtcd` reaches etcd: passwords, certificates, proxies, and the gateway itself.
import { once } from 'node:events'
import http2 from 'node:http2'
import { fromEtcd } from 'jeson/remote'
import { expect, onTestFinished, test } from 'vitest'
import { project, until } from '../support/index.js'
import { startCluster } from './cluster.js'
import { follow, read, relayTo } from './etcd-following.js'
import { nginx } from './nginx.js'
import { authority } from './servers.js'
import { expectAllOn, load, untilAllReport, watch } from './watching.js'

const key = '/shop/live.jes'
const login = { username: 'shop', password: 'hunter22' }

async function etcd(options) {
  const cluster = await startCluster({ size: 1, ...options })
  onTestFinished(cluster.stop)
  await cluster.put(key, 'n = 1')
  const total = async (pattern) =>
    (await Promise.all(cluster.members.map((member) => member.metric(pattern)))).reduce((left, right) => left + right)
  return { ...cluster, total, source: (more) => fromEtcd({ endpoints: cluster.endpoints, key, ...more }) }
}

const LOGINS = /^grpc_server_handled_total.*"OK".*"Authenticate"/

test('an empty value is an outage, and a large one is whole', async () => {
  const { put, source } = await etcd()
  const { watcher, errors } = await watch(source())
  await put(key, '')
  await until(() => expect(errors).toHaveLength(1))
  expect([watcher.config, await load(source())]).toEqual([{ n: 1 }, expect.stringContaining('empty')])
  const text = 'é☃'.repeat(200_000)
  await put(key, `n = 2, text = '${text}'`)
  await until(() => expect(watcher.config.text === text).toBe(true))
  expect(await load(source(), { maxSize: 1000 })).toContain('maxSize')
})

test('a password may be given before etcd asks for it, and a wrong one is named but not shown', async () => {
  const { put, source, requirePasswords, ctl } = await etcd()
  const early = await watch(source({ ...login, interval: 100 }))
  await requirePasswords()
  await put(key, 'n = 2')
  await expectAllOn([early], 2)
  await early.watcher.reload()
  // A change to any user makes the tokens of all too old.
  await ctl(['user', 'add', 'other:secret'])
  await early.watcher.reload()
  expect(await load(source(login))).toEqual({ n: 2 })
  expect(await load(source())).toContain('user name is empty')
  expect(await load(source({ ...login, key: '/private' }))).toContain('permission denied')
  const refusal = await load(source({ ...login, password: 'wrong-one' }))
  expect(refusal).toContain('invalid user ID or password')
  expect(refusal).not.toContain('wrong-one')
})

test.each(['simple', 'jwt'])('an expired %s token is replaced with no outage', async (kind) => {
  const { files } = authority(project()).issue('signer', '/O=etcd')
  const jwt = `jwt,pub-key=${files.cert},priv-key=${files.key},sign-method=ES256,ttl=2s`
  const settings = kind === 'jwt' ? { 'auth-token': jwt } : { 'auth-token-ttl': 1 }
  const { put, source, requirePasswords, total, members } = await etcd({ size: 3, settings })
  await requirePasswords()
  const watchers = [await watch(source({ ...login, interval: 3500 }))]
  const before = await total(LOGINS)
  await until(async () => expect(await total(LOGINS)).toBeGreaterThan(before))
  await put(key, 'n = 2')
  await expectAllOn(watchers, 2)
  for (const member of members) if (await member.watches()) await member.kill()
  await put(key, 'n = 3')
  await expectAllOn(watchers, 3)
})

test.each(['3.4.16', 'installed'])(
  'a JWT from before `user add` is replaced, in the words of etcd %s',
  async (version) => {
    const { files } = authority(project()).issue('signer', '/O=etcd')
    const settings = { 'auth-token': `jwt,pub-key=${files.cert},priv-key=${files.key},sign-method=ES256` }
    const { put, ctl, source, requirePasswords, endpoints } = await etcd({ settings })
    await requirePasswords()
    const [relay, oldTokens] = [await relayTo(endpoints[0]), new Set()]
    async function addUser(name) {
      await ctl(['user', 'add', `${name}:secret`])
      if (version === '3.4.16') for (const { headers } of relay.requests) oldTokens.add(headers.authorization)
    }
    let isFirstWatch = true
    relay.before = async ({ url, headers }, response) => {
      const said = 'auth: revision in header is old'
      if (url === '/v3/kv/range' && oldTokens.has(headers.authorization))
        response.writeHead(500).end(JSON.stringify({ error: said, message: said, code: 2 }))
      if (url !== '/v3/watch' || !isFirstWatch) return
      isFirstWatch = false
      await addUser('second')
      await put(key, 'n = 2')
    }
    const shop = source({ ...login, endpoints: relay.origin, interval: 600_000 })
    await read(shop)
    await addUser('first')
    expect(await read(shop)).toBe('n = 1')
    const { seen, errors } = await follow(shop)
    await until(() => expect([seen, errors]).toEqual([['n = 1', 'n = 2'], []]))
  },
)

test('a watcher whose right to read is taken away says so, and recovers', async () => {
  const { put, source, requirePasswords, ctl } = await etcd()
  await requirePasswords()
  const watchers = [await watch(source({ ...login, interval: 100 }))]
  await ctl(['user', 'revoke-role', 'shop', 'reader'])
  await untilAllReport(watchers)
  expect(watchers[0].errors[0].message).toContain('permission denied')
  await put(key, 'n = 2')
  await ctl(['user', 'grant-role', 'shop', 'reader'])
  await expectAllOn(watchers, 2, ['remote-unavailable'])
})

test('a client certificate works, and with authentication on it must have no common name', async () => {
  const { issue } = authority(project())
  const [named, nameless] = [issue('named', '/CN=shop').pem, issue('nameless', '/O=shop').pem]
  const { put, source, requirePasswords } = await etcd({ tls: issue('server', '/O=etcd').files })
  const watchers = [await watch(source({ tls: named })), await watch(source({ tls: () => nameless }))]
  await put(key, 'n = 2')
  await expectAllOn(watchers, 2)
  const stranger = authority(project()).issue('stranger', '/O=shop').pem
  expect(await load(source({ tls: { ca: named.ca } }))).toMatch(/CERTIFICATE/)
  expect(await load(source({ tls: { ...stranger, ca: named.ca } }))).toMatch(/CERTIFICATE|UNKNOWN_CA/)
  expect(await load(source({ tls: { ...named, ca: stranger.ca } }))).toMatch(/CERT|SIGNATURE/)
  expect(await load(source({ tls: { ...named, servername: 'other' } }))).toContain('ALTNAME')

  await requirePasswords()
  for (const more of [{}, login]) expect(await load(source({ tls: named, ...more }))).toContain('no common name')
  expect(await load(source({ tls: nameless, ...login }))).toEqual({ n: 2 })
})

test("a server's certificate that may not act as a client is named as the cause", async () => {
  const { issue } = authority(project())
  const [server, client] = [issue('server', '/O=etcd', 'serverAuth'), issue('client', '/O=shop')]
  const { source } = await etcd({ tls: server.files, clientTls: client.files })
  expect(await load(source({ tls: client.pem }))).toContain('clientAuth')
})

test.each([
  ['holds replies back', 'location / { proxy_pass ETCD; }'],
  ['refuses a watch', 'location / { proxy_pass ETCD; } location = /v3/watch { return 501; }'],
  [
    'cuts idle streams',
    'location / { proxy_pass ETCD; proxy_http_version 1.1; proxy_buffering off; } location = /v3/watch { proxy_pass ETCD; proxy_read_timeout 50ms; }',
  ],
])('behind a proxy that %s, puts still arrive', async (_, directives) => {
  const { put, source, endpoints } = await etcd()
  const proxy = await nginx(directives.replaceAll('ETCD', endpoints[0]))
  const watchers = [await watch(source({ endpoints: proxy.origin, interval: 200 }))]
  for (const n of [2, 3, 4]) {
    await put(key, `n = ${n}`)
    await expectAllOn(watchers, n)
  }
})

test('with --config-file, etcd 3.4 needs enable-grpc-gateway, and the error says so', async () => {
  const on = await etcd({ configFile: true, settings: { 'enable-grpc-gateway': true } })
  expect(await load(on.source())).toEqual({ n: 1 })
  const isOld = (await on.ctl(['version'])).includes('version: 3.4.')
  const off = await etcd({ configFile: true, settings: isOld ? {} : { 'enable-grpc-gateway': false } })
  expect(await load(off.source({ optional: true }), { strict: true })).toContain('enable-grpc-gateway')
})

test('a port that speaks only HTTP/2, as one for gRPC does, is named as the cause', async () => {
  const server = http2.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const endpoints = `http://127.0.0.1:${server.address().port}`
  expect(await load(fromEtcd({ endpoints, key }))).toContain('--listen-client-http-urls')
})
