// Tells Zod's own messages, in any language, from those that a schema's author wrote.

interface RawIssue {
  readonly code?: string
  readonly expected?: string
  readonly path?: readonly unknown[] | undefined
  readonly input?: unknown
}

export interface StockMessage {
  /** Whether the schema was given a value, which the input does not show once a transform has renamed a key. */
  readonly sawValue: boolean
  /** It may still be from the app's `z.config({ customError })`, which older versions of Zod do not let others see. */
  readonly mayBeAuthored: boolean
}

const globals = globalThis as { __zod_globalConfig?: { customError?: (issue: RawIssue) => unknown } }

/** The finished issue is a copy, but it has the same path array. One with no path goes by its kind. */
const identityOf = ({ path, code, expected }: RawIssue): unknown => (path?.length ? path : `${code} ${expected}`)

/** For one run of a schema. */
export class StockMessages {
  private readonly found = new Map<unknown, StockMessage>()

  /** Zod asks this only where the schema has no message, and goes on to its own when it gets no answer. */
  readonly context = {
    error: (issue: RawIssue): undefined => {
      const config = globals.__zod_globalConfig
      if (config?.customError?.(issue)) return
      this.found.set(identityOf(issue), { sawValue: issue.input !== undefined, mayBeAuthored: !config })
    },
  }

  of(issue: RawIssue): StockMessage | undefined {
    return this.found.get(identityOf(issue))
  }
}
