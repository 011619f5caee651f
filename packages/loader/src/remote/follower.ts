// Keeps the latest text of one remote source, through its outages.
import { DEFAULT_MAX_SIZE, describeValue, messageOf, type Problem, placeAt } from '@jeson/core/report'
import { isSameContent, type RemoteContent, type RemoteSource } from '../contracts/remote-source.js'
import { DEFAULT_GRACE, type WatchOptions } from '../contracts/watch-types.js'
import { backoff, bounded, DEFAULT_INTERVAL, DEFAULT_TIMEOUT, jittered, pause, whileHidden } from './timing.js'

const MOST_REREADS = 8

/** One text of a source. The object stays the same for as long as the text does. */
export interface Version {
  readonly content: RemoteContent
  /** When it was last known to be the source's present text. */
  seenAt: number
  readonly isCached?: boolean
}

export interface FollowHandlers {
  /** There is a new text, or an outage has ended. */
  onChange(): void
  onOutage(problem: Problem): void
}

/** In bytes, as a cached text is compared with a fetched one. */
const sizeOf = (content: RemoteContent): number =>
  (typeof content === 'string' ? new TextEncoder().encode(content) : content)?.length ?? -1

function checked(content: unknown): RemoteContent {
  if (content === undefined || typeof content === 'string') return content
  // A copy, since a source may use its buffer again.
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength).slice()
  const got = typeof content === 'object' ? describeValue(content) : `a ${typeof content}`
  throw new TypeError(`it must give a string, bytes or undefined, and gave ${got}`)
}

/** The error itself is not passed on, since a client's errors often hold the request with its headers. */
function outageOf(source: RemoteSource, thrown: unknown): Problem {
  const reason = messageOf(thrown).replace(/(\/[^\s?]*)\?\S+/g, '$1')
  const at = placeAt(source.name)
  return { code: 'remote-unavailable', message: `cannot read this source: ${reason.replace(/\.$/, '')}.`, at }
}

export class Follower {
  /** Absent until the source has answered, or the cache has stood in for it. */
  latest: Version | undefined
  outage: Problem | undefined
  private handlers: FollowHandlers | undefined
  private session = new AbortController()
  private reading: Promise<void> = Promise.resolve()
  private nextReading: Promise<void> | undefined
  private isClosed = false
  /** An empty text is in doubt from the start, since a save in place begins with one. */
  private acceptedSize = 1

  constructor(
    readonly source: RemoteSource,
    private readonly options: WatchOptions,
  ) {}

  /** Reads now. The watch stops meanwhile, so that no older answer can land on a newer one. */
  refresh(): Promise<void> {
    this.nextReading ??= this.reading.then(async () => {
      this.nextReading = undefined
      if (this.isClosed) return
      this.session.abort()
      this.session = new AbortController()
      const { signal } = this.session
      // Someone waits for this reading, so the process must not end during its pauses.
      const keepAlive = setInterval(() => {}, DEFAULT_TIMEOUT)
      await this.readSettled(signal).then(
        (content) => this.take(content, signal),
        (thrown) => this.fail(thrown, signal),
      )
      clearInterval(keepAlive)
      if (this.handlers) void this.run(signal)
    })
    this.reading = this.nextReading
    return this.reading
  }

  /** Called once, after the first `refresh`. */
  follow(handlers: FollowHandlers): void {
    this.handlers = handlers
    void this.run(this.session.signal)
  }

  /** A load with this version has passed. */
  noteAccepted(version: Version | undefined): void {
    if (version?.content !== undefined) this.acceptedSize = sizeOf(version.content)
  }

  close(): void {
    this.isClosed = true
    this.session.abort()
  }

  private get maxSize(): number {
    return this.options.maxSize ?? DEFAULT_MAX_SIZE
  }

  private async read(outer: AbortSignal): Promise<RemoteContent> {
    const { source, maxSize } = this
    return checked(
      await bounded((signal) => source.read({ signal, maxSize }), source.timeout ?? DEFAULT_TIMEOUT, outer),
    )
  }

  /** A server may send a file that is half written. So a text that is shorter than the last good one is read twice. */
  private async readSettled(signal: AbortSignal): Promise<RemoteContent> {
    let content = await this.read(signal)
    const { latest, source } = this
    const isInDoubt = (): boolean =>
      (latest ? !isSameContent(content, latest.content) : content !== undefined) &&
      sizeOf(content) < Math.max(sizeOf(latest?.content), this.acceptedSize)
    // A store that can be watched holds whole values.
    for (let count = 1; !source.watch && isInDoubt(); count++) {
      await pause(this.options.grace ?? DEFAULT_GRACE, signal)
      const before = content
      content = await this.read(signal)
      // A text with a time or a nonce in it is never the same twice.
      if (isSameContent(content, before) || (count >= MOST_REREADS / 2 && sizeOf(content) === sizeOf(before))) break
      if (count === MOST_REREADS) throw new Error('its text keeps changing, as if it were still being written')
    }
    return content
  }

  /** A watch that gives no first text would be silent for good, so that one is waited for like a reading. */
  private async watch(watch: NonNullable<RemoteSource['watch']>, outer: AbortSignal): Promise<void> {
    const { source, maxSize } = this
    const controller = new AbortController()
    const end = (): void => controller.abort()
    outer.addEventListener('abort', end)
    let texts: AsyncIterator<RemoteContent> | undefined
    try {
      const started = watch.call(source, { signal: controller.signal, maxSize })[Symbol.asyncIterator]()
      texts = started
      let step = await bounded(() => started.next(), source.timeout ?? DEFAULT_TIMEOUT, outer)
      if (step.done) throw new Error('its watch ended before it gave a text')
      for (; !step.done && !outer.aborted; step = await started.next()) this.take(checked(step.value), outer)
    } finally {
      outer.removeEventListener('abort', end)
      end()
      Promise.resolve(texts?.return?.()).catch(() => {})
    }
  }

  private async run(signal: AbortSignal): Promise<void> {
    const { source } = this
    const { interval = DEFAULT_INTERVAL } = source
    let failures = this.outage ? 1 : 0
    while (!signal.aborted) {
      if (failures > 0) await pause(backoff(failures, interval), signal)
      else if (!source.watch) await pause(jittered(interval), signal)
      if (!source.watch) await whileHidden(signal)
      if (signal.aborted) return
      const startedAt = performance.now()
      try {
        if (source.watch) await this.watch(source.watch, signal)
        else this.take(await this.readSettled(signal), signal)
      } catch (thrown) {
        this.fail(thrown, signal)
      }
      // A watch that starts and soon ends must back off too.
      const hasLasted = source.watch && performance.now() - startedAt > interval + (source.timeout ?? DEFAULT_TIMEOUT)
      failures = hasLasted ? 1 : source.watch || this.outage ? failures + 1 : 0
    }
  }

  private take(content: RemoteContent, signal: AbortSignal): void {
    if (signal.aborted) return
    const { latest, outage } = this
    const isNew = !latest || latest.isCached || !isSameContent(latest.content, content)
    this.latest = isNew ? { content, seenAt: 0 } : latest
    this.latest.seenAt = Date.now()
    this.outage = undefined
    if (isNew || outage) this.handlers?.onChange()
  }

  private fail(thrown: unknown, signal: AbortSignal): void {
    if (signal.aborted) return
    const isNew = !this.outage
    this.outage = outageOf(this.source, thrown)
    if (isNew) this.handlers?.onOutage(this.outage)
  }
}
