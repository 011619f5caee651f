// Works out what is being typed. It parses the text up to the cursor with one letter added, and sees where that lands.
import type { Problem, Span } from '@jeson/core/report'
import { type Document, treeOf } from './document.js'
import { type Chain, chainAt, isBroken, lastOf } from './syntax.js'
import type { View } from './view.js'

export interface Cursor {
  readonly kind: 'key' | 'word' | 'string'
  /** The way to the entry or the value that is being typed. */
  readonly chain: Chain
  /** The whole token, also its part after the cursor. For a string, it has its quotes. */
  readonly span: Span
  /** The part of the token before the cursor. */
  readonly typed: string
}

/** What is being completed, and where. */
export interface CompletionContext {
  readonly document: Document
  readonly view: View
  readonly cursor: Cursor
}

/** Nothing, or what ends a string or a template that is open at the cursor. */
const ENDINGS = ['', "'", '"', '}`']

/** A comment or a template that is open at the cursor, whose text recovery has read as entries. */
const opensProse = ({ code, at }: Problem): boolean =>
  code === 'unclosed-comment' || (code === 'unclosed-string' && at?.source.text?.[at.start] === '`')

function tokenEnd(text: string, start: number, offset: number): number {
  const mark = text[start]
  if (start === offset || (mark !== "'" && mark !== '"')) {
    return offset + (/^[\p{L}\p{M}\p{Nd}_$-]*/u.exec(text.slice(offset, offset + 200))?.[0].length ?? 0)
  }
  const rest = new RegExp(`^(?:\\\\.|[^${mark}\\\\\\n\\r])*${mark}(?![\\p{L}\\p{N}])`, 'u')
  return offset + (rest.exec(text.slice(offset, offset + 500))?.[0].length ?? 0)
}

export function cursorAt(text: string, offset: number): Cursor | undefined {
  for (const ending of ENDINGS) {
    const { root, errors } = treeOf(`${text.slice(0, offset)}x${ending}`)
    if (errors.some(opensProse)) continue
    const chain = chainAt(root, offset + 1)
    const { node, entry } = lastOf(chain)
    const found = (kind: Cursor['kind'], start: number): Cursor => ({
      kind,
      chain,
      span: { start, end: tokenEnd(text, start, offset) },
      typed: text.slice(start, offset),
    })
    if (entry && entry.keyStart <= offset && offset < entry.keyEnd) return found('key', entry.keyStart)
    if (node.start > offset || node.end <= offset) continue
    if (node.kind === 'reference') return found('word', node.start)
    // An amount on its way to a unit, or a marker.
    if (isBroken(node) && /^(\d[\w.]*|@\w*)$/.test(text.slice(node.start, offset))) return found('word', node.start)
    // An unfinished marker breaks its whole template.
    const [, marker] = (isBroken(node) && /^`.*\$\{\s*(@\w*)$/s.exec(text.slice(node.start, offset))) || []
    if (marker) return found('word', offset - marker.length)
    if (node.kind === 'scalar' && !isBroken(node) && /['"]/.test(text[node.start] ?? ''))
      return found('string', node.start)
  }
  return undefined
}
