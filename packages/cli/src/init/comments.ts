// Gives each key of a JESON text its comments, and notes the variables that it reads.
import type { Source, Span } from '@jeson/core/report'
import { Outline, type Piece } from '@jeson/core/text'
import { linesAbout } from './commented-out.js'
import type { Evidence } from './evidence.js'

/** A setting that is commented out describes nothing, and may be somebody's password. */
const SETTING = /^(["']?[a-z_$][\w$.-]*["']?\s*[:=]\s*(\S*|'.*'|".*"|\[.*\]),?(\s+(#|\/\/).*)?|[[\]{},-]+)$/
const FOR_TOOLS = /^(yaml-language-server|yamllint|prettier-ignore|eslint-|biome-ignore)/
const LIST_ITEM = /^([-*]|\d+\.)\s/

/** Joins the lines of a comment, which come without their markers. */
export function proseOf(lines: readonly string[]): string {
  const kept = lines
    .map((line) => line.trim().replace(/^[-=*#~_]{3,}\s*|\s*[-=*#~_]{3,}$/g, ''))
    .filter((line) => line !== '' && !SETTING.test(line) && !FOR_TOOLS.test(line))
  return kept.reduce((text, line, index) => {
    const previous = kept[index - 1] as string
    // Comments seldom end their sentences, so a line that starts a new one stays a line.
    const runsOn = /^\p{Ll}/u.test(line) && !LIST_ITEM.test(previous)
    return index === 0 ? line : `${text}${runsOn ? ' ' : '\n'}${line}`
  }, '')
}

function linesOf(comment: string): string[] {
  if (!comment.startsWith('/*')) return [comment.replace(/^(\/\/+|#+)/, '')]
  return comment
    .replace(/^\/\*+|\*+\/$/g, '')
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^\s*\*(?=\s|$)/, ''))
}

export function observeComments(source: Source, root: Evidence): void {
  const outline = new Outline(source)
  const breaksIn = (start: number, end: number): number => outline.slice({ start, end }).split(/\r\n?|\n/).length - 1
  const linesIn = (comments: readonly Span[]): string[] => comments.flatMap((each) => linesOf(outline.slice(each)))
  const readsVariable = (piece: Piece): boolean =>
    piece.kind === 'operation'
      ? piece.operator === '??' && piece.operands.every((each) => each.kind === 'unset' || readsVariable(each))
      : piece.kind === 'reference' && outline.slice(piece).startsWith('env.')

  /** The comments that reach down to an offset with no empty line among them. */
  function blockAbove(comments: readonly Span[], offset: number): Span[] {
    const gap = comments.findLastIndex(({ end }, index) => breaksIn(end, comments[index + 1]?.start ?? offset) > 1)
    return comments.slice(gap + 1)
  }

  function visit(piece: Piece, evidence: Evidence, ownComment: string): void {
    if (readsVariable(piece)) evidence.formats.add('text')
    if (piece.kind === 'list') for (const { value } of piece.members) visit(value, evidence.item(), '')
    if (piece.kind !== 'dictionary') return
    evidence.isDictionary = true
    let heading = ''
    let listEnd = 0
    for (const [index, { key, start, end, keyEnd, value }] of piece.members.entries()) {
      if (key === '$extends') continue
      const child = evidence.child(key as string)
      const previousEnd = piece.members[index - 1]?.end ?? (piece.bracketed ? piece.start : undefined)
      const before = outline
        .commentsIn(Math.max(previousEnd ?? 0, listEnd), start)
        .filter((each) => previousEnd === undefined || breaksIn(previousEnd, each.start) > 0)
      const above = proseOf(linesAbout(key as string, linesIn(blockAbove(before, start))))
      if (before.length > 0 || breaksIn(previousEnd ?? 0, start) > 1) heading = above

      const firstInside = 'members' in value && breaksIn(start, end) > 0 ? (value.members[0]?.start ?? end) : undefined
      const after = outline.commentsIn(keyEnd, firstInside ?? piece.members[index + 1]?.start ?? piece.end)
      const beside = after.filter((each) => breaksIn(start, each.start) === 0)
      const comment = [above, proseOf(linesIn(beside))].filter(Boolean).join('\n')
      if (comment) child.comments.push(comment)
      child.commentsNearby.push(heading, ownComment)

      // In YAML, a list whose items are all commented out is null.
      const below = value.kind === 'scalar' && value.value === null ? after.slice(beside.length) : []
      listEnd = end
      for (const each of below) {
        const line = listEnd === end ? /^(#|\/\/)\s*-(\s|$)/ : /^(#|\/\/)(\s*-|\s\s)/
        if (breaksIn(listEnd, each.start) > 1 || !line.test(outline.slice(each))) break
        listEnd = each.end
        child.item()
      }
      visit(value, child, comment)
    }
  }

  visit(outline.root, root, '')
}
