// Finds brackets, commas and line ends in text that the grammar could not read, passing over strings and comments.
import { CLOSER_OF } from '../text/characters.js'

const STRING = String.raw`'[^'\\\n\r]*(?:\\.[^'\\\n\r]*)*'|"[^"\\\n\r]*(?:\\.[^"\\\n\r]*)*"`
const TEMPLATE = String.raw`\x60[^\x60\\]*(?:\\[^][^\x60\\]*)*\x60`
// Unquoted URLs and globs have `//`, `#` and `/*` in them, with no space before.
const COMMENT = String.raw`(?<![^\s,{}()[\]])(?:(?:#|//).*|/\*[^]*?(?:\*/|$))`
const PUNCTUATION = String.raw`[,{}()[\]\n\r\v\f\x85\u2028\u2029]`

export class RoughTokens {
  /** By closing bracket: how many the text lacks. It is negative where the text has too many. */
  private readonly lacking: Record<string, number> = { '}': 0, ')': 0, ']': 0 }
  /** Without this, the backtick that seems to close a template may open the next one. */
  private readonly hasPairedBackticks: boolean
  private readonly pattern: RegExp

  constructor(private readonly text: string) {
    const quoted = new RegExp(`\\\\.|${STRING}|${TEMPLATE}|${COMMENT}|(\`)|([{}()[\\]])`, 'g')
    let isPaired = true
    for (const [, backtick, bracket] of text.matchAll(quoted)) {
      if (backtick) isPaired = false
      const closer = bracket && (CLOSER_OF[bracket] ?? bracket)
      if (closer) this.adjust(closer, closer === bracket ? -1 : 1)
    }
    this.hasPairedBackticks = isPaired
    this.pattern = new RegExp(`\\\\.|${STRING}|${isPaired ? `${TEMPLATE}|` : ''}${COMMENT}|(${PUNCTUATION})`, 'g')
  }

  lacks(closer: string): number {
    return this.lacking[closer] ?? 0
  }

  adjust(closer: string, by: number): void {
    this.lacking[closer] = this.lacks(closer) + by
  }

  /** Whether the text has too many of this bracket, in which case this one no longer counts. */
  dropIfUnpaired(bracket: string): boolean {
    const closer = CLOSER_OF[bracket] ?? bracket
    const by = closer === bracket ? 1 : -1
    const isUnpaired = this.lacks(closer) * by < 0
    if (isUnpaired) this.adjust(closer, by)
    return isUnpaired
  }

  /** Whether a stretch has a bracket of a kind that the text has too many of. */
  mayBeUnpaired(stretch: string): boolean {
    return Object.entries(CLOSER_OF).some(
      ([opener, closer]) => this.lacks(closer) !== 0 && stretch.includes(this.lacks(closer) > 0 ? opener : closer),
    )
  }

  /** The offset of the next bracket, comma or line end, or else the text's length. */
  nextPunctuation(from: number): number {
    const { pattern, text } = this
    pattern.lastIndex = from
    for (let found = pattern.exec(text); found; found = pattern.exec(text)) if (found[1]) return found.index
    return text.length
  }

  templateEnd(opening: number): number | undefined {
    const template = new RegExp(TEMPLATE, 'y')
    template.lastIndex = opening
    return this.hasPairedBackticks && template.test(this.text) ? template.lastIndex : undefined
  }
}
