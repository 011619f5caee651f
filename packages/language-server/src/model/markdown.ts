// Puts text from files and schemas into Markdown, so that it stays text.
import { printable } from '@jeson/core/report'

export const plain = (text: string): string =>
  text.replace(/[\\`*_[\]<>&~|$]|(?<=^\s*)[#+=-]|(?<=^\s*\d+)[.)]/gm, '\\$&')

export function code(text: string): string {
  const shown = printable(text)
  const fence = '`'.repeat(Math.max(0, ...(shown.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  return fence.length > 1 ? `${fence} ${shown} ${fence}` : `\`${shown}\``
}

/** Undoes `plain` and `code`. */
export const asPlainText = (markdown: string): string =>
  markdown.replace(/\\(.)|(``+) (.*?) \2|`([^`]*)`/g, (_, escaped, __, fenced, quoted) => escaped ?? fenced ?? quoted)
