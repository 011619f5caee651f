import type { Problem } from '@jeson/core/report/problem.js'
import { type Source, wholeOf } from '@jeson/core/source.js'
import { requireLate } from '../node.js'

export interface Assignment {
  readonly name: string
  readonly text: string
  readonly line: number
}

const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)(?:\s*=|:\s)\s*(.*)$/s

/** The index of the line on which a value that opens with a quote is closed, or -1. */
function closingLine(lines: readonly string[], first: number, value: string): number {
  const mark = value[0] as string
  const closes = new RegExp(`${mark}\\s*(#.*)?$`)
  for (let index = first; index < lines.length; index++) {
    const text = index === first ? value.slice(1) : (lines[index] as string)
    if (closes.test(text)) return index
    if (text.replaceAll(`\\${mark}`, '').includes(mark)) return index === first ? first : -1
  }
  return -1
}

/**
 * Reads a `.env` file. The dotenv package gives the values. It knows no lines, and passes over what it cannot read, so
 * the lines are gone through here for both. No message repeats a value.
 */
export function parseDotenv(file: Source, text: string, warnings: Problem[]): Assignment[] {
  const values = requireLate<typeof import('dotenv')>('dotenv').parse(text)
  const lines = text.split(/\r\n?|\n/)
  const lineOf = new Map<string, number>()
  for (let index = 0; index < lines.length; index++) {
    const begin = { line: index + 1, column: 1 }
    const warn = (message: string): void => {
      warnings.push({ code: 'dotenv-syntax', message, at: wholeOf({ ...file, begin }) })
    }
    const line = lines[index] as string
    const [, name, value = ''] = ASSIGNMENT.exec(line) ?? []
    if (name === undefined) {
      if (!/^\s*(#|$)/.test(line)) warn('this line is not NAME=value, so it is not read. Mend it, or start it with #')
      continue
    }
    lineOf.set(name, begin.line)
    if (/^['"`]/.test(value)) {
      const last = closingLine(lines, index, value)
      if (last < 0)
        warn(`the quote that opens the value of ${name} is not closed, so it is part of the value. Close it.`)
      else index = last
    } else if (/^[\u2018-\u201e]/.test(value)) {
      warn(`the value of ${name} is in curly quotes, which are part of the value. Write straight ones.`)
    } else if (/^[^#]*[^#\s]#/.test(value) || (value.startsWith('#') && line.includes('=#'))) {
      warn(`the value of ${name} ends at its #, which starts a comment. Put the value in quotes to keep all of it.`)
    }
  }
  return Object.entries(values).map(([name, value]) => ({ name, text: value, line: lineOf.get(name) ?? 1 }))
}
