// Installs code-server, which is VS Code for a browser, in the user's cache folder. It takes minutes, but only once.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { cacheFolder } from '../support/cache-folder.js'

// Later ones need Node 24.
const VERSION = '4.100.3'

const folder = cacheFolder(`code-server-${VERSION}`)
const vscode = path.join(folder, 'node_modules/code-server/lib/vscode')

export const codeServer = path.join(folder, 'node_modules/code-server/out/node/entry.js')

function npm(command, cwd) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/.test(name))
  // Native modules are compiled against this Node's own headers, so that nothing but npm packages is downloaded.
  const nodedir = path.resolve(fs.realpathSync(process.execPath), '../..')
  const env = { ...Object.fromEntries(inherited), npm_config_nodedir: nodedir, npm_config_build_from_source: 'true' }
  execFileSync('npm', [...command.split(' '), '--no-audit', '--no-fund'], { cwd, env, stdio: 'pipe' })
}

export default function install() {
  const finished = path.join(folder, 'finished')
  if (fs.existsSync(finished)) return
  const ripgrep = execFileSync('sh', ['-c', 'command -v rg || true'], { encoding: 'utf8' }).trim()
  if (!ripgrep) throw new Error('VS Code needs ripgrep. Install it, so that rg is on PATH.')
  console.log(`Installing code-server in ${folder}`)
  fs.rmSync(folder, { recursive: true, force: true })
  fs.mkdirSync(folder, { recursive: true })
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }')
  npm(`install --ignore-scripts code-server@${VERSION}`, folder)
  npm('rebuild argon2', folder)
  npm('install --ignore-scripts --omit=dev', vscode)
  npm('rebuild @vscode/spdlog native-watchdog', vscode)
  // Its install script would download a binary.
  const binaries = path.join(vscode, 'node_modules/@vscode/ripgrep/bin')
  fs.mkdirSync(binaries, { recursive: true })
  fs.symlinkSync(ripgrep, path.join(binaries, 'rg'))
  fs.writeFileSync(finished, '')
}
