// `fromUrl`: a text that is polled over HTTP.
import { checkOptions, invalidCall, type Rules, reporting } from '@jeson/core/report'
import { isObject } from '@jeson/core/values'
import type { RemoteSource } from '@jeson/loader'
import { DEFAULT_TIMEOUT, type StoreRequest, withTexts } from '@jeson/loader/pipeline'
import { encodingOf, formatOf, withByteOrderMark } from './content-type.js'
import { dateOf, isBrowser, type Reply, validatorsOf } from './http.js'
import { Replicas } from './replicas.js'
import { checkedApart, httpUrl, reasonOf, type SourceOptions, StoreError, sourceRules } from './source-options.js'
import { getWhole } from './whole-reply.js'

type HeaderValues = Readonly<Record<string, string>> | Iterable<readonly [string, string]>

interface UrlOptions extends SourceOptions {
  /** A function is called before each request, for tokens that expire. In a page, only headers cost a CORS preflight. */
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>) | undefined
  /** An extension, such as `'.yaml'`. Default: that of the path if it is known, then by `Content-Type`, then JESON. */
  format?: string | undefined
}

const rules: Rules<UrlOptions> = {
  ...sourceRules,
  headers: checkedApart,
  format: [
    "an extension with its dot, such as '.yaml'",
    (value) => typeof value === 'string' && /^\.[^\s./\\]+$/.test(value),
  ],
}

/** A file's time is told in seconds, so a second change this soon after the first may have the same validators. */
const SAME_SECOND = 2000
/** Validators can also be wrong for good, as when a build gives every file one time. So some polls ask for the body. */
const CONDITIONAL_POLLS = 9

interface Known extends Reply {
  readonly firstSeenAt: number
  conditionalPollsLeft: number
}

function remember(reply: Reply, before: Known | undefined): Known {
  const now = Date.now()
  const firstSeenAt = before && validatorsOf(before) === validatorsOf(reply) ? before.firstSeenAt : now
  const [modified, sent] = [dateOf(reply), dateOf(reply, 'date')]
  const isSettled = Number.isNaN(modified) || sent - modified >= SAME_SECOND || now - firstSeenAt >= SAME_SECOND
  return { ...reply, firstSeenAt, conditionalPollsLeft: isSettled ? CONDITIONAL_POLLS : 0 }
}

/** Gives nothing for a path outside a page. A page's options may stand in `jeson.config.ts`, where none is read. */
function parseUrl(given: unknown): URL | undefined {
  const base = isBrowser() ? (globalThis as { location?: { href: string } }).location?.href : undefined
  const url = typeof given === 'string' || given instanceof URL ? httpUrl(given, base) : undefined
  if (url || (typeof given === 'string' && /^\.{0,2}\/(?!\/)/.test(given))) return url
  // It is not repeated, since it may hold a token.
  return invalidCall(
    'fromUrl takes a URL that starts with https:// or http://, or for a page a path that starts with / or ./',
  )
}

const needsPage = (): Promise<never> =>
  Promise.reject(
    new StoreError('only a page can fetch a path with no host. Give a whole URL, or use jeson check --remote <file>'),
  )

/** `fetch` refuses a URL with a password in it. */
function takeLogin(url: URL): string | undefined {
  const login = `${url.username}:${url.password}`
  url.username = ''
  url.password = ''
  const bytes = login.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
  return login === ':' ? undefined : `Basic ${btoa(bytes)}`
}

async function headersOf(given: UrlOptions['headers'], login: string | undefined): Promise<Headers> {
  let values: HeaderValues | undefined
  try {
    values = typeof given === 'function' ? await given() : given
  } catch {
    throw new StoreError('the headers function failed. Its error is left out, since it may hold a token')
  }
  const headers = new Headers(login ? { authorization: login } : {})
  for (const [name, value] of values && Symbol.iterator in values ? values : Object.entries(values ?? {})) {
    try {
      // An unset variable would be sent as the word undefined.
      if (value === undefined) throw new TypeError()
      headers.set(name, value)
    } catch {
      throw new StoreError('a header is undefined, or has a character that HTTP does not allow')
    }
  }
  return headers
}

/**
 * A layer from a URL, for the `remote` option. A watcher polls it. Only a whole 200 reply is a text, and 404 means none.
 *
 * - It polls with the `ETag` or `Last-Modified`. Two versions can share those, so `reload()` and every tenth poll ask
 *   for the whole body. A browser's cache is always revalidated.
 * - A text that is shorter than the last good one may be half written, so it is read twice, `grace` apart.
 * - The reply's `charset` counts for bytes that are not UTF-8.
 * - It heeds the `Retry-After` of a 429 or 503. A page sees that of another origin only if
 *   `Access-Control-Expose-Headers` names it.
 * - `close()` ends a request that is under way. Under `persistent: false`, one that hangs keeps the process alive until
 *   its `timeout`.
 */
export function fromUrl(url: string | URL, options: UrlOptions = {}): RemoteSource {
  const target = reporting(fromUrl, () => {
    checkOptions('fromUrl', options, rules)
    const { headers = {} } = options
    if (!isObject(headers) && typeof headers !== 'function')
      invalidCall('headers of fromUrl takes an object of names and values, or a function that gives one.')
    return parseUrl(url)
  })
  const { headers: given, format, optional, keepIfGone, interval, timeout } = options
  if (!target) return { name: `${url}`.replace(/[?#].*/s, ''), optional, keepIfGone, read: needsPage }
  const id = target.href
  const login = takeLogin(target)
  const replicas = new Replicas()
  let known: Known | undefined

  const ask = async (request: StoreRequest, isCheck: boolean): Promise<Reply | undefined> => {
    const before = known
    const isConditional = before && !isCheck && !request.isReload && before.conditionalPollsLeft-- > 0
    const unchangedFrom = isConditional ? before : undefined
    const headers = await headersOf(given, login)
    const reply = await getWhole(target, { ...request, headers, unchangedFrom, isLastOnConnection: isCheck }, before)
    if (!reply || reply !== unchangedFrom) known = reply && remember(reply, before)
    // A browser answers a conditional request from its cache, as a 200.
    if (known && unchangedFrom && validatorsOf(known) === validatorsOf(unchangedFrom))
      known.conditionalPollsLeft = unchangedFrom.conditionalPollsLeft
    return reply
  }

  const read = async (request: StoreRequest): Promise<Uint8Array | undefined> => {
    try {
      // The rest of the timeout is left for the request that is under way.
      const budget = (timeout ?? DEFAULT_TIMEOUT) / 3
      const reply = await replicas.read((isCheck) => ask(request, isCheck), request, budget)
      if (!reply) return undefined
      const { body, headers } = reply
      const encoding = encodingOf(headers)
      const content = withByteOrderMark(body, encoding)
      return withTexts(body, [{ content, format, formatHint: formatOf(headers), encoding }])
    } catch (thrown) {
      throw thrown instanceof StoreError ? thrown : new StoreError(reasonOf(thrown))
    }
  }

  // The query and the login are in the id, which no report or `console.log` shows.
  const source = { name: target.origin + target.pathname, optional, keepIfGone, interval, timeout, read }
  Object.defineProperty(source, 'id', { value: id })
  // Cache files of format 1 are named by the id without the login.
  return login ? Object.defineProperty(source, 'formerId', { value: target.href }) : source
}
