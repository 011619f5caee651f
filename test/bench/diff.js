// `jeson diff` in a monorepo, beside printing each service in each mode.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { commitAll, librarySchema, linkLibrary, MONOREPO, SERVICES } from '../support/monorepo.js'
import { folderWith, here, interleaved, rounded, table, target } from './measure.js'

export async function diff() {
  const root = folderWith(MONOREPO)
  fs.symlinkSync(path.join(here, 'node_modules'), path.join(root, 'node_modules'))
  for (const name of SERVICES) linkLibrary(root, name)
  commitAll(root)
  fs.writeFileSync(path.join(root, 'packages/db/src/index.ts'), librarySchema(20))

  const command = path.join(here, 'node_modules/jeson/dist/cli.js')
  const jeson = (folder, ...args) =>
    execFileSync(process.execPath, [command, ...args], { cwd: path.join(root, folder), encoding: 'utf8' })
  const timed = (work) => () => {
    const start = performance.now()
    work()
    return performance.now() - start
  }
  const times = await interleaved(
    {
      diff: timed(() => assert.match(jeson('.', 'diff', '--all'), /^~ db.max: 10 → 20/)),
      print: timed(() => {
        for (const name of SERVICES)
          for (const mode of ['staging', 'production'])
            assert.match(jeson(`services/${name}`, 'print', '--files-only', '--mode', mode), /max = 20/)
      }),
    },
    7,
  )
  table('Three services in two modes', [
    ['diff --all, both sides', 'print for each, one side'],
    [`${rounded(times.diff)} ms`, `${rounded(times.print)} ms`],
  ])
  target('diff against printing both sides', times.diff / (2 * times.print), 0.6)
}
