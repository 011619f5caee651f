// A bare page with the loader and the elements, under a strict content security policy.
import { createRequire } from 'node:module'
import path from 'node:path'
import { afterAll, beforeAll, expect, inject } from 'vitest'
import { checkout } from '../support/index.js'
import * as chromium from './chromium.js'
import * as firefox from './firefox.js'
import { newPage } from './page.js'

const main = `
  import './browser/jitless.js'
  import * as jeson from 'jeson'
  import { showAlert } from 'jeson/forms'
  import { alertDefinition, formTemplate, secret } from 'jeson/schema'
  import { z } from 'zod'
  const read = (schema, text, host) => jeson.loadConfigSync({ files: [{ name: 'a.jes', text }], schema, host }).config
  const form = document.querySelector('jeson-form')
  const events = []
  for (const type of ['save', 'cancel', 'delete']) document.addEventListener(type, ({ detail }) => events.push([type, detail]))
  const setTemplate = (text, host) => { form.template = read(formTemplate, text, host) }
  const alertOf = (text, host) => read(alertDefinition, 'alert {' + text + '}', host)
  Object.assign(window, { jeson, z, secret, showAlert, form, events, setTemplate, alertOf })`

export const TEMPLATE = `title = 'Contact' allowDelete = true fields [
  { name = 'Name', textfield { text = 'Front desk', clearButtonMode = 'Always' } }
  { name = 'Email', textfield { keyboardType = 'EmailAddress', placeholder = 'Required' } }
]`

const browsers = {}

/** Firefox cannot be told a colour scheme for one page, so it is started once for each. */
function browserFor({ colorScheme = 'light' } = {}) {
  const isFirefox = inject('browser') === 'firefox'
  const key = isFirefox ? colorScheme : 'any'
  browsers[key] ??= isFirefox ? firefox.launch({ colorScheme }) : chromium.launch()
  return browsers[key]
}

export let bundle
beforeAll(async () => {
  const { build } = createRequire(path.join(checkout, 'package.json'))('esbuild')
  const stdin = { contents: main, resolveDir: path.join(checkout, 'test') }
  bundle = (await build({ stdin, bundle: true, format: 'esm', write: false })).outputFiles[0].text
})
afterAll(() => Promise.all(Object.values(browsers).map(async (browser) => (await browser).close())))

/** `early` is a script that runs before the elements are defined. */
export async function open(options, early = '') {
  const page = await newPage(await browserFor(options), options)
  const html = `<!doctype html><html lang="en"><title>Test</title><meta name="viewport" content="width=device-width">
    <meta name="color-scheme" content="light dark"><link rel="stylesheet" href="/page.css">
    <main><h1>Test</h1><jeson-form></jeson-form></main>
    <script src="/early.js"></script><script type="module" src="/main.js"></script>`
  const bodies = {
    '/': ['text/html', html],
    // In Firefox, axe-core takes a page with no background for white.
    '/page.css': ['text/css', 'html { background: Canvas }'],
    '/early.js': ['text/javascript', early],
    '/main.js': ['text/javascript', bundle],
  }
  await page.route('http://localhost/**', (route) => {
    const [contentType, body] = bodies[new URL(route.request().url()).pathname] ?? []
    return route.fulfill({ contentType, body, headers: { 'content-security-policy': "default-src 'self'" } })
  })
  await page.goto('http://localhost/')
  if (options?.colorScheme)
    expect(await page.evaluate(`matchMedia('(prefers-color-scheme: ${options.colorScheme})').matches`)).toBe(true)
  if (!early) await page.evaluate((text) => setTemplate(text), TEMPLATE)
  const field = (name) => page.getByLabel(name, { exact: true })
  return {
    page,
    field,
    button: (name) => page.getByRole('button', { name, exact: true }),
    events: () => page.evaluate('events'),
  }
}

/** Opens a form of this text. */
export async function openForm(text, { host, ...options } = {}) {
  const opened = await open(options, '// no first template')
  const { page } = opened
  const setTemplate = (given, record) => page.evaluate((args) => setTemplate(...args), [given, record])
  await setTemplate(text, host)
  return {
    ...opened,
    setTemplate,
    values: () => page.evaluate(() => form.values),
    messages: () => page.getByRole('alert').allTextContents(),
    /** The values if they are saved, and otherwise the messages. */
    async save() {
      const isSaved = await page.evaluate(() => form.save())
      return isSaved ? page.evaluate(() => events.at(-1)[1]) : page.getByRole('alert').allTextContents()
    },
  }
}
