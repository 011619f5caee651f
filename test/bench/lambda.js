// What reading the config adds to the start of a bundled Lambda handler.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'
import { stringify } from 'jeson'
import jeson from 'jeson/esbuild'
import { appConfig } from './inputs.js'
import { folderWith, here, interleaved, rounded, table, target } from './measure.js'

const LOAD = "import { loadConfigSync } from 'jeson'\nexport const { config } = loadConfigSync()"

const NONE = 'No config'

const MODULES = {
  [NONE]: ['none.ts', 'export const config = {}'],
  'A `*.jeson.ts` module': ['values.jeson.ts', LOAD],
  '`loadConfigSync`': ['loader.ts', LOAD],
  convict: [
    'convict.ts',
    "import convict from 'convict'\nexport const config = convict({}).loadFile('app-data.json').getProperties()",
  ],
}

// The clock is outside the bundle, so that compiling it counts. An empty bundle first warms `require` itself.
const START = `require('./empty.cjs')
  const start = performance.now()
  const { config } = require(process.argv[1])
  console.log(JSON.stringify({ milliseconds: performance.now() - start, config }))`

export async function lambda() {
  const expected = appConfig()
  const cwd = folderWith({
    'app.jes': stringify(expected),
    'app-data.json': JSON.stringify(expected, null, 2),
    'empty.cjs': '',
    ...Object.fromEntries(Object.values(MODULES)),
  })
  fs.symlinkSync(path.join(here, 'node_modules'), path.join(cwd, 'node_modules'))
  const contenders = {}
  for (const [name, [entry]] of Object.entries(MODULES)) {
    const outfile = path.join(cwd, `${entry}.cjs`)
    const options = { bundle: true, minify: true, platform: 'node', plugins: [jeson()] }
    await build({ absWorkingDir: cwd, entryPoints: [entry], outfile, ...options })
    contenders[name] = () => {
      const { milliseconds, config } = JSON.parse(execFileSync(process.execPath, ['-e', START, outfile], { cwd }))
      assert.deepEqual(config, name === NONE ? {} : expected, `${name} agrees`)
      return milliseconds
    }
  }
  const times = await interleaved(contenders, 21)
  table('In a bundled Lambda handler', [
    ['Config', 'Loading its bundle'],
    ...Object.entries(times).map(([name, time]) => [name, `${rounded(time)} ms`]),
  ])
  target('what a *.jeson.ts module adds, in ms', times['A `*.jeson.ts` module'] - times[NONE], 1)
}
