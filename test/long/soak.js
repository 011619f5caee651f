// Usage: node --expose-gc soak.js [changes] [seed]. Watches several configs while a second process keeps changing them.
import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { on } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import v8 from 'node:v8'
import { loadConfig, watchConfig } from 'jeson'
import { fromUrl } from 'jeson/remote'
import { z } from 'zod'

const [count = 100_000, seed = 1] = process.argv.slice(2).map(Number)
const root = fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-soak-'))
fs.writeFileSync(path.join(root, 'package.json'), '{}')

/** One for each watcher. Those of the kind `both` have a `ConfigFile` over their files on disk, and `disk+url` a URL. */
const KINDS = ['disk', 'disk', 'disk', 'disk', 'polled', 'both', 'both', 'both', 'text', 'text', 'url', 'disk+url']

// Every key has a default, so the schema lets a cut-off file through, and only the watcher can stop it.
const number = z.number().default(-1)
const schema = z.object({
  first: number,
  last: number,
  pair: number,
  twin: number,
  list: z.array(z.number()).default([]),
  extra: z.boolean().default(false),
  sent: number,
  echo: number,
})

/** Open files, and on Linux the kernel's watches behind them. */
function handles() {
  if (!fs.existsSync('/proc/self/fdinfo')) return process.getActiveResourcesInfo().length
  const infos = fs
    .readdirSync('/proc/self/fdinfo')
    .map((name) => `/proc/self/fdinfo/${name}`)
    .filter(fs.existsSync)
  return infos.length + infos.flatMap((info) => fs.readFileSync(info, 'utf8').match(/^inotify/gm) ?? []).length
}

/** In MiB. Compiled code is left out: it grows while the process warms up, which is all of a short run. */
function dataOnHeap() {
  const used = v8.getHeapStatistics().used_heap_size
  const { code_and_metadata_size: code, bytecode_and_metadata_size: bytecode } = v8.getHeapCodeStatistics()
  return (used - code - bytecode) / 2 ** 20
}

function sourceOf(kind, index) {
  const listeners = new Set()
  const remote = {
    name: 'remote.jes',
    text: 'sent = 0\necho = sent\n',
    subscribe: (listener) => listeners.add(listener) && (() => listeners.delete(listener)),
  }
  const hasDisk = kind !== 'text' && kind !== 'url'
  const files = { both: ['app.jes', 'app.local.jes', remote], text: [remote], url: [] }[kind]
  const options = { cwd: hasDisk ? path.join(root, `${index}/current`) : root, schema, files }
  return { kind, hasDisk, options, remote, listeners, published: 0, refused: 0 }
}

const wrong = []

const remoteCache = path.join(root, 'cache')
const loadNow = ({ options, url }, more) => loadConfig({ ...options, remote: url && [fromUrl(url)], ...more })

async function watch(source) {
  const { kind, hasDisk, options, url } = source
  const remote = url && { remote: [fromUrl(url, { interval: 5, timeout: 150 })], remoteCache, onWarning() {} }
  source.watcher = await watchConfig({
    ...options,
    ...remote,
    ...(!hasDisk && { grace: 10 }),
    poll: kind === 'polled' && 20,
    onError: () => source.refused++,
  })
  source.watcher.subscribe(({ config, previous, changes }) => {
    source.published++
    const { first, last, list, pair, twin, sent, echo } = config
    const isDiskWhole = !hasDisk || (first >= 0 && last === first && list[0] === first && pair === twin)
    const isTextWhole = !(options.files || url) || (sent >= 0 && echo === sent)
    const isInOrder = first >= previous.first && sent >= previous.sent
    if (!isDiskWhole || !isTextWhole || !isInOrder || changes.length === 0) wrong.push({ kind, previous, config })
  })
}

let restarts = 0

/** The store is at fault meanwhile, so the new watcher must start from the cache. */
async function restart(source) {
  await source.watcher.close()
  const { config: previous } = source.watcher
  await watch(source)
  const { config, remote } = source.watcher
  // A load that the close overtook may have reached the cache.
  if (config.sent < previous.sent || config.echo !== config.sent || !remote[0].staleSince)
    wrong.push({ kind: 'restart', previous, config })
  restarts++
  writer.send('restarted')
}

const sources = KINDS.map(sourceOf)
const writer = fork(new URL('soak-writer.js', import.meta.url), [root, count, seed, ...KINDS])
process.on('exit', () => {
  writer.kill()
  fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 })
})

const samples = []
let lasts
let tallies
for await (const [message] of on(writer, 'message')) {
  if (message.urls) {
    for (const [index, url] of message.urls.entries()) sources[index].url = url ?? undefined
    // This fills the cache, since on a busy machine a first request may outlast the watchers' short timeout.
    for (const source of sources) if (source.url) await loadNow(source, { remoteCache })
    await Promise.all(sources.map(watch))
    writer.send('start')
  } else if (message === 'measure') {
    // fetch lets go of a request only in a finalizer, which runs some time after a collection.
    globalThis.gc()
    await sleep(20)
    globalThis.gc()
    samples.push({ heap: dataOnHeap(), handles: handles() })
  } else if (message.restart) {
    void restart(sources[message.index])
  } else if (message.text !== undefined) {
    sources[message.index].remote.text = message.text
    for (const listener of sources[message.index].listeners) listener()
  } else {
    ;({ lasts, tallies } = message)
    break
  }
}

for (const [index, { kind, watcher, listeners }] of sources.entries()) {
  const expected = (await loadNow(sources[index])).config
  const isSettled = () => isDeepStrictEqual(watcher.config, expected) && !watcher.error
  for (let waited = 0; !isSettled() && waited < 10_000; waited += 10) await sleep(10)
  await watcher.close()
  const { config, error } = watcher
  const ending = [config, { first: config.first, sent: config.sent }, error, listeners.size]
  assert.deepEqual(ending, [expected, lasts[index], undefined, 0], `the ${kind} watcher ends on the last change`)
}

writer.disconnect()

assert.deepEqual(wrong, [], 'every published config is a whole one, in order')
const [published, refused] = ['published', 'refused'].map((tally) =>
  sources.reduce((sum, each) => sum + each[tally], 0),
)
assert.ok(
  sources.every((each) => each.published > 0) && published > count / 10 && refused > 0,
  `the run means something: ${published}, ${refused}`,
)
const faults = Object.keys(tallies[0]).map((name) => [name, tallies.reduce((sum, tally) => sum + tally[name], 0)])
faults.push(['restart from the cache', restarts])
assert.ok(
  faults.every(([, times]) => times > 0),
  `every remote fault was met: ${faults}`,
)
const [early, late] = [samples[2], samples.at(-1)]
const mostHandles = Math.max(...samples.map((sample) => sample.handles))
assert.ok(late.heap < early.heap + 2, `the heap stays flat: ${early.heap} MiB, then ${late.heap} MiB`)
assert.ok(
  mostHandles <= samples[0].handles + 4 * KINDS.length,
  `handles stay flat: ${samples.map((sample) => sample.handles)}`,
)
console.log(
  `${count} changes from seed ${seed}, under ${KINDS.length} watchers: ${published} configs published, ${wrong.length} wrong, ${refused} refusals`,
)
console.log(`remote faults: ${faults.map(([name, times]) => `${name} ${times}`).join(', ')}`)
console.log(`heap in MiB at each tenth: ${samples.map(({ heap }) => heap.toFixed(1)).join(' ')}`)
console.log(`handles at each tenth: ${samples.map((sample) => sample.handles).join(' ')}`)
