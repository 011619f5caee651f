import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { inProject } from '../support/command.js'
import { checkout, typeErrors, write } from '../support/index.js'
import { native } from '../support/platform.js'

const head =
  "import { defineConfig } from 'jeson'\nimport { duration, namedEnum, secret } from 'jeson/schema'\nimport { z } from 'zod'\n"
const defining = (options) => ({ 'jeson.config.ts': `${head}export default ${options}\n` })
const gist = ({ stdout }) => {
  const { errors, warnings, needed } = JSON.parse(stdout)
  return {
    problems: [...errors, ...warnings].map(({ code, origin }) => `${code} ${origin}`),
    needed: needed?.map(({ variable }) => variable),
  }
}

describe('jeson.config.ts', () => {
  const files = {
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/db.ts': `${head}export const db: z.ZodType = z.object({ dsn: secret(), pool: z.int() })`,
    'src/schema.ts': `${head}import { db } from './db.js'\nenum Level { Info }\nexport const schema = z.object({ db, level: namedEnum(Level) })`,
    'jeson.config.ts': `${head}import { schema } from '@/schema.js'
      export default defineConfig({ name: 'shop', schema, envPrefix: 'SHOP', defaults: { db: { pool: 3 } }, argv: process.argv.slice(2) })`,
    'shop.jes': "db { dsn = 'hunter22' }\nlevel = 'Info'",
  }

  test('is found from below, in TypeScript with its imports, and flags go over it', () => {
    const { cwd, jeson } = inProject(files)
    const below = { cwd: path.join(cwd, 'src'), env: { SHOP_DB_POOL: '4', OTHER_DB_POOL: '5' } }
    expect(jeson('print db', below)).toEqual({ status: 0, stdout: "dsn = '[secret]'\npool = 4\n", stderr: '' })
    expect(jeson('print db.pool --env-prefix OTHER', below).stdout).toBe('5\n')
    expect(jeson('print db.pool --config ../jeson.config.ts', { cwd: below.cwd }).stdout).toBe('3\n')
    expect(jeson('print db.dsn --no-config --name shop --schema src/schema.ts').stderr).toContain(
      'db.pool: this key is required',
    )
  })

  test.each(['mts', 'js', 'mjs', 'cjs'])('may be .%s', (extension) => {
    const text = `${extension === 'cjs' ? 'module.exports =' : 'export default'} { defaults: { a: 1 } }`
    expect(inProject({ [`jeson.config.${extension}`]: text, 'app.jes': '' }).jeson('print a').stdout).toBe('1\n')
  })

  test('is not run under --no-config, nor from above the repository', () => {
    const { cwd, jeson } = inProject({
      'jeson.config.js': "throw new Error('it ran')",
      'app.jes': 'a = 1',
      'repo/.git': '',
      'repo/app.jes': '',
    })
    expect([
      jeson('check --no-config').status,
      jeson('check', { cwd: path.join(cwd, 'repo') }).status,
      jeson('check').status,
    ]).toEqual([0, 0, 1])
  })

  test.each([
    [
      'a syntax error',
      { 'jeson.config.ts': 'const a: number = 1\nconst b = = 2\n' },
      /^jeson.config.ts:2:\d+: error: .*Unexpected token\n +2 \| const b/,
    ],
    [
      'a throw',
      { 'jeson.config.ts': "type A = 1\n\nthrow new Error('no DSN')\n" },
      /^jeson.config.ts:3:1: error: .*no DSN/,
    ],
    [
      'a throw in JavaScript',
      { 'jeson.config.mjs': '\nnope()\n' },
      /^jeson.config.mjs:2:1: error: .*nope is not defined/,
    ],
    [
      'a fault in an import',
      { 'jeson.config.ts': "import './a.js'", 'a.ts': 'const a: string = ""\n\n\na.b.c' },
      /^a.ts:4:1: error:/,
    ],
    [
      'a missing import',
      { 'jeson.config.ts': "\nimport 'absent'" },
      /^jeson.config.ts:2:\d+: error: .*Cannot find module 'absent'\n/,
    ],
    [
      'no default export',
      { 'jeson.config.ts': 'export const a = 1' },
      /^jeson.config.ts: error: this file must default-export/,
    ],
    ['a misspelt option', defining("{ envPrefx: 'A' }"), /^jeson.config.ts: error: .*Did you mean 'envPrefix'/],
  ])('with %s is a clear error', (_, broken, expected) => {
    expect(inProject({ ...broken, 'app.jes': '' }).jeson('print')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(expected),
    })
  })
})

describe('several definitions', () => {
  const files = {
    ...defining(`[
      defineConfig({ name: 'api', cwd: 'api', schema: z.object({ port: z.int(), tls: z.boolean() }) }),
      defineConfig({ name: 'form', files: ['form.jes'], schema: z.object({ title: z.string() }) }),
    ]`),
    'api/api.jes': "$extends = '../base.jes'\ntls = false",
    'api/api.production.jes': 'tls = 1',
    'api/api.staging.jes': 'tls = true',
    'base.jes': 'port = 1',
    'form.jes': "title = 'A'",
    'other.jes': 'anything = 1',
  }

  test('are picked by --name, by a file, or by the working directory', () => {
    const { cwd, jeson } = inProject(files)
    expect(jeson('print port --name api').stdout).toBe('1\n')
    expect(jeson('print port', { cwd: path.join(cwd, 'api') }).stdout).toBe('1\n')
    expect(jeson('print --name from')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Did you mean 'form'?"),
    })
    expect(jeson('check api/api.staging.jes base.jes form.jes other.jes')).toMatchObject({
      status: 0,
      stderr: 'ok: 5 files, 0 warnings\n',
    })
    expect(gist(jeson('check api/api.production.jes --json')).problems).toEqual([
      'invalid-value api.production.jes:1:7',
    ])
  })

  test('--all checks each in every mode that has a file, and tells of each fault once', () => {
    const { cwd, jeson } = inProject(files)
    expect(jeson('check').status).toBe(0)
    write(cwd, { 'base.jes': "port = 'x'", 'form.jes': 'title = 1' })
    const { errors } = JSON.parse(jeson('check --all --json').stdout)
    expect(errors.map(({ origin, message }) => `${origin} ${message}`)).toEqual([
      native("../base.jes:1:8 expected an integer, got 'x'"),
      'api.production.jes:1:7 expected true or false, got 1 (mode production)',
      'form.jes:1:9 expected a string, got 1',
    ])
  })

  test('--all lets the default mode be incomplete, if only other modes have files', () => {
    const { jeson } = inProject({ ...files, 'api/api.jes': 'port = 1', 'api/api.production.jes': 'tls = true' })
    expect([jeson('check --all').status, jeson('check').status]).toEqual([0, 1])
  })

  test('a mode near one that has a file gets advice', () => {
    const { jeson } = inProject(files)
    for (const mode of ['prodution', 'prod'])
      expect(jeson(`check --name api --mode ${mode} --strict`)).toMatchObject({
        status: 0,
        stderr: expect.stringContaining("Did you mean 'production'?"),
      })
    expect(jeson('check --name api --mode test').stderr).toBe('ok: 2 files, 0 warnings\n')
  })
})

describe('--files-only', () => {
  const schema = `z.object({
    port: z.int(),
    url: z.url(),
    level: namedEnum({ Debug: 1, Info: 2 }).optional(),
    hosts: z.preprocess((text) => text.split(','), z.array(z.string())).optional(),
    store: z.discriminatedUnion('type', [z.object({ type: z.literal('a'), n: z.int() }), z.object({ type: z.literal('b') })]).optional(),
    db: z.object({ password: secret(), pool: z.int().default(1), tls: z.object({ key: secret() }) }),
    min: z.int().default(0),
    max: z.int().default(9),
  }).refine(({ min, max }) => min <= max, 'min is above max').refine(({ port, db }) => port !== 1 || db.password.reveal() === '')`
  const base = 'port = env.PORT ?? 80\nurl = `http://${name}:${port}`\n'
  const check = (text, more = '') =>
    gist(
      inProject({
        ...defining(`{ schema: ${schema}, envPrefix: 'APP', dotenv: true, ${more} }`),
        'app.jes': base + text,
        '.env': 'APP_MIN=x',
      }).jeson('check --files-only --json', { env: { PORT: 'x', APP_MAX: 'x' } }),
    )

  test('reads no variable, lets unknown values pass, and lists what the app will need', () => {
    expect(check('store { type = env.STORE, n = 1 } max = other.max')).toEqual({
      problems: [],
      needed: ['STORE', 'APP_DB_PASSWORD', 'APP_DB_TLS_KEY'],
    })
    expect(check("db = env.DB ?? {} min = db.pool hosts = env.HOSTS ?? ''")).toEqual({ problems: [], needed: [] })
  })

  test.each([
    ["max = 'x'", 'invalid-value app.jes:3:7'],
    ["max = 'x' hosts = env.HOSTS", 'invalid-value app.jes:3:7'],
    ['min = 10', 'invalid-value app.jes:1:1'],
    ['mxa = 1', 'unknown-key app.jes:3:1'],
    ["store { type = 'a', n = 'x' }", 'invalid-value app.jes:3:25'],
    ['max = prot', 'no-match app.jes:3:7'],
    ['level = Info', 'no-match app.jes:3:9'],
  ])('checks everything else: %s', (text, problem) => {
    expect(check(text).problems).toEqual([problem])
  })

  test('a host that the definition gives is asked, and a key that no variable can supply is missing', () => {
    expect(check('', "host: { name: 'h' }").problems).toEqual([])
    expect(check('', 'host: {}').problems).toEqual(['no-match app.jes:2:17'])
    expect(check('', 'envPrefix: undefined').problems).toEqual(['missing-key app.jes:1:1'])
  })
})

test('--format github prints annotations', () => {
  const { cwd, jeson } = inProject({
    ...defining("{ cwd: 'a,b', envPrefix: 'APP', schema: z.object({ n: z.int(), s: secret() }) }"),
    'a,b/app.jes': "n = '5%'\nm = 1",
  })
  expect(jeson('check --files-only --format github', { env: { GITHUB_WORKSPACE: cwd } })).toMatchObject({
    status: 1,
    stdout: `::error file=a%2Cb/app.jes,line=1,col=5,title=jeson%3A invalid-value::n: expected an integer, got '5%25'
::warning file=a%2Cb/app.jes,line=2,col=1,title=jeson%3A unknown-key::m: the schema has no such key. It has n, s.
::notice::needed at run time:%0A    APP_S, for s
`,
  })
})

describe('init', () => {
  test('writes a config that passes, and lines for the app that work', () => {
    const { cwd, jeson, text, node } = inProject({ '.gitignore': 'dist\r\n.env' })
    const { stdout, stderr } = jeson('init my-shop')
    expect([stderr, text('.gitignore')]).toEqual(['', 'dist\r\n.env\r\n*.local.jes\r\n.env.local\r\n.env.*.local\r\n'])
    expect(jeson('check --strict').stderr).toBe('ok: 1 file, 0 warnings\n')
    const tsx = createRequire(path.join(checkout, 'examples/package.json')).resolve('tsx/cli')
    write(cwd, { 'main.ts': `${stdout.split('In the app:')[1]}\nconsole.log(config.url satisfies string)` })
    expect([node([tsx, 'main.ts'], { env: { MY_SHOP_PORT: '9' } }).stdout, typeErrors(cwd)]).toEqual([
      'http://localhost:9\n',
      '',
    ])
  })

  test('overwrites nothing', () => {
    const { jeson, text } = inProject({ 'app.jes': 'mine = 1' })
    jeson('init')
    const before = ['app.jes', 'jeson.config.ts', '.gitignore'].map(text)
    expect(jeson('init').stdout).toMatch(/^kept app.jes\nkept jeson.config.ts\n\n/)
    expect([['app.jes', 'jeson.config.ts', '.gitignore'].map(text), before[0], jeson('check --strict').status]).toEqual(
      [before, 'mine = 1', 0],
    )
  })

  test('says so if zod is missing', () => {
    const { cwd, jeson } = inProject()
    fs.rmSync(path.join(cwd, 'node_modules/zod'))
    expect(jeson('init')).toMatchObject({ status: 0, stderr: expect.stringContaining('zod is not installed') })
  })
})
