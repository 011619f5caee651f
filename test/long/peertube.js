// Usage: peertube.js <folder>. Runs `jeson init --from config` on a copy of PeerTube's `config` and `docker` folders,
// and compares what the definition loads with what the config package does.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import YAML from 'yaml'

const checkout = fileURLToPath(new URL('../..', import.meta.url))
const cwd = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-peertube-')))
process.on('exit', () => fs.rmSync(cwd, { recursive: true, force: true }))
const inCopy = (name) => path.join(cwd, name)
const write = (name, text) => fs.writeFileSync(inCopy(name), text)
const readYaml = (name) => YAML.parse(fs.readFileSync(inCopy(name), 'utf8'))

for (const folder of ['config', 'docker']) {
  fs.mkdirSync(inCopy(folder))
  for (const name of fs.readdirSync(path.join(process.argv[2], folder)))
    write(`${folder}/${name}`, fs.readFileSync(path.join(process.argv[2], folder, name)))
}
fs.mkdirSync(inCopy('node_modules'))
const links = {
  jeson: checkout,
  zod: 'node_modules/zod',
  '@types': 'node_modules/@types',
  yaml: 'test/node_modules/yaml',
  'js-yaml': 'node_modules/js-yaml',
  config: process.env.CONFIG_PACKAGE ?? 'test/node_modules/config',
}
for (const [name, target] of Object.entries(links))
  fs.symlinkSync(path.resolve(checkout, target), inCopy(`node_modules/${name}`))
write('package.json', '{ "type": "module" }')
const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: ['node'], skipLibCheck: true }
write('tsconfig.json', JSON.stringify({ compilerOptions: { ...compilerOptions, declaration: true, outDir: 'out' } }))

const spawn = (args, env) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8', env: { ...env } })
function run(args, env) {
  const { status, stdout, stderr } = spawn(args, env)
  assert.equal(status, 0, `${args.join(' ')}\n${stdout}${stderr}`)
  return stdout
}
const jeson = path.join(checkout, 'dist/cli.js')

function* leavesOf(value, keys = []) {
  if (value?.constructor !== Object || '__name' in value) yield [keys, value]
  else for (const [key, part] of Object.entries(value)) yield* leavesOf(part, [...keys, key])
}

const printed = run([jeson, 'init', '--from', 'config'])
const secrets = /\.reveal\(\):\n\n(.*?)\n\n/s.exec(printed)[1].trim().split(/\s+/)
assert.deepEqual(secrets, [
  'secrets.peertube',
  'database.password',
  'redis.auth',
  'smtp.password',
  'object_storage.credentials.secret_access_key',
])
assert.doesNotMatch(fs.readFileSync(inCopy('jeson.schema.ts'), 'utf8'), /my super/)
run([jeson, 'check', '--strict'])
run([jeson, 'check', '--strict', '--all'])

// One typed call for each key, as the app has them.
const defaults = new Map([...leavesOf(readYaml('config/default.yaml'))].map(([keys, value]) => [keys.join('.'), value]))
const takeSettings = ['webserver.https', 'database.ssl', 'smtp.tls', 'search.remote_uri.anonymous']
const calls = [...defaults].map(([key, value], index) => {
  const type = typeof value === 'boolean' && !takeSettings.includes(key) ? ': boolean' : ''
  return `export const value${index}${type} = config.get('${key}')`
})
write(
  'calls.ts',
  `import { loadConfigSync } from 'jeson'
import settings from './jeson.config.js'
const config = loadConfigSync(settings)
// @ts-expect-error
export const port: string = config.get('listen.port')
${calls.join('\n')}`,
)
const start = performance.now()
run([path.join(checkout, 'node_modules/typescript/bin/tsc')])
console.log(`tsc --strict took ${Math.round(performance.now() - start)} ms for ${calls.length} calls of get`)

write('theirs.cjs', "const config = require('config')\nconsole.log(JSON.stringify(config.default ?? config))")
write(
  'ours.js',
  `import { loadConfigSync } from 'jeson'
import settings from './out/jeson.config.js'
const { config } = loadConfigSync({ ...settings, strict: true })
console.log(JSON.stringify(config, function (key, value) { return this[key]?.reveal?.() ?? value }))`,
)
let compared = 0
function compare(env) {
  const theirs = JSON.parse(run(['theirs.cjs'], env))
  assert.equal(typeof theirs.listen.port, 'number')
  assert.deepEqual(JSON.parse(run(['ours.js'], env)), theirs)
  compared++
}

// Each differs from what the files have, so that a variable which is not read shows.
const variables = [...leavesOf(readYaml('docker/custom-environment-variables.yaml'))].map(([keys, name], index) => {
  if (typeof name === 'string') return [name, index % 2 ? `text ${index}` : `${index}`]
  const value = defaults.get(keys.join('.'))
  const other = { boolean: !value, number: 7000 + index, string: '"2GB"', object: '["10.0.0.0/8", "loopback"]' }
  return [name.__name, `${other[typeof value]}`]
})
const docker = { NODE_CONFIG_DIR: ['config', 'docker'].join(path.delimiter), NODE_ENV: 'production' }

compare({})
for (const NODE_ENV of ['dev', 'test', 'production']) {
  compare({ NODE_ENV })
  compare({ NODE_ENV, NODE_APP_INSTANCE: '1' })
}
compare(docker)
compare({ ...docker, ...Object.fromEntries(variables) })
compare({ ...docker, PEERTUBE_USER_VIDEO_QUOTA: '"5GB"', PEERTUBE_OBJECT_STORAGE_MAX_UPLOAD_PART: '1048576' })
fs.copyFileSync(inCopy('config/production.yaml.example'), inCopy('config/production.yaml'))
compare({ NODE_ENV: 'production' })
compare({ ...docker, ...Object.fromEntries(variables) })

// What the comments in PeerTube's files invite an operator to write.
write(
  'config/local-production.yaml',
  `redis: { hostname: null, port: null, socket: /run/redis.sock, sentinel: { sentinels: [{ host: a, port: 1 }] } }
rates_limit: { api: { window: 10000 } }
smtp: { sendmail: /usr/sbin/sendmail, ca_file: /etc/ca.pem }
defaults: { publish: { licence: 4 } }
object_storage: { upload_acl: { public: null, private: null }, endpoint: null }
log: { rotation: { max_file_size: 1000000 } }
redundancy: { videos: { strategies: [{ size: 10GB, min_lifetime: 48 hours, strategy: trending }] } }
history: { videos: { max_age: 6 months } }
user: { video_quota: 5GB, video_quota_daily: 1GB }
live: { max_duration: 5 hours, rtmp: { hostname: '::' } }
signup: { filters: { cidr: { whitelist: [10.0.0.0/8], blacklist: null } } }
instance: { languages: [en, fr], categories: [1, 2] }
client: { videos: { resumable_upload: { max_chunk_size: 90MB } } }
`,
)
compare({ NODE_ENV: 'production' })

write('config/local.yaml', 'rates_limit:\n  api:\n    max: many\nuser:\n  video_quota: lots\n')
const { status, stderr } = spawn([jeson, 'check'])
assert.equal(status, 1)
assert.match(stderr, /local\.yaml:3:10: error: rates_limit\.api\.max.*local\.yaml:5:16: error: user\.video_quota/s)
console.log(`${compared} deployments agree with the config package, with up to ${variables.length} variables`)
