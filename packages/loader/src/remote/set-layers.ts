// Gives a load the layers of a set of readings, and tells what is missing from it or stale in it.
import { collecting, type Problem, placeAt, Refusal, refuse } from '@jeson/core/report'
import type { FileLayer } from '../files/file-layers.js'
import type { Follower } from './follower.js'
import { isSameReading, type Reading, type ReadingSet } from './reading.js'

const LEFT_OUT = 'It is optional, so the config is without it.'

interface Context {
  readonly isStarting: boolean
  readonly strict: boolean | undefined
  readonly warnings: Problem[]
}

function staleAdvice({ source, outage, latest }: Follower, used: Reading): Problem {
  const present = latest?.texts.length
    ? 'with the present text of this source'
    : 'without this source, which has no text now'
  const reason = outage?.message ?? `the config is refused ${present}.`
  const remedy = used.isCached
    ? `The text from remoteCache is used, which was current at ${new Date(used.seenAt).toISOString()}.`
    : LEFT_OUT
  return { code: 'remote-stale', message: `${reason} ${remedy}`, at: placeAt(source.name), advice: true }
}

function layersOf(follower: Follower, reading: Reading | undefined, context: Context): readonly FileLayer[] {
  const { source, outage, latest, lastGood } = follower
  const { isStarting, strict, warnings } = context
  const at = placeAt(source.name)
  if (!reading) {
    // A source may have answered since the set was taken.
    const problem = outage ?? { code: 'remote-unavailable', message: 'this source has not answered yet.', at }
    if (!source.optional) refuse(problem)
    const remedy = strict ? 'Under strict, an optional source must answer too.' : LEFT_OUT
    warnings.push({ ...problem, message: `${problem.message} ${remedy}` })
    return []
  }
  if (isStarting && (outage || reading !== latest)) warnings.push(staleAdvice(follower, reading))
  if (reading.texts.length > 0) return reading.layers()
  if (!source.optional) {
    const message = 'the store has no such text. If the app can do without it, make the source optional.'
    refuse({ code: 'not-found', message, at })
  }
  if (reading === latest && lastGood?.texts.length) {
    const message = `the text of this source is gone. ${LEFT_OUT} To keep the last text instead, set keepIfGone.`
    warnings.push({ code: 'remote-gone', message, at, advice: true })
  }
  return []
}

/** A new process has not seen the store's revisions or dates, so only the cache can show that it has gone back. */
export function rollbacksAtStart(followers: readonly Follower[], [newest, ...older]: readonly ReadingSet[]): Problem[] {
  const message = 'this source has an earlier text again, in place of the newest one in remoteCache.'
  return followers.flatMap(({ source, latest }, index) => {
    const isIn = (set: ReadingSet | undefined): boolean => isSameReading(latest, set?.[index])
    const hasGoneBack = latest?.texts.length && !latest.isCached && !isIn(newest) && older.some(isIn)
    return hasGoneBack ? [{ code: 'remote-rollback', message, at: placeAt(source.name), advice: true }] : []
  })
}

export function layersOfSet(followers: readonly Follower[], set: ReadingSet, context: Context): FileLayer[] {
  const layers: FileLayer[] = []
  const problems: Problem[] = []
  for (const [index, follower] of followers.entries())
    collecting(problems, () => layers.push(...layersOf(follower, set[index], context)))
  if (problems.length > 0) throw new Refusal(problems)
  return layers
}
