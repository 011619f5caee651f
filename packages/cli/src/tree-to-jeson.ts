// Writes a parsed file as JESON. TOML may spread a table over the file, so each comment moves with the key it is about.
import type { Problem, Span } from '@jeson/core/report'
import { Layout, Outline, styleOf, Writer, writeKey } from '@jeson/core/text'
import type { Node } from '@jeson/core/tree'
import { standInFor } from './stand-in.js'

const STYLE = styleOf({})

/** An entry or an element that gets a line of its own. */
interface Member {
  /** The key and its `=`, if it has one. */
  readonly head: string
  readonly start: number
  readonly node: Node
  /** None for a value that is written whole. */
  readonly members: readonly Member[] | undefined
  /** It is an outer part of a dotted key, so the comments on its line are about the last part. */
  readonly isOuter: boolean
  readonly above: string[]
  /** What follows its first line: a comment beside it, and lines of comments beneath. */
  after: string
}

function membersOf(node: Node, text: string): Member[] {
  const member = (head: string, start: number, value: Node, isOuter = false): Member => ({
    head,
    start,
    node: value,
    members: isWrittenWhole(value, text) ? undefined : membersOf(value, text),
    isOuter,
    above: [],
    after: '',
  })
  if (node.kind === 'list') return node.items.map((item) => member('', item.start, item))
  return [...(node.kind === 'dictionary' ? node.entries : [])].map(([key, { keyStart, keyEnd, value }]) =>
    member(`${writeKey(key, STYLE)} = `, keyStart, value, /^[ \t]*\./.test(text.slice(keyEnd))),
  )
}

/** A scalar, or brackets that close on the line of their `=` or their array. A table's header holds none of its parts. */
function isWrittenWhole(node: Node, text: string): boolean {
  if (node.kind !== 'list' && node.kind !== 'dictionary') return true
  const written = text.slice(node.start, node.end)
  const parts = node.kind === 'list' ? node.items : [...node.entries.values()].map(({ value }) => value)
  if (parts.length === 0) return /^(\[ *\]|\{ *\})$/.test(written)
  return !written.includes('\n') && parts.every(({ start, end }) => start > node.start && end < node.end)
}

const flatten = (members: readonly Member[] = []): Member[] =>
  members.flatMap((each) => [each, ...flatten(each.members)])

const lineStartOf = (text: string, offset: number): number => text.lastIndexOf('\n', offset) + 1

function followsBlankLine(text: string, offset: number): boolean {
  const start = lineStartOf(text, offset)
  return start > 1 && text.slice(lineStartOf(text, start - 2), start).trim() === ''
}

/** Gives each comment to a member, and returns the lines of those that head the file. */
function attachComments(members: readonly Member[], comments: readonly Span[], text: string): string[] {
  const owners = flatten(members)
    .filter(({ isOuter }) => !isOuter)
    .sort((left, right) => left.start - right.start)
  const heading: string[] = []
  let index = 0
  let isParted = false
  for (const { start, end } of comments) {
    for (; (owners[index]?.start ?? Infinity) < start; index++) isParted = false
    const [previous, next] = [owners[index - 1], owners[index]]
    // These would end a comment in JESON.
    const comment = text.slice(start, end).replace(/[\u2028\u2029]/g, ' ')
    const isBeside = text.slice(lineStartOf(text, start), start).trim() !== ''
    const lines = !isBeside && followsBlankLine(text, start) ? ['', comment] : [comment]
    isParted ||= lines.length > 1
    // A comment is about what follows, unless a blank line parts it from that and none from what came before.
    const touchesNext = next && !/\n\s*\n/.test(text.slice(end, next.start))
    if (!previous) (touchesNext ? next.above : heading).push(...lines)
    else if (isBeside && previous.after === '') previous.after = ` ${comment}`
    else if (next && !isBeside && (touchesNext || isParted)) next.above.push(...lines)
    else previous.after += `\n${lines.join('\n')}`
  }
  return heading
}

/** `comments` start with `#`. `problems` tell which values JESON lacks. */
export function treeToJeson(root: Node, comments: readonly Span[]): { text: string; problems: Problem[] } {
  const { source } = root
  const { text = '' } = source
  const problems: Problem[] = []
  function portable(node: Node): unknown {
    if (node.kind === 'list') return node.items.map(portable)
    if (node.kind === 'dictionary')
      return Object.fromEntries([...node.entries].map(([key, { value }]) => [key, portable(value)]))
    const value = 'value' in node ? node.value : undefined
    return standInFor(value, text.slice(node.start, node.end), node, problems) ?? value
  }
  function linesOf({ head, start, node, members, above, after }: Member): string[] {
    const before = [...above, ...(followsBlankLine(text, start) ? [''] : [])]
    if (!members) return [...before, head + new Writer(STYLE).value(portable(node), '', head.length) + after]
    const [opener, closer] = node.kind === 'list' ? ['[', ']'] : ['{', '}']
    return [...before, head + opener + after, ...members.flatMap(linesOf), closer]
  }
  const members = membersOf(root, text)
  const lines = [...attachComments(members, comments, text), ...members.flatMap(linesOf)]
  // The layout is left to the formatter.
  const rough = lines.join('\n').replaceAll('\n', text.includes('\r\n') ? '\r\n' : '\n')
  return { text: new Layout(new Outline({ ...source, text: rough, format: undefined }), false).document(), problems }
}
