// The encoding that `${@url …}` applies.

/** Leaves only RFC 3986's unreserved characters. A lone surrogate becomes U+FFFD, as it does in any UTF-8. */
export function percentEncode(text: string): string {
  return encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, '\ufffd')).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  )
}
