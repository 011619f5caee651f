// Finds and reads the `.env` files.
import type { Problem, Source } from '@jeson/core/report'
import type { DotenvOptions, LoadOptions } from '../../contracts/options.js'
import { sopsTypeOf } from '../../formats/sops-text.js'
import { type DotenvLine, Environment } from '../../platform/environment.js'
import type { PlaintextOf } from '../../platform/file-system.js'
import type { Discovery } from '../discovery/discovery.js'
import { paths } from '../disk/builtins.js'
import { decodeFile } from '../disk/decode-file.js'
import type { Disk } from '../disk/disk.js'
import { expandLines } from './expand.js'
import { realVariables } from './preloaded.js'
import { parseDotenv } from './syntax.js'

function optionsOf({ dotenv }: LoadOptions): DotenvOptions | undefined {
  if (dotenv === true) return {}
  return Array.isArray(dotenv) ? { files: dotenv } : (dotenv as DotenvOptions | false) || undefined
}

/** The names of the `.env` files of a mode, weakest first. */
export function dotenvNames(options: LoadOptions, mode: string): string[] {
  const dotenv = optionsOf(options)
  const names = dotenv ? (dotenv.files ?? ['.env', `.env.${mode}`, '.env.local', `.env.${mode}.local`]) : []
  return names.filter((name) => options.local !== false || !name.endsWith('.local'))
}

function filesIn(folder: string, disk: Disk, options: LoadOptions, mode: string): string[] {
  // A folder of that name is something else, such as a Python environment.
  return dotenvNames(options, mode)
    .map((name) => paths.resolve(folder, name))
    .filter((path) => disk.has(path) && disk.stat(path).kind !== 'folder')
}

function findFiles(disk: Disk, discovery: Discovery, mode: string): string[] {
  const { cwd, options, sets } = discovery
  const own = (optionsOf(options)?.from === 'project' && sets.at(-1)?.folder) || cwd
  const workspace = options.search?.workspace && !options.files ? discovery.bounds().workspace : undefined
  return [...new Set((workspace ? [workspace, own] : [own]).flatMap((folder) => filesIn(folder, disk, options, mode)))]
}

/** A `.env` file beside the config's files, where those of `cwd` are read by default. */
export function unreadDotenvFile(disk: Disk, discovery: Discovery, mode: string): Source | undefined {
  const { cwd, options, sets } = discovery
  const project = sets.at(-1)?.folder ?? cwd
  if (project === cwd || optionsOf(options)?.from !== undefined) return undefined
  const unread = filesIn(project, disk, options, mode).find((path) => !findFiles(disk, discovery, mode).includes(path))
  return unread === undefined ? undefined : disk.sourceOf(unread)
}

interface Reading {
  readonly mode: string
  readonly warnings: Problem[]
  readonly plaintextOf: PlaintextOf
}

/** The lines of a sops file are those of its plaintext, at their places in the encrypted file. */
function linesOf(source: Source, text: string, { warnings, plaintextOf }: Reading): DotenvLine[] {
  const type = sopsTypeOf(source.name, text)
  const written = parseDotenv(source, text, type ? [] : warnings)
  if (!type) return written
  // sops takes a name such as `.env.production` for that of a binary file, and encrypts it as a whole.
  const plain = parseDotenv(source, plaintextOf({ name: source.file as string, text, type }, source) ?? '', warnings)
  const byName = new Map(written.map((line) => [line.name, line]))
  return plain.map((line) => {
    const place = byName.get(line.name)
    // sops writes a line end in a value as \n, with no quotes around it.
    const text = type === 'dotenv' && !line.isLiteral ? line.text.replaceAll('\\n', '\n') : line.text
    return { ...line, text, line: place?.line ?? line.line, secret: place?.text !== line.text }
  })
}

export function readEnvironment(disk: Disk, discovery: Discovery, reading: Reading): Environment {
  const { mode } = reading
  const { options } = discovery
  const { env = process.env } = options
  const system = { ignoresCase: process.platform === 'win32' }
  if (!options.dotenv) return new Environment(env, [], system)
  const parsed = findFiles(disk, discovery, mode).map((path) => {
    const source = disk.sourceOf(path)
    const bytes = disk.stat(path).kind === 'pipe' ? discovery.pipes.read(source, options.maxSize) : disk.read(path)
    return { source, assignments: linesOf(source, decodeFile(source, bytes, options.encoding).text, reading) }
  })
  const real = env === process.env ? realVariables(parsed) : env
  const files = optionsOf(options)?.expand ? expandLines(parsed, new Environment(real, []), options) : parsed
  return new Environment(real, files, system)
}
