// `init --from` on convict modules, with convict itself as the oracle.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { inProject } from '../support/command.js'
import { blocksOf } from '../support/docs.js'
import { typeErrors, write } from '../support/index.js'
import { caseCount } from '../support/platform.js'

const { resolve } = createRequire(import.meta.url)
const PACKAGES = Object.fromEntries(
  ['convict', 'convict-format-with-validator'].map((name) => [
    `node_modules/${name}/index.js`,
    `module.exports = require(${JSON.stringify(resolve(name))})`,
  ]),
)

/** Starts the app afresh for each deployment, once with convict and once with jeson. */
const COMPARE = `const fs = require('node:fs')
const { loadConfigSync, JesonError } = require('jeson')
const plain = (config) => JSON.parse(JSON.stringify(config, function (key, value) {
  const own = this[key]?.reveal ? this[key].reveal() : value
  return own instanceof RegExp ? String(own) : own
}))
function fresh(file) {
  delete require.cache[require.resolve(file)]
  return require(file)
}
const results = JSON.parse(fs.readFileSync(0, 'utf8')).map(({ env = {}, argv = [], local }) => {
  process.env = env
  process.argv = ['node', 'app', ...argv]
  if (local) fs.writeFileSync('config/local.json', JSON.stringify(local))
  const result = { convict: 'refused', jeson: 'refused' }
  try { result.convict = plain(fresh('./config.js').getProperties()) } catch {}
  try { result.jeson = plain(loadConfigSync({ ...fresh('./jeson.config.js'), onWarning() {} }).config) }
  catch (error) { if (!(error instanceof JesonError)) throw error }
  if (local) fs.rmSync('config/local.json')
  return result
})
fs.writeFileSync('results.json', JSON.stringify(results))`

function adopted(files, { from = 'config.js', env } = {}) {
  const project = inProject({ 'package.json': '{}', ...PACKAGES, ...files })
  const { status, stdout, stderr } = project.jeson(`init --from ${from}`, { env, timeout: 170_000 })
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  const created = [...stdout.matchAll(/^created (.*)/gm)].map(([, name]) => name)
  function compare(deployments) {
    write(project.cwd, { 'compare.cjs': COMPARE })
    expect(project.node(['compare.cjs'], { input: JSON.stringify(deployments) }).stderr).toBe('')
    return JSON.parse(project.text('results.json'))
  }
  /** Gives what both made of each deployment. */
  function agreed(deployments) {
    return compare(deployments).map(({ convict, jeson }, index) => {
      expect(jeson, JSON.stringify(deployments[index])).toEqual(convict)
      return jeson
    })
  }
  return { ...project, stdout, created, compare, agreed, code: created.map(project.text).join('\n') }
}

const SCHEMA = String.raw`{
  env: { doc: "The app's mode.\nOne of four.", format: ['production', 'development', 'test', 'staging'], default: 'development', env: 'NODE_ENV' },
  name: 'shop',
  retries: 3,
  nothing: null,
  none: {},
  default: { format: 'nat', default: 1, env: 'DEFAULT' },
  http: {
    port: { format: 'port', default: 8080, env: 'PORT', arg: 'port' },
    listen: { format: 'port_or_windows_named_pipe', default: 0, env: 'LISTEN' },
    ip: { format: 'ipaddress', default: '127.0.0.1', env: 'IP' },
    url: { format: 'url', default: 'http://localhost:8080', env: 'URL', arg: 'public-url' },
    secure: { format: Boolean, default: isLive, env: 'SECURE', arg: 'secure' },
    origins: { format: Array, default: isLive ? ['a.example'] : [], env: 'ORIGINS' },
    headers: { format: Object, default: isLive ? { hsts: true, 'x-y': 1 } : { debug: true } },
    skip: { format: RegExp, default: /^\/health/i, env: 'SKIP' },
  },
  db: {
    name: { default: 'shop_' + (process.env.NODE_ENV || 'development'), env: 'DB_NAME' },
    password: { format: String, default: isLive ? null : 'dev-pw', sensitive: true, env: 'DB_PASSWORD' },
    pin: { format: 'int', default: 1234, sensitive: true, env: 'PIN' },
    ca: { format: 'String', default: null, nullable: true, sensitive: true, env: 'DB_CA' },
    pool: { min: { format: 'integer', default: '2', env: 'POOL' }, max: { default: 10, env: 'POOL', arg: 'p' } },
    timeout: { format: Number, default: null, nullable: true, env: 'TIMEOUT' },
  },
  admin: { format: 'email', default: undefined, env: 'ADMIN' },
  level: { format: [0, 1, 2], default: 1, env: 'LEVEL', arg: 'level' },
  verbose: { default: false, env: 'VERBOSE' },
  ports: { default: [80, 443], env: 'PORTS' },
  labels: { format: Object, default: {}, env: 'LABELS' },
  extra: { format: '*', default: 5, env: 'EXTRA' },
}`

const SHOP = {
  'config.js': `const fs = require('fs')
    const convict = require('convict')
    convict.addFormats(require('convict-format-with-validator'))
    const isLive = ['production', 'staging'].includes(process.env.NODE_ENV)
    const config = convict(${SCHEMA})
    config.loadFile('./config/' + config.get('env') + '.json')
    if (fs.existsSync(__dirname + '/config/local.json')) config.loadFile(__dirname + '/config/local.json')
    config.validate({ allowed: 'strict' })
    module.exports = config`,
  'config/development.json': '{ "retries": "7" }',
  'config/production.json': '{ "http": { "port": 443, "headers": { "csp": "self" } } }',
  'config/staging.json': '{ "http": { "secure": "false" } }',
}

/** For each variable, texts that convict takes, and texts that it refuses. */
const VARIABLES = {
  NODE_ENV: [
    ['production', 'development', 'staging'],
    ['test', 'qa'],
  ],
  DEFAULT: [['0', '7'], ['-1']],
  PORT: [
    ['0', '80', '65535'],
    ['65536', 'http'],
  ],
  LISTEN: [['80', '\\\\.\\pipe\\shop'], ['shop']],
  IP: [
    ['10.0.0.1', '::1'],
    ['10.0.0.256', 'localhost', ''],
  ],
  URL: [
    ['https://u:p@a.example:8/b?c#d', 'a.example/b', 'localhost:80', 'http://[::1]'],
    ['redis://a', 'a b', ''],
  ],
  SECURE: [['true', 'false', 'FALSE', '1', 'yes'], []],
  ORIGINS: [['a', 'a,b', '1, 2', '["a"]'], []],
  SKIP: [['^/a+'], ['(']],
  DB_NAME: [['live', '', '007', 'null'], []],
  DB_PASSWORD: [['pw', '', '123', '[Sensitive]'], []],
  PIN: [['-5'], ['x']],
  DB_CA: [['pem', 'null', ''], []],
  POOL: [['4'], ['many']],
  TIMEOUT: [['1.5', '1e3'], []],
  ADMIN: [
    ['a+b@c.example', 'é@c.example'],
    ['a', 'a@b'],
  ],
  LEVEL: [['0', '2'], ['3']],
  VERBOSE: [['true', 'false'], []],
  PORTS: [['[1, "a"]'], ['[1']],
  LABELS: [['{"a": {"b": 1}}'], ['{', '[]']],
  EXTRA: [['6', 'true', '', '{}'], []],
}
const FLAGS = [
  [
    ['--port', '81'],
    ['--port=82'],
    ['--public-url=b.example'],
    ['--secure'],
    ['--no-secure'],
    ['--secure', 'false'],
    ['-p', '3'],
    ['--level=0'],
    ['--other'],
  ],
  [['--port=x'], ['--level', '9']],
]
const LOCAL_FILES = [
  [
    { name: 'mine', extra: 1 },
    { http: { port: '90', origins: 'x,y', headers: { a: { b: 1 } } } },
    { db: { password: 'file-pw', ca: null } },
  ],
  [{ name: 1 }, { typo: 1 }, { db: { pool: { typo: 1 } } }, { http: { port: null } }, { verbose: 1 }],
]

const mostlyGood = ([good, bad]) => fc.constantFrom(...Array(12).fill(good).flat(), ...bad)
const deployment = fc.record({
  env: fc.record(
    Object.fromEntries(
      Object.entries(VARIABLES).map(([name, texts]) => [
        name,
        fc.option(mostlyGood(texts), { nil: undefined, freq: 2 }),
      ]),
    ),
  ),
  argv: fc.option(mostlyGood(FLAGS), { nil: [], freq: 2 }),
  local: fc.option(mostlyGood(LOCAL_FILES), { freq: 2 }),
})

test('gives what convict gives and refuses what it refuses, but for the differences in the manual', () => {
  const { agreed, compare, created, stdout, code, jeson } = adopted(SHOP, {
    env: { NODE_ENV: 'production', DB_PASSWORD: 'my-own-pw', PORT: '4321' },
  })
  expect(new Set(created)).toEqual(
    new Set([
      'jeson.schema.js',
      'jeson.config.js',
      'app.jes',
      ...['production', 'development', 'test', 'staging'].map((mode) => `app.${mode}.jes`),
    ]),
  )
  expect(code).not.toMatch(/my-own-pw|4321|Sensitive/)
  expect(code.match(/TODO.*/g)).toEqual([expect.stringContaining('get() throws while it is unset')])
  expect(stdout).not.toMatch(/dev-pw|1234/)
  expect(stdout).toContain('db.password\n  db.pin\n  db.ca\n')
  expect(code).toContain("The app's mode.")
  expect(jeson('check').stderr).toBe('ok: 3 files, 0 warnings\n')

  const [development, production] = agreed([{}, { env: { NODE_ENV: 'production', DB_PASSWORD: 'pw' } }])
  expect(development).toMatchObject({ db: { password: 'dev-pw' }, http: { secure: false } })
  expect(production).toMatchObject({ db: { name: 'shop_production' }, http: { secure: true, port: 443 } })

  const eachBad = [
    { env: { NODE_ENV: 'production' } },
    ...Object.entries(VARIABLES).flatMap(([name, [, bad]]) => bad.map((text) => ({ env: { [name]: text } }))),
    ...FLAGS[1].map((argv) => ({ argv })),
    ...LOCAL_FILES[1].map((local) => ({ local })),
  ]
  expect(new Set(agreed(eachBad))).toEqual(new Set(['refused']))
  const results = agreed(fc.sample(deployment, { seed: 33, numRuns: caseCount(200) }))
  expect(results.filter((each) => each !== 'refused').length).toBeGreaterThan(results.length / 3)

  const differences = [
    [{ env: { SECURE: '0' } }, ({ http }) => http.secure, true, false],
    [{ env: { SECURE: 'y' } }, ({ http }) => http.secure, true, 'refused'],
    [{ env: { SECURE: '' } }, ({ http }) => http.secure, true, false],
    [{ env: { PORT: '80s' } }, ({ http }) => http.port, 80, 'refused'],
    [{ env: { PORT: '' } }, ({ http }) => http.port, 'refused', 8080],
    [{ env: { PORTS: 'a, b' } }, ({ ports }) => ports, 'refused', ['a', 'b']],
    [{ env: { ORIGINS: '' } }, ({ http }) => http.origins, [''], []],
    [{ argv: ['--public-url'] }, ({ http }) => http.url, 'true', 'refused'],
    [{ env: { LABELS: '{"b":2}' }, local: { labels: { a: 1 } } }, ({ labels }) => labels, { b: 2 }, { a: 1, b: 2 }],
    [{ argv: ['--port=1', '--port=2'] }, ({ http }) => http.port, 1, 2],
    [{ argv: ['--publicUrl=b.example'] }, ({ http }) => http.url, 'http://localhost:8080', 'b.example'],
    [{ local: { nothing: 1 } }, ({ nothing }) => nothing, 'refused', 1],
  ]
  for (const [index, both] of compare(differences.map(([each]) => each)).entries()) {
    const [given, pick, ...expected] = differences[index]
    const found = [both.convict, both.jeson].map((each) => (each === 'refused' ? each : pick(each)))
    expect(found, JSON.stringify(given)).toEqual(expected)
  }
})

test('a TypeScript module with a named export gives code that compiles, and whose get() is typed', () => {
  const { cwd, jeson } = adopted(
    {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': '{}',
      'src/config.ts': `import convict from 'convict'
        import formats from 'convict-format-with-validator'
        convict.addFormats(formats)
        const isLive: boolean = process.env.NODE_ENV === 'production'
        export const other = convict({ unrelated: 1 }).getProperties()
        export const config = convict(${SCHEMA.replace(", 'test', 'staging'", '')}).validate()`,
    },
    { from: 'src/config.ts' },
  )
  expect(jeson('explain http.secure --mode production', { env: { DB_PASSWORD: 'pw' } })).toEqual({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/^http\.secure = true\n +from app\.production\.jes/),
  })
  fs.rmSync(path.join(cwd, 'src'), { recursive: true })
  write(cwd, {
    'app.ts': `import { loadConfigSync } from 'jeson'
      import settings from './jeson.config.js'
      const config = loadConfigSync(settings)
      export const values: [number, string, boolean] = [config.get('http.port'), config.get('db.password').reveal(), config.get('verbose')]
      // @ts-expect-error
      export const password: string = config.get('db.password')`,
  })
  expect(typeErrors(cwd)).toBe('')
})

test('an ES module may export only its values, and a key with no default is optional', () => {
  const { node, cwd } = adopted(
    {
      'package.json': '{ "type": "module" }',
      'config.mjs': `import convict from 'convict'
        export default convict({ a: { b: { format: String, default: undefined } }, c: 1 }).getProperties()`,
    },
    { from: 'config.mjs' },
  )
  write(cwd, {
    'app.js': `import { loadConfigSync } from 'jeson'
      import settings from './jeson.config.js'
      const config = loadConfigSync(settings)
      console.log(JSON.stringify([typeof config.get('a').b, config.has('a.b'), config.get('c')]))`,
  })
  expect(node(['app.js'])).toMatchObject({ stderr: '', stdout: '["undefined",false,1]\n' })
})

test('without a list of modes, it follows the code: for an unknown NODE_ENV, for none, and for files of one mode', () => {
  const { agreed } = adopted({
    'config.js': `const env = process.env.NODE_ENV
      const config = require('convict')({
        debug: env === 'development',
        region: env === 'eu-live' ? 'eu' : 'us',
        tls: { default: false, env: 'TLS' },
        key: { default: 'k', sensitive: true },
      })
      if (env === 'production') config.loadFile('live.json')
      try { config.loadFile('config/local.json') } catch {}
      module.exports = config.validate()`,
    'live.json': '{ "tls": true }',
    'config/.keep': '',
  })
  const modes = [undefined, 'development', 'production', 'eu-live', 'test', 'never-seen']
  const results = agreed(
    modes.flatMap((NODE_ENV) => [{ env: { NODE_ENV } }, { env: { NODE_ENV }, local: { tls: false, more: 1 } }]),
  )
  expect(results).not.toContain('refused')
})

test("lists and marks what it cannot translate, and writes nothing of this machine's", () => {
  const { stdout, code, text, compare } = adopted(
    {
      'config.js': `require(${JSON.stringify(createRequire(resolve('../../packages/loader/package.json')).resolve('dotenv'))}).config({ quiet: true })
        const convict = require('convict')
        convict.addFormat({ name: 'filled\\nprocess.exit(9)', validate(text) { if (!text) throw new Error('empty') } })
        const config = convict({
          env: { format: ['development', 'production'], default: 'development', env: 'NODE_ENV' },
          stage: { default: 'dev', env: 'STAGE' },
          token: { format: 'filled\\nprocess.exit(9)', default: '', sensitive: true, env: 'TOKEN' },
          even: { format(value) { if (value % 2) throw new Error('odd') }, default: 2, env: 'EVEN' },
          user: process.env.DB_USER || 'nobody',
          salt: { default: require('crypto').randomBytes(8).toString('hex'), sensitive: true, env: 'SALT' },
          uploads: { default: __dirname + '/uploads', env: 'UPLOADS' },
          dsn: '',
          pem: { default: require('fs').readFileSync('key.pem', 'utf8'), sensitive: true, env: 'PEM' },
        })
        config.loadFile(config.get('stage') + '.json')
        config.set('dsn', 'db://' + config.get('user'))
        console.log(config.getProperties())
        if (config.get('env') === 'production' && !config.get('token')) process.exit(1)
        config.isLive = () => true
        module.exports = config.validate()`,
      'dev.json': '{ "user": "from-my-file" }',
      'key.pem': 'from-my-key\n',
      '.env': 'DB_USER=from-my-dotenv\n',
    },
    { env: { DB_USER: 'from-my-shell' } },
  )
  expect(code + stdout).not.toMatch(/from-my|[0-9a-f]{16}|\/uploads/)
  for (const [key, about] of [
    ['token', 'its custom format'],
    ['even', 'its custom format'],
    ['user', 'its default depended on DB_USER'],
    ['salt', 'its default is another at each start'],
    ['uploads', "its default has this machine's name"],
    ['pem', 'its default is the text of a file'],
    ['dsn', 'the module calls set'],
  ]) {
    expect(stdout).toContain(`\n  ${key}: ${about}`)
    expect(text('jeson.schema.js')).toMatch(new RegExp(`// TODO: ${about}.*\n( *//.*\n)* *${key}:`))
  }
  expect(stdout).toMatch(/stops at config\.js:18/)
  expect(stdout).toContain('adds isLive to its instance')
  expect(stdout).toContain('STAGE chose which files to load')

  const env = { TOKEN: 't', SALT: 's', UPLOADS: '/u', PEM: 'p' }
  const without = Object.keys(env).map((name) => ({ env: { ...env, [name]: undefined } }))
  const [whole, ...lacking] = compare([{ env }, ...without]).map(({ jeson }) => jeson)
  expect(whole).toMatchObject({ token: 't', even: 2, salt: 's' })
  expect(lacking).toEqual(Array(4).fill('refused'))
  expect(text('jeson.config.js')).toContain("dotenv: ['.env']")
})

test("the manual's example gives what the manual shows", () => {
  const [module, , schema, production] = blocksOf('docs/moving.md', 'From convict').map(({ text }) => text)
  const { text } = adopted({ 'config.js': module })
  expect(text('jeson.schema.js')).toContain(schema)
  expect(text('app.production.jes')).toBe(production)
})

test.each([
  ['makes no instance', 'module.exports = { port: 80 }', /config\.js: error: .*makes no convict instance/],
  ['exports two', "const c = require('convict')\nmodule.exports = { a: c({}), b: c({}) }", /several convict instances/],
  [
    'fails in production before its schema',
    "\nif (process.env.NODE_ENV === 'production') throw new Error('no key')\nmodule.exports = require('convict')({ a: 1 })",
    /config\.js:2:1: error: with NODE_ENV=production .*no key/,
  ],
])('writes nothing for a module that %s', (_, code, message) => {
  const { jeson, cwd } = inProject({ 'package.json': '{}', ...PACKAGES, 'config.js': code })
  expect(jeson('init --from config.js')).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
  expect(fs.readdirSync(cwd).filter((name) => /jes/.test(name))).toEqual([])
})
