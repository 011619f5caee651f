// Decides which answer to believe when members disagree, as after a backup is restored or a member splits off.
import { type Entries, isSameIn, type Snapshot } from './etcd-keys.js'

export interface Answer extends Snapshot {
  /** It differs from what the source last gave, and not by changes that were made since. */
  readonly isOlder: boolean
}

/** Two clusters may use one revision for different puts, so the values count too. */
export const isSame = (one: Snapshot, other: Snapshot): boolean =>
  isSameIn('mod_revision', one.entries, other.entries) && isSameIn('value', one.entries, other.entries)

const ascending = (one: bigint, other: bigint): number => Number(one - other)

function lastPutOf({ entries }: Snapshot): bigint {
  const revisions = [...entries.values()].map((entry) => BigInt(entry.mod_revision))
  return revisions.sort(ascending).at(-1) ?? 0n
}

/**
 * The header cannot tell this: a member that splits off may keep the cluster's id, and puts to other keys raise its
 * revision. So each difference must be a later change. `readPast` gives the member's keys at the revision of `held`, or
 * `undefined` if that is compacted.
 */
export async function isOlder(
  snapshot: Snapshot,
  held: Snapshot,
  readPast: () => Promise<Entries | undefined>,
): Promise<boolean> {
  if (isSame(snapshot, held)) return false
  if (snapshot.revision <= held.revision) return true
  for (const { key, value, mod_revision } of snapshot.entries.values()) {
    const known = held.entries.get(key)
    const isChanged = known?.mod_revision !== mod_revision || known.value !== value
    if (isChanged && BigInt(mod_revision) <= held.revision) return true
  }
  if ([...held.entries.keys()].every((key) => snapshot.entries.has(key))) return false
  // A missing key was deleted only if this member once had it.
  if (snapshot.clusterId !== held.clusterId) return true
  const past = await readPast()
  return past !== undefined && !isSameIn('mod_revision', past, held.entries)
}

export const agreeingWith = (answer: Answer, answers: readonly Answer[]): Answer[] =>
  answers.filter((other) => isSame(answer, other))

/** Prefers an answer that is not older, then that of most members, then no change, then the latest put. */
export function bestOf<Each extends Answer>(answers: readonly Each[], held: Snapshot | undefined): Each | undefined {
  const isHeld = (answer: Answer): boolean => held !== undefined && isSame(answer, held)
  const compare = (one: Answer, other: Answer): number =>
    Number(one.isOlder) - Number(other.isOlder) ||
    agreeingWith(other, answers).length - agreeingWith(one, answers).length ||
    Number(isHeld(other)) - Number(isHeld(one)) ||
    ascending(lastPutOf(other), lastPutOf(one))
  return [...answers].sort(compare)[0]
}

/**
 * The revision that later answers are measured against. A lone member's may be too high, and would make the cluster's
 * next put look old. So it is the lowest of `witnesses` who vouch for the answer, and without them that of its last put.
 */
export function baselineOf(answer: Snapshot, witnesses: readonly Snapshot[]): bigint {
  if (witnesses.length === 0) return lastPutOf(answer)
  return [answer, ...witnesses].map(({ revision }) => revision).sort(ascending)[0] as bigint
}
