// A cache of recent keys.
// A new string must be hashed and interned before it can be a property name, and that is most of what a key costs.
// This table of recent ASCII keys saves it. It also remembers which key came after which, since records repeat.
import { Char } from '../text/characters.js'

const SIZE = 1024
const LONGEST_KEY = 40

const keys: string[] = new Array(SIZE).fill('')
const hashes = new Int32Array(SIZE)
const lastSeen = new Int32Array(SIZE)
const isBare = new Uint8Array(SIZE)
const followers = new Uint16Array(SIZE)

/** The table is shared by all texts. This holds the last key of the one being read. */
export class KeyCache {
  /** The hash of the last key. Equal keys have equal hashes, however they are spelt. */
  hash = 0
  private bucket = 0

  /** Guesses that the last key has the same bare key after it as last time. Gives that key if the text agrees. */
  expectedAt(text: string, start: number): string | undefined {
    const bucket = followers[this.bucket] as number
    const key = keys[bucket] as string
    const end = start + key.length
    if (isBare[bucket] === 0 || end >= text.length) return undefined
    const after = text.charCodeAt(end)
    if ((after !== Char.Space && after !== Char.Equals && after !== Char.Colon) || !text.startsWith(key, start))
      return undefined
    this.bucket = bucket
    this.hash = hashes[bucket] as number
    return key
  }

  /** The key in a span of plain ASCII, whose hash the caller has worked out while finding its end. */
  keyIn(text: string, start: number, end: number, hash: number, bare: boolean): string {
    const length = end - start
    this.hash = hash
    if (length > LONGEST_KEY || length === 0) return text.slice(start, end)
    const bucket = (hash ^ (hash >>> 10)) & (SIZE - 1)
    followers[this.bucket] = bucket
    this.bucket = bucket
    // A key that comes only once is not worth storing.
    const isRepeat = lastSeen[bucket] === hash
    lastSeen[bucket] = hash
    if (!isRepeat) return text.slice(start, end)
    const known = keys[bucket] as string
    if (known.length !== length || !text.startsWith(known, start)) {
      // The copy that a property name gives back does not keep the whole text alive, as a slice would.
      keys[bucket] = Object.keys({ __proto__: null, [text.slice(start, end)]: 0 })[0] as string
      hashes[bucket] = hash
    }
    isBare[bucket] = bare ? 1 : 0
    return keys[bucket] as string
  }

  /** For a key that the table does not take. */
  uncached(key: string): string {
    let hash = 0
    for (let index = 0; index < key.length; index++) hash = (hash * 31 + key.charCodeAt(index)) | 0
    this.hash = hash
    return key
  }
}
