// The faults that a form file can have, and its rules as a server applies them.
import { createRequire } from 'node:module'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { valuesSchema } from 'jeson/forms'
import { alertDefinition, formTemplate } from 'jeson/schema'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { EMPTY_PRODUCT, PRODUCT } from '../support/forms.js'
import { checkout, installedProject, load, node, refusal, zodErrorWith } from '../support/index.js'

const formOf = (text, host) => load(text, { schema: formTemplate, host, strict: true }).config
const OTHERS =
  "{ name = 'country', label = 'Land', type = 'Select', options ['US', 1] }, { name = 'on', type = 'Switch' }"

describe('a fault in a form is located', () => {
  // A ▸ marks the place.
  test.each([
    ["when { contry = ▸'US' }", "no field has the name 'contry'. Did you mean 'country'?"],
    ["when { Land = ▸'US' }", "Did you mean 'country'?"],
    ["when { country ['US', ▸'USA'] }", "'USA' is not one of US, 1. Did you mean 'US'?"],
    ["when { on = ▸'yes' }", 'expected true or false for a Switch field'],
    ["when { a = ▸'' }", "cycle: 'a' → 'a'"],
    ["when { b = '' } }, { name = 'b', when { a = ▸'' }", "cycle: 'a' → 'b' → 'a'"],
    ["sameAs = ▸'password'", "no field has the name 'password'. There are a, country, on."],
    ["sameAs = ▸'a'", 'cycle'],
    ["sameAs = ▸'on'", 'another type'],
    ["pattern = ▸'[a-'", 'not a regular expression'],
    ["pattern = ▸'a)(b'", 'not a regular expression'],
    ["pattern = ▸'/^a$/i'", 'without the slashes'],
    ['min = ▸3', 'a Text field cannot have min, which is for Number, Date. For a length, write minLength.'],
    ["type = 'Checkbox', pattern = ▸'a'", 'cannot have pattern'],
    ["type = 'Radio', options [1], multiple = ▸true", 'cannot have multiple'],
    ['options ▸[1]', 'cannot have options'],
    ["type = 'Multiline', textfield { secureTextEntry = ▸true }", 'cannot hide'],
    ["type = ▸'Select'", 'needs options'],
    ["type = ▸'Nubmer', min = 1", "Did you mean 'Number'?"],
    ["type = 'Radio', options [1, ▸{ value = 1 }]", 'an earlier option'],
    ["type = 'Number', min = ▸'a'", 'expected a number'],
    ["type = 'Number', min = 2, max = ▸1", 'less than min'],
    ['minLength = 2, maxLength = ▸1', 'less than minLength'],
    ["type = 'Date', max = ▸'2026-02-30'", 'a day of the calendar'],
    ['required = true, maxLength = ▸0', 'no text would do'],
    ["message = ▸'{lable} takes {pin}'", 'nothing fills in {lable}. Did you mean {label}?'],
    ["message { pattern = ▸'At most {maxlength}' }", 'Did you mean {maxLength}?'],
    ["type = 'Date', value = ▸'2026-03-01T23:00:00Z'", 'with no time'],
    ["type = 'Number', value = ▸'many'", 'expected a number'],
    ['value = ▸[1]', 'expected text'],
  ])('%s', (keys, message) => {
    const text = `fields [{ name = 'a', ${keys} }, ${OTHERS}]`
    const { diagnostics } = refusal(text.replace('▸', ''), { schema: formTemplate })
    expect(diagnostics.map((each) => [each.column, each.message])).toEqual([
      [text.indexOf('▸') + 1, expect.stringContaining(message)],
    ])
  })

  test('by jeson check, which lets pass what only the host knows', () => {
    const check = (keys) => {
      const cwd = installedProject({
        'jeson.config.js':
          "import { formTemplate } from 'jeson/schema'\nexport default { files: ['form.jes'], schema: formTemplate }",
        'form.jes': `key = record.id\nfields [\n{ name = 'n', type = 'Number', value = record.n, max = record.most }
          { name = 'c', type = 'Select', options = countries }\n{ name = 's', ${keys} }\n]`,
      })
      const { status, stdout, stderr } = node([path.join(checkout, 'dist/cli.js'), 'check', '--files-only'], { cwd })
      return [status, stdout + stderr]
    }
    expect(check("when { c = 'US' }")[0]).toBe(0)
    expect(check("when { x = 'US' }")).toEqual([1, expect.stringMatching(/form\.jes:5:26.*no field has the name 'x'/)])
  })

  test('in an alert too', () => {
    const text = "alert { otherButtons [{ name = 'a', title = 'A' }, { name = 'a', title = 'B' }] }"
    expect(refusal(text, { schema: alertDefinition }).message).toMatch(/1:61.*an earlier button/)
  })
})

test("keys that an app has added to a row for itself are not taken for jeson's", () => {
  const row = formTemplate.shape.fields.element
  const own = formTemplate.extend({ fields: z.array(row.extend({ type: z.string(), min: z.int(), when: z.string() })) })
  const template = own.parse({ fields: [{ name: 'a', type: 'email', min: 1, when: 'later' }] })
  expect(valuesSchema(template)['~standard'].validate({ a: 'x' })).toEqual({ value: { a: 'x' } })
  const extended = formTemplate.extend({ fields: z.array(row.extend({ hint: z.string().optional() })) })
  expect(() => extended.parse({ fields: [{ name: 'a', sameAs: 'b' }] })).toThrow(zodErrorWith('no field has the name'))
})

describe('valuesSchema', () => {
  const check = (template, values, options) => {
    const { value, issues } = valuesSchema(template, options)['~standard'].validate(values)
    return value ?? issues.map(({ path, message }) => `${path}: ${message}`).join()
  }

  test('passes on no unknown or hidden key', () => {
    const sent = { ...JSON.parse('{ "__proto__": 1 }'), ...EMPTY_PRODUCT, state: 5, isAdmin: true }
    expect(Object.entries(check(formOf(PRODUCT), sent))).toEqual(Object.entries(EMPTY_PRODUCT))
  })

  test.each([
    ['title', [undefined, null, 5, ['a'], 'a\nb', ' ', '123456789']],
    ['sku', [undefined, 'L-2']],
    ['notes', [undefined, null, 'a\r\nb']],
    ['price', ['5', '', Number.NaN, Number.POSITIVE_INFINITY, -1, 0.001]],
    ['from', ['', '2026-02-30', '2026-3-1', '2026-03-01T00:00:00Z', new Date(), '2025-12-31']],
    ['country', ['', 'Germany', ['US'], {}]],
    ['size', ['1', 3, true]],
    ['tags', [null, 'new', ['3'], ['new', 'new'], [null]]],
    ['gift', [null, 'on', 1]],
  ])('refuses what the page could not have sent for %s', (name, values) => {
    for (const value of values)
      expect(check(formOf(PRODUCT), { ...EMPTY_PRODUCT, [name]: value }), `${value}`).toMatch(
        new RegExp(`^${name}: [^:]+$`),
      )
  })

  test.each([null, 'a', [], new Map()])('refuses %j as a whole', (sent) => {
    expect(check(formOf(PRODUCT), sent)).toMatch(/^: Expected an object/)
  })

  test.each([
    ["type = 'Number', step = 0.01", [0.07, 19.99, 1e21, -0.29, null], [0.005, 0.1 + 0.2], 'Use steps of 0.01.'],
    ["type = 'Number', min = 0.5, step = 2", [0.5, 2.5], [2], 'Use steps of 2.'],
    ["type = 'Number', required = true", [0], [null], 'This is required.'],
    [
      "type = 'Date', max = '2028-02-29'",
      ['2028-02-29', '1000-01-01'],
      ['2028-03-01'],
      'Choose 2028-02-29 or earlier.',
    ],
    ["type = 'Date'", ['1000-01-01'], ['0026-12-24', '0999-12-31'], 'Enter a year of four digits.'],
    ["type = 'Date', min = '0020-01-01'", ['0026-12-24'], ['0019-12-24'], 'Choose 0020-01-01 or later.'],
    ["type = 'Checkbox', required = true", [true], [false], 'This is required.'],
    ["type = 'Radio', options [true, false], required = true", [false], [null], 'This is required.'],
    ["type = 'Custom', required = true", [{ x: 1 }, 0], [null, [], undefined], 'This is required.'],
    ['minLength = 2, maxLength = 2', ['', '😀😀'], ['😀'], 'Use at least 2 characters.'],
    ["pattern = 'a|\\\\p{Lu}+'", ['', 'a', 'ÄB'], ['aB', 'ab'], 'This is not in the right format.'],
    ["label = 'ZIP', maxLength = 1, message = '{label}: {maxLength}, {other}'", ['1'], ['12'], 'ZIP: 1, {other}'],
    ["required = true, maxLength = 1, message { maxLength = 'Long' }", ['1'], [''], 'This is required.'],
    ["value = 'a\\nb'", ['a\nb'], ['a\nc'], 'This value is not allowed.'],
    ["type = 'Number', value = '9.50', min = 10, readOnly = true", [9.5], [10], 'This value is not allowed.'],
  ])('applies %s', (keys, good, bad, message) => {
    const template = formOf(`fields [{ name = 'a', ${keys} }]`)
    for (const a of good) expect(check(template, { a })).toEqual({ a })
    for (const a of bad) expect(check(template, { a })).toBe(`a: ${message}`)
  })

  test('hides a field that waits on a hidden one, wherever they stand', () => {
    const template = formOf(`fields [{ name = 'c', when { b = false } }, { name = 'b', type = 'Switch', when { a = 1 } }
      { name = 'a', type = 'Select', multiple = true, options [1, 2] }]`)
    expect([[2], [2, 1]].map((a) => Object.keys(check(template, { a, b: false, c: '' })))).toEqual([
      ['a'],
      ['c', 'b', 'a'],
    ])
  })

  test("writes numbers and dates in the page's lang", () => {
    const said = (keys, a) => check(formOf(`fields [{ name = 'a', ${keys} }]`), { a }, { lang: 'de' })
    expect(said("type = 'Number', min = 1.125", 1)).toBe('a: Enter 1,125 or more.')
    expect(said("type = 'Date', min = '2026-03-01'", '2020-01-01')).toBe('a: Choose 01.03.2026 or later.')
  })

  test("keeps a record's own date before the year 1000, and refuses another", () => {
    const form = formOf("fields [{ name = 'a', type = 'Date' }]")
    const defaultValues = { a: '0001-01-01' }
    expect(check(form, defaultValues, { defaultValues })).toEqual(defaultValues)
    const { validate } = valuesSchema(form, { defaultValues })['~standard']
    expect(validate({ a: '0026-12-24' }).issues).toMatchObject([{ message: 'Enter a year of four digits.' }])
  })

  test("takes the page's defaultValues", () => {
    const sent = { ...EMPTY_PRODUCT, title: 'a\nb', sku: 'X' }
    expect(check(formOf(PRODUCT), sent, { defaultValues: { title: 'a\nb', sku: 'X' } })).toEqual(sent)
    const stamped = formOf("fields [{ name = 'a', type = 'Custom', readOnly = true }]")
    const a = new Date(0)
    expect(check(stamped, { a: a.toJSON() }, { defaultValues: { a } })).toEqual({ a: a.toJSON() })
    expect(() => valuesSchema(formOf(PRODUCT), { sku: 'X' })).toThrow('has no option sku')
  })
})

test('the elements are under 20 KB gzipped, with no Zod', async () => {
  const { build } = createRequire(path.join(checkout, 'package.json'))('esbuild')
  const stdin = { contents: "export * from 'jeson/forms'", resolveDir: path.join(checkout, 'test') }
  const { outputFiles, metafile } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  })
  expect(Object.keys(metafile.inputs).filter((name) => name.includes('zod'))).toEqual([])
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(20_000)
})
