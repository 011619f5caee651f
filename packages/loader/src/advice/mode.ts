// Advice on variables that seem to choose the config's files, and do not.
import { type Problem, quote, unlessRefused, wholeOf } from '@jeson/core/report'
import { variablesIn } from '@jeson/core/tree'
import { formatPath, isPlainObject, type Path, valueAt } from '@jeson/core/values'
import { isFileNamePart } from '../contracts/option-rules.js'
import type { FilePattern } from '../contracts/options.js'
import { spell } from '../settings/setting.js'
import { advice, type FinishedLoad } from './rule.js'

const NODE_ENV = 'NODE_ENV'

export function modeInDotenv({ sources: { environment, mode } }: FinishedLoad): Problem[] {
  const variable = environment.get(NODE_ENV) ?? environment.getEmpty(NODE_ENV)
  if (!variable?.line?.written || variable.line.written.trim() === mode) return []
  const message = `this does not choose the mode, which is ${quote(mode)}. Set NODE_ENV before the app starts or pass mode, and remove this line.`
  // A copy of the source, so that this is not sorted with a layer that the variable may also be.
  return [advice('unused-mode', message, wholeOf({ ...variable.source }))]
}

/** The places where the config holds `NODE_ENV`. */
function pathsOfNodeEnv({ sources: { outside, referenced }, resolution, output }: FinishedLoad): Path[] {
  const declared = [...(outside?.names.declarations ?? [])].filter(([, names]) =>
    names.some(({ name }) => name === NODE_ENV),
  )
  const read = referenced.has(NODE_ENV) ? resolution.computed : []
  return [
    ...Object.keys(isPlainObject(output) ? output : {}).flatMap((key) => (spell(key) === NODE_ENV ? [[key]] : [])),
    ...declared.map(([{ path }]) => path),
    ...(outside?.names.prefix === '' ? outside.names.settingsFor(NODE_ENV) : []).map(({ path }) => path),
    ...read.filter(({ node }) => variablesIn(node).includes(NODE_ENV)).map(({ path }) => path),
  ]
}

/** With no `NODE_ENV`, the files are those of development, while the config's own default may say production. */
export function modeAgainstDefault(load: FinishedLoad): Problem[] {
  const { environment, fileLayers, mode } = load.sources
  if (load.options.mode !== undefined || environment.get(NODE_ENV)) return []
  const sources = [
    ...environment.writtenInFiles.map(({ source }) => source),
    ...fileLayers.map(({ root }) => root.source),
  ]
  const file = sources
    .map(({ setIn, name }) => setIn ?? name)
    .find((name) => name.split(/[/\\]/).at(-1)?.split(/[.-]/).includes(mode))
  const isOtherMode = (value: unknown): boolean => typeof value === 'string' && !mode.startsWith(value)
  const path = file && pathsOfNodeEnv(load).find((each) => isOtherMode(valueAt(load.output, each)))
  if (!path) return []
  const message = `NODE_ENV is not set, so the mode is ${quote(mode)} and ${file} is read, but ${formatPath(path)} defaults to another mode. Set NODE_ENV, pass mode, or make that default ${quote(mode)}.`
  return [advice('unused-mode', message)]
}

/** The name of node-config's map of variables, by which `nodeConfig()`'s options are known. */
const MAP_FILE = /custom-environment-variables(?=\.\w+$)/

/** `nodeConfig()` lists its files before any `.env` file is read, where dotenv would have run first. */
export function* nodeConfigInDotenv({ sources, options }: FinishedLoad): Generator<Problem> {
  const { environment, fileSystem, mode } = sources
  const maps = (options.variableFiles ?? [])
    .map((entry) => `${(entry as FilePattern).path}`)
    .filter((path) => MAP_FILE.test(path))
  const [first] = maps
  if (first === undefined) return
  const plain = (folder: string): string => folder.replaceAll('\\', '/').replace(/^\.\/|\/$/g, '')
  const folder = first.slice(0, first.search(MAP_FILE))
  // `HOST` is usually the address to listen on, so it matters only if a file is named after it.
  function namesFile(host: string): boolean {
    const names = [host, host.split('.')[0]].flatMap((each) => [`${each}`, `${each}-${mode}`])
    const entries = names.flatMap((name) =>
      maps.map((path) => ({ path: path.replace(MAP_FILE, () => name), optional: true })),
    )
    const isUnread = (file: unknown): boolean => !sources.files.includes(file as string)
    return isFileNamePart(host) && unlessRefused(() => fileSystem.expand(entries, mode).some(isUnread)) === true
  }
  const wouldMatter: Record<string, (text: string) => boolean> = {
    NODE_CONFIG_ENV: (text) => text !== mode,
    NODE_CONFIG_DIR: (text) => plain(text) !== plain(folder),
    NODE_CONFIG_PARSER: () => true,
    NODE_APP_INSTANCE: () => true,
    HOST: namesFile,
    HOSTNAME: namesFile,
  }
  const message =
    'this does not choose the files, since nodeConfig() reads no .env file. Set it before the app starts, as node --env-file does.'
  for (const [name, matters] of Object.entries(wouldMatter)) {
    const variable = environment.get(name)
    if (variable?.line && matters(variable.text)) yield advice('unused-mode', message, wholeOf({ ...variable.source }))
  }
}
