// Takes one text all the way to its value, for `parse` and `parseStream`.
import type { ParseOptions } from '../input/options.js'
import { diagnoseAll, type Problem, Refusal } from '../report/problem.js'
import { Grammar } from '../syntax/grammar.js'
import { NEEDS_TREE, plainBuilder } from '../syntax/plain-builder.js'
import type { Source } from '../text/source.js'
import { settleConditions } from '../tree/conditions.js'
import type { Node } from '../tree/nodes.js'
import { type Production, parseTree } from '../tree/parse-tree.js'
import { Resolution } from './resolution.js'
import { revive } from './revive.js'

function warn(warnings: readonly Problem[], { strict, onWarning }: ParseOptions): void {
  if (warnings.length === 0) return
  const errors = strict ? warnings.filter(({ advice }) => !advice) : []
  if (errors.length > 0) throw new Refusal(errors)
  if (onWarning) for (const warning of diagnoseAll(warnings)) onWarning(warning)
}

function resolve(root: Node, syntaxWarnings: readonly Problem[], options: ParseOptions): unknown {
  const resolution = new Resolution(root, options)
  const value = resolution.value()
  warn([...syntaxWarnings, ...resolution.warnings], options)
  return options.reviver ? revive(value, options.reviver, resolution.foreign) : value
}

/** The values of a text: its one document, or each of its elements. */
export function evaluate(source: Source, options: ParseOptions, production: Production): unknown[] {
  let plain: unknown
  try {
    plain = new Grammar(source, options, plainBuilder)[production]()
  } catch (thrown) {
    if (thrown !== NEEDS_TREE) throw thrown
    const { root: written, warnings, hasConditions } = parseTree(source, options, production)
    const root = hasConditions ? settleConditions(written, () => false) : written
    const nodes = production === 'elements' && root.kind === 'list' ? root.items : [root]
    return nodes.map((node, index) => resolve(node, index === 0 ? warnings : [], options))
  }
  const values = production === 'elements' ? (plain as unknown[]) : [plain]
  const { reviver } = options
  return reviver ? values.map((value) => revive(value, reviver, undefined)) : values
}
