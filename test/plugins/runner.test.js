// Whatever a definition's code does, a build ends with a clear result, and leaves nothing running.
import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkout, installedProject, until } from '../support/index.js'

const esbuild = createRequire(path.join(checkout, 'package.json')).resolve('esbuild')

const BUILD = `const fs = require('node:fs')
  const options = { entryPoints: ['main.js'], bundle: true, write: false, logLevel: 'silent' }
  async function build() {
    const plugins = [require('jeson/esbuild')()]
    const { errors } = await require(${JSON.stringify(esbuild)}).build({ ...options, plugins }).catch((failure) => failure)
    console.log(errors.map(({ text }) => text).join('\\n') || 'built')
  }`

/** Runs a build script to its end. The definition notes the id of each process that runs it. */
async function built(code, script = 'build()') {
  const cwd = installedProject({
    'jeson.config.mjs': `import fs from 'node:fs'\nimport { z } from 'zod'\nfs.appendFileSync('pids', process.pid + ' ')\n${code}`,
    'main.js': "import './app.jes'",
    'app.jes': 'port = 1',
    'build.cjs': `${BUILD}\n${script}`,
  })
  const output = await new Promise((resolve) =>
    execFile(process.execPath, ['build.cjs'], { cwd }, (_, stdout, stderr) => resolve(stdout + stderr)),
  )
  const pids = fs.readFileSync(path.join(cwd, 'pids'), 'utf8').trim().split(' ').map(Number)
  // Where nothing reaps orphans, one that has ended stays in the table, with no command line.
  const isRunning = (pid) =>
    process.kill(pid, 0) && (process.platform !== 'linux' || fs.readFileSync(`/proc/${pid}/cmdline`).length > 0)
  for (const pid of pids) await until(() => expect(() => assert.ok(isRunning(pid))).toThrow())
  return { output, runs: pids.length }
}

const BLOCK = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)'
const refining = (code) => `export default { schema: z.object({ port: z.int().refine(async () => { ${code} }) }) }`
const whenLoading = (code) => `build()
  const timer = setInterval(() => { if (fs.existsSync('pids') && fs.statSync('pids').size) { clearInterval(timer); ${code} } }, 20)`

describe('a definition', { timeout: 150_000 }, () => {
  // One test, so that the two wait side by side.
  test('that hangs fails the build with its name, and one that never loads is waited for only once', async () => {
    const error = (activity) => `jeson.config.mjs  cannot use this module: it was still ${activity} after 60 seconds.\n`
    expect(await Promise.all([built(BLOCK, 'build().then(build)'), built(refining(BLOCK))])).toEqual([
      { output: error('loading').repeat(2), runs: 1 },
      { output: error('working on a file'), runs: 1 },
    ])
  })

  test('that crashes fails the build with the cause, and the next build runs it again', async () => {
    const crash = refining("await new Promise(() => setTimeout(() => { throw new Error('no socket') }))")
    const error = 'jeson.config.mjs  cannot use this module: no socket\n'
    expect(await built(crash, 'build().then(build)')).toEqual({ output: error + error, runs: 2 })
  })

  test('may print, signal a process manager and leave a timer running, and runs once for two builds', async () => {
    const code = "console.log('hello')\nprocess.send('ready')\nsetInterval(() => {}, 1000)\nexport default {}"
    expect(await built(code, 'build().then(build)')).toEqual({ output: 'hello\nbuilt\nbuilt\n', runs: 1 })
  })

  test('that hangs does not outlive a bundler that is killed', async () => {
    expect(await built(BLOCK, whenLoading("process.kill(process.pid, 'SIGKILL')"))).toMatchObject({ runs: 1 })
  })

  test('that is mended while it hangs serves the build that was waiting too', async () => {
    const mend = "fs.writeFileSync('jeson.config.mjs', 'export default {}'); build()"
    expect(await built(BLOCK, whenLoading(mend))).toMatchObject({ output: 'built\nbuilt\n' })
  })
})
