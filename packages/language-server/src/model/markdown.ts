// Puts text from files and schemas into Markdown, so that it stays text.
import { printable } from '@jeson/core/report'
import { codeSpan } from '@jeson/project'

export const plain = (text: string): string =>
  text.replace(/[\\`*_[\]<>&~|$]|(?<=^\s*)[#+=-]|(?<=^\s*\d+)[.)]/gm, '\\$&')

export const code = (text: string): string => codeSpan(printable(text))

/** Undoes `plain` and `code`. */
export const asPlainText = (markdown: string): string =>
  markdown.replace(/\\(.)|(``+) (.*?) \2|`([^`]*)`/g, (_, escaped, __, fenced, quoted) => escaped ?? fenced ?? quoted)
