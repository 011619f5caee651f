// The messages at the top of the page.
import { byId, element } from './element.js'

/** An unchanged text is left alone, or a screen reader would read it out again. */
export function showText(id: 'failure' | 'gone' | 'connection', text: string): void {
  if (byId(id).textContent !== text) byId(id).textContent = text
}

export function showFileErrors(errors: readonly string[]): void {
  const reports = errors.join('\n\n')
  // A message may wrap, but an excerpt must not, or its marker would point at nothing.
  const parts = reports
    .split(/(^ +\d+ \|.*\n +\|.*$)/m)
    .map((part, index) => element(index % 2 ? 'pre' : 'p', {}, part))
  if (byId('report').textContent !== reports) byId('report').replaceChildren(...parts)
  byId('errors').hidden = reports === ''
}

/** Does what the user asked for, and says so if it fails. Resolves to whether it worked. */
export async function attempt(work: () => Promise<unknown>): Promise<boolean> {
  showText('failure', '')
  try {
    await work()
    return true
  } catch (error) {
    showText('failure', `That did not work. ${(error as Error).message}`)
    return false
  }
}
