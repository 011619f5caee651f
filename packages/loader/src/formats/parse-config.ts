// The one way from a file's text to its tree, in any format.
import { type Limits, refuse, type Source, unlessRefused, wholeOf } from '@jeson/core/report'
import { nodeOf, parseTree } from '@jeson/core/tree'
import type { Format, ParsedText } from './format.js'
import { jsonIn } from './json-text.js'
import { beyondJson5 } from './json5-check.js'
import { isJeson, JESON } from './known-formats.js'

function adviceFor({ name, parse, isCode, needsNode }: Format): string {
  if (isCode) return 'A config is never executed.'
  if (parse) return 'jeson convert turns them into it.'
  return needsNode
    ? `The browser build has no ${name} parser. Turn the file into JESON with jeson convert, or give a parser in the formats option.`
    : 'An app can load them by giving a parser in its formats option.'
}

/** Refuses a file for its format, and shows none of its text. */
export function refuseFormat(format: Format, file: Source): never {
  const extension = format.extensions.find((each) => file.name.toLowerCase().endsWith(each)) ?? format.name
  const message = `${extension} files are not JESON. ${adviceFor(format)}`
  return refuse({ code: 'format-error', message, at: wholeOf({ ...file, text: undefined }) })
}

/** The tree of a file, whose root is a dictionary or an array. A file that holds nothing is an empty dictionary. */
export function parseConfig(format: Format, text: string, file: Source, limits: Limits): ParsedText {
  if (!format.parse)
    return format.includesJson && jsonIn(text) !== undefined
      ? parseConfig(JESON, text, file, limits)
      : refuseFormat(format, file)
  const source = { ...file, text, format: isJeson(format) ? undefined : format }
  // Most such files are plain JSON, and one reading then shows that they need no advice.
  const json =
    format.expectsJson5 && unlessRefused(() => parseTree(source, { maxDepth: limits.maxDepth, syntax: 'json' }))
  if (json) return { ...json, errors: [] }
  const tree = { references: [], warnings: [], errors: [], ...format.parse(text, source, limits) }
  if (format.expectsJson5 && tree.errors.length === 0)
    return { ...tree, warnings: [...tree.warnings, ...beyondJson5(text, source)] }
  const { root } = tree
  // JESON's grammar has its own rule for the root.
  if (isJeson(format) || (root.kind !== 'scalar' && root.kind !== 'foreign')) return tree
  if (root.value === null || root.value === undefined) return { ...tree, root: nodeOf({}, root.source) }
  const message = `this ${format.name} is a single value, and a config is a dictionary or an array. ${format.singleValueHint ?? ''}`
  return refuse({ code: 'format-error', message: message.trimEnd(), at: wholeOf({ ...file, text: undefined }) })
}
