import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { JesonError, loadConfigSync } from 'jeson'
import { expect, onTestFinished, vi } from 'vitest'
import { inheritsPackages, installedProjects } from './platform.js'

export const checkout = fileURLToPath(new URL('../..', import.meta.url))

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), content)
  }
}

/** A new project folder with these files, removed after the test. */
export function project(files = {}, parent = os.tmpdir()) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(parent, 'jeson-')))
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }))
  write(folder, { 'package.json': '{ "type": "module" }', ...files })
  return folder
}

/** A project laid out as if the built package, its command and its companions had been installed in it. */
export function installedProject(files) {
  const folder = project(files, installedProjects)
  if (inheritsPackages) return folder
  const manifest = JSON.parse(fs.readFileSync(path.join(checkout, 'package.json'), 'utf8'))
  const links = {
    jeson: '.',
    zod: 'node_modules/zod',
    '@types': 'node_modules/@types',
    yaml: 'test/node_modules/yaml',
    toml: 'test/node_modules/toml',
    valibot: 'test/node_modules/valibot',
    arktype: 'test/node_modules/arktype',
    '.bin/jeson': manifest.bin.jeson,
    '.bin/tsx': 'examples/node_modules/tsx/dist/cli.mjs',
  }
  fs.mkdirSync(path.join(folder, 'node_modules/.bin'), { recursive: true })
  for (const [name, target] of Object.entries(links))
    fs.symlinkSync(path.join(checkout, target), path.join(folder, 'node_modules', name))
  return folder
}

/** What a strict `tsc` says of the TypeScript files in a project. */
export function typeErrors(cwd) {
  write(cwd, {
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, module: 'nodenext', target: 'es2022', types: ['node'], noEmit: true },
    }),
  })
  const { stdout, stderr } = node([path.join(checkout, 'node_modules/typescript/bin/tsc')], { cwd })
  return stdout + stderr
}

/** Loads a project of these files, or of one `app.jes`, with no real variables. */
export function load(files, options = {}) {
  const cwd = project(typeof files === 'string' ? { 'app.jes': files } : files)
  return loadConfigSync({ cwd, env: {}, onWarning() {}, ...options })
}

export function failure(work) {
  try {
    work()
  } catch (error) {
    if (error instanceof JesonError) return error
    throw error
  }
  return expect.unreachable('it was expected to throw')
}

export const refusal = (files, options) => failure(() => load(files, options))

/** For `toThrow`. The earliest Zod 4 leaves an error's own message empty. */
export const zodErrorWith = (text) =>
  expect.objectContaining({ issues: [expect.objectContaining({ message: expect.stringContaining(text) })] })

/** Diagnostics as `code origin` strings. */
export const places = (diagnostics) => diagnostics.map(({ code, origin }) => `${code} ${origin}`)

export const until = (condition, timeout = 15_000) => vi.waitFor(condition, { timeout, interval: 5 })

export function node(args, options = {}) {
  return spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 55_000, maxBuffer: 2 ** 28, ...options })
}

/** Runs a module's text in a new process, from a folder where `jeson` resolves. */
export function script(text, { flags = [], ...options } = {}) {
  return node([...flags, '--input-type=module', '-e', text], { cwd: path.join(checkout, 'test'), ...options })
}

/** Starts a process that runs until the test ends. `output` grows with what it prints. */
export function background(args, options = {}) {
  const child = spawn(process.execPath, args, options)
  const exited = once(child, 'exit')
  const running = { output: '', stop: () => (child.kill() ? exited : undefined) }
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (data) => {
      running.output += data
    })
  }
  onTestFinished(running.stop)
  return running
}

export function example(name, args, env = {}) {
  const { NODE_ENV, PORT, ...inherited } = process.env
  return background(['--import', 'tsx', `${name}/main.ts`, ...args], {
    cwd: path.join(checkout, 'examples'),
    env: { ...inherited, ...env },
  })
}

export async function addressOf(running) {
  await until(() => expect(running.output).toMatch(/(Open|Listening on) http:\S+\n/))
  return /(?:Open|Listening on) (http:\S+)/.exec(running.output)[1]
}

export function encoded(text, encoding) {
  if (encoding === 'utf-8') return Buffer.from(text)
  if (encoding.startsWith('utf-16')) {
    const bytes = Buffer.from(text, 'utf16le')
    return encoding.endsWith('le') ? bytes : bytes.swap16()
  }
  const bytes = Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer)
  return encoding.endsWith('le') ? bytes : bytes.swap32()
}

export const UNICODE_ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}
