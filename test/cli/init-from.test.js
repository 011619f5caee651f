import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { inProject } from '../support/command.js'
import { typeErrors, write } from '../support/index.js'

const TYPESCRIPT = { 'tsconfig.json': '{}' }

/** Runs init, and gives a function that loads the written definition strictly, with its secrets revealed. */
function adopted(files, args, options) {
  const project = inProject(files)
  const { status, stdout, stderr } = project.jeson(`init ${args}`, options)
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  for (const [name, text] of Object.entries(files)) expect(project.bytes(name).equals(Buffer.from(text))).toBe(true)
  const created = [...stdout.matchAll(/^created (.*)/gm)].map(([, name]) => name)

  /** Each case is more options. A refusal gives the paths that it is about. */
  function loads(...cases) {
    const script = `import { loadConfigSync } from 'jeson'
      import settings from './${created[1]}'
      const results = ${JSON.stringify(cases)}.map((more) => {
        try { return loadConfigSync({ ...settings, env: {}, strict: true, ...more }).config }
        catch (error) { return error.diagnostics.map(({ path, message }) => path?.join('.') ?? message) }
      })
      console.log(JSON.stringify(results, function (key, value) { return this[key]?.reveal?.() ?? value }))`
    write(project.cwd, { 'load.mjs': script })
    const result = project.node(['load.mjs'])
    expect(result.stderr).toBe('')
    return JSON.parse(result.stdout)
  }
  const secrets = /\.reveal\(\):\n\n(.*?)\n\n/s.exec(stdout)?.[1].trim().split(/\s+/)
  return { ...project, stdout, created, loads, secrets, code: created.map(project.text).join('\n') }
}

describe('a node-config folder', () => {
  const files = {
    'config/default.yaml': `# Do not edit.

# For a socket, set 'host' and 'port' to null
cache:
  host: localhost
  port: 6379
  db: 0 # Which database
  auth: null
limits:
  # 50 requests in 10 seconds
  max: 50
  window: 10 seconds

  # -1 is unlimited. Or write '5GB'
  quota: -1
  daily_quota: -1

  threads: 1 # or 'auto'
token_lifetime:
  access_token: 1 day
db:
  # password: commented-out-pw
  # Change base-pw before you deploy
  password: base-pw
  # Was PASSWORD=old-pw
  key_file: ''
  require_auth: true
  proxy: false
languages:
#  - en
#  - fr
# Tried in order
mirrors:
  - { host: a, weight: 1 }
admin: root
`,
    'config/test.json': '{ "limits": { "max": 500 }, "seed": 1 }',
    'config/production.yaml.example': 'cache:\n  db: YOUR_DB\n# Shown in the footer\nimprint: ACME\n',
    'config/local.yml': '# private note\nmail:\n  api_key: local-key\n  sender: local-sender\n',
    'deploy/image/production.yaml': 'admin: null\n',
    'deploy/image/custom-environment-variables.yaml':
      'db:\n  name: DB_NAME\n  proxy: DB_PROXY\n  pool: { __name: DB_POOL, __format: json }\n',
  }

  test('loads what operators write, refuses a wrong type, and copies no private value', () => {
    const { jeson, loads, secrets, code, created, stdout, cwd } = adopted(files, '--from config')
    expect(created).toEqual(['jeson.schema.js', 'jeson.config.js'])
    expect(fs.existsSync(path.join(cwd, '.gitignore'))).toBe(false)
    expect(jeson('check --strict --all')).toMatchObject({ status: 0 })
    expect(secrets).toEqual(['cache.auth', 'db.password', 'mail.api_key'])
    expect(code).not.toMatch(/-pw|local-|private note|Do not edit|- en/)
    expect(code).toContain("db: number.describe('Which database'),")
    expect(code).toContain("})).describe('Tried in order'),")
    expect(code).toContain("imprint: text.optional().describe('Shown in the footer'),")
    expect(code).toContain('defineConfig({\n  ...nodeConfig(),\n  schema,\n})')
    expect(stdout).toContain('export default loadConfigSync(settings)')

    const accepted = {
      cache: { host: null, port: null, socket: '/run/cache' },
      limits: { window: 10_000, quota: '5GB', daily_quota: '1GB', threads: 'auto' },
      languages: ['en'],
      mirrors: [{ host: 'b' }],
      admin: null,
    }
    const refused = { cache: { db: null }, limits: { max: 'many', quota: 'lots' }, languages: 'en' }
    expect(loads({ overrides: accepted }, { overrides: refused })).toMatchObject([
      accepted,
      ['cache.db', 'limits.max', 'limits.quota', 'languages'],
    ])
    const env = {
      NODE_CONFIG_DIR: `config${path.delimiter}deploy/image`,
      DB_NAME: '007',
      DB_PROXY: 'socks://a',
      DB_POOL: '{"max":2}',
    }
    const printed = jeson('print db --json', { env: { ...env, NODE_ENV: 'production' } })
    expect(JSON.parse(printed.stdout)).toMatchObject({ name: '007', proxy: 'socks://a', pool: { max: 2 } })
  })

  test('more folders inform the schema, and only the first is read by default', () => {
    const folders = { 'etc/default.json': '{ "a": 1 }', 'b/test.json': '{ "b": 1 }', 'c/test.json': '{ "c": true }' }
    const { code } = adopted(folders, '--from etc --from b', {
      env: { NODE_CONFIG_DIR: ['etc', 'c', 'absent'].join(path.delimiter) },
    })
    expect(code).toContain('a: number,\n  b: number.optional(),\n  c: boolean.optional(),')
    expect(code).toContain("...nodeConfig({ dir: 'etc' }),")
  })
})

describe('where the files show less than operators write', () => {
  const json = (name) => ({ __name: name, __format: 'json' })
  const files = {
    'config/default.yaml': `listener: false
cors: false
quiet: false
trust: false
sync: "true"
share: "0.5"
grace: ''
pool: {}
jobs: { before: [checkout] }
tags: [a]
limit: { enabled: false, max: 5 }
signup: { enabled: false }
sizes: { s: false, m: false, l: true }
`,
    'config/test.yaml': 'sync: false\nlistener: { port: 1 }',
    'config/custom-environment-variables.json': JSON.stringify({
      listener: json('LISTENER'),
      jobs: json('JOBS'),
      limit: json('LIMIT'),
      signup: { enabled: json('SIGNUP') },
      sizes: { s: json('S'), m: json('M'), l: json('L') },
      sync: 'SYNC',
      trust: 'TRUST',
      queue: { enabled: 'QUEUE', port: 'QUEUE_PORT', hosts: 'QUEUE_HOSTS', token: 'QUEUE_TOKEN' },
    }),
  }

  test('values load as they are written, and a wrong type is still refused', () => {
    const { loads, secrets } = adopted(files, '--from config')
    expect(secrets).toEqual(['queue.token'])
    const kept = {
      listener: { key: 'K' },
      trust: 2,
      sync: false,
      share: 1,
      grace: 30,
      pool: null,
      jobs: { before: ['a', { name: 'b' }] },
      queue: { enabled: true, port: 5432, hosts: ['a'], token: 1234 },
    }
    const wrong = {
      listener: 'x',
      cors: { origin: '*' },
      quiet: {},
      sync: [],
      tags: [{}],
      limit: { enabled: 'x', max: 'many' },
      signup: { enabled: {} },
      sizes: { s: {} },
    }
    expect(loads({}, { overrides: kept }, { overrides: wrong })).toMatchObject([
      { sync: 'true', share: '0.5', listener: false },
      kept,
      ['listener', 'cors', 'quiet', 'sync', 'tags.0', 'limit.enabled', 'limit.max', 'signup.enabled', 'sizes.s'],
    ])
  })

  test('JSON variables take any fitting shape, and plain ones stay text', () => {
    const { jeson } = adopted({ ...files, ...TYPESCRIPT }, '--from config')
    const env = {
      NODE_CONFIG: '{ "queue": { "port": 1 }, "quiet": 1 }',
      LISTENER: '{ "key": "K" }',
      JOBS: '{ "before": ["a", { "name": "b" }] }',
      LIMIT: '{ "enabled": "true" }',
      SYNC: 'false',
      TRUST: '1',
      QUEUE_PORT: '007',
      QUEUE_TOKEN: '0123',
    }
    expect(JSON.parse(jeson('print --json --reveal --strict', { env }).stdout)).toMatchObject({
      listener: { key: 'K' },
      jobs: { before: ['a', { name: 'b' }] },
      limit: { enabled: true },
      quiet: true,
      sync: 'false',
      trust: '1',
      queue: { port: '007', token: '0123' },
    })
    expect(jeson('print', { env }).stdout).not.toContain('0123')
  })
})

test('a description is only the prose about its key', () => {
  const yaml = `stores: {}
#   disk:
#     # Where files go
#     folder: some folder name
#     cert: |
#       PASTE IT HERE
bare: 1
# Mail is optional
# mail:
#   # Who sends it
#   from: a
# The real one
after: 1
# How long to wait
# wait: 10 seconds
other: 1
# The port
# port: 8080
port: 80
# The level
# default: 3
# https://example.com/levels
level: 3
# One of:
#   - fast
#   - safe
mode: fast
secure: false
  # Replace it with your certificate
# Its own
next: 1
nested:
  a: 1
  # More may follow here
last: 1
`
  const { jeson } = adopted({ 'app.yaml': yaml }, '--from app.yaml')
  const described = Object.entries(JSON.parse(jeson('schema').stdout).properties).filter(([key]) => key[0] !== '$')
  expect(Object.fromEntries(described.map(([key, { description }]) => [key, description]))).toEqual({
    after: 'The real one',
    port: 'The port',
    level: 'The level',
    mode: 'One of:\n- fast\n- safe',
    next: 'Its own',
  })
})

describe('one file', () => {
  test('JESON gives the types of its references, and comments stay text', () => {
    const comment = 'it\'s "x" `y` ${process.exit(3)} \\ */ \'); \u202e\u001b[0m\\'
    const { loads, jeson, code, secrets } = adopted(
      {
        'package.json': '{}',
        'shop.jes': `// ${comment}
          port = env.PORT ?? 8080
          copy = port
          url = \`http://localhost:\${port}\`
          region = env.REGION ?? @unset
          store = 'postgres://app:url-pw@db/app'
          tags = ['a']
          debug = true
          'odd key' = 1`,
        'shop.production.jes': "tags += ['b'], debug = @unset, workers = 4",
      },
      '--from shop.jes',
    )
    expect(code).toContain("module.exports = defineConfig({\n  name: 'shop',\n  schema,\n})")
    expect(code).not.toMatch(/url-pw|\u202e/)
    expect(secrets).toEqual(['store'])
    expect(JSON.parse(jeson('schema').stdout).properties.port.description).toBe(comment)
    expect(loads({ mode: 'production', env: { PORT: '9', REGION: '01' } }, { overrides: { copy: 'x' } })).toMatchObject(
      [{ port: 9, copy: 9, region: '01', tags: ['a', 'b'], workers: 4 }, ['copy']],
    )
  })

  test('YAML takes in its siblings, and the TypeScript compiles', () => {
    const { jeson, code, cwd, stdout } = adopted(
      {
        'tsconfig.json': '{ /* strict */ }',
        'etc/settings.yml': Buffer.from(
          '\ufeff# The port\r\nport: 80\r\nsince: 2020-01-02\r\npassword: x\r\n',
          'utf16le',
        ),
        'etc/settings-production.yml': 'port: 443\nworkers: 2',
        'etc/settings-notes.yml': 'port: no mode',
        'etc/settings.schema.json': '{ "port": "no mode" }',
      },
      '--from etc/settings.yml',
    )
    expect(code).toContain("{ path: 'etc/settings-{mode}.yml', optional: true },")
    expect(code).toContain("port: number.describe('The port'),")
    expect(jeson('print port --strict --mode production').stdout).toBe('443\n')
    const lines = /In a module of the app:\n(.*)\nImport/s.exec(stdout)[1]
    write(cwd, { 'app.ts': `${lines}\nexport const pair: [number, string] = [config.port, config.password.reveal()]` })
    expect(typeErrors(cwd)).toBe('')
  })

  test('a sample stands for the copy that a fresh clone lacks', () => {
    const { loads, code } = adopted({ 'config.example.json': '{ "port": 80 }' }, '--from config.example.json')
    expect(code).toContain("files: [{ path: 'config.json', optional: true }],")
    expect(loads({}, { overrides: { port: 'x' } })).toEqual([{}, ['port']])
  })
})

describe('a .env sample', () => {
  const sample = `# The port to listen on.
PORT=3000
export ZIP=90210
API_VERSION=1.10
AREA_CODE=415
SAMPLE_RATE=0.5 # From 0 to 1
ENABLE_MAIL=false
TRUST_PROXY=false
WORKERS=4
DATABASE_URL=postgres://app:sample-pw@localhost/app
DB_PASSWORD=123456
NEXT_PUBLIC_API_KEY=
TOKEN_TTL=3600
MAX_TOKENS=100
queue__name=jobs

# Only for tracing.
# TRACE_LIMIT=5
`

  test('keys keep their names, values give types and no defaults', () => {
    const { jeson, secrets, code } = adopted(
      { 'env.sample': sample, 'app.json': '{ "a": 1 }', ...TYPESCRIPT },
      '--from env.sample',
    )
    expect(jeson('check --strict')).toMatchObject({ status: 0 })
    expect(secrets).toEqual(['DATABASE_URL', 'DB_PASSWORD', 'NEXT_PUBLIC_API_KEY'])
    expect(code).not.toMatch(/sample-pw|123456/)
    expect(code).toContain("SAMPLE_RATE: z.string().optional().describe('From 0 to 1'),")
    expect(code).toContain("TRACE_LIMIT: z.number().optional().describe('Only for tracing.'),")
    const texts = { ZIP: '01234', API_VERSION: '1.20', DB_PASSWORD: '007', queue__name: 'a' }
    const printed = (env) => JSON.parse(jeson('print --json --reveal --strict', { env }).stdout)
    expect(printed({})).toEqual({})
    expect(printed({ ...texts, PORT: '80', ENABLE_MAIL: '1', OTHER: 'x' })).toEqual({
      ...texts,
      PORT: 80,
      ENABLE_MAIL: true,
    })
    // What does not fit the sample is refused, and never read as something else.
    const { stderr } = jeson('check', { env: { PORT: 'many', AREA_CODE: '030', TRUST_PROXY: 'loopback' } })
    expect(stderr).toMatch(/AREA_CODE: expected a number.*PORT: expected a number.*TRUST_PROXY: expected/s)
  })

  test('the real .env still loads, and nothing of it is copied', () => {
    const files = {
      'sample.env': 'WORKERS=4\nHOST=a\nURL=http://${HOST}',
      '.env': '# mine\nWORKERS=auto\nHOST=my-host\nURL=//${HOST}',
    }
    const { loads, code } = adopted(files, '--from sample.env')
    expect(code).not.toMatch(/mine|auto|my-host/)
    expect(loads({})).toEqual([{ WORKERS: 'auto', HOST: 'my-host', URL: '//my-host' }])
  })
})

test.each([
  [
    'JavaScript',
    { 'config/default.json': '{}', 'config/production.js': 'process.exit(0)' },
    'config',
    /config[\\/]production\.js: error: .*never executes/,
  ],
  ['a definition', { 'a.json': '{}', 'jeson.config.mjs': '' }, 'a.json', /jeson\.config\.mjs: error: this file exists/],
  ['a schema', { 'a.json': '{}', 'jeson.schema.js': '' }, 'a.json', /jeson\.schema\.js: error: this file exists/],
  ['a broken file', { 'a.json': '{}', 'a.test.json': '{ "a": }' }, 'a.json', /a\.test\.json:1:\d+: error/],
  ['an absent path', {}, 'absent', /absent.*does not exist/],
  ['another kind of file', { 'notes.txt': 'Hello' }, 'notes.txt', /notes\.txt: error: init reads/],
])('%s is an error, and nothing is written', (_, files, from, message) => {
  const { jeson, cwd } = inProject(files)
  const before = fs.readdirSync(cwd)
  expect(jeson(['init', '--from', from])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
  expect(fs.readdirSync(cwd)).toEqual(before)
})

test('a password that is a plain word is masked in its own comment, and is just a word in others', () => {
  const text =
    '# The test database\nname: shop\n# It is test at first\npassword: test\n# Not xk29fj\nuser: a\ntoken: xk29fj\n'
  const { code } = adopted({ 'config/default.yaml': text }, '--from config')
  expect(code.match(/(?<=describe\(').*(?='\))/g)).toEqual([
    'The test database',
    'It is [secret] at first',
    'Not [secret]',
  ])
})

test("forgives operators' quotes, keeps a switch's digit as text, and takes a variable's name as a sign of a secret", () => {
  const { jeson, text } = inProject({
    ...TYPESCRIPT,
    'config/test.yaml': 'ssl: { ca: a }',
    'config/default.yaml':
      "port: 80\nname: shop\n# Old one: TOKEN=hunter2 until May\ngh: ''\ntrustProxy: false\nssl: false\n",
    'config/custom-environment-variables.json':
      '{ "gh": "GITHUB_TOKEN", "trustProxy": "TRUST_PROXY", "ssl": { "__name": "SSL", "__format": "json" } }',
  })
  expect(jeson('init --from config').stdout).toMatch(/reveal\(\):\n\n {2}gh\n/)
  expect(text('jeson.schema.ts')).not.toContain('hunter2')
  const env = { NODE_CONFIG: '{ "port": "8080", "name": 2024, "gh": 1234 }', TRUST_PROXY: '1', SSL: '{ "ca": "x" }' }
  expect(JSON.parse(jeson('print --json --reveal --strict', { env }).stdout)).toEqual({
    port: 8080,
    name: '2024',
    gh: '1234',
    trustProxy: '1',
    ssl: { ca: 'x' },
  })
  expect(jeson('check', { env: { NODE_CONFIG: '{ "port": "many" }' } }).stderr).toContain(
    "port: expected a number, got 'many'",
  )
})

describe('a comparison with the old value still holds, or does not compile', () => {
  const samples = ['true', 'false', 'FALSE', '0', '1', '80', '1.5', '007', 'word', '5GB', '']
  const inFiles = [true, false, 80, 'true', '80', '', '5GB', 'word', null, ['a']]
  const texts = ['true', 'false', '1', '80']
  const named = (values) => Object.fromEntries(values.map((value, index) => [`K${index}`, value]))
  const sources = {
    '.env.example': {
      '.env.example': `${samples.map((text, index) => `K${index}=${text}\n`).join('')}REJECT_UNAUTHORIZED=false`,
    },
    config: {
      'config/default.yaml': `${inFiles.map((value, index) => `K${index}: ${JSON.stringify(value)}\n`).join('')}
K10: 80
K11: false
K12: -1 # Or '5GB'`,
      'config/test.json': '{ "K10": "word", "K11": 2 }',
      'config/custom-environment-variables.json': JSON.stringify(named(Array.from({ length: 13 }, (_, n) => `K${n}`))),
    },
  }

  /** Sets each variable to each text, and gives the keys that load with another value, each with that text. */
  function changed({ cwd, node }, definition, names) {
    write(cwd, {
      'changed.mjs': `import { loadConfigSync } from 'jeson'
        import settings from './${definition}'
        for (const name of ${JSON.stringify(names)}) for (const text of ${JSON.stringify(texts)}) {
          try {
            const { config } = loadConfigSync({ ...settings, env: { [name]: text }, onWarning() {} })
            console.log(config[name] === text ? 'kept' : 'changed', name, text)
          } catch (error) { if (!error.diagnostics) throw error }
        }`,
    })
    const { stdout, stderr } = node(['changed.mjs'])
    expect([stderr, stdout]).toEqual(['', expect.stringContaining('kept')])
    return [...stdout.matchAll(/^changed (\w+) (.*)/gm)].map(([, name, text]) => [name, text])
  }
  const namesIn = (code) => [...code.matchAll(/^ {2}([A-Z]\w+):/gm)].map(([, name]) => name)

  test.each(Object.keys(sources))('in JavaScript, from %s', (from) => {
    const project = adopted(sources[from], `--from ${from}`)
    expect(changed(project, 'jeson.config.js', namesIn(project.code))).toEqual([])
  })

  test.each(Object.keys(sources))('in TypeScript, from %s', (from) => {
    const project = adopted({ ...sources[from], ...TYPESCRIPT }, `--from ${from}`)
    // With no annotations in them, the files run as JavaScript too.
    for (const name of project.created) write(project.cwd, { [name.replace(/ts$/, 'js')]: project.text(name) })
    const converted = changed(project, 'jeson.config.js', namesIn(project.code))
    expect(converted.length).toBeGreaterThan(0)
    write(project.cwd, {
      'app.ts': `import { loadConfigSync } from 'jeson'
        import settings from './jeson.config.js'
        const { config } = loadConfigSync(settings)
        ${converted.map(([name, text]) => `// @ts-expect-error\nconsole.log(config.${name} === '${text}')`).join('\n')}`,
    })
    expect(typeErrors(project.cwd)).toBe('')
  })

  test("in JavaScript, an operator's quotes are kept", () => {
    const { loads } = adopted({ 'app.json': '{ "port": 80, "debug": true, "name": "a" }' }, '--from app.json')
    const overrides = { port: '81', debug: 'false', name: 2024 }
    expect(loads({ overrides })).toEqual([overrides])
  })
})

test("a key's name does not change its type", () => {
  const names = ['plain', 'ssl', 'proxy', 'enabled', 'host', 'plugins', 'zip', 'timeout']
  const values = { a: false, b: null, c: '', d: ['x'], e: '12' }
  const groups = Object.entries(values).map(([group, value]) => [
    group,
    Object.fromEntries(names.map((name) => [name, value])),
  ])
  const { jeson } = adopted({ 'app.json': JSON.stringify(Object.fromEntries(groups)) }, '--from app.json')
  const { properties } = JSON.parse(jeson('schema').stdout)
  for (const [group] of groups)
    for (const name of names) expect(properties[group].properties[name]).toEqual(properties[group].properties.plain)
})

test('no secret reaches a description', () => {
  const { code } = adopted(
    {
      'app.yaml': `# Log in with url-pw9 or with 73914628
store: postgres://app:url-pw9@db/app
password: 73914628
# The last was old_xk29fj_1, and then TOKEN='two words' until May
token: xk29fj
secret: //slashes9
private_key: |
  # block9
after: 1 # Plain
`,
    },
    '--from app.yaml',
  )
  expect(code).not.toMatch(/url-pw9|73914628|xk29fj|two|words|slashes9|block9/)
  expect(code).toContain("'Log in with [secret] or with [secret]'")
})

test('block comments and those after a bracket are descriptions too', () => {
  const text =
    '/**\n * The store\n */\ndb { // Shared\n  port = 1 /* Its port */\n  /* Its\n     name */\n  name = "a // b"\n}\n'
  const { db } = JSON.parse(adopted({ 'app.jes': text }, '--from app.jes').jeson('schema').stdout).properties
  expect(db).toMatchObject({
    description: 'The store\nShared',
    properties: { port: { description: 'Its port' }, name: { description: 'Its name' } },
  })
})

test('refuses a convict schema, which is no file of settings', () => {
  const { jeson } = inProject({ 'schema.json': '{ "port": { "doc": "The port.", "format": "port", "default": 80 } }' })
  expect(jeson('init --from schema.json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a convict schema'),
  })
})

test('follows a tsconfig that extends a package by its name alone', () => {
  const { jeson, text } = inProject({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{ "extends": "shared-tsconfig" }',
    'node_modules/shared-tsconfig/package.json': '{ "name": "shared-tsconfig" }',
    'node_modules/shared-tsconfig/tsconfig.json': '{ "compilerOptions": { "allowImportingTsExtensions": true } }',
    'shop.json': '{ "port": 80 }',
  })
  expect(jeson('init --from shop.json').status).toBe(0)
  expect(text('jeson.config.ts')).toContain("from './jeson.schema.ts'")
})
