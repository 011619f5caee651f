// examples/react, in its place in a checkout, by the steps in the docs.
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launch } from '../browser/chromium.js'
import { accessibilityFaults, focusedIn, keepScreenshot, newPage, soon } from '../browser/page.js'
import { background, freePort, until, write } from '../support/index.js'
import { checkoutCopy, read } from '../support/react-example.js'
import { cleanEnv, remove, run } from '../support/stack.js'

let copy
let app
let browser
beforeAll(async () => {
  copy = await checkoutCopy()
  app = path.join(copy, 'examples/react')
  await run('npm install --no-audit --no-fund --prefer-offline && npm run build', app)
  browser = await launch()
})
afterAll(async () => {
  await browser?.close()
  remove(copy)
})

async function open(command, prepare) {
  const port = await freePort()
  const args = [path.join(app, 'node_modules/.bin/vite'), command, '--host', '127.0.0.1', '--port', `${port}`]
  const server = background(args, { cwd: app, env: cleanEnv })
  await until(() => expect(server.output).toContain('Local:'), 60_000)
  const page = await newPage(browser, { viewport: { width: 720, height: 560 } })
  await prepare?.(page)
  await page.goto(`http://127.0.0.1:${port}/`)
  await page.getByRole('form', { name: 'Signed in as Front desk' }).waitFor()
  return page
}

test('built, it works by keyboard alone', async () => {
  await run('jeson check --all --files-only --strict', app)
  const page = await open('preview')
  for (const key of ['Enter', 'Enter']) await page.keyboard.press(key)
  await page.getByText('Give an address').waitFor()
  expect(await accessibilityFaults(page)).toEqual([])
  await page.keyboard.type('desk@example.com\n')
  await page.getByRole('alertdialog', { name: 'Change your address?' }).waitFor()
  await keepScreenshot(page, 'react-alert')
  await page.keyboard.press('Escape')
  await page.getByText('This was not saved.').waitFor()
  expect(await page.getByText('Mail goes to').count()).toBe(0)
  await page.keyboard.press('Enter')
  await page.getByRole('alertdialog').waitFor()
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
  await page.getByText('Mail goes to desk@example.com').waitFor()
  await page.keyboard.type('x')
  await page.getByRole('button', { name: 'Reset' }).press('Enter')
  await soon(() => page.getByRole('textbox', { name: 'Email' }).inputValue()).toBe('desk@example.com')
})

test('built, it shows the bundled form while live.jes hangs, and then takes the answer', async () => {
  let release
  const released = new Promise((resolve) => {
    release = resolve
  })
  const failed = []
  const page = await open('preview', async (opening) => {
    opening.on('requestfailed', (request) => failed.push(request.url()))
    await opening.route('**/live.jes', (route) => released.then(() => route.fulfill({ body: "title = 'Late'\n" })))
  })
  // The form did not wait for the request to time out.
  expect(failed).toEqual([])
  await page.getByRole('textbox', { name: 'Email' }).fill('typed')
  release()
  await page.getByRole('form', { name: 'Late' }).waitFor()
  expect(await page.getByRole('textbox', { name: 'Email' }).inputValue()).toBe('typed')
})

test('built, it keeps its form when live.jes goes missing', async () => {
  let reply = { body: "fields [{ name = 'phone', label = 'Phone' }]\n" }
  const page = await open('preview', (opening) => opening.route('**/live.jes', (route) => route.fulfill(reply)))
  const phone = page.getByRole('textbox', { name: 'Phone' })
  await phone.fill('typed')
  reply = { status: 404 }
  await page.waitForEvent('console', (message) => message.text().includes('live.jes'))
  expect(await phone.inputValue()).toBe('typed')
  reply = { body: read('public/live.jes') }
  await page.getByRole('textbox', { name: 'Email' }).waitFor()
  expect(await page.locator('pre').count()).toBe(0)
})

test('in development, a save shows at once and keeps what was typed, and a bad one keeps the form', async () => {
  const page = await open('dev')
  await page.getByRole('textbox', { name: 'Email' }).fill('typed')
  write(app, { 'src/labels.jes': read('src/labels.jes').replace('Save changes', 'Keep') })
  await page.getByRole('button', { name: 'Keep' }).waitFor()
  write(app, { 'src/form.jes': read('src/form.jes').replace("'Next'", "'Nxet'") })
  await soon(() => page.locator('pre').textContent()).toMatch(/src\/form\.jes:6:\d+.*Did you mean 'Next'/)
  await keepScreenshot(page, 'react-error')
  write(app, { 'src/form.jes': read('src/form.jes').replace('Signed in as', 'Hello,') })
  await page.getByRole('form', { name: 'Hello, Front desk' }).waitFor()
  expect([
    await page.locator('pre').count(),
    await focusedIn(page),
    await page.getByRole('textbox', { name: 'Email' }).inputValue(),
  ]).toEqual([0, 'Email', 'typed'])
})
