// Sets up Wine in a folder, with Node for Windows and a copy of this checkout on its drive C.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { otherNode } from '../support/other-node.js'

const checkout = fileURLToPath(new URL('../..', import.meta.url))

function run(command, args, options) {
  try {
    return execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', ...options })
  } catch (error) {
    if (error.code !== 'ENOENT') throw error
    throw new Error(`${command} is not on PATH. On Debian, install wine, wine64 and binutils-mingw-w64-x86-64.`)
  }
}

/** Programs built with Rust or Go, such as Vitest's bundler and tsc, need `ProcessPrng`, which Wine 8 lacks. */
function addProcessPrng(drive) {
  const library = path.join(drive, 'windows/system32/bcryptprimitives.dll')
  if (fs.existsSync(library)) return
  const exports = path.join(drive, 'bcryptprimitives.def')
  fs.writeFileSync(exports, 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n')
  run('x86_64-w64-mingw32-ld', ['--shared', '--entry=0', '-o', library, exports])
}

function installNode(folder) {
  fs.mkdirSync(folder)
  fs.copyFileSync(otherNode('20.20', { windows: true }), path.join(folder, 'node.exe'))
  fs.copyFileSync(new URL('keep-alive.cjs', import.meta.url), path.join(folder, 'keep-alive.cjs'))
}

/** Wine has no links, so the packages are laid out flat, and the built package is copied in among them. */
function installCheckout(copy) {
  const names = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: checkout })
  for (const name of [...names.split('\0').filter(Boolean), 'dist']) {
    const source = path.join(checkout, name)
    if (fs.existsSync(source)) fs.cpSync(source, path.join(copy, name), { recursive: true })
  }
  const { scripts } = JSON.parse(fs.readFileSync(path.join(checkout, 'package.json'), 'utf8'))
  const [install] = scripts.setup.split(' && ')
  run('sh', ['-c', `${install} --os=win32 --cpu=x64 --config.node-linker=hoisted`], { cwd: copy })
  fs.rmSync(path.join(copy, 'test/node_modules/jeson'))
  fs.symlinkSync('../../node_modules/@biomejs', path.join(copy, 'test/node_modules/@biomejs'))
  for (const name of ['package.json', 'dist'])
    fs.cpSync(path.join(copy, name), path.join(copy, 'node_modules/jeson', name), { recursive: true })
}

/** What the tests cannot make from within Wine. */
function addFixtures(drive, copy) {
  fs.mkdirSync(path.join(drive, 'Installed Apps'))
  fs.symlinkSync(path.join(copy, 'node_modules'), path.join(drive, 'Installed Apps/node_modules'))
  for (const name of ['folder/.config/app.jes', 'folder/app.json', 'file/app.jes', 'file/app.json']) {
    const file = path.join(drive, 'Denied', name)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, '{ "a": 1 }')
  }
  for (const name of ['folder/.config', 'file/app.jes']) fs.chmodSync(path.join(drive, 'Denied', name), 0)
}

/** The variables under which Wine uses this folder. */
export const environmentOf = (folder) => ({
  PATH: process.env.PATH,
  HOME: folder,
  LANG: 'C.UTF-8',
  WINEPREFIX: path.join(folder, 'wine'),
  WINEPATH: 'C:\\node',
  NODE_OPTIONS: '--require=C:/node/keep-alive.cjs',
  WINEDEBUG: '-all',
  // Without these, Wine offers to download .NET and a browser engine, and makes menu entries.
  WINEDLLOVERRIDES: 'mscoree=;mshtml=;winemenubuilder.exe=',
})

/** Ends the processes that use this folder, and no others. `wineserver --kill` cannot, once the server has crashed. */
export function stopWine(folder) {
  const mark = `WINEPREFIX=${environmentOf(folder).WINEPREFIX}`
  for (const pid of fs.readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
    try {
      if (fs.readFileSync(`/proc/${pid}/environ`, 'utf8').split('\0').includes(mark))
        process.kill(Number(pid), 'SIGKILL')
    } catch {
      // It has ended meanwhile, or is another user's.
    }
  }
}

/** Gives the path of the copy. It has a space in it, as many have on Windows. */
export function setUp(folder) {
  // Wine's services would hold a pipe open.
  for (const args of [
    ['wineboot', '-i'],
    ['winecfg', '-v', 'win10'],
  ])
    run('wine', args, { env: environmentOf(folder), stdio: 'ignore', timeout: 180_000 })
  const drive = path.join(folder, 'wine/drive_c')
  const copy = path.join(drive, 'My Projects/jeson')
  addProcessPrng(drive)
  installNode(path.join(drive, 'node'))
  installCheckout(copy)
  addFixtures(drive, copy)
  return copy
}
