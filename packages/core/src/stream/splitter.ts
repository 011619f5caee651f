// Finds where one value of a stream ends and the next begins.
import { Char, isCloser, isLineEnd, isOpener, isSpace } from '../text/characters.js'

/** What the text up to a cut is. `open` and `close` end with the bracket of a root array, and `stray` with its error. */
export type Cut = 'document' | 'elements' | 'open' | 'close' | 'stray'

enum Within {
  Code,
  Slash,
  String,
  Template,
  LineComment,
  BlockComment,
}

export interface SplitOptions {
  readonly unwrapArray: boolean
  readonly jsonOnly: boolean
  readonly maxDepth: number
}

/**
 * Finds the places where a stream can be cut between whole values. It only follows brackets, quotes and comments; the
 * grammar reads and judges each stretch. It goes by single characters, so the cuts never depend on the chunks.
 */
export class Splitter {
  /** Where the last search ended in its chunk. */
  offset = 0
  depth = 0
  /** Within a bare word or number of the root array, which more input might continue. */
  inWord = false
  private within = Within.Code
  private quote = 0
  private previous = 0
  /** The depth at each `${` that is open. */
  private readonly holes: number[] = []
  /** The root array's current element is whole unless an operator follows. */
  private afterOperand = false

  constructor(private readonly options: SplitOptions) {}

  /** Searches a chunk from `start`. Gives nothing when the chunk ends first. */
  next(chunk: string, start: number): Cut | undefined {
    for (let offset = start; offset < chunk.length; offset++) {
      const code = chunk.charCodeAt(offset)
      let cut: Cut | undefined
      if (this.within === Within.String) {
        if (this.previous === Char.Backslash) this.previous = 0
        else if (code === Char.Backslash) this.previous = code
        else if (code === this.quote) this.within = Within.Code
        else if (code < Char.Space && isLineEnd(code)) cut = this.broken()
      } else if (this.within !== Within.Code) cut = this.inCommentOrTemplate(code)
      else if (this.depth > 1 || this.holes.length > 0 || (this.depth === 1 && !this.options.unwrapArray)) {
        cut = this.inValue(code)
      } else if (this.depth === 0) cut = this.betweenDocuments(code)
      else if (this.startsElement(code)) {
        this.afterOperand = false
        this.offset = offset
        return 'elements'
      } else cut = this.inRootArray(code)
      if (cut) {
        this.offset = offset + 1
        return cut
      }
    }
    return undefined
  }

  /** The stretch cannot be valid, so there is no use in waiting for its end. The grammar will say why. */
  private broken(): Cut {
    return this.options.unwrapArray ? 'elements' : 'document'
  }

  private enter(within: Within): undefined {
    this.within = within
    this.previous = 0
    return undefined
  }

  private inCommentOrTemplate(code: number): Cut | undefined {
    const { previous, within } = this
    this.previous = code
    if (within === Within.Slash) {
      if (code === Char.Slash || code === Char.Star)
        return this.enter(code === Char.Star ? Within.BlockComment : Within.LineComment)
      return this.broken()
    }
    if (within === Within.LineComment) return isLineEnd(code) ? this.enter(Within.Code) : undefined
    if (within === Within.BlockComment)
      return previous === Char.Star && code === Char.Slash ? this.enter(Within.Code) : undefined
    if (previous === Char.Backslash) return this.enter(Within.Template)
    const opensHole = previous === Char.Dollar && code === Char.OpenBrace
    if (opensHole) this.holes.push(this.depth)
    if (this.holes.length > this.options.maxDepth + 1) return this.broken()
    return opensHole || code === Char.Backtick ? this.enter(Within.Code) : undefined
  }

  private inValue(code: number): Cut | undefined {
    if (code === Char.DoubleQuote || code === Char.Quote) {
      this.quote = code
      return this.enter(Within.String)
    }
    if (isOpener(code)) return ++this.depth > this.options.maxDepth ? this.broken() : undefined
    if (isCloser(code)) {
      if (this.holes.at(-1) !== this.depth) return --this.depth === 0 ? 'document' : undefined
      this.holes.pop()
      return this.enter(Within.Template)
    }
    if (code === Char.Backtick) return this.enter(Within.Template)
    if (code === Char.Hash) return this.enter(Within.LineComment)
    return code === Char.Slash ? this.enter(Within.Slash) : undefined
  }

  private betweenDocuments(code: number): Cut | undefined {
    if (isSpace(code)) return undefined
    if (code === Char.Hash || code === Char.Slash) return this.inValue(code)
    if (!this.options.unwrapArray) return isOpener(code) ? this.inValue(code) : 'stray'
    if (code !== Char.OpenBracket) return 'stray'
    this.depth = 1
    return 'open'
  }

  /** Commas are optional, so an element also ends where the next one starts. */
  private startsElement(code: number): boolean {
    if (!this.afterOperand || this.options.jsonOnly) return false
    if (isOpener(code) || isQuote(code)) return true
    return !this.inWord && isWordPart(code)
  }

  private inRootArray(code: number): Cut | undefined {
    this.inWord = isWordPart(code)
    if (this.inWord || isOpener(code) || isQuote(code)) this.afterOperand = true
    else if (code === Char.Comma || isCloser(code) || isOperatorPart(code)) this.afterOperand = false
    if (code === Char.Comma) return 'elements'
    if (!isCloser(code)) return this.inValue(code)
    this.depth = 0
    return 'close'
  }
}

const isQuote = (code: number): boolean => code === Char.Quote || code === Char.DoubleQuote || code === Char.Backtick

const isOperatorPart = (code: number): boolean => code === Char.Question || code === Char.Equals || code === Char.Bang

function isWordPart(code: number): boolean {
  const isPunctuation = code === Char.Comma || code === Char.Hash || code === Char.Slash || isOperatorPart(code)
  return !(isPunctuation || isSpace(code) || isOpener(code) || isCloser(code) || isQuote(code))
}
