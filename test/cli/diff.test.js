// `jeson diff` within one working tree. project/diff-revision.test.js has the tests that need git.
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import fc from 'fast-check'
import { loadConfigSync, stringify } from 'jeson'
import { expect, test } from 'vitest'
import { commandIn, inProject } from '../support/command.js'
import { store } from '../support/store.js'

const definition = (options) => `
import { defineConfig } from 'jeson'
import { fromUrl } from 'jeson/remote'
import { duration, restartOnly, secret } from 'jeson/schema'
import { sops } from 'jeson/sops'
import { z } from 'zod'
export default defineConfig({ ${options} })`

/** The modes `old` and `new` of one config. */
function modes({ base = '', old = '', next = '', options, ...files }) {
  const { jeson } = inProject({
    'app.jes': base,
    'app.old.jes': old,
    'app.new.jes': next,
    ...(options && { 'jeson.config.mjs': definition(options) }),
    ...files,
  })
  return (...flags) => jeson(['diff', '--modes', 'old,new', ...flags])
}

const changesOf = (diff) => JSON.parse(diff('--json').stdout).changes
const rows = (diff) =>
  changesOf(diff).map(({ path, kind, before, after, file, line }) => [path.join('.'), kind, before, after, file, line])

test('each change has its values and the line that caused it', () => {
  const diff = modes({
    base: 'port = 1\nurl = `h:${port}`\ndb { max = 1 }\ncopy = db\nlist [1, 2]\ndropped = 1\nlevel = 1',
    old: 'level = 2\nonly = 1',
    next: 'port = 2\ndb { max = 2 }\nlist [1]\ndropped = @unset\nfresh { a = 1 }',
  })
  expect(rows(diff)).toEqual([
    ['port', 'changed', 1, 2, 'app.new.jes', 1],
    ['url', 'changed', 'h:1', 'h:2', 'app.new.jes', 1],
    ['db.max', 'changed', 1, 2, 'app.new.jes', 2],
    ['copy.max', 'changed', 1, 2, 'app.new.jes', 2],
    ['list.1', 'removed', 2, undefined, 'app.new.jes', 3],
    ['level', 'changed', 2, 1, 'app.old.jes', 1],
    ['fresh', 'added', undefined, { a: 1 }, 'app.new.jes', 5],
    ['dropped', 'removed', 1, undefined, 'app.new.jes', 4],
    ['only', 'removed', 1, undefined, 'app.old.jes', 2],
  ])
  const { stdout, status } = diff()
  expect(stdout).toContain("~ url: 'h:1' → 'h:2'\n    app.new.jes:1, through the reference at app.jes:2\n")
  expect(stdout).toContain('~ copy.max: 1 → 2\n    app.new.jes:2, through the reference at app.jes:4\n')
  expect(stdout).toContain('~ level: 2 → 1\n    was set at app.old.jes:1\n')
  expect([status, diff('--exit-code').status]).toEqual([0, 1])
})

test('comments, key order, another spelling, a written default and a random one are no change', () => {
  const diff = modes({
    options: `schema: z.object({ a: z.int(), b: z.int().default(2), ttl: duration(), id: z.string().default(() => crypto.randomUUID()) })`,
    old: "a = 1, ttl = '60s'",
    next: "// why\nttl = '1m'\nb = 2\na = 1",
  })
  expect(diff('--exit-code')).toEqual({ status: 0, stdout: '', stderr: 'ok: no value differs\n' })
})

test('a value that needs a variable is compared by what it is made from', () => {
  const diff = modes({
    options: `schema: z.object({ port: z.int(), url: z.string(), size: z.int(), rate: z.int().default(7), same: z.int() })`,
    base: 'base = 1\nport = env.PORT ?? base\nurl = `${env.HOST}:${port}`\nsize = 5\nsame = env.SAME ?? 1',
    next: 'base = 2\nsize = env.SIZE ?? @inherit\nrate = env.RATE ?? @unset',
  })
  expect(rows(diff)).toEqual([
    ['port', 'changed', '[at run time: env.PORT ?? 1]', '[at run time: env.PORT ?? 2]', 'app.new.jes', 1],
    [
      'url',
      'changed',
      '[at run time: `${env.HOST}:${env.PORT ?? 1}`]',
      '[at run time: `${env.HOST}:${env.PORT ?? 2}`]',
      'app.new.jes',
      1,
    ],
    ['size', 'changed', 5, '[at run time: env.SIZE ?? 5]', 'app.new.jes', 2],
    ['rate', 'changed', 7, '[at run time: env.RATE ?? 7]', 'app.new.jes', 3],
  ])
})

test('a transform counts, unless only one side can run it', () => {
  const options = `schema: z.object({ a: z.int(), b: z.string() }).transform(({ a, b }) => ({ twice: 2 * a, b }))`
  expect(rows(modes({ options, base: "a = 1, b = ''", next: 'a = 2' }))).toEqual([
    ['twice', 'changed', 2, 4, 'app.new.jes', 1],
  ])
  expect(rows(modes({ options, base: "a = 1, b = ''", next: 'b = env.B' }))).toEqual([
    ['b', 'changed', '', '[at run time: env.B]', 'app.new.jes', 1],
  ])
})

test('a secret is listed and never shown, wherever it goes', () => {
  const diff = modes({
    options: `schema: z.object({ key: secret(), dsn: z.string(), late: z.string(), url: z.string(), note: z.string(), spare: secret(),
      all: secret(z.record(z.string(), z.int())), port: restartOnly(z.int()) })`,
    base: 'dsn = `u=${key}`, late = `${env.HOST}/${key}`',
    old: "key = 'hunter-1', url = 'pg://u:hunter-2@h/d', note = 'hunter-3', spare = env.S ?? 'hunter-4', all { 'hunter-5' = 1 }, port = 1",
    next: "key = 'hunter-3', url = 'pg://u:hunter-6@h/d', note = 'plain', spare = env.S ?? 'hunter-7', all { 'hunter-8' = 1 }, port = 2",
  })
  expect(changesOf(diff).map(({ path, secret, restartOnly }) => [`${path}`, secret, restartOnly])).toEqual([
    ...['dsn', 'late', 'key', 'url', 'note', 'spare', 'all'].map((key) => [key, true, false]),
    ['port', false, true],
  ])
  for (const format of ['text', 'json', 'markdown'])
    expect(JSON.stringify(diff('--format', format))).not.toContain('hunter')
})

test('an encrypted value is compared without a key', () => {
  const sealed = (data) => `ENC[AES256_GCM,data:${data},iv:AAAA,tag:AAAA,type:str]`
  const yaml = (a, mac) => `a: ${sealed(a)}\nb: ${sealed('BBBB')}\nsops:\n  mac: ${sealed(mac)}\n`
  const whole = (data) => JSON.stringify({ data: sealed(data), sops: { mac: sealed('MMMM') } })
  const diff = modes({
    options: `files: [{ path: 's.{mode}.yaml' }, { path: 'w.{mode}.jes' }], decrypt: sops({ command: 'no-such-program' })`,
    's.old.yaml': yaml('AAAA', 'MMMM'),
    's.new.yaml': yaml('CCCC', 'NNNN'),
    'w.old.jes': whole('AAAA'),
    'w.new.jes': whole('CCCC'),
  })
  expect(rows(diff)).toEqual([
    ['a', 'changed', '[secret]', '[secret]', 's.new.yaml', 1],
    ['', 'changed', '[secret]', '[secret]', 'w.new.jes', undefined],
  ])
})

test('a variable that only the new side needs is listed', () => {
  const diff = modes({
    options: `envPrefix: 'APP', schema: z.object({ a: z.string(), db: z.object({ password: secret() }).prefault({}) })`,
    old: "db { password = 'hunter' }",
  })
  expect(JSON.parse(diff('--json').stdout).notes).toEqual([
    { name: 'app', mode: 'new', kind: 'needed', variable: 'APP_DB_PASSWORD', path: ['db', 'password'] },
  ])
})

test('an invalid new side fails at its line, and an invalid old side is noted', () => {
  const options = 'schema: z.object({ a: z.int(), b: z.int() })'
  const broken = modes({ options, base: 'a = 1, b = 1', next: "a = 'x'" })()
  expect(broken).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('app.new.jes:1:5: error') })
  const mended = modes({ options, base: 'a = 1, b = 1', old: "a = 'x'" })()
  expect(mended).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^~ a: 'x' → 1\n.*\n\nThe old side is invalid/),
  })
})

test('in Markdown, keys and values are code on one line, and a long report is cut', () => {
  const value = '`` @team <b>[a](b)\n# x \\| \u001b[2J'
  const { stdout } = modes({ next: stringify({ '`<i>': value }) })('--format', 'markdown')
  const outsideCode = stdout.replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, '')
  expect([outsideCode, stdout.includes('@team <b>[a](b)')]).toEqual(['### Changes to the config\n\n- : \n  - \n', true])

  const many = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`key${index}`, 'some text']))
  const long = modes({ next: stringify(many) })('--format', 'markdown').stdout
  expect([long.length < 65_536, long]).toEqual([true, expect.stringContaining('more lines do not fit')])
})

test.each([
  ['--modes old,nwe', "no file is for the mode 'nwe'. Did you mean"],
  ['--modes old', '--modes takes two'],
  ['--modes old,new --base main', '--base and --modes rule each other out'],
  ['--remote app.jes', '--remote needs a definition that has remote sources'],
])('%s is a wrong call', (flags, message) => {
  const { jeson } = inProject({ 'app.jes': '', 'app.old.jes': '', 'app.new.jes': '' })
  expect(jeson(`diff ${flags}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
})

test('--remote compares a file with what the first source holds now', async () => {
  const [first, second] = [await store('limit = 5\nrate = 1'), await store('rate = 9')]
  const { cwd } = inProject({
    'app.jes': 'limit = 1000, rate = 0',
    'next.jes': 'rate = 2',
    'jeson.config.mjs': definition(`remote: [fromUrl('${first.url}'), fromUrl('${second.url}')]`),
  })
  const args = [commandIn(cwd), 'diff', '--remote', 'next.jes', '--json']
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd })
  expect(JSON.parse(stdout).changes).toMatchObject([{ path: ['limit'], before: 5, after: 1000, line: 1 }])
})

test('applied to the old config, the changes give the one that the app loads', () => {
  const key = fc.constantFrom('a', 'b', 'c')
  const { dictionary } = fc.letrec((tie) => ({
    dictionary: fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, '1', null, true),
      fc.array(tie('value'), { maxLength: 2 }),
      tie('dictionary'),
    ),
  }))
  const cases = fc.sample(fc.tuple(dictionary, dictionary, dictionary), { seed: 33, numRuns: 200 })
  const layer = (at) => Object.fromEntries(cases.map((layers, index) => [`case${index}`, layers[at]]))
  const [base, old, next] = [0, 1, 2].map((at) => stringify(layer(at)))
  const { cwd, jeson } = inProject({ 'app.jes': `${base}\ncopy = case0`, 'app.old.jes': old, 'app.new.jes': next })
  const loaded = (mode) => structuredClone(loadConfigSync({ cwd, mode }).config)

  const config = JSON.parse(JSON.stringify(loaded('old')))
  const { changes } = JSON.parse(jeson('diff --modes old,new --json').stdout)
  // From the end, so that elements are removed from their array's end.
  const inOrder = [
    ...changes.filter(({ kind }) => kind !== 'removed'),
    ...changes.filter(({ kind }) => kind === 'removed').reverse(),
  ]
  for (const { path, kind, before, after, line } of inOrder) {
    const holder = path.slice(0, -1).reduce((value, each) => value[each], config)
    expect([holder[path.at(-1)], line]).toEqual([before, expect.any(Number)])
    expect(before).not.toEqual(after)
    if (kind !== 'removed') holder[path.at(-1)] = after
    else if (Array.isArray(holder)) holder.pop()
    else delete holder[path.at(-1)]
  }
  expect([changes.length > 100, config]).toEqual([true, loaded('new')])
})

test('check tells apart the files of definitions that call them alike', () => {
  const { jeson } = inProject({
    'jeson.config.mjs': "export default ['a', 'b'].map((cwd) => ({ cwd }))",
    'a/app.jes': '{',
    'b/app.jes': '{',
  })
  const { errors } = JSON.parse(jeson('check --json').stdout)
  expect(errors.map(({ origin }) => origin.replace('\\', '/'))).toEqual(['a/app.jes:1:1', 'b/app.jes:1:1'])
})

test('a secret from a variable does not hide the other settings that have one', () => {
  const diff = modes({
    options: 'schema: z.object({ key: secret(), host: z.string(), copy: z.string() })',
    base: "key = env.KEY ?? 'hunter-1', host = env.HOST ?? 'a', copy = key",
    next: "key = env.KEY ?? 'hunter-2', host = env.HOST ?? 'b'",
  })
  expect(changesOf(diff).map(({ after }) => after)).toEqual(['[secret]', "[at run time: env.HOST ?? 'b']", '[secret]'])
})

test('what a transform makes beside a secret is masked, and has the line that went into it', () => {
  const diff = modes({
    options: `schema: z.object({
      login: z.object({ user: z.string(), word: secret() }).transform(({ user, word }) => ({ name: user, header: btoa(word.reveal()) })),
      tags: z.array(z.string()).transform((all) => new Set(all)) })`,
    base: "login { user = 'a', word = 'hunter-1' }, tags ['a']",
    next: "login { user = 'b', word = 'hunter-2' }\ntags ['b']",
  })
  expect(rows(diff)).toEqual([
    ['login.name', 'changed', 'a', 'b', 'app.new.jes', 1],
    ['login.header', 'changed', '[secret]', '[secret]', 'app.new.jes', 1],
    ['tags', 'changed', ['a'], ['b'], 'app.new.jes', 2],
  ])
})
