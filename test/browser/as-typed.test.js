// What is saved is what was typed and what is shown.
import { describe, expect, test } from 'vitest'
import { openForm } from './bare-page.js'
import { focusedIn, soon } from './page.js'

const one = (keys) => `fields [{ name = 'A', ${keys} }]`
const YEAR = ['Enter a year of four digits.']

async function openSlotted(keys, html) {
  const opened = await openForm(one(keys))
  await opened.page.evaluate((innerHTML) => void Object.assign(form, { innerHTML }), html)
  return { ...opened, child: opened.page.locator('[slot=A]') }
}

test('a year of two digits gets a message, unless min allows it', async () => {
  const { field, save, setTemplate } = await openForm(one("type = 'Date'"), { locale: 'en-US' })
  await field('A').pressSequentially('122426')
  await field('A').blur()
  expect(await save()).toEqual(YEAR)
  await setTemplate(one("type = 'Date', message { date = 'Datum?' }"))
  expect(await save()).toEqual(['Datum?'])
  await setTemplate(one("type = 'Date', min = '0001-01-01'"))
  expect(await save()).toEqual({ A: '0026-12-24' })
})

test("a record's own date before the year 1000 is saved", async () => {
  const { page, save } = await openForm(one("type = 'Date'"))
  await page.evaluate(() => {
    form.defaultValues = { A: '0001-01-01' }
  })
  expect(await save()).toEqual({ A: '0001-01-01' })
})

test('a year of two digits gets a message though the app writes it back', async () => {
  const { page, field, save } = await openForm(one("type = 'Date'"), { locale: 'en-US' })
  await page.evaluate(() => form.addEventListener('change', ({ detail }) => (form.values = { ...detail })))
  await field('A').pressSequentially('122426')
  await field('A').blur()
  expect(await save()).toEqual(YEAR)
})

test.each(['EmailAddress', 'URL', 'PhonePad', 'WebSearch'])('the keyboard %s changes no text', async (keyboard) => {
  const { field, save } = await openForm(one(`textfield { keyboardType = '${keyboard}' }`))
  for (const text of ['a@straße.de', 'a@Bücher.example', ' a@b.de ']) {
    await field('A').fill(text)
    expect(await save()).toEqual({ A: text })
  }
  if (/Email|URL/.test(keyboard)) expect(await field('A').getAttribute('autocapitalize')).toBe('none')
})

test('a number is never saved with other digits than were typed', async () => {
  const { field, save } = await openForm(one("type = 'Number'"))
  for (const text of ['10²', '1e-999', '9007199254740993e0', '1.00000000000000000001']) {
    await field('A').fill(text)
    expect(await save(), text).toEqual(['Enter a number.'])
  }
  await field('A').fill('0012.5000000000000000000')
  expect(await save()).toEqual({ A: 12.5 })
})

test.each([
  ['de', 'de-DE', '1,125', '01.03.2026'],
  ['de', 'en-US', '1,1250', '01.03.2026'],
  ['en', 'en-US', '1.125', 'Mar 1, 2026'],
])('messages follow a page in %s, in a browser in %s', async (lang, locale, number, date) => {
  const { page, field, save, setTemplate } = await openForm(one(''), { locale })
  await page.evaluate((value) => document.documentElement.setAttribute('lang', value), lang)
  await setTemplate(`fields [
    { name = 'N', type = 'Number', value = 0, min = 1.125, max = 1.125, step = 1.125, message = '{min} {max} {step}' }
    { name = 'D', type = 'Date', value = '2020-01-01', min = '2026-03-01', message = '{min}' }]`)
  expect(await save()).toEqual([`${number} ${number} ${number}`, date])
  await field('N').fill(number)
  await field('D').fill('2026-03-01')
  expect(await save()).toEqual({ N: 1.125, D: '2026-03-01' })
})

describe('a type that changes', () => {
  const OPTIONS = "options ['x', 'y']"
  const ENTRIES = [
    ["type = 'Text'", 'abc'],
    ["type = 'Multiline'", 'a\nb'],
    ["type = 'Number'", '12x'],
    ["type = 'Number'", '12.5'],
    ["type = 'Date'", '2026-03-01'],
    ["type = 'Checkbox'", 'true'],
    [`type = 'Select', ${OPTIONS}`, 'y'],
    [`type = 'Select', multiple = true, ${OPTIONS}`, 'y'],
    [`type = 'Radio', ${OPTIONS}`, 'y'],
  ]
  const TYPES = [...new Set(ENTRIES.map(([type]) => type)), "type = 'Switch'", "type = 'Custom'"]

  test('keeps the entry or shows it with a message, and gives it back with the old type', async () => {
    const { page } = await openForm(one(''))
    const pairs = ENTRIES.flatMap(([from, text]) => TYPES.map((to) => [one(from), one(to), text]))
    const outcomes = await page.evaluate(async (all) => {
      const results = []
      const find = (selector) => [...form.shadowRoot.querySelectorAll(selector)].at(-1)
      for (const [from, to, text] of all) {
        setTemplate(from)
        form.reset()
        const input = find('[name=A]:not(slot)')
        Object.assign(input, /radio|checkbox/.test(input.type) ? { checked: true } : { value: text })
        input.dispatchEvent(new Event('input', { bubbles: true }))
        const before = form.values.A
        setTemplate(to)
        const message = find('.field .message').textContent
        const seen = `${message} ${find('[name=A]:not(slot)').value}`
        const saved = (await form.save()) ? `${form.values.A}` : undefined
        setTemplate(from)
        results.push({ before, after: form.values.A, message, seen, saved })
      }
      return results
    }, pairs)
    for (const [index, { before, after, message, seen, saved }] of outcomes.entries()) {
      const [from, to, text] = pairs[index]
      expect(after, `${from} ${to}`).toEqual(before)
      if (saved !== undefined) expect(saved, `${from} ${to}`).toBe(text)
      else if (from !== to)
        expect([message !== '', seen], `${from} ${to}`).toEqual([true, expect.stringContaining(text)])
    }
  })

  test('keeps text that the app wrote back as NaN, or that was saved', async () => {
    const { page, field, save, setTemplate } = await openForm(one("type = 'Number'"))
    await field('A').fill('12x')
    await page.evaluate(() => Object.assign(form, { values: form.values }))
    await setTemplate(one(''))
    expect(await save()).toEqual({ A: '12x' })
    await page.evaluate(() => form.reset())
    await field('A').fill('12')
    await save()
    await setTemplate(one("type = 'Number'"))
    expect(await save()).toEqual({ A: 12 })
  })

  test('says so when an unfinished date cannot be carried over', async () => {
    const { field, save, setTemplate, messages } = await openForm(one("type = 'Date'"))
    await field('A').pressSequentially('03')
    await setTemplate(one(''))
    expect([await field('A').inputValue(), await messages()]).toEqual(['', ['This value is not allowed.']])
    await field('A').fill('x')
    await field('A').fill('')
    expect(await save()).toEqual({ A: '' })
  })
})

describe('a native child', () => {
  const boxes = (type) =>
    ['x', 'y', 'z'].map((value) => `<input slot="A" type="${type}" name="a" value="${value}">`).join('')

  test.each([
    ["type = 'Number', value = 50", '<input slot="A" type="range" max="20">', 20],
    ["type = 'Number', value = null", '<input slot="A" type="range" max="20">', 10],
    ["type = 'Number', value = 50, readOnly = true", '<input slot="A" type="range" max="20">', 50],
    ["value = ''", '<input slot="A" type="color">', '#000000'],
    ["type = 'Multiline', value = 'a\\nb'", '<textarea slot="A"></textarea>', 'a\nb'],
    ["type = 'Custom', value ['y']", '<select slot="A" multiple><option>x<option>y</select>', ['y']],
    ["value = 'old.png'", '<input slot="A" type="file">', 'old.png'],
    ['', '<input slot="A" type="checkbox" value="yes">', ''],
  ])('with %s, %s saves %j', async (keys, html, value) => {
    expect(await (await openSlotted(keys, html)).save()).toEqual({ A: value })
  })

  test.each([
    ['radio', "type = 'Radio', value = 'y'", 'z'],
    ['checkbox', "type = 'Select', multiple = true, value ['y']", ['y', 'z']],
  ])('of the type %s is one of a group', async (type, keys, value) => {
    const { child, save } = await openSlotted(`${keys}, options ['x', 'y', 'z']`, boxes(type))
    expect(await child.evaluateAll((all) => all.map((box) => box.checked && box.value))).toEqual([false, 'y', false])
    await child.last().check()
    expect(await save()).toEqual({ A: value })
  })

  test('gives its file, and keeps its cancel event to itself', async () => {
    const { page, child, events, setTemplate, values } = await openSlotted(
      "type = 'Custom'",
      '<input slot="A" type="file">',
    )
    await child.evaluate((input) => {
      const chosen = new DataTransfer()
      chosen.items.add(new File(['hello'], 'a.txt'))
      input.files = chosen.files
      for (const type of ['change', 'cancel']) input.dispatchEvent(new Event(type, { bubbles: true }))
    })
    expect([await page.evaluate(() => form.values.A.text()), await events()]).toEqual(['hello', []])
    await setTemplate(one(''))
    expect(await values()).toEqual({ A: 'a.txt' })
    await page.evaluate(() => form.reset())
    expect([await values(), await child.inputValue()]).toEqual([{ A: '' }, ''])
  })

  test.each(['', "type = 'Custom'"])('refuses a short year or an unfinished date, with %j', async (keys) => {
    const { child, save } = await openSlotted(keys, '<input slot="A" type="datetime-local">')
    await child.pressSequentially('03')
    expect(await save()).toEqual(['Enter a whole date.'])
    await child.evaluate((input) => Object.assign(input, { value: '0026-12-24T10:00' }))
    expect(await save()).toEqual(YEAR)
  })
})

test('a Custom field with no control is shown only with a message, and never has the focus', async () => {
  const { page, save } = await openForm("fields [{ name = 'Place', type = 'Custom', required = true }, { name = 'B' }]")
  expect([await focusedIn(page), await page.getByText('Place').isVisible()]).toEqual(['B', false])
  expect(await save()).toEqual(['This is required.'])
  expect([await page.getByText('Place').isVisible(), await page.getByRole('textbox').count()]).toEqual([true, 1])
})

describe('an alert', () => {
  test.each(['Enter', 'Space', 'Escape'])('waits while the %s that opened it is held', async (key) => {
    const { page } = await openForm(one(''))
    await page.evaluate(() => {
      const ask = () => showAlert(alertOf("title = 'Sure?'")).then((index) => events.push(index))
      document.body.appendChild(document.createElement('input')).focus()
      document.addEventListener('keydown', ask, { once: true })
    })
    for (let count = 0; count < 4; count++) await page.keyboard.down(key)
    await page.keyboard.up(key)
    expect([await page.getByRole('alertdialog').count(), await page.evaluate('events')]).toEqual([1, []])
    await page.keyboard.press(key)
    await soon(() => page.evaluate('events')).toEqual([0])
  })

  test('from shouldSave is not answered by the Enter that saves', async () => {
    const { page, field, events } = await openForm(one(''))
    await page.evaluate(() => {
      form.shouldSave = async () => (await showAlert(alertOf("title = 'Sure?'"))) === 0
    })
    await field('A').focus()
    for (let count = 0; count < 4; count++) await page.keyboard.down('Enter')
    await page.keyboard.up('Enter')
    expect([await page.getByRole('alertdialog').count(), await events()]).toEqual([1, []])
  })

  test.each(['dialog', 'shadow', 'popover', 'alert'])('can be clicked over a cover of the kind %s', async (kind) => {
    const { page, button } = await openForm(one(''))
    await page.evaluate((given) => {
      window.cover = () => {
        if (given === 'alert') {
          window.covering = Object.assign(document.createElement('jeson-alert'), {
            definition: alertOf("title = 'Cover'"),
          })
          return void covering.show()
        }
        const holder = document.body.appendChild(document.createElement('div'))
        const element = document.createElement(given === 'popover' ? 'div' : 'dialog')
        element.style.cssText = 'width: 100vw; height: 100vh; max-width: none; max-height: none; translate: 1px'
        element.innerHTML = '<input>'
        ;(given === 'shadow' ? holder.attachShadow({ mode: 'open' }) : holder).append(element)
        window.covering = holder
        if (given === 'popover') Object.assign(element, { popover: 'manual' }).showPopover()
        else element.showModal()
      }
      const host = { alertAnswered: (index) => events.push(index) }
      window.tell = (title) => showAlert(alertOf(`cancelButtonTitle = '${title}' modal = false delegate = self`, host))
    }, kind)
    const click = async (name) => {
      await soon(() =>
        button(name).evaluate((element) => {
          const { x, y } = element.getBoundingClientRect()
          return element.getRootNode().elementFromPoint(x + 9, y + 9) === element
        }),
      ).toBe(true)
      await button(name).click()
    }
    await page.evaluate("tell('Before'); cover()")
    const focused = await focusedIn(page)
    await page.evaluate("tell('After'); tell('Outlasts')")
    expect(await focusedIn(page)).toBe(focused)
    await click('After')
    await click('Before')
    await page.evaluate(
      () => void showAlert(alertOf("cancelButtonTitle = 'Modal'")).then((index) => events.push(index)),
    )
    await click('Modal')
    await page.evaluate('covering.remove()')
    await click('Outlasts')
    expect([await page.evaluate('events'), await page.locator('jeson-alert').count()]).toEqual([[0, 0, 0, 0], 0])
  })
})
