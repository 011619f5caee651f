// List fields in a form file, and as a server checks them.
import { parse } from 'jeson/core'
import { valuesSchema } from 'jeson/forms'
import { formTemplate } from 'jeson/schema'
import { describe, expect, test } from 'vitest'
import { load, refusal } from '../support/index.js'

const schema = formTemplate

describe('a fault is located', () => {
  // A ▸ marks the place.
  test.each([
    ["▸{ name = 'l', type = 'List' }", 'needs the fields of its rows'],
    ["{ name = 'l', type = 'List', fields ▸[] }", 'at least one field'],
    ["{ name = 'l', type = 'List', fields [{ name = 'a' }, { name = ▸'a' }] }", 'its own'],
    ["{ name = 'l', type = 'List', fields [{ name = 'a', type = ▸'List' }] }", 'cannot be within a List'],
    ["{ name = 'l', type = 'List', fields [{ name = 'a', type = ▸'Nubmer', min = 1 }] }", "Did you mean 'Number'?"],
    ["{ name = 'l', type = 'List', fields [{ name = 'a', when { b = ▸1 } }] }", "no field has the name 'b'"],
    ["{ name = 'l', type = 'List', fields [{ name = 'a', sameAs = ▸'a' }] }", 'cycle'],
    ["{ name = 'l', type = 'List', fields [{ name = 'a' }] }, { name = 'b', when { l = ▸1 } }", 'is a List'],
    ["{ name = 'l', type = 'List', fields [{ name = 'a' }] }, { name = 'b', sameAs = ▸'a' }", 'no field has'],
    ["{ name = 'l', type = 'List', fields [{ name = 'a' }], minItems = 2, maxItems = ▸1 }", 'less than minItems'],
    ["{ name = 'l', type = 'List', fields [{ name = 'a' }], value ▸['x'] }", 'an array of dictionaries'],
    ["{ name = 'l', type = 'List', fields [{ name = 'a', type = 'Number' }], value [{ a = ▸'x' }] }", 'a number'],
    // A reference to another key of that name makes no helper of it, and nor does one to a List's own key.
    ["{ name = 'a', type = ▸'digits', value = record.type }", 'is not one of'],
    ["{ name = 'l', type = 'List', fields [{ name = 'a' }], maxItems = ▸'x', help = maxItems }", 'expected'],
  ])('%s', (fields, message) => {
    const text = `fields [${fields}]`
    const { diagnostics } = refusal(text.replace('▸', ''), { schema, host: { record: { type: 'x' } } })
    expect(diagnostics.map((each) => [each.column, each.message])).toEqual([
      [text.indexOf('▸') + 1, expect.stringContaining(message)],
    ])
  })
})

test("a List's keys are dropped from another type, with a warning", () => {
  const { config, warnings } = load("fields [{ name = 'a', type = 'Custom', minItems = 1, fields [1, 2] }]", { schema })
  expect(Object.keys(config.fields[0])).toEqual(['name', 'type', 'textfield'])
  expect(warnings.map(({ column, message }) => [column, message])).toEqual(
    [40, 54].map((column) => [column, expect.stringContaining("only beside type = 'List'")]),
  )
})

test('a helper that a later layer leaves unused is still a helper', () => {
  const texts = ["allowCancel = 'T', title = allowCancel, fields [{ name = 'a' }]", "title = 'U'"]
  const files = texts.map((text, index) => ({ name: `${index}.jes`, text }))
  expect(load('', { schema, files, strict: true }).config.title).toBe('U')
})

describe('valuesSchema', () => {
  const config = schema.parse(
    parse(
      `fields [{ name = 'lines', type = 'List', maxItems = 3, fields [
      { name = 'item', required = true }
      { name = 'price', type = 'Number', readOnly = true, value = 1 }
      { name = 'note', when { item = 'other' } }
    ] }, { name = 'item' }]`,
    ),
  )
  const [A, B, NEW] = [
    { id: 1, item: 'a\nb', price: 5 },
    { id: 2, item: 'b', price: 6 },
    { item: 'c', price: 1 },
  ]
  const check = (lines) => {
    const { validate } = valuesSchema(config, { defaultValues: { lines: [A, B] } })['~standard']
    const { value, issues } = validate({ lines, item: 'outer' })
    return value?.lines ?? issues.map(({ path }) => path.join('.')).join()
  }

  test('keeps the keys that rows came with, and no unknown or hidden one', () => {
    expect(check([NEW, { ...B, note: 'x', isAdmin: true }, A])).toEqual([NEW, B, A])
  })

  test.each([
    [[A, { ...B, item: '' }], 'lines.1.item'],
    [[{ price: 1 }], 'lines.0.item'],
    [[{ ...B, item: 'a\nb' }], 'lines.0.item'],
    [[{ ...B, price: 5 }], 'lines.0.price'],
    [[{ ...NEW, price: 5 }], 'lines.0.price'],
    [[{ ...A, id: 3 }], 'lines.0'],
    [[A, A], 'lines.1'],
    [[NEW, NEW, NEW, NEW], 'lines'],
    [[null], 'lines'],
    [null, 'lines'],
    [undefined, 'lines'],
  ])('refuses %j at %s', (lines, path) => expect(check(lines)).toBe(path))
})
