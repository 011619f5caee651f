// Finds the credentials in connection strings, which are secret whatever their key is called. A malformed string is the
// one that gets reported, so nothing here asks that it parse.
import type { Span } from '../text/source.js'
import { hideSpans, isSecretName, joinOverlaps, MASK } from './mask.js'

const LONGEST = 1000

/** The rest of the string that holds an offset: up to its closing quote if it is in quotes, or else of its line. */
function restOfString(text: string, from: number): string {
  const mark = /(?:^|[^\w\\])(['"`])[^'"`\n\r]*$/.exec(text.slice(Math.max(0, from - 200), from))?.[1]
  const rest = text.slice(from, from + LONGEST)
  const end = mark ? rest.search(new RegExp(`[\\n\\r]|(?<!\\\\)${mark}(?=$|[\\s,;:.)\\]}])`)) : rest.search(/[\n\r]/)
  return end < 0 ? rest : rest.slice(0, end)
}

/** Within `rest`, which follows `scheme://`. */
function inAuthority(scheme: string, rest: string): Span | undefined {
  const isWeb = /^(https?|wss?|file)$/i.test(scheme)
  const user = (isWeb ? /^(?:\$\{[^}]*\}|[^\s:/?#[])*/ : /^(?:\$\{[^}]*\}|[^\s:?#[])*/).exec(rest)?.[0] ?? ''
  // A token may stand where the user's name does.
  const token = (/^rediss?$/i.test(scheme) ? /^[^\s:@$]+(?=@[^@]*$)/ : /^[\w-]{20,}(?=@|:x-oauth-basic@|:@)/).exec(rest)
  if (token) return { start: 0, end: token[0].length }
  if (rest[user.length] !== ':') return undefined
  const start = user.length + 1
  const after = rest.slice(start)
  if ((isWeb ? /^\d{1,5}($|[\s/?#])/ : /^\d{1,5}($|\s)/).test(after)) return undefined
  const word = /^\S*/.exec(after)?.[0] ?? ''
  const at = word.includes('@') ? word.lastIndexOf('@') : user.includes('@') ? -1 : after.indexOf('@')
  if (at >= 0) return { start, end: start + at }
  // With no host after it, as when a `#` has cut a value short, only a port is no password.
  return isWeb || /[@/]/.test(user) || /^\d+($|\W)/.test(word) ? undefined : { start, end: start + word.length }
}

function* inUrls(text: string): Generator<Span> {
  for (const { index, 0: start, 1: scheme } of text.matchAll(
    /(?<![a-z\d])([a-z][a-z\d]{0,30})?(?::\/\/|:\/(?=\w+:)|\/\/(?=\w+:\S+@))/gi,
  )) {
    const from = index + start.length
    const span = inAuthority(scheme ?? '', restOfString(text, from))
    if (span) yield { start: from + span.start, end: from + span.end }
  }
}

/** `user:password@host` with no scheme, as for Go's MySQL driver, and Oracle's `thin:user/password@host`. */
const BARE =
  /((?:^|[\s'"`=,])(?!(?:mailto|sips?|acct|xmpp|npm|jsr|pkg|github|workspace):)[\w.@-]{1,100}:(?!\/|oracle:)|:(?:thin|oci):\w{1,100}\/)([^\s'"`]{1,500})(?=@(?!sha\d+:|v?\d+(?:\.\d+){0,2}(?![\w.]))[\w[(/])/gm

function* inBareLogins(text: string): Generator<Span> {
  for (const { index, 0: whole, 1: before = '', 2: password = '' } of text.includes('@') ? text.matchAll(BARE) : []) {
    if (!password.includes('://')) yield { start: index + before.length, end: index + whole.length }
  }
}

/** `?password=…` in a query, `;Pwd=…` for ODBC, JDBC and Azure, and `password=…` among libpq's words. */
function* inParameters(text: string): Generator<Span> {
  for (const { index, 0: whole, 1: gap = '', 2: name = '' } of text.matchAll(
    /(^|[?&;,\s'"`]) ?([a-z][\w.-]{0,40})=(?!=|env\.)/gim,
  )) {
    const isListed = /[?&;]/.test(gap)
    const isSecret = isListed
      ? isSecretName(name) || /(^|-)(sig|signature|auth)$/i.test(name)
      : /^(\w*password|passwd|pwd|accountkey)$/i.test(name)
    if (!isSecret) continue
    const start = index + whole.length
    const rest = restOfString(text, start)
    const plain = /[?&]/.test(gap)
      ? /^[^&]*(?:&(?![\w.-]+=)[^&]*)*/
      : gap === ';' || rest.includes(';')
        ? /^[^;]*(?:;(?![\w .-]+=|\s*$)[^;]*)*/
        : /^\S*/
    const value = /^(?:\{(?:[^}]|\}\})*\}|\\?'(?:[^'\\]|\\.)*'|\\?"(?:[^"]|"")*")/.exec(rest) ?? plain.exec(rest)
    yield { start, end: start + (value?.[0].length ?? 0) }
  }
}

export function credentialSpans(text: string): Span[] {
  if (!/[@=]|:\/\//.test(text)) return []
  // A template's hole names a value, and is none.
  const holdsText = ({ start, end }: Span): boolean =>
    end > start && !text.startsWith('${', start) && !text.startsWith(MASK, start)
  return joinOverlaps([...inUrls(text), ...inBareLogins(text), ...inParameters(text)].filter(holdsText))
}

export const hideCredentials = (text: string): string => hideSpans(text, credentialSpans(text))
