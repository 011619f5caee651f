// Usage: fuzz.js [inputs] [seed]. Mutates the language cases, and checks what must hold for any input at all.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { isMainThread, Worker, workerData } from 'node:worker_threads'
import { loadConfigSync } from 'jeson'
import { edit, format, JesonError, parse, parseStream } from 'jeson/core'
import { randomFrom } from './random.js'

const TOKENS = [
  ...'{}[]()\'"`,:=#\\.-+@$ \n\r\t0e\0é\u2028\u0085\ufeff\ud800',
  ...[
    '??',
    '==',
    '!=',
    '+=',
    '${',
    '/*',
    '*/',
    '//',
    '@unset',
    '@replace ',
    '@url ',
    '${@url a}',
    '\\u',
    '\\u0041',
    'self',
    'null',
    'true',
    '1e400',
    '0x1F',
    '.0',
  ],
  ...[
    '__proto__',
    'constructor',
    'prototype',
    '"__proto__":',
    'a',
    'a.b',
    'l.n',
    '9007199254740993',
    'password = ',
    '😀',
  ],
]
const JSON_SEEDS = [
  '{"a":[1,-0.5e+3,true,null],"b":{"c":"\\u00e9\\n"}}',
  '[[],{},"",0,123456789012345678901,1E-2]',
  '{\n  "a": 1,\n  "a": [\n    2\n  ]\n}\n',
]
const PROTOTYPES = [Object, Array, Function, String].map(({ prototype }) => prototype)
const HANG_SECONDS = 20

function mutate(random, seeds) {
  let text = random.pick(random.below(4) === 0 ? JSON_SEEDS : seeds)
  for (let count = 1 + random.below(3); count > 0; count--) {
    const at = random.below(text.length + 1)
    const other = random.pick(seeds)
    const insert = [
      random.pick(TOKENS),
      random.pick(TOKENS),
      '',
      other.slice(random.below(other.length + 1)),
      text.slice(at, at + 9),
    ]
    text = text.slice(0, at) + random.pick(insert) + text.slice(at + random.pick([0, 0, 1, 1, 4]))
  }
  return text
}

function refusalIn(error) {
  if (error instanceof JesonError) return { error: error.diagnostics[0] }
  throw error
}

function attempt(work) {
  try {
    return { value: work() }
  } catch (error) {
    return refusalIn(error)
  }
}

async function streamed(chunks, options) {
  const values = []
  try {
    for await (const value of parseStream(chunks, options)) values.push(value)
    return { values }
  } catch (error) {
    return { values, ...refusalIn(error) }
  }
}

function checkAgainstJson(text, tally) {
  let expected
  try {
    expected = JSON.parse(text)
  } catch {
    assert.ok(
      text.startsWith('\ufeff') || attempt(() => parse(text, { syntax: 'json' })).error,
      'only JSON passes as JSON',
    )
  }
  if (typeof expected !== 'object' || expected === null) return
  tally.json++
  assert.deepEqual(parse(text, { numbers: 'float' }), expected)
  assert.deepEqual(parse(text, { numbers: 'float', syntax: 'json' }), expected)
}

function checkWriting(text, parsed, random) {
  const formatted = attempt(() => format(text))
  if (!parsed.error) assert.deepEqual(parse(formatted.value), parsed.value)
  if (formatted.error) return
  assert.equal(format(formatted.value), formatted.value)
  const path = random.pick(['a', 'a.b', 'b', '0', 'l.1', 'l.0.n', '__proto__.x', 'constructor.prototype.x'])
  const edited = attempt(() => edit(text, path, random.pick([undefined, 1, "'", [{ a: null }]])))
  if (edited.error) assert.equal(edited.error.code, 'invalid-path')
  else format(edited.value)
}

/** The loader carries on after a syntax error, and must still refuse the text with the same one first. */
function checkRecovery(text, { error }) {
  if (!error || /^(no-match|reference|invalid-(template|comparison|append)|max-)/.test(error.code)) return
  const loaded = attempt(() => loadConfigSync({ files: [{ name: 'a.jes', text }], env: {} }))
  const placeOf = ({ code, line, column }) => [code, line, column]
  assert.deepEqual(placeOf(loaded.error), placeOf(error))
}

async function checkStreams(text, parsed, random) {
  const bytes = Buffer.from(text)
  if (random.below(8) === 0) bytes[random.below(bytes.length + 1)] = random.below(256)
  const options = random.pick([{}, { documents: 'many' }, { unwrapArray: true }])
  const whole = random.below(2) === 0 ? text : bytes
  const [first, second] = [random.below(whole.length + 1), random.below(whole.length + 1)].sort(
    (left, right) => left - right,
  )
  const result = await streamed([whole], options)
  assert.deepEqual(
    await streamed([whole.slice(0, first), whole.slice(first, second), whole.slice(second)], options),
    result,
  )
  if (whole === text && options.unwrapArray && Array.isArray(parsed.value))
    assert.deepEqual(result, { values: parsed.value })
}

async function fuzz({ count, seed, progress }) {
  const folder = new URL('../language/cases/', import.meta.url)
  const texts = fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.jes'))
    .sort()
    .map((name) => fs.readFileSync(new URL(name, folder), 'utf8'))
  const seeds = [...texts, ...texts.map((text) => `[{${text}\n} 1]`)]
  const random = randomFrom(seed)
  const keysOfPrototypes = () => PROTOTYPES.map((prototype) => Reflect.ownKeys(prototype).length)
  const before = keysOfPrototypes()
  const tally = { valid: 0, json: 0 }
  for (let index = 0; index < count; index++) {
    progress[0] = index
    const text = mutate(random, seeds)
    try {
      const parsed = attempt(() => parse(text, { onWarning() {} }))
      if (parsed.error) assert.ok(parsed.error.line >= 1 && parsed.error.column >= 1, 'an error has a position')
      else tally.valid++
      checkAgainstJson(text, tally)
      checkRecovery(text, parsed)
      checkWriting(text, parsed, random)
      await checkStreams(text, parsed, random)
      assert.deepEqual(keysOfPrototypes(), before)
    } catch (cause) {
      throw new Error(`input ${index} of seed ${seed}: ${JSON.stringify(text)}`, { cause })
    }
  }
  console.log(`${count} inputs from seed ${seed}: ${tally.valid} valid JESON, ${tally.json} valid JSON, no finding`)
}

if (isMainThread) {
  const progress = new Int32Array(new SharedArrayBuffer(4))
  const [count = 1_000_000, seed = 1] = process.argv.slice(2).map(Number)
  new Worker(new URL(import.meta.url), { workerData: { count, seed, progress } })
  // Only another thread can notice a hang.
  let last = -1
  setInterval(() => {
    assert.notEqual(progress[0], last, `input ${last} of seed ${seed} hangs`)
    last = progress[0]
  }, HANG_SECONDS * 1000).unref()
} else await fuzz(workerData)
