// The loader and the elements in a bare page.
import { describe, expect, test } from 'vitest'
import { bundle, open, TEMPLATE } from './bare-page.js'
import { accessibilityFaults, focusedIn, keepScreenshot, soon } from './page.js'

describe('the loader', () => {
  test('has layers, variables, a host, located errors, explain and resolve', async () => {
    const { page } = await open()
    const result = await page.evaluate(async () => {
      const schema = z.object({ port: z.int(), url: z.string(), a: z.int(), b: z.int(), token: secret() })
      const files = [
        { name: 'base.jes', text: "port = 1\nurl = `${site}:${port}`\ntoken = 'hunter22'" },
        { name: 'app.jes', text: "$extends = 'base.jes'\nprot = 2" },
      ]
      const options = { files, schema, host: { site: 'a' }, defaults: { a: 1 }, overrides: { b: 2 }, onWarning() {} }
      const loaded = await jeson.loadConfig({ ...options, envPrefix: 'APP', env: { APP_PORT: '9' } })
      const refused = await jeson
        .loadConfig({ ...options, files: [...files, { name: 'bad.jes', text: "\nport = 'x'" }] })
        .catch((error) => error)
      return [
        JSON.stringify(loaded.config),
        loaded.warnings[0].origin,
        `${loaded.explain('port')}`,
        loaded.resolve({ site: 'b' }).url,
        refused.diagnostics[0].origin,
      ]
    })
    expect(result).toEqual([
      '{"port":9,"url":"a:9","a":1,"b":2,"token":"[secret]"}',
      'app.jes:2:1',
      'port = 9\n  from APP_PORT (environment)\n  overrides 1 from base.jes:1:8',
      'b:9',
      'bad.jes:2:8',
    ])
  })

  test('watches', async () => {
    const { page } = await open()
    const value = await page.evaluate(async () => {
      const file = { name: 'a.jes', text: 'a = 1', subscribe: (listener) => Object.assign(file, { listener }) }
      const watcher = await jeson.watchConfig({ files: [file] })
      return new Promise((resolve) => {
        watcher.subscribe('a', (update) => resolve(update.value))
        Object.assign(file, { text: 'a = 2' }).listener()
      })
    })
    expect(value).toBe(2)
  })

  test('says so when it is asked for a disk, and has no part of Node in it', async () => {
    const { page } = await open()
    const messages = await page.evaluate(() => {
      const files = [{ name: 'a.jes', text: 'a = 1' }]
      const calls = [
        {},
        { files: ['a.jes'] },
        { files, cwd: '.' },
        { files, dotenv: true },
        { files, search: { rc: true } },
        { files, envPrefix: 'A', env: { A_A_FILE: 'x' } },
      ]
      return Promise.all(
        calls.map((options) =>
          jeson.loadConfig(options).catch((error) => error instanceof jeson.JesonError && error.message),
        ),
      )
    })
    expect(messages).toEqual(new Array(6).fill(expect.stringMatching(/there is no disk here|needs a disk/)))
    expect(bundle).not.toMatch(/getBuiltinModule|\bprocess\.(env|cwd|platform)|["']node:/)
  })
})

describe('<jeson-form>', () => {
  test('has values, and fires save, cancel and delete', async () => {
    const { page, field, button, events } = await open()
    expect(await focusedIn(page)).toBe('Name')
    await field('Email').fill('a@b')
    for (const name of ['Save', 'Cancel', 'Delete']) await button(name).click()
    expect(await events()).toEqual([
      ['save', { Name: 'Front desk', Email: 'a@b' }],
      ['cancel', null],
      ['delete', null],
    ])
    expect(await page.evaluate(() => Object.assign(form, { values: { Name: 42 } }).values)).toEqual({
      Name: '42',
      Email: '',
    })
  })

  test('takes properties that were set before it was defined', async () => {
    const { page, field } = await open({}, "document.querySelector('jeson-form').values = { Email: 'early@b' }")
    await page.evaluate((text) => setTemplate(text), TEMPLATE)
    expect(await field('Email').inputValue()).toBe('early@b')
  })

  test.each(['Name', 'Email'])('a new template keeps the focus, the selection and the text of %s', async (name) => {
    const { page, field } = await open()
    await field(name).fill('abcd')
    for (const key of ['ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft']) await page.keyboard.press(key)
    await page.evaluate(() =>
      setTemplate(
        "fields [{ name = 'New' }, { name = 'Email', textfield { keyboardType = 'EmailAddress' } }, { name = 'Name', textfield { keyboardType = 'URL' } }]",
      ),
    )
    await page.keyboard.type('X')
    expect([await focusedIn(page), await field(name).inputValue()]).toEqual([name, 'aXd'])
  })

  test('shouldSave may refuse, give messages, or take its time', async () => {
    const { page, field, button, events } = await open()
    await page.evaluate(() => {
      window.asked = []
      form.shouldSave = (values) => new Promise((answer) => asked.push({ values, answer }))
    })
    const answer = (value) => page.evaluate((given) => asked.at(-1).answer(given), value)
    await button('Save').dblclick()
    await field('Name').press('Enter')
    expect(await page.evaluate(() => asked.length)).toBe(1)
    await answer(false)
    await button('Save').click()
    await answer({ Email: '<b>Needed</b>', Gone: 'Also wrong' })
    await soon(() => page.getByRole('alert').allTextContents()).toEqual(['<b>Needed</b>', 'Also wrong'])
    expect([await focusedIn(page), await field('Email').getAttribute('aria-invalid'), await events()]).toEqual([
      'Email',
      'true',
      [],
    ])
    await page.keyboard.type('a')
    expect(await page.getByText('Needed').count()).toBe(0)
    await button('Save').click()
    await answer(true)
    await button('Save').click()
    await button('Cancel').click()
    await answer(true)
    expect(await events()).toEqual([
      ['save', { Name: 'Front desk', Email: 'a' }],
      ['cancel', null],
    ])
  })

  test('a shouldSave that throws saves nothing, and the next save is asked again', async () => {
    const { page, button, events } = await open()
    await page.evaluate(() => {
      form.shouldSave = () =>
        window.hasThrown ? true : Promise.reject(Object.assign(window, { hasThrown: true }) && new Error('down'))
    })
    await button('Save').click()
    await soon(() => page.crashes.splice(0)).toEqual(['down'])
    await button('Save').click()
    expect(await events()).toHaveLength(1)
  })

  test('can be themed', async () => {
    const { page, button } = await open()
    await page.evaluate(() => {
      document.adoptedStyleSheets = [new CSSStyleSheet()]
      document.adoptedStyleSheets[0].replaceSync(
        ':root { --jeson-accent: rgb(1, 2, 3) } jeson-form::part(save) { color: rgb(4, 5, 6) }',
      )
    })
    const colours = await button('Save').evaluate((element) =>
      ['backgroundColor', 'color'].map((name) => getComputedStyle(element)[name]),
    )
    expect(colours).toEqual(['rgb(1, 2, 3)', 'rgb(4, 5, 6)'])
  })
})

describe('alerts', () => {
  test('a modal one resolves to the index, may change while it is open, and gives the focus back', async () => {
    const { page, button } = await open()
    await page.evaluate(() => {
      window.element = Object.assign(document.createElement('jeson-alert'), { definition: alertOf("title = 'One'") })
      window.answer = element.show()
      element.definition = alertOf("title = '<i>Two</i>' otherButtonTitles ['A', 'B']")
    })
    await page.getByRole('alertdialog', { name: '<i>Two</i>' }).waitFor()
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
    expect([await page.evaluate('answer'), await focusedIn(page), await button('B').count()]).toEqual([2, 'Name', 0])

    const escaped = page.evaluate(() => showAlert(alertOf("message = 'Again'")))
    await button('OK').press('Escape')
    expect(await escaped).toBe(0)
    expect(await page.evaluate(() => Promise.all([element.show(), element.remove()]))).toEqual([undefined, undefined])
  })

  test('buttons have names, and a destructive one is marked and never has the first focus', async () => {
    const { page, button } = await open()
    const buttons =
      "otherButtons [{ name = 'delete', title = 'Löschen', destructive = true }, { name = 'keep', title = 'Behalten' }]"
    const ask = (text, options) => page.evaluate((args) => showAlert(alertOf(args[0]), args[1]), [text, options])
    const answers = []
    for (const [title, options] of [
      ['Löschen', { by: 'name' }],
      ['OK', { by: 'name' }],
      ['Old', { by: 'name' }],
      ['Löschen'],
    ]) {
      const asked = ask(`otherButtonTitles ['Old'] ${buttons}`, options)
      await button(title).click()
      answers.push(await asked)
    }
    expect(answers).toEqual(['delete', 'cancel', 'Old', 2])

    const asked = ask(`cancelButtonTitle = null ${buttons}`, { by: 'name' })
    expect(await button('Löschen').getAttribute('part')).toBe('button destructive')
    await page.keyboard.press('Enter')
    expect(await asked).toBe('keep')

    await page.evaluate(
      (text) => showAlert(alertOf(text, { alertAnswered: (...args) => events.push(args) })),
      `modal = false delegate = self ${buttons}`,
    )
    await button('Behalten').click()
    expect(await page.evaluate('events')).toEqual([[2, 'keep']])
  })

  test('any other resolves at once, leaves the focus, and later tells the app itself', async () => {
    const { page, button } = await open()
    await page.evaluate(async () => {
      window.app = new (class {
        #answers = []
        alertAnswered(index) {
          window.answers = [...this.#answers, index]
        }
      })()
      await showAlert(alertOf("title = 'One' modal = false delegate = self otherButtonTitles ['Undo']", app))
      await showAlert(alertOf("title = 'Two' modal = false cancelButtonTitle = 'Fine'"))
    })
    const [lower, upper] = await Promise.all(
      ['One', 'Two'].map((name) => page.getByRole('dialog', { name }).boundingBox()),
    )
    expect([await focusedIn(page), upper.y + upper.height <= lower.y]).toEqual(['Name', true])
    await button('Fine').click()
    await button('Undo').click()
    expect([await page.evaluate('answers'), await page.locator('jeson-alert').count()]).toEqual([[1], 0])
  })
})

test.each([
  ['light', 900],
  ['dark', 900],
  ['light', 320],
  ['dark', 320],
])('in %s at a width of %i, they pass axe-core and nothing overflows', async (colorScheme, width) => {
  const { page, button } = await open({ colorScheme, viewport: { width, height: 640 } })
  await page.evaluate(() => Object.assign(form, { shouldSave: () => ({ Email: 'Give an address.' }) }))
  await button('Save').click()
  await page.evaluate(() =>
    showAlert(alertOf("title = 'Warehouse was deleted' modal = false otherButtonTitles ['Undo']")),
  )
  await keepScreenshot(page, `form-${colorScheme}-${width}`)
  expect(await accessibilityFaults(page)).toEqual([])
  await page.evaluate(
    () =>
      void showAlert(alertOf("title = 'Delete it?' message = 'This cannot be undone.' otherButtonTitles ['Delete']")),
  )
  await keepScreenshot(page, `alert-${colorScheme}-${width}`)
  expect(await accessibilityFaults(page)).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)
})
