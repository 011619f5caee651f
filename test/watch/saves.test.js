import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as stall } from 'node:timers/promises'
import { secret } from 'jeson/schema'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { project, until, write } from '../support/index.js'
import { relink, version, watching } from './watching.js'

const ROUNDS = [21, 32, 43]
const EACH_ONCE = ['21/21', '32/32', '43/43']

// A stall is part of the save being acted out. Results are always awaited by condition.
const stalling =
  (part) =>
  async ({ save }, n) => {
    save(part(version(n)))
    await stall(250)
    save(version(n))
  }

const saves = {
  'write in place': ({ save }, n) => save(version(n)),
  'rename a temporary file over'({ save, at }, n) {
    save(version(n), 'temporary')
    fs.renameSync(at('temporary'), at('app.jes'))
  },
  async 'rename away, and create again later'({ save, at }, n) {
    fs.renameSync(at('app.jes'), at('app.jes~'))
    await stall(200)
    save(version(n))
  },
  'truncate, wait, write': stalling(() => ''),
  'write half, up to a line end': stalling((text) => text.slice(0, text.length / 2)),
  'write half, into a key': stalling((text) => text.slice(0, -5)),
  'write all but the last digit': stalling((text) => text.slice(0, -2)),
  'two writes back to back'({ save }, n) {
    save(version(n + 100))
    save(version(n))
  },
  async 'delete the folder and create it again'({ save, remove }, n) {
    remove('.')
    await stall(50)
    save(version(n))
  },
  'delete the folder and create it again at once'({ save, remove }, n) {
    remove('.')
    save(version(n))
  },
}

describe.each([{}, { poll: 20 }])('with %j', (options) => {
  test.each(Object.keys(saves))('%s', async (name) => {
    const project = await watching(undefined, options)
    for (const n of ROUNDS) {
      await saves[name](project, n)
      await project.reaches({ a: n, b: n })
    }
    await project.watcher.reload()
    expect(project.seen()).toEqual(EACH_ONCE)
    expect(project.errors).toEqual([])
  })
})

test('a refused value keeps the last good config, until it is mended', async () => {
  const { watcher, save, reaches, seen, errors, reloads } = await watching()
  for (const [round, n] of ROUNDS.entries()) {
    const before = watcher.config
    save(`a = ${n}\nb = 'x'\n`)
    await until(() => expect(errors).toHaveLength(round + 1))
    expect(watcher.error.diagnostics).toMatchObject([{ origin: 'app.jes:2:5' }])
    expect(watcher.config).toBe(before)
    save(version(n))
    await reaches({ a: n })
    expect(watcher.error).toBeUndefined()
  }
  expect(seen()).toEqual(EACH_ONCE)
  expect(reloads).toEqual(ROUNDS.map(() => ({ recovered: true })))
})

test('the same content, or a new comment, notifies nobody, though explain has the new lines', async () => {
  const { watcher, save, updates, reloads } = await watching(undefined, {
    schema: z.object({ a: z.int(), b: z.int(), id: z.number().default(Math.random) }),
  })
  const before = watcher.config
  for (const round of [1, 2, 3]) {
    const text = '// c\n'.repeat(round) + version(1)
    save(text)
    await until(() => expect(watcher.explain('a').source.line).toBe(round + 1))
    const count = reloads.length
    save(text)
    await until(() => expect(reloads.length).toBeGreaterThan(count))
  }
  expect(updates).toEqual([])
  expect(watcher.config).toBe(before)
})

test.each([true, false])('a ConfigMap update never mixes its files (old target removed: %s)', async (removesOld) => {
  const root = project()
  let old
  const update = (n) => {
    write(root, { [`..${n}/app.jes`]: `a = ${n}\n`, [`..${n}/app.local.jes`]: `b = ${n}\n` })
    relink(path.join(root, '..data'), `..${n}`)
    if (old && removesOld) fs.rmSync(path.join(root, old), { recursive: true })
    old = `..${n}`
  }
  update(1)
  for (const name of ['app.jes', 'app.local.jes']) fs.symlinkSync(`..data/${name}`, path.join(root, name))
  const { reaches, seen, errors } = await watching({}, { root })
  for (const n of ROUNDS) {
    update(n)
    await reaches({ a: n })
  }
  expect([seen(), errors]).toEqual([EACH_ONCE, []])
})

test('a ConfigMap swap that takes something away has no grace period', async () => {
  const root = project()
  const update = (n, files) => {
    const version = `..2030_01_31_12_00_0${n}.123`
    for (const folder of ['app.d', 'secrets']) {
      write(path.join(root, folder, version), files[folder])
      relink(path.join(root, folder, '..data'), version)
      const linked = fs.readdirSync(path.join(root, folder)).filter((name) => !name.startsWith('..'))
      for (const name of Object.keys(files[folder]).filter((each) => !linked.includes(each))) {
        fs.symlinkSync(`..data/${name}`, path.join(root, folder, name))
      }
      for (const name of linked.filter((each) => !files[folder][each])) fs.rmSync(path.join(root, folder, name))
    }
  }
  write(root, { 'app.jes': "token = ''\n" })
  update(1, { 'app.d': { 'a.jes': 'a = 1\nb = 1\n', 'c.jes': 'c = 1\n' }, secrets: { token: 'a-long-one\n' } })
  const outside = { envPrefix: 'APP', env: { APP_TOKEN_FILE: 'secrets/token' } }
  const { watcher } = await watching({}, { root, schema: undefined, grace: 600_000, ...outside })
  update(2, { 'app.d': { 'a.jes': 'a = 2\n' }, secrets: { token: 'short' } })
  await until(() => expect(watcher.config).toEqual({ a: 2, token: 'short' }))
})

test('a file that is cut short just after a swap still waits', async () => {
  const root = project({ '..1/app.jes': 'a = 1\nb = 1\n' })
  relink(path.join(root, '..data'), '..1')
  fs.symlinkSync('..data/app.jes', path.join(root, 'app.jes'))
  const { watcher } = await watching({}, { root, schema: undefined, grace: 600_000 })
  const witness = (await watching({}, { root, schema: undefined, grace: 100 })).watcher
  write(root, { '..2/app.jes': 'a = 2\nb = 2\n' })
  relink(path.join(root, '..data'), '..2')
  write(root, { '..2/app.jes': 'a = 3\n' })
  await until(() => expect(witness.config).toEqual({ a: 3 }))
  expect(watcher.config).toEqual({ a: 1, b: 1 })
})

test('a swap in the middle of a read is not published half-way', async () => {
  const root = project({
    '..1/app.x': '1',
    '..1/app.local.jes': 'b = 1\n',
    '..2/app.x': '2',
    '..2/app.local.jes': 'b = 2\n',
  })
  relink(path.join(root, '..data'), '..1')
  for (const name of ['app.x', 'app.local.jes']) fs.symlinkSync(`..data/${name}`, path.join(root, name))
  const swapping = (text) => {
    relink(path.join(root, '..data'), '..2')
    return { a: Number(text) }
  }
  expect((await watching({}, { root, formats: { '.x': swapping } })).watcher.config).toEqual({ a: 2, b: 2 })
})

test('a parent link is retargeted, and saves in the new folder are seen', async () => {
  const root = project({ '1/app.jes': version(1) })
  relink(path.join(root, 'current'), '1')
  const { reaches, seen, save } = await watching({}, { root, cwd: path.join(root, 'current') })
  for (const n of ROUNDS) {
    save(version(n), `${n}/app.jes`)
    relink(path.join(root, 'current'), `${n}`)
    await reaches({ a: n })
  }
  save(version(54), '43/app.jes')
  await reaches({ a: 54 })
  expect(seen()).toEqual([...EACH_ONCE, '54/54'])
})

describe('a layer appears and goes', () => {
  test.each([
    ['app.local.jes', 'app.local.jes', 'b = 2\n', {}],
    ['app.d/2.jes', 'app.d/2.jes', 'b = 2\n', { 'app.d/1.jes': '' }],
    ['app.d/2.jes', 'app.d', 'b = 2\n', {}],
    ['.env', '.env', 'APP_B=2\n', {}],
    ['app.jes', 'app.jes', 'a = 1\nb = 2\n', { 'config/app.jes': version(1) }],
  ])('%s, by removing %s', async (name, removed, content, more) => {
    const files = name === 'app.jes' ? more : { 'app.jes': version(1), ...more }
    const { save, remove, reaches, seen, errors } = await watching(files, { dotenv: true, envPrefix: 'APP' })
    for (const _ of ROUNDS) {
      save(content, name)
      await reaches({ b: 2 })
      remove(removed)
      await reaches({ b: 1 })
    }
    expect([seen(), errors]).toEqual([ROUNDS.flatMap(() => ['1/2', '1/1']), []])
  })

  test('a $extends target that a failed load asked for', async () => {
    const { watcher, save, reaches, seen } = await watching()
    for (const n of ROUNDS) {
      save(`$extends = 'new${n}/base.jes'\na = ${n}\n`)
      await until(() => expect(watcher.error?.message).toContain(`new${n}/base.jes`))
      save(`b = ${n}\n`, `new${n}/base.jes`)
      await reaches({ b: n })
    }
    expect(seen()).toEqual(EACH_ONCE)
  })

  test('a _FILE secret', async () => {
    const options = { schema: z.object({ token: secret() }), envPrefix: 'APP', env: { APP_TOKEN_FILE: 'run/token' } }
    const { watcher, save, remove, updates } = await watching({ 'app.jes': '', 'run/token': 'first\n' }, options)
    for (const n of ROUNDS) {
      remove('run/token')
      await until(() => expect(watcher.error?.diagnostics[0].code).toBe('not-found'))
      save(`token${n}\n`, 'run/token')
      await until(() => expect(watcher.config.token.reveal()).toBe(`token${n}`))
    }
    expect(updates.map(({ changes }) => changes)).toEqual(ROUNDS.map(() => [{ path: ['token'], kind: 'changed' }]))
  })
})

test('a change between the first load and the start of watching is seen', async () => {
  for (const n of ROUNDS) {
    const root = project({ 'app.jes': version(1) })
    // Validation runs after the read and before any watch exists.
    const schema = z
      .object({ a: z.int(), b: z.int() })
      .refine(({ a }) => a !== 1 || !write(root, { 'app.jes': version(n) }))
    await (await watching({}, { root, schema })).reaches({ a: n })
  }
})
