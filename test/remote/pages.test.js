// `fromUrl` against nginx, from Chromium.
import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { chromiumPath, launch } from '../browser/chromium.js'
import { newPage, soon } from '../browser/page.js'
import { CODINGS, packedStore, WHOLE } from '../support/cut-replies.js'
import { freePort, project, until } from '../support/index.js'
import { installedReactExample } from '../support/react-example.js'
import { remove, run } from '../support/stack.js'
import { bundle } from './bundle.js'
import { minutesAgo, nginx } from './nginx.js'
import { Server } from './servers.js'

let app
let browser
let library
beforeAll(async () => {
  app = await installedReactExample()
  await run('npm run build', app)
  library = bundle(`import { loadConfig, watchConfig } from 'jeson'; import { fromUrl } from 'jeson/remote'
    const load = (source) => loadConfig({ remote: [source] }).then(({ config }) => config, (error) => error.message)
    Object.assign(globalThis, { load, watchConfig, fromUrl })`)
  browser = await launch()
})
afterAll(async () => {
  await browser?.close()
  remove(app)
})

async function open(server) {
  server.publish(library, { name: 'library.js' })
  server.publish('<script type="module" src="/library.js"></script>', { name: 'index.html' })
  const page = await newPage(browser)
  await page.goto(server.origin)
  return page
}

const loadIn = (page, url, options) => page.evaluate((args) => load(fromUrl(...args)), [url, options])
/** Gives a function that reads one source again and again, as a watcher does. */
async function pollerIn(page, url) {
  const source = await page.evaluateHandle((given) => fromUrl(given), url)
  return () => source.evaluate((each) => load(each))
}

const headers = { 'x-token': 'secret' }
const CORS = 'add_header Access-Control-Allow-Origin * always;'
const PREFLIGHT = `${CORS} add_header Access-Control-Allow-Headers x-token always;
  if ($request_method = OPTIONS) { return 204; }`

test('the built React example takes a new form, keeps what was typed, and outlives a bad one', async () => {
  const server = await nginx()
  fs.cpSync(path.join(app, 'dist'), server.root, { recursive: true })
  const page = await newPage(browser)
  await page.goto(server.origin)
  await page.getByRole('form', { name: 'Signed in as Front desk' }).waitFor()
  await page.getByRole('textbox', { name: 'Email' }).fill('typed')
  server.publish(
    "title = `Welcome back, ${user}`\nfields [{ name = 'email', label = 'Email', textfield {} }, { name = 'phone', label = 'Phone', textfield {} }]",
  )
  await page.getByRole('form', { name: 'Welcome back, Front desk' }).waitFor()
  expect(await page.getByRole('textbox', { name: 'Email' }).inputValue()).toBe('typed')
  server.publish('title = [')
  await soon(() => page.locator('pre').textContent()).toContain(`${server.url}:1:`)
  expect(await page.getByRole('textbox', { name: 'Phone' }).count()).toBe(1)
  server.publish('{}')
  await page.getByRole('form', { name: 'Signed in as Front desk' }).waitFor()
  expect(await page.locator('pre').count()).toBe(0)
})

test.each([
  ['an outage', 'return 503;', undefined],
  ['a refused text', '', 'title = ['],
])('the built React example starts with its bundled form during %s', async (_, directives, text) => {
  const server = await nginx(`location = /live.jes { ${directives} }`)
  fs.cpSync(path.join(app, 'dist'), server.root, { recursive: true })
  if (text) server.publish(text)
  const page = await newPage(browser)
  await page.goto(server.origin)
  await page.getByRole('form', { name: 'Signed in as Front desk' }).waitFor()
})

test('in a page, a refused text at the start is left out only if it is optional, and is then stale', async () => {
  const server = await nginx()
  server.publish('n = [')
  const page = await open(server)
  const start = (optional, strict) =>
    page.evaluate(
      async ([optional, strict]) => {
        const [files, warnings] = [[{ name: 'app.jes', text: 'n = 1' }], []]
        const remote = [fromUrl('/live.jes', { optional, interval: 20 })]
        globalThis.watcher = await watchConfig({ files, remote, strict, onWarning: ({ code }) => warnings.push(code) })
        return [watcher.config, warnings, watcher.remote[0].staleSince instanceof Date]
      },
      [optional, strict],
    )
  await expect(start(false, false)).rejects.toThrow('never closed')
  await expect(start(true, true)).rejects.toThrow('never closed')
  expect(await start(true, false)).toEqual([{ n: 1 }, ['remote-stale', 'unclosed-bracket'], true])
  server.publish('n = 2')
  await soon(() => page.evaluate(() => [watcher.config.n, watcher.remote[0].staleSince])).toEqual([2, undefined])
})

test('another origin needs CORS, and no preflight without headers', async () => {
  const [closed, allowing] = [await nginx(), await nginx(CORS)]
  for (const server of [closed, allowing]) server.publish('n = 1', { time: minutesAgo(5) })
  const page = await open(await nginx())
  expect(await loadIn(page, closed.url)).toContain('CORS')
  const poll = await pollerIn(page, allowing.url)
  // The Date header is hidden from another origin, so the file counts as new for two seconds.
  await soon(async () => [await poll(), allowing.statuses().at(-1)]).toEqual([{ n: 1 }, 304])
  expect(allowing.requests().filter(({ method }) => method !== 'GET')).toEqual([])
  expect(await loadIn(page, `${allowing.origin}/none.jes`, { optional: true })).toEqual({})
  expect(await loadIn(page, allowing.url, { headers })).toContain('CORS')
})

test('headers reach another origin after a preflight', async () => {
  const server = await nginx(PREFLIGHT)
  server.publish('n = 1')
  expect(await loadIn(await open(await nginx()), server.url, { headers })).toEqual({ n: 1 })
  const expected = [
    { method: 'OPTIONS', token: '' },
    { method: 'GET', token: 'secret' },
  ]
  await until(() => expect(server.requests().slice(0, 2)).toMatchObject(expected))
})

test.each(['its own', 'another'])('a long Cache-Control on %s origin hides no change', async (which) => {
  const server = await nginx(`${CORS} add_header Cache-Control 'max-age=31536000, immutable';`)
  const page = await open(which === 'another' ? await nginx() : server)
  const poll = await pollerIn(page, server.url)
  const now = minutesAgo(0)
  // The last two have one size and one second, and so one ETag.
  for (const [n, time] of [now - 600, now - 300, now - 900, now, now].entries()) {
    server.publish(`n = ${n}`, { time })
    expect([await poll(), await poll()]).toEqual([{ n }, { n }])
  }
  server.publish('n = 9')
  await page.reload()
  expect(await loadIn(page, server.url)).toEqual({ n: 9 })
})

test('a permanent redirect that is moved is followed anew', async () => {
  const server = await nginx(
    'location = /live.jes { if (-f $document_root/next) { return 301 /2.jes; } return 301 /1.jes; }',
  )
  for (const n of [1, 2]) server.publish(`n = ${n}`, { name: `${n}.jes`, time: minutesAgo(5) })
  const poll = await pollerIn(await open(server), '/live.jes')
  expect(await poll()).toEqual({ n: 1 })
  server.publish('', { name: 'next' })
  expect(await poll()).toEqual({ n: 2 })
})

test('a redirect to another origin gets no headers', async () => {
  const target = await nginx(PREFLIGHT)
  const away = `location = /far.jes { return 302 ${target.url}; }`
  const own = await nginx(`${away} location = /near.jes { return 302 /live.jes; }`)
  const other = await nginx(`${PREFLIGHT} ${away}`)
  own.publish('n = 1')
  target.publish('n = 2')
  const page = await open(own)
  expect(await loadIn(page, '/near.jes', { headers })).toEqual({ n: 1 })
  for (const { origin } of [own, other]) {
    expect(await loadIn(page, `${origin}/far.jes`, { headers })).toContain('redirect')
    expect(await loadIn(page, `${origin}/far.jes`)).toEqual({ n: 2 })
  }
  // Another origin's text is read twice, since it may have been compressed.
  await until(() => expect(target.requests()).toMatchObject(new Array(4).fill({ method: 'GET', token: '' })))
  expect(other.requests('/far.jes').map(({ token }) => token)).toContain('secret')
})

test.each(['its own', 'another'])('a cut compressed body from %s origin is not taken', async (which) => {
  const server = await packedStore({ heedsIdentity: true })
  const own = await nginx(`location /packed/ { proxy_pass ${server.origin}; }`)
  const page = await open(own)
  for (const coding of CODINGS)
    for (const cut of [0, 2, 6, 10]) {
      const url = server.urlOf(coding, cut).replace(server.origin, which === 'another' ? server.origin : '')
      expect(await loadIn(page, url), url).toEqual(WHOLE)
    }
  expect(server.requests.filter(({ method }) => method !== 'GET')).toEqual([])
})

test('a server that always compresses is read, and one cut of its reply is not taken', async () => {
  const server = await packedStore({ cutsOnce: true })
  const page = await open(await nginx())
  expect(await loadIn(page, server.urlOf('gzip', 10))).toEqual(WHOLE)
})

test('a compressed text that has not changed costs one request at a poll', async () => {
  const server = await nginx('gzip on; gzip_types *; gzip_min_length 1;')
  server.publish('n = 1', { time: minutesAgo(5) })
  const poll = await pollerIn(await open(server), '/live.jes')
  for (const _ of [1, 2, 3]) expect(await poll()).toEqual({ n: 1 })
  await until(() => expect(server.statuses()).toEqual([200, 206, 304, 304]))
})

test("a reload goes past the browser's cache", async () => {
  const server = await nginx('etag off; if_modified_since before;')
  server.publish('n = 2', { time: minutesAgo(5) })
  const page = await open(server)
  const watcher = await page.evaluateHandle(() => watchConfig({ remote: [fromUrl('/live.jes')], onWarning() {} }))
  server.publish('n = 1', { time: minutesAgo(10) })
  expect(await watcher.evaluate((each) => each.reload().then(() => each.config))).toEqual({ n: 1 })
})

test('a service worker takes a relative URL, follows a redirect, and needs no preflight', async () => {
  const other = await nginx(CORS)
  other.publish('n = 2', { time: minutesAgo(5) })
  const server = await nginx('location = /moved.jes { return 302 /live.jes; }')
  server.publish('n = 1')
  const worker = `import '/library.js'
    const [near, far] = [fromUrl('/moved.jes'), fromUrl('${other.url}')]
    onmessage = async ({ source }) => source.postMessage([await load(near), await load(far), await load(far)])`
  server.publish(worker, { name: 'worker.js' })
  const page = await open(server)
  const loaded = await page.evaluate(async () => {
    const { serviceWorker } = navigator
    await serviceWorker.register('/worker.js', { type: 'module' })
    const { active } = await serviceWorker.ready
    active.postMessage('load')
    return new Promise((resolve) => Object.assign(serviceWorker, { onmessage: ({ data }) => resolve(data) }))
  })
  expect(loaded).toEqual([{ n: 1 }, { n: 2 }, { n: 2 }])
  expect(other.requests().filter(({ method }) => method !== 'GET')).toEqual([])
})

/** Under Playwright every page counts as visible, so this one's tabs are driven by Chromium's own HTTP endpoints. */
async function plainBrowser() {
  const port = await freePort()
  const args = ['--headless', '--no-sandbox', '--no-first-run', '--disable-background-networking', '--no-proxy-server']
  args.push('--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', `--user-data-dir=${project()}`)
  const server = new Server(chromiumPath(), [...args, `--remote-debugging-port=${port}`, 'about:blank'], port)
  onTestFinished(() => server.kill('SIGTERM'))
  await server.start()
  const ask = (what) => fetch(`http://127.0.0.1:${port}/json/${what}`, { method: 'PUT' })
  return { openTab: async (url) => (await (await ask(`new?${url}`)).json()).id, show: (tab) => ask(`activate/${tab}`) }
}

test('a hidden tab does not poll, and catches up when it is shown', async () => {
  const server = await nginx()
  server.publish('n = 1')
  server.publish(library, { name: 'library.js' })
  // The page tells how it stands through the server's log.
  const html = `<script type="module">import '/library.js'
    const watcher = await watchConfig({ remote: [fromUrl('/live.jes', { interval: 20 })] })
    watcher.subscribe(({ config }) => fetch('/took-' + config.n))
    setInterval(() => document.hidden && fetch('/hidden'), 200)</script>`
  server.publish(html, { name: 'index.html' })
  const untilRequests = (name, count) =>
    until(() => expect(server.requests(name).length, name).toBeGreaterThanOrEqual(count), 25_000)
  const { openTab, show } = await plainBrowser()
  const tab = await openTab(server.origin)
  await untilRequests('/live.jes', 4)
  await show(await openTab('about:blank'))
  await untilRequests('/hidden', 2)
  const before = server.requests().length
  server.publish('n = 2')
  await untilRequests('/hidden', 5)
  expect(server.requests()).toHaveLength(before)
  await show(tab)
  await untilRequests('/took-2', 1)
})
