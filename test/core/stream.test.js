import { Readable } from 'node:stream'
import { createGunzip, gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { JesonError, parse, parseStream } from 'jeson/core'
import { expect, test } from 'vitest'
import { container, documentOf, SEEDED, value } from '../support/documents.js'
import { encoded, failure, UNICODE_ENCODINGS } from '../support/index.js'

const MANY = { documents: 'many' }
const UNWRAP = { unwrapArray: true }

async function collect(chunks, options) {
  const values = []
  try {
    for await (const each of parseStream(chunks, options)) values.push(each)
    return { values }
  } catch (error) {
    if (!(error instanceof JesonError)) throw error
    return { values, error: error.diagnostics[0] }
  }
}

const split = (whole, cuts) =>
  [0, ...cuts.map((cut) => cut % (whole.length + 1)).sort((left, right) => left - right)].map((start, index, all) =>
    whole.slice(start, all[index + 1]),
  )

test.each([
  ['a = 1 b = a', {}, [{ a: 1, b: 1 }]],
  ['', {}, [{}]],
  ['', MANY, []],
  ["\ufeff{a=1 b=a}\n# ]\n(b=a ?? '}')[`${k}]`] /* { */", MANY, [{ a: 1, b: 1 }, { b: '}' }, ['h]']]],
  [
    "// [\n[1 2, 'x''y' {a=1 b=a}[k] no ?? /* , */ 3 k == 'h' `${no ?? `,`}`,]\n",
    UNWRAP,
    [1, 2, 'x', 'y', { a: 1, b: 1 }, ['h'], 3, true, ','],
  ],
  ['[1][2 3]', { ...MANY, ...UNWRAP }, [1, 2, 3]],
  ['[1] and so on', { ...UNWRAP, allowTrailingText: true }, [1]],
  [
    '[1, {"a": 2}]',
    { ...UNWRAP, syntax: 'json', reviver: (_, part) => (part === 2 ? 'two' : part) },
    [1, { a: 'two' }],
  ],
])('%j with %j', async (text, options, values) => {
  expect(await collect([text], { ...options, host: { k: 'h' } })).toEqual({ values })
  expect(await collect([...text], { ...options, host: { k: 'h' } })).toEqual({ values })
})

test.each([
  ['{a=1}\n{a=2}\n{a=', MANY, 2, 'missing-value 3:2'],
  ['{a=1}\n  {a=[', MANY, 1, 'unclosed-bracket 2:6'],
  ["{a=1} {a='x\n{a=2}", MANY, 1, 'unclosed-string 1:10'],
  ['{a=1}\r\n7', MANY, 1, 'invalid-root 2:1'],
  ['{a=1} /* ', MANY, 1, 'unclosed-comment 1:7'],
  ['\n[{a=1}, {a=2}', UNWRAP, 2, 'unclosed-bracket 2:1'],
  ['[1, 23', UNWRAP, 1, 'unclosed-bracket 1:1'],
  ['[1,, 2]', UNWRAP, 1, 'extra-comma 1:4'],
  ['[1, 2}', UNWRAP, 1, 'mismatched-bracket 1:6'],
  ['[1] [2]', UNWRAP, 1, 'trailing-text 1:5'],
  ['{a=1}', UNWRAP, 0, 'invalid-root 1:1'],
  ['', UNWRAP, 0, 'invalid-root 1:1'],
  ['[1,]', { ...UNWRAP, syntax: 'json' }, 1, 'not-json 1:3'],
  ['[1 2]', { ...UNWRAP, syntax: 'json' }, 0, 'not-json 1:4'],
  ["[1, 2, 'far too long']", { ...UNWRAP, maxSize: 8 }, 2, 'max-size 1:7'],
  [Buffer.from("{a=1}\n{a='\xe9'}", 'latin1'), MANY, 1, 'invalid-encoding 2:5'],
])('%j with %j gives the whole values and then its error', async (text, options, count, expected) => {
  const { values, error } = await collect([text], options)
  expect([values.length, `${error.code} ${error.line}:${error.column}`]).toEqual([count, expected])
})

const cuts = fc.array(fc.nat(), { maxLength: 12 })

test('a stream in any encoding, split anywhere, gives what parse gives', async () => {
  const arrays = documentOf(fc.array(value, { maxLength: 6 }), true)
  await fc.assert(
    fc.asyncProperty(arrays, cuts, fc.constantFrom(...UNICODE_ENCODINGS), async ({ text }, at, encoding) => {
      const whole = parse(text)
      expect(await collect(split(encoded(text, encoding), at), {})).toEqual({ values: [whole] })
      expect(await collect(split(encoded(text, encoding), at), UNWRAP)).toEqual({ values: whole })
      expect(await collect(split(text + text, at), MANY)).toEqual({ values: [whole, whole] })
    }),
    SEEDED,
  )
})

test('a damaged stream, split anywhere, gives the same values and the same error', async () => {
  await fc.assert(
    fc.asyncProperty(
      documentOf(container, true),
      fc.nat(),
      fc.nat(255),
      cuts,
      fc.constantFrom({}, MANY, UNWRAP),
      async ({ text }, at, byte, where, options) => {
        const bytes = Buffer.from(`[${text}]`)
        bytes[at % bytes.length] = byte
        const whole = await collect([bytes], options)
        expect(await collect(split(bytes, where), options)).toEqual(whole)
        if (whole.error && options !== MANY && options !== UNWRAP)
          expect(whole.error).toEqual(failure(() => parse(bytes)).diagnostics[0])
      },
    ),
    SEEDED,
  )
})

test('takes Node streams, web streams and gunzip', async () => {
  const text = '{"a": 1}\n'.repeat(5000)
  for (const stream of [
    Readable.from([text]),
    new Blob([text]).stream(),
    Readable.from([gzipSync(text)]).pipe(createGunzip()),
  ]) {
    expect((await collect(stream, MANY)).values).toEqual(new Array(5000).fill({ a: 1 }))
  }
})

test('reads only as it is consumed, and break releases the source', async () => {
  let pulled = 0
  let released = false
  async function* endless() {
    try {
      for (;;) yield Buffer.from(`{n=${++pulled}}`)
    } finally {
      released = true
    }
  }
  for await (const { n } of parseStream(endless(), MANY)) {
    expect(pulled).toBe(n)
    if (n === 3) break
  }
  expect({ pulled, released }).toEqual({ pulled: 3, released: true })
})

test("the source's own error is passed on as it is", async () => {
  const fault = new Error('the disk went away')
  const source = new Readable({ read: () => source.destroy(fault) })
  await expect(collect(source, MANY)).rejects.toBe(fault)
})
