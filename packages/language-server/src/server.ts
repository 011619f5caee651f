// The transport: LSP over standard input and output.

import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { messageOf, printable } from '@jeson/core/report'
import {
  CodeActionKind,
  createConnection,
  DidChangeWorkspaceFoldersNotification,
  ErrorCodes,
  type InitializeParams,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  type ServerCapabilities,
  ShowMessageNotification,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { METHODS } from './features.js'
import { APPLY_EDIT, type DocumentRequest, forClient, takesCodeActions } from './for-client.js'
import type { EditorInfo } from './model/workspace.js'
import { Projects } from './projects.js'
import { Publisher } from './publisher.js'

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['.', "'", '"', '{', '/', '@'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentFormattingProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
}

/** A text that is not on this disk gets a path in a folder that does not exist, so that no definition or layer is found for it. */
function fileOf(uri: string): string {
  try {
    return fileURLToPath(uri)
  } catch {
    return path.resolve('/jeson-unsaved', `${encodeURIComponent(uri).slice(-200)}.jes`)
  }
}

const folderOf = (uri: string): string => path.resolve(fileOf(uri))

function editorInfoOf({ workspaceFolders, rootUri, capabilities }: InitializeParams): EditorInfo {
  const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])
  return {
    folders: uris.map(folderOf),
    hasSnippets: capabilities.textDocument?.completion?.completionItem?.snippetSupport === true,
  }
}

export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout)
  const documents = new TextDocuments(TextDocument)
  const publish: ConstructorParameters<typeof Publisher>[1] = (uri, diagnostics) =>
    void connection.sendDiagnostics({ uri, version: documents.get(uri)?.version, diagnostics })

  let isInitialized = false
  connection.onRequest((method) =>
    isInitialized
      ? new ResponseError(ErrorCodes.MethodNotFound, `There is no method ${method}.`)
      : new ResponseError(ErrorCodes.ServerNotInitialized, 'The server has not been initialized.'),
  )
  connection.onInitialize((parameters) => {
    isInitialized = true
    const projects = new Projects({
      editor: editorInfoOf(parameters),
      isTrusted: parameters.initializationOptions?.trusted !== false,
      onSettled: () => publisher.checkAll(),
      onOutput: (text) => connection.console.log(text),
      onNotice(message, { isFatal }) {
        const type = isFatal ? MessageType.Error : MessageType.Warning
        void connection.sendNotification(ShowMessageNotification.type, { type, message: printable(message) })
      },
    })
    const publisher: Publisher = new Publisher(projects, publish, (thrown) =>
      connection.console.error(messageOf(thrown)),
    )
    process.on('exit', () => projects.stop())
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => process.exit(1))

    let isShutDown = false
    const shutDownError = (): ResponseError =>
      new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.')
    connection.onShutdown(() => {
      isShutDown = true
      projects.stop()
    })
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) =>
      projects.changeFolders({
        added: added.map(({ uri }) => folderOf(uri)),
        removed: removed.map(({ uri }) => folderOf(uri)),
      }),
    )
    connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }) => {
      if (isShutDown) return shutDownError()
      if (command !== APPLY_EDIT || !edit)
        return new ResponseError(ErrorCodes.InvalidParams, 'There is no such command.')
      await connection.workspace.applyEdit(edit)
      return null
    })
    documents.onDidChangeContent(({ document }) => {
      if (isShutDown) return
      projects.setText(fileOf(document.uri), { uri: document.uri, text: document.getText() })
      publisher.changed(fileOf(document.uri))
    })
    documents.onDidSave(({ document }) => {
      projects.retry()
      publisher.changed(fileOf(document.uri))
    })
    documents.onDidClose(({ document: { uri } }) => {
      projects.setText(fileOf(uri), undefined)
      publisher.changed(fileOf(uri))
      if (!isShutDown) publish(uri, [])
    })
    for (const feature of Object.keys(METHODS) as (keyof typeof METHODS)[]) {
      connection.onRequest(`textDocument/${feature}`, async (request: DocumentRequest): Promise<unknown> => {
        if (isShutDown) return shutDownError()
        const result = await projects.ask({ feature, file: fileOf(request.textDocument.uri), parameters: request })
        if (result && 'declined' in result) return new ResponseError(LSPErrorCodes.RequestFailed, result.declined)
        return result && forClient(parameters.capabilities, feature, request, result)
      })
    }
    const commands = takesCodeActions(parameters.capabilities)
      ? {}
      : { executeCommandProvider: { commands: [APPLY_EDIT] } }
    return { capabilities: { ...CAPABILITIES, ...commands }, serverInfo: { name: 'jeson' } }
  })
  documents.listen(connection)
  connection.listen()
}
