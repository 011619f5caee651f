// Reads a text that spells one value.
import { problemsOf } from '../report/problem.js'
import { textSource } from '../text/source.js'
import { Grammar } from './grammar.js'
import { dataBuilder, NEEDS_TREE } from './plain-builder.js'

/** The one value that a text spells in JESON, with no reference and no comment in it. */
export function literalIn(text: string): { value: unknown } | undefined {
  const comments: number[] = []
  const builder = { ...dataBuilder, comment: (start: number) => comments.push(start) }
  try {
    const values = new Grammar(textSource(text), {}, builder).elements() as unknown[]
    return values.length === 1 && comments.length === 0 && !text.trimEnd().endsWith(',')
      ? { value: values[0] }
      : undefined
  } catch (thrown) {
    if (thrown !== NEEDS_TREE) problemsOf(thrown)
    return undefined
  }
}
