// `fromUrl` against nginx, from Cloudflare's runtime.
import { createRequire } from 'node:module'
import path from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { packedStore, WHOLE } from '../support/cut-replies.js'
import { freePort, project, until } from '../support/index.js'
import { installed, remove } from '../support/stack.js'
import { bundle } from './bundle.js'
import { minutesAgo, nginx } from './nginx.js'
import { Server } from './servers.js'

let tools
beforeAll(async () => {
  tools = await installed(['workerd'])
})
afterAll(() => remove(tools))

/** Gives a function that asks the worker for its JSON. */
async function serve(entry, date) {
  const port = await freePort()
  const folder = project({
    'worker.js': bundle(entry, { platform: 'neutral', conditions: ['workerd'] }),
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [
          (name = "main", worker = (modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "${date}")),
          (name = "internet", network = (allow = ["127.0.0.1/32"])),
        ],
        sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")],
      );`,
  })
  // The package's command may be a script that starts the binary, which a kill would then miss.
  const binary = createRequire(path.join(tools, 'package.json'))('workerd').default
  const workerd = new Server(binary, ['serve', path.join(folder, 'config.capnp')], port)
  onTestFinished(() => workerd.kill())
  await workerd.start()
  return async () => (await fetch(`http://127.0.0.1:${port}`)).json()
}

// The first date is from before workerd took the `cache` option of `fetch`.
test.each(['2024-01-01', '2025-06-01'])('a worker of %s reads, revalidates and follows a redirect', async (date) => {
  const server = await nginx('location = /moved.jes { return 302 /live.jes; }')
  const entry = `import { loadConfig } from 'jeson'; import { fromUrl } from 'jeson/remote'
    const remote = [fromUrl('${server.origin}/moved.jes', { headers: { 'x-token': 't' } })]
    export default { fetch: async () => Response.json(await loadConfig({ remote }).then(({ config }) => config, String)) }`
  const ask = await serve(entry, date)
  server.publish('n = 1', { time: minutesAgo(5) })
  expect([await ask(), await ask()]).toEqual([{ n: 1 }, { n: 1 }])
  server.publish('n = 2')
  expect(await ask()).toEqual({ n: 2 })
  await until(() => expect(server.requests()).toMatchObject([200, 304, 200].map((status) => ({ status, token: 't' }))))
  server.publish('n = 0', { time: minutesAgo(10) })
  expect(await ask()).toEqual({ n: 0 })
})

test('a worker takes no compressed body that is cut', async () => {
  const { urlOf } = await packedStore()
  const urls = [urlOf('gzip'), urlOf('br'), urlOf('gzip', 10), urlOf('br', 2)]
  const entry = `import { loadConfig } from 'jeson'; import { fromUrl } from 'jeson/remote'
    const load = (url) => loadConfig({ remote: [fromUrl(url)] }).then(({ config }) => config, String)
    export default { fetch: async () => Response.json(await Promise.all(${JSON.stringify(urls)}.map(load))) }`
  const ask = await serve(entry, '2025-06-01')
  const cut = expect.stringContaining('cut off')
  expect(await ask()).toEqual([WHOLE, WHOLE, cut, cut])
})
