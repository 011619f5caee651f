// What the sources have in common: their options, and how they word a failure.
import { aBoolean, type Rule, type Rules } from '@jeson/core/report'
import { aDelay } from '@jeson/loader/pipeline'

export interface SourceOptions {
  /** Go on without it if the store has no such text. */
  optional?: boolean | undefined
  /** A text that was there and is gone counts as an outage, so an optional source keeps its layer. */
  keepIfGone?: boolean | undefined
  /** The milliseconds between a watcher's requests while nothing changes. Default: 30,000. */
  interval?: number | undefined
  /** The milliseconds that one reading may take. Default: 10,000. */
  timeout?: number | undefined
}

/** For what may hold a secret, since a rule's error repeats the value that it refuses. */
export const checkedApart: Rule = ['anything', () => true]

export const sourceRules: Rules<SourceOptions> = {
  optional: aBoolean,
  keepIfGone: aBoolean,
  interval: aDelay,
  timeout: aDelay,
}

/** A failure in our own words, which hold no secret. */
export class StoreError extends Error {}

/** Others' errors may quote the URL or a header, so only their code is told. */
export function reasonOf(thrown: unknown): string {
  if (thrown instanceof StoreError) return thrown.message
  const { code, cause, name } = Object(thrown) as { code?: unknown; cause?: { code?: unknown }; name?: unknown }
  return `the request failed (${[cause?.code, code, name].find((each) => typeof each === 'string') ?? 'unknown'})`
}

export function httpUrl(text: string | URL, base?: string): URL | undefined {
  try {
    const url = new URL(text, base)
    return /^https?:$/.test(url.protocol) ? url : undefined
  } catch {
    return undefined
  }
}
