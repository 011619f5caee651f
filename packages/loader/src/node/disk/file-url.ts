// Takes a `file:` URL wherever a path will do.
import { messageOf, refuse } from '@jeson/core/report'

export function toPath(place: string | URL): string {
  if (typeof place === 'string' && !place.startsWith('file://')) return place
  try {
    return process.getBuiltinModule('node:url').fileURLToPath(`${place}`)
  } catch (cause) {
    return refuse({ code: 'invalid-option', message: `${place} names no path on this machine: ${messageOf(cause)}` })
  }
}
