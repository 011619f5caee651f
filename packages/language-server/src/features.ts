// The features by name. Each is a plain function of a `Request`.
import { formatOf, isJeson } from '@jeson/loader/pipeline'
import type { Position } from 'vscode-languageserver-types'
import { completion } from './features/completion.js'
import { definition } from './features/definition.js'
import { diagnostics } from './features/diagnostics.js'
import { folding } from './features/folding.js'
import { formatting } from './features/formatting.js'
import { hover } from './features/hover.js'
import { outline } from './features/outline.js'
import { quickFixes } from './features/quick-fixes.js'
import { references } from './features/references.js'
import { prepareRename, rename } from './features/rename.js'
import type { Request } from './model/request.js'
import type { Workspace } from './model/workspace.js'

/** By the name of the LSP method, after `textDocument/`. */
export const METHODS = {
  completion,
  hover,
  definition,
  references,
  prepareRename,
  rename,
  codeAction: quickFixes,
  formatting,
  documentSymbol: outline,
  foldingRange: folding,
}

/** No client asks for diagnostics. The server sends them by itself. */
const FEATURES = { ...METHODS, diagnostics }

const EDITING: readonly Feature[] = ['completion', 'prepareRename', 'rename', 'codeAction', 'formatting']

export type Feature = keyof typeof FEATURES
export type ResultOf<Name extends Feature> = Awaited<ReturnType<(typeof FEATURES)[Name]>>

export interface FeatureRequest<Name extends Feature = Feature> {
  readonly feature: Name
  readonly file: string
  readonly parameters?: { readonly position?: Position }
}

/** Gives `null` for a file that is not open, and where JESON would be written into another format. */
export async function answer<Name extends Feature>(
  workspace: Workspace,
  { feature, file, parameters }: FeatureRequest<Name>,
): Promise<ResultOf<Name> | null> {
  if (!isJeson(formatOf(file)) && EDITING.includes(feature)) return null
  const document = workspace.opened(file)
  if (!document) return null
  const offset = parameters?.position && document.offsetAt(parameters.position)
  return (await FEATURES[feature]({ ...parameters, workspace, document, offset } as Request)) as ResultOf<Name>
}
