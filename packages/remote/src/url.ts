// `fromUrl`: a text that is polled over HTTP.
import { checkOptions, invalidCall, type Rules, reporting } from '@jeson/core/report'
import { isObject } from '@jeson/core/values'
import type { RemoteSource } from '@jeson/loader'
import type { RemoteRequest } from '@jeson/loader/pipeline'
import { get, isBrowser, type Reply } from './http.js'
import { checkedApart, httpUrl, reasonOf, type SourceOptions, StoreError, sourceRules } from './source-options.js'

type HeaderValues = Readonly<Record<string, string>> | Iterable<readonly [string, string]>

interface UrlOptions extends SourceOptions {
  /** A function is called before each request, for tokens that expire. */
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>) | undefined
}

const rules: Rules<UrlOptions> = { ...sourceRules, headers: checkedApart }

/** A file's time is told in seconds, so a second change this soon after the first may have the same validators. */
const SAME_SECOND = 2000
/** Validators can also be wrong for good, as when a build gives every file one time. So some polls ask for the body. */
const CONDITIONAL_POLLS = 9

interface Known extends Reply {
  readonly firstSeenAt: number
  conditionalPollsLeft: number
}

const validatorsOf = ({ url, headers }: Reply): string =>
  `${url} ${headers.get('etag')} ${headers.get('last-modified')}`

function remember(reply: Reply, before: Known | undefined): Known {
  const now = Date.now()
  const firstSeenAt = before && validatorsOf(before) === validatorsOf(reply) ? before.firstSeenAt : now
  const [modified, sent] = ['last-modified', 'date'].map((name) => Date.parse(reply.headers.get(name) ?? '')) as [
    number,
    number,
  ]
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

/** A layer from a URL, for the `remote` option. A watcher polls it. Only a whole 200 reply is a text, and 404 means none. */
export function fromUrl(url: string | URL, options: UrlOptions = {}): RemoteSource {
  const target = reporting(fromUrl, () => {
    checkOptions('fromUrl', options, rules)
    const { headers = {} } = options
    if (!isObject(headers) && typeof headers !== 'function')
      invalidCall('headers of fromUrl takes an object of names and values, or a function that gives one.')
    return parseUrl(url)
  })
  const { headers: given, optional, interval, timeout } = options
  if (!target) return { name: `${url}`.replace(/[?#].*/s, ''), optional, read: needsPage }
  const login = takeLogin(target)
  let known: Known | undefined

  const read = async (request: RemoteRequest): Promise<Uint8Array | undefined> => {
    const before = known
    const unchangedFrom = before && before.conditionalPollsLeft-- > 0 ? before : undefined
    try {
      const reply = await get(target, { ...request, headers: await headersOf(given, login), unchangedFrom })
      if (reply !== unchangedFrom) known = reply && remember(reply, before)
      // A browser answers a conditional request from its cache, as a 200.
      if (known && unchangedFrom && validatorsOf(known) === validatorsOf(unchangedFrom))
        known.conditionalPollsLeft = unchangedFrom.conditionalPollsLeft
      return reply?.body
    } catch (thrown) {
      throw new StoreError(reasonOf(thrown))
    }
  }

  // The query is in the id, which no report or `console.log` shows.
  const source = { name: target.origin + target.pathname, optional, interval, timeout, read }
  return Object.defineProperty(source, 'id', { value: target.href })
}
