import { type Command, LOADING_OPTIONS } from '../arguments.js'
import { explanationOf } from '../loading.js'
import { asJson, asText } from '../printing.js'
import { printLine } from '../terminal.js'

export const print: Command = {
  usage: 'print [path]',
  about: 'Print the merged, resolved config, or one value.',
  options: [...LOADING_OPTIONS, 'json', 'reveal'],
  operands: [0, 1],
  async run([path = ''], flags) {
    const { value } = await explanationOf(path, flags)
    printLine(flags.json ? asJson(value) : asText(value))
    return true
  },
}
