// `accept`, `revert`, `restartOnly` and `fingerprint`, in a page.
import { loadConfigSync } from 'jeson'
import { expect, onTestFinished, test } from 'vitest'
import { bundle } from '../remote/bundle.js'
import { store } from '../support/store.js'
import { launch } from './chromium.js'

test('a page refuses a change, holds one back, undoes one, and has the fingerprint that a server has', async () => {
  const script =
    bundle(`import { watchConfig } from 'jeson'; import { restartOnly } from 'jeson/schema'; import { z } from 'zod'
    globalThis.run = async () => {
      const file = { name: 'page.jes', text: 'theme = 1 size = 1' }
      const watcher = await watchConfig({
        files: [file],
        schema: z.object({ theme: restartOnly(z.int()), size: z.int() }),
        accept: async ({ config }) => config.size > 0 || Promise.reject(new Error('too small')),
        onError() {},
        onWarning() {},
      })
      const save = (text) => Object.assign(file, { text }) && watcher.reload().then(() => watcher.config, (error) => error.diagnostics[0].code)
      const steps = [await save('theme = 1 size = 0'), await save('theme = 2 size = 2'), watcher.status.restartNeeded]
      await watcher.revert('harmful')
      return [...steps, await save(file.text), await watcher.fingerprint()]
    }`)
  const server = await store()
  server.handler = ({ url }, response) =>
    url === '/main.js'
      ? response.setHeader('content-type', 'text/javascript').end(script)
      : response.setHeader('content-type', 'text/html').end('<script type="module" src="/main.js"></script>')
  const browser = await launch()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(server.origin)
  const onServer = await loadConfigSync({ files: [], defaults: { size: 1, theme: 1 } }).fingerprint()
  expect(await page.evaluate('run()')).toEqual([
    'change-refused',
    { theme: 1, size: 2 },
    ['theme'],
    'reverted',
    onServer,
  ])
})
