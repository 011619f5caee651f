import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import type { Api, PageState } from './api.js'

const MOST_BODY_BYTES = 100_000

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

/** Serves the page and the API. `push` sends the current state to every open page. */
export async function createPageServer(api: Api, state: () => PageState): Promise<{ server: Server; push(): void }> {
  const assets = await loadAssets()
  const calls = new Map(
    Object.entries(api).map(([name, handle]) => [`/api/${name}`, handle as (body: unknown) => unknown]),
  )
  const pages = new Set<ServerResponse>()
  const event = (): string => `data: ${JSON.stringify(state())}\n\n`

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
      response.write(`retry: 500\n${event()}`)
      pages.add(response)
      response.on('close', () => pages.delete(response))
    } else if (!call || method !== 'POST') send(response, 404, 'text/plain', 'Not found.')
    else if (
      headers['content-type'] !== 'application/json' ||
      !(Number(headers['content-length']) <= MOST_BODY_BYTES)
    ) {
      send(response, 400, 'text/plain', `Send JSON of at most ${MOST_BODY_BYTES} bytes.`)
    } else send(response, 200, 'application/json', JSON.stringify(call(await json(request))))
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error: Error) => send(response, 400, 'text/plain', error.message))
  })
  return {
    server,
    push() {
      for (const page of pages) page.write(event())
    },
  }
}
