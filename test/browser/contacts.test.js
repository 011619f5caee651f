import http from 'node:http'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { checkout, until, write } from '../support/index.js'
import { launch } from './chromium.js'
import { EVERYONE, openContacts } from './contacts-app.js'
import { accessibilityFaults, keepScreenshot, soon } from './page.js'

let browser
beforeAll(async () => {
  browser = await launch()
})
afterAll(() => browser?.close())

const open = (viewport) => openContacts(browser, viewport)
const styleOf = (locator, property) => locator.evaluate((input, name) => getComputedStyle(input)[name], property)

describe('records', () => {
  test('one form file serves for adding and for editing', async () => {
    const { page, choose, field, button, names } = await open()
    await choose('Add contact')
    expect([
      await page.locator('form h2').textContent(),
      await field('Name').inputValue(),
      await button('Delete').count(),
    ]).toEqual(['New contact', '', 0])
    await field('Name').fill('Kitchen')
    await button('Save').click()
    await soon(names).toEqual([...EVERYONE, 'Kitchen'])

    await choose('Front desk')
    expect([
      await page.locator('form h2').textContent(),
      await field('Back on').inputValue(),
      await button('Delete').count(),
    ]).toEqual(['Edit Front desk', '2030-03-04', 1])
    await field('Name').fill('Not kept')
    await button('Cancel').click()
    await button('Discard').click()
    await choose('Front desk')
    await field('Name').fill('Reception')
    await button('Save').click()
    await soon(names).toEqual(['Reception', 'Warehouse', 'Night shift', 'Kitchen'])
  })

  test('the date is asked for only while a contact is away, and each kind of value is kept', async () => {
    const { page, choose, field, button, focused } = await open()
    await choose('Warehouse')
    expect(await field('Back on').isVisible()).toBe(false)
    await field('Team').selectOption('Security')
    await page.getByRole('group', { name: 'Availability' }).getByRole('switch', { name: 'Away' }).check()
    await button('Save').click()
    await page.getByText('This is required.').waitFor()
    expect([await focused(), await accessibilityFaults(page)]).toEqual(['Back on', []])
    await field('Back on').fill('2031-01-02')
    await button('Save').click()
    await field('Name').waitFor({ state: 'detached' })
    await choose('Warehouse')
    expect([
      await field('Team').locator(':checked').textContent(),
      await field('Away').isChecked(),
      await field('Back on').inputValue(),
    ]).toEqual(['Security', true, '2031-01-02'])
  })

  test('a contact has a list of phone numbers', async () => {
    const { page, choose, field, button, save, stored } = await open()
    await choose('Front desk')
    await button('Add a phone').click()
    await button('Save').click()
    await page.getByText('This is required.').waitFor()
    await field('Number').last().fill('555 0101')
    await field('Kind').last().selectOption('Mobile')
    await save()
    await choose('Front desk')
    expect(await field('Number').last().inputValue()).toBe('555 0101')
    await page.getByRole('button', { name: 'Remove' }).first().click()
    await save()
    expect(stored()[0].values.phones).toEqual([{ kind: 'Mobile', digits: '555 0101' }])
  })

  test('what was typed for one contact does not follow to the next', async () => {
    const { page, choose, field, button } = await open()
    await choose('Front desk')
    await field('Name').fill('typed')
    await choose('Warehouse')
    await button('Discard').click()
    await page.getByRole('form', { name: 'Edit Warehouse' }).waitFor()
    expect(await field('Name').inputValue()).toBe('Warehouse')
  })

  test("the server holds a save to the file's rules, and the page shows what it refuses", async () => {
    const { page, choose, button, names, focused } = await open()
    await choose('Warehouse')
    await page.locator('jeson-form').evaluate((form) => {
      const fields = form.template.fields.map(({ pattern, ...field }) => field)
      form.template = { ...form.template, fields }
      form.values = { name: 'Stores', email: 'nowhere' }
    })
    const [response] = await Promise.all([page.waitForResponse('**/api/save'), button('Save').click()])
    expect(await response.json()).toEqual({
      issues: [{ message: 'Give an address with an @.', path: ['email'] }],
    })
    await page.getByText('Give an address with an @.').waitFor()
    expect([await focused(), await names()]).toEqual(['Email', EVERYONE])
  })

  test('the app may answer Save with an alert first', async () => {
    const { page, choose, field, button, names } = await open()
    await choose('Add contact')
    await button('Save').click()
    await page.getByText('This is required.').waitFor()
    await field('Name').fill('Warehouse')
    await button('Save').click()
    await page.getByText('already a contact called Warehouse').waitFor()
    await button('Go back').click()
    expect([await names(), await field('Name').inputValue()]).toEqual([EVERYONE, 'Warehouse'])
    await button('Save').click()
    await button('Keep both').click()
    await soon(names).toEqual([...EVERYONE, 'Warehouse'])
  })

  test('Delete asks in a modal alert, and one that is not modal tells the delegate', async () => {
    const { page, server, choose, button, names } = await open()
    await choose('Warehouse')
    await button('Delete').click()
    await page.locator('dialog:modal').getByText('Delete Warehouse?').waitFor()
    expect(await page.locator('dialog [part~=destructive]').allTextContents()).toEqual(['Delete'])
    await page.keyboard.press('Escape')
    await soon(() => page.locator('dialog').count()).toBe(0)
    expect(await names()).toEqual(EVERYONE)
    await button('Delete').click()
    await page.locator('dialog').getByRole('button', { name: 'Delete' }).click()
    await soon(names).toEqual(['Front desk', 'Night shift'])

    await page.locator('dialog:not(:modal)').getByText('Warehouse was deleted').waitFor()
    await choose('Night shift')
    await button('Undo').click()
    await soon(names).toEqual(EVERYONE)
    await until(() => expect(server.output).toContain("'deleted' was answered with 'undo'"))
  })

  test('with no cancel button, buttons keep their names and Escape does nothing, also in an alert that is open', async () => {
    const { page, server, set, choose, button, names } = await open()
    set('deleted.jes', { 'alert.cancelButtonTitle': null })
    await choose('Warehouse')
    await button('Delete').click()
    await page.locator('dialog:modal').waitFor()
    set('delete.jes', {
      'alert.cancelButtonTitle': null,
      'alert.otherButtons': [
        { name: 'keep', title: 'No' },
        { name: 'agree', title: 'Yes' },
      ],
    })
    await button('Yes').waitFor()
    await page.keyboard.press('Escape')
    await page.keyboard.press('Escape')
    await button('Yes').click()
    await soon(names).toHaveLength(2)
    await button('Undo').click()
    await until(() => expect(server.output).toContain("'deleted' was answered with 'undo'"))
  })
})

describe('settings', () => {
  test('of the form', async () => {
    const { page, set, choose, button, field, focused } = await open()
    await choose('Warehouse')
    expect(await focused()).toBe('Name')
    set('form.jes', {
      title: 'Details',
      showLabels: false,
      firstFocusRow: 1,
      labels: { save: 'Keep', cancel: 'Back', delete: 'Bin' },
    })
    await page.getByRole('form', { name: 'Details' }).waitFor()
    expect(await page.locator('form .buttons button').allTextContents()).toEqual(['Keep', 'Back', 'Bin'])
    expect((await page.locator('label').first().boundingBox()).width).toBe(1)
    expect(await page.getByRole('textbox', { name: 'Email', exact: true }).count()).toBe(1)
    set('form.jes', { allowDelete: false })
    await soon(() => button('Bin').count()).toBe(0)
    await button('Back').click()
    await choose('Warehouse')
    expect([await focused(), await field('Email').inputValue()]).toEqual(['Email', 'deliveries@example.com'])
  })

  test('of a field', async () => {
    const { set, choose, field } = await open()
    await choose('Warehouse')
    const attributes = (name) =>
      field(name).evaluate((input) => Object.fromEntries([...input.attributes].map((each) => [each.name, each.value])))
    set('form.jes', {
      'fields.0.textfield': { secureTextEntry: true, keyboardType: 'NumberPad', returnKeyType: 'Done' },
    })
    await soon(() => attributes('Name')).toMatchObject({ type: 'password', inputmode: 'numeric', enterkeyhint: 'done' })
    set('form.jes', {
      'fields.1.textfield': {
        placeholder: 'Where',
        keyboardType: 'UIKeyboardTypeURL',
        autocorrectionType: true,
        autocapitalizationType: 'AllCharacters',
        returnKeyType: 'Go',
        textAlignment: 'Right',
      },
    })
    await soon(() => attributes('Email')).toMatchObject({
      type: 'text',
      inputmode: 'url',
      placeholder: 'Where',
      // As HTML has it for an address, whatever the file asks for.
      autocorrect: 'off',
      autocapitalize: 'none',
      spellcheck: 'true',
      enterkeyhint: 'go',
    })
    expect([await field('Email').inputValue(), await styleOf(field('Email'), 'textAlign')]).toEqual([
      'deliveries@example.com',
      'right',
    ])
    set('form.jes', { 'fields.1.textfield': {} })
    await soon(() => attributes('Email')).not.toHaveProperty('placeholder')
  })

  test('the clear button', async () => {
    const { page, set, choose, field, button, focused } = await open()
    await choose('Warehouse')
    const expected = {
      Never: [false, false],
      UnlessEditing: [false, true],
      Always: [true, true],
      WhileEditing: [true, false],
    }
    for (const [mode, visibility] of Object.entries(expected)) {
      set('form.jes', { 'fields.0.textfield.clearButtonMode': mode })
      await page.locator(`.field:first-child[data-clear=${mode}]`).waitFor()
      const seen = []
      for (const name of ['Name', 'Email']) {
        await field(name).focus()
        seen.push(await button('Clear Name').isVisible())
      }
      expect(seen, mode).toEqual(visibility)
    }
    await field('Name').focus()
    await button('Clear Name').click()
    expect([await field('Name').inputValue(), await focused(), await button('Clear Name').isVisible()]).toEqual([
      '',
      'Name',
      false,
    ])
  })

  test('shrink to fit', async () => {
    const { page, set, choose, field } = await open({ width: 375, height: 700 })
    set('form.jes', { title: 'Fitted', 'fields.1.textfield': { adjustsFontSizeToFitWidth: true, minimumFontSize: 11 } })
    await choose('Warehouse')
    await page.getByRole('form', { name: 'Fitted' }).waitFor()
    const size = async (name) => Number.parseFloat(await styleOf(field(name), 'fontSize'))
    await field('Email').fill('0'.repeat(36))
    expect(await size('Email')).toBeLessThan(16)
    expect(await field('Email').evaluate((input) => input.scrollWidth <= input.clientWidth)).toBe(true)
    for (const name of ['Email', 'Name']) await field(name).fill('0'.repeat(200))
    expect([await size('Email'), await size('Name')]).toEqual([11, 16])
    set('form.jes', { 'fields.1.textfield.minimumFontSize': 13 })
    await soon(() => size('Email')).toBe(13)
    await field('Email').fill('0')
    expect(await size('Email')).toBe(16)
  })
})

describe('a reload', () => {
  test('keeps what was typed, the focus and the caret, even when the rows move', async () => {
    const { page, set, choose, field, focused } = await open()
    await choose('Warehouse')
    await field('Name').fill('abd')
    await page.keyboard.press('ArrowLeft')
    set('form.jes', {
      fields: [{ name: 'Notes' }, { name: 'email', label: 'Email' }, { name: 'name', label: 'Name' }],
    })
    await soon(() => page.locator('label').allTextContents()).toEqual(['Notes', 'Email', 'Name'])
    await page.keyboard.type('c')
    expect([await focused(), await field('Name').inputValue(), await field('Email').inputValue()]).toEqual([
      'Name',
      'abcd',
      'deliveries@example.com',
    ])
  })

  test('resolves the form for the contact that is open', async () => {
    const { page, folder, read, choose } = await open()
    await choose('Warehouse')
    write(folder, { 'form.jes': read('form.jes').replace('= formTitle', '= record.name') })
    await page.getByRole('form', { name: 'Warehouse', exact: true }).waitFor()
  })

  test('of a broken file shows its error above the last good form, until it is mended', async () => {
    const { page, folder, read, choose, field } = await open()
    await choose('Warehouse')
    await field('Name').fill('typed')
    const good = read('form.jes')
    write(folder, { 'form.jes': good.replace("'Next'", "'Nxet'") })
    await soon(() => page.locator('#errors').innerText()).toMatch(/form\.jes:13:23.*Did you mean 'Next'\?.*13 \|/s)
    expect(await field('Name').inputValue()).toBe('typed')
    write(folder, { 'form.jes': good })
    await page.locator('#errors').waitFor({ state: 'hidden' })
  })

  test('that came while the connection was lost is caught up with', async () => {
    const { page, server, restart, set, choose, field } = await open()
    await choose('Warehouse')
    await field('Name').fill('typed')
    await server.stop()
    await page.getByText('Reconnecting').waitFor()
    set('form.jes', { title: 'Meanwhile' })
    restart()
    await page.getByRole('form', { name: 'Meanwhile' }).waitFor()
    expect(await field('Name').inputValue()).toBe('typed')
  })
})

test('text from files and records stays text', async () => {
  const { page, set, choose, field, button, names } = await open()
  const markup = '<img src=x onerror="window.ran = true">'
  await choose('Add contact')
  await field('Name').fill(markup)
  await button('Save').click()
  await soon(names).toContain(markup)
  set('form.jes', { 'labels.save': markup, 'fields.3.label': markup })
  set('duplicate.jes', { 'alert.modal': markup })
  await choose(markup)
  await button(markup).last().waitFor()
  await button('Delete').click()
  await soon(() => page.locator('dialog h2').textContent()).toBe(`Delete ${markup}?`)
  await soon(() => page.locator('#errors').textContent()).toContain(markup)
  expect([await page.locator('img').count(), await page.evaluate(() => window.ran)]).toEqual([0, undefined])
})

test('it works by keyboard alone', async () => {
  const { page, names, focused } = await open()
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await soon(names).toEqual(EVERYONE)
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter')
  await soon(focused).toBe('Name')
  await press('K', 'Enter')
  expect(await focused()).toBe('Email')
  await press('Enter')
  await soon(names).toEqual([...EVERYONE, 'K'])
  await soon(focused).toBe('Add contact')

  await press('Shift+Tab', 'Enter')
  await soon(focused).toBe('Name')
  await press(...Array(7).fill('Tab'), 'Enter')
  await soon(focused).toBe('Cancel')
  await press('Tab', 'Enter')
  await soon(names).toEqual(EVERYONE)
  await page.getByText('K was deleted').waitFor()
  await press(...Array(4).fill('Shift+Tab'), 'Enter')
  await soon(names).toEqual([...EVERYONE, 'K'])
})

test.each([320, 1400])('at a width of %i, nothing overflows and every input has a name', async (width) => {
  const { page, set, choose } = await open({ width, height: 700 })
  await choose('Front desk')
  await keepScreenshot(page, `contacts-${width}`)
  set('form.jes', { title: 'long'.repeat(60) })
  set('delete.jes', { 'alert.modal': 'long'.repeat(60) })
  await page.locator('#errors').waitFor()
  await page.getByRole('form', { name: 'longlong' }).waitFor()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)
  expect(
    await page.locator('input, select').evaluateAll((inputs) => inputs.map(({ labels }) => labels[0].textContent)),
  ).toEqual(['Name', 'Email', 'Kind', 'Number', 'Team', 'Away', 'Back on'])
  expect(await page.getByRole('navigation').isVisible()).toBe(width > 700)
})

test('the server answers only its own page', async () => {
  const { address } = await open()
  const statusOf = (options) =>
    new Promise((resolve) =>
      http
        .request(`${address}/api/delete`, { method: 'POST', ...options }, ({ statusCode }) => resolve(statusCode))
        .end('{"id":"desk"}'),
    )
  expect(await statusOf({ headers: { host: 'elsewhere.test', 'content-type': 'application/json' } })).toBe(403)
  expect(await statusOf({ headers: { 'content-type': 'text/plain' } })).toBe(400)
})

test('jeson/core runs in a browser as it is built', async () => {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.route('http://localhost/**', (route) => {
    const name = new URL(route.request().url()).pathname
    return route.fulfill(
      name === '/' ? { contentType: 'text/html', body: '' } : { path: path.join(checkout, 'dist', name) },
    )
  })
  await page.goto('http://localhost/')
  const result = await page.evaluate(`import('/core.js').then(async ({ parseStream, stringify }) => {
    const { value } = await parseStream(new Blob(["a = 'é' b = a"]).stream()).next()
    return stringify(value)
  })`)
  expect(result).toBe("a = 'é'\nb = 'é'\n")
})
