// Takes secrets out of text that is not ours, such as a schema's own message. It is the last line of defence.
import { MASK, printable, shorten } from '@jeson/core/report'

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

  /** `subject` is the secret that the text is about. It is taken out however short it is. */
  scrub(text: string, subject?: unknown): string {
    const own = textOf(subject)
    const isWord = (character = ' '): boolean => /\w/.test(character)
    const standsAt = (spelling: string, offset: number): boolean =>
      text.startsWith(spelling, offset) &&
      (spelling.length >= SHORTEST_SOUGHT || !(isWord(text[offset - 1]) || isWord(text[offset + spelling.length])))
    const ownSpellings = own === '' ? [] : spellingsOf(own).filter(Boolean)
    if (this.sought.size === 0 && own === '') return text
    let scrubbed = ''
    for (let offset = 0; offset < text.length; ) {
      const isHere = (spelling: string): boolean => standsAt(spelling, offset)
      const found =
        ownSpellings.find(isHere) ?? this.sought.get(text.slice(offset, offset + SHORTEST_SOUGHT))?.find(isHere)
      scrubbed += found ? MASK : text[offset]
      offset += found?.length ?? 1
    }
    return scrubbed
  }
}
