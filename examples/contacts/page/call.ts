// Calls the server's API.
import type { Api } from '../api.js'

const TIMEOUT = 10_000

export class Unreachable extends Error {
  override message = 'The server cannot be reached.'
}

export async function call<Name extends keyof Api>(
  name: Name,
  body: Parameters<Api[Name]>[0],
): Promise<ReturnType<Api[Name]>> {
  const response = await fetch(`/api/${name}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT),
  }).catch(() => Promise.reject(new Unreachable()))
  if (!response.ok) throw new Error(await response.text())
  return response.json()
}
