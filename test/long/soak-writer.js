// The second process of the soak. It changes every config at once: on disk, and by sending new texts.
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { configOnDisk } from './disk-changes.js'
import { randomFrom } from './random.js'

const [root, count, seed, ...kinds] = process.argv.slice(2)
let done = 0

function configOf(kind, index) {
  const random = randomFrom(Number(seed) * 1000 + index)
  const disk = kind === 'text' ? undefined : configOnDisk(path.join(root, `${index}`), random)
  let sent = kind === 'text' || kind === 'both' ? 0 : -1

  async function send(n) {
    const refused = random.pick(['', '', '', '', `sent = ${n}\necho = [`, `sent = 'refused'\necho = ${n}\n`])
    if (refused) {
      process.send({ index, text: refused })
      await sleep(random.pick([1, 5, 15]))
    }
    sent = n
    process.send({ index, text: `sent = ${n}\necho = sent\n` })
  }

  return async () => {
    for (let n = 1; n <= count / kinds.length; n++) {
      await (!disk || (kind === 'both' && random.below(2) === 0) ? send(n) : disk.change(n))
      // Now and then there is a rest longer than the grace period, so that what is held back gets through.
      await sleep(random.below(100) === 0 ? 600 : random.pick([0, 2, 15, 30]))
      if (++done % Math.ceil(count / 10) === 0) process.send('measure')
    }
    return { first: disk?.last() ?? -1, sent }
  }
}

const runs = kinds.map(configOf)
process.send('ready')
await new Promise((resolve) => process.once('message', resolve))
process.send({ lasts: await Promise.all(runs.map((run) => run())) }, () => process.disconnect())
