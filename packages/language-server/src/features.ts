// The features by name. Each is a plain function of a workspace, a document and the request's parameters.
import { formatOf, isJeson } from '@jeson/loader/pipeline'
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
import type { Workspace } from './model/workspace.js'

const FEATURES = {
  diagnostics,
  completion,
  hover,
  definition,
  references,
  prepareRename,
  rename,
  quickFixes,
  formatting,
  outline,
  folding,
}

const EDITING: readonly Feature[] = ['completion', 'prepareRename', 'rename', 'quickFixes', 'formatting']

export type Feature = keyof typeof FEATURES
export type ResultOf<Name extends Feature> = Awaited<ReturnType<(typeof FEATURES)[Name]>>

export interface FeatureRequest<Name extends Feature = Feature> {
  readonly feature: Name
  readonly file: string
  readonly parameters?: object | undefined
}

/** Gives `null` for a file that is not open, and where JESON would be written into another format. */
export async function answer<Name extends Feature>(
  workspace: Workspace,
  { feature, file, parameters }: FeatureRequest<Name>,
): Promise<ResultOf<Name> | null> {
  if (!isJeson(formatOf(file)) && EDITING.includes(feature)) return null
  const document = workspace.opened(file)
  return document ? ((await FEATURES[feature](workspace, document, parameters as never)) as ResultOf<Name>) : null
}
