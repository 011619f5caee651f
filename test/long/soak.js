// Usage: node --expose-gc soak.js [changes] [seed]. Watches a config while a second process keeps changing it.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { on } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { loadConfigSync, watchConfig } from 'jeson'
import { z } from 'zod'

const [count = 10_000, seed = 1] = process.argv.slice(2).map(Number)
const root = fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-soak-'))
fs.writeFileSync(path.join(root, 'package.json'), '{}')

// Every key has a default, so the schema lets a cut-off file through, and only the watcher can stop it.
const number = z.number().default(-1)
const schema = z.object({
  first: number,
  last: number,
  pair: number,
  twin: number,
  list: z.array(z.number()).default([]),
  extra: z.boolean().default(false),
})
const options = { cwd: path.join(root, 'current'), schema }

/** Open files, and on Linux the kernel's watches behind them. */
function handles() {
  if (!fs.existsSync('/proc/self/fdinfo')) return process.getActiveResourcesInfo().length
  const infos = fs
    .readdirSync('/proc/self/fdinfo')
    .map((name) => `/proc/self/fdinfo/${name}`)
    .filter(fs.existsSync)
  return infos.length + infos.flatMap((info) => fs.readFileSync(info, 'utf8').match(/^inotify/gm) ?? []).length
}

const writer = fork(new URL('soak-writer.js', import.meta.url), [root, count, seed])
process.on('exit', () => {
  writer.kill()
  fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 })
})

const tally = { published: 0, refused: 0 }
const wrong = []
const samples = []
let watcher
let last
for await (const [message] of on(writer, 'message')) {
  if (message === 'ready') {
    watcher = await watchConfig({ ...options, onError: () => tally.refused++ })
    watcher.subscribe(({ config, previous, changes }) => {
      tally.published++
      const isWhole =
        config.first >= 0 &&
        config.last === config.first &&
        config.list[0] === config.first &&
        config.pair === config.twin
      if (!isWhole || config.first < previous.first || changes.length === 0) wrong.push({ previous, config })
    })
    writer.send('start')
  } else if (message === 'measure') {
    globalThis.gc()
    samples.push({ heap: process.memoryUsage().heapUsed / 2 ** 20, handles: handles() })
  } else {
    ;({ last } = message)
    break
  }
}

const onDisk = loadConfigSync(options).config
for (let waited = 0; !isDeepStrictEqual(watcher.config, onDisk) && waited < 10_000; waited += 10) await sleep(10)
await watcher.close()

assert.deepEqual(wrong, [], 'every published config is a whole one, in order')
assert.deepEqual(
  [watcher.config, watcher.config.first, watcher.error],
  [onDisk, last, undefined],
  'it ends on what is on disk',
)
assert.ok(tally.published > count / 10 && tally.refused > 0, `the run means something: ${JSON.stringify(tally)}`)
const [early, late] = [samples[2], samples.at(-1)]
const mostHandles = Math.max(...samples.map((sample) => sample.handles))
assert.ok(late.heap < early.heap + 2, `the heap stays flat: ${early.heap} MiB, then ${late.heap} MiB`)
assert.ok(mostHandles <= samples[0].handles + 12, `handles stay flat: ${samples.map((sample) => sample.handles)}`)
console.log(
  `${count} changes from seed ${seed}: ${tally.published} configs published, ${wrong.length} wrong, ${tally.refused} refusals`,
)
console.log(`heap in MiB at each tenth: ${samples.map(({ heap }) => heap.toFixed(1)).join(' ')}`)
console.log(`handles at each tenth: ${samples.map((sample) => sample.handles).join(' ')}`)
