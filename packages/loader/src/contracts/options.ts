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
  /**
   * Replace `$NAME`, `${NAME}`, `${NAME:-default}` and `${NAME:+other}` in values. Unlike in dotenv-expand 12:
   *
   * - A value in single quotes or backticks is not expanded.
   * - Inserted text is not expanded again, and names cannot be nested.
   * - Order does not matter. `A=$B` finds a `B` that is set further down, or in `.env.local`.
   * - Other shell forms, such as `${NAME:?message}` and `${NAME%x}`, stay as text.
   * - A default may contain braces, as in `${NAME:-{}}`.
   * - If the real `A` is empty, `$A` gives the `A` in the file.
   * - `\$NAME` is never expanded, even if a plain `$NAME` follows.
   *
   * Unlike in its version 1000.0.0, an empty `E` counts as unset in `${E-d}` and `${E+d}`.
   */
  expand?: boolean | undefined
  /** Where the files are: in `cwd`, which is the default, or in the folder where the search found the base file. */
  from?: 'cwd' | 'project' | undefined
}

/** Options of `loadConfig` and `loadConfigSync`. */
export interface LoadOptions<Schema extends StandardSchema | undefined = StandardSchema | undefined> extends Limits {
  /**
   * The app's name, which names its files. Default: `'app'`. A `.json` file for a layer that has a `.jes` file gets a
   * warning, except beside the base file, where a name such as `app.json` is often another tool's.
   */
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
  /**
   * Old dotted paths and their new ones, as in `{ timeout: 'cache.ttl' }`. The old name works in every layer.
   *
   * - A layer may set both names to one value. The environment counts as one layer, as do each `.env` file and the flags.
   *   Values are compared before the schema runs, so `'1m'` is not `60000`.
   * - Keys move before layers merge. So `@replace`, `@unset` or a reference to the dictionary that a key has left does
   *   not reach that key. Nor does a key move that only a reference brings, as in `db = shared`.
   */
  renamed?: Readonly<Record<string, string>> | undefined
  /**
   * Read variables such as `APP_DB_URL` as a layer, or with `''` such as `DB_URL`. Off unless given.
   *
   * - If `users` has two elements, `APP_USERS_2_PASS` adds a third.
   * - If one of `APP_X` and `APP_X_FILE` is real and the other is in `.env`, the real one wins.
   * - On Windows, the prefix and the keys match in any letter case.
   * - Under `''`, another program's `LOG=1` or `LOG_FILE` is ignored if `log` is a dictionary.
   * - `z.preprocess` gets the raw text if the schema accepts that, and otherwise the converted value. A
   *   `z.coerce.boolean()` inside it still reads `false` as false. A codec gets its input type.
   */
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
  /**
   * Also read variables from `.env` and its companions, or from the listed files. A folder of such a name is skipped.
   * A named pipe, as password managers mount, is read only once, even by a watcher. jeson waits 2 seconds for its writer
   * and 10 for the text.
   */
  dotenv?: boolean | readonly string[] | DotenvOptions | undefined
  /** `false` skips the `.local` layers and the `.local` `.env` files, as tests want. */
  local?: boolean | undefined
  /** Read flags such as `--db.url=…` as a layer. Give `process.argv.slice(2)`. */
  argv?: readonly string[] | undefined
  /** The flag for each key, in the shape of `variables`. Only these are read, from `argv` or else the process's own. */
  flags?: NamesFor<Schema> | undefined
  /**
   * Parsers for other kinds of file, by extension: `{ '.ini': (text) => INI.parse(text) }`.
   *
   * - Without one, a known format such as `.ini` is refused, since its text could pass for JESON with another meaning.
   *   Plain JSON loads where the format includes it.
   * - One for `.yaml` or `.toml` replaces the built-in parser. That one takes a single YAML document, counts aliases
   *   towards `maxExpansion`, and points an error in an aliased value at the anchor.
   */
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
