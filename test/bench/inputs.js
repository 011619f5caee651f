import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { stringify } from 'jeson'
import { randomFrom } from '../long/random.js'

const WORDS =
  'cache queue search billing mail auth media audit export report session upload gateway worker index'.split(' ')

/** The settings of a made-up app, about 10 KB as JESON. */
export function appConfig() {
  const random = randomFrom(10)
  const config = { name: 'shop', port: 8080, debug: false }
  for (let index = 0; stringify(config).length < 10_000; index++) {
    const name = `${WORDS[index % WORDS.length]}${Math.floor(index / WORDS.length) || ''}`
    config[name] = {
      enabled: random.below(2) === 0,
      url: `https://${name}.example.com/v${random.below(4)}/${random.pick(WORDS)}`,
      description: Array.from({ length: 5 }, () => random.pick(WORDS)).join(' '),
      [`${random.pick(WORDS)}Timeout`]: random.below(30_000),
      sampleRate: random.below(100) / 100,
      pool: { min: random.below(4), max: 4 + random.below(60) },
      tags: [random.pick(WORDS), random.pick(WORDS)],
      routes: [0, 1].map(() => ({
        path: `/${random.pick(WORDS)}`,
        method: random.pick(['GET', 'POST']),
        weight: random.below(10),
      })),
    }
  }
  return config
}

/** A config of service blocks, each with one template and one reference, of about `size` characters. */
export function services(size) {
  const random = randomFrom(11)
  let blocks = ''
  for (let index = 0; blocks.length < size; index++) {
    const name = `${WORDS[index % WORDS.length]}${index}`
    blocks += `  ${name} {
    host = '${name}'
    port = ${1024 + random.below(60_000)}
    url = \`https://\${host}.\${domain}/v1\`
    timeout = defaults.timeout
    enabled = ${random.below(2) === 0}
    tags ['${random.pick(WORDS)}', '${random.pick(WORDS)}']
    pool { min = ${random.below(4)}, max = ${4 + random.below(60)} }
  }\n`
  }
  return `domain = 'example.com'\ndefaults { timeout = 5000 }\nservices {\n${blocks}}\n`
}

/** The generated config, and each JSON file in the folder that `BENCH_DATA` names. */
export function inputs() {
  const folder = process.env.BENCH_DATA ?? fileURLToPath(new URL('../../../shared/data/bench', import.meta.url))
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => name.endsWith('.json')) : []
  return [
    ['app config', appConfig()],
    ...names.map((name) => [name, JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8'))]),
  ]
}
