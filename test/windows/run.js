// Runs the `windows` project of Vitest on Node for Windows, under Wine. Its arguments go to Vitest.
import { spawn, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { environmentOf, setUp, stopWine } from './machine.js'

const MOST_TRIES = 3

/** Longer than any test file takes. Vitest prints a line after each. */
const LONGEST_SILENCE = 5 * 60_000

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-windows-'))
const env = { ...environmentOf(folder), NO_COLOR: '1' }
process.on('exit', () => {
  stopWine(folder)
  spawnSync('chmod', ['-R', 'u+rwX', folder])
  fs.rmSync(folder, { recursive: true, force: true })
})
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))

const copy = setUp(folder)

// Root may enter every folder, unless it gives that up.
const asUser = process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search'] : []
// Debian's Wine has no preloader, so a heap at a random address can lie where Windows has fixed data. That start fails.
const fixedAddresses = spawnSync('setarch', ['-R', 'true']).status === 0 ? ['setarch', '-R'] : []
const vitest = ['../node_modules/vitest/vitest.mjs', 'run', '--project=windows', ...process.argv.slice(2)]
const [command, ...args] = [...asUser, ...fixedAddresses, 'wine', 'C:\\node\\node.exe', ...vitest]

/** Gives Vitest's exit code, or a sentence if Wine broke down. Without their server, Wine's programs wait for ever. */
function runTests(log) {
  // Node for Windows cannot write to a pipe of Linux.
  const output = fs.openSync(log, 'a')
  const reading = fs.openSync(log, 'r')
  const tests = spawn(command, args, { cwd: path.join(copy, 'test'), env, stdio: ['ignore', output, output] })
  return new Promise((resolve) => {
    const polling = setInterval(() => {
      const hasExited = tests.exitCode !== null || tests.signalCode !== null
      process.stdout.write(fs.readFileSync(reading))
      let result
      if (/^wineserver crashed/m.test(fs.readFileSync(log, 'utf8'))) result = "Wine's server crashed."
      else if (hasExited) result = tests.exitCode ?? 1
      else if (Date.now() - fs.statSync(log).mtimeMs > LONGEST_SILENCE) result = 'Wine has stopped answering.'
      else return
      clearInterval(polling)
      resolve(result)
    }, 500)
  })
}

// Only a breakdown of Wine gets another try. A test that fails does not.
process.exitCode = 1
for (let count = 1; count <= MOST_TRIES; count++) {
  const result = await runTests(path.join(folder, `output-${count}.txt`))
  if (typeof result === 'number') {
    process.exitCode = result
    break
  }
  console.error(`${result} That was try ${count} of ${MOST_TRIES}.`)
  stopWine(folder)
}
