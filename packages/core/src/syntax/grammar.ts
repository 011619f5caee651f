// The one grammar of JESON. It reads a text once, and tells a builder what it finds.
import { DEFAULT_MAX_DEPTH, type SyntaxOptions } from '../input/options.js'
import { refuse } from '../report/problem.js'
import { Char, END, isCloser, isDigit, isOpener, nameEnd } from '../text/characters.js'
import type { Source } from '../text/source.js'
import type { Builder, Effect, Marker, Modifier, Operator } from './builder.js'
import { badHole, notReplaceable } from './marker-errors.js'
import { Scanner } from './scanner.js'
import { type Context, notAKey, notAValue, tooDeep, trailingText, wrongCloser } from './syntax-errors.js'

const NO_OPENER = -1
const WHOLE_VALUE = "must be an entry's whole value"

/** Offered each container below the root. If it gives a value, the grammar goes on from that value's `end`. */
export type Skim<Value> = (start: number, depth: number) => (Value & { readonly end: number }) | undefined

export class Grammar<Value, OpenDictionary, OpenList> extends Scanner implements Context {
  private readonly maxDepth: number
  private readonly allowTrailingText: boolean
  protected depth = 0
  /** Since `operandAt`: the deepest nesting, and how many operands were read. */
  deepest = 0
  operandCount = 0
  /** The end of the last operand, before any space after it. */
  protected operandEnd = 0
  /** The first character of the token that follows the last value. */
  protected next = END
  keyStart = -1
  keyEnd = -1
  valueStart = -1

  constructor(
    source: Source,
    options: SyntaxOptions,
    protected readonly builder: Builder<Value, OpenDictionary, OpenList>,
    private readonly skim?: Skim<Value>,
  ) {
    super(source, options)
    this.maxDepth = options.maxDepth ?? DEFAULT_MAX_DEPTH
    this.allowTrailingText = options.allowTrailingText === true
    this.onComment = builder.comment?.bind(builder)
    this.onAdjacentStrings = builder.adjacentStrings?.bind(builder)
  }

  document(): Value {
    if (!this.source.begin && this.codeAt(0) === Char.ByteOrderMark) this.offset = 1
    const first = this.peek()
    if (!isOpener(first)) {
      if (this.jsonOnly) this.fail('not-json', 'a JSON document starts with { or [')
      return this.dictionary(NO_OPENER, END)
    }
    const start = this.offset
    const root = this.operand(first)
    if (!this.allowTrailingText && this.peek() !== END) refuse(trailingText(this, start))
    return root
  }

  /** Reads a stretch of an array's inside, as a stream delivers it. */
  elements(): Value {
    return this.list(NO_OPENER, END)
  }

  /** Reads just the operand at an offset, which is `depth` levels down. */
  operandAt(start: number, depth: number): Value {
    this.offset = start
    this.depth = depth
    this.deepest = depth
    this.operandCount = 0
    return this.operand(this.codeAt(start))
  }

  private enter(start: number): void {
    if (++this.depth > this.deepest) this.deepest = this.depth
    if (this.depth > this.maxDepth) refuse(tooDeep({ source: this.source, start, end: start + 1 }, this.maxDepth))
  }

  private dictionary(opener: number, closer: number): Value {
    const { builder } = this
    this.enter(this.offset)
    const dictionary = builder.openDictionary(this.offset, opener !== NO_OPENER)
    if (opener !== NO_OPENER) this.offset++
    this.entries(dictionary, opener, closer)
    this.depth--
    return builder.closeDictionary(dictionary, this.offset)
  }

  /** Reads up to the closing bracket, and past it. */
  protected entries(dictionary: OpenDictionary, opener: number, closer: number): void {
    const { builder } = this
    // Two bits for each key's hash. Most keys miss one of them, and so need no look-up to rule out a repeat.
    let lowBits = 0
    let highBits = 0
    for (let code = this.peek(); code !== closer; code = this.afterMember(closer)) {
      const keyStart = this.offset
      const key = code === Char.DoubleQuote || code === Char.Quote ? this.quotedKey(code) : this.unquotedKey(opener)
      const keyEnd = this.offset
      const lowBit = 1 << this.keys.hash
      const highBit = 1 << (this.keys.hash >>> 5)
      builder.key(dictionary, key, keyStart, keyEnd, (lowBits & lowBit) !== 0 && (highBits & highBit) !== 0)
      lowBits |= lowBit
      highBits |= highBit
      this.keyStart = keyStart
      this.keyEnd = keyEnd

      code = this.peek()
      let effect: Effect = 'merges'
      if (code !== Char.Colon) this.extension('anything but : after a key')
      if (code === Char.Equals || code === Char.Colon) {
        this.offset++
        code = this.peek()
      } else if (code === Char.Plus && this.codeAt(this.offset + 1) === Char.Equals) {
        code = this.passOperator('+=')
        effect = 'appends'
      }
      this.valueStart = this.offset
      let value: Value
      if (effect === 'appends') value = this.appended(code)
      else if (code !== Char.At) value = this.value(code)
      else if (this.isAt('replace')) {
        effect = 'replaces'
        value = this.replacement()
      } else value = this.marker(/^@unset$/, WHOLE_VALUE)
      builder.entry(dictionary, key, value, keyStart, keyEnd, effect)
    }
    if (opener !== NO_OPENER) this.offset++
  }

  protected unquotedKey(opener: number): string {
    const start = this.offset
    const key = this.bareKey()
    if (key === '') refuse(wrongCloser(this, opener) ?? notAKey(this))
    this.extension('a key without double quotes', start)
    return key
  }

  private list(opener: number, closer: number): Value {
    const { builder } = this
    this.enter(this.offset)
    const list = builder.openList(this.offset)
    if (opener !== NO_OPENER) this.offset++
    this.items(list, opener, closer)
    this.depth--
    return builder.closeList(list, this.offset)
  }

  protected items(list: OpenList, opener: number, closer: number): void {
    for (let code = this.peek(); code !== closer; code = this.afterMember(closer)) {
      const misplaced = code === END || isCloser(code) ? wrongCloser(this, opener) : undefined
      if (misplaced) refuse(misplaced)
      this.keyStart = -1
      this.builder.item(list, this.value(code))
    }
    if (opener !== NO_OPENER) this.offset++
  }

  /** Passes the comma after an entry or element, if it has one, and gives the next token's first character. */
  private afterMember(closer: number): number {
    if (this.next !== Char.Comma) {
      if (this.jsonOnly && this.next !== END && !isCloser(this.next)) this.extension('members without a comma between')
      return this.next
    }
    const comma = this.offset++
    const code = this.peek()
    if (this.jsonOnly && code === closer && closer !== END) this.extension('a comma after the last member', comma)
    return code
  }

  protected value(first: number): Value {
    const start = this.offset
    const value = this.operand(first)
    this.operandEnd = this.offset
    const next = this.peek()
    this.next = next
    return next === Char.Question || next === Char.Equals || next === Char.Bang ? this.expression(value, start) : value
  }

  protected operand(code: number): Value {
    const { builder } = this
    const start = this.offset
    this.operandCount++
    if (code === Char.Quote || code === Char.DoubleQuote) return builder.scalar(this.string(code), start, this.offset)
    if (isDigit(code) || code === Char.Minus || code === Char.Plus || code === Char.Dot) {
      return builder.number(this.number(code), start, this.offset)
    }
    const skimmed = this.skim && this.depth > 0 && isOpener(code) ? this.skim(start, this.depth) : undefined
    if (skimmed) {
      this.offset = skimmed.end
      return skimmed
    }
    if (code === Char.OpenBrace) return this.dictionary(start, Char.CloseBrace)
    if (code === Char.OpenBracket) return this.list(start, Char.CloseBracket)
    if (code === Char.LowerT && this.passConstant('true')) return builder.scalar(true, start, this.offset)
    if (code === Char.LowerF && this.passConstant('false')) return builder.scalar(false, start, this.offset)
    if (code === Char.LowerN && this.passConstant('null')) return builder.scalar(null, start, this.offset)
    if (code === Char.Backtick) return this.template()
    if (code !== Char.OpenParen) return this.reference()
    this.extension('parentheses')
    return this.dictionary(start, Char.CloseParen)
  }

  private reference(): Value {
    const start = this.offset
    const name = this.text.slice(start, nameEnd(this.text, start))
    if (name === '' || (name.charCodeAt(0) > Char.Delete && /^\p{Nd}/u.test(name))) refuse(notAValue(this))
    this.extension('references or unquoted text')
    this.offset += name.length
    return this.builder.reference(name, start, this.offset)
  }

  private passOperator(operator: Operator): number {
    this.extension(`the operator ${operator}`)
    this.builder.operator?.(operator, this.offset, this.offset + 2)
    this.offset += 2
    return this.peek()
  }

  private expression(first: Value, start: number): Value {
    const operator = this.operatorHere()
    if (!operator) return first
    const operands = [first]
    let mayEndInMarker = operator === '??' && start === this.valueStart && this.text.startsWith('env.', start)
    for (let next: Operator | undefined = operator; next; next = this.operatorHere()) {
      if (operands.length > 1 && (operator !== '??' || next !== '??')) {
        const reason = operator === '??' || next === '??' ? 'cannot be mixed with ??' : 'does not chain'
        const message = `a comparison ${reason}. Give one part a key of its own, and refer to that.`
        this.fail('invalid-expression', message, this.offset, this.offset + 2)
      }
      const at = this.offset
      const code = this.passOperator(next)
      if (code === END || code === Char.Comma || isCloser(code)) {
        this.fail('missing-value', `${next} needs a value after it`, at, at + 2)
      }
      if (code === Char.At && mayEndInMarker) {
        operands.push(this.marker(/^@(unset|inherit)$/, 'must come last'))
        break
      }
      mayEndInMarker &&= this.text.startsWith('env.', this.offset)
      operands.push(this.operand(code))
      this.operandEnd = this.offset
      this.next = this.peek()
    }
    if (operator === '??') return this.builder.fallback(operands, start, this.operandEnd)
    return this.builder.comparison(first, operands[1] as Value, operator === '!=', start, this.operandEnd)
  }

  protected template(): Value {
    const start = this.offset
    this.extension('templates')
    this.offset++
    const texts = [this.templateText(start)]
    const holes: Value[] = []
    let encoded: Set<number> | undefined
    while (this.codeAt(this.offset) !== Char.Backtick) {
      const opening = this.offset
      this.offset += 2
      if (this.peek() === Char.At && this.isAt('url')) {
        encoded = (encoded ?? new Set<number>()).add(holes.length)
        this.passModifier('url')
      }
      holes.push(this.hole(opening))
      texts.push(this.templateText(start))
    }
    this.closeString(this.offset)
    return this.builder.template(texts, holes, start, this.offset, encoded)
  }

  private hole(opening: number): Value {
    const code = this.codeAt(this.offset)
    const start = this.offset
    const name = this.text.slice(start, nameEnd(this.text, start))
    if (name === '' || isDigit(code) || name === 'true' || name === 'false' || name === 'null') this.failHole(opening)
    let value = this.reference()
    this.next = this.peek()
    if (this.operatorHere() === '??') {
      this.enter(opening)
      value = this.expression(value, start)
      this.depth--
    }
    if (this.next === END || this.next === Char.Backtick)
      this.failHole(opening, 'this ${ is never closed. End it with }')
    if (this.next !== Char.CloseBrace) this.failHole(opening)
    this.offset++
    return value
  }

  private failHole(opening: number, message = badHole(this.text, opening)): never {
    return this.fail('invalid-expression', message, opening, opening + 2)
  }

  protected appended(code: number): Value {
    if (code !== Char.OpenBracket) this.fail('invalid-append', '+= takes an array, as in key += [1, 2]')
    return this.whole(this.list(this.offset, Char.CloseBracket), `the array after += ${WHOLE_VALUE}`)
  }

  protected replacement(): Value {
    const start = this.offset
    const code = this.passModifier('replace')
    if (code !== Char.OpenBrace && code !== Char.OpenParen) refuse(notReplaceable(this.source, start))
    return this.whole(this.operand(code), `the dictionary after @replace ${WHOLE_VALUE}`)
  }

  private passModifier(modifier: Modifier): number {
    const end = this.offset + 1 + modifier.length
    this.extension(`@${modifier}`)
    this.builder.modifier?.(modifier, this.offset, end)
    this.offset = end
    return this.peek()
  }

  protected marker(allowed: RegExp, rule: string): Value {
    const start = this.offset
    const end = nameEnd(this.text, start + 1)
    const written = this.text.slice(start, end)
    if (!allowed.test(written)) refuse(notAValue(this))
    this.extension(written)
    this.offset = end
    this.operandEnd = end
    return this.whole(this.builder.marker(written.slice(1) as Marker, start, end), `${written} ${rule}`)
  }

  /** Ends a value that no operator may follow. */
  private whole(value: Value, rule: string): Value {
    this.next = this.peek()
    return this.operatorHere() ? this.fail('invalid-expression', rule, this.offset, this.offset + 2) : value
  }
}
