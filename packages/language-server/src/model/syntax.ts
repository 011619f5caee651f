// Finds things in one file's tree, as they are written.
import type { Span } from '@jeson/core/report'
import type { Node, Reference } from '@jeson/core/tree'
import type { Path } from '@jeson/core/values'
import { type Step, stepsFrom } from '@jeson/project'

/** The way from the root to a node. The root is its first step. */
export type Chain = readonly Step[]

export const lastOf = (chain: Chain): Step => chain.at(-1) as Step

export const pathOfChain = (chain: Chain): Path => chain.flatMap(({ key }) => key ?? [])

export const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end

/** The way to the innermost node or key that an offset touches. */
export function chainAt(root: Node, offset: number): Chain {
  const chain: Step[] = [{ node: root }]
  for (;;) {
    const { node, entry } = lastOf(chain)
    if (entry && offset <= entry.keyEnd) return chain
    const next = stepsFrom(node).findLast((step) =>
      holds({ start: step.entry?.keyStart ?? step.node.start, end: step.node.end }, offset),
    )
    if (!next) return chain
    chain.push(next)
  }
}

export const isBroken = (node: Node): boolean => node.kind === 'scalar' && node.made === 'error'

export const isExtendsPath = (chain: Chain): boolean => chain[1]?.key === '$extends' && chain.length <= 3

/** Where the segments from `from` up to `to` are written. */
export function segmentSpan({ start, segments }: Reference, from: number, to: number): Span {
  const lengthOf = (count: number): number => segments.slice(0, count).join('.').length
  return { start: start + lengthOf(from) + (from > 0 ? 1 : 0), end: start + lengthOf(to) }
}
