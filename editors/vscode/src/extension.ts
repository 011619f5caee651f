// Entry point: starts the servers as documents open, and anew when asked or when trust is granted.
import { commands, type ExtensionContext, window, workspace } from 'vscode'
import { Clients } from './clients.js'

let clients: Clients | undefined

export function activate(context: ExtensionContext): void {
  const output = window.createOutputChannel('JESON', { log: true })
  const bundled = { script: context.asAbsolutePath('dist/server.js'), cwd: context.extensionPath, trusted: false }

  function start(): void {
    clients = new Clients(bundled, output)
    for (const document of workspace.textDocuments) clients.serve(document)
  }

  let restarted = Promise.resolve()
  function restart(): Promise<void> {
    restarted = restarted.then(deactivate).then(start)
    return restarted
  }

  context.subscriptions.push(
    output,
    workspace.onDidOpenTextDocument((document) => clients?.serve(document)),
    workspace.onDidGrantWorkspaceTrust(restart),
    commands.registerCommand('jeson.restart', restart),
  )
  start()
}

export async function deactivate(): Promise<void> {
  const stopping = clients
  clients = undefined
  await stopping?.stop()
}
