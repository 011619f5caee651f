// The help texts.
import { type Command, OPTIONS, type OptionName } from './arguments.js'

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length))
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join('')
}

function optionTable(names: readonly OptionName[]): string {
  return table(
    names.map((name) => {
      const option = OPTIONS[name]
      return [`--${name}${'value' in option ? ` <${option.value}>` : ''}`, option.about]
    }),
  )
}

export function generalHelp(commands: readonly Command[]): string {
  return [
    'Usage: jeson <command> [options]\n',
    `Commands:\n${table(commands.map(({ usage, about }) => [usage, about]))}`,
    `Options:\n${optionTable(['help', 'version'])}`,
    "A file named - is standard input. 'jeson <command> --help' lists a command's options.",
    'Exit codes: 0 for success, 1 for a problem in the input, 2 for a wrong call.\n',
  ].join('\n')
}

export function commandHelp({ usage, about, options }: Command): string {
  return `Usage: jeson ${usage} [options]\n\n${about}\n\nOptions:\n${optionTable(options)}`
}
