// Usage: node run.js [commit] [Vitest's arguments]. Runs a released commit's tests, browser tests, examples and docs
// against today's build. With no commit, it does so for each in excused.js.
import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { CAPABILITIES } from '../support/lsp-client.js'
import { excusedIn } from './excused.js'

const [RELEASED, ...filters] = process.argv.slice(2)
if (!RELEASED) {
  for (const commit of Object.keys(excusedIn))
    execFileSync(process.execPath, [fileURLToPath(import.meta.url), commit], { stdio: 'inherit' })
  process.exit()
}
const excused = excusedIn[RELEASED]

const checkout = fileURLToPath(new URL('../..', import.meta.url))
const released = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-released-')))
process.on('exit', () => fs.rmSync(released, { recursive: true, force: true }))

const archive = execFileSync('git', ['archive', RELEASED], { cwd: checkout, maxBuffer: 2 ** 28 })
execFileSync('tar', ['-x'], { cwd: released, input: archive })
fs.copyFileSync(path.join(checkout, 'package.json'), path.join(released, 'package.json'))
for (const name of ['dist', 'node_modules', 'test/node_modules', 'examples/node_modules']) {
  fs.symlinkSync(path.join(checkout, name), path.join(released, name))
}

// The editor of e618f26's tests took Markdown, nested symbols and code actions without saying so. The server now asks.
const client = path.join(released, 'test/support/lsp-client.js')
const declared = `capabilities: { textDocument: { ...${JSON.stringify(CAPABILITIES.textDocument)}, completion: more?.capabilities?.textDocument?.completion } }`
if (RELEASED === 'e618f26')
  fs.writeFileSync(client, fs.readFileSync(client, 'utf8').replace('capabilities: {}, ...more', `...more, ${declared}`))

// A watcher's type is now a subtype of ConfigWatcher, which the released test pins exactly.
const types = path.join(released, 'test/project/types.ts')
const pinned = /is<(ConfigWatcher<ConfigOf<typeof schema>>)>\(\)\(watcher\)/
fs.writeFileSync(types, fs.readFileSync(types, 'utf8').replace(pinned, 'watcher satisfies $1'))

// Promises of every release that its own tests did not cover. `npm test` runs them too.
fs.cpSync(path.join(checkout, 'test/release/forms.test.js'), path.join(released, 'test/release/forms.test.js'))

const resultFile = path.join(released, 'result.json')
const vitest = [
  'node_modules/vitest/vitest.mjs',
  'run',
  '--project=node',
  '--project=browser',
  '--reporter=json',
  `--outputFile=${resultFile}`,
]
spawnSync(process.execPath, [...vitest, ...filters], {
  cwd: path.join(released, 'test'),
  stdio: ['ignore', 'ignore', 'inherit'],
})

const tally = { passed: 0, failed: 0, skipped: 0, excused: 0 }
function fail(name, why) {
  tally.failed++
  console.log(`FAIL ${name}\n${why}\n`)
}

for (const file of JSON.parse(fs.readFileSync(resultFile, 'utf8')).testResults) {
  const fileName = path.relative(path.join(released, 'test'), file.name)
  if (file.message) fail(fileName, file.message)
  for (const { ancestorTitles, title, status, failureMessages } of file.assertionResults) {
    const name = [fileName, ...ancestorTitles, title].join(' > ')
    if (!Object.hasOwn(excused, name)) {
      if (status === 'passed') tally.passed++
      // The released tests skip some rows themselves, by the machine that they run on.
      else if (status === 'skipped') tally.skipped++
      else fail(name, failureMessages.join('\n').slice(0, 1500))
    } else if (status === 'passed') fail(name, 'It passes, so take it off the list in excused.js.')
    else tally.excused++
  }
}

console.log(
  `released: ${tally.passed} passed, ${tally.failed} failed, ${tally.skipped} skipped, ${tally.excused} excused`,
)
assert.ok(tally.passed > 0 && tally.failed === 0, `the tests of ${RELEASED} hold`)
