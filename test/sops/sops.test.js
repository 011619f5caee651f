// `jeson/sops`, against the real program.
import fs from 'node:fs'
import path from 'node:path'
import { inspect } from 'node:util'
import { loadConfig, loadConfigSync } from 'jeson'
import { secret } from 'jeson/schema'
import { sops } from 'jeson/sops'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { load, places, project, refusal, until, write } from '../support/index.js'
import { holding, refusalOf, watching } from '../support/sources.js'
import { encrypt, runSops, useKeys } from './keys.js'

const keys = useKeys()
const everything = (value) => inspect(value, { depth: null, showHidden: true, maxStringLength: null })
const sealed = (name, text, more = []) => ({ [name]: encrypt(name, text, [...keys.age, ...more]) })
const schema = z.object({ db: z.object({ host: z.string(), word: z.string(), port: z.int() }) })

const PLAIN = {
  'a.yaml': '# a comment\ndb:\n  word: hunter22\n  port: 5432\n',
  'a.json': '{ "db": { "word": "hunter22", "port": 5432 } }',
  'a.jes': "// a comment\ndb { word = 'hunter22'\nport = 5432 }",
  '.env': '# a comment\nAPP_DB_WORD=hunter22\nAPP_DB_PORT=5432\n',
  '.env.development': 'APP_DB_WORD=hunter22\nAPP_DB_PORT=5432\n',
}
const LINES = { 'a.yaml': 3, 'a.json': 3, 'a.jes': 2, '.env': 2, '.env.development': 1 }

test('an encrypted value under an old name moves, and stays masked', () => {
  const files = { 'app.jes': "db { host = 'h', port = 1, word = '' }", ...sealed('a.yaml', 'old: hunter22\n') }
  const options = { files: ['app.jes', 'a.yaml'], schema, decrypt: sops(), renamed: { old: 'db.word' } }
  const { config, explain, warnings } = load(files, options)
  expect([config.db.word, places(warnings)]).toEqual(['hunter22', ['renamed-key a.yaml:1:1']])
  expect(everything([explain('old'), warnings])).not.toContain('hunter22')
})

describe.each(['age', 'pgp'])('with a key of %s', (kind) => {
  test.each(Object.keys(PLAIN))('%s is a layer, whose values are masked at their lines', async (name) => {
    const cwd = project({ 'app.jes': "db { host = 'h' }", [name]: encrypt(name, PLAIN[name], keys[kind]) })
    const place = name.startsWith('.env') ? { dotenv: true, envPrefix: 'APP' } : { files: ['app.jes', name] }
    const options = () => ({ cwd, env: {}, schema, strict: true, decrypt: sops(), ...place })
    for (const { config, explain, warnings } of [await loadConfig(options()), loadConfigSync(options())]) {
      expect([config, warnings]).toEqual([{ db: { host: 'h', word: 'hunter22', port: 5432 } }, []])
      expect(explain('db.word')).toMatchObject({ value: '[secret]', source: { line: LINES[name] } })
      expect([explain('db.host').value, everything(explain('db'))]).toEqual([
        'h',
        expect.not.stringMatching(/hunter22|5432/),
      ])
    }
    const echoing = z.string().refine(() => false, { error: ({ input }) => `not ${input}` })
    const error = await refusalOf({
      ...options(),
      onWarning() {},
      schema: z.object({ db: schema.shape.db.extend({ word: echoing }) }),
    })
    expect([error.diagnostics[0].line, everything(error)]).toEqual([
      LINES[name],
      expect.not.stringMatching(/hunter22|5432/),
    ])
  })
})

test.each([
  [
    'a.yaml',
    `list:\n  # first\n  - a\n  # second\n  - { b: 1.5, c: true }\nempty: ''\nnone: null\ntexts: ['007', 'true', 'null', '1_000', 'é 😀']\nlines: |\n  one\n  two\nbase: &base { x: 1 }\nmerged: { <<: *base, y: 2 }\nat: 2026-12-25T10:00:00Z\n`,
  ],
  ['a.json', '{ "data": ["a", { "b": 1.5, "c": false, "d": null }, "", "${A}", "\\u2028\\""] }'],
  ['a.jes', 'a = 1\nb = `${a}é`'],
])('the values of %s are those of its plaintext', (name, text) => {
  const options = { files: [name], decrypt: sops() }
  expect(load(sealed(name, text), options).config).toEqual(load({ [name]: text }, options).config)
})

test('a value that was left unencrypted is shown, and one that is made from a secret is not', () => {
  const files = {
    ...sealed('a.yaml', 'host: h\nword: hunter22\n', ['--encrypted-regex', 'word']),
    'b.jes': 'url = `${host}/${word}`',
  }
  const { config, explain } = load(files, { files: ['a.yaml', 'b.jes'], decrypt: sops() })
  expect([config.url, explain('').value]).toEqual(['h/hunter22', { host: 'h', word: '[secret]', url: '[secret]' }])
  const dotenv = { ...sealed('.env', 'WORD=hunter22\n'), '.env.local': 'URL=h/$WORD', 'app.jes': 'url = env.URL' }
  const expanded = load(dotenv, { dotenv: { expand: true }, decrypt: sops() })
  expect([expanded.config.url, expanded.explain('url').value]).toEqual(['h/hunter22', '[secret]'])
})

test.each(["word = 'hunter22\nb = 1", 'word = hunter22 !', 'word = hunter22', "$extends = 'hunter22.jes'"])(
  'a problem in the plaintext %j shows none of it',
  (text) => {
    const error = refusal(sealed('a.jes', text), { files: ['a.jes'], decrypt: sops(), strict: true })
    expect([error.diagnostics[0].line, everything(error)]).toEqual([1, expect.not.stringContaining('hunter22')])
  },
)

test('a file that _FILE names, YAML that is encrypted whole, and a .env file with line ends of either kind', () => {
  const files = {
    ...sealed('word', 'hunter22\n'),
    ...sealed('a.yaml', "word: ''\nkey: ''\n", ['--input-type', 'binary', '--output-type', 'binary']),
    '.env': encrypt('.env', 'APP_KEY=one\\ntwo\n', keys.age).replaceAll('\n', '\r\n'),
  }
  const options = { files: ['a.yaml'], dotenv: true, envPrefix: 'APP', env: { APP_WORD_FILE: 'word' }, decrypt: sops() }
  expect(load(files, options).config).toEqual({ word: 'hunter22', key: 'one\ntwo' })
})

test.each([
  ['a.jes', () => encrypt('a.jes', 'a = 1', keys.age), 'encrypted twice'],
  ['a.json', () => '{ "id": 1234567890123456789 }', 'sops has rounded this integer'],
])('%s is refused where the plaintext is not what was written', (name, textOf, reason) => {
  expect(refusal(sealed(name, textOf()), { files: [name], decrypt: sops() }).message).toContain(reason)
})

test('an encrypted file can be extended', () => {
  const files = { ...sealed('a.yaml', 'word: hunter22\n'), 'app.jes': "$extends = 'a.yaml'" }
  expect(load(files, { decrypt: sops() }).config).toEqual({ word: 'hunter22' })
})

describe('one clear line', () => {
  async function lineFor(text, more) {
    const options = { cwd: project({ 'a.yaml': text }), files: ['a.yaml'], decrypt: sops(more) }
    const { message } = await refusalOf(options)
    expect([refusal({}, options).message, message.split('\n').length]).toEqual([message, 1])
    return message
  }
  const good = () => encrypt('a.yaml', 'a: one\nb: two\nc_unencrypted: 1\n', keys.age)

  test.each([
    ['a plain value', (text) => text.replace('c_unencrypted: 1', 'c_unencrypted: 2')],
    ['a key', (text) => text.replace('a: ENC', 'z: ENC')],
    ['a ciphertext', (text) => text.replace('data:', 'data:AAAA')],
    ['an initialisation vector', (text) => text.replace(/iv:[^,]+/, 'iv:=')],
    ['a line that is gone', (text) => text.replace(/^a: .*\n/, '')],
    ['a value that is added', (text) => `d: four\n${text}`],
  ])('tells of %s that was changed by hand', async (_, change) => {
    expect(await lineFor(change(good()))).toContain('a.yaml  cannot decrypt this: it was changed without sops')
  })

  test('tells of a missing key', async () => {
    const text = good()
    vi.stubEnv('SOPS_AGE_KEY_FILE', path.join(project({ 'none.txt': '' }), 'none.txt'))
    onTestFinished(() => void vi.unstubAllEnvs())
    expect(await lineFor(text)).toContain('sops has none of its keys')
  })

  test('tells of a program that hangs', async () => {
    expect(await lineFor(good(), { command: scriptOf('exec sleep 60'), timeout: 100 })).toContain('within 100 ms')
  })
})

function scriptOf(line) {
  const file = path.join(project(), 'a program; with a sign')
  fs.writeFileSync(file, `#!/bin/sh\n${line}\n`, { mode: 0o755 })
  return file
}

test('a watcher picks up a rotated secret, decrypts no file twice, and outlasts a key service that is down', async () => {
  const cwd = project({ ...sealed('a.yaml', 'word: first\n'), 'b.jes': 'size = 1\n' })
  const command = scriptOf(`test -e '${cwd}/down' && exit 128; echo >> '${cwd}/runs'; exec sops "$@"`)
  const { watcher, errors } = await watching({ cwd, files: ['a.yaml', 'b.jes'], decrypt: sops({ command }) })
  write(cwd, { 'b.jes': 'size = 2\n', down: '' })
  await watcher.reload()
  runSops(['set', 'a.yaml', '["word"]', '"second"'], cwd)
  await until(() => expect(errors).toEqual(['decrypt-failed']))
  fs.rmSync(path.join(cwd, 'down'))
  await until(() => expect(watcher.config).toEqual({ word: 'second', size: 2 }))
  expect(fs.readFileSync(path.join(cwd, 'runs'), 'utf8')).toBe('\n\n')
})

test.each(['a.yaml', 'a.jes'])('a remote %s is decrypted, and only its ciphertext is cached', async (name) => {
  const textOf = (word) => encrypt(name, name === 'a.jes' ? `word = '${word}'` : `word: ${word}\n`, keys.age)
  const live = holding(textOf('hunter22'), { name })
  const options = { cwd: project(), files: [], remote: [live], remoteCache: 'cache', decrypt: sops() }
  const { watcher, errors } = await watching({ ...options, schema: z.object({ word: secret() }) })
  live.text = textOf('hunter23')
  await until(() => expect(watcher.config.word.reveal()).toBe('hunter23'))
  await watcher.revert('harmful')
  live.text = '{"error":"upstream timeout"}'
  await until(() => expect(errors).toEqual(['reverted', 'remote-unavailable']))
  await watcher.close()

  const folder = path.join(options.cwd, 'cache')
  const stored = fs.readdirSync(folder).map((each) => fs.readFileSync(path.join(folder, each), 'utf8'))
  expect([stored.length, stored.join()]).toEqual([3, expect.not.stringContaining('hunter2')])
  const { config, warnings } = await loadConfig({ ...options, decrypt: sops(), onWarning() {} })
  expect([config, places(warnings)[0]]).toEqual([{ word: 'hunter22' }, `remote-stale ${name}`])
})

test('what was encrypted has no placeholders, and gets no advice on them', () => {
  const text = 'host: ${HOST}\nword: a$$b${HOST}${\npassword: op://a/b/c\n'
  const files = sealed('a.yaml', text, ['--unencrypted-regex', 'host'])
  const options = { files: ['a.yaml'], decrypt: sops(), env: { HOST: 'h' } }
  const { config } = load(files, { ...options, interpolate: true })
  expect(config).toEqual({ host: 'h', word: 'a$$b${HOST}${', password: 'op://a/b/c' })
  expect(places(load(files, options).warnings)).toEqual(['unfilled-placeholder a.yaml:1:7'])
})
