import fc from 'fast-check'
import { edit, format, parse, stringify, visit } from 'jeson/core'
import { describe, expect, test } from 'vitest'
import { container, documentOf, key, SEEDED, value } from '../support/documents.js'
import { failure } from '../support/index.js'

describe('stringify', () => {
  test('writes as a careful person would', () => {
    const routes = [
      { path: '/', title: 'The front page of the shop' },
      { path: '/about', title: 'All about us' },
    ]
    expect(
      stringify({
        name: "it's",
        'a b': null,
        gone: undefined,
        pool: { min: 2, max: 10 },
        tags: ['a', undefined],
        routes,
      }),
    ).toBe(`name = 'it\\'s'
'a b' = null
pool { min = 2, max = 10 }
tags ['a', null]
routes [
  { path = '/', title = 'The front page of the shop' }
  { path = '/about', title = 'All about us' }
]
`)
  })

  test('has options', () => {
    const data = { é: ['😀', { b: 1 }], c: {} }
    expect(stringify(data, { indent: 0 })).toBe("é['😀',{b=1}],c{}")
    expect(stringify(data, { indent: 0, escapeUnicode: true })).toBe("'\\u00e9'['\\ud83d\\ude00',{b=1}],c{}")
    expect(stringify(data, { syntax: 'json', indent: 4 })).toBe(`${JSON.stringify(data, null, 4)}\n`)
    expect(stringify(data, { syntax: 'json', indent: 0 })).toBe(JSON.stringify(data))
  })

  test('honours toJSON, and writes a bigint exactly', () => {
    const data = { at: new Date(0), n: 2n ** 64n, own: { toJSON: (name) => [name] } }
    expect(stringify(data)).toBe("at = '1970-01-01T00:00:00.000Z'\nn = 18446744073709551616\nown ['own']\n")
  })

  const cyclic = { a: [] }
  cyclic.a.push(cyclic)
  test.each([
    [cyclic, ['a', 0]],
    [{ a: { b: Number.NaN } }, ['a', 'b']],
    [[1, Infinity], [1]],
    [{ f() {} }, ['f']],
    [{ m: new Map([[1, 2]]) }, ['m']],
    ['text', []],
    [new Date(0), []],
  ])('refuses %o at its path', (data, path) => {
    expect(failure(() => stringify(data)).diagnostics).toMatchObject([{ code: 'unwritable-value', path }])
  })

  test('parsing gives the value back, and formatting changes nothing', () => {
    const options = fc.record({
      syntax: fc.constantFrom('json', 'jeson'),
      indent: fc.nat(3),
      escapeUnicode: fc.boolean(),
    })
    fc.assert(
      fc.property(container, options, (data, chosen) => {
        expect(parse(Buffer.from(stringify(data, chosen)), { strict: true, syntax: chosen.syntax })).toEqual(data)
        expect(format(stringify(data))).toBe(stringify(data))
      }),
      SEEDED,
    )
  })
})

function tokensOf(text) {
  const found = { comments: [], values: [] }
  const spelling = (_, start, end) => found.values.push(text.slice(start, end))
  visit(text, {
    onComment: (comment) => found.comments.push(comment.trimEnd()),
    onKey: spelling,
    onValue: spelling,
    onReference: spelling,
    onTemplate: spelling,
  })
  return found
}

describe('format', () => {
  test.each([
    ['a:1,b   0xFF\n\n\n\nc=[ +1 .50 ]', 'a = 1\nb = 0xFF\n\nc [+1, .50]\n'],
    [
      'a{b=c??1,\n\n// why\nd+=[`x ${ y }`] # tail\n\n}',
      'a {\n  b = c ?? 1\n\n  // why\n  d += [`x ${ y }`] # tail\n}\n',
    ],
    ['\ufeffa { // c\r\nb = 1 }', '\ufeffa { // c\r\n  b = 1\r\n}\r\n'],
    ['{"a":[1,2],// c\n"b":{}}', '{\n  "a": [1, 2], // c\n  "b": {}\n}\n'],
    ['m [\n1,0,\n0 1\n]', 'm [\n  1, 0\n  0, 1\n]\n'],
    ['a // c\n= 1 a = @unset', 'a = // c\n  1\na = @unset\n'],
    ['a =\r`x\r\ny`', 'a = `x\r\ny`\r\n'],
    ['  # only\n\n', '# only\n'],
    ['', ''],
  ])('%j', (text, formatted) => {
    expect(format(text)).toBe(formatted)
  })

  test('refuses a broken file', () => {
    expect(failure(() => format('a {')).diagnostics[0].code).toBe('unclosed-bracket')
  })

  test('keeps the value, the comments, the spellings and the line ends, and is idempotent', () => {
    fc.assert(
      fc.property(documentOf(container, true), ({ data, text, lineEnd }) => {
        const formatted = format(text)
        expect(parse(formatted)).toEqual(data)
        expect(tokensOf(formatted)).toEqual(tokensOf(text))
        expect(format(formatted)).toBe(formatted)
        if (text.includes('\n')) expect(formatted.replaceAll(lineEnd, '')).not.toMatch(/[\r\n]/)
      }),
      SEEDED,
    )
  })
})

describe('edit', () => {
  test.each([
    ['a   =  1 // c\nb = 2', 'a', 'x', "a   =  'x' // c\nb = 2"],
    ['a = "x"\n', 'b.c', 'y', 'a = "x"\nb { c = "y" }\n'],
    ['a { x = 1 }', 'a', 5, 'a = 5'],
    ['a += [1]', 'a', 5, 'a = 5'],
    ['a = b ?? 1', 'a', 5, 'a = 5'],
    ['a = @unset', 'a.b', 5, 'a = { b = 5 }'],
    ['a { x = 1 }', 'a.y', [2], 'a { x = 1, y [2] }'],
    ['a {\r\n\tx: 1, // c\r\n}\r\n', 'a.y', 2, 'a {\r\n\tx: 1, // c\r\n\ty: 2,\r\n}\r\n'],
    ['{\n  "a": 1 // c\n}', 'b', { c: 'x' }, '{\n  "a": 1, // c\n  "b": { "c": "x" }\n}'],
    ['{"a":1}', 'b', ['x'], '{"a":1,"b":["x"]}'],
    ['{}', 'a', 1, '{\n  "a": 1\n}'],
    ['', ['l', 0], 1, 'l [1]\n'],
    ['// c', 'a', 1, '// c\na = 1\n'],
    ['l [1, 2]', 'l.2', 3, 'l [1, 2, 3]'],
    ['a.b = 1', 'a.b', 2, 'a.b = 2'],
    ['a = 1 a = 2', 'a', 3, 'a = 1 a = 3'],
    ['a = 1\n  b = 2\nc = 3\n', 'b', undefined, 'a = 1\nc = 3\n'],
    ['a = 1 // c\n', 'a', undefined, '// c\n'],
    ['{\n  "a": 1,\n  "b": 2\n}', 'b', undefined, '{\n  "a": 1\n}'],
    ['l [1, 2, 3]', ['l', 1], undefined, 'l [1, 3]'],
    ['p { a = 1, b = 2 }', 'p.b', undefined, 'p { a = 1 }'],
    ['a = 1\nb = 0\na = 2\n', 'a', undefined, 'b = 0\n'],
    ["a=1'b'='x'c=3", 'b', undefined, 'a=1 c=3'],
    ['a = 1', 'b.c', undefined, 'a = 1'],
    ['{"b": 0, "a": 1, "a": 2, "a": 3}', 'a', undefined, '{"b": 0}'],
  ])('%j at %j to %j', (text, path, next, edited) => {
    expect(edit(text, path, next)).toBe(edited)
  })

  test.each([
    ['p { a = 1 }\ndb = p', 'db.a', 'passes through this reference'],
    ['\na = 1', 'a.b', 'no dictionary or array'],
    ['\nl [1]', 'l.5', 'takes the index 1'],
    ['\nl [1]', 'l[0]', 'after a dot'],
    ['\nl [1]', 'l.x', 'must be an index'],
  ])('refuses %j at %j', (text, path, reason) => {
    expect(failure(() => edit(text, path, 1)).diagnostics).toMatchObject([
      { code: 'invalid-path', line: 2, message: expect.stringContaining(reason) },
    ])
  })

  /** A path into the data, and the data with that path changed. */
  function changed(data, steps, newKey, next) {
    const keys = Array.isArray(data) ? [...data.keys(), data.length] : [...Object.keys(data), newKey]
    const step = keys[steps[0] % keys.length]
    const part = Object.hasOwn(data, step) ? data[step] : undefined
    const inner =
      steps.length > 1 && typeof part === 'object' && part !== null
        ? changed(part, steps.slice(1), newKey, next)
        : { path: [], data: next }
    const path = [step, ...inner.path]
    if (Array.isArray(data))
      return { path, data: data.toSpliced(step, 1, ...(inner.data === undefined ? [] : [inner.data])) }
    return {
      path,
      data: Object.fromEntries(
        [...new Map([...Object.entries(data), [step, inner.data]])].filter(([, each]) => each !== undefined),
      ),
    }
  }

  const change = [
    fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
    key,
    fc.option(value, { nil: undefined, freq: 3 }),
  ]

  test('changes only its path', () => {
    fc.assert(
      fc.property(documentOf(container, false), ...change, ({ data, text }, steps, newKey, next) => {
        const expected = changed(data, steps, newKey, next)
        const edited = edit(text, expected.path, next)
        expect(parse(edited, { strict: true })).toEqual(expected.data)
        const old = expected.path.reduce(
          (holder, step) => (Object.hasOwn(holder, step) ? holder[step] : undefined),
          data,
        )
        if (next !== undefined && typeof old !== 'object')
          expect(tokensOf(edited).comments).toEqual(tokensOf(text).comments)
      }),
      { ...SEEDED, numRuns: 1500 },
    )
  })

  test('keeps JSON as JSON', () => {
    fc.assert(
      fc.property(container, fc.nat(4), ...change, (data, indent, steps, newKey, next) => {
        const expected = changed(data, steps, newKey, next)
        expect(
          parse(edit(stringify(data, { syntax: 'json', indent }), expected.path, next), { syntax: 'json' }),
        ).toEqual(expected.data)
      }),
      SEEDED,
    )
  })
})
