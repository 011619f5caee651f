// Takes the picture in the README: the example's form.jes beside the page that it defines.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { launch } from './chromium.js'
import { copyDefinitions } from './contacts-folder.js'

const HEIGHT = 920
const at = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url))
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-'))
copyDefinitions(folder)
const server = spawn(process.execPath, ['--import', 'tsx', 'contacts/main.ts', folder], {
  cwd: at('examples'),
  env: { ...process.env, PORT: '0' },
})
const browser = await launch()
try {
  const [address] = /http\S+/.exec((await once(server.stdout, 'data'))[0])
  const page = await browser.newPage({ viewport: { width: 760, height: HEIGHT }, deviceScaleFactor: 1.5 })
  await page.goto(address)
  await page.getByRole('button', { name: 'Front desk' }).click()
  await page.getByRole('heading', { name: 'Edit Front desk' }).waitFor()
  const picture = (await page.screenshot()).toString('base64')

  await page.setViewportSize({ width: 1340, height: HEIGHT })
  await page.goto('about:blank')
  await page.setContent(`<body style="margin: 0; display: flex; background: #1b1e26">
    <pre style="flex: 1; margin: 16px; color: #dfe3ec; font: 13px / 1.4 'DejaVu Sans Mono', monospace"></pre>
    <img width="760" height="${HEIGHT}" src="data:image/png;base64,${picture}">`)
  const file = fs.readFileSync(at('examples/contacts/definitions/form.jes'), 'utf8')
  await page.locator('pre').evaluate((pre, text) => pre.append(text), file)
  await page.screenshot({ path: at('docs/form.png') })
} finally {
  await browser.close()
  server.kill()
  fs.rmSync(folder, { recursive: true })
}
