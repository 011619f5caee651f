// The options of `loadConfig`.
import type { Diagnostic } from '@jeson/core'
import type { Limits } from '@jeson/core/report'
import type { StandardSchema } from '@jeson/schema/validation'
import type { ConfigFile } from './config-file.js'
import type { Decrypt } from './decrypt.js'
import type { NameMap } from './name-map.js'
import type { RemoteSource } from './remote-source.js'

type InputOf<Schema extends StandardSchema> = NonNullable<Schema['~standard']['types']>['input']

/** An entry of `files` that may depend on the mode, or be absent. */
export interface FilePattern {
  /** `{mode}` in it stands for the mode. */
  readonly path: string | URL
  /** Go on without it if it does not exist. */
  readonly optional?: boolean | undefined
}

export type FileEntry = string | URL | FilePattern | ConfigFile

type NamesFor<Schema> = NameMap<Schema extends StandardSchema ? InputOf<Schema> : unknown>

export interface SearchOptions {
  /** Put the layers and `.env` files of the monorepo's root beneath the package's own. */
  workspace?: boolean | undefined
  /** Also take cosmiconfig's data files as the base: a key in `package.json`, `.apprc`, `.apprc.yaml` and so on. */
  rc?: boolean | undefined
  /** Put `config.jes` from the user's folder for the app beneath the project's layers. */
  user?: boolean | undefined
}

export interface DotenvOptions {
  /** Read these instead of `.env` and its companions. */
  files?: readonly string[] | undefined
  /** Replace `$NAME`, `${NAME}` and `${NAME:-default}` in values that are not in single quotes. */
  expand?: boolean | undefined
  /** Where the files are: in `cwd`, which is the default, or in the folder where the search found the base file. */
  from?: 'cwd' | 'project' | undefined
}

/** Options of `loadConfig` and `loadConfigSync`. */
export interface LoadOptions<Schema extends StandardSchema | undefined = StandardSchema | undefined> extends Limits {
  /** The app's name, which names its files. Default: `'app'`. */
  name?: string | undefined
  /** A Zod 4 schema, or any other Standard Schema. */
  schema?: Schema
  /** The object that references look into after the enclosing scopes. */
  host?: object | undefined
  /** Where the search starts, and what relative paths are relative to. Default: the working directory. */
  cwd?: string | URL | undefined
  /** Selects `app.<mode>.jes` and `.env.<mode>`. Default: `NODE_ENV`, else `'development'`. */
  mode?: string | undefined
  /** Files, folders and `ConfigFile`s to read in order, instead of searching. Each must exist unless it is optional. */
  files?: readonly FileEntry[] | undefined
  /** Layers from the network, over the files and under the variables. `jeson/remote` makes them. */
  remote?: readonly RemoteSource[] | undefined
  /** A folder for the last accepted remote texts. A start uses them if a source is down, or its text is refused. */
  remoteCache?: string | URL | undefined
  /** More places to search, each off unless it is `true`. */
  search?: SearchOptions | undefined
  /** Do not fail when the search finds no base file. Default: true under `envPrefix: ''`, else false. */
  optional?: boolean | undefined
  /** The weakest layer. */
  defaults?: object | undefined
  /** The strongest layer. */
  overrides?: object | undefined
  /** Old dotted paths and their new ones, as in `{ timeout: 'cache.ttl' }`. The old name works in every layer. */
  renamed?: Readonly<Record<string, string>> | undefined
  /** Read variables such as `APP_DB_URL` as a layer, or with `''` such as `DB_URL`. Off unless given. */
  envPrefix?: string | undefined
  /** The variable for each key, in the shape of the config: `{ db: { url: ['DATABASE_URL', 'DB_URL'] } }`. */
  variables?: NamesFor<Schema> | undefined
  /** Files that hold such a map of variables, as node-config's `custom-environment-variables.json` does. */
  variableFiles?: readonly FileEntry[] | undefined
  /** An empty variable is `''` wherever a string is allowed. By default it counts as unset. */
  keepEmpty?: boolean | undefined
  /** Fill in `${NAME}` and `${NAME:-default}` in the strings of YAML, TOML and JSON layers, as Docker Compose does. */
  interpolate?: boolean | undefined
  /** The variables. Default: `process.env`, which is never written. */
  env?: Readonly<Record<string, string | undefined>> | undefined
  /** Also read variables from `.env` and its companions, or from the listed files. */
  dotenv?: boolean | readonly string[] | DotenvOptions | undefined
  /** `false` skips the `.local` layers and the `.local` `.env` files, as tests want. */
  local?: boolean | undefined
  /** Read flags such as `--db.url=…` as a layer. Give `process.argv.slice(2)`. */
  argv?: readonly string[] | undefined
  /** The flag for each key, in the shape of `variables`. Only these are read, from `argv` or else the process's own. */
  flags?: NamesFor<Schema> | undefined
  /** Parsers for other kinds of file, by extension: `{ '.ini': (text) => INI.parse(text) }`. */
  formats?: Readonly<Record<string, (text: string) => unknown>> | undefined
  /** Decrypts the files that sops has encrypted. Give `sops()` from `jeson/sops`. */
  decrypt?: Decrypt | undefined
  /** The code page of files that are not Unicode, such as `'windows-1252'`. */
  encoding?: string | undefined
  /** Make every warning an error. */
  strict?: boolean | undefined
  /** Called for each warning. Default: print to stderr. */
  onWarning?: ((warning: Diagnostic) => void) | undefined
}
