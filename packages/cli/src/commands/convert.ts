// `jeson convert`.
import type { Diagnostic } from '@jeson/core'
import { problemsOf, Refusal, type Source } from '@jeson/core/report'
import { Layout, Outline } from '@jeson/core/text'
import { evaluate } from '@jeson/core/tree'
import { type Format, findFormat, isJeson, Redactor } from '@jeson/loader/pipeline'
import { type Command, type Flags, UsageError } from '../arguments.js'
import { readText } from '../document.js'
import { asJson } from '../format-value.js'
import { hostOf } from '../targets.js'
import { print, printLine, report } from '../terminal.js'
import { toJeson } from '../to-jeson.js'

/** A sample such as `app.yaml.example` has the format of the name before its last extension, if that can be read. */
function formatOfSample(name: string): Format | undefined {
  const inner = findFormat(name.replace(/\.\w+$/, ''))
  return inner?.parse && !isJeson(inner) ? inner : undefined
}

function convertOther(source: Source, format: Format, { to, strict }: Flags): void {
  // Unlike core's masking, the loader's can tell where a secret ends in other formats.
  const redactor = new Redactor()
  try {
    const { text, problems } = toJeson(source, format)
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
  about: 'Print JSON, YAML or TOML, with its comments, as JESON; or JESON, with its references resolved, as JSON.',
  options: ['to', 'host', 'strict', 'encoding'],
  operands: [1, 1],
  async run([file], flags) {
    if (flags.to !== undefined && flags.to !== 'json' && flags.to !== 'jeson')
      throw new UsageError('--to takes json or jeson.')
    const { source } = await readText(file as string, flags.encoding)
    const format = findFormat(source.name) ?? formatOfSample(source.name)
    if (format && !isJeson(format)) return convertOther(source, format, flags)
    const outline = new Outline(source)
    const isJson = format ? format.name !== 'JESON' : outline.isJsonLike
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
  },
}
