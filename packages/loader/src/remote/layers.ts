// The remote layers of one load or one watcher: which set of texts it uses, and when the cache stands in.
import type { JesonError } from '@jeson/core'
import type { Problem } from '@jeson/core/report'
import { platform } from '#platform'
import type { RemoteSource, RemoteStatus } from '../contracts/remote-source.js'
import type { WatchOptions } from '../contracts/watch-types.js'
import type { Details, Outcome } from '../pipeline/run.js'
import { Redactor } from '../secrets/redactor.js'
import { AcceptedSets } from './accepted-sets.js'
import { Follower, type FollowHandlers } from './follower.js'
import { isSameReading, type Reading, type ReadingSet, readingOf } from './reading.js'
import { layersOfSet } from './set-layers.js'
import { type Snapshot, takeSnapshot, updatesOf } from './snapshot.js'
import { bounded, keptAlive, LONGEST_CHECK } from './timing.js'

type Run = (details: Details) => Promise<Outcome>

const redacted = (problems: readonly Problem[]): JesonError => new Redactor().error(problems)

export class RemoteLayers {
  /** Why the start had to do without the present texts, if they were refused. */
  refusalAtStart: JesonError | undefined
  /** The set of the config in use. It is empty until a load is accepted. */
  inUse: ReadingSet = []
  private readonly followers: readonly Follower[]
  private readonly cache: AcceptedSets | undefined
  private readonly closing = new AbortController()
  private readonly startedAt = Date.now()
  /** Set once a watcher follows the sources. Until then, advice waits here. */
  private handlers: FollowHandlers | undefined
  private readonly advice: Problem[] = []
  /** What the last load was given. */
  private taken: Snapshot | undefined

  constructor(
    sources: readonly RemoteSource[],
    private readonly options: WatchOptions,
  ) {
    const handlers: FollowHandlers = {
      onReading: () => {
        // This mends a cache that was deleted, or that could not be written.
        if (this.handlers) void this.cache?.save(this.inUse)
        this.handlers?.onReading()
      },
      onOutage: (problem) => this.handlers?.onOutage(problem),
      onAdvice: (problem) => (this.handlers ? this.handlers.onAdvice(problem) : this.advice.push(problem)),
    }
    const othersOf = (index: number) => (): ReadingSet => this.followers.toSpliced(index, 1).map(({ latest }) => latest)
    this.followers = sources.map((source, index) => new Follower(source, options, handlers, othersOf(index)))
    const cache = platform.openCache?.(sources, options)
    this.cache = cache && new AcceptedSets(cache, options, (fault) => this.handlers?.onAdvice(fault))
  }

  get status(): RemoteStatus[] {
    return this.followers.map(({ source: { name }, latest, outage }, index) => {
      const used = this.inUse[index]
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
    const advice = [...this.advice.splice(0), ...(this.cache?.fault ? [this.cache.fault] : [])]
    return { ...outcome, warnings: [...outcome.warnings, ...new Redactor().diagnostics(advice)] }
  }

  /** Runs a load on the present texts. */
  async load(run: Run): Promise<Outcome> {
    const set = await this.snapshot()
    const outcome = await run(this.detailsFor(set))
    if (!outcome.error) this.use(set)
    return outcome
  }

  /** Makes a set the one in use, and caches it. */
  use(set: ReadingSet): void {
    this.inUse = set
    for (const [index, follower] of this.followers.entries()) follower.lastGood = set[index]
    void this.cache?.save(set)
  }

  follow(handlers: FollowHandlers): void {
    this.handlers = handlers
    for (const follower of this.followers) follower.follow()
  }

  async close(): Promise<void> {
    this.closing.abort()
    for (const follower of this.followers) follower.close()
    await this.cache?.saving
  }

  private async snapshot(): Promise<ReadingSet> {
    this.taken = await takeSnapshot(this.followers, this.taken, this.closing.signal)
    return this.taken.set
  }

  private detailsFor(set: ReadingSet): Details {
    const context = { isStarting: this.inUse.length === 0, strict: this.options.strict }
    return { remoteLayers: (warnings) => layersOfSet(this.followers, set, { ...context, warnings }) }
  }

  private async firstAccepted(run: Run): Promise<Outcome> {
    const { followers } = this
    const cached = (await this.cache?.read()) ?? []
    for (const [index, follower] of followers.entries()) {
      follower.latest = follower.lastGood = follower.received = cached[0]?.[index]
    }
    await Promise.all(followers.map((follower) => follower.refresh()))
    for (const follower of followers) follower.reconsider()

    const candidates = this.candidatesFor(await this.snapshot(), cached)
    // A schema that hangs on the present texts must not keep the start from the cached ones.
    const limit: Details = candidates.length > 1 ? { waitFor: (verdict) => bounded(() => verdict, LONGEST_CHECK) } : {}
    let first: Outcome | undefined
    for (const set of candidates) {
      const outcome = await run({ ...this.detailsFor(set), ...limit })
      const reasons = first?.error?.diagnostics.map((each) => ({ ...each, advice: true as const })) ?? []
      first ??= outcome
      if (outcome.error) continue
      for (const [index, follower] of followers.entries()) if (follower.latest?.isCached) follower.latest = set[index]
      if (followers.some(({ latest }, index) => latest !== set[index])) this.refusalAtStart = first.error
      this.use(set)
      await this.cache?.saving
      return { ...outcome, warnings: [...outcome.warnings, ...reasons] }
    }
    return first as Outcome
  }

  /** The sets that a start may use, the best first: the present one, each cached one, and one with fewer sources. */
  private candidatesFor(present: ReadingSet, cached: readonly ReadingSet[]): ReadingSet[] {
    const { followers, options } = this
    const leftOut = ({ outage }: Follower): Reading | undefined =>
      outage ? undefined : readingOf({ texts: [], seenAt: this.startedAt }, options)
    const earlier = cached.map((set) =>
      followers.map((follower, index) => set[index] ?? (follower.source.optional ? leftOut(follower) : present[index])),
    )
    // Where there can be no cache, a bad push would blank every page that opens. So the files stand in there.
    const dropsAll = !platform.openCache && !options.strict
    const fewer = followers.map((follower, index) =>
      follower.source.optional && (follower.outage || dropsAll) ? leftOut(follower) : present[index],
    )
    // A source that still has its cached text is not stale.
    const sets = [present, ...earlier, fewer].map((set) =>
      set.map((reading, index) => (isSameReading(reading, present[index]) ? present[index] : reading)),
    )
    const isSameSet = (one: ReadingSet, other: ReadingSet): boolean =>
      one.every((reading, index) => isSameReading(reading, other[index]))
    return sets.filter((set, index) => sets.findIndex((other) => isSameSet(set, other)) === index)
  }
}
