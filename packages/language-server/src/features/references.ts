// Find references: every key and reference for one setting, in all layers and modes.

import type { Location } from 'vscode-languageserver-types'
import { relatedViews } from '../model/related-files.js'
import type { Request } from '../model/request.js'
import { Symbols } from '../model/symbols.js'

export async function references({ workspace, document, offset, context }: Request): Promise<Location[]> {
  const symbols = new Symbols(await relatedViews(workspace, document.file))
  return symbols
    .at(document.file, offset)
    .filter(({ isKey }) => !isKey || context?.includeDeclaration !== false)
    .flatMap((mention) => workspace.locationOf(mention) ?? [])
}
