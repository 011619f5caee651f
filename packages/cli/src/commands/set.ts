import { editOutline, reach } from '@jeson/core/edit.js'
import { problemsOf } from '@jeson/core/report/problem.js'
import { textSource } from '@jeson/core/source.js'
import { Grammar } from '@jeson/core/syntax/grammar.js'
import { NEEDS_TREE, plainBuilder } from '@jeson/core/syntax/plain.js'
import { Outline } from '@jeson/core/write/outline.js'
import { refuseOtherFormat } from '@jeson/loader/sources/other-format.js'
import { type Command, type Flags, UsageError } from '../arguments.js'
import { readDocument, writeDocument } from '../document.js'

/** The one value that a text spells in JESON, with no reference and no comment in it. */
function literalIn(text: string): { value: unknown } | undefined {
  const comments: number[] = []
  const builder = { ...plainBuilder, comment: (start: number) => comments.push(start) }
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

function valueFrom(text: string, replacesString: boolean, flags: Flags): unknown {
  const mustBeLiteral = flags.literal || /^[[{'"]/.test(text)
  // A version `1.10` must not become the number 1.1.
  if (flags.string || (replacesString && !mustBeLiteral)) return text
  const literal = literalIn(text)
  if (literal || !mustBeLiteral) return literal ? literal.value : text
  throw new UsageError(
    'the value is not JESON data. Quote the text inside it, or pass --string to take all of it as text.',
  )
}

export const set: Command = {
  usage: 'set <file> <path> <value>',
  about: 'Set, add or remove one value in place, and keep every other byte.',
  options: ['string', 'literal', 'remove', 'encoding'],
  operands: [2, 3],
  async run([file, path, text], flags) {
    if ((text === undefined) !== (flags.remove === true)) throw new UsageError('set takes either a value or --remove.')
    if (flags.string && flags.literal) throw new UsageError('--string and --literal rule each other out.')
    if (!path) throw new UsageError('the path is empty.')
    const document = await readDocument(file as string, flags.encoding)
    refuseOtherFormat(document.source)
    const outline = new Outline(document.source)
    const { member, rest } = reach(outline, path)
    const old = rest.length === 0 ? member?.value : undefined
    const replacesString = old?.kind === 'template' || (old?.kind === 'scalar' && typeof old.value === 'string')
    const edited = editOutline(outline, path, text === undefined ? undefined : valueFrom(text, replacesString, flags))
    writeDocument(document, edited)
    return true
  },
}
