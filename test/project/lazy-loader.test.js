// Plain Node compiles the parts of the loader when they are first needed.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { splitBundle } from '../../scripts/split-bundle.js'
import { checkout, installedProject, project, script } from '../support/index.js'

const FILES = {
  'app.jes': 'port = env.PORT ?? 80\nurl = `http://localhost:${port}`\npool { max = 1 }\n',
  'app.development.json': '{ "pool": { "max": 2 } }',
  'a.yaml': 'a: 1\n',
  'a.toml': 'a = 1\n',
  '.env': 'APP_PORT=81\n',
  'sub/empty': '',
}

const HEAD = `import fs from 'node:fs'
  import { createRequire } from 'node:module'
  import path from 'node:path'
  import { JesonError, loadConfig, stringify, watchConfig } from 'jeson'
  const env = { APP_POOL_MAX: '3' }`

test.each([
  ['await loadConfig({ env })', []],
  ["(await loadConfig({ schema, env, envPrefix: 'APP' })).resolve({})", []],
  ["await loadConfig({ files: ['a.yaml'] })", ['yaml']],
  ["await loadConfig({ files: ['a.toml'] })", ['toml']],
  ["await loadConfig({ env, envPrefix: 'APP', dotenv: true })", ['dotenv']],
  ["await loadConfig({ env, argv: ['--port=1'] })", ['options']],
  ["await loadConfig({ env, cwd: 'sub' })", ['search']],
  ["await loadConfig({ env, remote: [{ name: 'store', read: async () => 'port = 1' }] })", ['remote']],
  ["await loadConfig({ schema, env, overrides: { port: 'x' } }).catch(() => {})", ['reports']],
  ['stringify({ a: 1 })', ['writing']],
])('%s compiles %j', (call, parts) => {
  const text = `${HEAD}
    import { secret } from 'jeson/schema'
    import { z } from 'zod'
    const schema = z.object({ port: z.int(), url: z.url(), pool: z.object({ max: z.int() }), key: secret().optional() })
    ;${call}
    const files = Object.keys(createRequire(import.meta.url).cache)
    console.log(JSON.stringify(files.map((file) => path.basename(file).split('-')[0])))`
  const { stdout, stderr } = script(text, { cwd: installedProject(FILES) })
  expect({ stderr, parts: JSON.parse(stdout || 'null') }).toEqual({ stderr: '', parts })
})

/** Runs a module beside a copy of the package, which it can remove as a new install would. */
function withRemovablePackage(text, flags) {
  const cwd = project(FILES)
  const copy = path.join(cwd, 'node_modules/jeson')
  const filter = (file) => !path.basename(file).startsWith('types')
  for (const name of ['dist', 'package.json'])
    fs.cpSync(path.join(checkout, name), path.join(copy, name), { recursive: true, filter })
  fs.symlinkSync(fs.realpathSync(path.join(checkout, 'node_modules/chokidar')), path.join(cwd, 'node_modules/chokidar'))
  const remove = "const removePackage = () => fs.rmSync('node_modules/jeson', { recursive: true })"
  const { stdout, stderr } = script(`${HEAD}\n${remove}\n${text}`, { cwd, flags })
  return stdout + stderr
}

test('a watcher reports a bad save and reads a new format after its package is gone', () => {
  const output = withRemovablePackage(`
    const watcher = await watchConfig({ files: ['app.jes', { path: 'late.yaml', optional: true }], env, onError() {} })
    removePackage()
    fs.writeFileSync('late.yaml', 'port: [')
    await watcher.reload().catch(() => {})
    console.log(watcher.error instanceof JesonError, watcher.error.diagnostics[0].file.endsWith('late.yaml'))
    fs.writeFileSync('late.yaml', 'port: 2\\n')
    await watcher.reload()
    console.log(watcher.config.url)
    await watcher.close()`)
  expect(output).toBe('true true\nhttp://localhost:2\n')
})

test('a load that needs a part which is gone says so, and gives no config', () => {
  const output = withRemovablePackage(`
    removePackage()
    const all = [{ files: ['a.yaml'] }, { files: ['a.toml'] }, { dotenv: true }, { argv: ['--port=1'] }, { cwd: 'sub', optional: true }, { name: 'absent' }]
    for (const options of all) console.log(await loadConfig({ env, ...options }).catch((error) => error.message))`)
  const advice = 'Keep the package readable while the app runs, or start Node with --conditions=jeson-eager.\n'
  const parts = ['yaml', 'toml', 'dotenv', 'options', 'search', 'search']
  expect(output).toBe(parts.map((part) => `jeson cannot read its own code for ${part}. ${advice}`).join(''))
})

test.each([
  ['--conditions=jeson-eager', 'await import("jeson")'],
  ['--no-experimental-require-module', 'createRequire(import.meta.url)("jeson")'],
])('under %s, %s reads nothing of the package later', (flag, loader) => {
  const text = `const { loadConfigSync } = ${loader}
    removePackage()
    console.log(loadConfigSync({ files: ['a.yaml', 'a.toml'], env, dotenv: true }).explain('a').value)`
  expect(withRemovablePackage(text, [flag])).toBe('1\n')
})

test.each([
  ['mock-fs', "(await import('mock-fs')).default({ [file]: 'a: 2' })"],
  ['a stub of readFileSync', "fs.readFileSync = () => Buffer.from('a: 2')"],
])('parts load from the real disk under %s, which still stands afterwards', (_, replaceDisk) => {
  const { stdout, stderr } = script(`${HEAD}
    const file = ${JSON.stringify(path.join(project(FILES), 'a.yaml'))}
    ;${replaceDisk}
    const { config } = await loadConfig({ files: [file] })
    const error = await loadConfig({ files: [file], argv: ['--a'] }).catch((thrown) => thrown)
    console.log(stringify(config).trim(), error instanceof JesonError, String(fs.readFileSync(file)))`)
  expect(stdout + stderr).toBe('a = 2 true a: 2\n')
})

test('the build refuses to split a variable that changes from its users', () => {
  const code =
    '\n// a.js\nvar count = 0\nfunction add() { count++ }\n// b.js\nfunction read() { return count }\n// main.js\nexport { add, read }'
  expect(() => splitBundle(code, { later: ['b.js'] })).toThrow('count changes')
  expect(() => splitBundle(code, { later: ['c.js'] })).toThrow('c.js, which is not in the bundle')
})
