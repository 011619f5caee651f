// The tools know both names of a renamed setting.
import Ajv from 'ajv/dist/2020.js'
import { expect, test } from 'vitest'
import { inProject } from '../support/command.js'
import { sharedEditor } from './editor.js'

const files = {
  'jeson.config.ts': `import { secret } from 'jeson/schema'; import { z } from 'zod'
    const schema = z.strictObject({ level: z.string().optional(), cache: z.strictObject({ ttl: z.int(), pin: secret().optional() }) })
    export default { name: 'shop', schema, envPrefix: 'SHOP', renamed: { timeout: 'cache.ttl', 'old.code': 'cache.pin' } }`,
  'shop.jes': 'timeout = 1',
}
const editor = sharedEditor(files)

test('an old key has advice, and the checks and the hover of the new one', async () => {
  await editor.open("timeout = 'x'").shows(["invalid-value 'x'", 'renamed-key timeout'])
  editor.open({ 'shop.jes': 'time‸out = 1', 'shop.test.jes': 'cache { ttl = 2 }' })
  const shown = (await editor.ask('hover')).contents.value.replaceAll('\\', '')
  for (const words of ['`cache.ttl`: `integer`', 'Was named timeout', 'Value: `1`', 'SHOP_CACHE_TTL'])
    expect(shown).toContain(words)
  const secret = await editor.open("timeout = 1, old { co‸de = 'hunter22' }").ask('hover')
  expect(secret.contents.value).toMatch(/^(?!.*hunter)`cache.pin`/s)
})

test.each([
  ['time‸out = 1', 'cache { ttl = 1 }'],
  ["cache { pin = 'a' }\ntime‸out = 1\n", "cache { ttl = 1, pin = 'a' }\n"],
])('a quick fix makes %j into %j', async (text, expected) => {
  const [{ edit }] = await editor.open(text).ask('codeAction', { context: { diagnostics: [] } })
  expect(editor.applied('shop.jes', edit.changes[editor.uriOf('shop.jes')])).toBe(expected)
})

test('renaming a key does not write over an old name', async () => {
  editor.open({ 'shop.jes': 'timeout = 1', 'shop.test.jes': "ca‸che { pin = 'a' }" })
  await expect(editor.ask('rename', { newName: 'store' })).rejects.toThrow('old name at shop.jes:1:1')
})

test('the commands know both names', () => {
  const { jeson } = inProject(files)
  expect(jeson('docs').stdout).toMatch(/`cache.ttl` .* `1` .*Was named timeout\./)
  expect(jeson('explain timeout').stdout).toContain('cache.ttl = 1\n  from shop.jes:1:11')
  expect(jeson('check --files-only --strict').status).toBe(0)
  const isValid = new Ajv().compile(JSON.parse(jeson('schema --partial').stdout))
  const layers = [{ timeout: 1, old: { code: 'a' } }, { cache: { ttl: 1 } }, { timeout: 'x' }, { other: 1 }]
  expect(layers.map((layer) => isValid(layer))).toEqual([true, true, false, false])
})

test('with no key, the type of an encrypted value is checked under its new name', () => {
  const sealed = 'ENC[AES256_GCM,data:AAAA,iv:AAAA,tag:AAAA,type:str]'
  const { jeson } = inProject({
    'jeson.config.ts': `import { sops } from 'jeson/sops'
      ${files['jeson.config.ts'].replace("name: 'shop'", "files: ['a.yaml'], decrypt: sops()")}`,
    'a.yaml': `timeout: ${sealed}\nsops:\n    mac: ${sealed}\n`,
  })
  expect(jeson('check --files-only').stderr).toMatch(
    /a.yaml:1:10: error: cache.ttl: expected integer, got an encrypted string/,
  )
})
