// A cold start on a real app's config: PeerTube's, from the folder that `PEERTUBE` names.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { folderWith, here, interleaved, rounded, table } from './measure.js'

const timed = (load) => `const start = performance.now()
const config = ${load}
const milliseconds = performance.now() - start
console.log(JSON.stringify({ milliseconds, config }, function (key, value) { return this[key]?.reveal?.() ?? value }))`

const loadWith = (options) => `(await (await import('jeson')).loadConfig(${options})).config`

const STARTS = {
  'node-config': "(await import('config')).default",
  'jeson, no schema': loadWith("(await import('jeson/node-config')).nodeConfig()"),
  'jeson, the generated schema': loadWith("(await import('./settings.js')).default"),
}

export async function peertube() {
  const source = process.env.PEERTUBE ?? fileURLToPath(new URL('../../../shared/data/peertube', import.meta.url))
  if (!fs.existsSync(source)) return console.log("\nSet PEERTUBE to a folder with PeerTube's config folder in it.")
  const scripts = Object.values(STARTS).map((load, index) => [`${index}.js`, timed(load)])
  const cwd = folderWith({ 'package.json': '{ "type": "module" }', ...Object.fromEntries(scripts) })
  fs.mkdirSync(path.join(cwd, 'config'))
  for (const [from, to] of Object.entries({
    'default.yaml': 'default.yaml',
    'production.yaml.example': 'production.yaml',
  }))
    fs.copyFileSync(path.join(source, 'config', from), path.join(cwd, 'config', to))
  fs.symlinkSync(path.join(here, 'node_modules'), path.join(cwd, 'node_modules'))
  const run = (...args) => execFileSync(process.execPath, args, { cwd, env: { NODE_ENV: 'production' }, stdio: 'pipe' })
  run(path.join(here, '../../dist/cli.js'), 'init', '--from', 'config')
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ['./jeson.config.js'],
    outfile: 'settings.js',
    bundle: true,
    format: 'esm',
    packages: 'external',
  })

  const expected = JSON.parse(run('0.js')).config
  const sample = (name, index) => () => {
    const { milliseconds, config } = JSON.parse(run(`${index}.js`))
    assert.deepEqual(config, expected, `${name} agrees`)
    return milliseconds
  }
  const names = Object.keys(STARTS)
  const times = await interleaved(Object.fromEntries(names.map((name, index) => [name, sample(name, index)])), 21)
  table("Cold start on PeerTube's config", [names, names.map((name) => `${rounded(times[name])} ms`)])
}
