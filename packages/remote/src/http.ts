// One GET on `fetch`, and what can be told of whether its body is whole.
import { joinBytes } from '@jeson/core/text'
import type { RetryLater, StoreRequest } from '@jeson/loader/pipeline'
import { isSameBody } from './same-body.js'
import { httpUrl, StoreError } from './source-options.js'
import { unpack } from './unpack.js'
import { Wire } from './wire.js'

const MOST_REDIRECTS = 5

export interface Reply {
  readonly body: Uint8Array
  readonly headers: Headers
  /** Where the redirects led. */
  readonly url: string
  /** Its end is proved: that of the message, and that of the compressed stream if it has one. */
  readonly isWhole: boolean
}

type Fetched = { readonly response: Response; readonly url: string }

export interface Get extends StoreRequest {
  readonly headers: Headers
  /** An earlier reply, which is given back if the server says that it still holds. */
  readonly unchangedFrom: Reply | undefined
  /** A reply whose end was not proved. This request then asks for a body that is not compressed. */
  readonly doubted?: Reply | undefined
  /** Do not use the connection again. A browser gives no way to ask for that, and workerd does not heed it. */
  readonly isLastOnConnection: boolean
}

export const validatorsOf = ({ url, headers }: Reply): string =>
  `${url} ${headers.get('etag')} ${headers.get('last-modified')}`

/** NaN, if there is none. */
export const dateOf = (reply: { headers: Headers } | undefined, name = 'last-modified'): number =>
  Date.parse(reply?.headers.get(name) ?? '')

const cutOff = (): StoreError => new StoreError('the reply was cut off')

/**
 * Servers and edge workers have `fetch` too, but neither CORS nor an HTTP cache of their own. A service worker lacks the
 * first name, and workerd passes for one by `ServiceWorkerGlobalScope`.
 */
export const isBrowser = (): boolean => 'XMLHttpRequest' in globalThis || 'ServiceWorkerRegistration' in globalThis

/**
 * A page cannot set Accept-Encoding, but the browser asks for `identity` with a range, and this one needs no preflight.
 * Gives nothing if that fails, as it does in Chromium when the server compresses all the same.
 */
async function fetchUncompressed(url: URL, init: RequestInit): Promise<Response | undefined> {
  const headers = new Headers(init.headers)
  headers.set('range', 'bytes=0-')
  const response = await fetch(url, { ...init, headers, cache: 'no-store' } as RequestInit).catch(() => undefined)
  return response?.ok ? response : undefined
}

/** The browser's cache sends the validators. Sending them ourselves would cost a CORS preflight. */
async function fetchInBrowser(url: URL, { headers, signal, unchangedFrom, doubted }: Get): Promise<Fetched> {
  // A page cannot see where a redirect leads, so one that could take the headers elsewhere is refused.
  const isOwn = url.origin === (globalThis as { origin?: string }).origin
  const guard = [...headers].length === 0 ? {} : isOwn ? { mode: 'same-origin' } : { redirect: 'error' }
  const init = { headers, signal, cache: unchangedFrom ? 'no-cache' : 'reload', ...guard }
  try {
    const response =
      (doubted && (await fetchUncompressed(url, init as RequestInit))) ?? (await fetch(url, init as RequestInit))
    return { response, url: response.url }
  } catch {
    throw new StoreError("the request failed. The browser's console says why, such as the network, CORS or a redirect")
  }
}

/** The `fetch` of Deno and of workerd fails on a compressed stream with no end. That of Node, Bun and Chromium does not. */
const refusesCutStreams = (): boolean => 'Deno' in globalThis || 'WebSocketPair' in globalThis

/** Frameworks such as Next.js cache `fetch` unless they are told not to. Older edge runtimes refuse the option. */
function uncached(url: URL): RequestInit {
  const init = { cache: 'no-store' } as RequestInit
  try {
    return new Request(url, init) && init
  } catch {
    return {}
  }
}

async function fetchOnServer(first: URL, request: Get, wire: Wire): Promise<Fetched> {
  const { signal, unchangedFrom, doubted } = request
  let [url, own] = [first, request.headers]
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const headers = new Headers(own)
    // Validators hold for one URL. Under nginx, any two files of one size and time have the same.
    const earlier = unchangedFrom?.url === url.href ? unchangedFrom.headers : undefined
    const [etag, modified] = ['etag', 'last-modified'].map((name) => earlier?.get(name))
    if (etag) headers.set('if-none-match', etag)
    else if (modified) headers.set('if-modified-since', modified)
    if (request.isLastOnConnection) headers.set('connection', 'close')
    // Deno would then leave packed what a server compresses all the same.
    if (doubted && !refusesCutStreams()) headers.set('accept-encoding', 'identity')
    wire.urls.add(url.origin + url.pathname + url.search)
    // `decompress` is Bun's own option.
    const init = { headers, signal, redirect: 'manual', decompress: !doubted, ...uncached(url) }
    const response = await fetch(url, init as RequestInit)
    const location = [301, 302, 303, 307, 308].includes(response.status) && response.headers.get('location')
    if (!location) return { response, url: url.href }
    await response.body?.cancel?.()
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
  const reader = response.body?.getReader?.()
  if (!reader) return new Uint8Array(await response.arrayBuffer())
  const parts: Uint8Array[] = []
  for (let size = 0; size <= maxSize; ) {
    const { value, done } = await reader.read().catch(() => Promise.reject(cutOff()))
    if (done) return joinBytes(parts)
    parts.push(value)
    size += value.length
  }
  await reader.cancel()
  return joinBytes(parts)
}

function failureOf(response: Response): StoreError & RetryLater {
  const error = new StoreError(`the server answered ${response.status}`)
  if (response.status !== 429 && response.status !== 503) return error
  const given = response.headers.get('retry-after') ?? ''
  // A date is counted from the server's own clock, since ours may differ.
  const now = dateOf(response, 'date') || Date.now()
  const wait = /^\d+(\.\d+)?$/.test(given) ? Number(given) * 1000 : Date.parse(given) - now
  return wait > 0 ? Object.assign(error, { retryAfterMs: wait }) : error
}

/** Whether the headers alone prove that a body which `fetch` gave with no error is whole. */
function showsItsEnd({ headers, status, type }: Response, { doubted }: Get): boolean {
  // Another origin hides its Content-Encoding from a page, and a range may be less than was asked for.
  if ((type === 'cors' && isBrowser() && !doubted) || status === 206) return false
  if (headers.has('content-encoding') && !refusesCutStreams()) return false
  if (headers.has('content-length')) return true
  // Node's `fetch` does not miss the last chunk of a reply that closes its connection.
  const mayLackLastChunk = !!globalThis.process?.versions?.undici && /close/i.test(headers.get('connection') ?? '')
  return headers.has('transfer-encoding') && !mayLackLastChunk
}

/** Bun has left a second reading packed, unless a wrapper around `fetch` has dropped the option. */
function unpackedOnBun(body: Uint8Array, headers: Headers, { doubted, maxSize }: Get): Uint8Array {
  if (!doubted || !('Bun' in globalThis) || isSameBody(body, doubted.body)) return body
  try {
    return unpack(body, headers, maxSize) ?? body
  } catch {
    throw cutOff()
  }
}

/** Gives nothing if the server has no such file. Fails if the body is known to be cut. */
export async function get(first: URL, request: Get): Promise<Reply | undefined> {
  const wire = new Wire()
  try {
    const { response, url } = await (isBrowser() ? fetchInBrowser(first, request) : fetchOnServer(first, request, wire))
    const { status, headers } = response
    if (status !== 200 && !(status === 206 && request.doubted && isBrowser())) {
      await response.body?.cancel?.().catch(() => {})
      if (status === 304 && request.unchangedFrom?.url === url) return request.unchangedFrom
      if (status === 404 || status === 410) return undefined
      throw failureOf(response)
    }
    const body = unpackedOnBun(await bodyOf(response, request.maxSize), headers, request)
    // A single-page app's server answers every path with its page, and so does a login.
    if (
      /^text\/html/i.test(headers.get('content-type') ?? '') &&
      /^\s*</.test(new TextDecoder().decode(body.subarray(0, 200)))
    )
      throw new StoreError('the server answered with a web page')
    const ending = body.length > request.maxSize ? 'unknown' : wire.endingOf(body, headers)
    if (ending === 'cut') throw cutOff()
    return { body, headers, url, isWhole: ending ? ending === 'whole' : showsItsEnd(response, request) }
  } finally {
    wire.close()
  }
}
