// Turns the point where the grammar got stuck into the mistake that a person made. Nothing here runs for valid text.
import type { DiagnosticCode } from '../report/codes.js'
import { lineEndAfter } from '../report/mask.js'
import type { Problem } from '../report/problem.js'
import { quote, shorten } from '../report/wording.js'
import { CLOSER_OF, isCloser, nameEnd } from '../text/characters.js'
import { lineAt, type Place, positionOf, type Source } from '../text/source.js'
import { badMarker } from './marker-errors.js'
import { isNumber } from './numbers.js'

/** Where the grammar is, and the entry that it began last. `keyStart` is negative in an array. */
export interface Context {
  readonly source: Source
  readonly text: string
  readonly offset: number
  readonly keyStart: number
  readonly keyEnd: number
  readonly valueStart: number
}

const QUOTE_IT = 'text needs quotes around it'

function problem(code: DiagnosticCode, message: string, source: Source, start: number, end = start + 1): Problem {
  return { code, message, at: { source, start, end } }
}

/** The text from an offset to the end of its line, or enough of it to recognise. */
const restOfLine = (text: string, offset: number): string => /^.*/.exec(text.slice(offset, offset + 200))?.[0] ?? ''

const spansLines = (text: string, start: number, end: number): boolean => lineEndAfter(text, start) < end

export function characterName(text: string, offset: number): string {
  const code = text.codePointAt(offset) ?? 0
  const character = String.fromCodePoint(code)
  const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
  if (/[\p{C}\p{Z}]/u.test(character)) return `the invisible character ${number}`
  return code < 0x80 ? quote(character) : `${quote(character)} (${number})`
}

export function tooDeep(at: Place, maxDepth: number): Problem {
  const message = `this is nested deeper than maxDepth (${maxDepth}). If it is meant to be, raise that option.`
  return { code: 'max-depth', message, at }
}

export function badEscape(source: Source, offset: number): Problem {
  const text = source.text ?? ''
  const written = text.slice(offset, offset + 2)
  const fix = 'For a backslash, as in a Windows path or a regular expression, write \\\\'
  const reason = written === '\\u' ? '\\u needs four hexadecimal digits' : `${quote(written)} is not an escape`
  return {
    ...problem('invalid-escape', `${reason}. ${fix}`, source, offset, offset + 2),
    masked: `this value has a backslash that starts no escape. ${fix}`,
  }
}

export function badNumber(source: Source, start: number, end: number): Problem {
  const text = source.text ?? ''
  const spelling = text.slice(start, end)
  const hint = habitAt(source, start)
  if (hint) return hint
  if (!/^[+-]?\.?\d/.test(spelling)) return unquoted(source, start)
  const reason = /^[+-]?0\d+$/.test(spelling) ? 'starts with a zero, which a number cannot' : 'is not a number'
  const message = `${shorten(spelling)} ${reason}. If it is text, write ${quote(spelling)}`
  const masked = `this value ${reason}. If it is text, put it in quotes.`
  return { ...problem('invalid-number', message, source, start, end), masked }
}

function unquoted(source: Source, start: number): Problem {
  const words = restOfLine(source.text ?? '', start).replace(/\s+(#|\/\/).*|[\s,\]})]*$/, '')
  const windows = words.includes('\\')
  const kind = /^\w+:\/\//.test(words) ? 'a URL needs quotes around it' : QUOTE_IT
  const reason = windows ? 'a Windows path needs quotes, and each backslash doubled' : kind
  // Only the first words are repeated: further along the line there may be another entry, with a secret in it.
  const example = /[='"`]|:\s|,\s*[/{[]|[\]}],/.test(words) ? '' : `: ${quote(words.replaceAll('\\', '\\\\'))}`
  return { ...problem('unquoted-text', reason + example, source, start, start + words.length), masked: QUOTE_IT }
}

/** Recognises what people carry over from other formats and tools. */
function habitAt(source: Source, offset: number): Problem | undefined {
  const text = source.text ?? ''
  const rest = restOfLine(text, offset)
  const unexpected = (message: string, length = 1): Problem =>
    problem('unexpected-character', message, source, offset, offset + length)
  const lineStart = lineAt(source, offset).start
  if (/^(<{7}|={7}|>{7}|\|{7})/.test(text.slice(lineStart, lineStart + 7))) {
    const message = 'this is a merge-conflict marker. Finish the merge, and remove the markers.'
    return problem('merge-conflict', message, source, lineStart, lineStart + 7)
  }
  if (/^[\u2018-\u201e\u00ab\u00bb]/.test(rest))
    return unexpected('this is a curly quote. Write straight ones: \' or "')
  if (rest[0] === ';')
    return unexpected(
      'a semicolon has no meaning here. End an entry with nothing or a comma, and start a comment with #',
    )
  if (rest[0] === ',') return problem('extra-comma', 'no value comes before this comma. Remove it.', source, offset)
  if (/^(- |---)/.test(rest))
    return unexpected('this looks like YAML. An array is written [a, b], and a file needs no ---')
  if (rest.startsWith('||')) return unexpected('there is no ||. For a fallback, write ??', 2)
  if (rest.startsWith('+ ')) return unexpected('there is no +. To join texts, use a template: `${a} and ${b}`')
  if (rest.startsWith('*/')) return unexpected('this */ closes no comment. Comments do not nest.', 2)
  return rest[0] === '@' ? badMarker(source, offset) : undefined
}

function sectionAt({ source, text }: Context, offset: number): Problem | undefined {
  const section = /^\[\[?\s*([\p{L}_][\p{L}\p{N}_. -]*)\]\]?(?=\s*($|[#;]))/u.exec(restOfLine(text, offset))
  if (!section) return undefined
  const opened = (section[1] as string).trim().split('.')
  const message = `there are no [section] headers. Write ${opened.join(' { ')} { … ${'} '.repeat(opened.length).trim()}`
  return problem('unexpected-character', message, source, offset, offset + section[0].length)
}

function unexpectedHere({ source, text, offset }: Context, wanted: string): Problem {
  return {
    ...problem('unexpected-character', `expected ${wanted}, found ${characterName(text, offset)}`, source, offset),
    masked: `expected ${wanted}. If this is text, put it in quotes.`,
  }
}

/** The error if the text ends here, or has a closing bracket that is not the one for the bracket at `opener`. */
export function wrongCloser({ source, text, offset }: Context, opener: number): Problem | undefined {
  const opening = text[opener] as string
  if (offset >= text.length) {
    const message = `this ${opening} is never closed. End it with ${CLOSER_OF[opening]}`
    return problem('unclosed-bracket', message, source, opener)
  }
  if (!isCloser(text.charCodeAt(offset))) return undefined
  if (opener < 0)
    return problem('mismatched-bracket', `this ${text[offset]} closes nothing. Remove it.`, source, offset)
  const line = positionOf({ source, start: opener, end: opener })?.line
  const message = `expected ${CLOSER_OF[opening]} to close the ${opening} on line ${line}, found ${text[offset]}`
  return problem('mismatched-bracket', message, source, offset)
}

function loneScalar({ source, text }: Context, start: number): Problem | undefined {
  if (text.length - text.trimStart().length !== start) return undefined
  const whole = text.trim()
  const isScalar = isNumber(whole) || /^(true|false|null)$/.test(whole) || /^(["'`]).*\1$/s.test(whole)
  if (!isScalar) return undefined
  const message = 'a document is a dictionary or an array, not a lone value. Give the value a key, or put it in [ ]'
  return problem('invalid-root', message, source, start, start + whole.length)
}

/** For a key that has no value. After other words on its line, as in `a = two words`, it is part of unquoted text. */
export function keyWithoutValue(context: Context): Problem {
  const { source, text, keyStart, keyEnd } = context
  const lineStart = Math.max(lineAt(source, keyStart).start, keyStart - 200)
  const before = text.slice(lineStart, keyStart)
  const after = restOfLine(text, keyEnd)
  const separated = /^\s*[=:]/.test(after)
  const words = separated ? null : /(?<=[=:]\s*)[\p{L}\p{N}][^=:'"`{}()[\]]*$/u.exec(before)
  if (words && !/,\s+$/.test(before)) return unquoted(source, lineStart + words.index)
  const key = shorten(text.slice(keyStart, keyEnd))
  const hash = /^\s*[=:]\s*#\S/.test(after) ? ' A # starts a comment, so text that has one needs quotes.' : ''
  const message = `the key ${key} has no value. Give it one, or remove it.${hash}`
  const masked = 'this key has no value. If it is part of a text, put all of that in quotes.'
  return { ...problem('missing-value', message, source, keyStart, keyEnd), masked }
}

export function notAKey(context: Context): Problem {
  const { source, text, offset, keyStart, valueStart } = context
  const habit = loneScalar(context, offset) ?? habitAt(source, offset) ?? sectionAt(context, offset)
  if (habit) return habit
  const valueEnd = keyStart < 0 ? valueStart : nameEnd(text, valueStart)
  if (valueEnd > valueStart && text.slice(valueEnd, offset).trim() === '' && !spansLines(text, valueEnd, offset)) {
    const isSeparator = /^([=:](?![/\\])|\+=)/.test(text.slice(offset, offset + 2))
    // What was taken for the last value is the key of this line, so the line before it is the one cut short.
    if (spansLines(text, context.keyEnd, valueStart) && (isSeparator || /[[{(]/.test(text[offset] as string))) {
      return keyWithoutValue(context)
    }
    if (!/[\p{C}]/u.test(text[offset] as string) && text[offset] !== '=') return unquoted(source, valueStart)
  }
  return unexpectedHere(context, 'a key')
}

export function notAValue(context: Context): Problem {
  const { source, text, offset, keyStart, keyEnd } = context
  const character = text[offset]
  if (keyStart >= 0 && (character === undefined || ',]})'.includes(character))) {
    return loneScalar(context, keyStart) ?? keyWithoutValue(context)
  }
  const habit = habitAt(source, offset)
  if (habit) return habit
  if (offset === keyEnd && keyStart >= 0 && character !== '=' && !/\p{C}/u.test(character ?? '')) {
    const message = `${characterName(text, offset)} cannot be part of a bare key. Put the key in quotes.`
    const inKey = { ...problem('unexpected-character', message, source, offset), masked: QUOTE_IT }
    const words = keyWithoutValue(context)
    return loneScalar(context, keyStart) ?? (words.code === 'unquoted-text' ? words : inKey)
  }
  if (keyStart < 0 && (character === '=' || character === ':')) {
    const wordStart = offset - (/[\p{L}\p{N}]*$/u.exec(text.slice(Math.max(0, offset - 40), offset))?.[0].length ?? 0)
    if (wordStart < offset && /^:[/\\\d]/.test(text.slice(offset, offset + 2))) return unquoted(source, wordStart)
    const message = 'an array holds values, not entries. Put the entry in { }, or close the array before it.'
    return problem('unexpected-character', message, source, offset)
  }
  return /[/\\~*@%<&\p{Nd}]/u.test(character ?? '') ? unquoted(source, offset) : unexpectedHere(context, 'a value')
}

export function trailingText(context: Context, rootStart: number): Problem {
  const { source, text, offset } = context
  const habit =
    sectionAt(context, rootStart) ??
    wrongCloser(context, -1) ??
    (text[offset] === ',' ? undefined : habitAt(source, offset))
  const message = 'the document has ended, but more text follows. Move it inside the brackets, or remove it.'
  return habit ?? problem('trailing-text', message, source, offset)
}
