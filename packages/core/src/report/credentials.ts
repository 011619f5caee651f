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
  const token = /^(rediss?|nats|tls)$/i.test(scheme)
    ? /^(?!\$)[^\s:]+(?=@[^@]*(?:$|,\s*\w+:\/\/))/.exec(rest)
    : /^[\w-]{20,}(?=@|:x-oauth-basic@|:@)/.exec(rest)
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

/** Logins with no scheme. Each pattern has what leads up to the password, and then the password. */
const BARE_LOGINS = [
  // `user:password@host`, and Oracle's `thin:user/password@host`.
  /((?:^|[\s'"`=,])(?!(?:mailto|sips?|acct|xmpp|npm|jsr|pkg|github|workspace|serviceAccount|group):|\d\d?(?::\d\d){1,2}@)[\w.@-]{1,100}:(?!\/|oracle:)|:(?:thin|oci):\w{1,100}\/)([^\s'"`]{1,500})(?=@(?!sha\d+:|v?\d+(?:\.\d+){0,2}(?![\w.]))[\w[(/])/gm,
  // Go's MySQL driver takes any character before `@tcp(`.
  /((?:^|[\s'"`=,])[\w.@-]{1,100}:(?! |\/\/))(.{1,500}?)(?=@(?:tcp[46]?|unix|cloudsql)\()/gm,
  // Oracle's `user/password@host`, unless a version, a digest, a usual branch or an image's scale follows the `@`.
  /((?:^|[\s'"`=,]|:thin:|:oci:|oracle[\w+]{0,20}:\/\/)[a-z][\w$#]{0,100}\/)(\\?"[^"\n]{1,100}"|[^\s'"`/]{1,100}|[^\s'"`]{1,100}(?=@[\w.-]+:\d))(?=@(?!sha\d+:|\dx\.|(?:v?\d+(?:\.[\dx]+){0,2}|[\da-f]{7,}|main|master|latest|next)(?![\w.:]))(?:[\w[(]|\/\/))/gim,
]

function* inBareLogins(text: string): Generator<Span> {
  for (const pattern of text.includes('@') ? BARE_LOGINS : []) {
    for (const { index, 0: whole, 1: before = '', 2: password = '' } of text.matchAll(pattern)) {
      if (!password.includes('://')) yield { start: index + before.length, end: index + whole.length }
    }
  }
}

const PASSWORD = /^(\w*password|passwd|pwd|accountkey)$/i

const isSecretParameter = (name: string): boolean => isSecretName(name) || /(^|-)(sig|signature|auth)$/i.test(name)

/** How much of `rest` is the value of a parameter that follows `gap`. Of two readings, the longer counts. */
function valueLength(gap: string, rest: string): number {
  const lengthOf = (pattern: RegExp): number => pattern.exec(rest)?.[0].length ?? 0
  const quoted = lengthOf(/^(?:\{(?:[^}]|\}\})*\}|\\?'(?:[^'\\]|\\.|'')*'|\\?"(?:\\?"\\?"|[^"])*")\w*/)
  if (quoted) return quoted
  if (/[?&]/.test(gap)) return lengthOf(/^[^&]*(?:&(?![\w.-]+=)[^&]*)*/)
  if (gap === '(') return lengthOf(/^.*?(?=\)(?:\s*\(\w+\s*=|\)*\/|\)*$)|$)/)
  const listed = gap === ';' || rest.includes(';') ? lengthOf(/^[^;]*(?:;(?![\w .-]+=|\s*$)[^;]*)*/) : 0
  const isList = gap === ';' || (!/\s/.test(gap) && /^;(?:[\w.-]+=|$)/.test(rest.slice(listed)))
  return isList ? listed : Math.max(listed, lengthOf(/^(?:\\ |\S)*/))
}

/** `?password=…` in a query, `;Pwd=…` for ODBC, JDBC and Azure, and `password=…` among libpq's words. */
function* inParameters(text: string): Generator<Span> {
  for (const { index, 0: whole, 1: gap = '', 2: name = '', 3: sign = '' } of text.matchAll(
    /(^|[?&;,:=(\s'"`])[ \t]{0,9}([a-z][\w.-]{0,40})(?=([ \t]*=[ \t]*)(?![ \t=]|env\.|@replace))/gim,
  )) {
    const start = index + whole.length + sign.length
    const isQuery = /[?&]/.test(gap)
    const isSecret = isQuery || gap === ';' ? isSecretParameter(name) : PASSWORD.test(name)
    if (!isSecret && !isQuery) continue
    const rest = restOfString(text, start)
    // With spaces, and alone on its line, it is an entry of a file.
    if (sign !== '=' && !/=.*$/.test(text.slice(Math.max(0, index - 200), index + 1)) && !/\w *=/.test(rest)) continue
    const end = start + valueLength(gap, rest)
    if (isSecret) yield { start, end }
    else {
      // A query's value may be a list of its own: `UID%3Da%3BPWD%3D…` or `AWS_SESSION_TOKEN:…`.
      const names = text.slice(start, end).matchAll(/(?<!%\w?)([a-z][\w.-]{0,40})(?:\+|%20)*(?:%3[AD]|:)/gi)
      const inner = [...names].find(([, each = '']) => isSecretParameter(each))
      if (inner) yield { start: start + inner.index + inner[0].length, end }
    }
  }
}

/** A missing line end in a `.env` file joins the next variable to a value: `1APP_TOKEN=…`. It may be any variable. */
function* inJoinedVariables(text: string): Generator<Span> {
  for (const { index, 0: whole, 1: name = '' } of text.matchAll(/(?<![A-Z_])([A-Z][A-Z\d_]{2,100})=(?=[^\s=])/g)) {
    const isJoined = /\d/.test(text[index - 1] ?? '') || (/[a-z]/.test(text[index - 1] ?? '') && name.includes('_'))
    const start = index + whole.length
    const isVariable = isJoined || (name.includes('_') && isSecretName(name) && !text.startsWith('env.', start))
    if (isVariable) yield { start, end: start + restOfString(text, start).length }
  }
}

/** A private key in PEM, as where `keyFile` was given the file's content. One that is cut lasts to the end. */
function* inPrivateKeys(text: string): Generator<Span> {
  for (const { index, 0: key } of text.matchAll(/(?<=PRIVATE KEY-----)(?<!END [A-Z ]{0,40}-----).*?(?=-----END |$)/gs))
    yield { start: index, end: index + key.length }
}

export function credentialSpans(text: string): Span[] {
  if (!/[@=]|:\/\/|PRIVATE KEY/.test(text)) return []
  // A template's hole names a value, and is none.
  const holdsText = ({ start, end }: Span): boolean =>
    end > start && !text.startsWith('${', start) && !text.startsWith(MASK, start)
  const spans = [inUrls, inBareLogins, inParameters, inJoinedVariables, inPrivateKeys].flatMap((find) => [
    ...find(text),
  ])
  return joinOverlaps(spans.filter(holdsText))
}

export const hideCredentials = (text: string): string => hideSpans(text, credentialSpans(text))
