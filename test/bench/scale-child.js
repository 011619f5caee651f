// Usage: scale-child.js <work> <size>. Does one piece of work, and prints its time and the memory that it needed.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { loadConfigSync, parse, parseStream, watchConfig } from 'jeson'
import { loopingHost, pastTheLimits, withinTheLimits } from '../long/extremes.js'
import { appConfig } from './inputs.js'
import { folderWith } from './measure.js'

const [name, sizeText] = process.argv.slice(2)
const size = Number(sizeText)
const flat = (text) => Buffer.from(text).toString()

const numbered = (stem, value) => Object.fromEntries(Array.from({ length: size }, (_, n) => [stem + n, value]))

function refusing(work) {
  return () => assert.throws(work, { name: 'JesonError' })
}

/** Each sets its work up, and gives the function to measure. */
const works = {
  layers() {
    const layer = (_, n) => [`app.d/${n}.jes`, `shared { key${n} = ${n} } list += [${n}]`]
    const cwd = folderWith({ 'app.jes': '', ...Object.fromEntries(Array.from({ length: size }, layer)) })
    return () => assert.equal(loadConfigSync({ cwd }).config.list.length, size)
  },
  async 'validation errors'() {
    const { z } = await import('zod')
    const cwd = folderWith({ 'app.jes': withinTheLimits['keys in a dictionary'][1](size) })
    return refusing(() => loadConfigSync({ cwd, schema: z.record(z.string(), z.string()) }))
  },
  async 'unknown keys, against a schema as wide'() {
    const { z } = await import('zod')
    const schema = z.object(numbered('known', z.int().optional()))
    const files = [{ name: 'app.jes', text: JSON.stringify(numbered('other', 1)) }]
    return () => assert.equal(loadConfigSync({ files, schema, onWarning() {} }).warnings.length, size)
  },
  async 'path subscribers that all change'() {
    const file = { name: 'app.jes', text: JSON.stringify(numbered('key', 1)) }
    const watcher = await watchConfig({ files: [file] })
    let calls = 0
    for (const key of Object.keys(watcher.config)) watcher.subscribe(key, () => calls++)
    file.text = JSON.stringify(numbered('key', 2))
    return async () => {
      await watcher.reload()
      assert.equal(calls, size)
      await watcher.close()
    }
  },
  'entries, with 100 syntax errors'() {
    const entry = (_, n) => `key${n} { list [1, 'x'], value = ${n % (size / 100) === 0 ? '30s' : n} }`
    const files = [{ name: 'app.jes', text: flat(Array.from({ length: size }, entry).join(' ')) }]
    return refusing(() => loadConfigSync({ files }))
  },
  'a streamed value, in 16-byte chunks'() {
    const bytes = Buffer.from(`{ list [${'1234567,'.repeat(size / 8)}] }`)
    function* chunks() {
      for (let offset = 0; offset < bytes.length; offset += 16) yield bytes.subarray(offset, offset + 16)
    }
    return async () => {
      for await (const { list } of parseStream(chunks(), { documents: 'many' })) assert.equal(list.length, size / 8)
    }
  },
  stream() {
    const chunk = Buffer.from(`${JSON.stringify(appConfig().cache)}\n`.repeat(200))
    const count = Math.ceil(size / chunk.length)
    return async () => {
      let values = 0
      for await (const _ of parseStream(new Array(count).fill(chunk), { documents: 'many' })) values++
      assert.equal(values, count * 200)
    }
  },
  async idle() {
    const watcher = await watchConfig({
      cwd: folderWith({ 'app.jes': 'a = 1\n', 'app.local.jes': 'a = 2\n' }),
      poll: size || false,
    })
    await new Promise((resolve) => setTimeout(resolve, 3000))
    return () => new Promise((resolve) => setTimeout(resolve, 10_000)).then(watcher.close)
  },
  'parse a file': () => () => parse(fs.readFileSync(process.argv[4])),
  'load a file': () => () => loadConfigSync({ files: [process.argv[4]] }),
}

function setUp() {
  if (works[name]) return works[name]()
  const text = flat((pastTheLimits[name] ?? withinTheLimits[name])[1](size))
  const read = () => parse(text, { host: loopingHost, onWarning() {} })
  return pastTheLimits[name] ? refusing(read) : read
}

const work = await setUp()
globalThis.gc()
const before = { time: performance.now(), memory: process.memoryUsage.rss(), cpu: process.cpuUsage() }
await work()
const milliseconds = performance.now() - before.time
const { user, system } = process.cpuUsage(before.cpu)
// On Linux, maxRSS starts at the size of the parent process.
const status = process.platform === 'linux' ? fs.readFileSync('/proc/self/status', 'utf8') : ''
const peak = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS)
const mebibytes = (peak * 1024 - before.memory) / 2 ** 20
console.log(JSON.stringify({ milliseconds, mebibytes, cpuShare: (user + system) / 1000 / milliseconds }))
