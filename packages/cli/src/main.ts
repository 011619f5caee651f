// Entry point: runs a command, and sets the exit code.

import { createRequire } from 'node:module'
import { JesonError } from '@jeson/core'
import { diagnoseAll, didYouMean, nearest, problemsOf, quote } from '@jeson/core/report'
import { isEncoding } from '@jeson/core/text'
import { type Command, readArguments, UsageError } from './arguments.js'
import { check } from './commands/check.js'
import { convertCommand } from './commands/convert.js'
import { diff } from './commands/diff.js'
import { docs } from './commands/docs.js'
import { explainCommand } from './commands/explain.js'
import { fmt } from './commands/fmt.js'
import { init } from './commands/init.js'
import { lsp } from './commands/lsp.js'
import { printCommand } from './commands/print.js'
import { schemaCommand } from './commands/schema.js'
import { set } from './commands/set.js'
import { commandHelp, generalHelp } from './help.js'
import { ignoreClosedPipes, print, printLine, report, tell } from './terminal.js'

const SUCCESS = 0
const BAD_INPUT = 1
const WRONG_CALL = 2

const COMMANDS = [init, check, diff, printCommand, explainCommand, fmt, set, convertCommand, schemaCommand, docs, lsp]

const nameOf = ({ usage }: Command): string => usage.split(' ')[0] as string

async function run(argv: readonly string[]): Promise<boolean> {
  const [name = ''] = argv
  const command = COMMANDS.find((each) => nameOf(each) === name)
  if (!command && !name.startsWith('-')) {
    const meant = name === 'format' ? 'fmt' : nearest(name, COMMANDS.map(nameOf))
    throw new UsageError(name ? `there is no command ${quote(name)}.${didYouMean(meant)}` : 'name a command.')
  }
  const { operands, flags } = readArguments(argv.slice(command ? 1 : 0), [
    ...(command?.options ?? []),
    'help',
    'version',
  ])
  if (flags.version) printLine(createRequire(import.meta.url)('jeson/package.json').version)
  else if (flags.help) print(command ? commandHelp(command) : generalHelp(COMMANDS))
  else if (!command) throw new UsageError('name a command.')
  else if (operands.length < command.operands[0] || operands.length > command.operands[1]) {
    throw new UsageError(`usage: jeson ${command.usage}`)
  } else if (flags.encoding !== undefined && !isEncoding(flags.encoding)) {
    throw new UsageError(`${quote(flags.encoding)} is not the name of an encoding, such as windows-1252 or shift_jis.`)
  } else return (await command.run(operands, flags)) !== false
  return true
}

async function exitCodeOf(argv: readonly string[]): Promise<number> {
  try {
    return (await run(argv)) ? SUCCESS : BAD_INPUT
  } catch (thrown) {
    if (thrown instanceof UsageError) {
      tell('error', `${thrown.message}\nSee 'jeson --help'.`)
      return WRONG_CALL
    }
    const diagnostics = thrown instanceof JesonError ? thrown.diagnostics : diagnoseAll(problemsOf(thrown))
    report('error', diagnostics)
    return diagnostics.some(({ code }) => code === 'invalid-option') ? WRONG_CALL : BAD_INPUT
  }
}

const argv = process.argv.slice(2)
// Only --watch ends with its pipe. Other commands finish, so that the files and the exit code are still right.
ignoreClosedPipes(() => argv.includes('--watch') && process.exit())
void exitCodeOf(argv).then((code) => {
  process.exitCode = code
})
