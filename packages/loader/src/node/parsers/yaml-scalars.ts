// Corrects the scalars that js-yaml rounds, rolls over or gives up on.

const TAG = 'tag:yaml.org,2002:'
/** js-yaml's tag for a plain scalar that it has left a string. */
const UNRESOLVED = '?'
const INTEGER = /^([-+]?)(\d+|0x[\da-fA-F]+|0o[0-7]+|0b[01]+)$/
const FLOAT = /^([-+]?\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/
const TIMESTAMP = /^(\d+)-(\d+)-(\d+)(?:[Tt\s]+(\d+):(\d+):(\d+)(?:\.\d*)?\s*(?:Z|[-+](\d+)(?::(\d+))?)?)?$/

const OUT_OF_RANGE = 'this number is too large or too small for a double'

interface Correction {
  readonly value: unknown
  /** Why the scalar cannot be what it looks like. Its value is then its text. */
  readonly reason?: string
}

function integer(text: string): Correction | undefined {
  const [, sign, digits] = INTEGER.exec(text) ?? []
  // `BigInt` takes no sign before a prefix such as `0x`.
  return digits ? { value: sign === '-' ? -BigInt(digits) : BigInt(digits) } : undefined
}

function timestamp(text: string, read: Date): Correction | undefined {
  const parts = TIMESTAMP.exec(text)?.map((part) => Number(part ?? 0))
  if (!parts) return undefined
  const [, year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0, zoneHour = 0, zoneMinute = 0] = parts
  const midnight = new Date(0)
  midnight.setUTCFullYear(year, month - 1, day)
  const isDay = midnight.getUTCMonth() === month - 1 && midnight.getUTCDate() === day
  // ISO 8601 has 24:00:00 for the end of a day.
  const isTime = minute < 60 && second < 60 && (hour < 24 || hour + minute + second === 24)
  if (!isDay || !isTime || hour > 24 || zoneHour > 23 || zoneMinute > 59)
    return { value: text, reason: 'a Date cannot hold this day or time' }
  // js-yaml uses `Date.UTC`, which takes the years up to 99 for 1900 to 1999.
  return year < 100 ? { value: new Date(+read + +midnight - Date.UTC(year, month - 1, day)) } : undefined
}

/** What a scalar's text means, if that is not the value that js-yaml has read under this tag. */
export function correctScalar(text: string, tag: string | null, read: unknown): Correction | undefined {
  switch (tag) {
    case `${TAG}int`:
      return Number.isSafeInteger(read) ? undefined : integer(text)
    case `${TAG}float`:
      return read === 0 && /^[-+0.]*[1-9]/.test(text) ? { value: text, reason: OUT_OF_RANGE } : undefined
    case `${TAG}timestamp`:
      return timestamp(text, read as Date)
    case `${TAG}str`:
      // On the line after its tag, the text has already been given a type.
      return typeof read === 'string' ? undefined : { value: text }
    case UNRESOLVED:
      // Only a number past the largest double is left a string.
      return integer(text) ?? (FLOAT.test(text) ? { value: text, reason: OUT_OF_RANGE } : undefined)
    default:
      return undefined
  }
}
