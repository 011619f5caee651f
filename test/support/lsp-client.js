// A client for any language server that speaks over standard input and output.
import { spawn } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { pathToFileURL } from 'node:url'

/** What an editor of today declares. */
export const CAPABILITIES = {
  textDocument: {
    completion: { completionItem: { snippetSupport: true } },
    hover: { contentFormat: ['markdown', 'plaintext'] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
  },
}

export class Client extends EventEmitter {
  #pending = new Map()
  #lastId = 0
  #versions = new Map()
  /** The latest pushed diagnostics by URI, and what the server showed to the user. */
  diagnostics = new Map()
  messages = []

  /** `answers` are for the server's own requests, by method. */
  constructor(args, options, answers = {}) {
    super()
    this.child = spawn(process.execPath, args, { ...options, stdio: ['pipe', 'pipe', 'inherit'] })
    this.exited = once(this.child, 'exit')
    let buffer = Buffer.alloc(0)
    this.child.stdout.on('data', (data) => {
      buffer = Buffer.concat([buffer, data])
      for (let end = buffer.indexOf('\r\n\r\n'); end >= 0; end = buffer.indexOf('\r\n\r\n')) {
        const length = Number(/^Content-Length: (\d+)/.exec(buffer.subarray(0, end))[1])
        if (buffer.length < end + 4 + length) break
        const message = JSON.parse(buffer.subarray(end + 4, end + 4 + length))
        buffer = buffer.subarray(end + 4 + length)
        this.#receive(message, answers)
      }
    })
  }

  #receive({ id, method, params, result, error }, answers) {
    if (method === undefined)
      this.#pending.get(id)[error ? 'reject' : 'resolve'](error ? new Error(error.message) : result)
    else if (id !== undefined) this.#send({ id, result: answers[method]?.(params) ?? null })
    else if (method === 'window/showMessage') this.messages.push(params.message)
    else if (method === 'textDocument/publishDiagnostics') {
      this.diagnostics.set(params.uri, params)
      this.emit('diagnostics', params)
    }
  }

  #send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    this.child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }

  notify(method, params) {
    this.#send({ method, params })
  }

  request(method, params) {
    return new Promise((resolve, reject) => {
      this.#pending.set(++this.#lastId, { resolve, reject })
      this.#send({ id: this.#lastId, method, params })
    })
  }

  async initialize(folder, more) {
    const rootUri = pathToFileURL(folder).href
    const result = await this.request('initialize', { processId: process.pid, rootUri, capabilities: {}, ...more })
    this.notify('initialized', {})
    return result
  }

  /** Opens a text or replaces it, and gives its version. */
  setText(uri, text, languageId = 'jeson') {
    const isOpen = this.#versions.has(uri)
    const version = ++this.#lastId
    this.#versions.set(uri, version)
    if (isOpen) this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] })
    else this.notify('textDocument/didOpen', { textDocument: { uri, version, languageId, text } })
    return version
  }

  edit(uri, range, text) {
    const version = ++this.#lastId
    this.#versions.set(uri, version)
    this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ range, text }] })
  }

  /** The diagnostics for the text as it is now, once they have come. */
  current(uri) {
    const pushed = this.diagnostics.get(uri)
    return pushed && pushed.version === this.#versions.get(uri) ? pushed.diagnostics : undefined
  }

  closeAll() {
    for (const uri of this.#versions.keys()) this.notify('textDocument/didClose', { textDocument: { uri } })
    this.#versions.clear()
  }

  async stop() {
    await this.request('shutdown')
    this.notify('exit')
    return (await this.exited)[0]
  }
}
