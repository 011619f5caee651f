// The remote layers of one load or one watcher: which text of each source it uses, and when the cache stands in.
import type { JesonError } from '@jeson/core'
import {
  DEFAULT_MAX_SIZE,
  messageOf,
  type Place,
  type Problem,
  refuse,
  textSource,
  unlessRefused,
  wholeOf,
} from '@jeson/core/report'
import { decodeUnicodeFirst, tooLarge } from '@jeson/core/text'
import { canCache, openCache } from '#remote-cache'
import type { RemoteSource, RemoteStatus } from '../contracts/remote-source.js'
import type { WatchOptions } from '../contracts/watch-types.js'
import type { Details, Outcome } from '../pipeline/run.js'
import type { RemoteCache } from '../platform/remote-cache.js'
import type { RemoteText } from '../sources/file-layers.js'
import { Follower, type FollowHandlers, type Version } from './follower.js'
import { bounded } from './timing.js'

/** A network mount may hang, and must not hold up a start. In milliseconds. */
const CACHE_TIMEOUT = 2000

const LEFT_OUT = 'It is optional, so the config is without it.'

type Versions = readonly (Version | undefined)[]
type Run = (details: Pick<Details, 'remoteTexts'>) => Promise<Outcome>

const placeOf = (name: string): Place => wholeOf(textSource(undefined, name))
const timeOf = ({ seenAt }: Version): string => new Date(seenAt).toISOString()

export class RemoteLayers {
  private readonly followers: readonly Follower[]
  private readonly cache: RemoteCache | undefined
  private readonly startedAt = Date.now()
  /** Those of the last accepted load. */
  private inUse: Versions = []
  private saved: Versions = []
  private saving: Promise<unknown> = Promise.resolve()
  private cacheFault: Problem | undefined

  /** `redacted` is the redactor's. It is passed in, since this file is built apart and loaded on demand. */
  constructor(
    sources: readonly RemoteSource[],
    private readonly options: WatchOptions,
    private readonly redacted: (problems: readonly Problem[]) => JesonError,
  ) {
    this.followers = sources.map((source) => new Follower(source, options))
    this.cache = openCache(options)
  }

  get status(): RemoteStatus[] {
    return this.followers.map(({ source: { name }, latest, outage }, index) => {
      const used = this.inUse[index]
      const staleSince = outage || used !== latest ? new Date(used?.seenAt ?? this.startedAt) : undefined
      return { name, staleSince, error: outage && this.redacted([outage]) }
    })
  }

  /** Reads every source now. Gives an error if any is down. */
  async refresh(): Promise<JesonError | undefined> {
    await Promise.all(this.followers.map((follower) => follower.refresh()))
    const outages = this.followers.flatMap(({ outage }) => outage ?? [])
    return outages.length > 0 ? this.redacted(outages) : undefined
  }

  /** The first load. If the present texts will not do, it tries those of the cache. */
  async start(run: Run): Promise<Outcome> {
    const isDown = await this.refresh()
    let cached = isDown && (await this.readCache())
    for (const [index, follower] of this.followers.entries()) follower.latest ??= cached?.[index]
    const outcome = await this.load(run)
    if (!outcome.error) {
      await this.save()
      return this.withCacheAdvice(outcome)
    }
    if (!isDown) cached = await this.readCache()
    const standIns = cached || this.withoutOptional()
    const fallback = standIns && (await this.load(run, standIns))
    if (!fallback || fallback.error) return this.withCacheAdvice(outcome)
    const reasons = outcome.error.diagnostics.map((each) => ({ ...each, advice: true as const }))
    return { ...fallback, warnings: [...fallback.warnings, ...reasons] }
  }

  /** Runs a load on the latest texts, or on those that are given. */
  async load(run: Run, given?: Versions): Promise<Outcome> {
    let versions: Versions = []
    const outcome = await run({
      remoteTexts: (warnings) => {
        versions = this.followers.map(({ latest }, index) => {
          const cached = given?.[index]
          return !cached || this.isSameText(cached, latest) ? latest : cached
        })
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

  /** Writes the texts in use to the cache, if they are new. Gives the fault if this write is the first to fail. */
  save(): Promise<Problem | undefined> {
    const done = this.saving.then(async () => {
      const { cache, inUse, saved, cacheFault } = this
      // Of a source that has never answered, not even its absence is known.
      if (!cache || inUse.includes(undefined) || inUse.every((each, index) => each === saved[index])) return undefined
      try {
        const texts = (inUse as Version[]).map((version) => ({ text: this.textOf(version), seenAt: version.seenAt }))
        await bounded(() => cache.write(texts), CACHE_TIMEOUT)
        this.saved = inUse
        this.cacheFault = undefined
      } catch (thrown) {
        this.noteCacheFault('write', thrown)
      }
      return cacheFault ? undefined : this.cacheFault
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

  private isSameText(cached: Version, latest: Version | undefined): boolean {
    return latest !== undefined && unlessRefused(() => this.textOf(latest)) === this.textOf(cached)
  }

  /** Gives nothing for an optional source that has no text. */
  private layerOf(follower: Follower, version: Version | undefined, warnings: Problem[]): RemoteText | undefined {
    const { source, outage, latest } = follower
    const { name, optional } = source
    const at = placeOf(name)
    const isStarting = this.inUse.length === 0
    if (!version) {
      const problem = outage as Problem
      if (!optional) return { name, read: () => refuse(problem) }
      warnings.push({ ...problem, message: `${problem.message} ${LEFT_OUT}` })
      return undefined
    }
    if (isStarting && (outage || version !== latest)) {
      const reason = outage?.message ?? 'the config is refused with the present text of this source.'
      const remedy = this.cache
        ? `The text from remoteCache is used, which was current at ${timeOf(version)}.`
        : LEFT_OUT
      warnings.push({ code: 'remote-stale', message: `${reason} ${remedy}`, at, advice: true })
    }
    if (version.content === undefined && optional) return undefined
    const message = 'the store has no such text. If the app can do without it, make the source optional.'
    return { name, read: () => this.textOf(version, name) ?? refuse({ code: 'not-found', message, at }) }
  }

  /** Where there can be no cache, a bad push would blank every page that opens. So the files stand in there. */
  private withoutOptional(): Versions | undefined {
    const none = { content: undefined, seenAt: this.startedAt }
    const versions = this.followers.map(({ source }) => (source.optional ? none : undefined))
    return canCache || this.options.strict || !versions.includes(none) ? undefined : versions
  }

  private async readCache(): Promise<Version[] | undefined> {
    const { cache } = this
    try {
      const texts = cache && (await bounded(() => cache.read(), CACHE_TIMEOUT))
      return texts?.map(({ text, seenAt }) => ({ content: text ?? undefined, seenAt }))
    } catch (thrown) {
      this.noteCacheFault('read', thrown)
      return undefined
    }
  }

  private noteCacheFault(action: 'read' | 'write', thrown: unknown): void {
    const reason = (thrown as { code?: string } | undefined)?.code ?? messageOf(thrown)
    const message = `cannot ${action} this file of remoteCache: ${reason}.`
    this.cacheFault = { code: 'remote-cache', message, at: placeOf(this.cache?.path ?? ''), advice: true }
  }

  private withCacheAdvice(outcome: Outcome): Outcome {
    const advice = this.cacheFault ? this.redacted([this.cacheFault]).diagnostics : []
    return { ...outcome, warnings: [...outcome.warnings, ...advice] }
  }
}
