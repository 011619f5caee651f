// Words the errors for `@` markers that are misplaced or misspelt. None repeats the text, which may be a secret.
import type { Problem } from '../report/problem.js'
import { nameEnd } from '../text/characters.js'
import type { Source } from '../text/source.js'

const REPLACE_RULE = "@replace goes before a dictionary that is an entry's whole value, as in key = @replace { … }"
const URL_RULE = '@url comes first within the ${…} of a template, before a reference, as in ${@url password}'

const RULES = new Map([
  ['unset', "@unset must be an entry's whole value, or follow variables alone, as in key = env.NAME ?? @unset"],
  ['inherit', '@inherit must follow variables alone, as in key = env.NAME ?? @inherit'],
  ['replace', REPLACE_RULE],
  ['url', URL_RULE],
])

function atMarker(source: Source, start: number, message: string): Problem {
  return { code: 'invalid-expression', message, at: { source, start, end: nameEnd(source.text ?? '', start + 1) } }
}

export function notReplaceable(source: Source, start: number): Problem {
  return atMarker(source, start, `${REPLACE_RULE}. Any other value replaces the earlier one without it.`)
}

/** For an `@` that the grammar has no use for. Gives nothing if it looks like unquoted text, such as `@team`. */
export function badMarker(source: Source, start: number): Problem | undefined {
  const text = source.text ?? ''
  const end = nameEnd(text, start + 1)
  const name = text.slice(start + 1, end)
  const rule = RULES.get(name)
  if (rule) return atMarker(source, start, rule)
  const lowered = name.toLowerCase()
  if (RULES.has(lowered)) return atMarker(source, start, `a marker is written in lower case. Did you mean @${lowered}?`)
  const isBeforeDictionary = /^[ \t]+\{/.test(text.slice(end, end + 80))
  return name && isBeforeDictionary
    ? atMarker(source, start, 'there is no such marker for a dictionary. Did you mean @replace?')
    : undefined
}

/** What to say of a `${…}` that holds something other than it may. */
export function badHole(text: string, opening: number): string {
  const inside = text.slice(opening + 2, opening + 80).trimStart()
  if (/^@url(?![\w$.-])/.test(inside)) return `${URL_RULE}. Only ?? fallbacks may follow.`
  return /^(@|(url|encodeURI(Component)?)(\(|\s+\w))/.test(inside)
    ? 'the only marker within ${…} is @url, which percent-encodes a value, as in ${@url password}'
    : '${…} holds a reference, with ?? fallbacks if wanted. For a plain dollar sign, write \\$'
}
