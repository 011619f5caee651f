// Find references: every key and reference for one setting, in all layers and modes.

import type { Location, Position } from 'vscode-languageserver-types'
import type { Document } from '../model/document.js'
import { relatedViews } from '../model/related-files.js'
import { Symbols } from '../model/symbols.js'
import type { Workspace } from '../model/workspace.js'

export async function references(
  workspace: Workspace,
  document: Document,
  { position, context }: { position: Position; context?: { includeDeclaration: boolean } },
): Promise<Location[]> {
  const symbols = new Symbols(await relatedViews(workspace, document.file))
  return symbols
    .at(document.file, document.offsetAt(position))
    .filter(({ isKey }) => !isKey || context?.includeDeclaration !== false)
    .flatMap((mention) => workspace.locationOf(mention) ?? [])
}
