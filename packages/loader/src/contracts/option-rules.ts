// The checks of the options of `loadConfig`, and the defaults that several parts need.
import {
  aBoolean,
  aFunction,
  anObject,
  checkOptions,
  oneOf,
  parseRules,
  type Rule,
  type Rules,
} from '@jeson/core/report'
import { isObject, isPlainObject } from '@jeson/core/values'
import { isStandardSchema } from '@jeson/schema/validation'
import { isConfigFile } from './config-file.js'
import type { DotenvOptions, FilePattern, LoadOptions, SearchOptions } from './options.js'
import { isRemoteSource } from './remote-source.js'

const isText = (value: unknown): value is string => typeof value === 'string' && !value.includes('\0')
const isPath = (value: unknown): boolean => isText(value) && value !== ''
const isDottedPath = (value: unknown): boolean => isText(value) && !value.split('.').includes('')
const arePaths = (value: unknown): boolean => Array.isArray(value) && value.every(isPath)

const isFileUrl = (value: unknown): boolean => isObject(value) && 'href' in value && `${value.href}`.startsWith('file:')
const aPlace: Rule = ['a path or a file: URL', (value) => isPath(value) || isFileUrl(value)]

export const isFileNamePart = (value: unknown): boolean => isText(value) && /^[^/\\]+$/.test(value)

const aFileNamePart: Rule = ['a name with no slash in it', isFileNamePart]
const aPlainObject: Rule = ['a plain object', isPlainObject]

const searchRules: Rules<SearchOptions> = { workspace: aBoolean, rc: aBoolean, user: aBoolean }
const dotenvRules: Rules<DotenvOptions> = {
  files: ['an array of paths', arePaths],
  expand: aBoolean,
  from: oneOf('cwd', 'project'),
}

/** For an option that is an object of options. A problem within it is reported by its own name. */
function hasOptions(name: string, value: unknown, rules: Readonly<Record<string, Rule>>): boolean {
  if (isPlainObject(value)) checkOptions(name, value, rules)
  return isPlainObject(value)
}

const patternRules: Rules<FilePattern> = { path: aPlace, optional: aBoolean }
const isPattern = (value: unknown, index: number): boolean =>
  isPlainObject(value) && value.path !== undefined && hasOptions(`element ${index} of files`, value, patternRules)
const someFiles: Rule = [
  'an array of paths, file: URLs, { path, optional } and { name, text }',
  (value) =>
    Array.isArray(value) &&
    value.every((file, index) => aPlace[1](file) || isConfigFile(file) || isPattern(file, index)),
]

export const loadRules: Rules<LoadOptions> = {
  name: aFileNamePart,
  schema: ['a Zod schema or another Standard Schema', isStandardSchema],
  host: anObject,
  cwd: aPlace,
  mode: aFileNamePart,
  files: someFiles,
  remote: [
    'an array of sources, such as fromUrl(…) or { name, read }',
    (value) => Array.isArray(value) && value.every(isRemoteSource),
  ],
  remoteCache: aPlace,
  search: ['an object such as { workspace: true }', (value) => hasOptions('search', value, searchRules)],
  optional: aBoolean,
  defaults: aPlainObject,
  overrides: aPlainObject,
  renamed: [
    "an object of new dotted paths by old ones, such as { timeout: 'cache.ttl' }",
    (value) => isPlainObject(value) && Object.entries(value).flat().every(isDottedPath),
  ],
  envPrefix: ["a prefix such as 'APP', or ''", (value) => isText(value) && /^([A-Za-z]\w*)?$/.test(value)],
  variables: aPlainObject,
  variableFiles: someFiles,
  keepEmpty: aBoolean,
  interpolate: aBoolean,
  flags: aPlainObject,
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
  decrypt: ['what sops() from jeson/sops gives', (value) => typeof value === 'function'],
  encoding: parseRules.encoding,
  strict: aBoolean,
  onWarning: aFunction,
  maxSize: parseRules.maxSize,
  maxDepth: parseRules.maxDepth,
  maxExpansion: parseRules.maxExpansion,
}

/** Whether a load goes on when the search finds no base file. */
export const isOptional = ({ optional, envPrefix }: LoadOptions): boolean => optional ?? envPrefix === ''

export const DEFAULT_MODE = 'development'
