// Counts what references add to a document, so that a small text cannot stand for a huge value.
import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_EXPANSION, type Limits } from '../input/options.js'
import { refuse } from '../report/problem.js'
import type { Place } from '../text/source.js'

export class Budget {
  readonly maxDepth: number
  private readonly maxExpansion: number
  private added = 0
  private searched = 0

  constructor(limits: Limits) {
    this.maxDepth = limits.maxDepth ?? DEFAULT_MAX_DEPTH
    this.maxExpansion = limits.maxExpansion ?? DEFAULT_MAX_EXPANSION
  }

  spend(amount: number, at: Place): void {
    this.added += amount
    this.check(this.added, at)
  }

  /** Counted apart, because what a search gathers is counted again when it is built. */
  spendOnSearch(amount: number, at: Place): void {
    this.searched += amount
    this.check(this.searched, at)
  }

  private check(total: number, at: Place): void {
    if (total <= this.maxExpansion) return
    const message = `references add more than maxExpansion (${this.maxExpansion}) values and characters by this point. If they are meant to, raise that option.`
    refuse({ code: 'max-expansion', message, at })
  }
}
