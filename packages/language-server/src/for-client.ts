// Puts a feature's result into a form that the client has said it can take.
import type { ClientCapabilities } from 'vscode-languageserver/node'
import {
  type CodeAction,
  CodeActionKind,
  type Command,
  type DocumentSymbol,
  type Hover,
  type MarkupContent,
  type Position,
  type SymbolInformation,
} from 'vscode-languageserver-types'
import type { Feature } from './features.js'
import { asPlainText } from './model/markdown.js'

/** Carries a quick fix's edit, for a client that takes only commands. */
export const APPLY_EDIT = 'jeson.applyEdit'

export interface DocumentRequest {
  readonly textDocument: { readonly uri: string }
  readonly position?: Position
  readonly context?: { readonly only?: readonly string[] }
}

export const takesCodeActions = ({ textDocument }: ClientCapabilities): boolean =>
  textDocument?.codeAction?.codeActionLiteralSupport !== undefined

function hoverFor({ textDocument }: ClientCapabilities, hover: Hover): Hover {
  if (textDocument?.hover?.contentFormat?.[0] === 'markdown') return hover
  return { ...hover, contents: { kind: 'plaintext', value: asPlainText((hover.contents as MarkupContent).value) } }
}

const flatten = (symbols: readonly DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] =>
  symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, ...(containerName !== undefined && { containerName }) },
    ...flatten(children, uri, containerName === undefined ? name : `${containerName}.${name}`),
  ])

function actionsFor(
  client: ClientCapabilities,
  actions: CodeAction[],
  { context }: DocumentRequest,
): (CodeAction | Command)[] {
  // An editor asks for other kinds on saving, and would apply whatever it got.
  if (context?.only && !context.only.some((kind) => kind === CodeActionKind.QuickFix || kind === CodeActionKind.Empty))
    return []
  if (takesCodeActions(client)) return actions
  return client.workspace?.applyEdit
    ? actions.map(({ title, edit }) => ({ title, command: APPLY_EDIT, arguments: [edit] }))
    : []
}

export function forClient(
  client: ClientCapabilities,
  feature: Feature,
  request: DocumentRequest,
  result: object,
): object {
  if (feature === 'hover') return hoverFor(client, result as Hover)
  if (feature === 'codeAction') return actionsFor(client, result as CodeAction[], request)
  const isFlat = feature === 'documentSymbol' && !client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
  return isFlat ? flatten(result as DocumentSymbol[], request.textDocument.uri) : result
}
