// Reads and writes the accepted sets in `remoteCache`. Its faults become advice, and are never thrown.
import { messageOf, type Problem, placeAt } from '@jeson/core/report'
import type { LoadOptions } from '../contracts/options.js'
import type { RemoteCache } from '../platform/remote-cache.js'
import { type Reading, type ReadingSet, readingOf } from './reading.js'
import { whyNotAConfig } from './recognize.js'
import { bounded } from './timing.js'

/** A network mount may hang, and must not hold up a start. In milliseconds. */
const TIMEOUT = 2000

export class AcceptedSets {
  /** The last one, until a write succeeds. */
  fault: Problem | undefined
  /** Settles when the writes that were asked for have ended. */
  saving: Promise<void> = Promise.resolve()
  private saved: ReadingSet | undefined
  private next: ReadingSet | undefined

  constructor(
    private readonly cache: RemoteCache,
    private readonly options: LoadOptions,
    private readonly onFault: (fault: Problem) => void,
  ) {}

  /** The newest comes first. */
  async read(): Promise<ReadingSet[]> {
    const { options } = this
    const note = (path: string, thrown: unknown): void => this.note('read', path, thrown)
    const sets = await bounded(() => this.cache.read(note), TIMEOUT).catch((thrown) => note(this.cache.path, thrown))
    return (sets ?? []).flatMap(({ readings: stored, isFormat1 }) => {
      const readings = stored.map((each): Reading | undefined =>
        each ? { ...readingOf(each, options), isCached: true } : undefined,
      )
      // The release that wrote format 1 also cached empty texts and servers' errors.
      const isJunk = isFormat1 && readings.some((each) => each && whyNotAConfig(each, { options, others: readings }))
      return isJunk ? [] : [readings]
    })
  }

  /** Makes sure that the cache has a set. Of several calls during one write, only the last one's set is written. */
  save(set: ReadingSet): Promise<void> {
    if (!this.next) this.saving = this.saving.then(() => this.write())
    this.next = set
    return this.saving
  }

  private async write(): Promise<void> {
    const set = this.next as ReadingSet
    this.next = undefined
    if (set.every((reading) => !reading)) return
    const hadFault = this.fault !== undefined
    const isNew = set.some((reading, index) => reading && !reading.isCached && reading !== this.saved?.[index])
    const readings = set.map((reading) => (reading ? { texts: reading.texts, seenAt: reading.seenAt } : null))
    try {
      await bounded(() => this.cache.add(readings, { onlyIfAbsent: !isNew }), TIMEOUT)
      this.saved = set
      if (isNew) this.fault = undefined
    } catch (thrown) {
      this.note('write', this.cache.path, thrown)
      if (!hadFault) this.onFault(this.fault as Problem)
    }
  }

  private note(action: 'read' | 'write', path: string, thrown: unknown): void {
    const reason = (thrown as { code?: string } | undefined)?.code ?? messageOf(thrown)
    const message = `cannot ${action} this file of remoteCache: ${reason}.`
    this.fault = { code: 'remote-cache', message, at: placeAt(path), advice: true }
  }
}
