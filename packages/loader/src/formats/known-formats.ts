// The table of formats, and which of them a name means.
import { recoverTree } from '@jeson/core/tree'
import { parse as parseToml } from '#parsers/toml'
import { parse as parseYaml } from '#parsers/yaml'
import type { LoadOptions } from '../contracts/options.js'
import type { Format, Parser } from './format.js'
import { valueFormat } from './value-format.js'

type Options = Pick<LoadOptions, 'formats'>

const parseJeson: Parser = (text, source, { maxDepth }) => recoverTree({ ...source, text }, { maxDepth })

export const JESON: Format = { name: 'JESON', extensions: ['.jes'], parse: parseJeson, isSearched: true }

const FORMATS: readonly Format[] = [
  JESON,
  { name: 'JSON', extensions: ['.json'], parse: parseJeson, isSearched: true, hasMediaType: true, expectsJson5: true },
  { name: 'JSON5', extensions: ['.json5', '.jsonc'], parse: parseJeson, hasMediaType: true, expectsJson5: true },
  {
    name: 'YAML',
    extensions: ['.yaml', '.yml'],
    parse: parseYaml,
    needsNode: true,
    hasMediaType: true,
    hasBareStrings: true,
    singleValueHint: 'A key needs a colon and a space after it.',
  },
  { name: 'TOML', extensions: ['.toml'], parse: parseToml, needsNode: true, hasMediaType: true, lacksEmptyForm: true },
  // These have no parser. They are listed because some of their text is valid JESON, with another meaning.
  // A name that many formats use, such as `.conf` or `.cfg`, does not belong here.
  { name: 'INI', extensions: ['.ini', '.properties'] },
  { name: 'XML', extensions: ['.xml'] },
  { name: 'Hjson', extensions: ['.hjson'], includesJson: true },
  { name: 'CSON', extensions: ['.cson'], includesJson: true },
  { name: 'HOCON', extensions: ['.hocon'], includesJson: true },
  { name: 'HCL', extensions: ['.hcl', '.tf'], includesJson: true },
  { name: 'Jsonnet', extensions: ['.jsonnet', '.libsonnet'], includesJson: true },
  { name: 'CUE', extensions: ['.cue'], includesJson: true },
  { name: 'Pkl', extensions: ['.pkl'] },
  { name: 'code', extensions: '.js .cjs .mjs .jsx .ts .cts .mts .tsx .coffee .iced'.split(' '), isCode: true },
]

/** Whether its text is read as JESON, and so may have references and can be edited. JSON's is. */
export const isJeson = ({ parse }: Format): boolean => parse === parseJeson

/** JESON has templates of its own, and its quoted strings promise to stay as they are. */
export const takesPlaceholders = (format: Format): boolean => format !== JESON

/** The format that a name or an extension stands for, if any. A parser in `formats` replaces a built-in one. */
export function findFormat(name: string, { formats }: Options = {}): Format | undefined {
  const written = /\.[^./\\]+$/.exec(name)?.[0] ?? ''
  const extension = written.toLowerCase()
  const parse = formats?.[written] ?? formats?.[extension]
  return parse ? valueFormat(extension, parse) : FORMATS.find(({ extensions }) => extensions.includes(extension))
}

/** A file whose name tells no format is JESON. */
export const formatOf = (name: string, options?: Options): Format => findFormat(name, options) ?? JESON

/** The extensions that the search and folders take, in the order in which they are tried. */
export function searchedExtensions({ formats = {} }: Options): string[] {
  const builtIn = FORMATS.flatMap(({ isSearched, extensions }) => (isSearched ? extensions : []))
  return [...new Set([...builtIn, ...Object.keys(formats)])]
}
