// The Zod schema for each of convict's formats.
import { stringCode, valueCode } from '../code.js'
import type { Format } from './run.js'

const PIPE = String.raw`z.string().includes('\\\\.\\pipe\\')`

/** Constants for the top of the module, each after those that it uses. convict converts text in files too. */
const HELPERS: Readonly<Record<string, string>> = {
  toNumber: String.raw`/** A number may be in quotes. */
const toNumber = (value: unknown) => (typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value)`,
  number: 'const number = z.preprocess(toNumber, z.number())',
  int: 'const int = z.preprocess(toNumber, z.int())',
  nat: 'const nat = z.preprocess(toNumber, z.int().min(0))',
  port: 'const port = z.preprocess(toNumber, z.int().min(0).max(65535))',
  boolean: `/** true or false, also in quotes. */
const boolean = z.preprocess(
  (value) => (typeof value === 'string' && /^(true|false)$/i.test(value) ? /true/i.test(value) : value),
  z.boolean(),
)`,
  anything: `/** Any value. The string comes first so that a variable stays text. */
const anything = z.union([z.string(), z.unknown()])`,
  array: 'const array = z.array(anything)',
  list: `/** An array, or text with commas. */
const list = z.preprocess((value) => (typeof value === 'string' ? value.split(',') : value), z.array(anything))`,
  regexp: `const regexp = z.union([z.string(), z.instanceof(RegExp)]).transform((value) => new RegExp(value))`,
  url: String.raw`/** As in convict, it is for http, https or ftp, and the protocol may be left out. */
const url = z
  .string()
  .regex(/^((https?|ftp):\/\/)?([^\s/@]+@)?(\[[\da-f:.]+\]|[^\s/@:?#_]+)(:\d+)?([/?#]\S*)?$/i, 'expected a URL')`,
  email: String.raw`const email = z.email({ pattern: /^[^\s@]+@[^\s@]+\.[^\s@.]{2,}$/ })`,
}

const BY_TYPE: Readonly<Record<string, string>> = {
  string: 'z.string()',
  number: 'number',
  boolean: 'boolean',
  array: 'array',
  object: 'z.looseObject({})',
  regexp: 'regexp',
}

const BY_NAME: Readonly<Record<string, string>> = {
  ...BY_TYPE,
  '*': 'anything',
  array: 'list',
  int: 'int',
  integer: 'int',
  nat: 'nat',
  port: 'port',
  windows_named_pipe: PIPE,
  port_or_windows_named_pipe: `z.union([port, ${PIPE}])`,
  url: 'url',
  email: 'email',
  ipaddress: 'z.union([z.ipv4(), z.ipv6()])',
}

export function formatCode(format: Format): string {
  if (format.kind === 'named') return BY_NAME[format.name] ?? 'anything'
  if (format.kind !== 'choice') return BY_TYPE[format.type] ?? 'anything'
  const { values } = format
  if (values.length === 0) return 'z.never()'
  return `z.${values.every((value) => typeof value === 'string') ? 'enum' : 'literal'}(${valueCode(values)})`
}

/** What is left for the user to write, if the schema checks less than the format did. */
export function formatTodos(format: Format): string[] {
  const isUnknown = format.kind === 'named' && !Object.hasOwn(BY_NAME, format.name)
  if (format.kind !== 'custom' && !isUnknown) return []
  const name = 'name' in format && format.name ? ` ${stringCode(format.name)}` : ''
  return [`its custom format${name} is not translated. Write its check, and any conversion, in Zod.`]
}

/** The constants that these results of `formatCode` use. */
export function helpersFor(codes: readonly string[], isTypeScript: boolean): string[] {
  const used = new Set(codes.flatMap((code) => /^(?:z\.union\(\[)?(\w+)(?:$|,)/.exec(code)?.[1] ?? []))
  if (['number', 'int', 'nat', 'port'].some((name) => used.has(name))) used.add('toNumber')
  if (used.has('list') || used.has('array')) used.add('anything')
  return Object.entries(HELPERS)
    .filter(([name]) => used.has(name))
    .map(([, code]) => (isTypeScript ? code : code.replace(': unknown', '')))
}
