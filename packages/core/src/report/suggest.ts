// Finds the name that a misspelt one was meant to be.
import { quote } from './wording.js'

const LONGEST_NAME = 64
const MOST_CANDIDATES = 2000

/** How many problems of one kind get a suggestion. A report shows no more, and each one costs a search. */
export const MOST_SUGGESTIONS = 20

/** Edits between two names, where swapping neighbours counts as one. */
function distance(from: string, to: string): number {
  let twoAbove: number[] = []
  let above = Array.from({ length: to.length + 1 }, (_, column) => column)
  for (let row = 1; row <= from.length; row++) {
    const current = [row]
    for (let column = 1; column <= to.length; column++) {
      const swapped = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1]
      current[column] = Math.min(
        (above[column] as number) + 1,
        (current[column - 1] as number) + 1,
        (above[column - 1] as number) + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? (twoAbove[column - 2] as number) + 1 : Infinity,
      )
    }
    twoAbove = above
    above = current
  }
  return above[to.length] as number
}

const bare = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '')

/** The candidate that `name` is most likely a typo of, if one is close. */
export function nearest(name: string, candidates: Iterable<string>, mostEdits = 3): string | undefined {
  if (name.length > LONGEST_NAME) return undefined
  const wanted = bare(name)
  let best: string | undefined
  let bestDistance = Math.min(mostEdits, Math.floor((wanted.length + 1) / 4) + (wanted.length === 6 ? 1 : 0)) + 1
  let seen = 0
  for (const candidate of candidates) {
    if (++seen > MOST_CANDIDATES) break
    if (candidate === name || candidate.length > LONGEST_NAME) continue
    const other = bare(candidate)
    if (Math.abs(other.length - wanted.length) >= bestDistance) continue
    const edits = distance(wanted, other)
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits]
  }
  return best
}

/** A closing sentence for a message, or nothing. */
export function didYouMean(name: string | undefined): string {
  return name === undefined ? '' : ` Did you mean ${quote(name)}?`
}
