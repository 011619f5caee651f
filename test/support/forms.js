// A form with every type of field, and seeded forms with entries for them.
import fc from 'fast-check'

export const PRODUCT = `title = 'Edit product'
allowDelete = true
fields [
  { name = 'title', label = 'Title', value = 'Lamp', required = true, maxLength = 8 }
  { name = 'sku', label = 'Code', value = 'L-1', readOnly = true }
  { name = 'notes', label = 'Notes', type = 'Multiline', help = 'Shown to buyers.' }
  { name = 'price', label = 'Price', type = 'Number', min = 0, step = 0.01, section = 'Sale' }
  { name = 'from', label = 'From', type = 'Date', min = '2026-01-01' }
  { name = 'country', label = 'Country', type = 'Select', options ['US', 'CA', { value = 'DE', label = 'Germany' }] }
  { name = 'state', label = 'State', required = true, when { country ['US', 'CA'] } }
  { name = 'size', label = 'Size', type = 'Radio', options [1, { value = 2, label = 'Large' }], section = '' }
  { name = 'tags', label = 'Tags', type = 'Select', multiple = true, options ['new', 'sale', 3] }
  { name = 'gift', label = 'Gift wrap', type = 'Checkbox', help = 'Costs nothing.' }
  { name = 'live', label = 'Published', type = 'Switch' }
]`

export const EMPTY_PRODUCT = {
  title: 'Lamp',
  sku: 'L-1',
  notes: '',
  price: null,
  from: null,
  country: null,
  size: null,
  tags: [],
  gift: false,
  live: false,
}

const some = (model) => fc.record(model, { requiredKeys: [] })
const OPTIONS = ['a', 1, true]
const TEXTS = ['', ' ', 'a', 'ab', '😀😀', 'abcd', '12']
const texts = {
  value: fc.constantFrom('ab', 'a\r\nb'),
  minLength: fc.constant(2),
  maxLength: fc.constant(3),
  pattern: fc.constant('[a-z]+'),
}

/** By type: its own keys, what a user may enter, and values for a `when`. */
const TYPES = {
  Text: [texts, TEXTS, ['a', '']],
  Multiline: [texts, [...TEXTS, 'a\nb'], ['ab', '']],
  Number: [
    { value: fc.constant(0.3), min: fc.constant(0.1), max: fc.constant(2), step: fc.constant(0.1) },
    ['', '0', '0,3', '0.35', '2', '1 000', 'x'],
    [0.3, null],
  ],
  Date: [
    { min: fc.constant('2026-02-01'), max: fc.constant('2026-03-01') },
    ['', '2026-01-31', '2026-03-01', '2027-01-01'],
    [null],
  ],
  Checkbox: [{ value: fc.boolean() }, [true, false], [true]],
  Switch: [{}, [true, false], [false]],
  Select: [{ value: fc.constantFrom(1, 'gone'), multiple: fc.boolean() }, [[], ['a'], ['1'], ['true']], ['a', 1, null]],
  Radio: [{ value: fc.constantFrom(true, 'gone') }, ['a', '1', 'true'], [true, null]],
}

const row = fc.constantFrom(...Object.keys(TYPES)).chain((type) =>
  fc.record({
    type: fc.constant(type),
    keys: some(TYPES[type][0]),
    entry: fc.option(fc.constantFrom(...TYPES[type][1]), { nil: undefined }),
    traits: fc.subarray(['required', 'when', 'sameAs', 'readOnly', 'not readOnly'], { maxLength: 2 }),
  }),
)

/** Each is a form's data, and what a user enters by field name. */
export function randomForms(seed, count) {
  return fc.sample(fc.array(row, { minLength: 1, maxLength: 4 }), { seed, numRuns: count }).map((rows) => {
    const fields = rows.map(({ type, keys, traits }, index) => {
      const before = rows[index - 1]
      const canRepeat = before?.type === type && type !== 'Select'
      return {
        name: `f${index}`,
        type,
        ...keys,
        ...(/Select|Radio/.test(type) && { options: OPTIONS }),
        ...(traits.includes('required') && { required: true }),
        ...(traits.includes('readOnly') && { readOnly: true }),
        ...(traits.includes('when') && before && { when: { [`f${index - 1}`]: TYPES[before.type][2] } }),
        ...(traits.includes('sameAs') && canRepeat && { sameAs: `f${index - 1}` }),
      }
    })
    return { form: { fields }, entries: Object.fromEntries(rows.map(({ entry }, index) => [`f${index}`, entry])) }
  })
}

/** The same, with all but the first field in the rows of a List. Each has the entries of one row. */
export function randomLists(seed, count) {
  const rules = some({
    required: fc.boolean(),
    readOnly: fc.boolean(),
    minItems: fc.constant(2),
    maxItems: fc.constant(2),
  })
  const lists = fc.sample(fc.tuple(rules, fc.subarray([{ id: 1 }, { id: 2 }, {}])), { seed, numRuns: count })
  return randomForms(seed, count).flatMap(({ form, entries }, index) => {
    const [first, ...fields] = form.fields
    const [keys, value] = lists[index]
    return fields.length > 0
      ? { form: { fields: [first, { name: 'list', type: 'List', ...keys, value, fields }] }, entries }
      : []
  })
}
