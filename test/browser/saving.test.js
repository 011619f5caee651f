// What a form saves, and for which record.
import { describe, expect, test } from 'vitest'
import { openForm } from './bare-page.js'
import { doubleClick, focusedIn, soon } from './page.js'

const FIELDS = "fields [{ name = 'A', value = a }, { name = 'B', value = b }]"
const KEYED = `key = id\n${FIELDS}`
const PLAIN = "fields [{ name = 'A' }, { name = 'B' }]"
const [ONE, TWO] = [
  { id: 1, a: 'one', b: '' },
  { id: 2, a: 'two', b: '' },
]
const set = (page, properties) => page.evaluate((given) => void Object.assign(form, given), properties)

describe('the next record', () => {
  test('starts afresh under a new key, also if the app writes the values back', async () => {
    const { page, field, save, setTemplate, values, messages } = await openForm(KEYED, { host: ONE })
    await page.evaluate(() =>
      form.addEventListener('change', ({ detail }) => Object.assign(form, { values: { ...detail } })),
    )
    await field('B').fill('typed')
    await setTemplate(KEYED, ONE)
    expect(await save()).toEqual({ A: 'one', B: 'typed' })
    await page.evaluate(() => form.setMessages({ B: 'Old news' }))
    await setTemplate(KEYED, TWO)
    expect([await values(), await messages()]).toEqual([{ A: 'two', B: '' }, []])
  })

  test('has the values that are set along with its key, in either order', async () => {
    const { page } = await openForm(KEYED, { host: ONE })
    const seen = await page.evaluate(async (text) => {
      form.values = { B: 'before' }
      setTemplate(text, { id: 2, a: '', b: '' })
      const first = form.values.B
      await Promise.resolve()
      setTemplate(text, { id: 3, a: '', b: '' })
      form.values = { B: 'after' }
      return [first, form.values.B]
    }, KEYED)
    expect(seen).toEqual(['before', 'after'])
  })

  test('with no key, replaces a saved text that it changes, and no unsaved one', async () => {
    const { field, save, setTemplate, values } = await openForm(FIELDS, { host: ONE })
    await field('A').fill('typed')
    await save()
    await field('B').fill('unsaved')
    await setTemplate(FIELDS, ONE)
    expect(await values()).toEqual({ A: 'typed', B: 'unsaved' })
    await setTemplate(FIELDS, { a: 'two', b: 'other' })
    expect(await values()).toEqual({ A: 'two', B: 'unsaved' })
  })

  test.each([
    ['a key', KEYED, (text) => setTemplate(text, { id: 2, a: 'two', b: '' })],
    ['a template with no key', FIELDS, (text) => setTemplate(text, { a: 'two', b: '' })],
    ['values', FIELDS, () => void Object.assign(form, { values: { A: 'two' } })],
    ['defaultValues', FIELDS, () => void Object.assign(form, { defaultValues: { A: 'two' } })],
  ])('set by %s, gets no late answer', async (_, text, moveOn) => {
    for (const late of [true, { A: 'Taken' }]) {
      const { page, button, events, messages } = await openForm(text, { host: ONE })
      await page.evaluate(() => {
        window.answers = []
        form.shouldSave = () => new Promise((answer) => answers.push(answer))
        window.first = form.save()
      })
      await page.evaluate(moveOn, text)
      await button('Save').click()
      expect(await page.evaluate((answer) => answers[0](answer) ?? first, late)).toBe(false)
      expect([await events(), await messages()]).toEqual([[], []])
      await page.evaluate(() => answers[1](true))
      expect(await events()).toEqual([['save', { A: 'two', B: '' }]])
    }
  })

  test('is not the same record with what was just saved', async () => {
    const { page, field, save } = await openForm(FIELDS, { host: ONE })
    await page.evaluate((text) => {
      form.shouldSave = async ({ A }) => {
        await Promise.resolve()
        setTemplate(text, { a: A, b: '' })
        form.defaultValues = { A, updated: new Date() }
        return true
      }
    }, FIELDS)
    await field('A').fill('typed')
    expect(await save()).toEqual({ A: 'typed', B: '' })
  })
})

test('a draft goes with its record, also if the next one has the values that were just saved', async () => {
  const { page, field, save, values } = await openForm(PLAIN)
  await set(page, { defaultValues: { id: 1, A: 'open' } })
  await field('A').fill('done')
  await save()
  await field('B').pressSequentially('draft')
  await set(page, { defaultValues: { id: 1, A: 'done' } })
  expect(await values()).toEqual({ A: 'done', B: 'draft' })
  for (const key of ['Control+A', 'Delete']) await page.keyboard.press(key)
  await field('A').pressSequentially('draft')
  await set(page, { defaultValues: { id: 2, A: 'done' } })
  for (const name of ['A', 'B', 'B']) await field(name).press('Control+Z')
  expect(await values()).toEqual({ A: 'done', B: '' })
})

test('a field that becomes read-only has its own value again, and an object is not saved as text', async () => {
  const { page, field, save, setTemplate } = await openForm(PLAIN)
  await field('A').fill('typed')
  await setTemplate(PLAIN.replace("'A'", "'A', readOnly = true"))
  expect(await save()).toEqual({ A: '', B: '' })
  await set(page, { defaultValues: { B: { x: 1 } } })
  expect(await save()).toEqual(['This value is not allowed.'])
})

test('text that nobody edited is saved as it came', async () => {
  const record = { a: 'a\nb', b: ' x@y ', c: 'a\r\nb' }
  const { field, save } = await openForm(
    `fields [{ name = 'A', textfield { text = a } }, { name = 'B', value = b, textfield { keyboardType = 'EmailAddress' } }
      { name = 'C', value = c, type = 'Multiline' }]`,
    { host: record },
  )
  expect(await save()).toEqual({ A: record.a, B: record.b, C: record.c })
  await field('A').fill('abc')
  expect((await save()).A).toBe('abc')
})

test('equal defaultValues change nothing, and others start afresh', async () => {
  const { page, field, values } = await openForm(PLAIN)
  const record = () => ({ A: 'one', seen: new Date(0), owner: { roles: ['x'] } })
  await set(page, { defaultValues: record() })
  await field('B').fill('typed')
  await set(page, { defaultValues: record() })
  expect(await values()).toEqual({ A: 'one', B: 'typed' })
  await set(page, { defaultValues: { A: 'two' } })
  expect(await values()).toEqual({ A: 'two', B: '' })
  await field('A').fill('typed')
  await set(page, { values: {} })
  expect(await values()).toEqual({ A: 'two', B: '' })
})

test('writing the values back at each change keeps the messages, the caret and a half-typed number', async () => {
  const { page, field, save, messages } = await openForm(
    "fields [{ name = 'N', type = 'Number' }, { name = 'B', required = true }, { name = 'C' }]",
  )
  await page.evaluate(() => {
    window.changes = []
    form.addEventListener('change', ({ detail }) => {
      changes.push(detail.N)
      form.values = { ...detail }
    })
  })
  await save()
  await page.evaluate(() => form.setMessages({ C: 'Mine', gone: 'Also mine' }))
  await field('N').pressSequentially('-1,50')
  await field('N').blur()
  expect([await field('N').inputValue(), await messages()]).toEqual([
    '-1,50',
    ['This is required.', 'Mine', 'Also mine'],
  ])
  expect(await page.evaluate('changes')).toEqual([Number.NaN, -1, -1, -1.5, -1.5])
})

test('only true or no messages saves, and every refusal is seen', async () => {
  const { page, save } = await openForm(PLAIN)
  const [saved, refused] = [{ A: '', B: '' }, ['This was not saved.']]
  const outcomes = {
    true: saved,
    '({})': saved,
    '[]': saved,
    "({ A: undefined, B: '', C: [] })": saved,
    false: refused,
    undefined: refused,
    1: refused,
    '({ ok: false })': refused,
    '({ A: false })': saved,
    "''": refused,
    "new Response('{}')": refused,
    "'Try later'": ['Try later'],
    "new Error('Down')": ['Down'],
    "({ A: ['Short.', 'Taken.'], B: true })": ['Short. Taken.', 'This value is not allowed.'],
    "[{ message: 'Needed', path: ['owner'] }]": ['owner: Needed'],
    "new Map([['B', 'Bad']])": ['Bad'],
    "[{ message: 'Whole' }, { message: 'At B', path: [{ key: 'B' }] }]": ['At B', 'Whole'],
    "Promise.reject(new Error('a detail'))": refused,
  }
  for (const [answer, outcome] of Object.entries(outcomes)) {
    await page.evaluate(`void (form.shouldSave = () => ${answer})`)
    expect(await save(), answer).toEqual(outcome)
  }
  await soon(() => page.crashes.splice(0)).toEqual(['a detail'])
})

test('a shouldSave that a framework made an attribute of is not passed over', async () => {
  const { page, save } = await openForm(PLAIN)
  await page.evaluate(() => form.setAttribute('should-save', '() => false'))
  expect(await save()).toEqual(['This was not saved.'])
  await soon(() => page.crashes.splice(0)).toEqual([expect.stringContaining('as an attribute')])
})

test('setMessages leaves the focus, and tells of a hidden field too', async () => {
  const { page, field, messages } = await openForm(
    "fields [{ name = 'A' }, { name = 'B' }, { name = 'c', label = 'C', when { A = 'x' } }]",
  )
  await field('A').focus()
  await page.evaluate(() => form.setMessages({ B: 'Taken', c: 'Wrong' }))
  expect([await messages(), await focusedIn(page)]).toEqual([['Taken', 'C: Wrong'], 'A'])
  await page.evaluate(() => form.setMessages({}))
  expect(await messages()).toEqual([])
})

test('a double click, or an Enter that is held, saves once', async () => {
  const { page, field, button, events } = await openForm(PLAIN)
  await doubleClick(button('Save'))
  await doubleClick(button('Cancel'))
  await field('A').focus()
  for (const _ of [1, 2, 3]) await page.keyboard.down('Enter')
  expect((await events()).map(([type]) => type)).toEqual(['save', 'cancel', 'save'])
})

test('the Enter that ends a composition leaves the focus', async () => {
  const { page, field } = await openForm(
    "fields [{ name = 'A', textfield { returnKeyType = 'Next' } }, { name = 'B' }]",
  )
  for (const [keyCode, focused] of [
    [229, 'A'],
    [13, 'B'],
  ]) {
    await field('A').dispatchEvent('keydown', { key: 'Enter', keyCode })
    expect(await focusedIn(page)).toBe(focused)
  }
})
