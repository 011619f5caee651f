import fs from 'node:fs'
import path from 'node:path'
import { watchConfig } from 'jeson'
import { expect, onTestFinished } from 'vitest'
import { z } from 'zod'
import { project, until, write } from '../support/index.js'

// Both keys have defaults, so an empty or cut-off file is valid, and would show as a zero.
const schema = z.object({ a: z.int().default(0), b: z.int().default(0) })

export const version = (n) => `a = ${n}\nb = ${n}\n`

/** Starts a watcher on a new project, and records all that it tells. */
export async function watching(files = { 'app.jes': version(1) }, options = {}) {
  const root = options.root ?? project(files)
  const { root: _, ...rest } = options
  const told = { updates: [], errors: [], reloads: [], warnings: [] }
  const watcher = await watchConfig({
    cwd: root,
    schema,
    env: {},
    onError: (error) => told.errors.push(error),
    onReload: (event) => told.reloads.push(event),
    onWarning: (warning) => told.warnings.push(warning),
    ...rest,
  })
  onTestFinished(() => watcher.close())
  watcher.subscribe((update) => told.updates.push(update))
  const at = (name) => path.join(root, name)
  return {
    ...told,
    watcher,
    root,
    at,
    save: (content, name = 'app.jes') => write(root, { [name]: content }),
    remove: (name) => fs.rmSync(at(name), { recursive: true }),
    reaches: (config) => until(() => expect(watcher.config).toMatchObject(config)),
    seen: () => told.updates.map(({ config }) => `${config.a}/${config.b}`),
  }
}

/** Points a link elsewhere in one step, as deployment tools do. */
export function relink(link, target) {
  fs.symlinkSync(target, `${link}_tmp`)
  fs.renameSync(`${link}_tmp`, link)
}
