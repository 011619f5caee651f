// Reads a node-config folder, and the folders that deployments put over it.
import fs from 'node:fs'
import path from 'node:path'
import { type Problem, Refusal, refuse, wholeOf } from '@jeson/core/report'
import { Disk } from '@jeson/loader/node'
import { isLocalName } from '@jeson/loader/pipeline'
import { entriesOf } from '@jeson/project'
import { stringCode } from './code.js'
import type { Description, ReadOptions } from './description.js'
import { isDataFile, isSample, type Layer, portablePath, readLayers, realNameOf, stemOf } from './layers.js'

const VARIABLE_MAP = 'custom-environment-variables'
const CODE_FILE = /\.([cm]?[jt]s|coffee|iced)$/i
const OTHER_FORMAT = /\.(hjson|cson|properties|xml)$/i
/** Files that are kept beside a config, and that are named for no deployment. */
const NO_LAYER = /^[.#~]|^(index|jeson\.config|package|package-lock|[jt]sconfig)\.|(^|\.)schema\.|\.d\.[cm]?ts$/
const NOT_THE_APPS = /^(\.|(node_modules|vendor|dist|build|coverage|tests?|fixtures|examples?)$)/
const DEEPEST = 4
const MOST_FOLDERS = 5000

/** A folder with a variable map and no defaults of its own is there to go over another, as a Docker image's is. */
function overlayFolders(): string[] {
  const found: string[] = []
  const queue = [{ folder: process.cwd(), depth: 0 }]
  for (const [index, { folder, depth }] of queue.entries()) {
    if (index > MOST_FOLDERS) break
    const entries = entriesOf(folder)
    const has = (stem: string): boolean => entries.some(({ name }) => isDataFile(name) && stemOf(name) === stem)
    if (depth > 0 && has('package')) continue
    if (depth > 0 && has(VARIABLE_MAP) && !has('default')) found.push(folder)
    for (const entry of depth < DEEPEST ? entries : []) {
      if (entry.isDirectory() && !NOT_THE_APPS.test(entry.name))
        queue.push({ folder: path.join(folder, entry.name), depth: depth + 1 })
    }
  }
  return found.sort()
}

function roleOf(file: string): Layer['role'] {
  if (stemOf(file).startsWith(VARIABLE_MAP)) return 'variables'
  if (isSample(file)) return 'sample'
  return isLocalName(path.basename(file)) || stemOf(file) === 'runtime' ? 'private' : 'overlay'
}

function unreadable(file: string, disk: Disk): Problem[] {
  const at = wholeOf(disk.sourceOf(file))
  const message = CODE_FILE.test(file)
    ? 'node-config would run this file, and jeson never executes a config. Move its values to JSON, YAML, TOML or JESON.'
    : 'init reads only JSON, YAML, TOML and JESON. Convert this file.'
  return CODE_FILE.test(file) || (OTHER_FORMAT.test(file) && !isDataFile(file))
    ? [{ code: 'format-error', message, at }]
    : []
}

/** The first folder is the app's own. The others only inform the schema, since NODE_CONFIG_DIR says when they count. */
export async function fromNodeConfig(given: readonly string[], read: ReadOptions): Promise<Description> {
  const [own = ''] = given
  const disk = new Disk(process.cwd())
  const deployed = (process.env.NODE_CONFIG_DIR ?? '')
    .split(path.delimiter)
    .filter((folder) => folder && fs.existsSync(folder))
  const folders = new Set([...given, ...deployed, ...overlayFolders()].map((folder) => path.resolve(folder)))
  const files = [...folders].flatMap((folder) => disk.list(folder, (name) => !NO_LAYER.test(name)))
  const problems = files.flatMap((file) => unreadable(file, disk))
  if (problems.length > 0) throw new Refusal(problems)

  const layers = files
    .filter((file) => isDataFile(realNameOf(file)))
    .map((file): Layer => {
      const isBase = path.dirname(file) === own && path.parse(file).name === 'default'
      return { file, role: isBase ? 'base' : roleOf(file) }
    })
  if (!layers.some(({ file }) => path.dirname(file) === own)) {
    const message = 'this folder has no JSON, YAML, TOML or JESON file, such as default.json.'
    refuse({ code: 'not-found', message, at: wholeOf(disk.sourceOf(own)) })
  }
  const dir = portablePath(own)
  const options = [`...nodeConfig(${dir === 'config' ? '' : `{ dir: ${stringCode(dir)} }`})`]
  return { ...(await readLayers(layers, read)), options, kind: 'node-config' }
}
