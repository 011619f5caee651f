// Runs one language client for each jeson in use, and gives each document to one of them.
import { type LogOutputChannel, type TextDocument, Uri, workspace } from 'vscode'
import { LanguageClient, type Middleware } from 'vscode-languageclient/node'
import { projectServer, type Server } from './find-server.js'

const SCHEMES = ['file', 'untitled']

const uriIn = (params: unknown) => (params as { textDocument?: { uri?: string } } | undefined)?.textDocument?.uri

export class Clients {
  private readonly byScript = new Map<string, LanguageClient>()
  /** A document keeps its server until a restart, so that one server hears of all its edits. */
  private readonly byDocument = new Map<string, LanguageClient>()

  constructor(
    private readonly bundled: Server,
    private readonly outputChannel: LogOutputChannel,
  ) {}

  serve({ languageId, uri }: TextDocument): void {
    if (languageId === 'jeson' && SCHEMES.includes(uri.scheme)) this.ownerOf(uri.toString())
  }

  async stop(): Promise<void> {
    // A client cannot be stopped while it starts.
    await Promise.allSettled([...this.byScript.values()].map((client) => client.start().then(() => client.dispose())))
  }

  private ownerOf(address: string): LanguageClient {
    const known = this.byDocument.get(address)
    if (known) return known
    const { scheme, fsPath } = Uri.parse(address)
    const server = (workspace.isTrusted && scheme === 'file' && projectServer(fsPath)) || this.bundled
    const client = this.byScript.get(server.script) ?? this.start(server)
    this.byDocument.set(address, client)
    return client
  }

  private start({ script, cwd, trusted }: Server): LanguageClient {
    this.outputChannel.info(`Starting ${script}${trusted ? '' : ', which runs no project code and so has no schema'}`)
    // The editor's own Node, so that none has to be on PATH.
    const options = { cwd, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } }
    const client: LanguageClient = new LanguageClient(
      'jeson',
      'JESON',
      { command: process.execPath, args: [script, 'lsp', '--stdio'], options },
      {
        documentSelector: SCHEMES.map((scheme) => ({ scheme, language: 'jeson' })),
        initializationOptions: { trusted },
        outputChannel: this.outputChannel,
        middleware: this.ownDocumentsOnly(() => client),
      },
    )
    this.byScript.set(script, client)
    // The client shows the failure itself.
    client.start().catch(() => {})
    return client
  }

  /** Projects nest, and a selector cannot leave out a folder. So each client is offered every document. */
  private ownDocumentsOnly(self: () => LanguageClient): Middleware {
    const otherOwner = (params: unknown) => {
      const address = uriIn(params)
      const owner = address === undefined ? undefined : this.ownerOf(address)
      return owner === self() ? undefined : owner
    }
    return {
      sendNotification: async (type, next, params) => (otherOwner(params) ? undefined : next(type, params)),
      sendRequest: async (type, params, token, next) => {
        const owner = otherOwner(params)
        if (!owner) return next(type, params, token)
        // VS Code asks every provider of other features, but only one formatter.
        const method = typeof type === 'string' ? type : type.method
        return method === 'textDocument/formatting' ? owner.sendRequest(method, params, token) : (null as never)
      },
    }
  }
}
