// Writes to stdout and stderr, with nothing in it that a terminal would act on.
import type { Diagnostic } from '@jeson/core'
import { formatDiagnostic, formatReport, printable } from '@jeson/core/report'

const COLOURS = { error: 31, warning: 33, ok: 32, note: 36 } as const

/** A reader such as `head` may close the pipe once it has enough. */
export function ignoreClosedPipes(onClosed: () => void): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error
      onClosed()
    })
  }
}

/**
 * Keeps tabs and line ends, and escapes whatever else a terminal would act on. In JESON and JSON text such a character
 * can stand only in a string, where the escape means the same, or in a comment.
 */
function harmless(text: string): string {
  return text.replace(/\r(?!\n)|[\v\f]/g, '\n').replace(/[^\t\r\n\u2028\u2029]+/g, printable)
}

export function print(text: string): void {
  process.stdout.write(harmless(text))
}

export function printLine(text: string): void {
  print(`${text}\n`)
}

function label(kind: keyof typeof COLOURS): string {
  const hasColour = process.stderr.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
  return hasColour ? `\u001b[1;${COLOURS[kind]}m${kind}\u001b[0m` : kind
}

/** Writes to stderr, so that stdout holds only results. */
export function tell(kind: keyof typeof COLOURS, text: string): void {
  process.stderr.write(`${label(kind)}: ${harmless(text)}\n`)
}

/** Each starts with its place, where editors and CI look for it. */
export function report(kind: 'error' | 'warning', diagnostics: readonly Diagnostic[]): void {
  const format = ({ origin, ...rest }: Diagnostic): string =>
    `${origin ? `${printable(origin)}: ` : ''}${label(kind)}: ${formatDiagnostic(rest)}`
  if (diagnostics.length > 0) process.stderr.write(`${formatReport(diagnostics, format)}\n\n`)
}
