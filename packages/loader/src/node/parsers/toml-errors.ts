// Puts the TOML parser's errors at the line to change, in words that repeat none of the text.
import { type Problem, positionOf, refuse, type Source, wholeOf } from '@jeson/core/report'
import { tooDeep } from '@jeson/core/text'
import { valueAt } from '@jeson/core/values'

/** Gives the line and no excerpt. Whether a line is a secret depends on its table, which broken text cannot tell. */
export function refuseWithoutText({ at, ...problem }: Problem): never {
  return refuse({ ...problem, at: at && wholeOf({ ...at.source, text: undefined, begin: positionOf(at) }) })
}

function refuseAt(source: Source, start: number, reason: string): never {
  const at = { source, start, end: start }
  return refuseWithoutText({ code: 'format-error', message: `cannot parse this TOML: ${reason}`, at })
}

/** The parser takes a lone CR for a line end in some places, and not in others. */
export function checkLineEnds(source: Source, text: string): void {
  const start = text.search(/\r(?!\n)/)
  if (start >= 0) refuseAt(source, start, 'a line must end in LF or CRLF, and this one ends in CR alone.')
}

/** A comment, a string, or in the groups: quotes that are never closed, an opening bracket and a closing one. */
const TOKEN = /#[^\n]*|"""(?:\\.|[^\\])*?"{3,5}|'''.*?'{3,5}|("""|''').*|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|([[{])|([\]}])/gs

/** Where the brackets and quotes start that are open at the end of a text, or as soon as there are `most` of them. */
function stillOpen(text: string, most = Infinity): number[] {
  const open: number[] = []
  for (const { 1: quotes, 2: opener, 3: closer, index } of text.matchAll(TOKEN)) {
    if (closer) open.pop()
    else if ((quotes || opener) && open.push(index) >= most) break
  }
  return open
}

/** The last line before an offset that has more than a comment, without its comment. */
function lastCodeBefore(text: string, offset: number): { code: string; end: number } {
  const blanked = text.slice(0, offset).replace(TOKEN, (token) => (token[0] === '#' ? ' '.repeat(token.length) : token))
  const upToEnd = blanked.trimEnd()
  return { code: upToEnd.slice(upToEnd.lastIndexOf('\n') + 1), end: upToEnd.length }
}

function hintFor(text: string, offset: number): string {
  if (/[^\S\t\n\r ]|[\u200b\u2018-\u201f]/.test(text[offset] ?? '')) return ' Use a plain space, or straight quotes.'
  const line = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset)
  if (/\\([uU][\da-fA-F]*)?$/.test(line))
    return ' In double quotes, a backslash starts an escape. Use single quotes to keep it.'
  return /=[ \t]*(\[[ \t]*)?[^\s"'[{]*$/.test(line.slice(-200)) && !/[\s"']/.test(text[offset] ?? ' ')
    ? ' If it is text, put it in quotes.'
    : ''
}

/** `shift` is how much of the text's start the parser was not given. */
export function refuseSyntax(
  error: unknown,
  source: Source,
  text: string,
  { shift, maxDepth }: { shift: number; maxDepth: number },
): never {
  // The parser has no limit of its own, and runs out of stack.
  if (error instanceof RangeError) {
    const start = stillOpen(text, maxDepth).at(-1) ?? 0
    refuseWithoutText(tooDeep({ source, start, end: start }, maxDepth))
  }
  const index = valueAt(error, ['index'])
  if (!(error instanceof SyntaxError) || typeof index !== 'number') throw error
  const offset = Math.min(index + shift, text.length)
  const unclosed = offset >= text.length ? stillOpen(text).at(-1) : undefined
  if (unclosed !== undefined) refuseAt(source, unclosed, 'what opens here is never closed.')

  // The parser notices that a line is unfinished only at the next one.
  const { code, end } = lastCodeBefore(text, offset)
  const isLater = offset >= text.length || text.slice(end, offset).includes('\n')
  if (isLater && /^[^=]*=$/.test(code)) refuseAt(source, end, 'this key needs a value on its line.')
  if (isLater && /same line/.test(error.message))
    refuseAt(source, end, 'this line is unfinished. Write key = value, or [table].')
  if (isLater && /curly braces/.test(error.message))
    refuseAt(source, end, 'in TOML 1.0, a table in braces must end on its line.')

  // This is its one message that quotes the text.
  const reason = error.message.replace(/(?<=code point).*/s, '').replace(/^./, (first) => first.toLowerCase())
  return refuseAt(source, offset, `${reason}.${hintFor(text, offset)}`)
}
