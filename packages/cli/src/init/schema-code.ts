// Writes settings as a module with a Zod schema.
import { printable } from '@jeson/core/report'
import { importCode, keyCode, stringCode } from './code.js'
import type { Description, ScalarKind, Setting, Type } from './description.js'
import type { ProjectStyle } from './project-style.js'

const WIDTH = 120

/** The kinds that Zod lacks, each as a constant for the top of the module. */
const HELPERS: Readonly<Partial<Record<ScalarKind, string>>> = {
  text: `/** Text. Digits that an operator wrote without quotes are text too. */
const text = z.preprocess((value) => (typeof value === 'number' ? String(value) : value), z.string())`,
  numeric: `/** A number, also in quotes. */
const number = z.preprocess(
  (value) => (typeof value === 'string' && /^-?\\d+(\\.\\d+)?$/.test(value) ? Number(value) : value),
  z.number(),
)`,
  truth: `/** true or false, also in quotes, or as 1 or 0. */
const boolean = z.preprocess(
  (value) => (value === 'true' || value === 1 ? true : value === 'false' || value === 0 ? false : value),
  z.boolean(),
)`,
  scalar: `/** Text, a number or a boolean, kept as it is written. A variable stays text. */
const scalar = z.union([z.string(), z.number(), z.boolean()])`,
  anything: `/** Any value, since no file shows its type. The string comes first so that a variable stays text. */
const anything = z.union([z.string(), z.unknown()])`,
  digits: `/** A number in a variable. It stays text, as the app has it today. */
const digits = z.string().regex(/^-?\\d+(\\.\\d+)?$/, 'expected a number')`,
  amount: `/** A number, or a number with a unit, such as '5GB' or '30 days'. A variable stays text. */
const amount = z.union([z.string().regex(/^-?\\.?\\d/, 'expected a number, with or without a unit'), z.number()])`,
}

/** In JavaScript no compiler points at the code that a converted value would break, so these only check. */
const JAVASCRIPT_HELPERS: typeof HELPERS = {
  ...HELPERS,
  text: `/** Text, or digits that an operator wrote without quotes. It is kept as it is written. */
const text = z.union([z.string(), z.number()])`,
  numeric: `/** A number, also in quotes. It is kept as it is written. */
const number = z.union([z.number(), z.string().regex(/^-?\\d+(\\.\\d+)?$/, 'expected a number')])`,
  truth: `/** true or false, also in quotes, or as 1 or 0. It is kept as it is written. */
const boolean = z.union([z.boolean(), z.literal(['true', 'false', 1, 0])])`,
}

/** Cuts a text after each of its lines, and between words where a line is too long. */
function piecesOf(text: string, width: number): string[] {
  const pieces = ['']
  for (const word of text.split(/(?<=[ \n])/)) {
    const last = pieces.at(-1) as string
    if (last.endsWith('\n') || (last !== '' && last.length + word.length > width)) pieces.push(word)
    else pieces[pieces.length - 1] += word
  }
  return pieces
}

const todoComments = ({ todos = [] }: Setting, indent: string): string =>
  todos
    .flatMap((todo) => piecesOf(`TODO: ${printable(todo)}`, WIDTH - indent.length - 3))
    .map((line) => `${indent}// ${line.trimEnd()}\n`)
    .join('')

export function schemaCode({ kind: source, root, helpers: ownHelpers = [] }: Description, style: ProjectStyle): string {
  // No other key can reach such a root, so a misspelt one need not compile.
  const isClosed = source === 'dotenv'
  const helpers = style.extension === '.ts' ? HELPERS : JAVASCRIPT_HELPERS
  const used = new Set<Type['kind'] | 'secret'>()

  function entryCode(key: string, setting: Setting, indent: string): string {
    const start = `${todoComments(setting, indent)}${indent}${keyCode(key)}: ${settingCode(setting, indent)}`
    const { description } = setting
    if (!description) return `${start},\n`
    const inline = `${start}.describe(${stringCode(description)}),`
    if (!description.includes('\n') && inline.length - inline.lastIndexOf('\n') <= WIDTH + 1) return `${inline}\n`
    const pieces = piecesOf(description, WIDTH - indent.length - 10).map(stringCode)
    return `${start}.describe(\n${indent}  ${pieces.join(` +\n${indent}    `)},\n${indent}),\n`
  }

  function typeCode(type: Type, indent: string): string {
    used.add(type.kind)
    if (type.kind === 'literal') return `z.literal(${stringCode(type.word)})`
    if (type.kind === 'array') return `z.array(${settingCode(type.items, indent)})`
    if (type.kind !== 'dictionary') {
      const code =
        type.kind === 'code' ? type.code : (/^const (\w+)/m.exec(helpers[type.kind] ?? '')?.[1] ?? `z.${type.kind}()`)
      if (type.isSecret) used.add('secret')
      return type.isSecret ? `secret(${code === 'z.string()' ? '' : code})` : code
    }
    const entries = [...type.keys].map(([key, setting]) => entryCode(key, setting, `${indent}  `))
    const isRoot = root.types.includes(type)
    const isApart = (index: number): boolean =>
      isRoot && index > 0 && entries.slice(index - 1, index + 1).some((entry) => entry.trimEnd().includes('\n'))
    const body = entries.map((entry, index) => (isApart(index) ? `\n${entry}` : entry)).join('')
    return `z.${type.isStrict ? 'strictObject' : isRoot && isClosed ? 'object' : 'looseObject'}({${body && `\n${body}${indent}`}})`
  }

  function settingCode({ types, isNullable, isOptional, defaultCode }: Setting, indent: string): string {
    const codes = types.map((type) => typeCode(type, indent))
    const type = codes.length > 1 ? `z.union([${codes.join(', ')}])` : `${codes[0]}`
    // Unlike .default(), this checks the value, and wraps a secret.
    const fallback = defaultCode ? `.prefault(${defaultCode})` : ''
    if (isNullable && type !== 'anything') return `${type}.${isOptional ? 'nullish' : 'nullable'}()${fallback}`
    return isOptional ? `${type}.optional()` : type + fallback
  }

  const schema = `const schema = ${settingCode(root, '')}`
  const imports = [
    ...(used.has('secret') ? [importCode('{ secret }', 'jeson/schema', style)] : []),
    importCode('{ z }', style.zod, style),
  ]
  const parts = [
    imports.join('\n'),
    ...Object.entries(helpers).flatMap(([kind, code]) => (used.has(kind as ScalarKind) ? code : [])),
    ...ownHelpers,
    todoComments(root, '') + (style.isCommonJs ? `${schema}\n\nmodule.exports = { schema }` : `export ${schema}`),
  ]
  return `${parts.join('\n\n')}\n`
}
