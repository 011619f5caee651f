// Tells the prose that is about a key from settings that are commented out near it.
import { isAmount } from './amounts.js'

const ENTRY =
  /^["']?([a-z_$][\w$.-]*|[A-Z\d]+_\w+)["']?(?:\s*(?::(?=\s|$)|=)\s*|\s+(?=\{$))(.*?),?(?:\s+(?:#|\/\/).*)?$/
const VALUE = /^(\S*|'.*'|".*"|\[.*\]|\{.*\})$/
/** Before a colon, these words are prose. */
const LABEL =
  /^(defaults?|examples?|e\.?g\.?|ex|note|see|todo|warning|format|units?|values|following|follows|true|false)$/
const COMMENT_LINE = /^\s*(#|\/\/)/

const indentOf = (line: string): number => line.search(/\S/)

function keySetBy(line: string): string | undefined {
  const [, key, value = ''] = ENTRY.exec(line.trim()) ?? []
  return key && !LABEL.test(key) && (VALUE.test(value) || isAmount(value)) ? key : undefined
}

/**
 * Takes the lines above a key, without their markers. A setting that is commented out goes with all that is nested in
 * it, and if it is another key's, so does the prose above it.
 */
export function linesAbout(key: string, lines: readonly string[]): string[] {
  let kept: string[] = []
  let blockIndent: number | undefined
  for (const line of lines.filter((each) => each.trim() !== '')) {
    const indent = indentOf(line)
    const goesOn = blockIndent === indent && /^(-(\s|$)|[\]}],?$)/.test(line.trim())
    if (blockIndent !== undefined && (indent > blockIndent || goesOn)) continue
    const other = keySetBy(line)
    blockIndent = other === undefined ? undefined : indent
    // What the prose leads up to, or indents, is its example.
    const isExample = kept.at(-1)?.trimEnd().endsWith(':') || kept.some((each) => indentOf(each) < indent)
    if (other === undefined) kept.push(line)
    else if (other !== key && !isExample) kept = []
  }
  return kept
}

/** Comments that are indented deeper than the next key are about what came before. An empty line parts them from it. */
export function partTrailingComments(text: string): string {
  const lines = text.split(/\r\n?|\n/)
  let keyIndent = 0
  for (let index = lines.length - 1; index >= 0; index--) {
    const line = lines[index] as string
    if (!COMMENT_LINE.test(line)) keyIndent = line.trim() === '' ? Infinity : indentOf(line)
    else if (indentOf(line) > keyIndent + 1) {
      lines[index] += '\n'
      keyIndent = Infinity
    }
  }
  return lines.join('\n')
}
