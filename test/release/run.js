// Usage: node run.js [commit] [Vitest's arguments]. Runs a released commit's tests, browser tests, examples and docs
// against today's build. With no commit, it does so for each in releases.js.
import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { excusedIn } from './excused.js'
import { RELEASES } from './releases.js'

const checkout = fs.realpathSync(fileURLToPath(new URL('../..', import.meta.url)))

/** A temporary folder with the commit's files, and with today's manifest, build and dependencies. */
function unpack(commit) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-released-')))
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }))
  const archive = execFileSync('git', ['archive', commit], { cwd: checkout, maxBuffer: 2 ** 28 })
  execFileSync('tar', ['-x'], { cwd: folder, input: archive })
  fs.copyFileSync(path.join(checkout, 'package.json'), path.join(folder, 'package.json'))
  for (const name of ['dist', 'node_modules', 'test/node_modules', 'examples/node_modules'])
    fs.symlinkSync(path.join(checkout, name), path.join(folder, name))
  return folder
}

/** The released source is in the folder too, since some tests read it as text. No import may lead to it. */
function assertImportsTodaysBuild(folder) {
  for (const name of ['test', 'examples']) {
    const script = ['--input-type=module', '-e', "console.log(import.meta.resolve('jeson'))"]
    const url = execFileSync(process.execPath, script, { cwd: path.join(folder, name), encoding: 'utf8' }).trim()
    assert.equal(fileURLToPath(url), path.join(checkout, 'dist/node/index.js'))
  }
}

function adapt(folder, { file, from, to }) {
  const parts = fs.readFileSync(path.join(folder, file), 'utf8').split(from)
  assert.equal(parts.length, 2, `${file} must have this once: ${from}`)
  fs.writeFileSync(path.join(folder, file), parts.join(to))
}

/** Gives Vitest's result for each file, by its name within `test`. */
function runVitest(folder, args) {
  const [cwd, resultFile] = [path.join(folder, 'test'), path.join(folder, 'result.json')]
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json', `--outputFile=${resultFile}`]
  spawnSync(process.execPath, [...vitest, ...args], { cwd, stdio: ['ignore', 'ignore', 'inherit'] })
  const { testResults } = JSON.parse(fs.readFileSync(resultFile, 'utf8'))
  return testResults.map((file) => ({ ...file, name: path.relative(cwd, file.name) }))
}

/** Prints each failure that has no excuse and each excuse that has no failure, and counts the outcomes. */
function judge(files, excused, isWholeRun) {
  const tally = { passed: 0, failed: 0, skipped: 0, excused: [] }
  const unseen = new Set(excused.keys())
  function fail(name, why) {
    tally.failed++
    console.log(`FAIL ${name}\n${why.slice(0, 1500)}\n`)
  }

  for (const file of files) {
    if (file.message) fail(file.name, file.message)
    for (const { ancestorTitles, title, status, failureMessages } of file.assertionResults) {
      const name = [file.name, ...ancestorTitles, title].join(' > ')
      const excuse = excused.get(name)
      const failure = failureMessages.join('\n')
      unseen.delete(name)
      // The released tests skip some rows themselves, by the machine that they run on.
      if (status === 'skipped') tally.skipped++
      else if (status === 'passed' && excuse) fail(name, 'It passes, so take it off the list in excused.js.')
      else if (status === 'passed') tally.passed++
      else if (!excuse) fail(name, failure)
      else if (failure.includes(`${file.name}:${excuse.line}:`)) tally.excused.push(excuse.kind)
      else fail(name, `Only a failure at line ${excuse.line} is excused.\n${failure}`)
    }
  }
  if (isWholeRun) for (const name of unseen) fail(name, 'It is in excused.js, but there is no such test.')
  return tally
}

function holds(commit, filters) {
  assert.ok(Object.hasOwn(RELEASES, commit), `${commit} is none of ${Object.keys(RELEASES).join(', ')}`)
  const { projects, adaptations } = RELEASES[commit]
  const start = Date.now()
  const folder = unpack(commit)
  assertImportsTodaysBuild(folder)
  for (const adaptation of adaptations) adapt(folder, adaptation)
  const files = runVitest(folder, [...projects.map((name) => `--project=${name}`), ...filters])
  const { passed, failed, skipped, excused } = judge(files, excusedIn(commit), filters.length === 0)
  console.log(`released: ${passed} passed, ${failed} failed, ${skipped} skipped, ${excused.length} excused`)
  const kinds = [...new Set(excused)].sort().map((kind) => `${excused.filter((each) => each === kind).length} ${kind}`)
  console.log(`  ${commit}, in ${Math.round((Date.now() - start) / 1000)} s. Excused: ${kinds.join(', ') || 'none'}`)
  return passed > 0 && failed === 0
}

const [only, ...filters] = process.argv.slice(2)
for (const commit of only ? [only] : Object.keys(RELEASES)) if (!holds(commit, filters)) process.exitCode = 1
