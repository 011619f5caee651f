// Decides whether the message of an app's parser may be shown. It may quote any piece of the file, cut anywhere.
import {
  credentialSpans,
  hideSpans,
  lineEndAt,
  type Mask,
  type Problem,
  shorten,
  spansByName,
} from '@jeson/core/report'
import type { Shape } from '@jeson/schema/validation'
import type { ParserProblem } from '../formats/value-format.js'
import { holdsSecret } from './places.js'

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []

/** Shorter pieces turn up in innocent words, so they count only as whole words. */
const SHORTEST_PIECE = 3

const isPieceOf = (word: string, other: string): boolean =>
  word.length < SHORTEST_PIECE ? word === other : other.includes(word)

function mayRepeatSecret({ parserSaid, input, at }: ParserProblem, mask: Mask, shape: Shape): boolean {
  const text = input.text ?? ''
  const hidden = [...mask(input), ...credentialSpans(text)]
  // With no place, nothing tells what the message is about.
  if (at?.source !== input) return hidden.length > 0 || holdsSecret(shape)
  const lineEnd = lineEndAt(input, at.start)
  if (hidden.some(({ start, end }) => start <= lineEnd && lineEndAt(input, end) >= lineEnd)) return true
  const secrets = hidden.map(({ start, end }) => text.slice(start, end))
  const said = wordsIn(parserSaid)
  const sharesWord = (word: string): boolean => said.some((each) => isPieceOf(each, word) || isPieceOf(word, each))
  return secrets.some((secret) => parserSaid.includes(secret) || wordsIn(secret).some(sharesWord))
}

export function withParserWords(problem: ParserProblem, mask: Mask, shape: Shape): Problem {
  const { parserSaid, input, ...without } = problem
  if (mayRepeatSecret(problem, mask, shape)) return without
  const reason = shorten(hideSpans(parserSaid, spansByName(parserSaid)), 200)
  return { ...without, message: `cannot parse this file: ${reason}` }
}
