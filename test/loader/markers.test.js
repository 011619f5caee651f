// `@replace` and `${@url …}` across layers, variables, schemas and secrets, and the advice that leads to them.
import { secret } from 'jeson/schema'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { inProject } from '../support/command.js'
import { load, places, refusal } from '../support/index.js'

const layers = (...texts) =>
  Object.fromEntries(texts.map((text, index) => [['app.jes', 'app.development.jes', 'app.local.jes'][index], text]))

test.each([
  [['p { a = 1 } x = p', 'x = @replace { b = 2 }'], { b: 2 }],
  [['x = nowhere ?? { a = 1 }', 'x = @replace { b = 2 }'], { b: 2 }],
  [['x = env.WHOLE', 'x = @replace { b = 2 }'], { b: 2 }],
  [['p { q { a = 1 }, r = 1 } x = p', 'x { q = @replace { b = 2 } }'], { q: { b: 2 }, r: 1 }],
  [['p { a = 1 } x = p', 'x { c = 3 }', 'x = @replace { b = 2 }'], { b: 2 }],
  [['x { a = 1 }', 'x = @replace { b = 2 }', 'x { c = 3 }'], { b: 2, c: 3 }],
  [['x { a = 1 }', 'x = @replace { a = env.UNSET ?? @inherit, b = 2 }'], { b: 2 }],
  [['y { a = 1 } x = y.a ?? 0', 'y = @replace {}'], 0],
])('%j gives %j', (texts, expected) => {
  expect(load(layers(...texts), { env: { WHOLE: '{ "a": 1 }' } }).config.x).toEqual(expected)
})

test('it replaces the defaults too, variables merge over it, and explain says so', () => {
  const options = { defaults: { x: { d: 0 } }, envPrefix: 'APP', env: { APP_X_B: '5' } }
  const { config, explain } = load(layers('x { a = 1 }', 'x = @replace { b = 2, c = 3 }'), options)
  expect(config.x).toEqual({ b: 5, c: 3 })
  expect(`${explain('x')}`.split('\n  ').slice(2)).toEqual([
    'is merged over a dictionary from app.development.jes:1:1',
    'replaces a dictionary from app.jes:1:1',
    expect.stringMatching(/^replaces a dictionary from defaults/),
  ])
})

describe.each(['object', 'looseObject', 'strictObject'])('a union of z.%s', (maker) => {
  const options = [z[maker]({ httpGet: z.string() }), z[maker]({ exec: z.string() })]
  const schema = z.object({ probe: z.union(options) })
  const base = "probe { httpGet = '/' }"
  const told = (files, more) =>
    maker === 'strictObject'
      ? refusal(files, { schema, ...more }).diagnostics
      : load(files, { schema, ...more }).warnings

  test('suggests @replace in the later layer, which mends it', () => {
    const [only, ...others] = told(layers(base, "probe { exec = 'a' }"))
    expect(others).toEqual([])
    expect(only.message).toMatch(/httpGet from app.jes:1:9.*write probe = @replace \{ … \} here/)
    expect(only.message).not.toContain('It has httpGet, exec')
    expect(only.advice).toBe(maker === 'looseObject' || undefined)
    expect(told(layers("probe { exec = 'a' }", base))[0].message).toMatch(
      /app.development.jes:1:9.*@replace \{ … \} there/,
    )
    const mended = load(layers(base, "probe = @replace { exec = 'a' }"), { schema })
    expect(mended).toMatchObject({ config: { probe: { exec: 'a' } }, warnings: [] })
  })

  test('does not ask for it in a variable, or within one layer', () => {
    expect(told(base, { envPrefix: 'APP', env: { APP_PROBE_EXEC: 'a' } })[0].message).toContain('in a .jes layer')
    expect(JSON.stringify(told("probe { httpGet = '/', exec = 'a' }"))).not.toMatch(/@replace|It has httpGet, exec/)
  })
})

describe('secrets', () => {
  test('one that goes through @url stays masked, in a piece of the URL too', () => {
    const text = 'url = `https://h/${@url word}`'
    const files = layers(text, "word = 'hunter/(2)'")
    const { config, explain } = load(files, { schema: z.object({ word: secret(), url: z.string() }) })
    expect(config.url).toBe('https://h/hunter%2F%282%29')
    expect(explain('url').value).toBe('[secret]')
    const url = z.string().refine(() => false, { error: ({ input }) => `bad ${new URL(input).pathname}` })
    const { message } = refusal(files, { schema: z.object({ word: secret(), url }) })
    expect(message).toContain('bad /[secret]')
  })

  test.each(['= @replace {', '@replace {', '=\n@replace # all\n{', '= @Replace {'])(
    'a file that does not parse hides what follows %j',
    (head) => {
      const body = `${head}\n  a = 'hunter2';\n}`
      expect(refusal(`tokens ${body}`).message).not.toContain('hunter')
      const schema = z.object({ db: z.object({ inner: z.record(z.string(), secret()) }) })
      expect(refusal(`db { inner ${body} }`, { schema }).message).not.toContain('hunter')
    },
  )
})

test('the advice on a URL is told for each host that causes it', () => {
  const warnings = []
  const options = { host: { word: 'fine' }, strict: true, onWarning: (each) => warnings.push(each) }
  const loaded = load('url = `pg://app:${word}@db`', options)
  expect(warnings).toEqual([])
  loaded.resolve({ word: '12/ab' })
  expect(places(warnings)).toEqual(['unencoded-url app.jes:1:19'])
  expect(warnings[0].message).toContain('${@url word}')
})

test("check gives the editor's hints as advice, and an app does not", () => {
  const files = layers(
    "db { name = 'a' }\npassword = 'hunter${db.name}'\nshell = 'echo ${HOME}'",
    "db { list [{ url = 'x/${name}' }] }\npath = 'C:\\new'",
  )
  const { status, stdout } = inProject(files).jeson('check --strict --json')
  expect(places(JSON.parse(stdout).warnings)).toEqual([
    'quoted-placeholder app.jes:2:12',
    'quoted-placeholder app.development.jes:1:20',
    'escape-in-path app.development.jes:2:8',
  ])
  expect(status).toBe(0)
  expect(stdout).not.toContain('hunter')
  expect(load(files).warnings).toEqual([])
})

test('set keeps the marker, and convert resolves it', () => {
  const { jeson, text } = inProject({ 'app.jes': 'a = @replace { b = 1 }\nc = `${@url a.d}`\n' })
  jeson(['set', 'app.jes', 'a', "{ d = '/' }"])
  expect(text('app.jes')).toBe("a = @replace { d = '/' }\nc = `${@url a.d}`\n")
  expect(JSON.parse(jeson('convert app.jes').stdout)).toEqual({ a: { d: '/' }, c: '%2F' })
})

test.each([
  ['', 'n', 'n = @replace { a = 1 }\n'],
  ['n { b = 2 } # c\n', 'n', 'n = @replace { a = 1 } # c\n'],
  ["n = 'x'\n", 'n', 'n = @replace { a = 1 }\n'],
  ['n += [1]\n', 'n', 'n = @replace { a = 1 }\n'],
  ['n = @replace {}\n', 'n', 'n = @replace { a = 1 }\n'],
  ['m { b = 2 }\n', 'm.n', 'm { b = 2, n = @replace { a = 1 } }\n'],
])('set writes @replace into %j', (before, path, after) => {
  for (const flags of [[], ['--literal']]) {
    const { jeson, text } = inProject({ 'app.jes': before })
    jeson(['set', 'app.jes', path, '@replace { a = 1 }', ...flags])
    expect(text('app.jes')).toBe(after)
  }
})

test('set refuses @replace where it cannot stand, and takes it as text with --string', () => {
  const { jeson, text } = inProject({ 'app.jes': 'l = [1]\n', 'a.json': '{}' })
  for (const [words, message] of [
    [['app.jes', 'l.0', '@replace {}'], 'not for an element'],
    [['app.jes', 'n', '@replace [1]'], 'takes a dictionary'],
    [['app.jes', 'n', '{ a = @replace {} }'], 'not JESON data'],
    [['a.json', 'n', '@replace {}'], 'JSON has no @replace'],
  ])
    expect(jeson(['set', ...words]).stderr).toContain(message)
  jeson(['set', 'app.jes', 'n', '@replace {}', '--string'])
  expect(text('app.jes')).toBe("l = [1]\nn = '@replace {}'\n")
})

test('a + gets advice in a query value, and none in a password or a path', () => {
  const adviceFor = (url) => places(load(`url = \`${url}\``, { env: { K: 'ab+c' } }).warnings)
  expect(adviceFor('https://h/?k=${env.K}')).toEqual(['unencoded-url app.jes:1:23'])
  expect(adviceFor('https://a:${env.K}@h/${env.K}/?k=${@url env.K}')).toEqual([])
})
