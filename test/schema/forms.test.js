import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { load, places, refusal, zodErrorWith } from '../support/index.js'

const { alertDefinition, formTemplate, inputAttributes, ...tables } = await import('jeson/schema')
const textfield = (settings) => formTemplate.parse({ fields: [{ name: 'A', textfield: settings }] }).fields[0].textfield

describe('formTemplate', () => {
  test('has a default for all but the fields and their names', () => {
    expect(load("fields [{ name = 'A' }]", { schema: formTemplate }).config).toEqual({
      title: '',
      showLabels: true,
      allowDelete: false,
      labels: { save: 'Save', cancel: 'Cancel', delete: 'Delete' },
      firstFocusRow: 0,
      fields: [
        {
          name: 'A',
          textfield: {
            text: '',
            placeholder: '',
            secureTextEntry: false,
            adjustsFontSizeToFitWidth: false,
            minimumFontSize: 10,
            keyboardType: 0,
            autocorrectionType: 0,
            autocapitalizationType: 2,
            clearButtonMode: 0,
            returnKeyType: 0,
            textAlignment: 0,
          },
        },
      ],
    })
    expect([42, null].map((text) => textfield({ text }).text)).toEqual(['42', ''])
  })

  test.each([
    [
      'keyboardType',
      'UIKeyboardType',
      'Default ASCIICapable NumbersAndPunctuation URL NumberPad PhonePad NamePhonePad EmailAddress DecimalPad Twitter WebSearch ASCIICapableNumberPad',
    ],
    ['autocorrectionType', 'UITextAutocorrectionType', 'Default No Yes', [2, 1]],
    ['autocapitalizationType', 'UITextAutocapitalizationType', 'None Words Sentences AllCharacters', [2, 0]],
    ['clearButtonMode', 'UITextFieldViewMode', 'Never WhileEditing UnlessEditing Always', [1, 0]],
    ['returnKeyType', 'UIReturnKey', 'Default Go Google Join Next Route Search Send Yahoo Done EmergencyCall Continue'],
    ['textAlignment', 'UITextAlignment', 'Left Center Right'],
  ])("%s has UIKit's names and numbers", (key, prefix, names, booleans) => {
    const members = names.split(' ').map((name, number) => [name, number])
    const read = (input) => textfield({ [key]: input })[key]
    expect(Object.entries(tables[key[0].toUpperCase() + key.slice(1)])).toEqual(members)
    for (const [name, number] of members) expect([read(name), read(prefix + name)]).toEqual([number, number])
    if (booleans) expect([read(true), read(false)]).toEqual(booleans)
    else expect(() => read(true)).toThrow(zodErrorWith('is not one of'))
  })

  test.each([
    ["fields [{ name = 'A' }\n{ name = 'A' }]", 'invalid-value app.jes:2:10'],
    ["fields [{ name = 'A' }]\nfirstFocusRow = 1", 'invalid-value app.jes:2:17'],
    ['fields []', 'invalid-value app.jes:1:8'],
  ])('refuses %j, also when it is extended', (text, place) => {
    for (const schema of [formTemplate, formTemplate.extend({ theme: z.string().default('light') })]) {
      expect(places(refusal(text, { schema }).diagnostics)).toEqual([place])
    }
  })

  test("takes Zod's methods", () => {
    const field = formTemplate.shape.fields.element.extend({ hint: z.string() })
    const data = { title: 'T', theme: 'dark', fields: [{ name: 'A', hint: 'h' }] }
    expect(formTemplate.extend({ theme: z.string(), fields: z.array(field) }).parse(data)).toMatchObject(data)
    expect(formTemplate.omit({ labels: true }).parse(data)).not.toHaveProperty('labels')
    expect(formTemplate.pick({ title: true }).partial().parse(data)).toEqual({ title: 'T' })
  })
})

test('inputAttributes', () => {
  expect(inputAttributes(textfield({}))).toEqual({
    type: 'text',
    inputmode: 'text',
    autocapitalize: 'sentences',
    enterkeyhint: 'enter',
  })
  const email = textfield({
    keyboardType: 'EmailAddress',
    autocorrectionType: true,
    autocapitalizationType: 'AllCharacters',
    returnKeyType: 'Send',
    placeholder: 'p',
  })
  expect(inputAttributes(email, { camelCase: true })).toEqual({
    type: 'email',
    inputMode: 'email',
    autoCapitalize: 'characters',
    enterKeyHint: 'send',
    autoCorrect: 'on',
    spellCheck: 'true',
    placeholder: 'p',
  })
  expect(inputAttributes({ ...email, keyboardType: 4, secureTextEntry: true })).toMatchObject({
    type: 'password',
    inputmode: 'numeric',
    autocapitalize: 'none',
    spellcheck: 'false',
  })
})

test('alertDefinition', () => {
  const host = { name: 'the app' }
  const { alert } = load("alert { title = 'T', delegate = self }", { schema: alertDefinition, host }).config
  expect(alert).toEqual({
    title: 'T',
    message: '',
    cancelButtonTitle: 'OK',
    otherButtonTitles: [],
    modal: true,
    delegate: host,
  })
  expect(alert.delegate).toBe(host)
  expect(refusal('alert { cancelButtonTitle = null }', { schema: alertDefinition }).message).toContain('needs a button')
  expect(refusal('alert { delegate = slef }', { schema: alertDefinition, host }).message).toContain('no match')
})
