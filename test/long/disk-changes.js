// Changes one config on disk in every way that people and tools do.
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

/** Writes the first version under `root`. `change(n)` makes another, and `last()` is the number that it has by now. */
export function configOnDisk(root, random) {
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
  return { change: (n) => random.pick(changes)(n), last: () => Number(/first = (\d+)/.exec(text)[1]) }
}
