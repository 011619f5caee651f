// Parses a `.env` file, with lines and warnings.
import { type Problem, type Source, wholeOf } from '@jeson/core/report'
import type { DotenvLine } from '../../platform/environment.js'
import { namesIn } from './expand.js'

const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)(?:\s*=|:\s)\s*(.*)$/s

/** The index of the line on which a quoted value ends, or -1 if its quote is not closed with only a comment after it. */
function closingLine(lines: readonly string[], first: number, value: string): number {
  const mark = value[0] as string
  const endsValue = (rest: string): boolean => /^\s*(#|$)/.test(rest)
  let afterBackslash = -1
  for (let index = first; index < lines.length; index++) {
    const text = index === first ? value.slice(1) : (lines[index] as string)
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
      if (text[at - 1] !== '\\') return endsValue(text.slice(at + 1)) ? index : afterBackslash
      if (endsValue(text.slice(at + 1))) afterBackslash = index
    }
  }
  return afterBackslash
}

/**
 * Reads a `.env` file. The dotenv package gives the values. It knows no lines, and passes over what it cannot read, so
 * the lines are gone through here for both. No message repeats a value.
 */
export function parseDotenv(file: Source, text: string, warnings: Problem[]): DotenvLine[] {
  // The build puts the package in the same file, and this runs it at its first use.
  const values = (require('dotenv') as typeof import('dotenv')).parse(text)
  const lines = text.split(/\r\n?|\n/)
  const lineOf = new Map<string, { line: number; quote: string | undefined }>()
  for (let index = 0; index < lines.length; index++) {
    const begin = { line: index + 1, column: 1 }
    const warn = (message: string): void => {
      warnings.push({ code: 'dotenv-syntax', message, at: wholeOf({ ...file, begin }) })
    }
    const line = lines[index] as string
    const [, name, value = ''] = ASSIGNMENT.exec(line) ?? []
    if (name === undefined) {
      if (/^\s*[\w.-]+:$/.test(line)) warn('this line takes the next one as its value. Write NAME=value.')
      else if (!/^\s*(#|$)/.test(line))
        warn('this line is not NAME=value, so it is not read. Mend it, or start it with #')
      continue
    }
    lineOf.set(name, { line: begin.line, quote: /^['"`]/.exec(value)?.[0] })
    if (/^['"`]/.test(value)) {
      const last = closingLine(lines, index, value)
      if (last >= 0) index = last
      // With the same quote at both ends and no #, what is between them is taken whole, as in "{"a": 1}".
      else if (!/^(['"`])[^#]*\1\s*$/.test(value)) {
        warn(`the value of ${name} does not end with the quote that opens it, so it may be misread. Mend its quotes.`)
      }
    } else if (/^[\u2018-\u201e]/.test(value)) {
      warn(`the value of ${name} is in curly quotes, which are part of the value. Write straight ones.`)
    } else if (/^[^#]*[^#\s]#/.test(value) || (value.startsWith('#') && line.includes('=#'))) {
      warn(`the value of ${name} ends at its #, which starts a comment. Put the value in quotes to keep all of it.`)
    }
  }
  return Object.entries(values).map(([name, written]) => {
    const { line = 1, quote } = lineOf.get(name) ?? {}
    const [isQuoted, isLiteral] = [quote !== undefined, quote === "'" || quote === '`']
    return { name, text: written, written, line, isQuoted, isLiteral, mentions: isLiteral ? [] : namesIn(written) }
  })
}
