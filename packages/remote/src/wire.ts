// Sees how a reply to Node's `fetch` really ended, which `fetch` does not tell.
import { joinBytes } from '@jeson/core/text'
import { isSameBody } from './same-body.js'
import { unpack } from './unpack.js'

/** What undici, the client under Node's `fetch`, publishes on its diagnostics channels. */
interface Message {
  readonly request: { readonly origin: unknown; readonly path: string; onData?(chunk: Uint8Array): unknown }
  readonly socket?: { readonly readableEnded: boolean; readonly destroyed: boolean }
  readonly chunk: Uint8Array
}

interface Exchange {
  readonly socket: Message['socket']
  /** The body as it was sent. A set, since some versions of undici show a chunk in both ways. */
  readonly chunks: Set<Uint8Array>
  /** Absent until the reply is over. */
  endedBy?: 'message' | 'connection'
}

/** `unknown` is a body that may be either, as when only the end of its connection marks its end. */
export type Ending = 'whole' | 'cut' | 'unknown'

/**
 * It only listens. So a request takes the way that the app has set up, through a proxy or a wrapper around `fetch`, and
 * none is sent twice. It hears nothing on other runtimes, or from a `fetch` that is not built on undici.
 */
export class Wire {
  /** The URLs to listen for. */
  readonly urls = new Set<string>()
  private readonly exchanges = new Map<object, Exchange>()
  private readonly channels = globalThis.process?.versions?.undici
    ? process.getBuiltinModule?.('node:diagnostics_channel')
    : undefined

  private readonly listeners = Object.entries({
    'undici:client:sendHeaders': ({ request, socket }: Message) => {
      // A proxy is sent the whole URL as the path.
      if (!this.urls.has(`${request.origin}${request.path}`) && !this.urls.has(request.path)) return
      const chunks = new Set<Uint8Array>()
      this.exchanges.set(request, { socket, chunks })
      // Node 20 and 22 have no channel for a body's chunks.
      const { onData } = request
      if (onData) request.onData = (chunk) => chunks.add(chunk) && onData.call(request, chunk)
    },
    'undici:request:bodyChunkReceived': ({ request, chunk }: Message) => this.exchanges.get(request)?.chunks.add(chunk),
    'undici:request:trailers': ({ request }: Message) => {
      const exchange = this.exchanges.get(request)
      if (!exchange) return
      exchange.endedBy = exchange.socket?.readableEnded || exchange.socket?.destroyed ? 'connection' : 'message'
    },
  }) as [string, (message: unknown) => void][]

  constructor() {
    for (const [name, listener] of this.listeners) this.channels?.subscribe(name, listener)
  }

  close(): void {
    for (const [name, listener] of this.listeners) this.channels?.unsubscribe(name, listener)
  }

  /** Others may ask for the same URL meanwhile, so a reply is known by its body. Gives nothing if it was not heard. */
  endingOf(body: Uint8Array, headers: Headers): Ending | undefined {
    let ending: Ending | undefined
    for (const { chunks, endedBy } of this.exchanges.values()) {
      if (!endedBy || chunks.size === 0) continue
      try {
        if (!isSameBody(unpack(joinBytes([...chunks]), headers, body.length), body)) continue
        if (endedBy === 'message' || headers.has('content-length')) return 'whole'
        ending = headers.has('transfer-encoding') ? 'cut' : 'unknown'
      } catch {
        ending ??= 'cut'
      }
    }
    return ending
  }
}
