import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const here = fileURLToPath(new URL('.', import.meta.url))

export const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1]

/** The median of each contender's samples. They take turns, so a slow spell of the machine slows them all. */
export async function interleaved(contenders, rounds) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [name, sample] of Object.entries(contenders)) samples[name].push(await sample(round))
  }
  return Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, median(values)]))
}

function timeCalls(work, calls) {
  const start = performance.now()
  for (let call = 0; call < calls; call++) work()
  return (performance.now() - start) / calls
}

/** Milliseconds for one call of each function, once it is warm, from batches of about 40 ms. */
export function timeEach(works, rounds = 15) {
  const batched = Object.entries(works).map(([name, work]) => {
    let calls = 0
    for (const start = performance.now(); performance.now() - start < 400; calls++) work()
    return [name, () => timeCalls(work, Math.ceil(calls / 10))]
  })
  return interleaved(Object.fromEntries(batched), rounds)
}

/** Runs a script of this folder in a new process, and gives the JSON that it prints. */
export function inProcess(script, args, { flags = [], ...options } = {}) {
  return JSON.parse(
    execFileSync(process.execPath, [...flags, path.join(here, script), ...args], { encoding: 'utf8', ...options }),
  )
}

const folders = []
process.on('exit', () => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true })
})

export function folderWith(files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-bench-'))
  folders.push(folder)
  for (const [name, content] of Object.entries({ 'package.json': '{}', ...files })) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), content)
  }
  return folder
}

export const rounded = (value) => Number(value.toPrecision(value >= 100 ? 3 : 2)).toLocaleString('en')

export function table(title, rows) {
  const lines = [rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map((row) => `| ${row.join(' | ')} |`)
  console.log(`\n## ${title}\n\n${lines.join('\n')}`)
}

export function target(what, ratio, most) {
  console.log(`${ratio <= most ? 'met   ' : 'MISSED'} ${what}: ${ratio.toFixed(2)} (at most ${most})`)
}
