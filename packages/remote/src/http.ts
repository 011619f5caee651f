// One GET on `fetch`, which gives a whole body or fails.
import { joinBytes } from '@jeson/core/text'
import { isSameContent, type RemoteRequest } from '@jeson/loader/pipeline'
import { httpUrl, StoreError } from './source-options.js'

const MOST_REDIRECTS = 5

export interface Reply {
  readonly body: Uint8Array
  readonly headers: Headers
  /** Where the redirects led. */
  readonly url: string
}

type Fetched = { readonly response: Response; readonly url: string }

interface Get extends RemoteRequest {
  readonly headers: Headers
  /** An earlier reply, which is given back if the server says that it still holds. */
  readonly unchangedFrom: Reply | undefined
}

/** Servers and edge workers have `fetch` too, but not this, and neither CORS nor an HTTP cache of their own. */
export const isBrowser = (): boolean => 'XMLHttpRequest' in globalThis

/** The browser's cache sends the validators. Sending them ourselves would cost a CORS preflight. */
async function fetchInBrowser(url: URL, { headers, signal, unchangedFrom }: Get): Promise<Fetched> {
  // A page cannot see where a redirect leads, so one that could take the headers elsewhere is refused.
  const isOwn = url.origin === (globalThis as { origin?: string }).origin
  const guard = [...headers].length === 0 ? {} : isOwn ? { mode: 'same-origin' } : { redirect: 'error' }
  const init = { headers, signal, cache: unchangedFrom ? 'no-cache' : 'reload', ...guard }
  try {
    const response = await fetch(url, init as RequestInit)
    return { response, url: response.url }
  } catch {
    throw new StoreError("the request failed. The browser's console says why, such as the network, CORS or a redirect")
  }
}

/** Frameworks such as Next.js cache `fetch` unless they are told not to. Older edge runtimes refuse the option. */
function uncached(url: URL): RequestInit {
  const init = { cache: 'no-store' } as RequestInit
  try {
    return new Request(url, init) && init
  } catch {
    return {}
  }
}

async function fetchOnServer(first: URL, { headers: given, signal, unchangedFrom }: Get): Promise<Fetched> {
  let [url, own] = [first, given]
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const headers = new Headers(own)
    // Validators hold for one URL. Under nginx, any two files of one size and time have the same.
    const earlier = unchangedFrom?.url === url.href ? unchangedFrom.headers : undefined
    const [etag, modified] = ['etag', 'last-modified'].map((name) => earlier?.get(name))
    if (etag) headers.set('if-none-match', etag)
    else if (modified) headers.set('if-modified-since', modified)
    const response = await fetch(url, { headers, signal, redirect: 'manual', ...uncached(url) })
    const location = [301, 302, 303, 307, 308].includes(response.status) && response.headers.get('location')
    if (!location) return { response, url: url.href }
    await response.body?.cancel()
    const next = httpUrl(location, url.href)
    if (!next || (url.protocol === 'https:' && next.protocol !== 'https:'))
      throw new StoreError('the server redirects to a URL that is not HTTPS')
    if (next.origin !== first.origin) own = new Headers()
    url = next
  }
  throw new StoreError(`the server redirects more than ${MOST_REDIRECTS} times`)
}

/** It stops just past `maxSize`, so that the loader can refuse the text by its size. */
async function bodyOf(response: Response, maxSize: number): Promise<Uint8Array> {
  const reader = response.body?.getReader()
  if (!reader) return new Uint8Array(await response.arrayBuffer())
  const parts: Uint8Array[] = []
  for (let size = 0; size <= maxSize; ) {
    const { value, done } = await reader.read().catch(() => Promise.reject(new StoreError('the reply was cut off')))
    if (done) return joinBytes(parts)
    parts.push(value)
    size += value.length
  }
  await reader.cancel()
  return joinBytes(parts)
}

async function getOnce(first: URL, request: Get): Promise<Reply | undefined> {
  const { response, url } = await (isBrowser() ? fetchInBrowser : fetchOnServer)(first, request)
  const { status, headers } = response
  if (status !== 200) {
    await response.body?.cancel().catch(() => {})
    if (status === 304 && request.unchangedFrom?.url === url) return request.unchangedFrom
    if (status === 404 || status === 410) return undefined
    throw new StoreError(`the server answered ${status}`)
  }
  const body = await bodyOf(response, request.maxSize)
  // A single-page app's server answers every path with its page, and so does a login.
  if (
    /^text\/html/i.test(headers.get('content-type') ?? '') &&
    /^\s*</.test(new TextDecoder().decode(body.subarray(0, 200)))
  )
    throw new StoreError('the server answered with a web page')
  return { body, headers, url }
}

/**
 * Node's `fetch` does not miss the last chunk of a reply that closes its connection, and `node:http` does. It says no
 * where it cannot connect, as behind a proxy that only `fetch` knows of.
 */
function endsEarly(url: URL, { headers, signal }: Get): Promise<boolean> {
  const transport = globalThis.process?.getBuiltinModule?.(`node:${url.protocol.slice(0, -1)}` as 'node:http')
  return new Promise((resolve) => {
    if (!transport || !globalThis.process.versions.undici) return resolve(false)
    const request = transport.get(url, { headers: Object.fromEntries(headers), signal, agent: false }, (response) => {
      request.removeAllListeners('error').on('error', () => {})
      response.on('close', () => resolve(!response.complete)).resume()
    })
    request.on('error', () => resolve(false))
  })
}

/** Gives nothing if the server has no such file. */
export async function get(url: URL, request: Get): Promise<Reply | undefined> {
  const reply = await getOnce(url, request)
  if (!reply || reply === request.unchangedFrom || reply.body.length > request.maxSize) return reply
  // Where a reply ends with its connection, `fetch` takes a cut for the end. A second reading shows most such cuts.
  const { headers, body } = reply
  if (headers.has('content-length') || !/close/i.test(headers.get('connection') ?? '')) return reply
  const target = new URL(reply.url)
  const sent = target.origin === url.origin ? request.headers : new Headers()
  if (headers.has('transfer-encoding') && (await endsEarly(target, { ...request, headers: sent })))
    throw new StoreError('the reply was cut off')
  const again = await getOnce(url, { ...request, unchangedFrom: undefined })
  if (isSameContent(again?.body, body)) return again
  throw new StoreError('two replies with no Content-Length differ, so one may have been cut off')
}
