/** A seeded source of choices (xorshift32). */
export function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) || 1
  const below = (limit) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) % limit
  }
  return { below, pick: (options) => options[below(options.length)] }
}
