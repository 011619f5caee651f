import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { watchConfig as watchC12 } from 'c12'
import { stringify, watchConfig } from 'jeson'
import { appConfig } from './inputs.js'
import { folderWith, inProcess, interleaved, rounded, table, target } from './measure.js'

const ALONE = 'The schema alone'

export async function start() {
  const layers = [appConfig(), { debug: true }, { port: 3000 }]
  const whole = { ...appConfig(), debug: true, port: 3000 }
  const cwd = folderWith({
    ...Object.fromEntries(
      ['app', 'app.development', 'app.local'].map((name, index) => [`${name}.jes`, stringify(layers[index])]),
    ),
    ...Object.fromEntries(
      ['default', 'development', 'local'].map((name, index) => [
        `config/${name}.json`,
        JSON.stringify(layers[index], null, 2),
      ]),
    ),
    '.wholerc.json': JSON.stringify(whole, null, 2),
  })
  const sample = (name, validator) => () => {
    const env = { ...process.env, NODE_ENV: 'development' }
    const { milliseconds, config } = inProcess('start-child.js', [name, validator], { cwd, env })
    if (name !== ALONE) assert.deepEqual(config, whole, `${name} agrees`)
    return milliseconds
  }
  const names = ['jeson', 'convict', 'node-config', 'cosmiconfig', 'c12', ALONE]
  const validators = ['', 'zod', 'zod/mini']
  const keyOf = (name, validator) => `${name} ${validator}`.trim()
  const contenders = names.flatMap((name) => validators.map((each) => [keyOf(name, each), sample(name, each)]))
  const times = await interleaved(Object.fromEntries(contenders), 21)
  const cell = (name, validator) => (name === ALONE && !validator ? '' : `${rounded(times[keyOf(name, validator)])} ms`)
  const row = (name) => [name, ...validators.map((each) => cell(name, each))]
  table('Cold start', [['Loader', 'No schema', 'With `zod`', 'With `zod/mini`'], ...names.map(row)])
  target('against node-config', times.jeson / times['node-config'], 0.6)
  target('against convict', times.jeson / times.convict, 1)
}

export async function reload() {
  const base = appConfig()
  // c12 imports a .json file, and so never sees its new content. It reads .jsonc afresh.
  const cwd = folderWith({ 'app.jes': stringify(base), 'peer.config.jsonc': JSON.stringify(base) })
  let heard
  const ours = await watchConfig({ cwd })
  ours.subscribe(({ config }) => heard(config))
  const peer = await watchC12({ cwd, name: 'peer', onUpdate: ({ newConfig }) => heard(newConfig.config) })
  const sample = (name, write) => async (round) => {
    const next = { ...base, port: 9000 + round }
    const text = write(next)
    // Each is an ordinary save, well apart from the one before.
    await sleep(200)
    const startedAt = performance.now()
    const config = await new Promise((resolve) => {
      heard = resolve
      fs.writeFileSync(path.join(cwd, name), text)
    })
    const milliseconds = performance.now() - startedAt
    assert.deepEqual(config, next)
    return milliseconds
  }
  const times = await interleaved(
    { jeson: sample('app.jes', stringify), c12: sample('peer.config.jsonc', JSON.stringify) },
    21,
  )
  await Promise.all([ours.close(), peer.unwatch()])
  table('From save to subscriber', [
    ['jeson', 'c12'],
    [`${rounded(times.jeson)} ms`, `${rounded(times.c12)} ms`],
  ])
  target('against c12', times.jeson / times.c12, 0.35)
}
