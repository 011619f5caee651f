// sops files where there is no key. test/sops has the tests that run the program.
import { loadConfig } from 'jeson'
import { sops } from 'jeson/sops'
import { expect, test } from 'vitest'
import { inProject } from '../support/command.js'
import { failure, load, places, project, refusal } from '../support/index.js'

const sealed = (type) => `ENC[AES256_GCM,data:AAAA,iv:AAAA,tag:AAAA,type:${type}]`
const MAC = sealed('str')
const yamlOf = (body) => `${body}\nsops:\n    mac: ${MAC}\n    version: 3.13.1\n`
const WHOLE = JSON.stringify({ data: MAC, sops: { mac: MAC } }, null, '\t')

test.each([
  ['a.yaml', yamlOf(`password: ${MAC}`)],
  ['a.json', JSON.stringify({ password: MAC, sops: { mac: MAC } })],
  ['a.jes', WHOLE],
  ['a.toml', WHOLE],
  ['.env', `PASSWORD=${MAC}\nsops_mac=${MAC}\n`],
  ['.env.development', WHOLE],
])('without decrypt, %s is an error that says what to do', (name, text) => {
  const error = refusal({ [name]: text }, name.startsWith('.env') ? { files: [], dotenv: true } : { files: [name] })
  expect([places(error.diagnostics), error.message]).toEqual([
    [`encrypted-file ${name}`],
    expect.stringContaining('decrypt: sops()'),
  ])
})

test('a ciphertext that was copied out of its file is an error at its line', () => {
  expect(places(refusal(`\ndb { password = '${MAC}' }`).diagnostics)).toEqual(['encrypted-file app.jes:2:17'])
  expect(places(refusal({ 'app.jes': '', '.env': `\nA=${MAC}` }, { dotenv: true }).diagnostics)).toEqual([
    'encrypted-file A (.env:2)',
  ])
})

test('so is a variable that the config reads, and a file that _FILE names', () => {
  const options = { envPrefix: 'APP', env: { APP_A: MAC, OTHER: MAC } }
  expect(places(refusal("a = ''", options).diagnostics)).toEqual(['encrypted-file APP_A (environment)'])
  const error = refusal({ 'app.jes': "a = ''", word: WHOLE }, { ...options, env: { APP_A_FILE: 'word' } })
  expect(places(error.diagnostics)).toEqual(['encrypted-file APP_A_FILE (environment)'])
  expect(load('a = 1', { envPrefix: 'APP', env: { OTHER: MAC } }).config).toEqual({ a: 1 })
})

test('the command changes no encrypted file', () => {
  const { jeson, text } = inProject({ 'a.jes': WHOLE })
  const results = ['set a.jes word hunter22', 'convert a.jes', 'fmt', 'fmt --check'].map((args) => jeson(args).status)
  expect([results, text('a.jes')]).toEqual([[1, 1, 0, 0], WHOLE])
})

test('a key that is called sops, and a comment about it, are ordinary', () => {
  expect(load(`// such as ${MAC}\nsops { mac = 'a' }`).config).toEqual({ sops: { mac: 'a' } })
})

test('a missing program gets one line, whether the load waits or not', async () => {
  const options = { cwd: project({ 'a.jes': WHOLE }), files: ['a.jes'], decrypt: sops({ command: 'no-such-sops' }) }
  const line =
    "a.jes  cannot decrypt this: there is no program 'no-such-sops'. Install sops, or pass sops({ command })."
  await expect(loadConfig(options)).rejects.toMatchObject({ message: line })
  expect(refusal({}, options).message).toBe(line)
  expect(failure(() => sops({ timeout: 0 })).message).toContain('timeout')
})

function withDefinition(files) {
  return inProject({
    'jeson.config.js': `import { secret } from 'jeson/schema'; import { sops } from 'jeson/sops'; import { z } from 'zod'
      const schema = z.object({ db: z.object({ password: secret(), port: z.int(), tls: z.boolean().optional() }) })
      export default { schema, files: ${JSON.stringify(Object.keys(files))}, decrypt: sops({ command: 'no-such-sops' }) }`,
    ...files,
  })
}

test.each([
  [`db:\n    password: ${MAC}\n    port: ${sealed('int')}\n    tls: ${sealed('bool')}`, 0, /^ok|^$/],
  [`db:\n    pasword: ${MAC}\n    port: 1`, 1, /a\.yaml:2:5.*Did you mean 'password'/],
  [
    `db:\n    password: ${sealed('int')}\n    port: 1`,
    1,
    /a\.yaml:2:15.*db\.password: expected .*got an encrypted integer/,
  ],
  [`db:\n    password: ${MAC}\n    port: ${MAC}`, 1, /a\.yaml:3:11.*db\.port: expected .*got an encrypted string/],
])('check --files-only reads the names and the stated types of %j', (body, status, output) => {
  const result = withDefinition({ 'a.yaml': yamlOf(body) }).jeson('check --files-only --strict')
  expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(output)])
})

test('print --files-only needs no key', () => {
  const { jeson } = withDefinition({ 'a.yaml': yamlOf(`db:\n    password: ${MAC}\n    port: 1`) })
  expect(JSON.parse(jeson('print --files-only --json').stdout)).toEqual({
    db: { password: '[known at run time]', port: 1 },
  })
  expect(withDefinition({ 'b.jes': WHOLE }).jeson('print db --files-only').stdout).toBe('[known at run time]\n')
})

test('a file that is encrypted whole may have any key, and docs needs no program either', () => {
  const { jeson } = withDefinition({ 'a.yaml': yamlOf(`db:\n    port: ${sealed('int')}`), 'b.jes': WHOLE })
  expect(jeson('check --files-only --strict').status).toBe(0)
  expect(jeson('docs')).toMatchObject({ status: 0, stdout: expect.stringMatching(/`db.port` .* set in `a.yaml`/) })
})
