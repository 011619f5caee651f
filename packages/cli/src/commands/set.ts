// `jeson set`.
import { editOutline, literalIn, matchPath, Outline, type Piece } from '@jeson/core/text'
import { type Command, type Flags, UsageError } from '../arguments.js'
import { readDocument, writeDocument } from '../document.js'
import { tell } from '../terminal.js'

/** The type of what is being replaced, where the text shows it. A fallback has that of its last value. */
function typeOf(piece: Piece | undefined): string | undefined {
  if (piece?.kind === 'operation') return piece.operator === '??' ? typeOf(piece.operands.at(-1)) : 'a boolean'
  if (piece?.kind === 'scalar') return piece.value === null ? undefined : `a ${typeof piece.value}`
  return (
    piece &&
    { template: 'a string', list: 'an array', dictionary: 'a dictionary', reference: undefined, unset: undefined }[
      piece.kind
    ]
  )
}

function valueFrom(text: string, replaced: string | undefined, flags: Flags): unknown {
  const mustBeLiteral = flags.literal || /^[[{'"]/.test(text)
  if (flags.string || (replaced === 'a string' && !mustBeLiteral)) return text
  const literal = literalIn(text)
  // A version `1.10` must not become the number 1.1, unless a number is what is called for.
  const losesSpelling = typeof literal?.value === 'number' && `${literal.value}` !== text && !replaced && !mustBeLiteral
  if (literal && !losesSpelling) return literal.value
  if (!replaced && !mustBeLiteral) return text
  const problem = mustBeLiteral ? 'the value is not JESON data' : `the value is text, and would replace ${replaced}`
  throw new UsageError(`${problem}. Write it as JESON, or pass --string to take all of it as text.`)
}

/** Sets the dictionary that `text` spells, with `@replace` before it. */
function withReplacement(outline: Outline, path: string, text: string): string {
  const literal = text.startsWith('{') ? literalIn(text) : undefined
  if (!literal) throw new UsageError('@replace takes a dictionary of data, as in @replace { a = 1 }.')
  if (/\.json$/i.test(outline.source.name)) throw new UsageError('JSON has no @replace. Use a .jes file.')
  const edited = new Outline({ ...outline.source, text: editOutline(outline, path, literal.value) })
  const { member } = matchPath(edited, path)
  if (member?.key === undefined) throw new UsageError('@replace is for the value of a key, not for an element.')
  if (member.marker) return edited.text
  const { start } = member.value
  const sign = edited.tokenAt(member.keyEnd) < start ? '' : member.keyEnd < start ? '= ' : ' = '
  return `${edited.text.slice(0, start)}${sign}@replace ${edited.text.slice(start)}`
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
    const isEmptyJson = document.text.trim() === '' && /\.json$/i.test(document.source.name)
    const outline = new Outline(isEmptyJson ? { ...document.source, text: '{}\n' } : document.source)
    const { member, rest } = matchPath(outline, path)
    const old = rest.length === 0 ? member?.value : undefined
    if (flags.remove && !old) tell('warning', 'there is nothing at that path to remove')
    const replacement = flags.string ? undefined : /^@replace\s*([[{(].*)/s.exec(text ?? '')?.[1]
    await writeDocument(
      document,
      replacement
        ? withReplacement(outline, path, replacement)
        : editOutline(outline, path, text === undefined ? undefined : valueFrom(text, typeOf(old), flags)),
    )
  },
}
