// Writes diagnostics as the workflow commands that GitHub Actions shows as annotations.

import path from 'node:path'
import type { Diagnostic } from '@jeson/core'
import { formatDiagnostic } from '@jeson/core/report'

const escaped = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent)

export function annotation(
  level: 'error' | 'warning' | 'notice',
  { code, file, line, column, ...rest }: Partial<Diagnostic>,
): string {
  const properties = {
    file: file && path.relative(process.env.GITHUB_WORKSPACE ?? '', file).replaceAll(path.sep, '/'),
    line,
    col: column,
    title: code && `jeson: ${code}`,
  }
  const written = Object.entries(properties).flatMap(([name, value]) =>
    value ? `${name}=${escaped(`${value}`, /[%\r\n:,]/g)}` : [],
  )
  const message = formatDiagnostic({
    ...rest,
    origin: file ? undefined : rest.origin,
    excerpt: undefined,
  } as Diagnostic)
  return `::${level}${written.length > 0 ? ' ' : ''}${written.join(',')}::${escaped(message, /[%\r\n]/g)}`
}
