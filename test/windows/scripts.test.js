// The scripts of package.json, as npm runs them on Windows: through cmd.exe.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { checkout } from '../support/index.js'

const { scripts } = JSON.parse(fs.readFileSync(path.join(checkout, 'package.json'), 'utf8'))

function run(line) {
  const { status, stdout, stderr } = spawnSync(line, { shell: true, cwd: checkout, encoding: 'utf8' })
  return { status, output: stdout + stderr }
}

test.each(['lint', 'format'])('%s starts Biome', (name) => {
  expect(run(`${scripts[name]} --help`)).toEqual({ status: 0, output: expect.stringContaining('Usage: biome') })
})
