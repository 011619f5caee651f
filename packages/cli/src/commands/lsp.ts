// `jeson lsp`.
import type { Command } from '../arguments.js'

export const lsp: Command = {
  usage: 'lsp',
  about: 'Run the language server for an editor, over standard input and output.',
  options: ['stdio', 'clientProcessId'],
  operands: [0, 0],
  async run() {
    const { serve } = await import('@jeson/language-server')
    serve()
  },
}
