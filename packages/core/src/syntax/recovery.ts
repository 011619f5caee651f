// Lets the grammar carry on after an error, by catching what its productions throw. Valid text never comes here.
import type { SyntaxOptions } from '../input/options.js'
import { lineEndAfter } from '../report/mask.js'
import { type Problem, Refusal } from '../report/problem.js'
import { Char, CLOSER_OF, isCloser, isOpener } from '../text/characters.js'
import { lineAt, type Source } from '../text/source.js'
import type { Builder } from './builder.js'
import { ErrorList } from './error-list.js'
import { Grammar } from './grammar.js'
import { RoughTokens } from './rough-tokens.js'
import { keyWithoutValue, notAValue } from './syntax-errors.js'

export interface RecoveringBuilder<Value, OpenDictionary, OpenList> extends Builder<Value, OpenDictionary, OpenList> {
  /** Stands for a value that is missing or could not be read. */
  broken(start: number, end: number): Value
}

/** An error may cost a search of the whole text, so only a limit on their number keeps the time linear. */
const MOST_ERRORS = 200

// Rough classes, since \p{L} in a constant would add to every app's start-up time.
const ENTRY_START = /(?:"[^"\n]*"|'[^'\n]*'|[^\s=:,]+)(?:[ \t]*[:{[(]|[ \t]+[=+'"`\d]|=[^\s=]|[ \t]*@replace)/y
const KEY_AND_SEPARATOR = /(?:"[^"\n]*"|'[^'\n]*'|[\w$.\xc0-\uffff-]+)[ \t]*(?==(?!=)|\+=|:(?![/\\]))/y
const KEY_AND_BRACKET = /(?!\d)[\w$\xc0-\uffff][\w$.\xc0-\uffff-]*[ \t]*(?:[{[(]|@replace)/y
const REST_IS_BLANK = /[ \t]*(?:$|#|\/\/)/my

/** Ends an array that lacks its `]`, at the entry that follows it. */
class EarlyEnd extends Refusal {}

export class RecoveringGrammar<Value, OpenDictionary, OpenList> extends Grammar<Value, OpenDictionary, OpenList> {
  readonly errors = new ErrorList()
  private readonly tokens: RoughTokens
  private readonly broken: (start: number, end: number) => Value
  /** The offsets of the brackets that are open. */
  private readonly openers: number[] = []
  /** The start of the token being read, or the end of the last one. Skipping starts here. */
  private tokenStart = 0
  private lastOperand: Value | undefined
  private errorCount = 0

  constructor(source: Source, options: SyntaxOptions, builder: RecoveringBuilder<Value, OpenDictionary, OpenList>) {
    super(source, options, builder)
    this.tokens = new RoughTokens(this.text)
    this.broken = builder.broken.bind(builder)
  }

  override document(): Value {
    try {
      return super.document()
    } catch (thrown) {
      this.record(thrown)
      return this.lastOperand ?? this.broken(0, this.text.length)
    }
  }

  override peek(): number {
    try {
      return super.peek()
    } catch (thrown) {
      this.record(thrown)
      this.offset = this.errors.trustsRest ? lineEndAfter(this.text, this.offset) : this.text.length
      this.errors.trustsRest = false
      return this.peek()
    }
  }

  override quotedKey(mark: number): string {
    this.beginKey()
    return super.quotedKey(mark)
  }

  protected override unquotedKey(opener: number): string {
    this.beginKey()
    return super.unquotedKey(opener)
  }

  protected override entries(dictionary: OpenDictionary, opener: number, closer: number): void {
    this.members(opener, () => super.entries(dictionary, opener, closer))
  }

  protected override items(list: OpenList, opener: number, closer: number): void {
    this.members(opener, () => super.items(list, opener, closer))
  }

  protected override value(first: number): Value {
    const { offset, keyStart, keyEnd, text } = this
    if (keyStart < 0) {
      const separator = this.tokens.lacks(']') > 0 ? this.endOf(KEY_AND_SEPARATOR) : undefined
      this.errors.isInStep = !separator || this.errors.trustsBrackets
      // Thrown past this value, since it is the array that must end.
      if (separator) throw new EarlyEnd([notAValue({ ...this, offset: separator })])
    } else if (
      /[\n\r]/.test(text.slice(keyEnd, offset)) &&
      (this.endOf(KEY_AND_SEPARATOR) ?? this.endOf(KEY_AND_BRACKET))
    ) {
      // The next line is an entry of its own, and not this key's value.
      this.errors.add(keyWithoutValue(this))
      if (this.indentAt(offset) > this.indentAt(keyStart)) this.errors.trustsBrackets = false
      this.next = first
      return this.broken(keyEnd, keyEnd)
    }
    return this.orBroken(() => super.value(first))
  }

  protected override appended(code: number): Value {
    return this.orBroken(() => super.appended(code))
  }

  protected override replacement(): Value {
    return this.orBroken(() => super.replacement())
  }

  protected override marker(allowed: RegExp, rule: string): Value {
    return this.orBroken(() => super.marker(allowed, rule))
  }

  protected override operand(code: number): Value {
    this.tokenStart = this.offset
    this.lastOperand = super.operand(code)
    this.tokenStart = this.offset
    return this.lastOperand
  }

  protected override template(): Value {
    const { offset: start, depth } = this
    try {
      return super.template()
    } catch (thrown) {
      const at = this.record(thrown).at?.start ?? start
      const end = this.tokens.templateEnd(start)
      if (end === undefined || end < at) this.errors.trustsRest = false
      this.offset = end !== undefined && end > at ? end : lineEndAfter(this.text, at)
      this.depth = depth
      return this.broken(start, this.offset)
    }
  }

  private beginKey(): void {
    this.tokenStart = this.offset
    this.errors.isInStep ||= this.endOf(ENTRY_START) !== undefined
  }

  private endOf(pattern: RegExp, from = this.offset): number | undefined {
    // A slice, so that a very long line is not searched again from each of its tokens.
    pattern.lastIndex = 0
    return pattern.test(this.text.slice(from, from + 200)) ? from + pattern.lastIndex : undefined
  }

  private indentAt(offset: number): number {
    return offset - lineAt(this.source, offset).start
  }

  private record(thrown: unknown): Problem {
    if (!(thrown instanceof Refusal)) throw thrown
    const problem = thrown.problems[0] as Problem
    this.errors.add(problem)
    const at = problem.at?.start ?? 0
    const line = lineAt(this.source, at)
    const around = this.text.slice(Math.max(line.start, at - 200), Math.min(line.end, at + 200))
    // A bracket on this line may be the mistake itself, and entries in an array may have lost their `{`.
    const isInArray = this.text[this.openers.at(-1) ?? -1] === '[' && /^[=:]/.test(this.text[at] ?? '')
    const isInDoubt = !isCloser(this.codeAt(at)) && this.tokens.mayBeUnpaired(isInArray ? `${around}}` : around)
    if (isInDoubt && !(thrown instanceof EarlyEnd)) this.errors.trustsBrackets = false
    if (problem.code === 'max-depth' || ++this.errorCount > MOST_ERRORS) this.giveUp()
    return problem
  }

  private giveUp(): void {
    this.errors.trustsRest = false
    this.tokenStart = this.text.length
    this.offset = this.text.length
  }

  private orBroken(read: () => Value): Value {
    const { offset: start, depth } = this
    this.tokenStart = start
    try {
      return read()
    } catch (thrown) {
      this.record(thrown)
      this.depth = depth
      this.skip(this.tokenStart)
      this.operandEnd = this.offset
      this.next = this.peek()
      return this.broken(start, this.operandEnd)
    }
  }

  /** Runs a container's loop again after each error, until the container ends. */
  private members(opener: number, read: () => void): void {
    const { errors, tokens, text } = this
    const closer = CLOSER_OF[text[opener] ?? ''] ?? ''
    this.openers.push(opener)
    for (let isOpen = true; isOpen; ) {
      try {
        read()
        isOpen = false
      } catch (thrown) {
        if (this.offset >= text.length && !errors.trustsRest) break
        const { code } = this.record(thrown)
        const isInArray = text[this.openers.at(-2) ?? -1] === '['
        const meetsSibling = isInArray && isOpener(this.codeAt(this.offset)) && tokens.lacks(closer) > 0
        if (thrown instanceof EarlyEnd || meetsSibling) {
          tokens.adjust(closer, -1)
          isOpen = false
        } else if (code === 'unclosed-bracket') isOpen = false
        else if (isCloser(this.codeAt(this.offset))) isOpen = this.staysOpen(closer)
        else {
          const from = this.tokenStart
          // Elements in a dictionary: the `[` before them is missing.
          if (isOpener(this.codeAt(from)) && tokens.lacks(']') < 0) errors.trustsRest = false
          this.skip(from)
          if (this.offset === from || this.peek() === Char.Comma) this.offset = Math.min(text.length, this.offset + 1)
        }
      }
    }
    this.openers.pop()
    this.tokenStart = this.offset
  }

  /** At a wrong closing bracket. The text's bracket counts tell whether it is extra, mistyped or an outer container's. */
  private staysOpen(closer: string): boolean {
    const { tokens, text } = this
    const found = text[this.offset] as string
    const isExtra = tokens.lacks(found) < 0 || !this.openers.some((at) => CLOSER_OF[text[at] ?? ''] === found)
    const isMissing = tokens.lacks(closer) > 0
    if (!isMissing && tokens.lacks(found) >= 0) this.errors.trustsBrackets = false
    if (isMissing) tokens.adjust(closer, -1)
    if (isExtra) {
      tokens.adjust(found, 1)
      this.offset++
    }
    return isExtra && !isMissing
  }

  /** Moves to the end of the line, or to a comma or a closing bracket of the container that the grammar is in. */
  private skip(from: number): void {
    const { tokens, text, errors } = this
    const isInList = text[this.openers.at(-1) ?? -1] === '['
    let depth = 0
    for (this.offset = tokens.nextPunctuation(from); this.offset < text.length; ) {
      const { offset } = this
      const character = text[offset] as string
      const code = this.codeAt(offset)
      this.offset++
      if (isOpener(code) && this.endOf(REST_IS_BLANK) !== undefined) this.passBlock(offset)
      else if (isCloser(code) && depth > 0) depth--
      else if (tokens.dropIfUnpaired(character)) errors.trustsBrackets = false
      else if (isOpener(code)) depth++
      else if (code !== Char.Comma || (depth === 0 && (isInList || this.isBeforeEntry()))) {
        this.offset = offset
        break
      }
      this.offset = tokens.nextPunctuation(this.offset)
    }
    if (depth > 0 || this.offset >= text.length) errors.trustsBrackets = false
  }

  private isBeforeEntry(): boolean {
    return this.endOf(KEY_AND_SEPARATOR, this.endOf(/[ \t]*/y)) !== undefined
  }

  /** A block of several lines is still read, for the errors in it. */
  private passBlock(opener: number): void {
    const { depth } = this
    this.offset = opener
    try {
      this.operand(this.codeAt(opener))
    } catch (thrown) {
      this.record(thrown)
      this.depth = depth
    }
  }
}
