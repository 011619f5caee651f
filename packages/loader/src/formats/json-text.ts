// Tells whether a text is plain JSON, and what it holds.

/** Gives nothing for a text that is not JSON. */
export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''))
  } catch {
    return undefined
  }
}
