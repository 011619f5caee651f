// `JesonError` and `Diagnostic`, and how they print.
import type { DiagnosticCode } from './codes.js'
import { formatPath, printable } from './wording.js'

/** One error or warning. */
export interface Diagnostic {
  readonly code: DiagnosticCode
  /** What is wrong, and what to do about it. */
  readonly message: string
  /** The setting that it is about. */
  readonly path?: readonly (string | number)[]
  /** The place as a report names it: `app.jes:3:9`, `APP_PORT (environment)`. */
  readonly origin?: string
  readonly file?: string
  /** Counts from 1. */
  readonly line?: number
  /** Counts UTF-16 code units from 1. */
  readonly column?: number
  /** The line with a marker under the place, and with secrets masked. */
  readonly excerpt?: string
  /** Set on a warning that `strict` leaves a warning. */
  readonly advice?: true
}

const MOST_REPORTED = 20

export function formatDiagnostic({ origin, path, message, excerpt }: Diagnostic): string {
  const heading = (origin ? `${origin}  ` : '') + (path?.length ? `${formatPath(path)}: ` : '') + message
  return heading.split('\n').map(printable).join('\n  ') + (excerpt ? `\n${excerpt}` : '')
}

export function formatReport(diagnostics: readonly Diagnostic[], format = formatDiagnostic): string {
  const parts = diagnostics.slice(0, MOST_REPORTED).map(format)
  if (diagnostics.length > MOST_REPORTED) parts.push(`… and ${diagnostics.length - MOST_REPORTED} more`)
  return parts.join('\n\n')
}

/** The one error that jeson throws. `message` is the readable report, and `diagnostics` has every problem in it. */
export class JesonError extends Error {
  declare readonly diagnostics: readonly Diagnostic[]

  constructor(diagnostics: readonly Diagnostic[], options?: { cause?: unknown }) {
    const count = diagnostics.length > 1 ? `${diagnostics.length} problems in the configuration\n\n` : ''
    super(count + formatReport(diagnostics), options)
    // Hidden from enumeration, so that an uncaught error prints the report once.
    Object.defineProperty(this, 'diagnostics', { value: diagnostics })
  }

  static {
    // Spelt out, because an app's minifier shortens names.
    for (const holder of [JesonError, JesonError.prototype]) {
      Object.defineProperty(holder, 'name', { value: 'JesonError', writable: true, configurable: true })
    }
  }

  toJSON(): { name: string; message: string; diagnostics: readonly Diagnostic[] } {
    return { name: this.name, message: this.message, diagnostics: this.diagnostics }
  }
}
