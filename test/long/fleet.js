// Usage: node fleet.js [changes] [seed]. A model of fleets that follow three sources over a bad network, and restart.
//
// The oracle knows only what was published. Every config that a watcher holds must be one that a process with a perfect
// network would have accepted at some time, and each watcher must end on the last one.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { watchConfig } from 'jeson'
import { z } from 'zod'
import { FAULT_NAMES, fleetStore } from './fleet-store.js'
import { randomFrom } from './random.js'

const [changes = 1_000_000, seed = 1] = process.argv.slice(2).map(Number)
const FLEETS = 4
const WATCHERS = 3

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-fleet-'))
process.on('exit', () => fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 }))

// Every key has a default, so the schema lets a lost layer through, and only the loader can stop it.
const number = z.int().default(-1)
const schema = z
  .object({ max: number, maxId: number, pool: number, poolId: number, flag: number, flagId: number })
  .refine(({ pool, max }) => pool <= max)

/** The key that each source sets. */
const KEYS = { limits: 'max', pool: 'pool', flags: 'flag' }

const tally = { changes: 0, held: 0, restarts: 0, 'restarts in an outage': 0, 'deleted caches': 0, 'bad pushes': 0 }
const faults = Object.fromEntries(FAULT_NAMES.map((name) => [name, 0]))
const wrong = []

const fingerprintOf = (config) => JSON.stringify(Object.entries(config).sort())

async function until(condition, describe) {
  const deadline = performance.now() + 30_000
  while (!condition()) {
    assert.ok(performance.now() < deadline, describe())
    await sleep(2)
  }
}

async function runFleet(index) {
  const random = randomFrom(seed * 1000 + index)
  const store = await fleetStore(randomFrom(seed * 2000 + index), (name) => faults[name]++)
  const remoteCache = path.join(root, `${index}`)

  /** What the sources hold now, and the configs that a perfect process would have accepted, with their order. */
  const published = {}
  const accepted = new Map()
  let isValid = false
  let serial = 1e11

  function publish(source, value) {
    const key = KEYS[source]
    Object.assign(published, { [key]: value, [`${key}Id`]: ++serial })
    store.publish(source, `${key} = ${JSON.stringify(value)}\n${key}Id = ${serial}`)
    isValid = Object.values(published).every(Number.isInteger) && published.pool <= published.max
    if (isValid) accepted.set(fingerprintOf(published), serial)
    tally[isValid ? 'changes' : 'bad pushes']++
  }

  function publishAtRandom() {
    const source = random.pick(Object.keys(KEYS))
    const value = source === 'limits' ? 150 + random.below(300) : 100 + random.below(120)
    publish(source, random.below(30) === 0 ? 'text' : value)
  }

  function mend() {
    if (!Number.isInteger(published.flag)) publish('flags', 100)
    if (!isValid) publish('limits', 500)
    if (!isValid) publish('pool', 100)
  }

  function check(config, previous) {
    tally.held++
    const [place, placeBefore] = [config, previous ?? config].map((each) => accepted.get(fingerprintOf(each)))
    if (place === undefined || place < placeBefore) wrong.push({ fleet: index, config, previous })
  }

  async function start() {
    const quiet = { onError() {}, onWarning() {} }
    const watcher = await watchConfig({ files: [], schema, remote: store.sources(), remoteCache, grace: 2, ...quiet })
    check(watcher.config)
    watcher.subscribe(({ config, previous }) => check(config, previous))
    return watcher
  }

  async function restart(position) {
    await watchers[position].close()
    watchers[position] = await start()
    tally.restarts++
  }

  const isOnLast = ({ config }) => fingerprintOf(config) === fingerprintOf(published)
  const allEndOnLast = () =>
    until(
      () => watchers.every(isOnLast),
      () => JSON.stringify({ published, held: watchers.map(({ config, remote }) => ({ config, remote })) }),
    )
  const isCached = () => {
    const name = fs.readdirSync(remoteCache).find((each) => each.endsWith('.sets.json'))
    const [newest = []] = name ? JSON.parse(fs.readFileSync(path.join(remoteCache, name))).sets : []
    return `${newest.map(({ texts }) => texts[0].text)}` === `${Object.values(store.texts)}`
  }

  /** With every source down, a start has nothing but the cache. */
  async function restartInOutage() {
    if (random.below(3) === 0) {
      for (const name of fs.readdirSync(remoteCache))
        if (name.endsWith('.json')) fs.rmSync(path.join(remoteCache, name), { force: true })
      tally['deleted caches']++
    }
    await until(isCached, () => 'the cache has the last set')
    store.isDown = true
    const position = random.below(WATCHERS)
    await restart(position)
    if (!isOnLast(watchers[position])) wrong.push({ fleet: index, fromCache: watchers[position].config, published })
    store.isDown = false
    tally['restarts in an outage']++
  }

  for (const source of Object.keys(KEYS)) publish(source, 100)
  const watchers = []
  while (watchers.length < WATCHERS) watchers.push(await start())

  while (tally.changes + tally['bad pushes'] < changes && wrong.length === 0) {
    store.faultsIn100 = random.pick([0, 5, 20])
    const restarting = random.below(3) === 0 && sleep(random.below(20)).then(() => restart(random.below(WATCHERS)))
    for (let left = 1 + random.below(200); left > 0; left--) {
      publishAtRandom()
      // Most pushes are overtaken at once, so a reading often falls between two.
      if (random.below(12) === 0) await sleep(random.pick([1, 1, 4, 25]))
    }
    await restarting
    mend()
    await allEndOnLast()
    if (random.below(6) === 0) await restartInOutage()
  }
  await Promise.all(watchers.map((watcher) => watcher.close()))
  store.close()
}

await Promise.all(Array.from({ length: FLEETS }, (_, index) => runFleet(index)))

assert.deepEqual(wrong, [], 'every config that was held is one that was published and valid')
const counts = Object.entries({ ...tally, ...faults })
assert.ok(
  counts.every(([, count]) => count > 0),
  `the run met everything: ${counts}`,
)
console.log(`seed ${seed}, ${FLEETS} fleets of ${WATCHERS} watchers: ${wrong.length} wrong`)
console.log(counts.map(([name, count]) => `${name}: ${count}`).join('\n'))
