// The error for an export that would give a secret away.
import type { Place, Problem } from '@jeson/core/report'

export function exposedSecret(path: string, at: Place): Problem {
  const message = `the export ${path} holds a secret, or is made from one, and no bundle may. Load it at run time, on a server.`
  return { code: 'bundled-secret', message, at }
}
