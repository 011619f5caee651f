// Reads and writes `remoteCache`: the accepted sets, and the reverts. A failure becomes advice, and is never thrown.
import { messageOf, type Problem, placeAt } from '@jeson/core/report'
import type { LoadOptions } from '../contracts/options.js'
import { storablePart } from '../layers/reverts.js'
import type { RemoteCache, Revert } from '../platform/remote-cache.js'
import { type Reading, type ReadingSet, readingOf } from './reading.js'
import { whyNotAConfig } from './recognize.js'
import { bounded } from './timing.js'

/** A network mount may hang, and must not hold up a start. In milliseconds. */
const TIMEOUT = 2000

export class Cache {
  /** The last one, until a new set is written. */
  problem: Problem | undefined
  /** Settles when the writes that were asked for have ended. */
  writing: Promise<unknown> = Promise.resolve()
  private saved: ReadingSet | undefined
  private next: ReadingSet | undefined

  constructor(
    private readonly files: RemoteCache,
    private readonly options: LoadOptions,
    private readonly onError: (problem: Problem) => void,
  ) {}

  /** The newest comes first. */
  async readSets(): Promise<ReadingSet[]> {
    const { files, options } = this
    const sets = await this.guarded('read', files.path, () =>
      files.read((path, thrown) => this.note('read', path, thrown)),
    )
    return (sets ?? []).flatMap(({ readings: stored, isFormat1 }) => {
      const readings = stored.map((each): Reading | undefined =>
        each ? { ...readingOf(each, options), isCached: true } : undefined,
      )
      // The release that wrote format 1 also cached empty texts and servers' errors.
      const isJunk = isFormat1 && readings.some((each) => each && whyNotAConfig(each, { options, others: readings }))
      return isJunk ? [] : [readings]
    })
  }

  async readReverts(): Promise<Revert[]> {
    const { reverts } = this.files
    return (await this.guarded('read', reverts.path, () => reverts.read())) ?? []
  }

  /** Makes sure that the cache has a set. Of several calls during one write, only the last one's set is written. */
  save(set: ReadingSet): void {
    if (set.every((reading) => !reading)) return
    if (!this.next) this.write(this.files.path, () => this.writeNext())
    this.next = set
  }

  addRevert(revert: Revert): void {
    const { reverts } = this.files
    const part = storablePart(revert)
    if (part.texts.length > 0) this.write(reverts.path, () => reverts.add(part))
  }

  removeReverts(isOver: (revert: Revert) => boolean): void {
    const { reverts } = this.files
    this.write(reverts.path, () => reverts.remove(isOver))
  }

  private async writeNext(): Promise<void> {
    const set = this.next as ReadingSet
    this.next = undefined
    const isNew = set.some((reading, index) => reading && !reading.isCached && reading !== this.saved?.[index])
    const readings = set.map((reading) => (reading ? { texts: reading.texts, seenAt: reading.seenAt } : null))
    await this.files.add(readings, { onlyIfAbsent: !isNew })
    this.saved = set
    if (isNew) this.problem = undefined
  }

  private write(path: string, work: () => Promise<void>): void {
    this.writing = this.writing.then(() => this.guarded('write', path, work))
  }

  private guarded<Result>(
    action: 'read' | 'write',
    path: string,
    work: () => Promise<Result>,
  ): Promise<Result | undefined> {
    return bounded(work, TIMEOUT).catch((thrown) => this.note(action, path, thrown))
  }

  private note(action: 'read' | 'write', path: string, thrown: unknown): undefined {
    const reason = (thrown as { code?: string } | undefined)?.code ?? messageOf(thrown)
    const message = `cannot ${action} this file of remoteCache: ${reason}.`
    const isFirst = !this.problem
    this.problem = { code: 'remote-cache', message, at: placeAt(path), advice: true }
    if (isFirst) this.onError(this.problem)
  }
}
