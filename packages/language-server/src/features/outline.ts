// The outline of a file's keys. It shows no values, so that it shows no secrets.
import { printable, quote } from '@jeson/core/report'
import { keyPlace, type Node } from '@jeson/core/tree'
import { stepsFrom } from '@jeson/project'
import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver-types'
import type { Request } from '../model/request.js'

const SCALAR_KINDS: Readonly<Record<string, SymbolKind>> = {
  string: SymbolKind.String,
  number: SymbolKind.Number,
  bigint: SymbolKind.Number,
  boolean: SymbolKind.Boolean,
}

function kindOf(node: Node): SymbolKind {
  if (node.kind === 'scalar') return SCALAR_KINDS[typeof node.value] ?? SymbolKind.Null
  if (node.kind === 'dictionary') return SymbolKind.Object
  if (node.kind === 'list') return SymbolKind.Array
  return node.kind === 'template' ? SymbolKind.String : SymbolKind.Variable
}

export function outline({ document }: Request): DocumentSymbol[] {
  const symbolsIn = (holder: Node): DocumentSymbol[] =>
    stepsFrom(holder).flatMap(({ node, key, entry }) => {
      const children = symbolsIn(node)
      if (key === undefined || (!entry && children.length === 0)) return children
      return {
        // An editor refuses a name that is blank.
        name: `${key}`.trim() === '' ? quote(`${key}`) : printable(`${key}`),
        kind: kindOf(node),
        ...(entry?.replaces && { detail: '@replace' }),
        range: document.rangeOf({ start: entry?.keyStart ?? node.start, end: node.end }),
        selectionRange: document.rangeOf(entry ? keyPlace(entry) : node),
        children,
      }
    })
  return symbolsIn(document.tree.root)
}
