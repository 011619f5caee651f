// Runs the jeson command in a project of its own.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { installedProject } from './index.js'
import { inheritsPackages, isWindows } from './platform.js'

/** `JESON_COMMAND` names an installed copy to test in place of the built one. */
export const commandIn = (cwd) =>
  process.env.JESON_COMMAND ??
  path.join(cwd, inheritsPackages ? '../node_modules/jeson/dist/cli.js' : 'node_modules/.bin/jeson')

export function inProject(files) {
  const cwd = installedProject(files)
  const spawn = (program, args, { env, ...options } = {}) => {
    const all = { cwd, encoding: 'utf8', timeout: 30_000, env: { PATH: process.env.PATH, ...env }, ...options }
    const first = spawnSync(program, args, all)
    // Now and then Wine fails to start a process, which then has not run at all.
    const { status, stdout, stderr } = isWindows && first.error && !first.pid ? spawnSync(program, args, all) : first
    return { status, stdout, stderr }
  }
  const node = (args, options) => spawn(process.execPath, args, options)
  // Windows does not read a script's first line.
  const run = (script, args, options) => (isWindows ? node([script, ...args], options) : spawn(script, args, options))
  return {
    cwd,
    node,
    jeson: (args, options) => run(commandIn(cwd), typeof args === 'string' ? args.split(' ') : args, options),
    shell: (line, env) => spawn('sh', ['-c', line], { env: { JESON: commandIn(cwd), ...env } }),
    bytes: (name) => fs.readFileSync(path.join(cwd, name)),
    text: (name) => fs.readFileSync(path.join(cwd, name), 'utf8'),
  }
}
