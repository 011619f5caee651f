// Helpers for what the system's calls throw.

export const codeOf = (error: unknown): string => `${(error as NodeJS.ErrnoException).code}`

/** For work whose failure needs no report: anything thrown just gives no answer. */
export function unlessThrown<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
