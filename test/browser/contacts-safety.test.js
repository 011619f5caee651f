// examples/contacts loses nothing: not to a wrong file, another tab, a restart or a slow network.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { addressOf, checkout, example, until, write } from '../support/index.js'
import { launch } from './chromium.js'
import { EVERYONE, openContacts } from './contacts-app.js'
import { accessibilityFaults, keepScreenshot, soon } from './page.js'

let browser
beforeAll(async () => {
  browser = await launch()
})
afterAll(() => browser?.close())

const open = (viewport) => openContacts(browser, viewport)
const WAREHOUSE = { name: 'Warehouse', email: 'deliveries@example.com', team: 'Logistics' }

/** Holds back the answer to the next call. `release` resolves once the page has had it. */
async function holdBack(page, name) {
  let hold
  const held = new Promise((resolve) => {
    hold = resolve
  })
  await page.route(`**/api/${name}`, async (route) => hold([route, await route.fetch()]), { times: 1 })
  return {
    held,
    async release() {
      const [route, response] = await held
      await route.fulfill({ response })
      await (await route.request().response()).finished()
      await page.evaluate(() => fetch('/style.css').then(() => {}))
    },
  }
}

describe('a form file', () => {
  test('with a misspelt name, or one that a contact does not fit, is refused with its line', async () => {
    const { page, folder, read, choose, field, save, stored } = await open()
    const good = read('form.jes')
    for (const [right, wrong, reason] of [
      ["label = 'Email'", "label = 'Email', value = record.emial", 'emial'],
      ['record.id', 'record.ID', 'ID'],
      ['required = true, max', 'requierd = true, max', "'required'"],
      ['fields [', "fields [{ name = 'seats', type = 'Number', value = record.name }", 'number'],
      ["type = 'Select', options ['Office', 'Logistics', 'Security']", "type = 'Number'", "'team'.*Front desk"],
      ["type = 'Date'", "type = 'Switch'", "'back'.*Front desk"],
      ["label = 'Number',", "label = 'Number', type = 'Switch',", "'phones'.*Front desk"],
      // Only a new contact has no team.
      ["label = 'Team'", 'label = record.team', 'label'],
    ]) {
      const line = good.slice(0, good.indexOf(right)).split('\n').length
      write(folder, { 'form.jes': good.replace(right, wrong) })
      await soon(() => page.locator('#report').textContent()).toMatch(new RegExp(`form\\.jes:${line}:`))
      expect(await page.locator('#report').textContent()).toMatch(new RegExp(reason))
      await choose('Warehouse')
      expect(await field('Email').inputValue()).toBe(WAREHOUSE.email)
      await save()
      expect(stored()[1].values).toMatchObject(WAREHOUSE)
      write(folder, { 'form.jes': good })
      await page.locator('#errors').waitFor({ state: 'hidden' })
    }
  })

  test('may have a rule or options that a stored contact breaks', async () => {
    const { page, set, choose, field, button } = await open()
    set('form.jes', { title: 'Stricter', 'fields.1.required': true, 'fields.3.options': ['Office'] })
    await choose('Night shift')
    await page.getByRole('form', { name: 'Stricter' }).waitFor()
    expect(await field('Team').locator(':checked').textContent()).toBe('Security')
    await button('Save').click()
    await page.getByText('Choose from the options.').waitFor()
  })

  test('may gain a field, whose value is kept, also while the field is gone or read-only', async () => {
    const { page, folder, read, choose, field, save, stored } = await open()
    const good = read('form.jes')
    const withSeats = (more) => good.replace(/\]\n$/, `{ name = 'seats', label = 'Seats', type = 'Number'${more} }]\n`)
    write(folder, { 'form.jes': withSeats('') })
    await choose('Warehouse')
    await field('Seats').fill('4')
    await save()
    await choose('Warehouse')
    expect(await field('Seats').inputValue()).toBe('4')
    write(folder, { 'form.jes': withSeats(', readOnly = true') })
    await page.locator('input[readonly]').waitFor()
    await save()
    await choose('Warehouse')
    write(folder, { 'form.jes': good })
    await field('Seats').waitFor({ state: 'detached' })
    await save()
    expect(stored()[1].values).toMatchObject({ ...WAREHOUSE, seats: 4 })
  })
})

describe('another tab', () => {
  test('that deletes the open contact leaves its form, and a save brings it back beside a new one', async () => {
    const { page, choose, field, save, names, newTab } = await open()
    await choose('Night shift')
    await field('Name').fill('Nights')
    const other = await newTab()
    await other.choose('Night shift')
    await other.remove()
    await page.getByText('This contact was deleted.').waitFor()
    expect([await page.locator('form h2').textContent(), await field('Name').inputValue()]).toEqual([
      'Edit Night shift',
      'Nights',
    ])
    await other.choose('Add contact')
    await other.field('Name').fill('Kitchen')
    await other.save()
    await save()
    await Promise.all([other.page.waitForResponse('**/api/answer'), other.button('Undo').click()])
    await page.reload()
    await soon(names).toEqual(['Front desk', 'Warehouse', 'Nights', 'Kitchen'])
  })

  test('that saves the open contact changes only the fields that are not edited here', async () => {
    const { choose, field, save, stored, newTab } = await open()
    await choose('Warehouse')
    await field('Name').fill('Stores')
    const other = await newTab()
    await other.choose('Warehouse')
    await other.field('Email').fill('stores@example.com')
    await other.save()
    await soon(() => field('Email').inputValue()).toBe('stores@example.com')
    await save()
    expect(stored()[1].values).toMatchObject({ name: 'Stores', email: 'stores@example.com' })
  })

  test('of eight follows a save, also once the first is closed', async () => {
    const { page, newTab } = await open()
    const tabs = []
    while (tabs.length < 7) tabs.push(await newTab())
    const last = tabs.at(-1)
    for (const name of ['Kitchen', 'Garden']) {
      await last.choose('Add contact')
      await last.field('Name').fill(name)
      await last.save()
      for (const { names } of tabs) await soon(names).toContain(name)
      await page.close()
    }
  })
})

describe('the saved contacts', () => {
  test('outlast a restart, and so does Undo, even if it first fails', async () => {
    const { page, server, restart, folder, choose, field, button, save, remove, names } = await open()
    await choose('Add contact')
    await field('Name').fill('Kitchen')
    await save()
    await choose('Warehouse')
    await remove()
    await button('Undo').waitFor()
    await server.stop()
    await button('Undo').click()
    await page.getByText('That did not work. The server cannot be reached.').waitFor()
    await addressOf(restart())
    await button('Undo').click()
    await soon(names).toEqual([...EVERYONE, 'Kitchen'])
    expect(fs.readdirSync(folder).filter((name) => name.startsWith('contacts'))).toEqual(['contacts.local.json'])
  })

  test('are not overwritten by a second server, nor if their file is damaged', async () => {
    const { page, folder, read, choose, button, save, stored } = await open()
    const second = await addressOf(example('contacts', [folder], { PORT: '0' }))
    await page.request.post(`${second}/api/delete`, { data: { id: 'night' } })
    await choose('Warehouse')
    await save()
    expect(stored()[2]).toMatchObject({ id: 'night', isDeleted: true })

    write(folder, { 'contacts.local.json': '[{ "id": ' })
    await choose('Warehouse')
    await button('Save').click()
    await page.getByText(/This was not saved.*contacts\.local\.json cannot be read/).waitFor()
    const refused = example('contacts', [folder], { PORT: '0' })
    await until(() => expect(refused.output).toContain('contacts.local.json cannot be read'))
    expect(read('contacts.local.json')).toBe('[{ "id": ')
  })

  test('are ignored by git', () => {
    const file = 'examples/contacts/definitions/contacts.local.json'
    expect(spawnSync('git', ['check-ignore', file], { cwd: checkout }).status).toBe(0)
  })
})

describe('the network', () => {
  test('that fails is not taken for a broken file, and a save whose answer is lost adds one contact', async () => {
    const { page, choose, field, button, save, names } = await open()
    await choose('Add contact')
    await field('Name').fill('Kitchen')
    await page.route('**/api/save', (route) => route.fetch().then(() => route.abort()), { times: 1 })
    await button('Save').click()
    await page.locator('jeson-form').getByText('The server cannot be reached.').waitFor()
    expect([await page.locator('#errors').isVisible(), await field('Name').inputValue()]).toEqual([false, 'Kitchen'])
    await save()
    await soon(names).toEqual([...EVERYONE, 'Kitchen'])
  })

  test('that is slow to open a contact does not switch the form', async () => {
    const { page, choose, field, button } = await open()
    await choose('Night shift')
    const { held, release } = await holdBack(page, 'form')
    await page.getByRole('button', { name: 'Front desk' }).click()
    await held
    expect(await button('Save').count()).toBe(0)
    await choose('Warehouse')
    await field('Name').fill('typed')
    await release()
    expect([await page.locator('form h2').textContent(), await field('Name').inputValue()]).toEqual([
      'Edit Warehouse',
      'typed',
    ])
  })

  test('that is slow to save does not close a form that is typed in', async () => {
    const { page, choose, field, button, save, names } = await open()
    await choose('Add contact')
    await field('Name').fill('Kit')
    const { held, release } = await holdBack(page, 'save')
    await button('Save').click()
    await held
    await field('Name').fill('Kitchen')
    await page.getByRole('form', { name: 'Edit Kit' }).waitFor()
    await release()
    expect(await field('Name').inputValue()).toBe('Kitchen')
    await save()
    await soon(names).toEqual([...EVERYONE, 'Kitchen'])
  })

  test.each([
    ['save', ({ button }) => button('Save').click()],
    ['alert', ({ button }) => button('Delete').click()],
    ['delete', ({ remove }) => remove()],
  ])("that is slow to answer '%s' leaves the next contact's form alone", async (call, act) => {
    const app = await open()
    const { page, choose, field, focused } = app
    await choose('Night shift')
    const { held, release } = await holdBack(page, call)
    await act(app)
    await held
    await choose('Warehouse')
    await field('Name').fill('typed')
    await release()
    expect([await field('Name').inputValue(), await focused()]).toEqual(['typed', 'Name'])
  })
})

test('unsaved text is dropped only after asking, also while the server is down', async () => {
  const { page, server, choose, field, button } = await open()
  await choose('Front desk')
  await field('Name').fill('Front des')
  await page.keyboard.type('k')
  await choose('Warehouse')
  await page.getByRole('form', { name: 'Edit Warehouse' }).waitFor()
  await field('Name').fill('typed')
  await choose('Warehouse')
  await server.stop()
  for (const name of ['Night shift', 'Add contact', 'Cancel']) {
    await page.getByRole('button', { name }).click()
    await button('Keep editing').click()
  }
  const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })])
  await dialog.dismiss()
  expect([dialog.type(), await field('Name').inputValue()]).toEqual(['beforeunload', 'typed'])
  await button('Cancel').click()
  await button('Discard').click()
  await field('Name').waitFor({ state: 'detached' })
})

test.each([320, 1100])('at a width of %i, the messages are in view and cover no button', async (width) => {
  const { page, set, choose, button, remove } = await open({ width, height: 568 })
  const isUncovered = (locator) =>
    locator.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect()
      return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2))
    })
  const toEnd = () => page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight))
  await choose('Warehouse')
  await remove()
  await button('Undo').waitFor()
  await choose('Front desk')
  await toEnd()
  await keepScreenshot(page, `contacts-notice-${width}`)
  for (const name of ['Save', 'Cancel', 'Delete', 'Undo']) expect(await isUncovered(button(name)), name).toBe(true)
  set('form.jes', { 'fields.0.requierd': true })
  await page.locator('#errors').waitFor()
  await toEnd()
  await keepScreenshot(page, `contacts-banner-${width}`)
  expect([await isUncovered(page.locator('#errors strong')), await isUncovered(button('Save'))]).toEqual([true, true])
  expect(await accessibilityFaults(page)).toEqual([])
})
