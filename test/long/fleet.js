// Usage: node fleet.js [changes] [seed]. A model of fleets that follow three sources over a bad network, and restart.
//
// The oracle knows only what was published. Every config that a watcher holds must be one that a process with a perfect
// network would have accepted at some time, and each watcher must end on the last one. The app's `accept` refuses some
// configs, and it reverts others, which must then stay away until their texts change.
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

/** The app refuses the first of these flags, and finds out too late that the second is harmful. */
const [UNWANTED, HARMFUL] = [111, 999]

const EVENTS = [
  'changes',
  'bad pushes',
  'held',
  'refused by accept',
  'reverts',
  'restarts',
  'restarts in an outage',
  'deleted caches',
]
const tally = Object.fromEntries(EVENTS.map((name) => [name, 0]))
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
    isValid =
      Object.values(published).every(Number.isInteger) && published.pool <= published.max && published.flag !== UNWANTED
    if (isValid) accepted.set(fingerprintOf(published), serial)
    tally[isValid ? 'changes' : 'bad pushes']++
  }

  function publishAtRandom() {
    const source = random.pick(Object.keys(KEYS))
    const value = source === 'limits' ? 150 + random.below(300) : 100 + random.below(120)
    publish(source, random.pick([...Array(28).fill(value), 'text', UNWANTED]))
  }

  function mend() {
    if (!Number.isInteger(published.flag) || published.flag === UNWANTED) publish('flags', 100)
    if (!isValid) publish('limits', 500)
    if (!isValid) publish('pool', 100)
  }

  async function accept({ config }) {
    await sleep(random.pick([0, 0, 2]))
    if (config.flag !== UNWANTED) return
    tally['refused by accept']++
    throw new Error('this flag is unwanted')
  }

  /** The harmful push that has been reverted, which no watcher may hold from then on. */
  let revertedId

  function check(config, previous) {
    tally.held++
    const [place, placeBefore] = [config, previous ?? config].map((each) => accepted.get(fingerprintOf(each)))
    const isOutOfOrder = place < placeBefore && previous.flag !== HARMFUL
    if (place === undefined || isOutOfOrder || config.flagId === revertedId)
      wrong.push({ fleet: index, config, previous })
  }

  async function start() {
    const quiet = { onError() {}, onWarning() {} }
    const watcher = await watchConfig({
      files: [],
      schema,
      accept,
      remote: store.sources(),
      remoteCache,
      grace: 2,
      ...quiet,
    })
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
  async function restartInOutage(deletesCache) {
    if (deletesCache) {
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
    // A watch that began with junk knows no better until the store tells it.
    store.publish('flags', store.texts.flags)
    // A change goes ahead without a source that has been down for five seconds, as it may have been on a busy machine.
    const isUp = ({ remote }) => remote.every(({ error }) => !error)
    await until(
      () => watchers.every(isUp),
      () => 'every source is read again',
    )
    tally['restarts in an outage']++
  }

  /** Every watcher reverts. Neither a restart nor the changes of other sources may bring the harmful text back. */
  async function pushAndRevert() {
    const good = fingerprintOf(published)
    publish('flags', UNWANTED)
    const hasRefused = ({ error }) => error?.diagnostics[0].code === 'change-refused'
    await until(
      () => watchers.every(hasRefused),
      () => 'every watcher refuses an unwanted flag',
    )
    publish('flags', HARMFUL)
    await allEndOnLast()
    await Promise.all(watchers.map((watcher) => watcher.revert('the error rate rose')))
    revertedId = published.flagId
    publish('limits', 500)
    await restart(random.below(WATCHERS))
    for (const { config } of watchers)
      if (fingerprintOf(config) !== good) wrong.push({ fleet: index, afterRevert: config, good })
    publish('flags', 100)
    await allEndOnLast()
    tally.reverts++
  }

  for (const source of Object.keys(KEYS)) publish(source, 100)
  const watchers = []
  while (watchers.length < WATCHERS) watchers.push(await start())

  for (let round = 1; tally.changes + tally['bad pushes'] < changes && wrong.length === 0; round++) {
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
    if (round % 4 === 0) await pushAndRevert()
    if (round % 5 === 0) await restartInOutage(round % 10 === 0)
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
