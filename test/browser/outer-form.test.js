// `<jeson-form>` as a control of an outer `<form>`.
import { expect, inject, test } from 'vitest'
import { openForm } from './bare-page.js'
import { accessibilityFaults, focusedIn, keepScreenshot, soon } from './page.js'

const ADDRESS = `key = 1, fields [
  { name = 'street', label = 'Street', value = 'Main', required = true }
  { name = 'pin', label = 'PIN', textfield { secureTextEntry = true } }
  { name = 'bells', label = 'Bells', type = 'List', fields [{ name = 'side', label = 'Side', type = 'Radio', options ['L', 'R'], required = true }] }
]`
const START = { street: 'Main', pin: '', bells: [] }

async function openInForm(name = 'address') {
  const opened = await openForm(ADDRESS)
  const { page } = opened
  await page.evaluate((given) => {
    form.insertAdjacentHTML(
      'afterend',
      '<form><fieldset></fieldset><button name="via" value="send">Send</button></form>',
    )
    const [outer, sent] = [document.forms[0], []]
    outer.firstChild.append(Object.assign(form, { name: given }))
    outer.addEventListener('submit', (event) => {
      event.preventDefault()
      sent.push(Object.fromEntries(new FormData(outer, event.submitter)))
    })
    Object.assign(window, { outer, sent })
  }, name)
  return {
    ...opened,
    sent: () => page.evaluate('sent'),
    data: () => page.evaluate(() => JSON.parse(new FormData(outer).get('address'))),
    buttons: () => page.locator('jeson-form').getByRole('button').allTextContents(),
  }
}

test('it has no buttons, and Enter submits the outer form through its default button', async () => {
  const { page, field, sent, buttons, events } = await openInForm()
  expect(await buttons()).toEqual(['Add Bells'])
  await field('Street').fill('High')
  await page.keyboard.press('Enter')
  expect(await sent()).toEqual([{ address: JSON.stringify({ ...START, street: 'High' }), via: 'send' }])
  await page.evaluate(() => outer.via.toggleAttribute('disabled'))
  await page.keyboard.press('Enter')
  await page.evaluate(() => outer.via.remove())
  await page.keyboard.press('Enter')
  expect([(await sent()).map(({ via }) => via), await events()]).toEqual([['send', undefined], []])
  await keepScreenshot(page, 'outer-form')
  expect(await accessibilityFaults(page)).toEqual([])
})

test('a broken rule stops the outer form, and a report shows where', async () => {
  const { page, field, button, sent, messages } = await openInForm()
  await field('Street').fill('')
  await field('PIN').focus()
  const state = () => [
    outer.checkValidity(),
    form.validity.valueMissing,
    form.validationMessage,
    form.matches(':invalid'),
  ]
  expect(await page.evaluate(state)).toEqual([false, true, 'This is required.', true])
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)))
  expect(await messages()).toEqual([])
  await button('Send').click()
  await soon(messages).toEqual(['This is required.'])
  expect([await focusedIn(page), await sent()]).toEqual(['Street', []])
  await field('Street').fill('High')
  await button('Add Bells').click()
  await field('PIN').focus()
  expect([await page.evaluate(() => form.reportValidity()), await focusedIn(page)]).toEqual([false, 'L'])
  await field('R').check()
  expect(await page.evaluate(state)).toEqual([true, false, '', false])
  // Firefox logs this of the element itself, although it moves the focus to the field.
  page.crashes = page.crashes.filter((message) => !message.includes('is not focusable'))
})

test('its value follows the app and a reset, and a disabled one has none', async () => {
  const { page, field, button, data } = await openInForm()
  await page.evaluate(() => Object.assign(form, { values: { street: '' } }))
  expect(await data()).toEqual({ ...START, street: '' })
  for (const holder of ['outer.firstChild', 'form']) {
    await page.evaluate(`${holder}.disabled = true`)
    const isDisabled = (locator) => locator.evaluate((element) => element.matches(':disabled'))
    expect([await isDisabled(field('Street')), await isDisabled(button('Add Bells'))]).toEqual([true, true])
    expect([await data(), await page.evaluate(() => outer.checkValidity())]).toEqual([null, true])
    await page.evaluate(`${holder}.disabled = false`)
  }
  await button('Add Bells').click()
  await page.evaluate(() => outer.reset())
  expect(await data()).toEqual(START)
})

test('without a name it is a form of its own, and a name may come and go', async () => {
  const { page, field, button, data, sent, buttons, events } = await openInForm('')
  await field('Street').fill('')
  await page.evaluate(() => form.setAttribute('name', 'address'))
  expect([await data(), await page.evaluate(() => outer.checkValidity())]).toEqual([{ ...START, street: '' }, false])
  await page.evaluate(() => form.removeAttribute('name'))
  expect([await data(), await page.evaluate(() => outer.checkValidity())]).toEqual([null, true])
  expect(await buttons()).toEqual(['Add Bells', 'Save', 'Cancel'])
  await field('Street').fill('High')
  await page.evaluate(() => outer.reset())
  await page.keyboard.press('Enter')
  await page.evaluate(() => outer.firstChild.toggleAttribute('disabled'))
  const { x, y } = await button('Cancel').boundingBox()
  await page.mouse.click(x + 9, y + 9)
  const expected = [
    ['save', { ...START, street: 'High' }],
    ['cancel', null],
  ]
  expect([await events(), await sent()]).toEqual([expected, []])
})

test.skipIf(inject('browser') === 'firefox')(
  'Back restores what was typed for the same key, but no password',
  async () => {
    const { page, field, button, setTemplate, values } = await openForm(ADDRESS)
    const body =
      '<!doctype html><form><jeson-form name="a"></jeson-form></form><script type="module" src="/main.js"></script>'
    await page.route('http://localhost/order', (route) => route.fulfill({ contentType: 'text/html', body }))
    const leaveAndReturn = async (text) => {
      await page.goto('http://localhost/')
      await page.goBack()
      await setTemplate(text)
    }
    await page.goto('http://localhost/order')
    await setTemplate(ADDRESS)
    await field('Street').fill('High')
    await field('PIN').fill('1234')
    await button('Add Bells').click()
    await leaveAndReturn(ADDRESS)
    await soon(values).toEqual({ street: 'High', pin: '', bells: [{ side: null }] })
    await leaveAndReturn(ADDRESS.replace('key = 1', 'key = 2'))
    expect(await values()).toEqual(START)
  },
)
