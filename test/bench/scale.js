import path from 'node:path'
import { stringify } from 'jeson'
import { pastTheLimits, withinTheLimits } from '../long/extremes.js'
import { appConfig } from './inputs.js'
import { folderWith, inProcess, median, rounded, table, target } from './measure.js'

const run = (args, heap = 512) =>
  inProcess('scale-child.js', args.map(String), { flags: ['--expose-gc', `--max-old-space-size=${heap}`] })

export function scaling() {
  const sizes = {
    ...Object.fromEntries(Object.entries(withinTheLimits).map(([name, [size]]) => [name, size])),
    'validation errors': 50_000,
    'entries, with 100 syntax errors': 100_000,
    'unknown keys, against a schema as wide': 10_000,
    'path subscribers that all change': 10_000,
    layers: 2000,
    'a streamed value, in 16-byte chunks': 8_000_000,
  }
  const results = Object.entries(sizes).map(([name, size]) => {
    const rounds = [0, 1, 2, 3, 4].map(() => [run([name, size / 10]), run([name, size])])
    const [time, memory] = ['milliseconds', 'mebibytes'].map((figure) =>
      [0, 1].map((side) => median(rounds.map((round) => round[side][figure]))),
    )
    return { name, size, time, memory }
  })
  const growth = ([small, large], unit) => `${rounded(large)} ${unit}, ${rounded(large / small)}×`
  const row = ({ name, size, time, memory }) => [
    name,
    size.toLocaleString('en'),
    growth(time, 'ms'),
    growth(memory, 'MiB'),
  ]
  table('Ten times the input', [
    ['Input', 'Size', 'Time, and against a tenth', 'Memory, and against a tenth'],
    ...results.map(row),
  ])
  for (const { name, time, memory } of results)
    target(`${name}, time or memory`, Math.max(time[1] / time[0], memory[1] / memory[0]), 12)
}

export function limits() {
  const row = (name) => [name, `${rounded(median([0, 1, 2].map(() => run([name, 0]).milliseconds)))} ms`]
  table('Refusing, under a 512 MB heap', [['Input', 'Time'], ...Object.keys(pastTheLimits).map(row)])
}

export function footprint() {
  const part = stringify(appConfig())
  const large = Array.from({ length: Math.ceil(1e7 / part.length) }, (_, n) => `part${n} {\n${part}}\n`).join('')
  const file = path.join(folderWith({ 'large.jes': large }), 'large.jes')
  const cost = ({ milliseconds, mebibytes }) => `${rounded(milliseconds)} ms, ${rounded(mebibytes)} MiB at the peak`
  table('Footprint', [
    ['What', 'Cost'],
    ['`parse` on a 10 MB file', cost(run(['parse a file', 0, file]))],
    ['`loadConfig` on a 10 MB file', cost(run(['load a file', 0, file]))],
    ['1 GB through `parseStream`, in a 64 MB heap', cost(run(['stream', 1e9], 64))],
    ['An idle watcher', `${rounded(run(['idle', 0]).cpuShare * 100)}% of a core`],
    ['An idle watcher with `poll: true`', `${rounded(run(['idle', 100]).cpuShare * 100)}% of a core`],
  ])
}
