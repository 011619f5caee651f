// One source's part of `remoteCache`. Its faults are noted as advice, and never thrown.
import { messageOf, type Problem, placeAt } from '@jeson/core/report'
import type { RemoteCache } from '../platform/remote-cache.js'
import type { Version } from './follower.js'
import { bounded } from './timing.js'

/** A network mount may hang, and must not hold up a start. In milliseconds. */
const TIMEOUT = 2000

export class KeptTexts {
  /** The last one, until a write succeeds. */
  fault: Problem | undefined
  private saved: Version | undefined

  constructor(private readonly cache: RemoteCache) {}

  async read(): Promise<Version[]> {
    try {
      const texts = await bounded(() => this.cache.read(), TIMEOUT)
      return texts.map(({ text, seenAt }) => ({ content: text ?? undefined, seenAt, isCached: true }))
    } catch (thrown) {
      this.note('read', thrown)
      return []
    }
  }

  /** Gives the fault, if this is the first write to fail. */
  async save(version: Version, text: () => string | null): Promise<Problem | undefined> {
    if (version.isCached || version === this.saved) return undefined
    const isFirst = !this.fault
    try {
      await bounded(() => this.cache.add({ text: text(), seenAt: version.seenAt }), TIMEOUT)
      this.saved = version
      this.fault = undefined
    } catch (thrown) {
      this.note('write', thrown)
    }
    return isFirst ? this.fault : undefined
  }

  private note(action: 'read' | 'write', thrown: unknown): void {
    const reason = (thrown as { code?: string } | undefined)?.code ?? messageOf(thrown)
    const message = `cannot ${action} this file of remoteCache: ${reason}.`
    this.fault = { code: 'remote-cache', message, at: placeAt(this.cache.path), advice: true }
  }
}
