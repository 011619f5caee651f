// `jeson docs`.
import { MASK, printable } from '@jeson/core/report'
import { asInline } from '@jeson/core/text'
import { isScalar } from '@jeson/core/values'
import { codeSpan } from '@jeson/project'
import { isAny, shapeOf } from '@jeson/schema/validation'
import { type Command, UsageError } from '../arguments.js'
import { baseValuesOf, sharedOptions } from '../base-values.js'
import { loadOutcome } from '../load.js'
import { type Row, rowsOf, variablesOf } from '../setting-rows.js'
import { Targets } from '../targets.js'
import { print } from '../terminal.js'

function asMarkdown(rows: readonly Row[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/\s*[\r\n]\s*/g, ' ').replaceAll('|', '\\|')).join(' | ')} |\n`
  // Markup in a description is text, but for code in backticks.
  const asText = (text: string): string =>
    text.replace(/(`[^`]*`)|[\\<>[\]*_&`]/g, (found, kept) => kept ?? `\\${found}`)
  const hasFlags = rows.some(({ flags }) => flags.length > 0)
  const cells = (row: Row): string[] => [
    codeSpan(row.key),
    codeSpan(row.type),
    row.default === undefined
      ? row.setIn
        ? `set in ${codeSpan(row.setIn)}`
        : row.isRequired
          ? 'required'
          : ''
      : codeSpan(asInline(row.default)),
    variablesOf(row).map(codeSpan).join(', '),
    ...(hasFlags ? [row.flags.map(codeSpan).join(', ')] : []),
    asText(row.description ?? ''),
  ]
  const titles = ['Key', 'Type', 'Default', 'Variable', ...(hasFlags ? ['Flag'] : []), 'Description']
  return [titles, titles.map(() => '---'), ...rows.map(cells)].map(line).join('')
}

/** Copied to `.env`, it changes nothing: required variables are empty, and the others are comments. */
function asDotenv(rows: readonly Row[]): string {
  const block = ({ key, type, description, default: given, variables, inputs, isRequired }: Row): string => {
    const written = given === null || given === undefined ? '' : isScalar(given) ? `${given}` : asInline(given)
    const text = written.includes(MASK) ? '' : written
    const value = /^[\w.,:/@+-]*$/.test(text)
      ? text
      : text.includes("'") || text.includes('\n')
        ? `"${text.replaceAll('\n', '\\n')}"`
        : `'${text}'`
    const needsInput = inputs.some(({ isNeeded }) => isNeeded)
    const comments = [
      ...(description?.split(/[\r\n\u2028\u2029]+/) ?? []),
      `${key}: ${type}${isRequired || needsInput ? ', required' : ''}`,
    ]
    const needsFirst = isRequired && !needsInput
    const lines = [
      ...variables.map((name, index) => (needsFirst && index === 0 ? `${name}=` : `# ${name}=${value}`)),
      ...inputs.map(({ name, isNeeded }) => `${isNeeded ? '' : '# '}${name}=`),
    ]
    return [...comments.map((comment) => `# ${comment}`), ...lines].map((line) => `${printable(line)}\n`).join('')
  }
  const hasKeyRows = ({ key }: Row): boolean =>
    rows.some((other) => other.key.startsWith(`${key}.`) && !other.key.includes('<'))
  return rows
    .map((row) => (hasKeyRows(row) ? { ...row, variables: [] } : row))
    .filter((row) => variablesOf(row).length > 0)
    .map(block)
    .join('\n')
}

export const docs: Command = {
  usage: 'docs',
  about: 'Print a Markdown table of the settings, or with --format env a .env.example.',
  options: ['config', 'no-config', 'name', 'cwd', 'schema', 'env-prefix', 'format'],
  operands: [0, 0],
  async run(_, flags) {
    const { format = 'markdown' } = flags
    if (format !== 'markdown' && format !== 'env') throw new UsageError('--format takes markdown or env.')
    const { options } = await (await Targets.from(flags)).one()
    if (isAny(shapeOf(options.schema))) {
      throw new UsageError(
        'there is no schema whose keys are known. Give a Zod or ArkType schema in jeson.config.ts, or pass --schema.',
      )
    }
    const shared = sharedOptions(options)
    const { load, error } = await loadOutcome(shared, { filesOnly: true })
    if (error && !load.sources) throw error
    const rows = rowsOf(load, baseValuesOf((await loadOutcome({ ...shared, remote: [] }, { isKeyless: true })).load))
    print((format === 'env' ? asDotenv : asMarkdown)(rows))
  },
}
