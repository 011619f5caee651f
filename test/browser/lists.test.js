// List fields in a real browser.
import { valuesSchema } from 'jeson/forms'
import { formTemplate } from 'jeson/schema'
import { expect, test } from 'vitest'
import { load } from '../support/index.js'
import { openForm } from './bare-page.js'
import { accessibilityFaults, doubleClick, keepScreenshot } from './page.js'

const phones = (keys = '', more = '') => `key = record.id
fields [
  { name = 'name', label = 'Name' }
  { name = 'abroad', label = 'Abroad', type = 'Checkbox' }
  {
    name = 'phones', label = 'Phones', type = 'List', value = record.phones, ${keys}
    fields [
      { name = 'kind', label = 'Kind', type = 'Radio', options ['Work', 'Home'] }
      { name = 'digits', label = 'Number', required = true, textfield { returnKeyType = 'Next' } }
      { name = 'desk', label = 'Desk', type = 'Number', when { kind = 'Work' } }
      { name = 'code', label = 'Code', when { abroad = true } }
      ${more}
    ]
  }
]`
const WORK = { id: 7, kind: 'Work', digits: '111', desk: 4 }
const HOME = { id: 8, kind: 'Home', digits: '222' }
const host = { record: { id: 1, phones: [{ ...WORK, desk: '4' }, HOME] } }

async function openList(text = phones(), options = {}) {
  const opened = await openForm(text, { host, ...options })
  const { page } = opened
  return {
    ...opened,
    rows: async () => (await opened.values()).phones,
    status: () => page.getByRole('status').textContent(),
    /** The row that has the focus, and the name of its control. */
    focused: () =>
      page.evaluate(() => {
        const active = form.shadowRoot.activeElement
        const name = active.ariaLabel ?? active.labels[0]?.textContent ?? active.textContent
        return `${active.closest('.row')?.ariaLabel ?? 'Form'}: ${name}`
      }),
  }
}

test('rows are added, moved and removed by keyboard, with the focus and an announcement', async () => {
  const { page, button, rows, status, focused } = await openList(phones('maxItems = 3'))
  expect(await rows()).toEqual([WORK, HOME])
  await button('Add Phones').press('Enter')
  expect([await focused(), await status()]).toEqual(['Phones 3: Work', 'Added row 3.'])
  expect(await button('Add Phones').isDisabled()).toBe(true)
  await page.keyboard.press('Tab')
  await page.keyboard.type('333')
  for (const key of ['Tab', 'Enter', 'Space', 'Enter']) await page.keyboard.press(key)
  expect([await focused(), await status()]).toEqual(['Phones 1: Move up', 'Moved to row 1 of 3.'])
  expect(await rows()).toEqual([{ kind: null, digits: '333' }, WORK, HOME])
  await button('Remove').nth(1).press('Enter')
  expect([await focused(), await status()]).toEqual(['Phones 2: Remove', 'Removed row 2. 2 left.'])
  await page.keyboard.press('Enter')
  await page.keyboard.press('Enter')
  expect([await focused(), await rows()]).toEqual(['Form: Add Phones', []])
})

test('a double click removes one row, and a click moves one', async () => {
  const { button, rows } = await openList()
  await button('Move down').first().click()
  expect(await rows()).toEqual([HOME, WORK])
  await doubleClick(button('Remove').first())
  expect(await rows()).toEqual([WORK])
})

test('rules apply to each row and to their number, and Next walks through the rows', async () => {
  const { page, field, button, save, focused, messages } = await openList(phones('minItems = 2'))
  await field('Number').first().press('Enter')
  expect(await focused()).toBe('Phones 1: Desk')
  await field('Number').last().fill('')
  expect([await save(), await focused()]).toEqual([['This is required.'], 'Phones 2: Number'])
  await button('Remove').last().click()
  expect([await save(), await focused()]).toEqual([['Add 2 or more.'], 'Form: Add Phones'])
  await page.keyboard.press('Enter')
  expect(await messages()).toEqual([])
})

test('a name finds its own row first, and then the form', async () => {
  const { field, rows, setTemplate } = await openList()
  await field('Abroad').check()
  expect((await rows()).map(({ code }) => code)).toEqual(['', ''])
  await setTemplate(phones('', "{ name = 'abroad', label = 'Far', type = 'Switch' }"), host)
  await field('Far').last().check()
  expect((await rows()).map(({ code }) => code)).toEqual([undefined, ''])
})

test('the app addresses a field of a row, also one that moves while it thinks', async () => {
  const { page, button, focused, messages } = await openList()
  await page.evaluate(() => form.setMessages({ 'phones.1.digits': 'Taken.', 'phones.1.desk': 'Gone.', phones: 'Few.' }))
  expect(await messages()).toEqual(['Taken.', 'Few.', 'Desk: Gone.'])
  await page.evaluate(() => {
    form.shouldSave = () => new Promise((resolve) => Object.assign(window, { resolve }))
    window.saving = form.save()
  })
  await button('Move up').last().click()
  await page.evaluate(() => [resolve([{ message: 'No.', path: ['phones', { key: 1 }, 'digits'] }]), saving][1])
  expect([await messages(), await focused()]).toEqual([['No.'], 'Phones 1: Number'])
  await page.evaluate(() => Object.assign(form, { shouldSave: () => ({ 'phones.0.digits': false }) }))
  expect(await page.evaluate(() => form.save())).toBe(true)
})

test('a reload keeps the rows, the typing and the focus, and another key or a reset does not', async () => {
  const { page, field, button, rows, setTemplate } = await openList()
  await setTemplate(phones(), { record: { id: 1, phones: [HOME, WORK] } })
  expect(await rows()).toEqual([HOME, WORK])
  await button('Remove').last().click()
  await field('Number').fill('9')
  await setTemplate(phones('', "{ name = 'id', type = 'Number' }, { name = 'note', value = 'new' }"), host)
  await page.keyboard.type('8')
  expect(await rows()).toEqual([{ ...HOME, digits: '98', note: 'new' }])
  await setTemplate(phones(), host)
  expect(await rows()).toEqual([{ ...HOME, digits: '98' }])
  await page.evaluate(() => form.reset())
  expect(await rows()).toEqual([WORK, HOME])
  await field('Number').first().fill('9')
  await setTemplate(phones(), { record: { id: 2, phones: null } })
  expect(await rows()).toEqual([])
})

test('values can be written back on each change, and a hidden field keeps its entry', async () => {
  const { page, field, button, rows } = await openList()
  await page.evaluate(() => form.addEventListener('change', ({ detail }) => (form.values = structuredClone(detail))))
  await field('Desk').first().fill('')
  await field('Desk').first().pressSequentially('1.50')
  expect(await field('Desk').first().inputValue()).toBe('1.50')
  await field('Home').first().check()
  await button('Move down').first().click()
  await button('Add Phones').click()
  await field('Work').nth(1).check()
  expect(await rows()).toEqual([HOME, { ...WORK, desk: 1.5 }, { kind: null, digits: '' }])
  await page.evaluate(() => Object.assign(form, { values: { phones: [{ digits: 5 }] } }))
  expect(await rows()).toEqual([{ kind: null, digits: '5' }])
})

test('a row that the app moves keeps its hidden entry and its message', async () => {
  const { page, field, rows, messages } = await openList()
  await field('Home').first().check()
  await page.evaluate(() => {
    form.setMessages({ 'phones.0.digits': 'Taken.' })
    form.values = { ...form.values, phones: [{ digits: '000' }, ...form.values.phones.reverse()] }
  })
  await field('Work').last().check()
  expect([await rows(), await messages()]).toEqual([[{ kind: null, digits: '000' }, HOME, WORK], ['Taken.']])
})

test('a half-typed number survives being written back through JSON', async () => {
  const { page, field, rows } = await openList()
  await page.evaluate(() =>
    form.addEventListener('change', ({ detail }) => {
      form.values = JSON.parse(JSON.stringify(detail))
    }),
  )
  await field('Desk').first().fill('')
  await page.keyboard.type('-1.5')
  expect(await rows()).toEqual([{ ...WORK, desk: -1.5 }, HOME])
})

test.each([
  ['the template', false],
  ['defaultValues', false],
  ['defaultValues', true],
])('a saved row takes its id from %s, and later typing stays (written back: %s)', async (way, isWrittenBack) => {
  const { page, field, button, save, setTemplate } = await openList()
  if (isWrittenBack)
    await page.evaluate(() => form.addEventListener('change', ({ detail }) => Object.assign(form, { values: detail })))
  await button('Add Phones').click()
  await field('Number').last().fill('333')
  const saved = await save()
  await field('Name').fill('Later')
  await field('Number').last().fill('334')
  await button('Move up').last().click()
  const stored = saved.phones.map((row) => ({ id: 9, ...row }))
  if (way === 'the template') await setTemplate(phones(), { record: { id: 1, phones: stored } })
  else await page.evaluate((defaultValues) => void Object.assign(form, { defaultValues }), { ...saved, phones: stored })
  await setTemplate(phones("help = 'Reloaded.'"), host)
  expect(await save()).toEqual({ ...saved, name: 'Later', phones: [WORK, { id: 9, kind: null, digits: '334' }, HOME] })
})

test('defaultValues give the rows, and what is no list is refused and kept', async () => {
  const { page, rows, save } = await openList()
  await page.evaluate((row) => Object.assign(form, { defaultValues: { phones: [row] } }), HOME)
  expect(await rows()).toEqual([HOME])
  await page.evaluate(() => Object.assign(form, { defaultValues: { phones: ['111'] } }))
  expect([await save(), await rows()]).toEqual([['This value is not allowed.'], ['111']])
})

test('a read-only list has no buttons, and a hidden one is not saved', async () => {
  const { page, field, save, setTemplate } = await openList(phones('readOnly = true, minItems = 3'))
  expect(await page.getByRole('button').allTextContents()).toEqual(['Save', 'Cancel'])
  expect(await field('Number').first().isEditable()).toBe(false)
  const saved = await save()
  const { config } = load(phones('readOnly = true, minItems = 3'), { schema: formTemplate, host })
  expect(valuesSchema(config)['~standard'].validate(saved)).toEqual({ value: { ...saved, phones: [WORK, HOME] } })
  await setTemplate(phones('minItems = 3, when { abroad = true }'), host)
  expect(await save()).toEqual({ name: '', abroad: false })
})

test('labels replace every word', async () => {
  const labels = `labels { add = '{label} ergänzen', remove = 'Weg', moveUp = 'Hoch', moveDown = 'Runter'
    row = 'Zeile {row}', added = '{row} neu', moved = '{row} von {count}', removed = 'Noch {count}' }\n`
  const { button, status, focused } = await openList(labels + phones())
  const heard = []
  for (const name of ['Phones ergänzen', 'Hoch', 'Weg']) {
    await button(name).last().click()
    heard.push(await status())
  }
  expect([...heard, await focused()]).toEqual(['3 neu', '2 von 3', 'Noch 2', 'Zeile 2: Weg'])
  expect(await button('Runter').count()).toBe(2)
})

test.each([
  ['light', 900, 'ltr'],
  ['dark', 320, 'rtl'],
])('in %s at a width of %i, %s, a list passes axe-core and nothing overflows', async (colorScheme, width, dir) => {
  const text = phones("minItems = 4, help = 'The first is called first.'")
  const { page, button, save } = await openList(text, { colorScheme, viewport: { width, height: 1300 } })
  await page.evaluate((value) => document.documentElement.setAttribute('dir', value), dir)
  await button('Add Phones').click()
  expect(await save()).toHaveLength(2)
  await keepScreenshot(page, `list-${colorScheme}`)
  expect(await accessibilityFaults(page)).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)
})

test('a text whose field becomes a list is shown in a message, and is there when its type comes back', async () => {
  const text = "fields [{ name = 'phones', label = 'Phones' }]"
  const list = "fields [{ name = 'phones', type = 'List', fields [{ name = 'digits' }] }]"
  const { page, field, setTemplate, messages, values } = await openForm(text)
  await field('Phones').fill('555')
  await setTemplate(list)
  expect([await messages(), await values()]).toEqual([['“555”: This value is not allowed.'], { phones: [] }])
  await setTemplate(text)
  expect([await messages(), await values()]).toEqual([[], { phones: '555' }])
  await setTemplate(list)
  await page.evaluate(() => form.reset())
  await setTemplate(text)
  expect(await values()).toEqual({ phones: '' })
})
