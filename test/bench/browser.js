// jeson in a browser: its size in a bundle, and the time from a save to the screen under Vite.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import jeson from 'jeson/vite'
import { createServer } from 'vite'
import { launch } from '../browser/chromium.js'
import { folderWith, here, interleaved, rounded, table, target } from './measure.js'

async function kilobytesOf(contents) {
  const options = { bundle: true, minify: true, format: 'esm', write: false, external: ['zod'] }
  const { outputFiles } = await build({ stdin: { contents, resolveDir: here }, ...options })
  return gzipSync(outputFiles[0].contents).length / 1000
}

export async function sizes() {
  const loader = await kilobytesOf("export { loadConfig, loadConfigSync, watchConfig } from 'jeson'")
  const rows = {
    'The three loading functions': loader,
    '`fromUrl`': await kilobytesOf("export { fromUrl } from 'jeson/remote'"),
    '`jeson/forms`': await kilobytesOf("export * from 'jeson/forms'"),
    'All of `jeson/core`': await kilobytesOf("export * from 'jeson/core'"),
    'Its `parse` alone': await kilobytesOf("export { parse } from 'jeson/core'"),
  }
  table('In a browser bundle', [
    ['What', 'Minified and gzipped, without Zod'],
    ...Object.entries(rows).map(([name, size]) => [name, `${size.toFixed(1)} KB`]),
  ])
  target('the loading functions, in KB', loader, 45)
}

const PAGE = `
import 'jeson/forms'
import { watchConfig } from 'jeson'
import { formTemplate } from 'jeson/schema'
import file from './form.jes'
import './module.js'

const element = document.querySelector('jeson-form')
const form = await watchConfig({ files: [file], schema: formTemplate })
element.template = form.config
form.subscribe(({ config }) => {
  element.template = config
  requestAnimationFrame(() => shown(element.shadowRoot.querySelector('[part=title]').textContent, Date.now()))
})
`

const FILES = {
  'form.jes': (title) => `title = '${title}'\nfields [{ name = 'Name' }, { name = 'Email' }]\n`,
  'module.js': (title) =>
    `document.querySelector('p').textContent = '${title}'\nrequestAnimationFrame(() => shown('${title}', Date.now()))\nimport.meta.hot.accept()\n`,
}

export async function vite() {
  const root = folderWith({
    'index.html': '<jeson-form></jeson-form><p></p><script type="module" src="/main.js"></script>',
    'main.js': PAGE,
    ...Object.fromEntries(Object.entries(FILES).map(([name, write]) => [name, write('first')])),
  })
  fs.symlinkSync(path.join(here, 'node_modules'), path.join(root, 'node_modules'))
  const options = {
    root,
    cacheDir: path.join(root, '.vite'),
    logLevel: 'error',
    server: { host: '127.0.0.1', fs: { strict: false } },
  }
  const server = await (await createServer({ ...options, plugins: [jeson()] })).listen()
  const browser = await launch()
  const page = await browser.newPage()
  let heard = () => {}
  await page.exposeFunction('shown', (title, time) => heard({ title, time }))
  await page.goto(server.resolvedUrls.local[0])
  await page.getByRole('textbox', { name: 'Email' }).waitFor()

  const sample = (name) => async (round) => {
    // Each is an ordinary save, well apart from the one before.
    await sleep(200)
    const startedAt = Date.now()
    const { title, time } = await new Promise((resolve) => {
      heard = resolve
      fs.writeFileSync(path.join(root, name), FILES[name](`round ${round}`))
    })
    assert.equal(title, `round ${round}`)
    return time - startedAt
  }
  const times = await interleaved({ jeson: sample('form.jes'), module: sample('module.js') }, 21)
  await browser.close()
  await server.close()
  table('From save to screen under Vite', [
    ['A `.jes` form', 'A JavaScript module'],
    [`${rounded(times.jeson)} ms`, `${rounded(times.module)} ms`],
  ])
  target('a form, in ms', times.jeson, 100)
}
