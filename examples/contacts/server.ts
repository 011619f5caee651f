// Serves the page, its API, and a stream that tells it of changes.
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import type { Api } from './api.js'

const MOST_BODY_BYTES = 100_000
const CHANGE_EVENT = 'data: changed\n\n'

const pageFile = (name: string): string => fileURLToPath(new URL(`page/${name}`, import.meta.url))

async function loadAssets(): Promise<Map<string, [type: string, content: string | Uint8Array]>> {
  const { outputFiles } = await build({ entryPoints: [pageFile('main.ts')], bundle: true, format: 'esm', write: false })
  return new Map([
    ['/', ['text/html', await readFile(pageFile('index.html'))]],
    ['/style.css', ['text/css', await readFile(pageFile('style.css'))]],
    ['/main.js', ['text/javascript', outputFiles[0]?.text ?? '']],
  ])
}

function send(response: ServerResponse, status: number, type: string, content: string | Uint8Array): void {
  response.writeHead(status, {
    'content-type': `${type}; charset=utf-8`,
    'cache-control': 'no-store',
    'content-security-policy': "default-src 'self'; img-src data:",
  })
  response.end(content)
}

export async function createPageServer(api: Api): Promise<{ server: Server; announceChange(): void }> {
  const assets = await loadAssets()
  const calls = new Map(
    Object.entries(api).map(([name, handle]) => [`/api/${name}`, handle as (body: unknown) => unknown]),
  )
  const pages = new Set<ServerResponse>()

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { url = '', method, headers } = request
    const asset = assets.get(url)
    const call = calls.get(url)
    // Another site can reach loopback through its own name, or with a plain form post. Neither gets an answer.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/.test(headers.host ?? ''))
      send(response, 403, 'text/plain', 'Use localhost.')
    else if (asset) send(response, 200, ...asset)
    else if (url === '/events') {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
      // Anything may have changed while the page was not connected.
      response.write(`retry: 500\n${CHANGE_EVENT}`)
      pages.add(response)
      response.on('close', () => pages.delete(response))
    } else if (!call || method !== 'POST') send(response, 404, 'text/plain', 'Not found.')
    else if (
      headers['content-type'] !== 'application/json' ||
      !(Number(headers['content-length']) <= MOST_BODY_BYTES)
    ) {
      send(response, 400, 'text/plain', `Send JSON of at most ${MOST_BODY_BYTES} bytes.`)
    } else send(response, 200, 'application/json', JSON.stringify(call(await json(request)) ?? null))
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error: Error) => send(response, 400, 'text/plain', error.message))
  })
  return {
    server,
    announceChange() {
      for (const page of pages) page.write(CHANGE_EVENT)
    },
  }
}
