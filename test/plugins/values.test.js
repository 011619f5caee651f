// `*.jeson.ts` modules, on the one bundler that needs no install.
import { createRequire } from 'node:module'
import path from 'node:path'
import jeson from 'jeson/esbuild'
import { expect, onTestFinished, test, vi } from 'vitest'
import { checkout, installedProject, write } from '../support/index.js'

const esbuild = createRequire(path.join(checkout, 'package.json'))('esbuild')

async function build(absWorkingDir, options) {
  const { errors, warnings, outputFiles } = await esbuild
    .build({
      absWorkingDir,
      entryPoints: ['settings.jeson.ts'],
      bundle: true,
      format: 'esm',
      write: false,
      logLevel: 'silent',
      plugins: [jeson()],
      ...options,
    })
    .catch((failure) => failure)
  const code = outputFiles?.[0].text
  const exports = code && (await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`))
  return { errors, warnings: warnings.map(({ text }) => text), code, exports }
}

const namedIn = (errors) => errors.map(({ text }) => /the export (\S+)/.exec(text)?.[1] ?? text).sort()

test('values survive, frozen, and text stays text', async () => {
  const { exports, code, errors } = await build(
    installedProject({
      'more.ts': 'export const starred = 1\nexport type Only = string',
      'settings.jeson.ts': `export * from './more'
        export type { Only } from './more'
        const shared = { a: 1 }
        export const loop: any = { one: shared, two: shared }
        loop.self = loop
        export const odd = JSON.parse('{ "__proto__": { "a": 1 } }')
        export const text = '</script><!-- process.env.NODE_ENV \\u2028'
        export default {
          date: new Date(5), url: new URL('https://example.com/a'), pattern: /a/g, map: new Map([[1, { b: [] }]]),
          set: new Set([1n]), none: undefined, zero: -0, sparse: [, 1], bare: Object.create(null),
        }`,
    }),
  )
  expect(errors).toEqual([])
  const { default: all, loop, odd, text } = exports
  expect(Object.keys(exports).sort()).toEqual(['default', 'loop', 'odd', 'starred', 'text'])
  expect(all).toStrictEqual({
    date: new Date(5),
    url: new URL('https://example.com/a'),
    pattern: /a/g,
    map: new Map([[1, { b: [] }]]),
    set: new Set([1n]),
    none: undefined,
    zero: -0,
    sparse: Object.assign([], { 1: 1 }),
    bare: Object.create(null),
  })
  expect([all, all.map.get(1).b, loop.one].every(Object.isFrozen)).toBe(true)
  expect('aa'.replace(all.pattern, 'b')).toBe('bb')
  expect([loop.self === loop, loop.one === loop.two, odd.a, Object.keys(odd)]).toEqual([
    true,
    true,
    undefined,
    ['__proto__'],
  ])
  expect(text).toBe('</script><!-- process.env.NODE_ENV \u2028')
  expect(code).not.toContain('</script')
})

test.each([false, true])('with minify: %s, no text can end an inline script or keep it open', async (minify) => {
  const text = '<!-- "\\": <SCRIPT> </script> \u2028\ud800\0\u{1f600}'
  const cwd = installedProject({
    'texts.jes': "a = '<!--<script>'",
    'settings.jeson.ts': `export const text = ${JSON.stringify(text)}
      export const all = { [text]: text, pattern: new RegExp('<!--<script>'), map: new Map([[text, 1]]) }
      export const loop: any = {}
      loop[text] = loop`,
    'main.js': "export * from './settings.jeson.ts'\nexport { default as file } from './texts.jes'",
  })
  const { code, exports } = await build(cwd, { entryPoints: ['main.js'], minify })
  expect(code).not.toMatch(/<!--|<\/?script/i)
  expect([exports.text, exports.file.text]).toEqual([text, "a = '<!--<script>'"])
  expect(exports.all).toEqual({ [text]: text, pattern: /<!--<script>/, map: new Map([[text, 1]]) })
  expect(exports.loop[text]).toBe(exports.loop)
})

test('a build names the variables that a validator or a package builds in, and one that is only tested for', async () => {
  const cwd = installedProject({
    'node_modules/own/index.js': 'exports.own = process.env.OWN_DEBUG ? process.env.OWN_URL : 0',
    'settings.jeson.ts': `import { z } from 'zod'
      export { own } from 'own'
      export const env = z.object({ API: z.url(), LIMIT: z.coerce.number() }).parse(process.env)
      export const isBeta = 'BETA' in process.env`,
  })
  onTestFinished(() => vi.unstubAllEnvs())
  const variables = { API: 'https://example.com', LIMIT: '25', BETA: 'yes', OWN_DEBUG: 'on', OWN_URL: '/own' }
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
  expect((await build(cwd)).warnings).toEqual([expect.stringContaining('variables API, BETA, LIMIT, OWN_URL.')])
})

test('a function or another class fails the build, with its path', async () => {
  const source = 'export const a = { b: [() => 1], c: new (class Pool extends Map {})() }'
  expect(namedIn((await build(installedProject({ 'settings.jeson.ts': source }))).errors)).toEqual(['a.b[0]', 'a.c'])
})

test('a build has the production mode, its variables and no local file, and follows changes', async () => {
  const cwd = installedProject({
    'app.jes': "a = 'base', b = 'base', c = 'base'",
    'app.local.jes': "a = 'local'",
    'load.ts': "import { watchConfig } from 'jeson'\nexport const { config } = await watchConfig({ envPrefix: 'APP' })",
    'settings.jeson.ts': "import { config } from './load'\nexport default { ...config, d: process.env.DIRECT }",
  })
  onTestFinished(() => vi.unstubAllEnvs())
  vi.stubEnv('APP_C', 'variable').stubEnv('DIRECT', 'direct')
  const first = await build(cwd)
  expect(first.exports?.default, JSON.stringify(first)).toEqual({ a: 'base', b: 'base', c: 'variable', d: 'direct' })
  expect(first.warnings).toEqual([
    expect.stringContaining('settings.jeson.ts is built with the variables APP_C, DIRECT.'),
  ])
  write(cwd, { 'app.production.jes': "b = 'production'" })
  expect((await build(cwd)).exports.default.b).toBe('production')
  write(cwd, { 'app.production.jes': '\nb = 30s' })
  expect((await build(cwd)).errors).toMatchObject([
    { location: { file: expect.stringMatching(/production\.jes$/), line: 2 } },
  ])
})

const withSecrets = (code) =>
  installedProject({
    'app.jes':
      "user = 'postgres', password = 'postgres', token = 'hunter22/x y', pin = 42, header = `Bearer ${token}`, mounted = '', users { ada = 77 }",
    '.env': 'APP_MOUNTED_FILE=./mounted\n',
    mounted: 'from-a-volume\n',
    'settings.jeson.ts': `import { loadConfigSync } from 'jeson'
      import { secret } from 'jeson/schema'
      import { z } from 'zod'
      const text = z.string()
      const schema = z.object({ user: text, password: secret(), token: secret(), pin: secret(z.int()), users: secret(z.record(text, z.int())), header: text, mounted: text })
      const { config } = loadConfigSync({ schema, envPrefix: 'APP', dotenv: true })
      const token = config.token.reveal()
      ${code}`,
  })

test.each([
  {
    object: 'config.token',
    revealed: 'token',
    template: 'config.header',
    mounted: 'config.mounted',
    url: "new URL('https://example.com/?t=' + encodeURIComponent(token))",
    pattern: 'new RegExp(token)',
    base64: "btoa('me:' + token)",
    hex: "Buffer.from(token).toString('hex')",
    key: 'Object.keys(config.users.reveal())[0]',
    number: 'config.pin.reveal()',
  },
  {
    reversed: '[...token].reverse().join()',
    sum: 'config.pin.reveal() + 7',
    likePublic: 'config.password.reveal()',
    cutKey: '{ [token.slice(0, 7)]: 1 }',
  },
])('a secret fails a build, also for a server, in any form (%#)', async (forms) => {
  const code = Object.entries(forms).map(([name, value]) => `export const ${name} = ${value}`)
  const { errors } = await build(withSecrets(code.join('\n')), { platform: 'node' })
  expect(namedIn(errors)).toEqual(Object.keys(forms).sort())
  expect(JSON.stringify(errors)).not.toContain('hunter')
})

test.each(['export const a = { [token]: 1 }', "throw new Error('bad ' + token)"])(
  'no error quotes a secret: %s',
  async (code) => {
    const { errors } = await build(withSecrets(code))
    expect(errors).toMatchObject([{ text: expect.stringContaining('[secret]') }])
    expect(JSON.stringify(errors)).not.toContain('hunter')
  },
)

test('a public value may equal a secret, and the time may be exported beside one that is revealed', async () => {
  const code = "export default { user: config.user, link: 'db/' + config.user, hasToken: token !== '', at: new Date() }"
  const { errors, exports } = await build(withSecrets(code))
  expect([errors, exports?.default]).toMatchObject([[], { user: 'postgres', link: 'db/postgres', hasToken: true }])
})

test('a decrypted value is a secret with no schema, and its key is none', async () => {
  const sealed = 'ENC[AES256_GCM,data:AAAA,iv:AAAA,tag:AAAA,type:str]'
  const cwd = installedProject({
    'app.jes': "db { host = 'here' }",
    'sealed.json': JSON.stringify({ db: { word: sealed }, sops: { mac: sealed } }),
    'settings.jeson.ts': `import { loadConfigSync } from 'jeson'
      const decrypt = () => Buffer.from('{ "db": { "word": "hunter22" } }')
      export default loadConfigSync({ files: ['app.jes', 'sealed.json'], decrypt }).config`,
  })
  expect(namedIn((await build(cwd)).errors)).toEqual(['default.db.word'])
})
