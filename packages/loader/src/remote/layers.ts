// The remote layers of one load or one watcher: which text of each source it uses, and when the cache stands in.
import type { JesonError } from '@jeson/core'
import { DEFAULT_MAX_SIZE, type Problem, placeAt, refuse, unlessRefused } from '@jeson/core/report'
import { decodeUnicodeFirst, tooLarge } from '@jeson/core/text'
import { platform } from '#platform'
import type { RemoteSource, RemoteStatus } from '../contracts/remote-source.js'
import type { WatchOptions } from '../contracts/watch-types.js'
import type { Details, Outcome } from '../pipeline/run.js'
import { Redactor } from '../secrets/redactor.js'
import type { RemoteText } from '../sources/file-layers.js'
import { Follower, type FollowHandlers, type Version } from './follower.js'
import { KeptTexts } from './kept-texts.js'

/** How many loads a start may try, each with other texts. */
const MOST_ATTEMPTS = 20

const LEFT_OUT = 'It is optional, so the config is without it.'

type Versions = readonly (Version | undefined)[]
type Run = (details: Pick<Details, 'remoteTexts'>) => Promise<Outcome>

const redacted = (problems: readonly Problem[]): JesonError => new Redactor().error(problems)
const timeOf = ({ seenAt }: Version): string => new Date(seenAt).toISOString()

/** Each way to take one from every list, those with the earliest items first. */
function combinations<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  const picks = new Map([['', lists.map(() => 0)]])
  for (const indexes of picks.values()) {
    for (const [at, index] of indexes.entries()) {
      const next = indexes.with(at, index + 1)
      if (index + 1 < (lists[at]?.length ?? 0) && picks.size < MOST_ATTEMPTS) picks.set(`${next}`, next)
    }
  }
  return [...picks.values()].map((indexes) => indexes.map((index, at) => lists[at]?.[index] as Item))
}

export class RemoteLayers {
  /** Why the start had to do without a source's present text, if that was refused. */
  refusalAtStart: JesonError | undefined
  private readonly followers: readonly Follower[]
  private readonly caches: readonly (KeptTexts | undefined)[]
  private readonly startedAt = Date.now()
  /** Those of the last accepted load. */
  private inUse: Versions = []
  private saving: Promise<unknown> = Promise.resolve()

  constructor(
    sources: readonly RemoteSource[],
    private readonly options: WatchOptions,
  ) {
    this.followers = sources.map((source) => new Follower(source, options))
    this.caches = sources
      .map((source) => platform.openCache?.(source, options))
      .map((cache) => cache && new KeptTexts(cache))
  }

  get status(): RemoteStatus[] {
    return this.followers.map(({ source: { name }, latest, outage }, index) => {
      const used = this.inUse[index]
      const staleSince = outage || used !== latest ? new Date(used?.seenAt ?? this.startedAt) : undefined
      return { name, staleSince, error: outage && redacted([outage]) }
    })
  }

  /** Reads every source now. Gives an error if any is down. */
  async refresh(): Promise<JesonError | undefined> {
    await Promise.all(this.followers.map((follower) => follower.refresh()))
    const outages = this.followers.flatMap(({ outage }) => outage ?? [])
    return outages.length > 0 ? redacted(outages) : undefined
  }

  /** The first load. If the present texts will not do, it tries cached ones, for as few sources as it can. */
  async start(run: Run): Promise<Outcome> {
    const { followers } = this
    const cached = await Promise.all(this.caches.map((cache) => cache?.read() ?? []))
    for (const [index, follower] of followers.entries()) follower.noteAccepted(cached[index]?.[0])
    await this.refresh()
    let first: Outcome | undefined
    for (const versions of combinations(followers.map((each, index) => this.candidatesOf(each, cached[index] ?? [])))) {
      const outcome = await this.load(run, versions)
      const reasons = first?.error?.diagnostics.map((each) => ({ ...each, advice: true as const })) ?? []
      first ??= outcome
      if (outcome.error) continue
      for (const [index, follower] of followers.entries()) follower.latest ??= versions[index]
      if (followers.some(({ latest }, index) => latest !== versions[index])) this.refusalAtStart = first.error
      await this.save()
      return this.withCacheAdvice({ ...outcome, warnings: [...outcome.warnings, ...reasons] })
    }
    return this.withCacheAdvice(first as Outcome)
  }

  /** Runs a load on the latest texts, or on those that are given. */
  async load(run: Run, given?: Versions): Promise<Outcome> {
    let versions: Versions = []
    const outcome = await run({
      remoteTexts: (warnings) => {
        versions = given ?? this.followers.map(({ latest }) => latest)
        return this.followers.flatMap((follower, index) => this.layerOf(follower, versions[index], warnings) ?? [])
      },
    })
    if (outcome.error) return outcome
    this.inUse = versions
    for (const [index, follower] of this.followers.entries()) follower.noteAccepted(versions[index])
    return outcome
  }

  follow(handlers: FollowHandlers): void {
    for (const follower of this.followers) follower.follow(handlers)
  }

  /** Adds the texts in use to the cache, if they are new. Gives the faults that are new. */
  save(): Promise<Problem[]> {
    const done = this.saving.then(async () => {
      const writes = this.inUse.map(
        (version, index) => version && this.caches[index]?.save(version, () => this.textOf(version)),
      )
      return (await Promise.all(writes)).flatMap((fault) => fault ?? [])
    })
    this.saving = done
    return done
  }

  async close(): Promise<void> {
    for (const follower of this.followers) follower.close()
    await this.saving
  }

  private textOf({ content }: Version, file?: string): string | null {
    const { encoding, maxSize = DEFAULT_MAX_SIZE } = this.options
    if (content !== undefined && content.length > maxSize) refuse(tooLarge(maxSize, file))
    return typeof content === 'object' ? decodeUnicodeFirst(content, { file, encoding }).text : (content ?? null)
  }

  /** The texts that a start may use for a source, the best first. `undefined` leaves out one that is down. */
  private candidatesOf({ source, latest }: Follower, cached: readonly Version[]): Versions {
    if (!latest) return source.optional || cached.length === 0 ? [...cached, undefined] : cached
    const text = unlessRefused(() => this.textOf(latest))
    // Where there can be no cache, a bad push would blank every page that opens. So the files stand in there.
    const isDropped = !platform.openCache && source.optional && !this.options.strict && text !== null
    const none = isDropped ? [{ content: undefined, seenAt: this.startedAt }] : []
    return [latest, ...cached.filter((each) => (each.content ?? null) !== text), ...none]
  }

  /** Gives nothing for an optional source that has no text. */
  private layerOf(follower: Follower, version: Version | undefined, warnings: Problem[]): RemoteText | undefined {
    const { source, outage, latest } = follower
    const { name, optional } = source
    const at = placeAt(name)
    const isStarting = this.inUse.length === 0
    if (!version) {
      const problem = outage as Problem
      if (!optional) return { name, read: () => refuse(problem) }
      const remedy = this.options.strict ? 'Under strict, an optional source must answer too.' : LEFT_OUT
      warnings.push({ ...problem, message: `${problem.message} ${remedy}` })
      return undefined
    }
    if (isStarting && (outage || version !== latest)) {
      const present =
        latest?.content === undefined
          ? 'without this source, which has no text now'
          : 'with the present text of this source'
      const reason = outage?.message ?? `the config is refused ${present}.`
      const remedy = version.isCached
        ? `The text from remoteCache is used, which was current at ${timeOf(version)}.`
        : LEFT_OUT
      warnings.push({ code: 'remote-stale', message: `${reason} ${remedy}`, at, advice: true })
    }
    if (version.content === undefined && optional) return undefined
    const message = 'the store has no such text. If the app can do without it, make the source optional.'
    return { name, read: () => this.textOf(version, name) ?? refuse({ code: 'not-found', message, at }) }
  }

  private withCacheAdvice(outcome: Outcome): Outcome {
    const faults = this.caches.flatMap((cache) => cache?.fault ?? [])
    return faults.length > 0
      ? { ...outcome, warnings: [...outcome.warnings, ...redacted(faults).diagnostics] }
      : outcome
  }
}
