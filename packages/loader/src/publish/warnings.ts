// Delivers warnings and errors to the app, or to the console.
import type { Diagnostic, JesonError } from '@jeson/core'
import { formatDiagnostic, formatReport } from '@jeson/core/report'

/** Hands warnings to the app, or else prints them, cut to a readable length. */
export function deliverWarnings(
  warnings: readonly Diagnostic[],
  onWarning: ((warning: Diagnostic) => void) | undefined,
): void {
  if (onWarning) for (const warning of warnings) onWarning(warning)
  else if (warnings.length > 0)
    printToStderr(formatReport(warnings, (each) => `jeson warning: ${formatDiagnostic(each)}`))
}

export function printError(error: JesonError): void {
  printToStderr(`jeson error: ${error.message}`)
}

function printToStderr(text: string): void {
  // The console ignores a closed stderr, where a plain write would throw.
  console.error('%s', text)
}
