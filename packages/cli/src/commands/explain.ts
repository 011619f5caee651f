// `jeson explain`.
import { type Command, LOADING_OPTIONS } from '../arguments.js'
import { asJson } from '../format-value.js'
import { explanationOf } from '../load.js'
import { printLine } from '../terminal.js'

export const explainCommand: Command = {
  usage: 'explain <path>',
  about: 'Show where a value came from, and what it overrode.',
  options: [...LOADING_OPTIONS, 'json', 'reveal'],
  operands: [1, 1],
  async run([path], flags) {
    const explanation = await explanationOf(path as string, flags)
    printLine(flags.json ? asJson(explanation) : `${explanation}`)
  },
}
