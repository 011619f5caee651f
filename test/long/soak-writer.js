// The second process of the soak. It changes every config at once: on disk, by sending new texts, and on its servers.
import { once } from 'node:events'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { configOnDisk } from './disk-changes.js'
import { randomFrom } from './random.js'
import { soakStore } from './soak-store.js'

const [root, count, seed, ...kinds] = process.argv.slice(2)
let done = 0

async function configOf(kind, index) {
  const random = randomFrom(Number(seed) * 1000 + index)
  const store = kind.includes('url') ? await soakStore(random) : undefined
  const disk = kind === 'text' || kind === 'url' ? undefined : configOnDisk(path.join(root, `${index}`), random)
  const hasText = kind !== 'disk' && kind !== 'polled'
  let sent = hasText ? 0 : -1

  async function send(n) {
    const refused = random.pick(['', '', '', '', `sent = ${n}\necho = [`, `sent = 'refused'\necho = ${n}\n`])
    if (refused) {
      process.send({ index, text: refused })
      await sleep(random.pick([1, 5, 15]))
    }
    sent = n
    process.send({ index, text: `sent = ${n}\necho = sent\n` })
  }

  async function serve(n) {
    // A watcher with files is not restarted, since they may be in the middle of a change.
    if (!disk && n % 50 === 0) {
      store.failUntilPublished(n)
      process.send({ index, restart: true })
      await once(process, 'message')
    } else if (random.below(12) === 0) await store.fail(n)
    sent = n
    store.publish(n)
  }

  async function run() {
    for (let n = 1; n <= Math.ceil(count / kinds.length); n++) {
      await (!disk || (hasText && random.below(2) === 0) ? (store ? serve : send)(n) : disk.change(n))
      // Now and then there is a rest longer than the grace period, so that what is held back gets through.
      await sleep(random.below(100) === 0 ? 600 : random.pick([0, 2, 15, 30]))
      if (++done % Math.ceil(count / 10) === 0) process.send('measure')
    }
    return { first: disk?.last() ?? -1, sent }
  }

  return { run, store }
}

const configs = await Promise.all(kinds.map(configOf))
process.on('disconnect', () => process.exit())
process.send({ urls: configs.map(({ store }) => store?.url) })
await once(process, 'message')
const lasts = await Promise.all(configs.map(({ run }) => run()))
process.send({ lasts, tallies: configs.flatMap(({ store }) => store?.tally ?? []) })
