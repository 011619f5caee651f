// Parses a text that may have syntax errors to all of those errors, and a tree of what could be read.
import type { SyntaxOptions } from '../input/options.js'
import { collecting, type Problem } from '../report/problem.js'
import { RecoveringGrammar } from '../syntax/recovery.js'
import type { Source } from '../text/source.js'
import { parseTree, type Tree } from './parse-tree.js'
import { TreeBuilder } from './tree-builder.js'

export interface RecoveredTree extends Tree {
  readonly errors: readonly Problem[]
}

export function recoverTree(source: Source, options: SyntaxOptions = {}): RecoveredTree {
  const errors: Problem[] = []
  let tree: Tree | undefined
  collecting(errors, () => {
    tree = parseTree(source, options)
  })
  if (tree) return { ...tree, errors }

  const builder = new TreeBuilder(source)
  let root = builder.broken(0, 0)
  // Only running out of stack can stop this, and the first error then stands alone.
  collecting([], () => {
    const grammar = new RecoveringGrammar(source, options, builder)
    root = grammar.document()
    // Recovery looks ahead, and so may word the first error in another way than `parse` does.
    errors.push(...grammar.errors.problems.slice(1))
  })
  const { references, warnings, hasConditions } = builder
  return { root, references, warnings, hasConditions, errors }
}
