// Form files that loaded in e618f26 with helper keys, whose names the schema has since given a meaning.
import { alertDefinition, formTemplate } from 'jeson/schema'
import { expect, test } from 'vitest'
import { load } from '../support/index.js'

const ROW_KEYS = Object.keys(formTemplate.shape.fields.element.shape).filter((key) => !/^(name|textfield)$/.test(key))
const strictly = (text, schema = formTemplate) => {
  const { config, warnings } = load(text, { schema, strict: true })
  expect(warnings).toEqual([])
  return config
}

test('a helper named type is no type', () => {
  const [field] = strictly("fields [{ name = 'PIN', type = 'digits', textfield { placeholder = type } }]").fields
  expect([Object.keys(field), field.textfield.placeholder]).toEqual([['name', 'textfield'], 'digits'])
})

test.each(ROW_KEYS)('a field may have a helper named %s', (key) => {
  for (const [value, path] of [
    ["'digits'", ''],
    ["{ hint = 'digits', other = 1 }", '.hint'],
    ["['digits']", '.0'],
  ]) {
    const text = `fields [{ name = 'PIN', ${key} = ${value}, textfield { placeholder = ${key}${path} } }]`
    expect(strictly(text).fields[0].textfield.placeholder, text).toBe('digits')
  }
})

test.each([
  "key { a = 'T' }, title = key.a",
  "allowCancel = 'T', title = allowCancel",
  "messages = 'T', title = messages",
  "messages { hello = 'T', bye = 'B' }, title = messages.hello",
  "messages = words, words ['T'], title = messages.0",
  "labels { add ['T'], clear ['T'], save = clear.0 }, title = labels.add.0",
])('a form may have helpers: %s', (keys) => {
  expect(strictly(`${keys}\nfields [{ name = 'A' }]`).title).toBe('T')
})

test('an alert may have a helper named otherButtons', () => {
  const { alert } = strictly("alert { otherButtons ['A'], otherButtonTitles = otherButtons }", alertDefinition)
  expect([alert.otherButtonTitles, alert.otherButtons]).toEqual([['A'], undefined])
})
