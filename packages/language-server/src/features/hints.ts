// Shows the hints on strings that `jeson check` gives as advice, each with its fix.
import { stringHints, suspectStrings } from '@jeson/project'
import { DiagnosticSeverity, type Diagnostic as EditorDiagnostic, type TextEdit } from 'vscode-languageserver-types'
import type { Document } from '../model/document.js'
import type { Workspace } from '../model/workspace.js'

export interface Hint {
  readonly diagnostic: EditorDiagnostic
  readonly title: string
  readonly edit: TextEdit
}

export async function hints(workspace: Workspace, document: Document): Promise<Hint[]> {
  const suspects = suspectStrings(document.tree.root)
  if (suspects.length === 0) return []
  const view = await workspace.view(document.file)
  return stringHints(suspects, view?.load).map(({ code, message, at, fix }) => ({
    diagnostic: { range: document.rangeOf(at), severity: DiagnosticSeverity.Hint, code, source: 'jeson', message },
    title: fix.title,
    edit: document.replace(at, fix.text),
  }))
}
