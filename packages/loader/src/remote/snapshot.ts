// Takes the texts of several sources as they all stood at one moment.
import type { Follower } from './follower.js'
import type { ReadingSet } from './reading.js'
import { bounded, pause } from './timing.js'

/** How long a change waits for a source that does not answer, in milliseconds. */
const PATIENCE = 5000

export interface Snapshot {
  readonly set: ReadingSet
  /** When it was taken, on the clock of `performance.now()`. */
  readonly takenAt: number
  /** How many updates the followers had had by then. */
  readonly updates: number
}

export const updatesOf = (followers: readonly Follower[]): number =>
  followers.reduce((sum, { updates }) => sum + updates, 0)

/**
 * Sources are read at different times, so one's new text may rely on a change of another that has not been seen yet.
 * This reads the others again, until each has confirmed its text since the last change of any other.
 *
 * It gives up on a source that stays down, so that one outage cannot stop the changes of every other source.
 */
export async function takeSnapshot(
  followers: readonly Follower[],
  last: Snapshot | undefined,
  closing: AbortSignal,
): Promise<Snapshot> {
  const take = (): Snapshot => ({
    set: followers.map(({ latest }) => latest),
    takenAt: performance.now(),
    updates: updatesOf(followers),
  })
  const isUnconfirmed = (follower: Follower): boolean =>
    performance.now() - follower.downSince < PATIENCE &&
    followers.some(
      (other) => other !== follower && other.changedAt > Math.max(follower.confirmedAt, last?.takenAt ?? 0),
    )

  async function confirmAll(signal: AbortSignal): Promise<Snapshot> {
    // The pause grows, for sources whose texts are never the same twice.
    for (let delay = 0; !signal.aborted && followers.some(isUnconfirmed); delay = 1.5 * delay + 1) {
      if (delay > 0) await pause(delay, signal)
      await Promise.all(followers.filter(isUnconfirmed).map((follower) => follower.confirm(signal)))
    }
    return take()
  }
  return followers.some(isUnconfirmed) ? bounded(confirmAll, PATIENCE, closing).catch(take) : take()
}
