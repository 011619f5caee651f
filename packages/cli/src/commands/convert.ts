// `jeson convert`.
import type { Diagnostic } from '@jeson/core'
import { Layout, Outline } from '@jeson/core/text'
import { evaluate } from '@jeson/core/tree'
import { type Command, UsageError } from '../arguments.js'
import { readDocument } from '../document.js'
import { asJson } from '../format-value.js'
import { hostOf } from '../targets.js'
import { print, printLine, report } from '../terminal.js'

export const convertCommand: Command = {
  usage: 'convert <file>',
  about: 'Print JSON, with its comments, as JESON; or JESON, with its references resolved, as JSON.',
  options: ['to', 'host', 'strict', 'encoding'],
  operands: [1, 1],
  async run([file], flags) {
    if (flags.to !== undefined && flags.to !== 'json' && flags.to !== 'jeson')
      throw new UsageError('--to takes json or jeson.')
    const { source } = await readDocument(file as string, flags.encoding)
    const outline = new Outline(source)
    const isJson = /\.json[c5]?$/i.test(source.name) || (!/\.jes$/i.test(source.name) && outline.isJsonLike)
    if (flags.to ? flags.to === 'jeson' : isJson) print(new Layout(outline, true).document())
    else {
      const warnings: Diagnostic[] = []
      const options = {
        host: await hostOf(flags),
        strict: flags.strict,
        onWarning: (each: Diagnostic) => warnings.push(each),
      }
      const [value] = evaluate(source, options, 'document')
      report('warning', warnings)
      printLine(asJson(value))
    }
    return true
  },
}
