// Compares the bodies of two replies. `Buffer` would do it, but browsers have none.

export function isSameBody(one: Uint8Array | undefined, other: Uint8Array | undefined): boolean {
  if (!one || !other) return one === other
  return one.length === other.length && one.every((byte, index) => byte === other[index])
}
