// `jeson convert`.
import type { Diagnostic } from '@jeson/core'
import { problemsOf, Refusal, type Source } from '@jeson/core/report'
import { Layout, Outline } from '@jeson/core/text'
import { evaluate } from '@jeson/core/tree'
import { Redactor } from '@jeson/loader/pipeline'
import { type Command, type Flags, UsageError } from '../arguments.js'
import { readDocument, readText } from '../document.js'
import { asJson } from '../format-value.js'
import { hostOf } from '../targets.js'
import { print, printLine, report } from '../terminal.js'
import { yamlToJeson } from '../yaml-to-jeson.js'

/** Samples such as `production.yaml.example` count too. */
const IS_YAML = /\.ya?ml(\.(?!jes$|json)\w+)?$/i

function convertYaml(source: Source, { to, strict }: Flags): void {
  // Unlike core, it can tell where a secret ends in YAML.
  const redactor = new Redactor()
  try {
    const { text, problems } = yamlToJeson(source)
    const losses = problems.filter(({ advice }) => !advice)
    if (strict && losses.length > 0) throw new Refusal(losses)
    report('warning', redactor.diagnostics(to === 'json' ? losses : problems))
    if (to === 'json') printLine(asJson(evaluate({ ...source, text }, {}, 'document')[0]))
    else print(text)
  } catch (thrown) {
    throw redactor.error(problemsOf(thrown))
  }
}

export const convertCommand: Command = {
  usage: 'convert <file>',
  about: 'Print JSON or YAML, with its comments, as JESON; or JESON, with its references resolved, as JSON.',
  options: ['to', 'host', 'strict', 'encoding'],
  operands: [1, 1],
  async run([file], flags) {
    if (flags.to !== undefined && flags.to !== 'json' && flags.to !== 'jeson')
      throw new UsageError('--to takes json or jeson.')
    if (IS_YAML.test(file as string)) {
      convertYaml((await readText(file as string, flags.encoding)).source, flags)
      return true
    }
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
