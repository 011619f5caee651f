// Packs the built package once, for the suites that install it as users do.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export default function pack({ provide }) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-packed-'))
  const cwd = fileURLToPath(new URL('../..', import.meta.url))
  execFileSync('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder], { cwd })
  provide('tarball', path.join(folder, fs.readdirSync(folder)[0]))
  return () => fs.rmSync(folder, { recursive: true })
}
