// The remote layers of one load or one watcher: which set of texts it uses, and when the cache stands in.
import type { JesonError } from '@jeson/core'
import type { Problem } from '@jeson/core/report'
import { HAS_DISK, platform } from '#platform'
import type { RemoteSource, RemoteStatus } from '../contracts/remote-source.js'
import type { WatchOptions } from '../contracts/watch-types.js'
import type { Sources } from '../layers/merge-layers.js'
import { stillHolds } from '../layers/reverts.js'
import type { Details, Outcome } from '../pipeline/run.js'
import type { Revert } from '../platform/remote-cache.js'
import { Redactor } from '../secrets/redactor.js'
import { Cache } from './cache.js'
import { candidateSets } from './candidates.js'
import { Follower, type FollowHandlers } from './follower.js'
import type { ReadingSet } from './reading.js'
import { layersOfSet, rollbacksAtStart } from './set-layers.js'
import { type Snapshot, takeSnapshot, updatesOf } from './snapshot.js'
import { bounded, keptAlive, LONGEST_CHECK } from './timing.js'

type Run = (details: Details) => Promise<Outcome>

const redacted = (problems: readonly Problem[]): JesonError => new Redactor().error(problems)

/** The disk has only the reverted version of a file, so a start that meets one takes the earlier from the revert. */
function restoringAfter({ load: { sources } }: Outcome, reverts: readonly Revert[]): Details | undefined {
  const restores = sources && reverts.find((revert) => stillHolds(revert, sources.texts()))
  if (!restores?.texts.some(({ kind }) => kind === 'file')) return undefined
  const remotePart = { ...restores, texts: restores.texts.filter(({ kind }) => kind !== 'file') }
  return { restores, reverts: [remotePart, ...reverts] }
}

/** It also holds the reverts, which are stored beside the sets. So a watcher has one even if it has no source. */
export class RemoteLayers {
  /** Why the start had to do without the present texts, if they were refused. */
  refusalAtStart: JesonError | undefined
  /** The set of the config in use. */
  inUse: ReadingSet | undefined
  private readonly followers: readonly Follower[]
  private readonly cache: Cache | undefined
  private readonly closing = new AbortController()
  private readonly startedAt = Date.now()
  private reverts: readonly Revert[] = []
  /** Set once a watcher follows the sources. Until then, advice waits here. */
  private handlers: FollowHandlers | undefined
  private readonly advice: Problem[] = []
  /** What the last load was given, and when. */
  private taken: Snapshot | undefined
  private loadedAt = this.startedAt

  constructor(
    sources: readonly RemoteSource[],
    private readonly options: WatchOptions,
  ) {
    const handlers: FollowHandlers = {
      onReading: () => {
        // This mends a cache that was deleted, or that could not be written.
        if (this.handlers && this.inUse) this.cache?.save(this.inUse)
        this.handlers?.onReading()
      },
      onOutage: (problem) => this.handlers?.onOutage(problem),
      onAdvice: (problem) => (this.handlers ? this.handlers.onAdvice(problem) : this.advice.push(problem)),
    }
    const othersOf = (index: number) => (): ReadingSet => this.followers.toSpliced(index, 1).map(({ latest }) => latest)
    this.followers = sources.map((source, index) => new Follower(source, options, handlers, othersOf(index)))
    const files = platform.openCache?.(sources, options)
    if (HAS_DISK && files) this.cache = new Cache(files, options, (problem) => this.handlers?.onAdvice(problem))
  }

  get status(): RemoteStatus[] {
    return this.followers.map(({ source: { name }, latest, outage }, index) => {
      const used = this.inUse?.[index]
      const staleSince = outage || used !== latest ? new Date(used?.seenAt ?? this.startedAt) : undefined
      return { name, staleSince, error: outage && redacted([outage]) }
    })
  }

  /** Whether a load would find the sources as the last one did. */
  isCurrent(): boolean {
    return this.taken?.updates === updatesOf(this.followers)
  }

  /** Reads every source now, for `reload()`. Gives an error if any is down. */
  async refresh(): Promise<JesonError | undefined> {
    await Promise.all(this.followers.map((follower) => follower.refresh({ isReload: true })))
    const outages = this.followers.flatMap(({ outage }) => outage ?? [])
    return outages.length > 0 ? redacted(outages) : undefined
  }

  /** The first load. It starts from the newest cached set, and so ends where a process that held that set would be. */
  async start(run: Run): Promise<Outcome> {
    const outcome = await keptAlive(this.firstAccepted(run))
    const advice = [...this.advice.splice(0), ...(this.cache?.problem ? [this.cache.problem] : [])]
    if (advice.length === 0) return outcome
    return { ...outcome, warnings: [...outcome.warnings, ...new Redactor().diagnostics(advice)] }
  }

  /** Runs a later load on the present texts. They are in use only once `commit` is called. */
  async load(run: Run): Promise<Outcome> {
    return run(this.detailsFor(await this.snapshot()))
  }

  /** The last load, which read these sources, is published. */
  commit(sources: Sources): void {
    const { set } = this.taken as Snapshot
    const { loadedAt } = this
    this.use(set)
    // A text that was read before the revert, as by a process that lags, says nothing about what its source holds now.
    const isReadSince = ({ revertedAt, texts }: Revert): boolean =>
      revertedAt <= loadedAt &&
      set.every((reading) => {
        const isOther =
          reading?.texts.length && !reading.texts.some(({ name }) => texts.some((each) => each.name === name))
        return isOther || (reading && !reading.isCached && revertedAt <= reading.seenAt)
      })
    const isOver = (revert: Revert): boolean => isReadSince(revert) && !stillHolds(revert, sources.texts())
    this.reverts = this.reverts.filter((revert) => !isOver(revert))
    this.cache?.removeReverts(isOver)
  }

  /** Goes back to an earlier set, and refuses the reverted texts from now on. Resolves once that is stored. */
  async revert(revert: Revert, earlier: ReadingSet): Promise<void> {
    this.reverts = [revert, ...this.reverts]
    this.cache?.addRevert(revert)
    this.use(earlier)
    await this.cache?.writing
  }

  follow(handlers: FollowHandlers): void {
    this.handlers = handlers
    for (const follower of this.followers) follower.follow()
  }

  async close(): Promise<void> {
    this.closing.abort()
    for (const follower of this.followers) follower.close()
    await this.cache?.writing
  }

  private use(set: ReadingSet): void {
    this.inUse = set
    for (const [index, follower] of this.followers.entries()) follower.lastGood = set[index]
    this.cache?.save(set)
  }

  private async snapshot(): Promise<ReadingSet> {
    this.loadedAt = Date.now()
    this.taken = await takeSnapshot(this.followers, this.taken, this.closing.signal)
    return this.taken.set
  }

  private detailsFor(set: ReadingSet): Details {
    const { followers, reverts, inUse, options } = this
    const context = { isStarting: !inUse, strict: options.strict }
    return { reverts, remoteLayers: (warnings) => layersOfSet(followers, set, { ...context, warnings }) }
  }

  private async firstAccepted(run: Run): Promise<Outcome> {
    const { followers, cache } = this
    const [cached = [], reverts = []] = await Promise.all([cache?.readSets(), cache?.readReverts()])
    this.reverts = reverts
    for (const [index, follower] of followers.entries()) {
      follower.latest = follower.lastGood = follower.received = cached[0]?.[index]
    }
    await Promise.all(followers.map((follower) => follower.refresh()))
    for (const follower of followers) follower.reconsider()

    const present = await this.snapshot()
    if (HAS_DISK) this.advice.push(...rollbacksAtStart(followers, cached))
    const sets = candidateSets(followers, { present, cached }, this.options)
    // A schema that hangs on the present texts must not keep the start from the cached ones.
    const limit: Details = sets.length > 1 ? { waitFor: (verdict) => bounded(() => verdict, LONGEST_CHECK) } : {}
    const first = await run({ ...this.detailsFor(present), ...limit })
    if (!first.error) {
      this.commit(first.load.sources)
      await cache?.writing
      return first
    }

    const restoring = HAS_DISK ? restoringAfter(first, this.reverts) : undefined
    for (const set of restoring ? sets : sets.slice(1)) {
      const outcome = await run({ ...this.detailsFor(set), ...limit, ...restoring })
      if (outcome.error) continue
      for (const [index, follower] of followers.entries()) if (follower.latest?.isCached) follower.latest = set[index]
      if (restoring || followers.some(({ latest }, index) => latest !== set[index])) this.refusalAtStart = first.error
      this.use(set)
      await cache?.writing
      const reasons = first.error.diagnostics.map((each) => ({ ...each, advice: true as const }))
      return { ...outcome, warnings: [...outcome.warnings, ...reasons] }
    }
    return first
  }
}
