// Advice on a template that spells a URL, where inserted text breaks out of the part that it was put in.
import type { Problem } from '../report/problem.js'
import { shorten } from '../report/wording.js'
import { type Node, partsOf, type Template } from '../tree/nodes.js'

/** The parts that hold one value. A hole anywhere else may stand for a host, a path or a whole URL. */
type Part = 'user' | 'password' | 'path segment' | 'query value'

const URL_START = /^[a-z][a-z\d+.:-]{0,40}:\/\//i
const MAY_BREAK_OUT = /[/\\?#%:&+]|^\.\.?$/
const ENDS_CREDENTIALS = /[/?#]|%(?![\da-f]{2})/i
/** As in `docker://${image}@${digest}`, where the `@` ends no credentials. */
const HOST_AND_PATH = /^(?:localhost|[\w-]+\.[\w.-]+)(?::\d+)?\//

/** A template needs advice only if this holds for some text that it inserts. */
export const mayBreakOut = (text: string): boolean => MAY_BREAK_OUT.test(text)

/** Where the parts of a URL lie in what the template's author wrote, with one letter in the place of each hole. */
function layoutOf(written: string): { start: number; colon: number; at: number; end: number; query: number } {
  const start = URL_START.exec(written)?.[0].length ?? 0
  const end = start + written.slice(start).search(/[/?#]|$/)
  const at = start > 0 ? written.lastIndexOf('@', end) : -1
  return { start, colon: written.indexOf(':', start), at, end, query: written.search(/[?#]|$/) }
}

/** `inserted` has each hole's text, as it went in. It is never repeated, since it is often a password. */
export function urlAdvice({ texts, holes, encoded }: Template, inserted: readonly string[]): Problem[] {
  const written = texts.join('x')
  const url = texts.slice(0, 4).reduce((text, each, index) => text + each + (inserted[index] ?? '').slice(0, 50), '')
  if (!URL_START.test(url) || /\s/.test(written)) return []
  const { start, colon, at, end, query } = layoutOf(written)
  // Only in these schemes is a backslash read as a slash.
  const isWeb = /^(https?|wss?|ftp):/i.test(url)

  function brokenPart(text: string, offset: number, before: string): Part | undefined {
    if (offset >= start && offset < at) {
      if (offset === start && HOST_AND_PATH.test(text)) return undefined
      const hasPassword = colon >= 0 && colon < at
      const part = hasPassword && offset > colon ? 'password' : 'user'
      const startsPassword = hasPassword && part === 'user' && text.includes(':')
      return ENDS_CREDENTIALS.test(text) || startsPassword || (isWeb && text.includes('\\')) ? part : undefined
    }
    if (/[?&][^?&=]+=$/.test(before.slice(-100))) return /[&#+]/.test(text) ? 'query value' : undefined
    const isInnerSegment = offset > end && offset < query && /[/?]/.test(written[offset + 1] ?? '')
    return isInnerSegment && /[?#]/.test(text) && !text.includes('/') ? 'path segment' : undefined
  }

  const isDotSegment = (text: string, offset: number): boolean =>
    /^\.\.?$/.test(text) && offset > end && offset < query && /^\/x[/?#]?$/.test(written.slice(offset - 1, offset + 2))

  let offset = -1
  return holes.flatMap((hole, index) => {
    const [before = '', text = ''] = [texts[index], inserted[index]]
    offset += before.length + 1
    if (encoded?.has(index)) {
      const message = 'a URL reads this text as a step between folders, however it is encoded. Use another value.'
      return isDotSegment(text, offset) ? adviceAt(hole, message) : []
    }
    const part = brokenPart(text, offset, before)
    const name = hole.kind === 'reference' ? shorten(hole.name) : '…'
    const fix = isPlaceholder(hole) ? 'Percent-encode it in the variable.' : `To encode it, write \${@url ${name}}`
    const message = `this text has a character that a URL does not read as part of a ${part}. ${fix}`
    return part ? adviceAt(hole, message) : []
  })
}

const isPlaceholder = (hole: Node): boolean =>
  [hole, ...partsOf(hole)].some((each) => each.kind === 'reference' && each.placeholder)

const adviceAt = (at: Node, message: string): Problem => ({ code: 'unencoded-url', message, advice: true, at })
