// The real sops, with an age key and a PGP key that are made for the tests.
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { cacheFolder } from '../support/cache-folder.js'
import { installFromCondaForge } from '../support/other-node.js'

const run = (command, args, options) => execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', ...options })

function putOnPath() {
  if (['sops', 'age-keygen'].every((command) => !spawnSync(command, ['--help']).error)) return
  const prefix = cacheFolder('sops')
  if (!fs.existsSync(path.join(prefix, 'bin/sops'))) installFromCondaForge(prefix, 'go-sops', 'age')
  process.env.PATH += path.delimiter + path.join(prefix, 'bin')
}

/** Sets the variables by which sops finds the keys. Gives its flags for encrypting to each. */
export function useKeys() {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'jeson-keys-'))
  const flags = {}
  beforeAll(() => {
    putOnPath()
    Object.assign(process.env, { SOPS_AGE_KEY_FILE: path.join(home, 'age.txt'), GNUPGHOME: home })
    run('age-keygen', ['-o', process.env.SOPS_AGE_KEY_FILE])
    run('gpg', ['--batch', '--passphrase', '', '--quick-generate-key', 'jeson tests', 'default', 'default'])
    flags.age = ['--age', run('age-keygen', ['-y', process.env.SOPS_AGE_KEY_FILE]).trim()]
    flags.pgp = ['--pgp', /^fpr:+(\w+)/m.exec(run('gpg', ['--list-keys', '--with-colons']))[1]]
  })
  afterAll(() => {
    spawnSync('gpgconf', ['--kill', 'all'])
    fs.rmSync(home, { recursive: true, force: true })
  })
  return flags
}

/** As `sops encrypt` writes a file of this name. */
export const encrypt = (name, input, flags) =>
  run('sops', ['encrypt', ...flags, '--filename-override', name], { input })

export const runSops = (args, cwd) => run('sops', args, { cwd })
