// What every feature is called with.
import type { Range } from 'vscode-languageserver-types'
import type { Document } from './document.js'
import type { Workspace } from './workspace.js'

/** The parameters of an LSP request, with its file and position looked up. A feature reads only those that its method has. */
export interface Request {
  readonly workspace: Workspace
  readonly document: Document
  /** Where the cursor is in the document's text. */
  readonly offset: number
  readonly range: Range
  readonly newName: string
  readonly context?: { readonly triggerCharacter?: string; readonly includeDeclaration?: boolean }
}
