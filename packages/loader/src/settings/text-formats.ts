// Reads the text of a variable or a flag that is declared with a `__format`, as node-config does.
import { quote, refuse, type Source, unlessRefused, wholeOf } from '@jeson/core/report'
import { layerAt, type Node, UntypedText } from '@jeson/core/tree'
import { dataFromText } from '@jeson/core/values'
import type { LoadOptions } from '../contracts/options.js'
import { formatOf, isJeson } from '../formats/known-formats.js'
import type { Setting } from './setting.js'

/** node-config's own formats, which `formats` cannot replace. Each gives `undefined` for text that is not in it. */
const VALUE_PARSERS: LoadOptions['formats'] = {
  '.boolean': (text) => text === 'true',
  '.number': (text) => (Number.isNaN(Number(text)) ? undefined : Number(text)),
  '.json': fromJson,
  '.json5': fromJson,
  '.jsonc': fromJson,
}

const EXPECTED: Readonly<Record<string, string>> = {
  number: 'a number',
  json: 'JSON, such as 80, true, "text" or ["a", "b"]',
}

function fromJson(text: string): unknown {
  // In brackets, a lone scalar is a document too.
  const data = dataFromText(`[${text}\n]`)
  return Array.isArray(data) && data.length === 1 ? data[0] : undefined
}

/** Gives nothing for text that is not in the format. */
function parseValue(text: string, name: string, source: Source, options: LoadOptions): Node | undefined {
  const format = formatOf(`.${name}`, { formats: { ...options.formats, ...VALUE_PARSERS } })
  const { parse } = format
  // A variable holds data, and JESON could have references.
  if (!parse || isJeson(format)) {
    const message = `nothing reads the __format ${quote(name)}. Use json, yaml, number, boolean or text, or add a parser to formats.`
    refuse({ code: 'format-error', message, at: wholeOf(source) })
  }
  // The parser's own problem is dropped, since it may repeat the text.
  const tree = unlessRefused(() => parse(text, source, options))
  if (!tree || tree.errors?.length) return undefined
  return tree.root.kind === 'foreign' && tree.root.value === undefined ? undefined : tree.root
}

/** The layer in which a text sets a setting. There is none for a `null` in a format. */
export function layersInFormat(
  setting: Setting,
  { source, text, format }: { source: Source; text: string | boolean; format: string | undefined },
  options: LoadOptions,
): Node[] {
  const { path } = setting
  if (format === 'text' && setting.isUntyped) return [layerAt(path, new UntypedText(source, `${text}`, text))]
  if (format === undefined || format === 'text' || typeof text === 'boolean') return [setting.layerFor(source, text)]
  const at = wholeOf(source)
  const node = parseValue(text, format, source, options)
  if (!node || (path.length === 0 && node.kind !== 'dictionary')) {
    const expected = path.length === 0 ? `a dictionary in ${format}` : (EXPECTED[format] ?? `text in ${format}`)
    refuse({ code: 'invalid-value', message: `expected ${expected}, since its __format is ${format}`, at, path })
  }
  return node.kind === 'scalar' && node.value === null ? [] : [layerAt(path, node)]
}
