// Entry point: `jeson/node-config`. It only makes options, and reads no file.
import { checkOptions, invalidCall } from '@jeson/core/report'
import { isObject } from '@jeson/core/values'
import { withLastPlace } from '../contracts/file-entries.js'
import { isFileNamePart } from '../contracts/option-rules.js'
import type { FileEntry, LoadOptions } from '../contracts/options.js'
import { paths } from './disk/builtins.js'
import { unlessThrown } from './disk/errors.js'
import { toPath } from './disk/file-url.js'

interface NodeConfigOptions {
  /** The folder, or several, where `NODE_CONFIG_DIR` is not set. A relative one starts at `cwd`. Default: `'config'`. */
  dir?: string | URL | readonly (string | URL)[] | undefined
  /** The variables. Default: `process.env`, and then arguments such as `--NODE_ENV=production` count too. */
  env?: Readonly<Record<string, string | undefined>> | undefined
}

type Options = Pick<LoadOptions<undefined>, 'files' | 'variableFiles' | 'mode' | 'env' | 'formats'> & {
  variables?: { readonly __name: string; readonly __format: string }
}

/** In node-config's order, and then our own, so that files can be converted one at a time. */
const EXTENSIONS = 'js cjs mjs ts json jsonc json5 hjson toml coffee iced yaml yml cson properties xml jes'.split(' ')

/** The names of the files without their extensions, weakest first. A name that comes twice has the later place. */
function baseNames(deployments: readonly string[], host: string, instance: string | undefined): string[] {
  const hosts = [host.split('.')[0] as string, host].filter(Boolean)
  const names = [
    'default',
    ...deployments,
    ...deployments.flatMap((deployment) => hosts.flatMap((each) => [each, `${each}-${deployment}`])),
    ...deployments.flatMap((deployment) => ['local', `local-${deployment}`]),
  ].flatMap((name) => (instance ? [name, `${name}-${instance}`] : name))
  return names.filter((name, index) => !names.includes(name, index + 1))
}

/** With `{mode}` for the first deployment, so that tools can try others, unless its files have other names too. */
function basePatterns(deployments: readonly string[], host: string, instance: string | undefined): string[] {
  const names = baseNames(deployments, host, instance)
  const patterns = baseNames(deployments.with(0, '{mode}'), host, instance)
  return patterns.length === names.length && isFileNamePart(deployments[0]) ? patterns : names
}

/** Deno needs a permission for it. */
const hostName = (): string => unlessThrown(() => process.getBuiltinModule('node:os').hostname()) ?? ''

const isPlace = (value: unknown): boolean => (typeof value === 'string' && value !== '') || value instanceof URL

/** The options under which jeson reads the files and the variables that node-config would. */
export function nodeConfig(options: NodeConfigOptions = {}): Options {
  checkOptions('nodeConfig', options, {
    dir: ['a path, a file: URL or an array of them', (value) => [value].flat().every(isPlace)],
    env: ["an object of variables, such as { NODE_ENV: 'test' }", isObject],
  })
  const { dir = 'config', env } = options
  const variable = (name: string): string | undefined => (env ?? process.env)[name] || undefined
  const argument = (name: string): string | undefined =>
    (env ? [] : process.argv.slice(2)).find((each) => each.startsWith(`--${name}=`))?.slice(name.length + 3) ||
    undefined
  const parameter = (name: string): string | undefined => argument(name) ?? variable(name)
  if (parameter('NODE_CONFIG_PARSER'))
    invalidCall('NODE_CONFIG_PARSER names code, which is never executed. Unset it, and pass its parsers as formats.')

  const folders = parameter('NODE_CONFIG_DIR')?.split(paths.delimiter).filter(Boolean) ?? [dir].flat().map(toPath)
  const entriesFor = (names: readonly string[]): FileEntry[] =>
    names.flatMap((name) =>
      EXTENSIONS.flatMap((extension) =>
        folders.map((folder) => withLastPlace({ path: `${folder}${paths.sep}${name}.${extension}`, optional: true })),
      ),
    )
  const deployments = (parameter('NODE_CONFIG_ENV') ?? parameter('NODE_ENV') ?? 'development').split(',')
  const host = parameter('HOST') ?? parameter('HOSTNAME') ?? hostName()
  const files = entriesFor(basePatterns(deployments, host, parameter('NODE_APP_INSTANCE')))

  // The argument goes over the variable, and both go beneath the other variables. Only files can stand there.
  const fromArgument = argument('NODE_CONFIG')
  const inline = Object.entries({ NODE_CONFIG: variable('NODE_CONFIG'), '--NODE_CONFIG': fromArgument })
  if (fromArgument) files.push(...inline.flatMap(([name, text]) => (text ? { name, text } : [])))
  const mode = isFileNamePart(deployments[0]) ? deployments[0] : 'development'
  return {
    // Where the loader would take the same mode from NODE_ENV, it is left to, so that reports name that variable.
    ...(mode !== (variable('NODE_ENV') ?? 'development') && { mode }),
    files,
    variableFiles: entriesFor(['custom-environment-variables']),
    ...(!fromArgument && { variables: { __name: 'NODE_CONFIG', __format: 'json' } }),
    ...(env && { env }),
  }
}
