// The options of `loadConfig`, and their checks.
import type { Diagnostic } from '@jeson/core'
import {
  aBoolean,
  aFunction,
  anObject,
  checkOptions,
  type Limits,
  oneOf,
  parseRules,
  type Rule,
  type Rules,
} from '@jeson/core/report'
import { isPlainObject } from '@jeson/core/values'
import { isStandardSchema, type StandardSchema } from '@jeson/schema/validation'
import { type ConfigFile, isConfigFile } from './config-file.js'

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
  cwd?: string | undefined
  /** Selects `app.<mode>.jes` and `.env.<mode>`. Default: `NODE_ENV`, else `'development'`. */
  mode?: string | undefined
  /** Files, folders and `ConfigFile`s to read in order, instead of searching. All must exist. */
  files?: readonly (string | ConfigFile)[] | undefined
  /** More places to search, each off unless it is `true`. */
  search?: SearchOptions | undefined
  /** Do not fail when the search finds no base file. */
  optional?: boolean | undefined
  /** The weakest layer. */
  defaults?: object | undefined
  /** The strongest layer. */
  overrides?: object | undefined
  /** Read variables such as `APP_DB_URL` as a layer. Off unless given. */
  envPrefix?: string | undefined
  /** The variables. Default: `process.env`, which is never written. */
  env?: Readonly<Record<string, string | undefined>> | undefined
  /** Also read variables from `.env` and its companions, or from the listed files. */
  dotenv?: boolean | readonly string[] | DotenvOptions | undefined
  /** `false` skips the `.local` layers and the `.local` `.env` files, as tests want. */
  local?: boolean | undefined
  /** Read flags such as `--db.url=…` as a layer. Give `process.argv.slice(2)`. */
  argv?: readonly string[] | undefined
  /** Parsers for other kinds of file, by extension: `{ '.yaml': (text) => YAML.parse(text) }`. */
  formats?: Readonly<Record<string, (text: string) => unknown>> | undefined
  /** The code page of files that are not Unicode, such as `'windows-1252'`. */
  encoding?: string | undefined
  /** Make every warning an error. */
  strict?: boolean | undefined
  /** Called for each warning. Default: print to stderr. */
  onWarning?: ((warning: Diagnostic) => void) | undefined
}

const isText = (value: unknown): value is string => typeof value === 'string' && !value.includes('\0')
const isPath = (value: unknown): boolean => isText(value) && value !== ''
const arePaths = (value: unknown): boolean => Array.isArray(value) && value.every(isPath)

export const isFileNamePart = (value: unknown): boolean => isText(value) && /^[^/\\]+$/.test(value)

const aFileNamePart: Rule = ['a name with no slash in it', isFileNamePart]
const aPlainObject: Rule = ['a plain object', isPlainObject]

const searchRules: Rules<SearchOptions> = { workspace: aBoolean, rc: aBoolean, user: aBoolean }
const dotenvRules: Rules<DotenvOptions> = {
  files: ['an array of paths', arePaths],
  expand: aBoolean,
  from: oneOf('cwd', 'project'),
}

/** For an option that is an object of options. A fault within it is reported by its own name. */
function hasOptions(name: string, value: unknown, rules: Readonly<Record<string, Rule>>): boolean {
  if (isPlainObject(value)) checkOptions(name, value, rules)
  return isPlainObject(value)
}

export const loadRules: Rules<LoadOptions> = {
  name: aFileNamePart,
  schema: ['a Zod schema or another Standard Schema', isStandardSchema],
  host: anObject,
  cwd: ['a path', isPath],
  mode: aFileNamePart,
  files: [
    'an array of paths and of objects with a name and a text',
    (value) => Array.isArray(value) && value.every((file) => isPath(file) || isConfigFile(file)),
  ],
  search: ['an object such as { workspace: true }', (value) => hasOptions('search', value, searchRules)],
  optional: aBoolean,
  defaults: aPlainObject,
  overrides: aPlainObject,
  envPrefix: ["a prefix such as 'APP'", (value) => isText(value) && /^[A-Za-z]\w*$/.test(value)],
  env: anObject,
  dotenv: [
    'true, false, an array of paths, or { files, expand, from }',
    (value) => typeof value === 'boolean' || arePaths(value) || hasOptions('dotenv', value, dotenvRules),
  ],
  local: aBoolean,
  argv: ['an array of strings', (value) => Array.isArray(value) && value.every((each) => typeof each === 'string')],
  formats: [
    "an object of functions by extension, such as { '.yaml': parse }",
    (value) =>
      isPlainObject(value) &&
      Object.entries(value).every(
        ([extension, parse]) => /^\.[^./\\]+$/.test(extension) && typeof parse === 'function',
      ),
  ],
  encoding: parseRules.encoding,
  strict: aBoolean,
  onWarning: aFunction,
  maxSize: parseRules.maxSize,
  maxDepth: parseRules.maxDepth,
  maxExpansion: parseRules.maxExpansion,
}
