// Writes settings as a module with a Zod schema.
import { importCode, keyCode, stringCode } from './code.js'
import type { Option, ScalarKind, Setting } from './infer.js'
import type { ProjectStyle } from './project-style.js'

const WIDTH = 120

const SCALARS: Readonly<Record<ScalarKind, string>> = {
  string: 'z.string()',
  secret: 'secret()',
  text: 'text',
  secretText: 'secret(text)',
  switch: 'booleanOrText',
  scalar: 'scalar',
  anything: 'anything',
  secretAnything: 'secret(anything)',
  truth: 'boolean',
  number: 'z.number()',
  numeric: 'number',
  amount: 'amount',
  bigint: 'z.bigint()',
  boolean: 'z.boolean()',
  date: 'z.date()',
}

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
  amount: `/** A number, or a number with a unit, such as '5GB' or '30 days'. */
const amount = z.union([z.number(), z.string().regex(/^-?\\.?\\d/, 'expected a number, with or without a unit')])`,
  switch: `/** true, false, or any other text. A variable's 1 or no stays text. */
const booleanOrText = z.preprocess(
  (value) => (value === 'true' || value === 'false' ? value === 'true' : value),
  z.union([z.string(), z.boolean()]),
)`,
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

/** `isClosed` is for a root that no other key can reach, so that a misspelt one does not compile. */
export function schemaCode(root: Setting, style: ProjectStyle, { isClosed }: { isClosed: boolean }): string {
  const used = new Set<Option['kind']>()

  function entryCode(key: string, setting: Setting, indent: string): string {
    const start = `${indent}${keyCode(key)}: ${settingCode(setting, indent)}`
    const { description } = setting
    if (!description) return `${start},\n`
    const inline = `${start}.describe(${stringCode(description)}),`
    if (!description.includes('\n') && inline.length - inline.lastIndexOf('\n') <= WIDTH + 1) return `${inline}\n`
    const pieces = piecesOf(description, WIDTH - indent.length - 10).map(stringCode)
    return `${start}.describe(\n${indent}  ${pieces.join(` +\n${indent}    `)},\n${indent}),\n`
  }

  function optionCode(option: Option, indent: string): string {
    used.add(option.kind)
    if (option.kind === 'secretText') used.add('secret').add('text')
    if (option.kind === 'secretAnything') used.add('secret').add('anything')
    if (option.kind === 'literal') return `z.literal(${stringCode(option.word)})`
    if (option.kind === 'array') return `z.array(${settingCode(option.items, indent)})`
    if (option.kind !== 'dictionary') return SCALARS[option.kind]
    const entries = [...option.keys].map(([key, setting]) => entryCode(key, setting, `${indent}  `))
    const isRoot = root.options.includes(option)
    const isApart = (index: number): boolean =>
      isRoot && index > 0 && entries.slice(index - 1, index + 1).some((entry) => entry.trimEnd().includes('\n'))
    const body = entries.map((entry, index) => (isApart(index) ? `\n${entry}` : entry)).join('')
    return `z.${isRoot && isClosed ? 'object' : 'looseObject'}({${body && `\n${body}${indent}`}})`
  }

  function settingCode({ options, isNullable, isOptional }: Setting, indent: string): string {
    const codes = options.map((option) => optionCode(option, indent))
    const type = codes.length > 1 ? `z.union([${codes.join(', ')}])` : (codes[0] ?? 'z.unknown()')
    if (isNullable && codes.length > 0) return `${type}.${isOptional ? 'nullish' : 'nullable'}()`
    return isOptional ? `${type}.optional()` : type
  }

  const schema = `const schema = ${settingCode(root, '')}`
  const imports = [
    ...(used.has('secret') ? [importCode('{ secret }', 'jeson/schema', style)] : []),
    importCode('{ z }', style.zod, style),
  ]
  const parts = [
    imports.join('\n'),
    ...Object.entries(HELPERS).flatMap(([kind, code]) => (used.has(kind as ScalarKind) ? code : [])),
    style.isCommonJs ? `${schema}\n\nmodule.exports = { schema }` : `export ${schema}`,
  ]
  return `${parts.join('\n\n')}\n`
}
