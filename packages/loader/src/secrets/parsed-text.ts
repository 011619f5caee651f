// Finds the stretches of a file's text in which its secret nodes are written.
import { joinOverlaps, lineEndAt, type Source, type Span } from '@jeson/core/report'
import type { Node, Reference } from '@jeson/core/tree'

/** `matched` are the references that found something. */
export function spansOfNodes(source: Source, nodes: Iterable<Node>, matched: ReadonlySet<Reference>): Span[] {
  const text = source.text ?? ''
  const spans: Span[] = []
  for (const node of nodes) {
    if (node.source !== source || node.start === node.end) continue
    if (node.kind === 'dictionary' && source.format?.hasBareStrings) spans.push(node)
    else if (node.kind === 'template' || node.kind === 'foreign' || (node.kind === 'scalar' && !node.made)) {
      // A quote within the secret ends its string early.
      const goesOn = /["'`\w]/.test(text[node.end] ?? '')
      spans.push(goesOn ? { start: node.start, end: lineEndAt(source, node.end) } : node)
    }
    // A reference with no match is most likely the secret itself without its quotes, and more words may follow.
    else if (node.kind === 'reference' && !matched.has(node) && node.segments[0] !== 'env') {
      spans.push({ start: node.start, end: lineEndAt(source, node.end) })
    }
  }
  return joinOverlaps(spans)
}
