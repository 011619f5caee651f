// Folding: containers, templates and comments of several lines.
import type { Span } from '@jeson/core/report'
import type { Node } from '@jeson/core/tree'
import { stepsFrom } from '@jeson/project'
import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver-types'
import type { Request } from '../model/request.js'

const COMMENTS = /^[ \t]*(?:(?:#|\/\/).*(?:\r?\n[ \t]*(?:#|\/\/).*)+|\/\*[\s\S]*?(?:\*\/|(?![\s\S])))/gm

const nodesIn = (node: Node): Node[] => [node, ...stepsFrom(node).flatMap((step) => nodesIn(step.node))]

export function folding({ document }: Request): FoldingRange[] {
  const { text, tree } = document
  const linesOf = (span: Span): FoldingRange => {
    const { start, end } = document.rangeOf(span)
    return { startLine: start.line, endLine: end.line }
  }
  const values = nodesIn(tree.root).flatMap((node) => {
    // The root may have no brackets.
    if (!/[{[(`]/.test(text[node.start] ?? '') || node.kind === 'fallback') return []
    const { startLine, endLine } = linesOf(node)
    // The line with the closing bracket stays in sight.
    return { startLine, endLine: endLine - 1 }
  })
  const comments = [...text.matchAll(COMMENTS)].map(({ 0: { length }, index }) => ({
    ...linesOf({ start: index, end: index + length }),
    kind: FoldingRangeKind.Comment,
  }))
  return [...values, ...comments].filter(({ startLine, endLine }) => endLine > startLine)
}
