// The options of the command, and reading them.

import { parseArgs } from 'node:util'
import { didYouMean, nearest, quote } from '@jeson/core/report'

/** A wrong call, as opposed to a problem in the input. */
export class UsageError extends Error {}

export const OPTIONS = {
  config: {
    type: 'string',
    value: 'file',
    about: 'the file with the definitions (default: the nearest jeson.config.ts)',
  },
  'no-config': { type: 'boolean', about: 'do not look for jeson.config.ts, and so do not run it' },
  name: {
    type: 'string',
    value: 'name',
    about: "the app's name, which names its files and picks among definitions (default: app)",
  },
  mode: { type: 'string', value: 'mode', about: 'selects app.<mode>.jes (default: NODE_ENV, else development)' },
  cwd: { type: 'string', value: 'folder', about: 'where the search for the config starts' },
  file: {
    type: 'string',
    multiple: true,
    value: 'file',
    about: 'read this file or folder instead of searching; repeat for layers',
  },
  'env-prefix': { type: 'string', value: 'prefix', about: 'read variables with this prefix as a layer' },
  dotenv: { type: 'boolean', about: 'also read the .env files' },
  schema: {
    type: 'string',
    value: 'module',
    about: "run this module, and validate with its default or 'schema' export",
  },
  host: { type: 'string', value: 'file', about: 'a JESON or JSON file that stands in for the app object' },
  encoding: { type: 'string', value: 'name', about: 'the code page of files that are not Unicode' },
  strict: { type: 'boolean', about: 'make every warning an error' },
  json: { type: 'boolean', about: 'print JSON' },
  all: { type: 'boolean', about: "take every definition, or every package's, in every mode that has a file" },
  base: { type: 'string', value: 'revision', about: 'compare the working tree with this git revision (default: HEAD)' },
  modes: { type: 'string', value: 'one,other', about: 'compare these two modes' },
  'exit-code': { type: 'boolean', about: 'exit with 1 if there is a difference' },
  'files-only': { type: 'boolean', about: 'read no variables and no .env, and let values that need them pass' },
  remote: {
    type: 'string',
    multiple: true,
    value: 'file',
    about: 'read this file in place of the remote sources; repeat for several',
  },
  format: {
    type: 'string',
    value: 'format',
    about: 'check: text, json or github; diff: text, json or markdown; docs: markdown or env',
  },
  partial: { type: 'boolean', about: 'require no key, as in an overlay' },
  watch: { type: 'boolean', about: 'check again after each change' },
  reveal: { type: 'boolean', about: 'show secrets' },
  check: { type: 'boolean', about: 'write nothing, and list the files that would change' },
  string: { type: 'boolean', about: 'take the value as text, whatever it looks like' },
  literal: { type: 'boolean', about: 'take the value as JESON, even where it replaces a string' },
  remove: { type: 'boolean', about: 'remove the value instead of setting one' },
  stdio: { type: 'boolean', about: 'accepted for the editors that pass it; there is no other transport' },
  clientProcessId: { type: 'string', value: 'id', about: 'end when this process does' },
  to: { type: 'string', value: 'syntax', about: 'json or jeson (default: whichever the file is not)' },
  from: {
    type: 'string',
    multiple: true,
    value: 'path',
    about:
      'a node-config folder (repeat for more), a convict module, a JSON, YAML, TOML or JESON file, or a .env sample',
  },
  help: { type: 'boolean', short: 'h', about: 'show this help' },
  version: { type: 'boolean', short: 'v', about: 'show the version' },
} as const

export type OptionName = keyof typeof OPTIONS

/** The options that were passed, by name. */
export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values']

export interface Command {
  /** Its first word is the command's name. */
  readonly usage: string
  readonly about: string
  readonly options: readonly OptionName[]
  /** The fewest and the most operands. */
  readonly operands: readonly [number, number]
  /** It fails by throwing, or by giving false if it has already reported the problem. */
  run(operands: string[], flags: Flags): Promise<boolean> | Promise<void>
}

export const LOADING_OPTIONS: readonly OptionName[] = [
  'config',
  'no-config',
  'name',
  'mode',
  'cwd',
  'file',
  'env-prefix',
  'dotenv',
  'schema',
  'host',
  'encoding',
  'strict',
]

export function readArguments(
  argv: readonly string[],
  allowed: readonly OptionName[],
): { operands: string[]; flags: Flags } {
  // A negative number is a value, where the parser would see a row of short options.
  const args = argv.map((argument) => (/^-\.?\d/.test(argument) ? `\0${argument}` : argument))
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, allowPositionals: true, tokens: true })
  const operands: string[] = []
  const flags: Record<string, unknown> = {}
  for (const token of tokens) {
    if (token.kind === 'option-terminator') continue
    const value = token.value?.replace(/^\0/, '')
    if (token.kind === 'positional') {
      operands.push(value as string)
      continue
    }
    const name = token.name as OptionName
    if (!allowed.includes(name)) {
      const meant = nearest(name, allowed)
      throw new UsageError(`there is no option ${quote(token.rawName)} here.${didYouMean(meant && `--${meant}`)}`)
    }
    const takesValue = OPTIONS[name].type === 'string'
    if (takesValue && (value === undefined || (!token.inlineValue && value.startsWith('--')))) {
      throw new UsageError(`${token.rawName} needs a value.`)
    }
    if (!takesValue && value !== undefined) throw new UsageError(`${token.rawName} takes no value.`)
    flags[name] =
      'multiple' in OPTIONS[name] ? [...((flags[name] as string[] | undefined) ?? []), value] : (value ?? true)
  }
  return { operands, flags: flags as Flags }
}
