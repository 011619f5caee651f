// Finds where a file that is named as JSON has syntax that only JESON has, and so may not mean what its author thinks.
import type { Problem, Source } from '@jeson/core/report'

/** Space, a comment, a string, a word or any other character. `#` comments count, since they have no other meaning. */
const TOKEN =
  /(\s+|(?:#|\/\/).*|\/\*[\s\S]*?\*\/)|"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|[^\s{}[\]():,=?!"'`#/]+|./g
const KEY = /^["']|^[$_\p{L}\p{Nl}](?:[$\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}]|\u200c|\u200d)*$/u
const SCALAR =
  /^["']|^(true|false|null)$|^[-+]?(Infinity|NaN|0[xX][\da-fA-F]+|((0|[1-9]\d*)(\.\d*)?|\.\d+)([eE][-+]?\d+)?)$/

const EXPECTED = {
  root: 'a { or a [',
  key: 'a key in quotes',
  colon: 'a colon',
  value: 'a value, with quotes around any text',
  comma: 'a comma or a closing bracket',
}
type Expected = keyof typeof EXPECTED

/** What may follow a token, or nothing if the token may not stand here. `open` has the unclosed brackets. */
function after(token: string, expected: Expected, open: string[]): Expected | undefined {
  // The text is valid JESON, so its brackets match and no entry lacks its value.
  if (token === '}' || token === ']') return open.pop() ? 'comma' : undefined
  if (expected === 'key') return KEY.test(token) ? 'colon' : undefined
  if (expected === 'colon') return token === ':' ? 'value' : undefined
  if (expected === 'comma') {
    if (token !== ',') return undefined
  } else if (token === '{' || token === '[') open.push(token)
  else return expected === 'value' && SCALAR.test(token) ? 'comma' : undefined
  return open.at(-1) === '{' ? 'key' : 'value'
}

/** Advice on the first place that JSON5 would refuse, in a text that is valid JESON. */
export function beyondJson5(text: string, source: Source): Problem[] {
  const open: string[] = []
  let expected: Expected = 'root'
  for (const { 0: token, 1: space, index: start } of text.matchAll(TOKEN)) {
    if (space) continue
    const next = after(token, expected, open)
    if (!next) {
      const message = `JSON needs ${EXPECTED[expected]} here. The file is read as JESON, and may not mean what you meant. Correct it, or name it .jes.`
      // A secret may have been split into keys. A copy of the source is masked as a text that did not parse is.
      return [{ code: 'not-json', message, advice: true, at: { source: { ...source }, start, end: start + 1 } }]
    }
    expected = next
  }
  return []
}
