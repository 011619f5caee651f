// Reads booleans, numbers, lists and dictionaries from the text of a variable or a flag.
import { problemsOf } from '../report/problem.js'
import { textSource } from '../text/source.js'
import { Grammar } from './grammar.js'
import { isNumber, numberFrom } from './numbers.js'
import { NEEDS_TREE, needsTree, plainBuilder } from './plain-builder.js'

/** No advice is given on such text, so adjacent strings need no tree. */
const dataBuilder: typeof plainBuilder = { ...plainBuilder, adjacentStrings: undefined }

export function booleanFromText(text: string): boolean | undefined {
  const word = text.trim().toLowerCase()
  if (word === 'true' || word === '1' || word === 'yes' || word === 'on') return true
  return word === 'false' || word === '0' || word === 'no' || word === 'off' ? false : undefined
}

export function numberFromText(text: string): number | bigint | undefined {
  const spelling = text.trim()
  return isNumber(spelling) ? numberFrom(spelling) : undefined
}

/** The data that `read` gives, or why it gives none. The parser's own message may repeat part of a secret. */
function readData(read: () => unknown): object | 'not data' | 'not JESON' {
  try {
    return read() as object
  } catch (thrown) {
    if (thrown !== NEEDS_TREE) problemsOf(thrown)
    return thrown === NEEDS_TREE ? 'not data' : 'not JESON'
  }
}

/** The data that a text spells, or why it spells none. */
export function dataFromText(text: string): ReturnType<typeof readData> {
  return readData(() => new Grammar(textSource(text), {}, dataBuilder).document())
}

/** The one value that a text spells in JESON, with no reference and no comment in it. */
export function literalIn(text: string): { value: unknown } | undefined {
  const values = readData(() => new Grammar(textSource(text), {}, { ...dataBuilder, comment: needsTree }).elements())
  return Array.isArray(values) && values.length === 1 && !text.trimEnd().endsWith(',')
    ? { value: values[0] }
    : undefined
}

/** Whether a list is written as a JESON array. An IPv6 address such as `[::1]` starts a comma list. */
export function isBracketedList(text: string): boolean {
  return /^\s*\[(?![\da-f]*:[\da-f:.]*\])/i.test(text)
}

export function itemsOfText(commaList: string): string[] {
  return commaList
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
}
