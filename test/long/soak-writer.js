// The second process of the soak. It changes one config in every way that people and tools do.
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { randomFrom } from './random.js'

const [root, count, seed] = process.argv.slice(2)
const random = randomFrom(Number(seed))
const at = (...names) => path.join(root, ...names)
const pause = () => sleep(random.pick([1, 5, 15, 40]))

// `current` links to a release, in which the files link into `..data`, as in a ConfigMap.
let release
let data
let pair = 0
let text = ''
const file = () => at(release, data, 'app.jes')

/** A cut anywhere leaves `last` missing or different. `pair` must equal `twin`, which is in another file. */
const textOf = (n) => `first = ${n}\npair = ${pair}\nlist [\n  ${n}\n]\nlast = ${n}\n`

function relink(link, target) {
  fs.symlinkSync(target, `${link}_tmp`)
  fs.renameSync(`${link}_tmp`, link)
}

function newData(n) {
  pair = n
  data = `..${n}`
  text = textOf(n)
  fs.mkdirSync(at(release, data), { recursive: true })
  fs.writeFileSync(file(), text)
  fs.writeFileSync(at(release, data, 'app.local.jes'), `twin = ${n}\n`)
  relink(at(release, '..data'), data)
}

function fillRelease(n) {
  newData(n)
  for (const name of ['app.local.jes', 'app.jes']) fs.symlinkSync(`..data/${name}`, at(release, name))
}

function newRelease(n) {
  release = `release-${n}`
  fillRelease(n)
  relink(at('current'), release)
}

function save(n) {
  text = textOf(n)
  fs.writeFileSync(file(), text)
}

const interrupted = (damage) => async (n) => {
  damage(n)
  await pause()
  save(n)
}

const changes = [
  save,
  (n) => {
    text = textOf(n)
    fs.writeFileSync(`${file()}.tmp`, text)
    fs.renameSync(`${file()}.tmp`, file())
  },
  interrupted(() => fs.renameSync(file(), `${file()}~`)),
  interrupted(() => fs.truncateSync(file())),
  interrupted((n) => fs.writeFileSync(file(), textOf(n).slice(0, random.below(textOf(n).length - 1)))),
  interrupted((n) => fs.writeFileSync(file(), textOf(n).replace(`first = ${n}`, "first = 'refused'"))),
  interrupted((n) => fs.writeFileSync(file(), textOf(n).replace('list [', 'list {'))),
  (n) => {
    save(n - 0.5)
    save(n)
  },
  (n) => fs.writeFileSync(file(), text.replace('\n', ` // ${n}\n`)),
  async (n) => {
    fs.rmSync(at(release), { recursive: true })
    await pause()
    fillRelease(n)
  },
  (n) => {
    const old = data
    newData(n)
    fs.rmSync(at(release, old), { recursive: true })
  },
  newData,
  newRelease,
  () => {
    if (fs.existsSync(at(release, 'app.d'))) return fs.rmSync(at(release, 'app.d'), { recursive: true })
    fs.mkdirSync(at(release, 'app.d'))
    fs.writeFileSync(at(release, 'app.d/extra.jes'), 'extra = true\n')
  },
]

newRelease(0)
process.send('ready')
await new Promise((resolve) => process.once('message', resolve))
for (let n = 1; n <= Number(count); n++) {
  await random.pick(changes)(n)
  // Now and then there is a rest longer than the grace period, so that what is held back gets through.
  await sleep(random.below(100) === 0 ? 600 : random.pick([0, 2, 15, 30]))
  if (n % Math.ceil(count / 10) === 0) process.send('measure')
}
process.send({ last: Number(/first = (\d+)/.exec(text)[1]) }, () => process.disconnect())
