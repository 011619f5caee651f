// Takes secrets out of text that is not ours, such as a schema's own message. It is the last line of defence.
import { hideSpans, joinOverlaps, type Span } from '@jeson/core/report'

/** Shorter secrets are masked by their place alone, since their text turns up in innocent words. */
const SHORTEST = 4
/** Messages cut long texts short, so this much of a secret's start counts as the secret. */
const HEAD = 40

const CHARACTER = /\\+u([\da-f]{4})|%(?:25)*[c-f][\da-f](?:%(?:25)*[89ab][\da-f])+|%(?:25)*([\da-f]{2})|./gis
const ALIKE: Record<string, string> = {
  '\\': '',
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
  '\b': 'b',
  '\f': 'f',
  '+': ' ',
  _: ' ',
  '-': ' ',
}

function decoded([written, unit, byte]: RegExpExecArray): string {
  const code = unit ?? byte
  if (code) return String.fromCharCode(Number.parseInt(code, 16))
  return written.length > 1 ? (new URLSearchParams(`a=${written.replace(/%(25)*/g, '%')}`).get('a') as string) : written
}

/**
 * Gives all spellings of a text one form, whatever its letter case, and however often it was escaped or URL-encoded.
 * `offsets` has the place in the text of each character of that form, and then the text's end.
 */
function fold(text: string): { folded: string; offsets: number[] } {
  let folded = ''
  const offsets = [0]
  for (const match of text.matchAll(CHARACTER)) {
    const character = decoded(match)
    folded += ALIKE[character] ?? character.toLowerCase()
    while (offsets.length <= folded.length) offsets.push(match.index + match[0].length)
  }
  return { folded, offsets }
}

const textOf = (value: unknown): string => (/^(string|number|bigint)$/.test(typeof value) ? `${value}` : '')

export class Scrubber {
  /** Folded secrets by their heads, so that a message is searched once however many there are. */
  private readonly sought = new Map<string, string[]>()
  private readonly lengths = new Set<number>()

  /** With `shortest` at 1, a short secret is found too, where it is a whole word. */
  constructor(secrets: Iterable<unknown>, shortest = SHORTEST) {
    for (const text of new Set([...secrets].map(textOf).flatMap((each) => [each, each.trim()]))) {
      const { folded } = fold(text)
      if (text.trim().length < shortest || folded === '') continue
      const head = folded.slice(0, HEAD)
      if (!this.sought.get(head)?.push(folded)) this.sought.set(head, [folded])
      this.lengths.add(head.length)
    }
  }

  /** Where secrets stand in a text. `spared` is known to be public, even if it has a secret's text in it. */
  spansIn(text: string, spared?: unknown): Span[] {
    if (this.sought.size === 0) return []
    const { folded, offsets } = fold(text)
    const spans: Span[] = []
    for (let from = 0; from < folded.length; from++) {
      for (const secret of [...this.lengths].flatMap(
        (length) => this.sought.get(folded.slice(from, from + length)) ?? [],
      )) {
        let length = 0
        while (length < secret.length && folded[from + length] === secret[length]) length++
        const span = { start: offsets[from] as number, end: offsets[from + length] as number }
        const isInWord = /\w/.test(`${text[span.start - 1] ?? ''}${text[span.end] ?? ''}`)
        if (length >= SHORTEST || !isInWord) spans.push(span)
      }
    }
    const open = spans.length > 0 ? new Scrubber([spared]).spansIn(text) : []
    return joinOverlaps(spans.filter(({ start, end }) => !open.some((each) => each.start <= start && end <= each.end)))
  }

  scrub(text: string): string {
    return hideSpans(text, this.spansIn(text))
  }
}
