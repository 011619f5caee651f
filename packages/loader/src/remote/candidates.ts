// What a start tries, in order, until one load is accepted.
import { HAS_DISK } from '#platform'
import type { LoadOptions } from '../contracts/options.js'
import type { Follower } from './follower.js'
import { isSameReading, type Reading, type ReadingSet, readingOf } from './reading.js'

const isSameSet = (one: ReadingSet, other: ReadingSet): boolean =>
  one.every((reading, index) => isSameReading(reading, other[index]))

/** The present set, then each cached one, and last the present one with fewer optional sources. */
export function candidateSets(
  followers: readonly Follower[],
  { present, cached }: { readonly present: ReadingSet; readonly cached: readonly ReadingSet[] },
  options: LoadOptions,
): ReadingSet[] {
  const leftOut = ({ outage }: Follower): Reading | undefined =>
    outage ? undefined : readingOf({ texts: [], seenAt: Date.now() }, options)
  const earlier = cached.map((set) =>
    followers.map((follower, index) => set[index] ?? (follower.source.optional ? leftOut(follower) : present[index])),
  )
  // Where there can be no cache, a bad push would blank every page that opens. So the files stand in there.
  const dropsAll = !HAS_DISK && !options.strict
  const fewer = followers.map((follower, index) =>
    follower.source.optional && (follower.outage || dropsAll) ? leftOut(follower) : present[index],
  )
  // A source that still has its cached text is not stale.
  const sets = [present, ...earlier, fewer].map((set) =>
    set.map((reading, index) => (isSameReading(reading, present[index]) ? present[index] : reading)),
  )
  return sets.filter((set, index) => sets.findIndex((other) => isSameSet(set, other)) === index)
}
