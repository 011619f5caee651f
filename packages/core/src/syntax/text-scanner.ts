// Reads the space, comments and strings of a text. `Scanner` adds the other tokens.
import type { SyntaxOptions } from '../input/options.js'
import type { DiagnosticCode } from '../report/codes.js'
import { refuse } from '../report/problem.js'
import { Char, END, isLineEnd, isSpace } from '../text/characters.js'
import type { Source } from '../text/source.js'
import { TextBuffer } from '../text/text-buffer.js'
import { badEscape, characterName } from './syntax-errors.js'

const ESCAPES: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }

// Past a few characters, the regular expression engine finds the end of a plain run faster than a loop does.
const LONG_STRING = 12
const PLAIN_RUN = /[ !#-&(-[\]-\uffff]*/y

export class TextScanner {
  readonly text: string
  readonly jsonOnly: boolean
  readonly numbers: SyntaxOptions['numbers']
  readonly checksUnicode: boolean
  readonly replacesUnicode: boolean
  offset = 0
  onComment: ((start: number, end: number) => void) | undefined
  onAdjacentStrings: ((offset: number) => void) | undefined
  /** The first part of a string that has very many escapes. */
  private overflow: TextBuffer | undefined = undefined
  private pieces = 0

  constructor(
    readonly source: Source,
    options: SyntaxOptions,
  ) {
    this.text = source.text ?? ''
    this.jsonOnly = options.syntax === 'json'
    this.numbers = options.numbers ?? 'auto'
    this.replacesUnicode = options.unicode === 'replace'
    this.checksUnicode = options.unicode === 'strict' || this.replacesUnicode
  }

  fail(code: DiagnosticCode, message: string, start = this.offset, end = start + 1): never {
    return refuse({ code, message, at: { source: this.source, start, end } })
  }

  /** Marks something that JESON has and JSON lacks. */
  extension(what: string, start = this.offset): void {
    if (this.jsonOnly) this.fail('not-json', `JSON does not allow ${what}`, start)
  }

  codeAt(offset: number): number {
    return offset < this.text.length ? this.text.charCodeAt(offset) : END
  }

  /** Moves to the next token and gives its first character. */
  peek(): number {
    const { text } = this
    for (let offset = this.offset; offset < text.length; offset++) {
      const code = text.charCodeAt(offset)
      if (code === Char.Space || code === Char.LineFeed) continue
      this.offset = offset
      if (code > Char.Space && code < Char.Delete && code !== Char.Hash && code !== Char.Slash) return code
      return this.peekPastComments()
    }
    this.offset = text.length
    return END
  }

  private peekPastComments(): number {
    for (;;) {
      const start = this.offset
      const code = this.codeAt(start)
      if (code === Char.Space || code === Char.LineFeed || code === Char.Return || code === Char.Tab) {
        this.offset++
      } else if (code === Char.Hash || (code === Char.Slash && this.codeAt(start + 1) === Char.Slash)) {
        let end = start + 1
        while (end < this.text.length && !isLineEnd(this.text.charCodeAt(end))) end++
        this.passComment(end)
      } else if (code === Char.Slash && this.codeAt(start + 1) === Char.Star) {
        const close = this.text.indexOf('*/', start + 2)
        if (close < 0) this.fail('unclosed-comment', 'this comment is never closed. End it with */', start, start + 2)
        this.passComment(close + 2)
      } else if (isSpace(code)) {
        this.extension('this kind of white space')
        this.offset++
      } else return code
    }
  }

  private passComment(end: number): void {
    this.extension('comments')
    this.onComment?.(this.offset, end)
    this.offset = end
  }

  /** Reads the string that opens here with `mark`. */
  string(mark: number): string {
    const { text } = this
    const start = this.offset
    if (mark === Char.Quote) this.extension('single quotes')
    let value = ''
    let runStart = start + 1
    for (let offset = runStart; offset < text.length; offset++) {
      const code = text.charCodeAt(offset)
      if (code === mark) {
        this.closeString(offset)
        return this.finished(value + text.slice(runStart, offset), start)
      }
      if (code === Char.Backslash) {
        value = this.extended(value, text.slice(runStart, offset) + this.escape(offset, false))
        runStart = this.offset
        offset = runStart - 1
      } else if (code < Char.Space) {
        if (isLineEnd(code)) break
        this.control(offset)
      } else if (offset - runStart >= LONG_STRING) {
        PLAIN_RUN.lastIndex = offset + 1
        PLAIN_RUN.test(text)
        offset = PLAIN_RUN.lastIndex - 1
      }
    }
    const fix = text.slice(runStart - 2, runStart) === `\\${text[start]}` ? ' A backslash is written \\\\.' : ''
    const message = `this string is not closed on its line. End it with ${text[start]}, or use backticks for several lines.`
    return this.fail('unclosed-string', message + fix, start)
  }

  /** Reads a template's text up to its next `${` or its closing backtick. */
  templateText(opening: number): string {
    const { text } = this
    const start = this.offset
    let value = ''
    let runStart = start
    for (let offset = start; offset < text.length; offset++) {
      const code = text.charCodeAt(offset)
      if (code === Char.Backtick || (code === Char.Dollar && this.codeAt(offset + 1) === Char.OpenBrace)) {
        this.offset = offset
        return this.finished(value + text.slice(runStart, offset), opening)
      }
      if (code === Char.Backslash) {
        value = this.extended(value, text.slice(runStart, offset) + this.escape(offset, true))
        runStart = this.offset
        offset = runStart - 1
      } else if (isLineEnd(code)) {
        value = this.extended(value, `${text.slice(runStart, offset)}\n`)
        if (code === Char.Return && this.codeAt(offset + 1) === Char.LineFeed) offset++
        runStart = offset + 1
      } else if (code < Char.Space) this.control(offset)
    }
    return this.fail('unclosed-string', 'this template is never closed. End it with a backtick.', opening)
  }

  /** Moves past the quote or backtick that closes a string. */
  closeString(offset: number): void {
    this.offset = offset + 1
    const next = this.codeAt(offset + 1)
    if (next === Char.DoubleQuote || next === Char.Quote || next === Char.Backtick) this.onAdjacentStrings?.(offset + 1)
  }

  /** A string that grows by `+` keeps each piece as an object, which for millions of escapes would fill the heap. */
  private extended(value: string, piece: string): string {
    if (++this.pieces < 1000 || value.length < 500) return value + piece
    this.pieces = 0
    this.overflow ??= new TextBuffer()
    this.overflow.add([value, piece].join(''))
    return ''
  }

  private finished(rest: string, start: number): string {
    const value = this.overflow ? this.overflow.take(rest) : rest
    return this.checksUnicode ? this.checked(value, start) : value
  }

  private control(offset: number): void {
    const code = this.text.charCodeAt(offset)
    const written = `\\u${code.toString(16).padStart(4, '0')}`
    if (code === Char.Tab) this.extension('a raw tab in a string', offset)
    else this.fail('unexpected-character', `a control character cannot stand in a string. Write ${written}`, offset)
  }

  private escape(offset: number, inTemplate: boolean): string {
    const letter = this.text[offset + 1] ?? ''
    this.offset = offset + 2
    if (letter === '"' || letter === '\\' || letter === '/' || letter === '') return letter
    if (letter === "'") this.extension("the escape \\'", offset)
    if (letter === "'" || (inTemplate && (letter === '`' || letter === '$'))) return letter
    if (letter === 'u') {
      const digits = this.text.slice(offset + 2, offset + 6)
      this.offset += 4
      if (/^[\da-fA-F]{4}$/.test(digits)) return String.fromCharCode(Number.parseInt(digits, 16))
    }
    return ESCAPES[letter] ?? refuse(badEscape(this.source, offset))
  }

  private checked(value: string, start: number): string {
    if (!/[^ -\ud7ff]/.test(value)) return value
    const forbidden = /[\0\p{Cs}\p{Noncharacter_Code_Point}]/gu
    if (this.replacesUnicode) return value.replace(forbidden, '\ufffd')
    const found = value.search(forbidden)
    if (found < 0) return value
    const message = `this text holds ${characterName(value, found)}, which unicode: 'strict' refuses. Remove it.`
    return this.fail('invalid-unicode', message, start, this.offset)
  }
}
