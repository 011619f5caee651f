// The types of field and their rules, as a user meets them.
import { stringify } from 'jeson'
import { valuesSchema } from 'jeson/forms'
import { formTemplate } from 'jeson/schema'
import { describe, expect, test } from 'vitest'
import { EMPTY_PRODUCT, PRODUCT, randomForms, randomLists } from '../support/forms.js'
import { openForm } from './bare-page.js'
import { accessibilityFaults, focusedIn, keepScreenshot, soon } from './page.js'

async function fillIn(field) {
  await field('Notes').fill('a\nb')
  await field('Price').fill('19,90')
  await field('From').fill('2026-03-01')
  await field('Country').selectOption('CA')
  await field('State').fill('BC')
  await field('Large').check()
  await field('Tags').selectOption(['new', '3'])
  await field('Gift wrap').check()
  await field('Published').check()
}

const FILLED = {
  ...EMPTY_PRODUCT,
  notes: 'a\nb',
  price: 19.9,
  from: '2026-03-01',
  country: 'CA',
  state: 'BC',
  size: 2,
  tags: ['new', 3],
  gift: true,
  live: true,
}

test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])('each type has its value, in %s', async (timezoneId) => {
  const { page, field, save } = await openForm(PRODUCT, { timezoneId })
  expect(await save()).toEqual(EMPTY_PRODUCT)
  await fillIn(field)
  expect(await save()).toEqual(FILLED)
  await page.evaluate(() => form.reset())
  expect(await save()).toEqual(EMPTY_PRODUCT)
  await page.evaluate((values) => Object.assign(form, { values }), FILLED)
  expect([
    await field('From').inputValue(),
    await field('Price').inputValue(),
    await field('Large').isChecked(),
  ]).toEqual(['2026-03-01', '19.9', true])
})

test('the keyboard is enough', async () => {
  const { page, events } = await openForm(PRODUCT)
  const press = async (keys) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key)
  }
  await press('Tab Tab a Enter b Tab 5 Tab')
  while ((await focusedIn(page)) !== 'Country') await press('Tab')
  await press('ArrowDown Tab N Y Tab Space Tab ArrowDown Tab Space Tab Space Enter')
  const entered = {
    notes: 'a\nb',
    price: 5,
    country: 'US',
    state: 'NY',
    size: 1,
    tags: ['new'],
    gift: true,
    live: true,
  }
  expect(await events()).toEqual([['save', { ...EMPTY_PRODUCT, ...entered }]])
})

test('a new template keeps every entry and the focus, through other sections, labels, options and types', async () => {
  const { page, field, setTemplate, values } = await openForm(PRODUCT)
  await fillIn(field)
  await field('State').focus()
  for (const key of ['End', 'ArrowLeft']) await page.keyboard.press(key)
  const changed = PRODUCT.replace("label = 'State'", "label = 'Province', section = 'Place'")
    .replace("'US', 'CA', {", "'MX', 'CA', 'US', {")
    .replace("'Radio'", "'Select'")
    .replace("'Checkbox'", "'Switch'")
  await setTemplate(changed)
  await page.keyboard.type('x')
  expect([await focusedIn(page), await values()]).toEqual(['Province', { ...FILLED, state: 'BxC' }])
  expect(await page.getByRole('group', { name: 'Place' }).getByRole('textbox').count()).toBe(1)
  await setTemplate(changed.replace("'Province'", "'Province', type = 'Multiline'"))
  expect([await focusedIn(page), (await values()).state]).toEqual(['Province', 'BxC'])
  await field('Gift wrap').focus()
  await setTemplate(PRODUCT)
  expect([await focusedIn(page), await values()]).toEqual(['Gift wrap', { ...FILLED, state: 'BxC' }])
})

test('a chosen value that is not offered is shown and refused, not dropped', async () => {
  const { field, save, values } = await openForm(
    "fields [{ name = 'A', type = 'Select', value = 'old', options ['new'] }]",
  )
  expect([await field('A').inputValue(), await values(), await save()]).toEqual([
    'old',
    { A: 'old' },
    ['Choose from the options.'],
  ])
  await field('A').selectOption('new')
  expect(await save()).toEqual({ A: 'new' })
})

test('a hidden field is neither checked nor saved, and has its value again when it returns', async () => {
  const { page, field, save, values } = await openForm(PRODUCT)
  await page.evaluate(() => form.addEventListener('change', ({ detail }) => Object.assign(form, { values: detail })))
  await field('Country').selectOption('US')
  expect([await save(), await focusedIn(page)]).toEqual([['This is required.'], 'State'])
  await field('Country').selectOption('DE')
  expect(await save()).toEqual({ ...EMPTY_PRODUCT, country: 'DE' })
  await field('Country').selectOption('US')
  await field('State').fill('NY')
  await field('Country').selectOption('DE')
  await field('Title').fill('Other')
  expect([await field('State').isVisible(), 'state' in (await values())]).toEqual([false, false])
  await field('Country').selectOption('CA')
  expect((await save()).state).toBe('NY')
})

test('a section with no field to show is hidden, and Next passes over what cannot be typed in', async () => {
  const { page, field } = await openForm(`allowCancel = false fields [
    { name = 'A', textfield { returnKeyType = 'Next' } }
    { name = 'B', when { A = 'x' }, section = 'More' }
    { name = 'C', readOnly = true, section = '' }
    { name = 'D', autocomplete = 'new-password', textfield { secureTextEntry = true } }
  ]`)
  await field('A').press('Enter')
  expect([
    await focusedIn(page),
    await page.getByRole('group').count(),
    await page.getByRole('button').allTextContents(),
  ]).toEqual(['D', 0, ['Save']])
  expect([await field('A').getAttribute('autocomplete'), await field('D').getAttribute('autocomplete')]).toEqual([
    'off',
    'new-password',
  ])
  await field('A').fill('x')
  expect(await page.getByRole('group', { name: 'More' }).count()).toBe(1)
})

test('messages follow the other field and a new language, and stay text', async () => {
  const text = "fields [{ name = 'a', label = 'Password', minLength = 3 }, { name = 'b', sameAs = 'a' }]\n"
  const { field, save, messages, setTemplate } = await openForm(text)
  await field('Password').fill('x')
  await field('b').fill('xyz')
  expect(await save()).toEqual(['Use at least 3 characters.', 'This does not match Password.'])
  await setTemplate(`${text}messages { minLength = '<b>{minLength}</b> Zeichen' }`)
  expect(await messages()).toEqual(['<b>3</b> Zeichen', 'This does not match Password.'])
  await field('Password').fill('xyz')
  expect(await messages()).toEqual([])
})

describe('a number', () => {
  const NUMBER = "fields [{ name = 'N', type = 'Number', value = 1.234 }]"
  const everywhere = {
    '1,5': 1.5,
    ' -1.5 ': -1.5,
    '−,5': -0.5,
    '0,125': 0.125,
    '1,': 1,
    '1.234,5': 1234.5,
    '1,234.5': 1234.5,
    '1 234,5': 1234.5,
    "1'234.5": 1234.5,
    '1.234.567': 1234567,
    '12,34,567.5': 1234567.5,
    '1234,567': 1234.567,
    '١٢٫٥': 12.5,
    '１２': 12,
    '1e3': 1000,
    '-0': 0,
    '': null,
    ...Object.fromEntries(
      ['abc', '1,2,3', '1 2', '12abc', '0x10', '-', '.', 'Infinity', '1e999', '1.234.5', '9007199254740993'].map(
        (text) => [text, Number.NaN],
      ),
    ),
  }

  test.each([
    ['en', 'en-US', '1.234', { '1,234': 1234, 1.235: 1.235 }],
    ['de', 'de-DE', '1,234', { '1,235': 1.235, 1.234: 1234 }],
    ['en', 'de-DE', '1.2340', { '1,234': Number.NaN, 1.234: Number.NaN }],
  ])('is read as it is written, in a page in %s and a browser in %s', async (lang, locale, shown, own) => {
    const { page, field, setTemplate, save } = await openForm(NUMBER, { locale })
    await page.evaluate((value) => document.documentElement.setAttribute('lang', value), lang)
    await setTemplate(NUMBER)
    expect([await field('N').inputValue(), await save()]).toEqual([shown, { N: 1.234 }])
    const expected = { ...everywhere, ...own }
    const read = await field('N').evaluate(
      (input, texts) => texts.map((value) => [value, Object.assign(input, { value }) && form.values.N]),
      Object.keys(expected),
    )
    expect(Object.fromEntries(read)).toEqual(expected)
    await field('N').fill('abc')
    expect(await save()).toEqual(['Enter a number.'])
    await field('N').fill('2,345')
    if (!locale.startsWith(lang)) expect(await save()).toEqual([expect.stringContaining('thousands or decimals')])
  })
})

test('an unfinished date gets a message, and outlasts its value being written back', async () => {
  const { page, field, save } = await openForm("fields [{ name = 'D', type = 'Date' }]")
  await field('D').pressSequentially('03')
  await page.evaluate(() => Object.assign(form, { values: form.values }))
  expect(await save()).toEqual(['Enter a whole date.'])
  await page.evaluate(() => form.reset())
  expect(await save()).toEqual({ D: null })
})

test('a list that shows all its options has no scroll bar', async () => {
  const { field } = await openForm(PRODUCT)
  expect(await field('Tags').evaluate((list) => list.offsetWidth - list.clientWidth - 2 * list.clientLeft)).toBe(0)
})

test('text follows the direction of the page, and of its own letters', async () => {
  const { page, field } = await openForm("fields [{ name = 'A' }, { name = 'B', value = 'שלום' }]")
  const styleOf = (name) =>
    field(name).evaluate((input) => ['direction', 'textAlign'].map((key) => getComputedStyle(input)[key]))
  expect([await styleOf('A'), await styleOf('B')]).toEqual([
    ['ltr', 'start'],
    ['rtl', 'start'],
  ])
  await page.evaluate(() => document.documentElement.setAttribute('dir', 'rtl'))
  expect(await styleOf('A')).toEqual(['rtl', 'start'])
})

describe('a child in the slot of a field', () => {
  const SLOTTED = `fields [
    { name = 'volume', label = 'Volume', type = 'Number', value = 3, max = 8, help = 'Quiet is kind.' }
    { name = 'loud', when { volume = 9 } }
    { name = 'colour' }
    { name = 'tags', type = 'Custom', value ['a'], required = true }
    { name = 'note' }
  ]`
  const CHILDREN = `<input slot="volume" type="range" max="10"><input slot="colour" type="color" value="#ff0000">
    <tag-list slot="tags" role="group"></tag-list><p slot="note">No value</p>`

  test('stands in for its control, under the same rules', async () => {
    const { page, field, save, values } = await openForm(SLOTTED)
    await page.evaluate((html) => {
      form.innerHTML = html
      form.addEventListener('change', ({ detail }) => Object.assign(window, { changed: detail }))
    }, CHILDREN)
    await page.evaluate(() =>
      customElements.define(
        'tag-list',
        class extends HTMLElement {
          value = []
        },
      ),
    )
    await field('note').fill('own')
    const first = { volume: 3, colour: '#ff0000', tags: ['a'], note: 'own' }
    expect([await save(), await page.locator('tag-list').evaluate(({ value }) => value)]).toEqual([first, ['a']])

    await page.getByRole('slider', { name: 'Volume' }).fill('9')
    await field('loud').waitFor()
    await page
      .locator('tag-list')
      .evaluate((list) => Object.assign(list, { value: [] }).dispatchEvent(new Event('change')))
    await soon(() => page.evaluate('changed.tags')).toEqual([])
    expect(await save()).toEqual(['Enter 8 or less.', 'This is required.'])
    expect(await page.evaluate(() => ['slot', 'ariaInvalid'].map((key) => document.activeElement[key]))).toEqual([
      'volume',
      'true',
    ])
    expect(await accessibilityFaults(page)).toEqual([])

    await page.evaluate(() => form.querySelector('[slot=volume]').remove())
    expect(await page.getByRole('textbox', { name: 'Volume' }).inputValue()).toBe('9')
    await page.evaluate(() => form.reset())
    expect(await values()).toEqual({ ...first, note: '' })
  })

  test('saves on Enter, and keeps the focus through a new template', async () => {
    const { page, events, setTemplate } = await openForm("fields [{ name = 'A' }, { name = 'B' }]")
    await page.evaluate(() => Object.assign(form, { innerHTML: '<input slot="B">' }))
    await page.locator('[slot=B]').pressSequentially('x')
    await setTemplate("fields [{ name = 'B', section = 'S' }, { name = 'A' }]")
    await page.keyboard.type('y\n')
    expect(await events()).toEqual([['save', { B: 'xy', A: '' }]])
  })
})

test.each([
  ['forms', randomForms, 1500],
  ['lists', randomLists, 400],
])('the element and valuesSchema agree on seeded %s', async (_, generate, count) => {
  const { page } = await openForm(PRODUCT)
  const cases = generate(22, count).map(({ form, entries }, key) => ({
    form: { key, ...form },
    entries,
  }))
  const outcomes = await page.evaluate(
    async (all) => {
      const results = []
      for (const { text, entries } of all) {
        setTemplate(text)
        if (results.length % 2) form.shadowRoot.querySelector('.add:not([hidden])')?.click()
        if (results.length % 3) form.shadowRoot.querySelector('.move:not([hidden]) + .move')?.click()
        for (const [name, entry] of Object.entries(entries)) {
          const inputs = [...form.shadowRoot.querySelectorAll(`:is(input, select, textarea)[name$=${name}]`)]
          const input = inputs.find(({ type, value }) => type !== 'radio' || value === entry)
          if (entry === undefined || !input || input.disabled || input.readOnly) continue
          if (input.options) for (const option of input.options) option.selected = (entry[0] ?? '') === option.value
          else if (/radio|checkbox/.test(input.type)) input.checked = entry !== false
          else input.value = entry
          input.dispatchEvent(new Event('input', { bubbles: true }))
        }
        const isSaved = await form.save()
        const messages = [...form.shadowRoot.querySelectorAll('.message:not([hidden])')].map((each) => each.textContent)
        results.push({ isSaved, values: form.values, messages })
      }
      return results
    },
    cases.map(({ form, entries }) => ({ text: stringify(form), entries })),
  )
  for (const [index, { isSaved, values, messages }] of outcomes.entries()) {
    const { form } = cases[index]
    const { validate } = valuesSchema(formTemplate.parse(form), { lang: 'en' })['~standard']
    const withStrays = { ...Object.fromEntries(form.fields.map(({ name }) => [name, 'hidden'])), extra: 1, ...values }
    const { value, issues } = validate(isSaved ? JSON.parse(JSON.stringify(withStrays)) : withStrays)
    expect(value ?? issues.map(({ message }) => message), stringify(cases[index].form)).toEqual(
      isSaved ? values : messages,
    )
  }
  expect(outcomes.filter(({ isSaved }) => isSaved).length).toBeGreaterThan(cases.length / 5)
  expect(new Set(outcomes.flatMap(({ messages }) => messages)).size).toBeGreaterThan(12)
})

test.each([
  ['light', 900, 'ltr'],
  ['dark', 900, 'ltr'],
  ['light', 320, 'rtl'],
  ['dark', 320, 'ltr'],
])('in %s at a width of %i, %s, every type passes axe-core and nothing overflows', async (colorScheme, width, dir) => {
  const { page, field, save } = await openForm(PRODUCT, { colorScheme, viewport: { width, height: 1480 } })
  await page.evaluate((value) => document.documentElement.setAttribute('dir', value), dir)
  await fillIn(field)
  await field('Price').fill('-1')
  await field('State').fill('')
  await save()
  await page.evaluate(() => form.setMessages({ size: 'Sold out.', gift: 'Not for lamps.' }))
  await keepScreenshot(page, `fields-${colorScheme}-${width}`)
  expect(await accessibilityFaults(page)).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width)
})
