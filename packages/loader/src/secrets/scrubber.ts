// Takes secrets out of text that is not ours, such as a schema's own message. It is the last line of defence.
import { MASK, printable, shorten } from '@jeson/core/report'
import { percentEncode } from '@jeson/core/values'

/** Shorter secrets are masked by their place alone, since their text turns up in innocent words. */
const SHORTEST_SOUGHT = 4
const MOST_ALIKE = 100

const textOf = (value: unknown): string => (/^(string|number|bigint)$/.test(typeof value) ? `${value}` : '')

/** The ways in which a message may repeat a text. */
const spellingsOf = (text: string): string[] => [
  text,
  JSON.stringify(text).slice(1, -1),
  printable(shorten(text)),
  text.trim(),
  percentEncode(text),
  encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, '')),
]

export class Scrubber {
  /** By their first characters, and longest first, so that a message is searched once however many there are. */
  private readonly sought = new Map<string, string[]>()

  constructor(secrets: Iterable<unknown>) {
    for (const secret of secrets) {
      for (const spelling of new Set(spellingsOf(textOf(secret)))) {
        if (spelling.trim().length < SHORTEST_SOUGHT) continue
        const start = spelling.slice(0, SHORTEST_SOUGHT)
        const alike = this.sought.get(start) ?? []
        if (alike.length < MOST_ALIKE)
          this.sought.set(
            start,
            [...alike, spelling].sort((left, right) => right.length - left.length),
          )
      }
    }
  }

  /** How often a secret's text stands in this one. */
  countIn(text: string): number {
    return this.scrub(text).split(MASK).length - text.split(MASK).length
  }

  /** `subjects` are the secrets that the text is about, and go however short they are. `spared` is known to be none. */
  scrub(text: string, { subjects = [], spared }: { subjects?: readonly unknown[]; spared?: unknown } = {}): string {
    const isWord = (character = ' '): boolean => /\w/.test(character)
    const standsAt = (spelling: string, offset: number): boolean =>
      text.startsWith(spelling, offset) &&
      (spelling.length >= SHORTEST_SOUGHT || !(isWord(text[offset - 1]) || isWord(text[offset + spelling.length])))
    const ownSpellings = subjects.flatMap((each) => spellingsOf(textOf(each))).filter(Boolean)
    if (this.sought.size === 0 && ownSpellings.length === 0) return text
    const open = this.sought.size > 0 && textOf(spared) !== '' && this.countIn(textOf(spared)) > 0 ? textOf(spared) : ''
    let scrubbed = ''
    for (let offset = 0; offset < text.length; ) {
      const isHere = (spelling: string): boolean => standsAt(spelling, offset)
      const found =
        ownSpellings.find(isHere) ?? this.sought.get(text.slice(offset, offset + SHORTEST_SOUGHT))?.find(isHere)
      const kept = open !== '' && open.length >= (found?.length ?? 0) && isHere(open) ? open : undefined
      scrubbed += kept ?? (found ? MASK : text[offset])
      offset += (kept ?? found)?.length ?? 1
    }
    return scrubbed
  }
}
