// Finds and reads the `.env` files, and gives advice on those that would not do what they seem to.
import { type Problem, quote, wholeOf } from '@jeson/core/report'
import type { DotenvOptions, LoadOptions } from '../../contracts/options.js'
import { type DotenvLine, Environment } from '../../platform/environment.js'
import type { Discovery } from '../discovery/discovery.js'
import { paths } from '../disk/builtins.js'
import { decodeFile } from '../disk/decode-file.js'
import type { Disk } from '../disk/disk.js'
import { expandLines, namesIn } from './expand.js'
import { realVariables } from './preloaded.js'
import { type ParsedLine, parseDotenv } from './syntax.js'

function optionsOf({ dotenv }: LoadOptions): DotenvOptions | undefined {
  return dotenv === true
    ? {}
    : Array.isArray(dotenv)
      ? { files: dotenv }
      : (dotenv as DotenvOptions | false) || undefined
}

/** The names of the `.env` files of a mode, weakest first. */
export function dotenvNames(options: LoadOptions, mode: string): string[] {
  const dotenv = optionsOf(options)
  const names = dotenv ? (dotenv.files ?? ['.env', `.env.${mode}`, '.env.local', `.env.${mode}.local`]) : []
  return names.filter((name) => options.local !== false || !name.endsWith('.local'))
}

function adviceOn(
  { text, isLiteral }: ParsedLine,
  isSet: (name: string) => boolean,
  { expand }: DotenvOptions,
): DotenvLine['advice'] {
  if (text.startsWith('encrypted:') && isSet('DOTENV_PUBLIC_KEY')) {
    const message =
      'this value is encrypted, and is used as it is written. Start the app through dotenvx run, which decrypts it.'
    return { code: 'dotenv-encrypted', message }
  }
  if (expand !== undefined || isLiteral || !namesIn(text).some(isSet)) return undefined
  const message =
    'this value names another variable, which is not expanded. Pass dotenv: { expand: true }, or put the value in single quotes.'
  return { code: 'dotenv-expansion', message }
}

const thisSystem = (): { ignoresCase: boolean } => ({ ignoresCase: process.platform === 'win32' })

export function readEnvironment(disk: Disk, discovery: Discovery, mode: string, warnings: Problem[]): Environment {
  const { dotenv, env = process.env } = discovery.options
  return dotenv ? readWithFiles(disk, discovery, mode, warnings) : new Environment(env, [], thisSystem())
}

function readWithFiles(disk: Disk, discovery: Discovery, mode: string, warnings: Problem[]): Environment {
  const { cwd, options } = discovery
  const { env = process.env } = options
  const [dotenv = {}, system] = [optionsOf(options), thisSystem()]

  // A folder of that name is something else, such as a Python environment.
  const filesIn = (folder: string): string[] =>
    dotenvNames(options, mode)
      .map((name) => paths.resolve(folder, name))
      .filter((path) => disk.has(path) && disk.stat(path).kind !== 'folder')
  const projectFolder = discovery.sets.at(-1)?.folder ?? cwd
  const beneath = options.search?.workspace && !options.files ? discovery.bounds().workspace : undefined
  const found = [
    ...new Set([...(beneath ? filesIn(beneath) : []), ...filesIn(dotenv.from === 'project' ? projectFolder : cwd)]),
  ]
  const unread =
    dotenv.from === undefined && projectFolder !== cwd && filesIn(projectFolder).find((path) => !found.includes(path))
  if (unread) {
    const message = `this file is not read, because the working directory is a subfolder. Pass dotenv: { from: 'project' }`
    warnings.push({ code: 'ignored-file', message, advice: true, at: wholeOf(disk.sourceOf(unread)) })
  }

  const parsed = found.map((path) => {
    const source = disk.sourceOf(path)
    const bytes = disk.stat(path).kind === 'pipe' ? discovery.pipes.read(source, options.maxSize) : disk.read(path)
    return { source, assignments: parseDotenv(source, decodeFile(source, bytes, options.encoding).text, warnings) }
  })
  const real = env === process.env ? realVariables(parsed) : env
  const written = new Environment(real, parsed, system)
  const keys = written.startingWith('DOTENV_PUBLIC_KEY')
  const isSet = (name: string): boolean =>
    written.get(name) !== undefined || (name === 'DOTENV_PUBLIC_KEY' && keys.length > 0)
  const files = parsed.map(({ source, assignments }) => ({
    source,
    assignments: assignments.map((line) => ({ ...line, advice: adviceOn(line, isSet, dotenv) })),
  }))

  const named = new Environment({}, parsed).get('NODE_ENV')
  if (named && named.text.trim() !== mode && !real.NODE_ENV) {
    const message = `this does not choose the mode, which is ${quote(mode)}. Set NODE_ENV before the app starts or pass mode, and remove this line.`
    warnings.push({ code: 'unused-mode', message, advice: true, at: wholeOf(named.source) })
  }
  return new Environment(real, dotenv.expand ? expandLines(files, new Environment(real, []), options) : files, system)
}
