// Denied access, and files that another program has open. machine.js makes the folders in C:\Denied.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { loadConfig, loadConfigSync } from 'jeson'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { commandIn, inProject } from '../support/command.js'
import { failure, load, places, project, until } from '../support/index.js'

describe('denied access', () => {
  const options = (name) => ({ cwd: path.join('C:\\Denied', name), env: {}, onWarning() {} })

  test('to a folder is a warning, and hides no other base file', () => {
    const { config, warnings } = loadConfigSync(options('folder'))
    expect([config, places(warnings)]).toEqual([{ a: 1 }, ['ignored-file .config']])
  })

  test("to the user's folder is passed over", () => {
    vi.stubEnv('APPDATA', 'C:\\Denied\\folder\\.config')
    onTestFinished(() => vi.unstubAllEnvs())
    expect(load('a = 2', { search: { user: true } }).config).toEqual({ a: 2 })
  })

  test('to a file is an error, not an absence', () => {
    const { message } = failure(() => loadConfigSync(options('file')))
    expect(message).toContain('app.jes  cannot read this: permission is denied')
  })
})

/** Holds a file open, as a reader would. `isAwaited` returns once a replacement lies beside it, and has had to wait. */
function hold(file) {
  let descriptor = fs.openSync(file)
  function release() {
    if (descriptor !== undefined) fs.closeSync(descriptor)
    descriptor = undefined
  }
  onTestFinished(release)
  const folder = path.dirname(file)
  const isReplacement = (name) => name.endsWith('.tmp') && fs.statSync(path.join(folder, name)).size > 0
  let sightings = 0
  const isAwaited = () => until(() => expect(fs.readdirSync(folder).some(isReplacement) && ++sightings).toBe(15))
  return { release, isAwaited }
}

describe('set, on a file that is open elsewhere,', () => {
  function setting() {
    const { cwd } = inProject({ 'sub/a.jes': 'a = 1' })
    const file = path.join(cwd, 'sub/a.jes')
    const held = hold(file)
    const child = spawn(process.execPath, [commandIn(cwd), 'set', file, 'a', '2'], { cwd })
    const outcome = Promise.all([once(child, 'exit'), child.stderr.toArray()]).then(([[status], stderr]) => {
      expect(fs.readdirSync(path.dirname(file))).toEqual(['a.jes'])
      return [status, stderr.join(''), fs.readFileSync(file, 'utf8')]
    })
    return { ...held, file, outcome }
  }

  test('waits for it', async () => {
    const { isAwaited, release, outcome } = setting()
    await isAwaited()
    release()
    expect(await outcome).toEqual([0, '', 'a = 2'])
  })

  test('keeps what was saved while it waited', async () => {
    const { file, isAwaited, release, outcome } = setting()
    await isAwaited()
    fs.writeFileSync(file, 'a = 3')
    release()
    expect(await outcome).toEqual([1, expect.stringContaining('changed it in the meantime'), 'a = 3'])
  })

  test('gives up in the end, and says why', async () => {
    expect(await setting().outcome).toEqual([1, expect.stringContaining('another program has it open'), 'a = 1'])
  })
})

test('remoteCache waits for a file that is open elsewhere', async () => {
  const cwd = project({ 'app.jes': '' })
  const load = (text) =>
    loadConfig({ cwd, env: {}, remoteCache: 'cache', remote: [{ name: 'live', read: async () => text }] })
  await load('a = 1')
  const file = path.join(cwd, 'cache', fs.readdirSync(path.join(cwd, 'cache'))[0])
  const { isAwaited, release } = hold(file)
  const loading = load('a = 2')
  await isAwaited()
  release()
  expect([(await loading).warnings, fs.readFileSync(file, 'utf8')]).toEqual([[], expect.stringContaining('a = 2')])
})
