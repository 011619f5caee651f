// `jeson print`.
import { type Command, LOADING_OPTIONS } from '../arguments.js'
import { asJson, asText } from '../format-value.js'
import { explanationOf } from '../load.js'
import { printLine } from '../terminal.js'

export const printCommand: Command = {
  usage: 'print [path]',
  about: 'Print the merged, resolved config, or one value.',
  options: [...LOADING_OPTIONS, 'json', 'reveal'],
  operands: [0, 1],
  async run([path = ''], flags) {
    const { value } = await explanationOf(path, flags)
    printLine(flags.json ? asJson(value) : asText(value))
  },
}
