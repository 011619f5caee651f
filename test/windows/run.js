// Runs the `windows` project of Vitest on Node for Windows, under Wine. Its arguments go to Vitest.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { environmentOf, setUp } from './machine.js'

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-windows-'))
const env = { ...environmentOf(folder), NO_COLOR: '1' }
process.on('exit', () => {
  // Each prefix has a server of its own, so this ends only what was started here.
  for (const flag of ['--kill', '--wait']) spawnSync('wineserver', [flag], { env })
  spawnSync('chmod', ['-R', 'u+rwX', folder])
  fs.rmSync(folder, { recursive: true, force: true })
})
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))

const copy = setUp(folder)

// Root may enter every folder, unless it gives that up.
const asUser = process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search'] : []
const vitest = ['../node_modules/vitest/vitest.mjs', 'run', '--project=windows', ...process.argv.slice(2)]
const [command, ...args] = [...asUser, 'wine', 'C:\\node\\node.exe', ...vitest]

// Node for Windows cannot write to a pipe of Linux.
const log = path.join(folder, 'output.txt')
const output = fs.openSync(log, 'a')
const reading = fs.openSync(log, 'r')
const showOutput = () => process.stdout.write(fs.readFileSync(reading))
const showing = setInterval(showOutput, 500)

const tests = spawn(command, args, { cwd: path.join(copy, 'test'), env, stdio: ['ignore', output, output] })
const [status] = await once(tests, 'exit')
clearInterval(showing)
showOutput()
process.exitCode = status ?? 1
